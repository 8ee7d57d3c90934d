// Only the main entry may import this file. A subpath would move it to a shared chunk, whose aliases users' declaration
// files could then neither name nor write out.
import type { WithInherited } from './inherited.js';
import type { Mistake, Refuse } from './mistake.js';
import type { AggregatedBy } from './name-fault.js';

export type NoOptions = Record<never, never>;

/**
 * Types the parameters of callbacks by `Known`, and refuses the options that it lacks: the compiler does not look
 * for excess keys in an object whose type it infers.
 */
export type Exact<Given, Known> = Known &
  Refuse<
    Exclude<keyof Given, keyof Known>,
    { readonly [Name in Exclude<keyof Given, keyof Known>]: Mistake<`There is no option '${Name & string}'`> }
  >;

/** Refuses an `id` that names no field, own or inherited. */
export type KnownId<Options, Fields> = Refuse<
  UnknownId<Options, Fields>,
  { readonly id: Mistake<`The id '${UnknownId<Options, Fields>}' names no field`> }
>;

type UnknownId<Options, Fields> = Options extends { readonly id: infer Id extends string }
  ? string extends Id
    ? never
    : Exclude<Id, keyof WithInherited<Fields, Options>>
  : never;

/** Refuses a count, or one of its kin, over a name that is no field. Looking at the related model would be circular. */
export type KnownLists<Options, Fields> = RefuseLists<UnknownList<AggregatedBy<Fields[keyof Fields]>, Options, Fields>>;

type RefuseLists<Names> = Refuse<Names, Mistake<`There is no relation '${Names & string}'`>>;

type UnknownList<Name, Options, Fields> = Name extends string
  ? string extends Name
    ? never
    : Exclude<Name, `${keyof WithInherited<Fields, Options> & (string | number)}`>
  : never;

/** Keeps a result's expected type out of inference, as `NoInfer` does, but without showing in editors. */
export type AsGiven<Options> = [Options][Options extends unknown ? 0 : never];

/**
 * `Result`, but opaque while it depends on a type parameter. Inside a generic function the compiler would otherwise
 * explore every branch of the grammars for a constraint, until its stack overflows. It would do the same to compare
 * two such results, so they are told apart by the `Inputs` that they come from.
 */
export type OnceKnown<Inputs, Result, Bound = unknown> = [Inputs, Result] extends [Inputs, infer Known extends Bound]
  ? Known
  : never;
