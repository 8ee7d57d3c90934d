// The description and its tables, for the compiler.
import type { JsonOptions, ManyOptions, RegisteredContext, Untyped } from '../model/types.js';

/**
 * A table, for the compiler. `Columns` holds a `ScalarField` and `Relations` a `RelationType` for each property. `Id`
 * is the primary key if that is one column, and otherwise `never`. The keys of `Hidden` may be omitted, and no more.
 * `Where` is a condition on its rows, in the ORM's terms.
 *
 * @example
 * type Tags = TableType<{ id: ScalarField<'number', {}> }, {}, 'id'>;
 */
export interface TableType<Columns = Untyped, Relations = Untyped, Id = unknown, Hidden = unknown, Where = unknown> {
  readonly columns: Columns;
  readonly relations: Relations;
  readonly id: Id;
  readonly hidden: Hidden;
  readonly where?: Where;
}

/**
 * A relation, for the compiler. `Model` is the name under which its target is described, or `never`. `Table` is the
 * target's `TableType`, of which only a join table's `relations` and `columns` are read.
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

export type Derivable<Options> = Omit<Options, 'from' | 'compute' | 'load' | 'key' | 'keys' | 'foreignKey'>;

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

interface ViewOptions<Where> {
  /** Under a new name: the relation that this is a further view of. */
  readonly from?: Literal<string>;
  /** The rows that this relation keeps, of those that its model's own `where` does. */
  readonly where?: (context: RegisteredContext) => Where | undefined;
  /** With `from`: the first row of the list as one object, or `null`. */
  readonly first?: boolean;
}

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
    /** Options for the derived fields, and further views of relations. */
    readonly fields?: { readonly [name: string]: Literals<Derivable<ManyOptions & JsonOptions>> & ViewOptions<Where> };
    /** Further fields. One with the name of a column or relation takes its place. */
    readonly add?: { readonly [name: string]: { readonly tag: 'popcorn.field' } };
    /** Many-to-many relations, each as the path through its join table: `{ tags: 'links.tag' }`. */
    readonly through?: { readonly [name: string]: Literal<string> };
    /** The rows that relations, aggregates, `queryMany` and `queryOne` may reach. A handler's own query is not covered. */
    readonly where?: (context: RegisteredContext) => Where | undefined;
    /** The field that identifies a row to clients. Default: the primary key. */
    readonly id?: Literal<string>;
    readonly description?: Literal<string>;
  };
}
