// select/layout.ts, for the compiler. Each of these is worked out once per model.
import type { Model, RelationKind } from '../model/types.js';
import type { IsUnion } from './facts.js';
import type { Members } from './members.js';

/** An include is text, so a field declared as `404` goes by `'404'`. */
export type FieldsOf<M extends Model> = [keyof M['fields'] & number] extends [never]
  ? M['fields']
  : { [Key in keyof M['fields'] as `${Key & (string | number)}`]: M['fields'][Key] };

/** An option as it was given, or `undefined`. */
export type OptionOf<Options, Name> = Name extends keyof Options ? Options[Name] : undefined;

export type FieldOption<Field, Name> = OptionOf<Field['options' & keyof Field], Name>;

/** The names of the fields whose option is certain to be a `Value`. */
type Having<Fields, Name, Value> = {
  [Key in keyof Fields]: [FieldOption<Fields[Key], Name>] extends [Value] ? Key : never;
}[keyof Fields];

export type Offered<Fields> = Exclude<keyof Fields, Having<Fields, 'include', 'never'>>;
export type Always<Fields> = Having<Fields, 'include', 'always'> | Having<Fields, 'discriminates', true>;

/** The fields that have a loader, and the aggregates of those. A relation that is not exposed has one too. */
type Loaded<Fields> =
  | WithAggregates<Fields, Exclude<keyof Fields, Having<Fields, 'load', undefined>>>
  | Matching<Fields, { readonly '~over': unknown }>;

type WithAggregates<Fields, Names> =
  | Names
  | Matching<
      Fields,
      { readonly counts: Names } | { readonly aggregates: { readonly path: Names | `${Names & string}.${string}` } }
    >;

type Matching<Fields, Shape> = { [Key in keyof Fields]: Fields[Key] extends Shape ? Key : never }[keyof Fields];

/** The fields that a row may lack even when they are selected. */
export type Optional<Fields> = WithAggregates<
  Fields,
  Exclude<keyof Fields, Having<Fields, 'allow', undefined> & Having<Fields, 'optional', false | undefined>>
>;

export type Relations<Fields> = {
  [Key in keyof Fields]: Fields[Key] extends { readonly kind: RelationKind } ? Key : never;
}[keyof Fields];

export type Marked<Fields> = Having<Fields, 'include', 'always' | 'default'>;

export type DefaultSet<Fields, Dialect> = [Marked<Fields>] extends [never]
  ? Exclude<Offered<Fields>, Loaded<Fields> | (Dialect extends 'rest' ? Relations<Fields> : never)>
  : Marked<Fields>;

/** The fields whose mark is only decided at run time. */
export type Undecided<Fields> = {
  [Key in keyof Fields]: true extends IsUnion<FieldOption<Fields[Key], 'include'>> ? Key : never;
}[keyof Fields];

/** A model's option, its own or inherited. */
export type ModelOption<M, Name extends 'id' | 'open'> = M extends { readonly options: infer Options }
  ? [OptionOf<Options, Name>] extends [undefined]
    ? ModelOption<OptionOf<Options, 'extends'>, Name>
    : OptionOf<Options, Name>
  : undefined;

export type IsOpen<M> = true extends ModelOption<M, 'open'> ? true : false;

/** The related model. It is `unknown` where a declaration file has cut a cycle to `any`. */
export type Target<Field> = Field extends { readonly target: () => infer M }
  ? unknown extends M
    ? unknown
    : M
  : never;

/** The models that a related object may have. */
export type Targets<Field> = Members<Target<Field>>;

/** The relations that a route with this `Scope` leaves out. A scope is a union of paths, or `undefined` for all. */
export type OutOfScope<Fields, Scope> = undefined extends Scope
  ? never
  : Exclude<Relations<Fields>, Scope extends `${infer Name}.${string}` ? Name : Scope>;

export type Narrowed<Scope, Name extends string> = Scope extends `${Name}.${infer Rest}`
  ? Rest
  : string extends Scope
    ? string
    : Scope & undefined;

export type ScopeOf<Options> = [OptionOf<Options, 'relations'>] extends [undefined]
  ? undefined
  : [OptionOf<Options, 'relations'>] extends [readonly (infer Path)[]]
    ? Path
    : string;

export type DialectOf<Options> =
  OptionOf<Options, 'dialect'> extends infer Dialect ? (Dialect extends undefined ? 'popcorn' : Dialect) : never;
