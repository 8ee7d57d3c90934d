// list/criterion.ts and list/offer.ts, for the compiler. Of a model, only its name and the outline of its fields are read.
// Subpaths import this file, so it keeps clear of those behind `Projected`: see exact.ts.

/** What is wrong with the names in the `Value` of a list's option, as sentences, or `never`. */
export type ListFault<M, Option, Value> = Option extends 'sort'
  ? NameFault<M, Terms<Value>, true>
  : Option extends 'sortable' | 'filterable' | 'searchable'
    ? NameFault<M, Value extends readonly (infer Name)[] ? Name : never, Option extends 'sortable' ? true : false>
    : never;

type Terms<Sort> = Sort extends `${infer First},${infer Rest}` ? Term<First> | Terms<Rest> : Exclude<Term<Sort>, ''>;

type Space = ' ' | '\n' | '\t' | '\r';
type Term<Text> = Text extends `${Space}${infer Rest}` | `${infer Rest}${Space}`
  ? Term<Rest>
  : Text extends `-${infer Name}`
    ? Name
    : Text;

/** What is wrong with a dotted name. What is no literal, or leads to a model that is not known, is left to start-up. */
export type NameFault<M, Path, Sorts = false> = Path extends string
  ? Record<never, never> extends Record<Path, true>
    ? never
    : Walk<M, Path, Sorts>
  : never;

type Walk<M, Path extends string, Sorts> = unknown extends M
  ? never
  : [M] extends [{ readonly tag: 'popcorn.model'; readonly name: infer Label extends string; readonly fields: unknown }]
    ? // A field's own name may hold a dot.
      [FieldAt<M, Path>] extends [never]
      ? Path extends `${infer Name}.${infer Rest}`
        ? Step<FieldAt<M, Name>, Label, Name, Rest, Sorts>
        : `${Label} has no field '${Path}'`
      : Hidden<FieldAt<M, Path>, `${Label}.${Path}`, never>
    : never;

type Step<Field, Label extends string, Name extends string, Rest extends string, Sorts> = [Field] extends [never]
  ? `${Label} has no field '${Name}'`
  : [Sorts, Field] extends [true, { readonly kind: 'many' | 'map' }]
    ? `${Label}.${Name} is a list, so sort by a field.min() or field.max() of it`
    : [TargetOf<Field>] extends [never]
      ? `${Label}.${Name} is not a relation`
      : Hidden<Field, `${Label}.${Name}`, Walk<TargetOf<Field>, Rest, Sorts>>;

type Hidden<Field, Label extends string, Otherwise> = [Field] extends [
  { readonly options: { readonly include: 'never' } | { readonly allow: object } },
]
  ? `${Label} is hidden, and its use here would reveal it`
  : Otherwise;

/** In a union, the field of each member that has it. */
type FieldAt<M, Name> = M extends { readonly members: infer Members; readonly by: infer By }
  ? Name extends By
    ? object
    : FieldAt<Members[keyof Members], Name>
  : M extends { readonly fields: infer Fields }
    ? Name extends keyof Fields
      ? Fields[Name]
      : Name extends `${infer Key extends keyof Fields & number}`
        ? Fields[Key]
        : never
    : never;

type TargetOf<Field> = Field extends { readonly target: () => infer M } ? M : never;

/** The name of the relation that a count or one of its kin goes over, or `never` for another field. */
export type AggregatedBy<Field> = Field extends { readonly counts: unknown }
  ? Field['counts']
  : Field extends { readonly aggregates: unknown }
    ? ListIn<Field['aggregates']>
    : never;

type ListIn<Aggregate> = Aggregate extends { readonly path: infer Path }
  ? Path extends `${infer Name}.${string}`
    ? Name
    : Path
  : never;
