// entries.ts and paths.ts, for the compiler: what one entry of a description says of its table.
import type { RelationType } from './description.js';

/** A property that may be absent. */
export type Part<Whole, Name> = Name extends keyof Whole ? Whole[Name] : Record<never, never>;

export type Listed<List> = List extends readonly (infer Name)[] ? Name : never;

export type Names<Table> = keyof Part<Table, 'columns'> | keyof Part<Table, 'relations'>;

/** The columns, and the relations whose target is described. */
export type Available<Table> = keyof Part<Table, 'columns'> | Reachable<Part<Table, 'relations'>>;

export type Reachable<Relations> = {
  [Name in keyof Relations]: [Part<Relations[Name], 'model'>] extends [never] ? never : Name;
}[keyof Relations] &
  string;

export type Exposed<Entry, Table> = 'pick' extends keyof Entry
  ? Available<Table> & Listed<Entry['pick']>
  : Exclude<Available<Table>, Listed<Part<Entry, 'omit'>>>;

/** What `fields` says of one name. */
export type Given<Entry, Name> = Part<Part<Entry, 'fields'>, Name>;

/** The names in `fields` that are further views of a relation. */
export type Views<Entry, Fields = Part<Entry, 'fields'>> = {
  [Name in keyof Fields]: 'from' extends keyof Fields[Name] ? Name : never;
}[keyof Fields];

/** The relation that a view comes from. Any other name stands for itself. */
export type SourceOf<Entry, Name> = Given<Entry, Name> extends { readonly from: infer From } ? From : Name;

/** The `RelationType` of one of the table's relations or one in `through`, or `never` for a column. */
export type RelationOf<Entry, Table, Name> = Name extends keyof Part<Entry, 'through'>
  ? Through<Table, Part<Entry, 'through'>[Name]>
  : Name extends keyof Part<Table, 'relations'>
    ? Part<Table, 'relations'>[Name]
    : never;

export type Through<Table, Path> = Path extends `${infer Links}.${infer Target}`
  ? Part<Part<Table, 'relations'>, Links> extends { readonly kind: 'many'; readonly table: infer Join }
    ? Part<Part<Join, 'relations'>, Target> extends { readonly kind: 'one'; readonly model: infer Model }
      ? RelationType<'many', Model>
      : RelationType<'many', never>
    : RelationType<'many', never>
  : RelationType<'many', never>;
