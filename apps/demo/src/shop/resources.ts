import type { Model, SelectionView } from '@popcorn/core';
import { pushDown } from '@popcorn/drizzle';
import { eq, type SQL } from 'drizzle-orm';
import { schema } from '../database/tables.js';
import { type Context, shopModels } from './models.js';

export type ResourceName = 'orders' | 'products' | 'customers' | 'merchants' | 'locations';

/** What the API lists, by the name of its path, which is also that of its table. */
export type Resources = Readonly<Record<ResourceName, Model>>;

export function shopResources(options: Parameters<typeof shopModels>[0]): Resources {
  const { Order, Product, Customer, Merchant, Location } = shopModels(options);
  return { orders: Order, products: Product, customers: Customer, merchants: Merchant, locations: Location };
}

export const entriesOf = (resources: Resources) => Object.entries(resources) as [ResourceName, Model][];

interface Range {
  readonly where?: SQL;
  readonly limit: number;
  readonly offset?: number;
}

/** Rows in the order of their ids, holding only what the selection reads. */
export function findRows(
  context: Context,
  name: ResourceName,
  selection: SelectionView,
  range: Range,
): Promise<object[]> {
  const { db } = context;
  const table = schema[name];
  // TypeScript cannot call a union of the five tables' generic methods.
  const query = db.query[name] as { findMany(config: object): Promise<object[]> };
  return query.findMany({ ...pushDown(db, table, selection, { context }), orderBy: table.id, ...range });
}

export async function findRow(context: Context, name: ResourceName, selection: SelectionView, id: number) {
  const [row] = await findRows(context, name, selection, { where: eq(schema[name].id, id), limit: 1 });
  return row;
}
