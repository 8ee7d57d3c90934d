import type { WithInherited } from './inherited.js';

/** A compile error that reads as a sentence. No value has this type. */
export type Mistake<Sentence extends string> = { readonly [Text in Sentence]: never };

/**
 * Types the parameters of callbacks by `Known`, and refuses the options that it lacks: the compiler does not look
 * for excess keys in an object whose type it infers.
 */
export type Exact<Given, Known> = Known & {
  readonly [Name in Exclude<keyof Given, keyof Known>]: Mistake<`There is no option '${Name & string}'`>;
};

/** Refuses an `id` that names no field, own or inherited. */
export type KnownId<Options, Fields> = Options extends { readonly id: infer Id extends string }
  ? string extends Id
    ? unknown
    : Id extends keyof WithInherited<Fields, Options>
      ? unknown
      : { readonly id: Mistake<`The id '${Id}' names no field`> }
  : unknown;

/** Keeps a result's expected type out of inference, as `NoInfer` does, but without showing in editors. */
export type AsGiven<Options> = [Options][Options extends unknown ? 0 : never];
