import type { FilterValue, TextFormat } from '../model/arguments.js';
import type { Loader, ScalarKind, Untyped } from '../model/types.js';
import type { Driver } from './query.js';

/** How a database holds and compares a column's values. A `real` is a float of 32 bits, and a `time` has no date. */
export type Storage =
  'integer' | 'decimal' | 'float' | 'real' | 'boolean' | 'text' | 'enum' | 'uuid' | 'day' | 'timestamp' | 'time';

/**
 * A column, as rows hold it.
 *
 * @example
 * const votes: Column = { type: 'int4', kind: 'number', nullable: false, range: [-(2n ** 31n), 2n ** 31n - 1n] };
 */
export interface Column {
  /** The ORM's name for its type, for errors. */
  readonly type: string;
  /** `undefined` if no kind of field fits. Exposing the column is then a start-up error. */
  readonly kind: ScalarKind | undefined;
  readonly nullable: boolean;
  /** The ORM demands a value, though the database does not. Its field is not nullable, while queries allow for nulls. */
  readonly required?: boolean;
  readonly list?: boolean;
  readonly decimal?: boolean;
  readonly values?: readonly (string | number)[];
  /** A driver sorts and filters only by columns that have this. */
  readonly storage?: Storage | undefined;
  /** For a string: what its text stands for, and so how it is compared and how a client's value is read. */
  readonly format?: TextFormat | undefined;
  /** The setting by which the ORM hides the column, such as `select: false`. */
  readonly hiddenBy?: string;
  /** The database orders or compares other values than the rows hold, so sorts and filters stay in memory. */
  readonly opaque?: boolean;
  /** The database may order its values otherwise than Popcorn does, so sorts and `lt` and its kin stay in memory. */
  readonly unordered?: boolean;
  /** For a date: it holds nothing finer than a millisecond. */
  readonly coarse?: boolean;
  /** For a date that holds only whole seconds or days: that step, in milliseconds. */
  readonly step?: number | undefined;
  /** The least and the greatest value that a column of whole numbers can be compared with. */
  readonly range?: readonly [bigint, bigint];
  /** The least and the greatest that it can hold, if that is less. */
  readonly heldRange?: readonly [bigint, bigint] | undefined;
  /** Whether the column can hold a value. One that it cannot never reaches the database. */
  holds?(value: FilterValue): boolean;
  /** The part of a value that clients may see, where a row can hold more. */
  shown?(value: Untyped): unknown;
  /** It holds objects of a known shape, which get a model of their own. */
  readonly nested?: Nested;
  /** It holds the primary key of a row in one of several tables. */
  readonly choices?: Choices;
}

/** The objects inside a column: one, a list, or a map of them. */
export interface Nested {
  readonly kind: 'one' | 'many' | 'map';
  target(): Table;
}

/** Tables by the value that the column `by` has for each. */
export interface Choices {
  readonly by: string;
  tables(): ReadonlyMap<string, Table>;
}

/**
 * A way from one table to another.
 *
 * @example
 * const customer: Relation = { kind: 'one', target: () => customers, key: ['customerId'], references: ['id'] };
 */
export interface Relation {
  readonly kind: 'one' | 'many';
  /** Gives the same object as `Orm.table` does. */
  target(): Table;
  /** The properties of this row that the loader goes by. With several, its keys are tuples. */
  readonly key: readonly string[];
  /** The properties of the related row that equal them, if there are such. */
  readonly references?: readonly string[];
  /** For `many`: the one property of `key` holds a list of keys, each of which gives one row, in that order. */
  readonly listsKeys?: boolean;
  /** It is a step of a query into the objects that the column in `key` holds. */
  readonly isNested?: boolean;
  /** For `one`: a related row is certain to be found. */
  readonly required?: boolean;
  /** The ORM may keep back a row that a key names, as with soft deletion. */
  readonly mayHide?: boolean;
  /** The row's own property must not be read, as when reading it starts a query. */
  readonly ignoresRow?: boolean;
}

/**
 * A table or view in no ORM's terms. Columns and relations go by their property on a row. A relation may have the name of
 * the column that holds its key, and then takes its place among the fields.
 *
 * @example
 * const tags: Table = { name: 'tags', columns: new Map([['id', id]]), relations: new Map(), primaryKey: ['id'] };
 */
export interface Table {
  readonly name: string;
  readonly columns: ReadonlyMap<string, Column>;
  readonly relations: ReadonlyMap<string, Relation>;
  readonly primaryKey: readonly string[];
  /** Further sets of properties in which no two rows agree. */
  readonly uniqueKeys?: readonly (readonly string[])[];
  /** The ORM hands each row to hooks or subscribers that may read any column, so a query never leaves one out. */
  readonly isReadWhole?: boolean;
  /** Properties that a row has even if they were not fetched, such as those that its class gives a first value. */
  readonly initialised?: readonly string[];
  /** Its rows hold what the query selected and no more: they have no getters. */
  readonly hasPlainRows?: boolean;
  /** Its rows are of several kinds, each with a table. A driver gives a row of no kind this table's name in `by`. */
  readonly variants?: { readonly by: string; readonly tables: ReadonlyMap<string, Table> };
  /** Where a row has no property for a missing value: whether it is certain that its query asked for that property. */
  wasFetched?(row: Untyped, property: string): boolean;
  /** For errors: the package's functions that make a loader for a hand-written field, if it has any. */
  readonly loadersFrom?: string;
}

export type RelationOf<T extends Table> = T['relations'] extends ReadonlyMap<string, infer Held> ? Held : never;

/** One relation on the way to the related rows, with the table at its end and that table's model's `where`. */
export interface Step<T extends Table> {
  readonly name: string;
  readonly relation: RelationOf<T>;
  readonly table: T;
  readonly where: ((context: Untyped) => Untyped) | undefined;
}

/**
 * What a loader has to fetch for one relation of a model.
 *
 * @example
 * const loader = (link: Link) => (link.through ? loadThrough(link) : loadDirectly(link));
 */
export interface Link<T extends Table = Table> extends Step<T> {
  /** `Order.items`, for errors. */
  readonly label: string;
  readonly kind: 'one' | 'many';
  readonly parent: T;
  /** For `through`: the step to the join table. `relation` then starts there, and each of its rows gives one row. */
  readonly through: Step<T> | undefined;
  /** The `db` option. */
  readonly db: ((context: Untyped) => Untyped) | undefined;
  /** Whether a field of the related model is its column, unchanged. Only then may the database sort or filter by it. */
  isColumn(field: string): boolean;
}

/**
 * What an ORM's package tells `deriveModels`.
 *
 * @example
 * const orm: Orm = { name: 'fromKnex', table: describeTable, loader: createLoader };
 */
export interface Orm<T extends Table = Table> {
  /** The function that the user called, for errors. */
  readonly name: string;
  /** A request's connection may keep back rows of any table, in ways that are not known at start-up. */
  readonly mayHide?: boolean;
  /** The same object for the same source. Throws for what is no source, in a message that starts with `label`. */
  table(source: unknown, label: string): T;
  /** A new function for each call. Lists are in primary key order unless arguments say otherwise. */
  loader(link: Link<T>): Loader;
}

/**
 * The same for a package whose driver runs the queries that core plans. Only this kind can read the root.
 *
 * @example
 * const orm: DrivenOrm = { name: 'fromKnex', table: describeTable, driver };
 */
export interface DrivenOrm<T extends Table = Table> extends Omit<Orm<T>, 'loader'> {
  readonly driver: Driver<T, Untyped>;
  /** Throws at start-up for a relation that the driver could not follow. */
  checkLink?(link: Link<T>): void;
}
