import {
  type Checked,
  type Derived,
  type Description,
  deriveModels,
  type Link,
  type OrmOptions,
} from '@popcorn/core/orm';
import { is, isView, type SQL, Table, type View } from 'drizzle-orm';
import { createDriver } from '../load/driver.js';
import { type Database, schemaOf } from '../schema/database.js';
import { type DrizzleTable, tableOf } from '../schema/table.js';
import type { DrizzleTables } from './types.js';

/**
 * Derives models from tables and their `relations()`, with kinds, nullability, ids, keys and loaders. Each model names
 * what to `pick` or to `omit`, and a relation exists only if its target is described too.
 *
 * @example
 * export const { Order, Item } = fromDrizzle(db, {
 *   Order: { source: orders, omit: ['cardToken'], fields: { items: { limit: 20, sortable: ['qty'] } } },
 *   Item: { source: items, pick: ['qty', 'order'] },
 * });
 */
export function fromDrizzle<Schema, const D extends Description<Table | View, SQL>>(
  db: { readonly _: { readonly fullSchema: Schema } },
  // The condition keeps the compiler from expanding the checks for each model while it still infers `D`.
  description: D & NoInfer<D extends unknown ? Checked<D, DrizzleTables<Schema, D>> : never>,
  options?: OrmOptions<Database>,
): Derived<D, DrizzleTables<Schema, D>>;
export function fromDrizzle(given: object, description: object, options?: OrmOptions<Database>): unknown {
  const db = given as Database;
  schemaOf(db);
  const table = (source: unknown, label: string) => {
    if (is(source, Table) || isView(source)) return tableOf(db, source);
    throw new TypeError(`${label}: "source" must be a Drizzle table or view.`);
  };
  const fromContext = options?.db;
  const driver = createDriver(fromContext ? (context) => fromContext(context) ?? db : db, options?.prepare);
  return deriveModels({ name: 'fromDrizzle', table, driver, checkLink }, description, options);
}

/** A statement names each table once, so that the application's conditions can. */
function checkLink({ label, table, through }: Link<DrizzleTable>): void {
  if (through?.table !== table) return;
  throw new TypeError(`${label}: "through" must lead from the join table to another, but both are ${table.name}.`);
}
