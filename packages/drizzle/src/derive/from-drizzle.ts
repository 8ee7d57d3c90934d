import type { Loader } from '@popcorn/core';
import {
  type Checked,
  type Derived,
  type Description,
  deriveModels,
  type Link,
  type OrmOptions,
} from '@popcorn/core/orm';
import { is, isView, type SQL, Table, type View } from 'drizzle-orm';
import { createLoader } from '../load/create-loader.js';
import { type Database, schemaOf, sourceOf } from '../schema/source.js';
import { type DrizzleTable, tableOf } from './table.js';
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
    if (is(source, Table) || isView(source)) return tableOf(db, sourceOf(db, source));
    throw new TypeError(`${label}: "source" must be a Drizzle table or view.`);
  };
  const loader = (link: Link<DrizzleTable>) => loaderOf(db, link);
  return deriveModels({ name: 'fromDrizzle', table, loader }, description, options);
}

function loaderOf(db: Database, link: Link<DrizzleTable>): Loader {
  const { label, kind, relation, table, through, where, db: fromContext } = link;
  if (through?.table === table) {
    throw new TypeError(`${label}: "through" must lead from the join table to another, but both are ${table.name}.`);
  }
  const lookup = {
    db: fromContext ? (context: unknown) => fromContext(context) ?? db : db,
    many: kind === 'many',
    columns: (through?.relation ?? relation).pairing().references,
    through: through && relation.pairing(),
    where: [through?.where, where].filter((each) => each !== undefined),
    orderBy: [],
  };
  return createLoader(lookup, table.source.columns);
}
