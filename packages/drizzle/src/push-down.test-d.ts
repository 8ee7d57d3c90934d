import { field, model, type Selection } from '@popcorn/core';
import { relations } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { expectTypeOf, test } from 'vitest';
import { loadMany, loadOne, pushDown } from './index.js';

const orders = pgTable('orders', { id: integer().primaryKey(), notes: text() });
const items = pgTable('items', { orderId: integer().notNull(), qty: integer().notNull() });
const schema = { orders, items, ofOrders: relations(orders, ({ many }) => ({ items: many(items) })) };

declare const db: NodePgDatabase<typeof schema>;
declare const selection: Selection;

test('spreads into findMany and findFirst, and promises no column', async () => {
  const rows = await db.query.orders.findMany({ ...pushDown(db, orders, selection), orderBy: orders.id, limit: 5 });
  expectTypeOf<keyof (typeof rows)[number]>().toBeNever();
  await db.transaction((tx) => tx.query.orders.findFirst(pushDown(tx, orders, selection)));
});

test("what the handler adds is in the rows' type", async () => {
  const query = pushDown(db, orders, selection);
  const rows = await db.query.orders.findMany({ ...query, columns: { ...query.columns, id: true } });
  expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
});

test("another table's query is refused", () => {
  // @ts-expect-error: the columns are those of items
  db.query.orders.findMany({ ...pushDown(db, items, selection) });
});

test('loaders fit fields, from a database or from the context', () => {
  const Item = model('Item', { qty: field.number() });
  const load = loadMany((context: { db: typeof db }) => context.db, items.orderId, { orderBy: items.qty });
  expectTypeOf(load).parameter(1).toHaveProperty('context').toEqualTypeOf<{ db: typeof db }>();
  field.many(() => Item, { load });
  field.one(() => Item, { load: loadOne(db, items.orderId) });
});
