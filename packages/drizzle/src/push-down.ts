import type { SelectionView } from '@popcorn/core';
import { is, Table } from 'drizzle-orm';
import { planQuery } from './plan.js';
import { configOf, type Database } from './tables.js';
import { wantedBy } from './wanted.js';

/** Spreads into `findMany` or `findFirst`. The client decides what it holds, so the rows' type promises nothing. */
export interface PushedDown<T extends Table> {
  columns: { [Property in keyof T['_']['columns']]?: true };
  with: Record<never, never>;
}

/**
 * The `columns` and `with` that fetch what a selection reads, with its ids, keys and `needs`, and no more.
 * A relation that is better not joined is left to its loader.
 *
 * @example
 * const rows = await db.query.orders.findMany({ ...pushDown(db, orders, selection), limit: 20 });
 */
export function pushDown<T extends Table>(db: Database, table: T, selection: SelectionView): PushedDown<T> {
  if (!is(table, Table)) throw new TypeError('pushDown() takes a table: pushDown(db, orders, selection).');
  return planQuery(db, configOf(db, table), wantedBy(selection));
}
