import type { SelectionView } from '@popcorn/core';
import { is, Table } from 'drizzle-orm';
import { type Database, sourceOf } from '../schema/source.js';
import { planQuery } from './join.js';
import { wantedBy } from './wanted.js';

/** What `pushDown` gives. It spreads into `findMany` or `findFirst`. The client decides what it holds, so the rows' type promises nothing. */
export interface PushedDown<T extends Table> {
  columns: { [Property in keyof T['_']['columns']]?: true };
  with: Record<never, never>;
}

/**
 * The `columns` and `with` that fetch what a selection reads, with its ids, keys and `needs`, and no more. A relation
 * is joined only if that gives exactly what its loader would. Where loaders take their database from the context,
 * pass `{ context }`, so that it is known whether they use this one.
 *
 * @example
 * const rows = await db.query.orders.findMany({ ...pushDown(db, orders, selection), limit: 20 });
 */
export function pushDown<T extends Table>(
  db: Database,
  table: T,
  selection: SelectionView,
  options?: { readonly context: unknown },
): PushedDown<T> {
  if (!is(table, Table)) throw new TypeError('pushDown() takes a table: pushDown(db, orders, selection).');
  if (options !== undefined && !('context' in Object(options))) {
    throw new TypeError('pushDown() takes the context in an object: pushDown(db, orders, selection, { context }).');
  }
  return planQuery({ db, context: options }, sourceOf(db, table), wantedBy(selection));
}
