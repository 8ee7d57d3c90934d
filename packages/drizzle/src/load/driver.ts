import { type Driver, sqlDriver } from '@popcorn/core/orm';
import { isSQLWrapper } from 'drizzle-orm';
import { orderOnRow } from '../plan/joinable.js';
import { type Database, isTransaction, kindOf, schemaOf } from '../schema/database.js';
import { type DrizzleTable, tableHolding } from '../schema/table.js';
import { mappingFor } from './mapping.js';

/** A database, or a function from the context to one. */
export type Source = Database | ((context: never) => Database);

export interface DrizzleDriver extends Driver<DrizzleTable, Database> {
  readonly source: Source;
  connect(context: unknown): Database;
}

export function createDriver(source: Source, prepare = false): DrizzleDriver {
  return {
    ...sqlDriver<DrizzleTable, Database>({
      databaseOf: (table) => table.database,
      mappingFor: (query, db) => mappingFor(query, db, prepare),
    }),
    source,
    connect(context) {
      const db = typeof source === 'function' ? source(context as never) : source;
      schemaOf(db);
      return db;
    },
    // On the other drivers, a transaction that has ended goes on using its connection.
    transactionOf: (db) =>
      isTransaction(db) ? (/^(Pglite|LibSQL)/.test(kindOf(db)) ? 'guarded' : 'unguarded') : undefined,
    tableOn: (db, table) => (table.knownBy ? tableHolding(db, table.knownBy) : table),
    refusesAsyncWhere: true,
    checkWhere,
    checkUnloaded: (table, related, db) => void orderOnRow({ db, context: undefined, isOwn: true }, table, related),
  };
}

/** `isAdmin && eq(…)` gives `false` for everyone else, which must not pass for "no condition". */
export function checkWhere(given: unknown, { name }: DrizzleTable): unknown {
  if (given === undefined || isSQLWrapper(given)) return given;
  throw new TypeError(
    `The "where" for "${name}" must give a condition, such as eq(…), or undefined. It cannot be async.`,
  );
}
