// The description and its checks, for the compiler. `Tables` holds a `TableType` for each of its names.
import type {
  FieldOptions,
  JsonOptions,
  ManyOptions,
  RegisteredContext,
  RelationOptions,
  Untyped,
} from '../model/types.js';
import type { Mistake } from '../types/mistake.js';

/**
 * A table, for the compiler. `Columns` holds a `ScalarField` and `Relations` a `RelationType` for each property. `Id`
 * is the primary key if that is one column, and otherwise `never`. The keys of `Hidden` may be omitted, and no more.
 *
 * @example
 * type Tags = TableType<{ id: ScalarField<'number', {}> }, {}, 'id'>;
 */
export interface TableType<Columns = Untyped, Relations = Untyped, Id = unknown, Hidden = unknown> {
  readonly columns: Columns;
  readonly relations: Relations;
  readonly id: Id;
  readonly hidden: Hidden;
}

/**
 * A relation, for the compiler. `Model` is the name under which its target is described, or `never`. `Table` is the
 * target's `TableType`, of which only a join table's `relations` are read.
 *
 * @example
 * type Customer = RelationType<'one', 'Customer', true, Customers>;
 */
export interface RelationType<Kind = 'one' | 'many', Model = unknown, Required = boolean, Table = unknown> {
  readonly kind: Kind;
  readonly model: Model;
  readonly required: Required;
  readonly table: Table;
}

type Derivable<Options> = Omit<Options, 'from' | 'compute' | 'load' | 'key' | 'keys' | 'foreignKey'>;

/**
 * The same type, under which the compiler keeps a value's literal type. A relation in `add` that leads to a model of the
 * same call makes it check that entry a second time, without `const`, and both times must give the same type.
 */
type Literal<Value> = Value extends string
  ? string extends Value
    ? AnyText
    : Value
  : Value extends number
    ? AnyNumber
    : Value extends readonly (infer Each)[]
      ? readonly [] | readonly Literal<Each>[]
      : Value;

// Inside a generic type, these would be reduced to `string` and `number`.
type AnyText = '' | (string & {});
type AnyNumber = 0 | (number & {});

type Literals<Options> = { readonly [Name in keyof Options]: Literal<Options[Name]> };

/**
 * What any description looks like. It types the parameters of callbacks, and `Checked` does the rest.
 *
 * @example
 * declare function fromKnex<const D extends Description<string, Knex.QueryCallback>>(description: D): unknown;
 */
export interface Description<Source, Where> {
  readonly [model: string]: {
    /** The ORM's table, model or entity. */
    readonly source: Source;
    /** The only columns and relations to expose. */
    readonly pick?: Literal<string[]>;
    /** The columns and relations not to expose. One that the table gains later is exposed. */
    readonly omit?: Literal<string[]>;
    /** Options for the derived fields. */
    readonly fields?: { readonly [name: string]: Literals<Derivable<ManyOptions & JsonOptions>> };
    /** Further fields. One with the name of a column or relation takes its place. */
    readonly add?: { readonly [name: string]: { readonly tag: 'popcorn.field' } };
    /** Many-to-many relations, each as the path through its join table: `{ tags: 'links.tag' }`. */
    readonly through?: { readonly [name: string]: Literal<string> };
    /** The rows that relations and counts may reach. The root query is the handler's. */
    readonly where?: (context: RegisteredContext) => Where | undefined;
    readonly description?: Literal<string>;
  };
}

/**
 * Refuses the names in a description that its tables lack.
 *
 * @example
 * declare function fromKnex<const D extends Description<…>>(description: D & Checked<D, Tables<D>>): unknown;
 */
export type Checked<D, Tables> = NoInfer<{
  // A description with callbacks is first checked against `Description` itself, whose names are any strings.
  readonly [Name in keyof D]: string extends Name
    ? unknown
    : CheckedEntry<D[Name], Tables[Name & keyof Tables], D, Tables>;
}>;

/**
 * Refuses an entry whose `where` gives an object with other names than these. Its values are left to the ORM: the
 * compiler widens the literals that a callback returns, and would refuse a right enum member.
 *
 * @example
 * type Wheres<D> = { [Name in keyof D]: CheckedWhere<D[Name], keyof RowOf<D[Name]>> };
 */
export type CheckedWhere<Entry, Known> = Entry extends { readonly where: (context: never) => infer Given }
  ? [Unknown<KeysOf<Awaited<Given>>, Known>] extends [never]
    ? unknown
    : { readonly where: Mistake<`There is no condition '${Unknown<KeysOf<Awaited<Given>>, Known>}'`> }
  : unknown;

type KeysOf<Given> = Given extends readonly (infer Each)[] ? KeysOf<Each> : Given extends object ? keyof Given : never;

