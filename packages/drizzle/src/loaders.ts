import type { Loader, LoadInfo } from '@popcorn/core';
import { and, Column, inArray, is, type SQL, sql } from 'drizzle-orm';
import { JOINABLE, type Joinable } from './joinable.js';
import { planQuery, stableOrder } from './plan.js';
import { configOf, type Database, propertyOf } from './tables.js';
import { wantedBy } from './wanted.js';

type Row = Record<string, unknown>;
type Source<Context> = Database | ((context: Context) => Database);
type Finders = Record<string, { findMany(config: object): PromiseLike<Row[]> }>;

export interface LoaderOptions<Context = unknown> {
  /** Only the rows that match. A relation with a `where` is never joined by `pushDown`, so it always holds. */
  readonly where?: SQL | ((context: Context) => SQL | undefined);
  /** The order of a list, or which row `loadOne` takes. Ties go by primary key. */
  readonly orderBy?: Column | SQL | readonly (Column | SQL)[];
}

// Well under what PostgreSQL, MySQL (65,535 each) and SQLite (32,766) bind in one statement.
const BATCH_SIZE = 10_000;

/**
 * A loader for `field.one`: the row whose `column` equals the key. It selects only what the request reads.
 * `db` may be a function of the context, for a transaction or a tenant's database.
 *
 * @example
 * customer: field.one(() => Customer, { key: 'customerId', load: loadOne(db, customers.id) })
 */
export function loadOne<Context>(
  db: Source<Context>,
  column: Column,
  options?: LoaderOptions<Context>,
): Loader<unknown, Row | undefined, Context> {
  return createLoader('loadOne', db, column, options, (rows) => rows[0]);
}

/**
 * A loader for `field.many`: the rows whose `column` equals the key, by primary key unless `orderBy` says otherwise.
 *
 * @example
 * items: field.many(() => Item, { load: loadMany(db, items.orderId) })
 */
export function loadMany<Context>(
  db: Source<Context>,
  column: Column,
  options?: LoaderOptions<Context>,
): Loader<unknown, Row[], Context> {
  return createLoader('loadMany', db, column, options, (rows) => rows);
}

function createLoader<Context, Value>(
  name: 'loadOne' | 'loadMany',
  source: Source<Context>,
  column: Column,
  { where, orderBy: given = [], ...unknown }: LoaderOptions<Context> = {},
  take: (rows: Row[]) => Value,
): Loader<unknown, Value, Context> {
  if (!is(column, Column)) throw new TypeError(`${name}() takes a table's column: ${name}(db, customers.id).`);
  const [stray] = Object.keys(unknown);
  if (stray) throw new TypeError(`${name}(): "${stray}" is not an option. The options are "where" and "orderBy".`);
  if (typeof source !== 'function') configOf(source, column.table);
  const orderBy = [given].flat();

  const load = async (keys: unknown[], { context, selection }: LoadInfo<Context>) => {
    const db = typeof source === 'function' ? source(context) : source;
    const table = configOf(db, column.table);
    const key = propertyOf(table, column);
    const wanted = { ...wantedBy(selection), needs: [key] };
    const rows = await ((db.query as Finders)[table.tsName] as Finders[string]).findMany({
      ...planQuery(db, table, wanted),
      where: and(inArray(column, keys), parenthesised(typeof where === 'function' ? where(context) : where)),
      orderBy: stableOrder(table, wanted, orderBy),
    });

    const groups = new Map(keys.map((each): [string, Row[]] => [tokenOf(each), []]));
    for (const row of rows) groups.get(tokenOf(row[key]))?.push(row);
    return new Map(keys.map((each) => [each, take(groups.get(tokenOf(each)) ?? [])]));
  };

  const many = name === 'loadMany';
  const joinable: Joinable | undefined = where || (!many && orderBy.length > 0) ? undefined : { column, many, orderBy };
  return Object.assign(load, { batchSize: BATCH_SIZE, [JOINABLE]: joinable });
}

/** `and()` does not bracket its operands, so a raw `a or b` would escape the match on the keys. */
function parenthesised(condition: SQL | undefined): SQL | undefined {
  return condition && sql`(${condition})`;
}

/** Keys match as the database compares them: an integer column may well refer to a bigint one. */
function tokenOf(key: unknown): string {
  if (key instanceof Uint8Array) return key.join();
  return typeof key === 'object' ? JSON.stringify(key) : String(key);
}
