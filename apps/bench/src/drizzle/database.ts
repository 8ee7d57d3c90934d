import { randomUUID } from 'node:crypto';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { index, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import pg from 'pg';

const id = () => integer().primaryKey();

export const customers = pgTable('customers', { id: id(), name: text().notNull(), notes: text() });
export const orders = pgTable('orders', {
  id: id(),
  customerId: integer().notNull(),
  status: text().notNull(),
  placedAt: timestamp({ withTimezone: true }).notNull(),
  notes: text(),
});
export const items = pgTable('items', {
  id: id(),
  orderId: integer().notNull(),
  sku: text().notNull(),
  qty: integer().notNull(),
  notes: text(),
});
export const posts = pgTable('posts', { id: id() });
export const comments = pgTable(
  'comments',
  { id: id(), postId: integer().notNull(), votes: integer().notNull(), text: text().notNull() },
  (self) => [index().on(self.postId, self.votes.desc(), self.id)],
);

const schema = {
  customers,
  orders,
  items,
  posts,
  comments,
  ofCustomers: relations(customers, ({ many }) => ({ orders: many(orders) })),
  ofOrders: relations(orders, ({ one, many }) => ({
    customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
    items: many(items),
  })),
  ofItems: relations(items, ({ one }) => ({
    order: one(orders, { fields: [items.orderId], references: [orders.id] }),
  })),
  ofPosts: relations(posts, ({ many }) => ({ comments: many(comments) })),
  ofComments: relations(comments, ({ one }) => ({
    post: one(posts, { fields: [comments.postId], references: [posts.id] }),
  })),
};

const ROWS = `
  create table customers as select n id, 'Customer ' || n as name, repeat('x', 200) notes from generate_series(1, 2000) n;
  create table orders as
    select n id, (n - 1) / 10 + 1 "customerId", 'paid' status, timestamptz '2025-01-01Z' + n * interval '1 hour' "placedAt",
      repeat('x', 200) notes
    from generate_series(1, 20000) n;
  create table items as
    select n id, (n - 1) / 5 + 1 "orderId", 'SKU-' || n % 500 sku, n % 7 qty, repeat('x', 200) notes
    from generate_series(1, 100000) n;
  create table posts as select n id from generate_series(1, 100) n;
  create table comments as
    select n id, n % 100 + 1 "postId", n * 31 % 997 votes, 'Comment ' || n as text from generate_series(1, 1000000) n;
  ${['customers', 'orders', 'items', 'posts', 'comments'].map((name) => `alter table ${name} add primary key (id);`).join('')}
  create index on orders ("customerId");
  create index on items ("orderId");
  create index on comments ("postId", votes desc, id);
  analyze customers, orders, items, posts, comments;
`;

/** Fills a schema of its own on the server that DATABASE_URL names. `close` drops it. */
export async function openDatabase() {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error('Set DATABASE_URL to a PostgreSQL server. `.ci/postgres create` starts one.');
  const name = `popcorn_bench_${randomUUID().slice(0, 8)}`;
  const pool = new pg.Pool({ connectionString, options: `-c search_path=${name}` });
  await pool.query(`create schema ${name}; ${ROWS}`);
  const close = () => pool.query(`drop schema ${name} cascade`).finally(() => pool.end());
  return { db: drizzle(pool, { schema }), pool, close };
}

export type Database = Awaited<ReturnType<typeof openDatabase>>;