type CheckedEntry<Entry, Table, D, Tables> = {
  readonly [Option in keyof Entry]: Option extends 'pick' | 'omit'
    ? CheckedList<Entry[Option], Option extends 'pick' ? Available<Table> : Names<Table> | keyof Part<Table, 'hidden'>>
    : Option extends 'fields'
      ? CheckedFields<Entry[Option], Entry, Table, D, Tables>
      : Option extends 'through'
        ? { readonly [Name in keyof Entry[Option]]: CheckedPath<Entry[Option][Name], Table> }
        : Option extends 'add'
          ? { readonly [Name in keyof Entry[Option]]: CheckedCount<Entry[Option][Name], Entry, Table> }
          : Option extends 'source' | 'where' | 'description'
            ? unknown
            : Mistake<`There is no option '${Option & string}'`>;
} & OneOfPickAndOmit<keyof Entry & ('pick' | 'omit')>;

type OneOfPickAndOmit<Given> = [Given] extends [never]
  ? Mistake<`Give 'pick' or 'omit'. To expose all of it, write omit: []`>
  : 'pick' | 'omit' extends Given
    ? Mistake<`Give only one of 'pick' and 'omit'`>
    : unknown;

type CheckedList<List, Known> = [Unknown<Listed<List>, Known>] extends [never]
  ? readonly (Known | (string & {}))[]
  : Mistake<`'${Unknown<Listed<List>, Known>}' is not among the names on offer`>;

type Unknown<Named, Known> = string extends Named ? never : Exclude<Named, Known> & string;

type CheckedFields<Given, Entry, Table, D, Tables> = {
  readonly [Name in keyof Given]: Name extends Exposed<Entry, Table> | keyof Part<Entry, 'through'>
    ? CheckedOptions<Given[Name], RelationOf<Entry, Table, Name>, D, Tables>
    : Mistake<`'${Name & string}' is no derived field of this model`>;
};

type CheckedOptions<Given, Relation, D, Tables> = {
  readonly [Option in keyof Given]: Option extends keyof OptionsOf<Relation>
    ? Option extends 'sortable' | 'filterable'
      ? CheckedList<Given[Option], FieldNames<D, Tables, Part<Relation, 'model'>>>
      : unknown
    : Mistake<`There is no option '${Option & string}'`>;
};

type OptionsOf<Relation> = Derivable<
  [Relation] extends [never]
    ? FieldOptions & Pick<JsonOptions, 'type' | 'list'>
    : Relation extends { readonly kind: 'many' }
      ? ManyOptions
      : RelationOptions
>;

type FieldNames<D, Tables, Name> = Name extends keyof D & keyof Tables
  ? Exposed<D[Name], Tables[Name]> | keyof Part<D[Name], 'add'>
  : never;

type CheckedPath<Path, Table> = [Part<Through<Table, Path>, 'model'>] extends [never]
  ? Mistake<`'${Path & string}' is no path through a join table to a model that is described`>
  : unknown;

type CheckedCount<Field, Entry, Table> = Field extends { readonly counts: infer Name extends string }
  ? Name extends Available<Table> | keyof Part<Entry, 'through'> | keyof Part<Entry, 'add'>
    ? unknown
    : Mistake<`There is no relation '${Name}' to count`>
  : unknown;

/** A property that may be absent. */
export type Part<Whole, Name> = Name extends keyof Whole ? Whole[Name] : Record<never, never>;

type Listed<List> = List extends readonly (infer Name)[] ? Name : never;

type Names<Table> = keyof Part<Table, 'columns'> | keyof Part<Table, 'relations'>;

/** The columns, and the relations whose target is described. */
type Available<Table> = keyof Part<Table, 'columns'> | Reachable<Part<Table, 'relations'>>;

type Reachable<Relations> = {
  [Name in keyof Relations]: [Part<Relations[Name], 'model'>] extends [never] ? never : Name;
}[keyof Relations] &
  string;

export type Exposed<Entry, Table> = 'pick' extends keyof Entry
  ? Available<Table> & Listed<Entry['pick']>
  : Exclude<Available<Table>, Listed<Part<Entry, 'omit'>>>;

/** The `RelationType` of a field, or `never` for a column. */
export type RelationOf<Entry, Table, Name> = Name extends keyof Part<Entry, 'through'>
  ? Through<Table, Part<Entry, 'through'>[Name]>
  : Name extends keyof Part<Table, 'relations'>
    ? Part<Table, 'relations'>[Name]
    : never;

type Through<Table, Path> = Path extends `${infer Links}.${infer Target}`
  ? Part<Part<Table, 'relations'>, Links> extends { readonly kind: 'many'; readonly table: infer Join }
    ? Part<Part<Join, 'relations'>, Target> extends { readonly kind: 'one'; readonly model: infer Model }
      ? RelationType<'many', Model>
      : RelationType<'many', never>
    : RelationType<'many', never>
  : RelationType<'many', never>;
