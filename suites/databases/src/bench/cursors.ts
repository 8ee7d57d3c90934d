// The first and the last page of a million rows, by cursor, on the server that DATABASE_URL names: `pnpm bench:cursors`.
import assert from 'node:assert/strict';
import { endpoint, type Model, queryMany } from '@popcorn/core';
import { fromDrizzle } from '@popcorn/drizzle';
import { fromPrisma } from '@popcorn/prisma';
import { fromTypeOrm } from '@popcorn/typeorm';
import { PrismaPg } from '@prisma/adapter-pg';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { DataSource } from 'typeorm';
import type { Untyped } from '../driver.ts';
import { entitiesFor } from '../entities.ts';
import { generate } from '../generate.ts';
import { openPostgres } from '../postgres.ts';
import { createStatements } from '../schema.ts';
import { race } from './race.ts';

const ROWS = 1_000_000;
const PAGE = 20;
// Titles are never null, and all differ. Votes may be null, and each number is shared by ten thousand rows.
const SORTS = ['id', '-title', '-votes'];
const described = (source: unknown): Untyped => ({ Post: { source, pick: ['id', 'title', 'votes'] } });

const ORMS: Record<string, (url: string) => Promise<{ models: Untyped; close(): Promise<unknown> }>> = {
  async Drizzle(url) {
    const posts = pgTable('posts', { id: integer().primaryKey(), title: text().notNull(), votes: integer() });
    const db = drizzle(url, { schema: { posts } });
    return { models: fromDrizzle(db, described(posts)), close: () => db.$client.end() };
  },
  async Prisma(url) {
    const folder = await generate('bench-false', 'prisma/schema.prisma');
    const { PrismaClient } = await import(`${folder}/client/client.ts`);
    const { schema } = await import(`${folder}/popcorn.ts`);
    const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
    return { models: fromPrisma(prisma, described(schema.Post)), close: () => prisma.$disconnect() };
  },
  async TypeORM(url) {
    const entities = entitiesFor('postgres');
    const dataSource = await new DataSource({ type: 'postgres', url, entities }).initialize();
    return { models: fromTypeOrm(dataSource, described(entities.posts)), close: () => dataSource.destroy() };
  },
};

/** Median milliseconds for the first page and for the last. */
async function firstAndLast(Post: Model, sort: string): Promise<number[]> {
  const route = endpoint(Post, { envelope: false, list: { limit: PAGE, sortable: ['id', 'title', 'votes'] } });
  const page = async (paging: string): Promise<Untyped> =>
    route.renderValue(route.select({ query: `sort=${sort}${paging}` }), queryMany(Post) as Untyped);
  const { next } = await page(`&offset=${ROWS - 2 * PAGE}`);
  const last = await page(`&after=${next}`);
  assert.deepEqual([last.items.length, last.next], [PAGE, null]);
  // The race compares answers, and these two pages have only their size in common.
  const timed = (paging: string) => async () => Buffer.from(`${(await page(paging)).items.length}`);
  return [...(await race({ first: timed(''), last: timed(`&after=${next}`) })).values()];
}

if (!process.env.DATABASE_URL) throw new Error('Set DATABASE_URL. `.ci/postgres create` makes a throw-away server.');
const database = await openPostgres();
try {
  for (const statement of [
    ...createStatements('postgres'),
    "INSERT INTO authors VALUES (1, 'Author', 'author@example.com', '', NULL, false)",
    `INSERT INTO posts SELECT n, 1, 'Post ' || n, 'published', n % 97, false, n, n, NULL, now(), '{}', false FROM generate_series(1, ${ROWS}) n`,
    'CREATE INDEX ON posts (title DESC, id)',
    'CREATE INDEX ON posts (votes DESC, id)',
    'VACUUM ANALYZE',
  ]) {
    await database.query(statement);
  }
  console.log('| ORM | Sort | First page, ms | Last page, ms | Ratio |\n|---|---|--:|--:|--:|');
  for (const [name, open] of Object.entries(ORMS)) {
    const { models, close } = await open(database.url);
    try {
      for (const sort of SORTS) {
        const [first = 0, last = 0] = await firstAndLast(models.Post, sort);
        console.log(`| ${name} | ${sort} | ${first.toFixed(2)} | ${last.toFixed(2)} | ${(last / first).toFixed(2)} |`);
      }
    } finally {
      await close();
    }
  }
} finally {
  await database.close();
}
