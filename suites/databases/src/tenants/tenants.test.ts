// Row-level security through `around`: many requests of two tenants share two connections, and half of them go wrong.
import { once } from 'node:events';
import { inspect } from 'node:util';
import { fromDrizzle, pushDown as pushDownDrizzle } from '@popcorn/drizzle';
import { fromPrisma, pushDown as pushDownPrisma } from '@popcorn/prisma';
import { fromTypeOrm, pushDown as pushDownTypeOrm } from '@popcorn/typeorm';
import { PrismaPg } from '@prisma/adapter-pg';
import { relations, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { generate } from '../generate.ts';
import { createApp } from './app.ts';
import { openTenantDatabase } from './database.ts';
import { answerFor } from './rows.ts';
import { FAILURES, HANG_UPS, planVisits, sendAll } from './visit.ts';
import { watchConnections } from './watch.ts';

const REQUESTS = 2000;
const CLIENTS = 16;
const CONNECTIONS = 2;
const SETTINGS = "SELECT set_config('app.tenant', $1, true), set_config('app.trouble', $2, true)";

function openDrizzle(config) {
  const common = () => ({ id: integer().primaryKey(), tenant: text().notNull() });
  const authors = pgTable('authors', common());
  const posts = pgTable('posts', { ...common(), authorId: integer().notNull() });
  const comments = pgTable('comments', { ...common(), postId: integer().notNull() });
  const schema = {
    authors,
    posts,
    comments,
    ofAuthors: relations(authors, ({ many }) => ({ posts: many(posts) })),
    ofPosts: relations(posts, ({ one, many }) => ({
      author: one(authors, { fields: [posts.authorId], references: [authors.id] }),
      comments: many(comments),
    })),
    ofComments: relations(comments, ({ one }) => ({
      post: one(posts, { fields: [comments.postId], references: [posts.id] }),
    })),
  };
  const pool = new pg.Pool(config);
  const db = drizzle(pool, { schema });
  return {
    pool,
    sources: { Author: authors, Post: posts, Comment: comments },
    derive: (description, options) => fromDrizzle(db, description, options),
    transaction: (tenant, trouble, work) =>
      db.transaction(async (tx) => {
        await tx.execute(
          sql`SELECT set_config('app.tenant', ${tenant}, true), set_config('app.trouble', ${trouble}, true)`,
        );
        return work(tx);
      }),
    findPosts: (tx, selection) =>
      tx.query.posts.findMany({ ...(selection && pushDownDrizzle(tx, posts, selection)), orderBy: posts.id }),
    close: () => pool.end(),
  };
}

async function openPrisma(config) {
  const folder = await generate('tenants', 'src/tenants/schema.prisma');
  const { PrismaClient } = await import(`${folder}/client/client.ts`);
  const { schema } = await import(`${folder}/popcorn.ts`);
  const pool = new pg.Pool(config);
  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool),
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
  return {
    pool,
    sources: schema,
    derive: (description, options) => fromPrisma(prisma, description, options),
    transaction: (tenant, trouble, work) =>
      prisma.$transaction(async (tx) => {
        await tx.$executeRawUnsafe(SETTINGS, tenant, trouble);
        return work(tx);
      }),
    findPosts: (tx, selection) =>
      tx.post.findMany({ ...(selection && pushDownPrisma(tx, schema.Post, selection)), orderBy: { id: 'asc' } }),
    close: () => prisma.$disconnect().then(() => pool.end()),
  };
}

async function openTypeOrm({ connectionString: url, ...extra }) {
  const entity = (name, columns, relations) =>
    new EntitySchema({
      name,
      tableName: `${name.toLowerCase()}s`,
      columns: { id: { type: 'int', primary: true }, tenant: { type: 'text' }, ...columns },
      relations,
    });
  const one = (target, inverseSide) => ({ type: 'many-to-one', target, inverseSide });
  const many = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide });
  const sources = {
    Author: entity('Author', {}, { posts: many('Post', 'author') }),
    Post: entity(
      'Post',
      { authorId: { type: 'int' } },
      { author: one('Author', 'posts'), comments: many('Comment', 'post') },
    ),
    Comment: entity('Comment', { postId: { type: 'int' } }, { post: one('Post', 'comments') }),
  };
  const dataSource = await new DataSource({ type: 'postgres', url, extra, entities: sources }).initialize();
  return {
    pool: dataSource.driver.master,
    sources,
    derive: (description, options) => fromTypeOrm(dataSource, description, options),
    transaction: (tenant, trouble, work) =>
      dataSource.transaction(async (manager) => {
        await manager.query(SETTINGS, [tenant, trouble]);
        return work(manager);
      }),
    findPosts(manager, selection) {
      const posts = manager.getRepository(sources.Post);
      return posts.find({ ...(selection && pushDownTypeOrm(posts, selection)), order: { id: 'ASC' } });
    },
    close: () => dataSource.destroy(),
  };
}

