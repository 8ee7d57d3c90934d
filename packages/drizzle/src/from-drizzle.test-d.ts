import { field, type Projected } from '@popcorn/core';
import { eq, relations } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import type { MySql2Database } from 'drizzle-orm/mysql2';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import type { SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';
import { expectTypeOf, test } from 'vitest';
import { fromDrizzle } from './index.js';

const status = pg.pgEnum('status', ['open', 'paid']);
const bytea = pg.customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });
const customers = pg.pgTable('customer_table', { id: pg.serial().primaryKey(), name: pg.text(), tenant: pg.integer() });
const orders = pg.pgTable('orders', {
  id: pg.bigint({ mode: 'bigint' }).primaryKey(),
  customerId: pg.integer().notNull(),
  referrerId: pg.integer(),
  status: status().notNull(),
  history: status().array(),
  total: pg.numeric().notNull(),
  placedAt: pg.timestamp().notNull(),
  gift: pg.boolean().notNull(),
  grid: pg.integer().array().array().notNull(),
  embedding: pg.vector({ dimensions: 3 }).notNull(),
  address: pg.jsonb().$type<{ city: string }>().notNull(),
  extra: pg.jsonb(),
  scan: bytea().notNull(),
  cardToken: pg.text(),
});
const tags = pg.pgTable('tags', { id: pg.uuid().primaryKey(), label: pg.varchar().notNull() });
const links = pg.pgTable('links', { orderId: pg.integer().notNull(), tagId: pg.uuid().notNull() });
const totals = pg.pgView('totals', { sum: pg.numeric() }).existing();
const schema = {
  customers,
  orders,
  tags,
  links,
  ofCustomers: relations(customers, ({ many }) => ({ orders: many(orders) })),
  ofOrders: relations(orders, ({ one, many }) => ({
    customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
    referrer: one(customers, { fields: [orders.referrerId], references: [customers.id] }),
    links: many(links),
  })),
  ofLinks: relations(links, ({ one }) => ({ tag: one(tags, { fields: [links.tagId], references: [tags.id] }) })),
};
declare const db: NodePgDatabase<typeof schema>;

const { Order, Customer, Total } = fromDrizzle(db, {
  Order: {
    source: orders,
    omit: ['cardToken'],
    through: { tags: 'links.tag' },
    add: { tagCount: field.count('tags') },
  },
  Customer: {
    source: customers,
    pick: ['id', 'name', 'orders'],
    fields: { orders: { limit: 5, sortable: ['total'] } },
  },
  Tag: { source: tags, omit: [] },
  Total: { source: totals, omit: [] },
});

test('columns have their kinds, members and nullability', () => {
  expectTypeOf<Projected<typeof Order, ''>>().toEqualTypeOf<{
    id: string;
    customerId: number;
    referrerId: number | null;
    status: 'open' | 'paid';
    history: ('open' | 'paid')[] | null;
    total: string;
    placedAt: string;
    gift: boolean;
    grid: number[][];
    embedding: number[];
    address: { city: string };
    extra: unknown;
    scan: string;
  }>();
  expectTypeOf<Projected<typeof Total, ''>>().toEqualTypeOf<{ sum: string | null }>();
  expectTypeOf(Order.options.id).toEqualTypeOf<'id'>();
});

test('relations lead to the described models', () => {
  expectTypeOf<Projected<typeof Order, '[customer[name],referrer[id],tags[label],tagCount]'>>().toEqualTypeOf<{
    customer: { name: string | null };
    referrer: { id: number } | null;
    tags: { label: string }[];
    tagCount: number;
  }>();
  expectTypeOf<keyof typeof Customer.fields>().toEqualTypeOf<'id' | 'name' | 'orders'>();
  expectTypeOf(Order.fields).not.toHaveProperty('links');
  expectTypeOf(Order.fields).not.toHaveProperty('cardToken');
});

test('a "where" makes a required relation nullable', () => {
  const scoped = fromDrizzle(
    db,
    {
      Order: { source: orders, pick: ['customer'] },
      Customer: { source: customers, pick: ['id'], where: (context) => eq(customers.tenant, context.tenant) },
    },
    { db: (context) => context.transaction },
  );
  expectTypeOf<Projected<typeof scoped.Order, '[customer]'>>().toEqualTypeOf<{ customer: { id: number } | null }>();
});

test('a wrong name does not compile', () => {
  // @ts-expect-error: misspelt
  fromDrizzle(db, { Order: { source: orders, omit: ['cardTokn'] } });
  // @ts-expect-error: customers are not described
  fromDrizzle(db, { Order: { source: orders, pick: ['customer'] } });
  // @ts-expect-error: neither pick nor omit
  fromDrizzle(db, { Order: { source: orders } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { Order: { source: orders, omit: [], fields: { totl: { include: 'default' } } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { Order: { source: orders, omit: [], through: { t: 'links.tg' } }, Tag: { source: tags, omit: [] } });
});

test('SQLite and MySQL tables are typed too', () => {
  const notes = lite.sqliteTable('notes', {
    at: lite.integer({ mode: 'timestamp' }).notNull(),
    mood: lite.text({ enum: ['sad', 'glad'] }),
    file: lite.blob({ mode: 'buffer' }).notNull(),
  });
  const { Note } = fromDrizzle({} as SqliteRemoteDatabase<{ notes: typeof notes }>, {
    Note: { source: notes, omit: [] },
  });
  expectTypeOf<Projected<typeof Note, ''>>().toEqualTypeOf<{ at: string; mood: 'sad' | 'glad' | null; file: string }>();
  expectTypeOf(Note.fields.file.kind).toEqualTypeOf<'bytes'>();

  const rates = my.mysqlTable('rates', {
    id: my.serial(),
    size: my.mysqlEnum(['s', 'm']).notNull(),
    rate: my.decimal(),
  });
  const { Rate } = fromDrizzle({} as MySql2Database<{ rates: typeof rates }>, { Rate: { source: rates, omit: [] } });
  expectTypeOf<Projected<typeof Rate, ''>>().toEqualTypeOf<{ id: number; size: 's' | 'm'; rate: string | null }>();
});
