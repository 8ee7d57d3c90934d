import { type EndpointOptions, endpoint, field, type Model, model } from '@popcorn/core';
import * as fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeTables, visible } from './description.ts';
import type { Database, Driver, Session, Untyped } from './driver.ts';
import { plainSql } from './plain-sql.ts';
import { openPostgres } from './postgres.ts';
import { anyRequest, namedIn, queryOf, type Wanted } from './requests.ts';
import { fill, ROWS } from './rows.ts';
import { STATUSES, sqlName, TABLE_NAMES, TABLES, type TableName } from './schema.ts';

const RUNS = Number(process.env.POPCORN_RUNS ?? 40);
// No relation goes by these, and no other table has a column of the same name.
const PAYLOAD =
  'name email secret bio title status votes pinned price views cover createdAt extra message stars weight room isbn';

interface Asking {
  readonly models?: Record<string, Model>;
  readonly limit?: number;
  readonly context?: Untyped;
  readonly options?: EndpointOptions;
}

/** What every ORM package must do. */
export function conformance(name: string, driver: Driver): void {
  describe(name, () => {
    let database: Database;
    let session: Session;
    let answer: ReturnType<typeof plainSql>;
    let open: Record<string, Model>;
    let guarded: Record<string, Model>;
    let statements: string[] = [];

    beforeAll(async () => {
      database = await (driver.database ?? openPostgres)();
      await fill(database);
      answer = plainSql(database);
      session = await driver.open(database, (sql) => statements.push(sql));
      open = session.derive(describeTables(session, false));
      guarded = session.derive(describeTables(session, true));
    });
    afterAll(async () => {
      await session?.close();
      await database?.close();
    });

    async function get(table: TableName, query: string, asking: Asking = {}): Promise<Untyped> {
      const { models = open, limit = 100, context = { hidden: false }, options } = asking;
      const route = endpoint(models[TABLES[table].model] as Model, { envelope: false, ...options });
      const selection = route.select({ query });
      statements = [];
      const rows = await session.find(table, selection, limit, context.transaction);
      return JSON.parse(new TextDecoder().decode(await route.render(selection, rows, context)));
    }

    async function expectPlainSql(wanted: Wanted, isGuarded = false): Promise<void> {
      // A list with no limit at all takes another path.
      const isPaged = /limit:|offset:/.test(queryOf(wanted));
      const models = session.derive(describeTables(session, isGuarded, isPaged));
      const got = await get(wanted.table, queryOf(wanted), { models });
      const expected = JSON.stringify(await answer(wanted, ROWS[wanted.table], isGuarded));
      const trimmed = driver.lacks?.trailingZeros ? expected.replace(/("price":"[^"]*?)\.?0*"/g, '$1"') : expected;
      expect(got, queryOf(wanted)).toEqual(JSON.parse(trimmed));
    }

    const allOf = (table: TableName): Wanted => ({ table, columns: visible(table) });

    test('derives kinds, nullability, enums and ids', () => {
      const { Post, Tag, Shelf, Author } = open as Record<string, Untyped>;
      const shapeOf = ({ kind, options }: Untyped) => kind + (options.nullable ? '?' : '');
      expect(Object.fromEntries(Object.entries(Post.fields).map(([key, each]) => [key, shapeOf(each)]))).toMatchObject({
        ...{ id: 'number', title: 'string', status: 'enum', votes: 'number?', pinned: 'boolean', price: 'string?' },
        ...{ views: 'bigint', cover: 'bytes?', createdAt: 'date', extra: 'json?' },
        ...{ author: 'one', comments: 'many', tags: 'many' },
      });
      expect(Post.fields.status.values).toEqual(STATUSES);
      expect([Author.fields.mentor, Author.fields.profile].map(shapeOf)).toEqual(['one?', 'one?']);
      expect([Post.id, Tag.id, Shelf.id]).toEqual(['id', 'slug', undefined]);
    });

    test('decimals, bigints, bytes, dates and JSON are exact at the root and behind every kind of relation', async () => {
      const posts = { name: 'posts', rows: allOf('posts') };
      await expectPlainSql({ ...allOf('posts'), relations: [{ name: 'comments', rows: allOf('comments'), limit: 9 }] });
      await expectPlainSql({ ...allOf('comments'), relations: [{ ...posts, name: 'post' }] });
      for (const table of ['authors', 'tags'] as const) {
        await expectPlainSql({ ...allOf(table), relations: [posts] });
        await expectPlainSql({ ...allOf(table), relations: [{ ...posts, limit: 9 }] });
      }
    });

    test.each(TABLE_NAMES)('every relation and count of %s, with and without a where', async (table) => {
      const relations = Object.entries(TABLES[table].relations).map(([each, { kind, target }]) => ({
        name: each,
        rows: allOf(target),
        count: kind === 'many',
      }));
      const paged = relations.map((each) => (each.count ? { ...each, limit: 2, offset: 1 } : each));
      for (const isGuarded of [false, true]) {
        await expectPlainSql({ ...allOf(table), relations }, isGuarded);
        await expectPlainSql({ ...allOf(table), relations: paged }, isGuarded);
      }
    });

    test(
      'generated selections equal plain SQL, and no statement reads a column that they do not name',
      async () => {
        const property = fc.asyncProperty(anyRequest, fc.boolean(), async (wanted, isGuarded) => {
          await expectPlainSql(wanted, isGuarded);
          const named = namedIn(wanted);
          const sql = statements.slice(driver.lacks?.narrowRoots ? 1 : 0).join('\n');
          const isRead = (each: string) => new RegExp(`\\b${sqlName(each)}\\b`).test(sql);
          expect(PAYLOAD.split(' ').filter((each) => isRead(each) && !named.includes(each))).toEqual([]);
          expect(sql).not.toMatch(/^select\s+(\S+\.)?\*/im);
        });
        await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
      },
      30_000 + RUNS * 2000,
    );

    test('the number of statements does not grow with the rows', async () => {
      const query =
        'include=[id,postsCount,profile[bio],posts[title,author[name],tags[weight],commentsCount,comments[message]]]&limit:posts.comments=2';
      const counts = [];
      for (const limit of [1, 100]) {
        await get('authors', query, { limit, models: guarded });
        counts.push(statements.length);
      }
      expect(counts[1]).toBe(counts[0]);
      expect(counts[0]).toBeLessThanOrEqual(9);
    });

    test('counts, filters and sorts are in the SQL', async () => {
      await get('authors', 'include=[postsCount]&filter:posts[votes][gte]=3');
      expect(statements.join('\n')).toMatch(/count\(.*votes[^,]*>=/is);
      await get('tags', 'include=[postsCount]&filter:posts[votes][gte]=3');
      expect(statements.join('\n')).toMatch(/count\(.*votes[^,]*>=/is);
      await get('authors', 'include=[posts[id]]&filter:posts[votes][gte]=3&sort:posts=-createdAt');
      expect(statements.join('\n')).toMatch(/votes[^,]*>=/is);
      expect(statements.join('\n')).toMatch(/order by.*created_at/is);
    });

    test('a limit for each parent is in the SQL', async ({ skip }) => {
      skip(driver.lacks?.limitsInSql !== undefined, driver.lacks?.limitsInSql);
      for (const table of ['authors', 'tags'] as const) {
        await get(table, 'include=[posts[title,price]]&limit:posts=2&sort:posts=-votes');
        expect(statements.slice(1).join('\n')).toMatch(/row_number|lateral.*limit/is);
      }
    });

    test('a where goes by the context of each request', async () => {
      const [first] = await get('authors', 'include=[pupils[id]]', { models: guarded, context: { hidden: true } });
      expect(first).toEqual({ pupils: [{ id: 2 }] });
    });

    test('a where holds at each step of a need', async () => {
      const description: Untyped = describeTables(session, true);
      description.Author.add.slugs = field.json({
        needs: ['posts.tags.slug'],
        compute: (row) => row.posts.map((post: Untyped) => post.tags.map((tag: Untyped) => tag.slug)),
      });
      const tags = { name: 'tags', rows: allOf('tags') };
      const wanted = {
        ...allOf('authors'),
        relations: [{ name: 'posts', rows: { ...allOf('posts'), relations: [tags] } }],
      };
      const expected = (await answer(wanted, ROWS.authors, true)).map(({ posts }: Untyped) => ({
        slugs: posts.map((post: Untyped) => post.tags.map((tag: Untyped) => tag.slug)),
      }));
      const models = session.derive(description);
      expect(await get('authors', 'include=[slugs]', { models })).toEqual(expected);
      expect(await get('authors', 'include=[slugs,posts[id]]&limit:posts=1', { models })).toMatchObject(expected);
    });

    test('a need gets its columns, whatever is selected of the same relation', async () => {
      // TypeORM's joins have no order.
      const byId = (rows: Untyped[]) => rows.toSorted((a, b) => a.id - b.id);
      const titles = field.json({
        needs: ['posts.id', 'posts.title', 'posts.comments.stars'],
        compute: (row) =>
          byId(row.posts).map((post) => [post.title, post.comments.map(({ stars }: Untyped) => stars).sort()]),
      });
      const votes = field.json({ needs: ['posts'], compute: (row) => row.posts.map((post: Untyped) => post.votes) });
      const description: Untyped = describeTables(session, false, false);
      Object.assign(description.Author.add, { titles, votes });
      const derived = session.derive(description);
      const Post = model('Post', { id: field.number() });

      const expected = ROWS.authors.map((author) => {
        const posts = ROWS.posts.filter(({ authorId }) => authorId === author.id);
        const starsOf = (id: unknown) => ROWS.comments.filter(({ postId }) => postId === id).map(({ stars }) => stars);
        return {
          titles: posts.map(({ id, title }) => [title, starsOf(id).sort()]),
          votes: posts.map((post) => post.votes),
        };
      });
      const check = async (Author: Untyped, name: 'titles' | 'votes', others: string[]) => {
        for (const other of ['', ...others]) {
          const got = await get('authors', `include=[${name}${other}]`, { models: { Author } });
          expect(got, name + other).toMatchObject(expected.map((each) => ({ [name]: each[name] })));
        }
      };
      await check(derived.Author, 'titles', [',posts[id]', ',posts[comments[id]]', ',postsCount']);
      await check(derived.Author, 'votes', [',posts[id]', ',postsCount']);
      if (driver.lacks?.joins) return;
      await check(model('Author', { titles, posts: field.many(() => Post) }), 'titles', [',posts[id]']);
      await check(model('Author', { titles }), 'titles', []);
    });

    test('a field without a loader is refused where a join would bypass a where', async () => {
      const Post = guarded.Post as Model;
      const refusal = /^Author\.posts: a join would bypass the "where" of Post\. Give the field a loader/;
      const count = field.count('posts');
      const titles = field.json({ needs: ['posts.title'], compute: (row) => row.posts.length });
      for (const Target of [Post, model('Post', {}, { extends: Post })]) {
        const models = { Author: model('Author', { posts: field.many(() => Target), count, titles }) };
        for (const name of ['posts', 'count', 'titles']) {
          await expect(get('authors', `include=[${name}]`, { models }), name).rejects.toThrow(refusal);
        }
      }
    });

    test('an added relation without a loader never goes missing below a loaded one', async () => {
      const description: Untyped = describeTables(session, false);
      const Brief = model('Brief', { name: field.string() });
      description.Post.add.author = field.one(() => Brief);
      const models = session.derive(description);
      const outcome = await get('authors', 'include=[posts[author]]&limit:posts=1', { models, limit: 1 }).catch(String);
      expect([
        [{ posts: [{ author: { name: ROWS.authors[0]?.name } }] }],
        'TypeError: Author.posts is loaded, so "author" cannot be joined to its rows. Give the field that reads it a loader.',
      ]).toContainEqual(outcome);
    });

    test('an added field may not read a relation past its where', () => {
      const description: Untyped = describeTables(session, true);
      description.Author.add.raw = field.json({ from: 'posts' });
      expect(() => session.derive(description)).toThrow(
        new TypeError(
          `Author.raw would read "posts" past the "where" of Post. Use "fields" for the relation itself, "compute" with needs: ['posts'], or a loader.`,
        ),
      );
    });

    test('side-loading does not give away the id of a row that a where hides', async () => {
      const { collection } = await get('posts', 'fields=id,author', {
        models: guarded,
        options: { dialect: 'sideload' },
      });
      const idsOf = (hidden: boolean) =>
        ROWS.posts.filter((row) => (row.authorId === 2) === hidden).map(({ id }) => id);
      expect(collection.filter(({ author }: Untyped) => author === null).map(({ id }: Untyped) => id)).toEqual(
        idsOf(true),
      );
    });

    test('loaders and counts run in the transaction that the context holds', async () => {
      const models = session.derive(describeTables(session, false), { db: (context) => context.transaction });
      const query = 'include=[commentsCount,comments[message],author[name],tags[slug]]&filter:comments[stars]=99';
      const insert = "INSERT INTO comments VALUES (1, 1, 'uncommitted', 99, false)";
      try {
        await session.transaction(insert, async (transaction) => {
          const [post] = await get('posts', query, { models, limit: 1, context: { transaction } });
          expect(post).toMatchObject({ commentsCount: 1, comments: [{ message: 'uncommitted' }] });
        });
      } finally {
        await database.query('DELETE FROM comments WHERE id = 1');
      }
      expect(await get('posts', query, { models, limit: 1 })).toMatchObject([{ commentsCount: 0, comments: [] }]);
    });

    test.each([
      ['[votes]=2147483648', () => false],
      ['[votes][lt]=1e300', (row: Untyped) => row.votes !== null],
      ['[votes][gt]=2.5', (row: Untyped) => row.votes > 2.5],
      ['[votes][ne]=0.5', (row: Untyped) => row.votes !== null],
      ['[votes][in]=3,3.5,99999999999', (row: Untyped) => row.votes === 3],
      ['[views][lt]=99999999999999999999999', () => true],
      ['[views]=9007199254740993', (row: Untyped) => row.views === '9007199254740993'],
      ['[price][gt]=12345678901234567890.01234567889999', (row: Untyped) => row.price?.length > 20],
      [`[price][lt]=${'9'.repeat(200)}`, (row: Untyped) => row.price !== null],
      ['[title]=a%00b', () => false],
      ['[title][lt]=%00', (row: Untyped) => row.title === ''],
      ["[title]='%20OR%201=1%20--", () => false],
      ['[title]=APPLE', () => false],
      ['[createdAt][gt]=0000-01-01T00:00:00Z', () => true],
      ['[createdAt][lt]=9999-12-31T23:59:59Z', () => true],
    ])('a value that the column may not hold is answered rightly: %s', async (filter, meets) => {
      const [author] = await get('authors', `include=[posts[id],postsCount]&filter:posts${filter}`, { limit: 1 });
      const posts = ROWS.posts.filter((row) => row.authorId === 1 && meets(row)).map(({ id }) => ({ id }));
      expect(author).toEqual({ posts, postsCount: posts.length });
    });

    test('a key that leads nowhere gives null', async () => {
      await database.query("INSERT INTO comments VALUES (1, 999, 'orphan', NULL, false)");
      try {
        expect(await get('comments', 'include=[post[title]]', { limit: 1 })).toEqual([{ post: null }]);
      } finally {
        await database.query('DELETE FROM comments WHERE id = 1');
      }
    });

    test('a list below more rows than one statement can bind is fetched', async () => {
      const digits = [...Array(200).keys()].map((digit) => `SELECT ${digit} AS n`).join(' UNION ALL ');
      await database.query(
        `INSERT INTO posts (id, author_id, title, status, pinned, views, created_at, hidden)
          SELECT 1000 + a.n * 200 + b.n, 1, '', 'draft', false, 0, '2024-01-01', false FROM (${digits}) a, (${digits}) b`,
      );
      try {
        const models = session.derive(describeTables(session, false, false));
        const [{ posts }] = await get('authors', 'include=[posts[author[id],comments[stars]]]', { models, limit: 1 });
        expect(posts).toHaveLength(40_000 + ROWS.posts.filter(({ authorId }) => authorId === 1).length);
        expect(posts.at(-1)).toEqual({ author: { id: 1 }, comments: [] });
      } finally {
        await database.query('DELETE FROM posts WHERE id >= 1000');
      }
    });

    test('takes more keys than one statement can bind', async () => {
      const route = endpoint(open.Book as Model, { envelope: false });
      const books = Array.from({ length: 70_000 }, (_, id) => ({ id, tenant: 1 + (id % 2), shelfCode: 70_000 - id }));
      const body: Untyped = await route.renderValue(route.select({ query: 'include=[shelf[room]]' }), books, {});
      const rooms = body.flatMap(({ shelf }: Untyped) => shelf?.room ?? []);
      expect(rooms).toEqual(['room 6', 'room 2', 'room 4']);
    });
  });
}
