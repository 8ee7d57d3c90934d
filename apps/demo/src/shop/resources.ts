import type { Model, SelectionView } from '@popcorn/core';
import { pushDown } from '@popcorn/drizzle';
import { eq } from 'drizzle-orm';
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

/** One row, holding only what the selection reads. */
export function findRow(context: Context, name: ResourceName, selection: SelectionView, id: number) {
  const { db } = context;
  const table = schema[name];
  // TypeScript cannot call a union of the five tables' generic methods.
  const query = db.query[name] as { findFirst(config: object): Promise<object | undefined> };
  return query.findFirst({
    ...pushDown(db, table, selection, { context }),
    where: eq(table.id, id),
    orderBy: table.id,
  });
}
