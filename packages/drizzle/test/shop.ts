import { randomUUID } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { relations } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import { bigint, integer, jsonb, numeric, pgSchema, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import pg from 'pg';

// A schema that nobody else has, since DATABASE_URL may point at a database that matters.
const NAME = `popcorn_test_${randomUUID().slice(0, 8)}`;
const { table } = pgSchema(NAME);

export const merchants = table('merchants', {
  id: integer().primaryKey(),
  name: text('merchant_name'),
  iban: text(),
});
export const products = table('products', {
  id: integer().primaryKey(),
  merchantId: integer('merchant_id'),
  name: text('product_name'),
  price: numeric(),
  tiers: numeric().array(),
  barcode: bigint({ mode: 'bigint' }),
  listedAt: timestamp('listed_at', { withTimezone: true }),
  checkedAt: timestamp('checked_at', { mode: 'string' }),
});
export const customers = table('customers', {
  id: integer().primaryKey(),
  name: text('customer_name'),
  email: text(),
});
export const orders = table('orders', {
  id: integer().primaryKey(),
  customerId: integer('customer_id'),
  status: text(),
  notes: text(),
  address: jsonb(),
  cardToken: text('card_token'),
});
export const items = table(
  'items',
  {
    orderId: integer('order_id'),
    line: integer(),
    productId: integer('product_id'),
    qty: integer(),
    cents: integer(),
    giftNote: text('gift_note'),
  },
  (self) => [primaryKey({ columns: [self.orderId, self.line] })],
);
export const steps = table('steps', { id: bigint({ mode: 'bigint' }).primaryKey(), label: text() });
export const nodes = table('nodes', { id: integer().primaryKey(), parentId: integer('parent_id') });
export const WIDE = Array.from({ length: 120 }, (_, index) => `c${index}`);
export const sheets = table('sheets', {
  id: integer().primaryKey(),
  ...Object.fromEntries(WIDE.map((name) => [name, integer()])),
});

export const schema = {
  merchants,
  products,
  customers,
  orders,
  items,
  steps,
  nodes,
  sheets,
  ofMerchants: relations(merchants, ({ many }) => ({ products: many(products) })),
  ofProducts: relations(products, ({ one }) => ({
    merchant: one(merchants, { fields: [products.merchantId], references: [merchants.id] }),
  })),
  ofCustomers: relations(customers, ({ many }) => ({ orders: many(orders) })),
  ofOrders: relations(orders, ({ one, many }) => ({
    customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
    sheet: one(sheets, { fields: [orders.id], references: [sheets.id] }),
    items: many(items),
  })),
  ofItems: relations(items, ({ one }) => ({
    order: one(orders, { fields: [items.orderId], references: [orders.id] }),
    product: one(products, { fields: [items.productId], references: [products.id] }),
  })),
  ofNodes: relations(nodes, ({ one }) => ({
    parentCategory: one(nodes, { fields: [nodes.parentId], references: [nodes.id] }),
  })),
};

// Items go in backwards, so that a query without an order shows. Order 500 has no customer and no items.
const SET_UP = `
  create schema ${NAME};
  set local search_path to ${NAME};
  create table merchants as select n id, 'Merchant ' || n merchant_name, 'SECRET' iban from generate_series(1, 3) n;
  create table products as
    select n id, n % 3 + 1 merchant_id, 'Product ' || n product_name, 10.50 price, array[1.10, 2.00] tiers,
      9007199254740992 + n barcode, timestamptz '2024-05-06 07:08:09.123Z' listed_at,
      timestamp '2024-05-06 07:08:09' checked_at
    from generate_series(1, 9) n;
  create table customers as
    select n id, 'Customer ' || n customer_name, n || '@example.com' email from generate_series(1, 50) n;
  create table orders as
    select n id, case when n < 500 then n % 50 + 1 end customer_id, 'paid' status, 'Note ' || n notes,
      '{"city":"Leeds","doorCode":"SECRET"}'::jsonb address, 'SECRET' card_token
    from generate_series(1, 500) n;
  create table items as
    select n order_id, line, (n + line) % 9 + 1 product_id, line qty, 100 cents, 'Enjoy' gift_note
    from generate_series(1, 499) n, generate_series(3, 1, -1) line;
  create index on items (order_id, gift_note);
  create table steps as select n::bigint id, 'Step ' || n label from generate_series(1, 70000) n;
  create table nodes as select n id, n + 1 parent_id from generate_series(1, 20) n;
  create table sheets as select 1 id, ${WIDE.map((name, index) => `${index} ${name}`).join()};
`;

/** Opens the shop. `sent` collects the text of each statement as the driver gets it. */
export async function openShop(url) {
  const client = url ? new pg.Pool({ connectionString: url }) : new PGlite();
  const run = (text) => (url ? client.query(text) : client.exec(text));
  await run(SET_UP);

  const sent = [];
  const query = client.query.bind(client);
  client.query = (statement, ...rest) => {
    sent.push(statement.text ?? statement);
    return query(statement, ...rest);
  };
  const close = async () => {
    await run(`drop schema ${NAME} cascade`);
    await (url ? client.end() : client.close());
  };
  return { db: (url ? onServer : onPglite)(client, { schema }), sent, close };
}
