import type { Loader, Model, SelectionView } from '@popcorn/core';
import type { Untyped } from '../../driver.ts';
import type { Dialect, TypeName } from '../schema/column-types.ts';
import type { Caller, Feature, Relation, Schema, Table } from '../schema/schema.ts';
import type { SqlDatabase } from '../sql.ts';

/** Turns neutral schemas into one ORM's tables, models or entities. Another setting of an ORM is another `Orm`. */
export interface Orm {
  readonly name: string;
  readonly dialects: readonly Dialect[];
  readonly features: readonly Feature[];
  /** The types that it can declare. Those that the database lacks are left out later. */
  types(dialect: Dialect): TypeName[];
  /** It gets all schemas at once, since Prisma takes seconds to generate a client. `log` gets each statement. */
  connect(database: SqlDatabase, schemas: readonly Schema[], log: Log): Promise<Connection>;
}

type Log = (sql: string, values?: readonly unknown[]) => void;

export interface Statement {
  readonly sql: string;
  readonly values: readonly unknown[];
}

export interface Connection {
  open(schema: Schema): Promise<Session> | Session;
  close(): Promise<void> | void;
}

/** An ORM that knows one schema. */
export interface Session {
  source(table: Table): unknown;
  /** `fromDrizzle` or its kin, with the connection filled in. */
  derive(description: Untyped, options?: object): Record<string, Model>;
  /** The ORM's condition for the rows that have this value. */
  whereEqual(table: Table, column: string, value: number): unknown;
  /** A handler's query for the first rows by primary key. With a selection, it uses `pushDown`. */
  find(table: Table, limit: number, pushed?: { selection: SelectionView; caller: Caller }): Promise<Untyped[]>;
  /** The loader of a relation that is `handWritten`. */
  loader?(relation: Relation): Loader;
  /** Runs a statement on the ORM's own copy of the database, if it has one. */
  changeCopy?(sql: string): Promise<unknown>;
  close?(): Promise<void>;
}
