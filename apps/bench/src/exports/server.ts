// Exports orders with their customer's name, by Popcorn and by hand. Started by main.ts, with the schema's name.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { queryMany } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import { fromDrizzle } from '@popcorn/drizzle';
import { popcorn } from '@popcorn/express';
import { stringify } from 'csv-stringify/sync';
import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import express from 'express';
import pg from 'pg';
import { announce } from '../http/child.ts';

const customers = pgTable('customers', { id: integer().primaryKey(), name: text().notNull() });
const orders = pgTable('orders', {
  id: integer().primaryKey(),
  customerId: integer().notNull(),
  status: text().notNull(),
  total: numeric({ precision: 10, scale: 2 }).notNull(),
  placedAt: timestamp({ withTimezone: true, precision: 3 }).notNull(),
  notes: text(),
});
const ofOrders = relations(orders, ({ one }) => ({
  customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
}));

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: `-c search_path=${process.argv[2]}` });
const { Order } = fromDrizzle(drizzle(pool, { schema: { customers, orders, ofOrders } }), {
  Customer: { source: customers, omit: [] },
  Order: { source: orders, omit: [] },
});

const BATCH = 1000;
const COLUMNS = ['id', 'status', 'total', 'placedAt', 'notes', 'customer.name'];
const SELECT = `select o.id, status, total, "placedAt", notes, c.name from orders o left join customers c on c.id = "customerId"`;

const rowsOf = async (from: pg.Pool | pg.PoolClient, sql: string, values: number[] = []) =>
  (await from.query({ text: sql, values, rowMode: 'array' })).rows;

const loops = {
  /** Each batch starts after the last id, and holds no connection between batches. */
  async *keyset(limit: number) {
    for (let [after, left] = [0, limit]; left > 0; left -= BATCH) {
      const rows = await rowsOf(pool, `${SELECT} where o.id > $1 order by o.id limit $2`, [
        after,
        Math.min(left, BATCH),
      ]);
      if (rows.length === 0) return;
      after = rows.at(-1)?.[0];
      yield rows;
    }
  },
  /** PostgreSQL's own cursor, which holds a connection and a transaction until the end. */
  async *declared(limit: number) {
    const client = await pool.connect();
    try {
      await client.query(`begin; declare export cursor for ${SELECT} order by o.id limit ${limit}`);
      const fetch = () => rowsOf(client, `fetch ${BATCH} from export`);
      for (let rows = await fetch(); rows.length > 0; rows = await fetch()) yield rows;
    } finally {
      await client.query('rollback').finally(() => client.release());
    }
  },
};

async function* asCsv(batches: AsyncIterable<unknown[][]>) {
  const options = {
    record_delimiter: 'windows',
    escape_formulas: true,
    cast: { date: (date: Date) => date.toJSON() },
  } as const;
  yield stringify([COLUMNS], { ...options, bom: true });
  for await (const rows of batches) yield stringify(rows, options);
}

const app = express();
app.get('/ping', (_req, res) => void res.end());
app.get('/popcorn', popcorn(Order, { list: { formats: [csv(), ndjson()] } }), (_req, res) => {
  res.json(queryMany(Order));
});
for (const [name, loop] of Object.entries(loops)) {
  app.get(`/${name}`, (req, res) => pipeline(asCsv(loop(Number(req.query.limit))), res.type('csv')).catch(() => {}));
}

let mostHeap = 0;
setInterval(() => {
  mostHeap = Math.max(mostHeap, process.memoryUsage().heapUsed);
}, 20);

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
announce((server.address() as AddressInfo).port, () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const cpu = (userCPUTime + systemCPUTime) / 1e6;
  return { cpu, rss: maxRSS / 1024, heap: mostHeap / 2 ** 20, connections: pool.totalCount - pool.idleCount };
});
