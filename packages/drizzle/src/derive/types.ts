// table.ts and column.ts, for the compiler. An interface's members are only worked out when something asks for them.
import type { ScalarField } from '@popcorn/core';
import type { Relations as Declaration, SQL } from 'drizzle-orm';

/**
 * The table of each model of a description, where `Schema` is what `drizzle()` was given. It has a name so that
 * declaration files can refer to it.
 */
export type DrizzleTables<Schema, D> = { readonly [Name in keyof D]: TableOf<Schema, D, SourceOf<D[Name]>> };

interface TableOf<Schema, D, Source> {
  readonly columns: Fields<ColumnsOf<Source>>;
  readonly relations: Relations<Schema, D, NameOf<Source>>;
  readonly id: IdOf<ColumnsOf<Source>>;
  readonly where: SQL;
}

type ConfigOf<Thing> = Thing['_' & keyof Thing];
type SourceOf<Entry> = ConfigOf<Entry['source' & keyof Entry]>;
type NameOf<Source> = Source['name' & keyof Source];
type ColumnsOf<Source> = Source[('columns' | 'selectedFields') & keyof Source];

type IdOf<Columns> = {
  [Name in keyof Columns]: ConfigOf<Columns[Name]> extends { readonly isPrimaryKey: true } ? Name : never;
}[keyof Columns];

// By a table's name in the database. Drizzle's own `db._.schema` searches the whole schema once for each table.
type RelationsByName<Schema> = {
  [Key in keyof Schema as Schema[Key] extends Declaration<infer Name> ? Name : never]: Schema[Key];
};
type TablesByName<Schema> = {
  [Key in keyof Schema as NameOf<ConfigOf<Schema[Key]>> & string]: ConfigOf<Schema[Key]>;
};
type ModelsByName<D> = { [Model in keyof D as NameOf<SourceOf<D[Model]>> & string]: Model };
// Not by `keyof`, which the compiler works out anew each time for a type whose keys are renamed.
type At<Whole, Key> = Whole extends Record<Key & string, infer Value> ? Value : never;

type Relations<Schema, D, Name> =
  RelationsByName<Schema> extends Record<Name & string, { readonly config: (helpers: never) => infer Declared }>
    ? { readonly [Key in keyof Declared]: RelationOf<Schema, D, Declared[Key]> }
    : Record<never, never>;

interface RelationOf<Schema, D, Relation, Target = Relation['referencedTableName' & keyof Relation]> {
  readonly kind: 'isNullable' extends keyof Relation ? 'one' : 'many';
  readonly model: At<ModelsByName<D>, Target>;
  readonly required: Relation extends { readonly isNullable: true } ? true : false;
  readonly table: {
    readonly columns: Fields<ColumnsOf<At<TablesByName<Schema>, Target>>>;
    readonly relations: Relations<Schema, D, Target>;
  };
}

type Fields<Columns> = {
  readonly [Name in keyof Columns]: ColumnField<
    ConfigOf<Columns[Name]>,
    ConfigOf<Columns[Name]> extends { readonly notNull: true } ? Record<never, never> : { readonly nullable: true }
  >;
};

type ColumnField<Config, Options> = Config extends { readonly dataType: infer Type; readonly data: infer Data }
  ? Type extends 'number' | 'boolean' | 'date' | 'bigint'
    ? ScalarField<Type, Options>
    : Type extends 'string'
      ? TextField<At<Config, 'enumValues'>, Options>
      : Type extends 'array'
        ? ListField<ConfigOf<At<Config, 'baseColumn'>>, Data, Options>
        : Type extends 'json'
          ? JsonField<Data, Options>
          : ScalarField<[Data] extends [string] ? 'string' : 'bytes', Options>
  : ScalarField<'json', Options>;

type TextField<Members, Options> = Members extends readonly (infer Member)[]
  ? string extends Member
    ? ScalarField<'string', Options>
    : ScalarField<'enum', Options, Member>
  : ScalarField<'string', Options>;

type ListField<Element, Data, Options> = [Element] extends [never]
  ? ScalarField<'number', Options & { readonly list: true }>
  : Element extends { readonly dataType: 'array' }
    ? JsonField<Data, Options>
    : ColumnField<Element, Options & { readonly list: true }>;

type JsonField<Data, Options> = ScalarField<'json', unknown extends Data ? Options : Options & { readonly type: Data }>;
