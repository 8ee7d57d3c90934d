import type { SelectionView } from '@popcorn/core';
import { type FetchPlan, planFetch, readerOf } from '@popcorn/core/orm';
import { is, Table } from 'drizzle-orm';
import type { DrizzleDriver } from '../load/driver.js';
import { type Database, isTransaction } from '../schema/database.js';
import { type DrizzleTable, tableOf } from '../schema/table.js';
import { planQuery, type Query } from './join.js';
import { isOpenedOn } from './joinable.js';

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
  const plan = planFetch(tableOf(db, table), selection);
  const query = planQuery({ db, context: options }, plan);
  if (isTransaction(db)) warnOfLoadersOutside(db, plan, query);
  return query;
}

const warned = new WeakSet<object>();

/** What is not joined is loaded after the handler, where row-level security and the transaction's own changes do not hold. */
function warnOfLoadersOutside(transaction: Database, plan: FetchPlan<DrizzleTable>, query: Query): void {
  for (const related of plan.relations) {
    const joined = query.with[related.name];
    if (joined) warnOfLoadersOutside(transaction, related.plan, joined);
  }
  for (const { label, field, options, source } of plan.loaded) {
    const db = (readerOf(options.load)?.driver as DrizzleDriver | undefined)?.source;
    if (query.with[source] || warned.has(field) || typeof db !== 'object' || !isOpenedOn(transaction, db)) continue;
    warned.add(field);
    console.warn(
      `Popcorn: ${label} cannot be joined, so it is loaded outside the handler's transaction. To read it inside one, use the route's "around" option.`,
    );
  }
}
