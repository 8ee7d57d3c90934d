// As much of a derived model as it takes to check a dotted name. The model itself would not do: a relation in `add` may
// lead to a model of the same call, whose type is not known until the description has been checked.
import type { Model } from '../model/types.js';
import type { Available, Exposed, Given, Listed, Part, RelationOf, SourceOf, Views } from './parts.js';

export type Outlines<D, Tables, Name> = Name extends keyof D & keyof Tables
  ? Outline<D, Tables, Name, D[Name], Tables[Name]>
  : never;

interface Outline<D, Tables, Label, Entry, Table> {
  readonly tag: 'popcorn.model';
  readonly name: Label;
  readonly fields: {
    readonly [Name in FieldNames<Entry, Table>]: Name extends keyof Part<Entry, 'add'>
      ? Added<Part<Entry, 'add'>[Name]>
      : Name extends keyof Part<Table, 'columns'>
        ? { readonly options: Given<Entry, Name> }
        : Related<D, Tables, RelationOf<Entry, Table, SourceOf<Entry, Name>>, Given<Entry, Name>>;
  };
}

type FieldNames<Entry, Table> =
  | (string extends Listed<Part<Entry, 'omit'>> ? Available<Table> : Exposed<Entry, Table>)
  | Views<Entry>
  | keyof Part<Entry, 'through'>
  | keyof Part<Entry, 'add'>;

type Added<Field> = 'target' extends keyof Field ? Omit<Field, 'target'> & Unchecked : Field;

interface Unchecked {
  readonly target: () => unknown;
}

type Related<D, Tables, Relation, Options> = [Relation] extends [never]
  ? Unchecked
  : {
      readonly kind: 'first' extends keyof Options ? 'one' : Part<Relation, 'kind'>;
      readonly options: Options;
      readonly target: () => Outlines<D, Tables, Part<Relation, 'model'>>;
    };

/** What a relation in `through` can be sorted by besides its target's fields: `entries.position`. */
export type JoinOutline<D, Tables, Table, Path> = Path extends `${infer Links}.${string}`
  ? {
      readonly tag: 'popcorn.model';
      readonly name: never;
      readonly fields: Record<Links, JoinRow<D, Tables, Links, Part<Part<Table, 'relations'>, Links>>>;
    }
  : never;

interface JoinRow<D, Tables, Links, Relation, Join = Part<Relation, 'table'>> {
  readonly target: () => 'columns' extends keyof Join
    ? Model<Links & string, Join['columns']> | Outlines<D, Tables, Part<Relation, 'model'>>
    : unknown;
}
