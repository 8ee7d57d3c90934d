import type { Model } from '../model/types.js';
import type { OnceKnown } from './exact.js';
import type { After } from './facts.js';
import type { IncludeFacts } from './include-facts.js';
import type { AnyUnion, Members } from './members.js';
import type {
  DialectOf,
  FieldsOf,
  IsOpen,
  Narrowed,
  Offered,
  OutOfScope,
  Relations,
  ScopeOf,
  Target,
} from './model-traits.js';
import type { Identity } from './place.js';
import type { ProjectedOptions } from './projected.js';

/**
 * What is wrong with a literal include, as a sentence, or `never` if nothing is. For functions that take one.
 *
 * @example
 * type Problem = IncludeMistake<typeof Order, '[totl]'>; // "Order has no field 'totl'. Did you mean 'total'?"
 */
export type IncludeMistake<
  M extends Model | undefined,
  Include extends string | object | undefined,
  Options extends ProjectedOptions | object = object,
> = OnceKnown<
  [M, Include, Options],
  IncludeFacts<Include, [DialectOf<Options>] extends ['sideload'] ? true : false> extends infer Facts
    ? [After<Facts, '!error '>] extends [never]
      ? Check<M, Facts, DialectOf<Options>, ScopeOf<Options>>
      : After<Facts, '!error '>
    : never,
  string
>;

type Check<M, Fact, Dialect, Scope> = M extends AnyUnion & { readonly name: string }
  ? CheckUnion<M['name'], Members<M>, Fact, Dialect, Scope>
  : CheckModel<M, Fact, Dialect, Scope>;

/** A fact applies to the members that have its name, and is a mistake only if it is one for each of them. */
type CheckUnion<Label extends string, Each, Fact, Dialect, Scope> = Fact extends string
  ? [NameIn<Fact>] extends [never]
    ? never
    : [Knowing<Each, NameIn<Fact>, Dialect>] extends [never]
      ? NoField<Label, NameIn<Fact>, Each extends Model ? Offered<FieldsOf<Each>> : never>
      : Unanimous<Verdict<Knowing<Each, NameIn<Fact>, Dialect>, Fact, Dialect, Scope>>
  : never;

type NameIn<Fact extends string> = Fact extends `${infer Name}[${string}`
  ? Name
  : Fact extends `${'-' | '!maybe '}${infer Name}`
    ? Name
    : Exclude<Fact, `!${string}`>;

type Knowing<M, Name, Dialect> = M extends Model ? (Knows<M, Name, Dialect> extends true ? M : never) : never;

type Knows<M extends Model, Name, Dialect> = string extends keyof FieldsOf<M>
  ? true
  : Name extends Offered<FieldsOf<M>> | keyof Identity<M, Dialect>
    ? true
    : [IsOpen<M>, Name & keyof FieldsOf<M>] extends [true, never]
      ? true
      : false;

/** In a box, so that a member's `never` does not vanish from the union of the verdicts. */
type Verdict<M, Fact, Dialect, Scope> = M extends unknown ? [CheckModel<M, Fact, Dialect, Scope>] : never;
type Unanimous<Verdicts extends [unknown]> = [Extract<Verdicts, [never]>] extends [never] ? Verdicts[0] : never;

type CheckModel<M, Fact, Dialect, Scope> = M extends Model
  ? string extends keyof FieldsOf<M>
    ? never
    : Fact extends `${infer Name}[${infer Inner}`
      ? Inner extends '!bare' | '!any'
        ? never
        : Name extends Exclude<Offered<FieldsOf<M>> & Relations<FieldsOf<M>>, OutOfScope<FieldsOf<M>, Scope>>
          ? Check<Target<FieldsOf<M>[Name]>, Inner, Dialect, Narrowed<Scope, Name>>
          : Name extends Exclude<Offered<FieldsOf<M>>, Relations<FieldsOf<M>>>
            ? FieldsOf<M>[Name] extends { readonly inside: infer Inside }
              ? Check<Target<Inside>, Inner, 'popcorn', undefined>
              : `${M['name']}.${Name} is not a relation, so nothing inside it can be selected.`
            : CheckName<M, Name, Dialect, Scope>
      : Fact extends `${'-' | '!maybe '}${infer Name}`
        ? CheckName<M, Name, Dialect, Scope>
        : Fact extends `!${string}`
          ? never
          : CheckName<M, Fact & string, Dialect, Scope>
  : never;

type CheckName<M extends Model, Name extends string, Dialect, Scope> =
  Knows<M, Name, Dialect> extends true
    ? Name extends OutOfScope<FieldsOf<M>, Scope>
      ? `This route does not offer the relation ${M['name']}.${Name}.`
      : never
    : NoField<M['name'], Name, Offered<FieldsOf<M>>>;

type NoField<
  Label extends string,
  Name extends string,
  Names,
> = `${Label} has no field '${Name}'.${Hint<Near<Names, Variants<Lowercase<Name>>>>}`;

type Hint<Name> = [Name] extends [never] ? '' : ` Did you mean '${Name & string}'?`;

/** Two names are near if dropping at most one letter of each makes them equal, which covers any single slip. */
type Near<Name, Wanted> = Name extends string
  ? [Variants<Lowercase<Name>> & Wanted] extends [never]
    ? never
    : Name
  : never;

type Variants<Source, Head extends string = '', Found = Source> = Source extends `${infer Letter}${infer Tail}`
  ? Variants<Tail, `${Head}${Letter}`, Found | `${Head}${Tail}`>
  : Found;
