import type { FilterValue } from '../model/arguments.js';
import type { Loader, ScalarKind, Untyped } from '../model/types.js';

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
  readonly list?: boolean;
  readonly decimal?: boolean;
  readonly values?: readonly (string | number)[];
  /** The setting by which the ORM hides the column, such as `select: false`. */
  readonly hiddenBy?: string;
  /** The database orders or compares other values than the rows hold, so sorts and filters stay in memory. */
  readonly opaque?: boolean;
  /** The database may order its values otherwise than Popcorn does, so sorts and `lt` and its kin stay in memory. */
  readonly unordered?: boolean;
  /** For a date: it holds nothing finer than a millisecond. */
  readonly coarse?: boolean;
  /** The least and the greatest value of a column of whole numbers. */
  readonly range?: readonly [bigint, bigint];
  /** Whether the column can hold a value. One that it cannot never reaches the database. */
  holds?(value: FilterValue): boolean;
  /** The part of a value that clients may see, where a row can hold more. */
  shown?(value: Untyped): unknown;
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
  /** For `one`: a related row is certain to be found. */
  readonly required?: boolean;
  /** The ORM may keep back a row that a key names, as with soft deletion. */
  readonly mayHide?: boolean;
  /** The row's own property must not be read, as when reading it starts a query. */
  readonly ignoresRow?: boolean;
}

/**
 * A table or view in no ORM's terms. Columns and relations go by their property on a row.
 *
 * @example
 * const tags: Table = { name: 'tags', columns: new Map([['id', id]]), relations: new Map(), primaryKey: ['id'] };
 */
export interface Table {
  readonly name: string;
  readonly columns: ReadonlyMap<string, Column>;
  readonly relations: ReadonlyMap<string, Relation>;
  readonly primaryKey: readonly string[];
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
