// derive-models.ts, for the compiler. A field's type is only worked out when something asks for it.
import type { Loader, Model, RelationField, RelationKind, ScalarField } from '../model/types.js';
import type { Exposed, Part, RelationOf } from './description.js';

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
  > {}

type IdOption<Id> = [Id] extends [never] ? Record<never, never> : { readonly id: Id };

type IdOf<Entry, Table> =
  | (Part<Table, 'id'> & (Exposed<Entry, Table> | keyof Part<Entry, 'add'>))
  | Renamed<Part<Entry, 'add'>, Part<Table, 'id'>>;

type Renamed<Added, Id> = {
  [Name in keyof Added]: Added[Name] extends { readonly options: { readonly from: Id } } ? Name : never;
}[keyof Added];

type Fields<D, Tables, Entry, Table> = {
  readonly [Name in
    | Exposed<Entry, Table>
    | keyof Part<Entry, 'through'>
    | keyof Part<Entry, 'add'>]: Name extends keyof Part<Entry, 'add'>
    ? Part<Entry, 'add'>[Name]
    : Name extends keyof Part<Table, 'columns'>
      ? Name extends keyof Part<Entry, 'fields'>
        ? WithOptions<Part<Table, 'columns'>[Name], Part<Entry, 'fields'>[Name]>
        : Part<Table, 'columns'>[Name]
      : Related<D, Tables, RelationOf<Entry, Table, Name>, Part<Part<Entry, 'fields'>, Name>>;
};

type Over<Derived, Given> = [keyof Derived & keyof Given] extends [never]
  ? Derived & Given
  : Omit<Derived, keyof Given> & Given;

type WithOptions<Column, Given> =
  Column extends ScalarField<infer Kind, infer Options, infer Value>
    ? ScalarField<Kind, Over<Options, Given>, Value>
    : never;

type Related<D, Tables, Relation, Given> = Relation extends {
  readonly kind: infer Kind extends RelationKind;
  readonly model: infer Name extends keyof D;
  readonly required: infer Required;
}
  ? RelationField<Kind, Over<Loaded<Kind, Required, D[Name]>, Given>, () => ModelsNamed<D, Tables, Name>>
  : never;

type ModelsNamed<D, Tables, Name> = Name extends keyof D ? DerivedModel<D, Tables, Name> : never;

type Loaded<Kind, Required, Target> = Kind extends 'many'
  ? { readonly load: Loader }
  : [Required, 'where' & keyof Target] extends [true, never]
    ? { readonly load: Loader; readonly nullable: false }
    : { readonly load: Loader; readonly nullable: true };
