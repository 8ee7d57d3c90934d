import type { QueryStep } from '../query.js';
import type { Column, Table } from '../table.js';

/** MariaDB counts as `mysql`, and CockroachDB as `postgres`. For any `other`, only relations are read, in standard SQL. */
export type SqlDatabaseName = 'postgres' | 'mysql' | 'sqlite' | 'other';

/** Takes a value as the database's driver wants it, and gives the text that stands for it in the statement. */
export type Bind = (value: unknown) => string;

/** A column in a statement. */
export interface SqlColumn extends Pick<Column, 'storage' | 'nullable' | 'range' | 'heldRange' | 'values' | 'format'> {
  /** Quoted. */
  readonly name: string;
  /** Such as `orders.id`, for errors. */
  readonly label: string;
  /** From a value as rows hold it to what the database's driver takes. */
  encode(value: unknown): unknown;
  /** The other way, for a value that is not null. */
  decode(value: unknown): unknown;
  /** Rows hold another value than the database does, so `encode` comes before any check of a key. */
  readonly isConverted?: boolean;
  /** What to compare and sort by in its place, where one value can be stored in several spellings. */
  normalised?(reference: string): string;
}

/** One table on the way of a relation. */
export interface SqlHop<T extends Table> {
  readonly table: T;
  /** Its columns, each with the column that it equals in the table before. A step without `from` has no such table. */
  readonly on: readonly (readonly [own: SqlColumn, before: SqlColumn | undefined])[];
}

/** How the rows of a query's parents are told. */
export interface SqlKey {
  /**
   * The columns of the step's `from` that make up a key, if they are not those that the first hop is joined by. That table
   * is then joined too, with no condition, so that the database finds its foreign key.
   */
  readonly columns?: readonly SqlColumn[];
  /** A key's value for each column. */
  partsOf(key: unknown): readonly unknown[];
}

/** One value to select. */
export interface SqlCell {
  readonly sql: string;
  /** Not quoted. It must not start with `popcorn_`. */
  readonly name: string;
}

/** A statement that is ready to be sent. */
export interface SqlStatement {
  /** The text between the values, so there is one more of these than of `values`. */
  readonly parts: readonly string[];
  readonly values: readonly unknown[];
}

/**
 * What core has to know of an ORM to write its statements. It is made for one query on one connection.
 *
 * @example
 * const driver = { ...sqlDriver({ databaseOf, mappingFor }), connect };
 */
export interface SqlMapping<T extends Table, Raw = unknown> {
  readonly database: SqlDatabaseName;
  /** Quoted, with its schema. */
  tableName(table: T): string;
  /** The application's conditions name a table by its own name, so it gets no alias where they apply. */
  readonly keepsTableNames: boolean;
  column(table: T, property: string): SqlColumn;
  /** The tables that a step passes, ending with its own. There are two where the ORM has a join table of its own. */
  hops(step: QueryStep<T>): readonly SqlHop<T>[];
  /** For the first step from a query's parents. Without it, a key is its one part or the list of its parts. */
  keyOf?(step: QueryStep<T>): SqlKey;
  /** Whether an index starts with one of these columns, as far as the ORM knows. */
  isIndexed(table: T, columns: readonly SqlColumn[]): boolean;
  /**
   * The scope as conditions in SQL, with those that the ORM adds by itself, as for soft deletion. `qualifier` is the quoted
   * name or alias of the table. Core puts each in brackets.
   */
  conditions(table: T, scope: readonly unknown[], qualifier: string, bind: Bind): readonly string[];
  /** For errors: how to make the ORM read a column as a bigint. */
  readonly bigintAdvice?: string;
  /** One of the application's own terms of an order. */
  orderTerm?(own: unknown, bind: Bind): string;
  /** What to select for the query's columns. These come first in each raw row. */
  cells(qualifier: string): readonly SqlCell[];
  /** Sends a statement. */
  execute(statement: SqlStatement): PromiseLike<readonly Raw[]>;
  /** One value of a raw row, which is a list or an object. */
  cellOf(raw: Raw, index: number, name: string): unknown;
  /** One row for each raw row, in the same order. Several may be the same row of the table. */
  hydrate(raws: readonly Raw[]): readonly object[] | PromiseLike<readonly object[]>;
}