const { DATABASE_URL } = process.env;
if (!DATABASE_URL) process.stderr.write('Skipped the tests of row-level security: DATABASE_URL is not set.\n');

describe.skipIf(!DATABASE_URL).for([
  ['Drizzle', openDrizzle],
  ['Prisma', openPrisma],
  ['TypeORM', openTypeOrm],
])('row-level security with %s', ([, open]) => {
  const visits = planVisits(REQUESTS);
  const withFate = (fate) => visits.filter((visit) => visit.fate === fate);
  const watch = watchConnections();
  let database: Awaited<ReturnType<typeof openTenantDatabase>>;
  let orm: Awaited<ReturnType<typeof open>>;

  beforeAll(async () => {
    database = await openTenantDatabase();
    return database.close;
  });

  beforeAll(async () => {
    // Idle connections stay, so that those that served are those that are examined.
    orm = await open({ connectionString: database.url, max: CONNECTIONS, idleTimeoutMillis: 0, Client: watch.Client });
    return orm.close;
  });

  beforeAll(async () => {
    const { app, work } = createApp(orm, visits, watch.sender);
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      await sendAll(visits, server.address().port, CLIENTS);
      await Promise.all(visits.map(({ closed }) => closed));
      await vi.waitFor(() => expect(work.open, 'transactions that have not ended').toBe(0), { timeout: 30_000 });
    } finally {
      server.close();
    }
  }, 600_000);

  test("each answer has all of its tenant's rows, and no other", () => {
    expect(withFate('answer').length).toBeGreaterThan(REQUESTS / 3);
    for (const { tenant, limit, response, error } of withFate('answer')) {
      expect(response.status, inspect(error)).toBe(200);
      expect(JSON.parse(response.body)).toEqual(answerFor(tenant, limit));
    }
  });

  test.for(FAILURES)('a %s reaches the error handler, and no row is sent', (fate) => {
    expect(withFate(fate).length).toBeGreaterThan(100);
    for (const { response, error } of withFate(fate)) {
      expect(response).toEqual({ status: 500, body: '' });
      expect(inspect(error, { depth: 5 })).toContain(fate);
    }
  });

  test.for(HANG_UPS)('each %s took place', (fate) => {
    const abandoned = withFate(fate).filter(({ client, response }) => client.signal.aborted && !response);
    expect(abandoned.length).toBeGreaterThan(100);
    expect(abandoned.length).toBe(withFate(fate).length);
  });

  test("every statement ran in its own request's transaction", () => {
    expect(watch.reads).toBeGreaterThan(REQUESTS * 3);
    const counts = {};
    for (const stray of watch.strays) counts[stray] = (counts[stray] ?? 0) + 1;
    expect(counts).toEqual({});
  });

  test('both connections are back in the pool, and in no transaction', async () => {
    const { totalCount, idleCount, waitingCount } = orm.pool;
    expect({ totalCount, idleCount, waitingCount }).toEqual({ totalCount: 2, idleCount: 2, waitingCount: 0 });
    expect(await database.states()).toEqual([{ state: 'idle' }, { state: 'idle' }]);
  });

  test('neither connection has a tenant set, so neither sees a row', async () => {
    const clients = await Promise.all([orm.pool.connect(), orm.pool.connect()]);
    const look = "SELECT current_setting('app.tenant') AS tenant, (SELECT count(*)::int FROM posts) AS posts";
    const results = await Promise.all(clients.map((client) => client.query(look).finally(() => client.release())));
    for (const { rows } of results) expect(rows).toEqual([{ tenant: '', posts: 0 }]);
  });
});
