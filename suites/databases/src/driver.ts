import type { Model, SelectionView } from '@popcorn/core';
import type { TableName } from './schema.ts';

// biome-ignore lint/suspicious/noExplicitAny: each ORM has its own types, and a response has none
export type Untyped = any;

/** An empty database of a test's own. */
export interface Database {
  readonly dialect: 'postgres' | 'mariadb';
  readonly url: string;
  /** The most connections that an ORM's pool may open. */
  readonly connections: number;
  /** Runs one statement without any ORM. */
  query(sql: string): Promise<Record<string, unknown>[]>;
  /** Drops it. */
  close(): Promise<void>;
}

/** An ORM that knows the tables, properties and relations of schema.ts, connected to a database that holds them. */
export interface Session {
  /** Each table's `source`. */
  readonly sources: Record<TableName, unknown>;
  /** `fromDrizzle` or its kin, with the connection filled in. */
  derive(description: Untyped, options?: { db(context: Untyped): Untyped }): Record<string, Model>;
  /** The ORM's condition for `hidden = value`. */
  whereHidden(table: TableName, value: boolean): unknown;
  /** A handler's query, with `pushDown`: the first rows by primary key. */
  find(table: TableName, selection: SelectionView, limit: number, transaction?: Untyped): Promise<object[]>;
  /** Runs `work` in a transaction that begins with the statement `first`, and commits it. */
  transaction(first: string, work: (transaction: unknown) => Promise<void>): Promise<void>;
  close(): Promise<void>;
}

export interface Driver {
  /** Default: PGlite, or the PostgreSQL server that DATABASE_URL names. */
  database?(): Promise<Database>;
  /** `log` gets the text of every statement that the ORM sends. */
  open(database: Database, log: (sql: string) => void): Promise<Session> | Session;
  /** What the ORM cannot do, each with the reason. */
  readonly lacks?: {
    /** Decimals keep their value but not their scale. */
    readonly trailingZeros?: string;
    /** A relation without a loader cannot be fetched with its rows. */
    readonly joins?: string;
    /** Per-parent limits are applied after the rows are fetched. */
    readonly limitsInSql?: string;
    /** The handler's own query may read every column. */
    readonly narrowRoots?: string;
  };
}
