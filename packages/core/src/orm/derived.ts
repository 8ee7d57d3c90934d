// derive-models.ts, for the compiler. A field's type is only worked out when something asks for it.
import type { Loader, Model, RelationField, RelationKind, ScalarField } from '../model/types.js';
import type { AggregatedBy } from '../types/name-fault.js';
import type { Exposed, Given, Part, RelationOf, SourceOf, Views } from './parts.js';

/**
 * The models of a description, by name.
 *
 * @example
 * declare function fromKnex<const D extends Description<…>>(description: D): Derived<D, Tables<D>>;
 */
export type Derived<D, Tables> = { readonly [Name in keyof D]: DerivedModel<D, Tables, Name> };

/**
 * One model of a description. It has a name so that declaration files can refer to it.
 *
 * @example
 * type Order = DerivedModel<D, Tables<D>, 'Order'>;
 */
export interface DerivedModel<D, Tables, Name extends keyof D>
  extends Model<
    Name & string,
    Fields<D, Tables, D[Name], Tables[Name & keyof Tables]>,
    IdOption<IdOf<D[Name], Tables[Name & keyof Tables]>>
  > {
  /** For the compiler alone: what `queryMany` and `queryOne` take as `where`. */
  readonly '~where'?: WhereOf<Tables[Name & keyof Tables]>;
}

type WhereOf<Table> = 'where' extends keyof Table ? Table['where'] : unknown;

type IdOption<Id> = [Id] extends [never] ? Record<never, never> : { readonly id: Id };

type IdOf<Entry, Table> = Entry extends { readonly id: infer Id } ? Id : KeyField<Entry, Table>;

type KeyField<Entry, Table> =
  | (Part<Table, 'id'> & (Exposed<Entry, Table> | keyof Part<Entry, 'add'>))
  | Renamed<Part<Entry, 'add'>, Part<Table, 'id'>>;

type Renamed<Added, Id> = {
  [Name in keyof Added]: Added[Name] extends { readonly options: { readonly from: Id } } ? Name : never;
}[keyof Added];

type FieldNames<Entry, Table> =
  Exposed<Entry, Table> | Views<Entry> | keyof Part<Entry, 'through'> | keyof Part<Entry, 'add'>;

type Fields<D, Tables, Entry, Table> = {
  readonly [Name in FieldNames<Entry, Table>]: Name extends keyof Part<Entry, 'add'>
    ? Added<D, Tables, Entry, Table, Part<Entry, 'add'>[Name]>
    : Name extends keyof Part<Table, 'columns'>
      ? Name extends keyof Part<Entry, 'fields'>
        ? WithOptions<Part<Table, 'columns'>[Name], Part<Entry, 'fields'>[Name]>
        : Part<Table, 'columns'>[Name]
      : Related<D, Tables, Entry, RelationOf<Entry, Table, SourceOf<Entry, Name>>, Given<Entry, Name>>;
};

/** A relation that is not exposed is no field, so an aggregate over one carries it. */
type Added<D, Tables, Entry, Table, Field, Unexposed = Exclude<AggregatedBy<Field>, FieldNames<Entry, Table>>> = [
  Unexposed,
] extends [never]
  ? Field
  : Field & { readonly '~over': Related<D, Tables, Entry, RelationOf<Entry, Table, Unexposed>, unknown> };

type Over<Derived, Own> = [keyof Derived & keyof Own] extends [never] ? Derived & Own : Omit<Derived, keyof Own> & Own;

type WithOptions<Column, Own> =
  Column extends ScalarField<infer Kind, infer Options, infer Value>
    ? ScalarField<Kind, Over<Options, Own>, Value>
    : never;

type Related<D, Tables, Entry, Relation, Own> = Relation extends {
  readonly kind: infer Kind extends RelationKind;
  readonly model: infer Name extends keyof D;
  readonly required: infer Required;
}
  ? [keyof Own & Narrowing] extends [never]
    ? RelationField<Kind, Over<Loaded<Kind, Required, D[Name]>, Own>, () => ModelsNamed<D, Tables, Name>>
    : Narrowed<
        Part<Own, 'first'>,
        Kind,
        Loaded<Kind, 'where' extends keyof Own ? false : Required, D[Name]>,
        Omit<Own, Narrowing> & AllowOf<Given<Entry, Part<Own, 'from'>>>,
        () => ModelsNamed<D, Tables, Name>
      >
  : never;

/** The options that a relation's loader applies, and its field does not keep. */
type Narrowing = 'from' | 'where' | 'first';

type Narrowed<First, Kind extends RelationKind, Derived, Own, Target> = First extends true
  ? RelationField<'one', Over<{ readonly load: Loader; readonly nullable: true }, Omit<Own, 'sort'>>, Target>
  : RelationField<Kind, Over<Derived, Own>, Target>;

/** A view is as hidden as the relation that it comes from. */
type AllowOf<Options> = Pick<Options, 'allow' & keyof Options>;

type ModelsNamed<D, Tables, Name> = Name extends keyof D ? DerivedModel<D, Tables, Name> : never;

type Loaded<Kind, Required, Target> = Kind extends 'many'
  ? { readonly load: Loader }
  : [Required, 'where' & keyof Target] extends [true, never]
    ? { readonly load: Loader; readonly nullable: false }
    : { readonly load: Loader; readonly nullable: true };
