import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { endpoint, field, model, projectAsync } from '@popcorn/core';
import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Database } from './driver.ts';
import { generate, withRelationJoins } from './generate.ts';
import { openPostgres } from './postgres.ts';

let database: Database;
beforeAll(async () => {
  database = await openPostgres();
  const script = readFileSync(new URL('../prisma/features.sql', import.meta.url), 'utf8');
  for (const statement of script.split(';')) await database.query(statement);
});
afterAll(() => database.close());

const ids = (...each) => each.map((id) => ({ id }));

describe.each([
  ['features', undefined],
  ['features-with-joins', withRelationJoins],
])('%s', (name, change) => {
  let [folder, prisma, schema, description] = [];
  let statements = [];

  beforeAll(async () => {
    folder = await generate(name, 'prisma/features.prisma', change);
    const { PrismaClient } = await import(`${folder}/client/client.ts`);
    ({ schema } = await import(`${folder}/generated/popcorn.ts`));
    const adapter = new PrismaPg({ connectionString: database.url, max: database.connections });
    prisma = new PrismaClient({
      adapter,
      omit: { user: { password: true } },
      log: [{ level: 'query', emit: 'event' }],
    });
    prisma.$on('query', ({ query }) => statements.push(query));
    const offered = ['id', 'day', 'token', 'small', 'ratio', 'authorEmail', 'deleted'];
    const posts = { maxLimit: 5, sortable: offered, filterable: offered };
    description = {
      User: {
        source: schema.User,
        omit: [],
        fields: { posts, follows: { sortable: ['role'], filterable: ['role'] }, followers: { sortable: ['role'] } },
        add: { postCount: field.count('posts') },
      },
      Post: {
        source: schema.Post,
        omit: [],
        fields: { tags: { maxLimit: 5 } },
        add: { tagCount: field.count('tags') },
      },
      Tag: { source: schema.Tag, omit: [], fields: { posts } },
      Setting: { source: schema.Setting, omit: [] },
    };
  });
  afterAll(() => prisma.$disconnect());

  async function get(
    name,
    query,
    { client = prisma, models = fromPrisma(client, description), context = {}, limits } = {},
  ) {
    const route = endpoint(models[name], { envelope: false, limits });
    const selection = route.select({ query: `include=${query}` });
    statements = [];
    const args = { ...pushDown(client, schema[name], selection), orderBy: { id: 'asc' } };
    return route.renderValue(selection, await client[name.toLowerCase()].findMany(args), context);
  }
  const changed = (name, given, client = prisma) => ({
    client,
    models: fromPrisma(client, { ...description, [name]: { ...description[name], ...given } }),
  });

  test('the generator writes JavaScript for a name that says so', () => {
    expect(createRequire(import.meta.url)(`${folder}/popcorn.cjs`).schema).toEqual(schema);
  });

  test('derives enums by name, lists, and an id from a unique field', async () => {
    const { User, Setting } = fromPrisma(prisma, description);
    expect(User.fields.role.values).toEqual(['READER', 'ADMIN']);
    expect(User.fields.legacy).toBeUndefined();
    expect(Setting.id).toBe('name');
    const [post] = await get('Post', '[words,day,ratio,author[role]]');
    expect(post).toEqual({ words: ['a', 'b'], day: '2024-01-01T00:00:00.000Z', ratio: 0.1, author: { role: 'ADMIN' } });
  });

  test('the global omit stays hidden, unless a need or an added field names the column', async () => {
    expect((await get('Post', '[author[id,password]]'))[0]).toEqual({ author: { id: 1 } });
    expect(statements.join()).not.toContain('password');
    expect(() => changed('User', { omit: undefined, pick: ['password'], fields: {} })).toThrow(
      `User.password is hidden by the client's "omit". Leave it out, or declare it in "add" to expose it.`,
    );
    const add = { size: field.number({ needs: ['password'], compute: (row) => row.password.length }) };
    expect((await get('User', '[size,password]', changed('User', { add })))[0]).toEqual({ size: 2 });
  });

  test('the omit of a client that was not known at start-up fails the request', async () => {
    const late = { models: fromPrisma(() => prisma, description) };
    const message = `User.password is hidden by the client's "omit"`;
    await expect(get('User', '[password]', late)).rejects.toThrow(message);
    await expect(get('Post', '[author[password]]', late)).rejects.toThrow(message);
    const models = fromPrisma(async (context) => context.prisma, {
      ...description,
      User: { source: schema.User, omit: ['password'] },
    });
    expect((await get('Post', '[author[id]]', { models, context: { prisma } }))[0]).toEqual({ author: { id: 1 } });
  });

  test('implicit many-to-many: rows, counts, pages and a where', async () => {
    expect(await get('Post', '[tags[id],tagCount]')).toEqual([
      { tags: ids(1, 2, 3), tagCount: 3 },
      { tags: ids(1), tagCount: 1 },
      { tags: ids(1), tagCount: 1 },
    ]);
    const guarded = changed('Tag', { where: () => ({ deleted: false }) });
    const [post] = await get('Post', '[tags[id],tagCount]&limit:tags=1&offset:tags=1', guarded);
    expect(post).toEqual({ tags: ids(3), tagCount: 2 });
  });

  test('the way back over a many-to-many relation is whole', async () => {
    const { Post } = fromPrisma(prisma, description);
    expect(await projectAsync(Post, { id: 2 }, '[tags[posts[id]]]')).toEqual({ tags: [{ posts: ids(1, 2, 3) }] });
  });

  test("many-to-many with itself is what Prisma's own include gives", async () => {
    const each = { select: { id: true }, orderBy: { id: 'asc' } };
    const own = await prisma.user.findMany({ ...each, select: { follows: each, followers: each } });
    expect(await get('User', '[follows[id],followers[id]]')).toEqual(own);
  });

  test('keys that only the database finds equal keep their rows', async () => {
    expect((await get('User', '[posts[id,author[id]],postCount]'))[0]).toEqual({
      posts: ids(1, 2, 3).map((post) => ({ ...post, author: { id: 1 } })),
      postCount: 3,
    });
  });

  test('a query extension holds in every relation, page and count', async () => {
    const alive = { findMany: ({ args, query }) => query({ ...args, where: { ...args.where, deleted: false } }) };
    const client = prisma.$extends({ query: { post: alive, tag: alive } });
    for (const page of ['', '&limit:posts=5&limit:posts.tags=5']) {
      const [user] = await get('User', `[postCount,posts[id,tagCount,tags[id]]]${page}`, { client });
      const posts = [
        { id: 1, tagCount: 2, tags: ids(1, 3) },
        { id: 2, tagCount: 1, tags: ids(1) },
      ];
      expect(user).toEqual({ postCount: 2, posts });
    }
    const included = await client.user.findUnique({ where: { id: 1 }, include: { posts: true } });
    const late = { ...description, User: { ...description.User, omit: ['password'] } };
    for (const models of [
      fromPrisma(client, late),
      fromPrisma(() => client, late),
      fromPrisma(prisma, late, { db: () => client }),
    ]) {
      expect(await projectAsync(models.User, included, '[posts[id]]')).toEqual({ posts: ids(1, 2) });
    }
  });

  test('a result extension changes what is written and filtered, and its own fields can be added', async () => {
    const small = { needs: { small: true }, compute: (row) => -row.small };
    const label = { needs: { id: true }, compute: (row) => `#${row.id}` };
    const client = prisma.$extends({ result: { post: { small, label } } });
    expect(fromPrisma(client, description).Post.fields.label).toBeUndefined();
    const labelled = changed('Post', { add: { label: field.string() } }, client);
    const [user] = await get('User', '[posts[label,small]]&filter:posts[small][lt]=-2', labelled);
    expect(user).toEqual({ posts: [{ label: '#3', small: -3 }] });
  });

  test.each([
    ['filter:posts[day]=2024-01-02T00:00:00Z', [2]],
    ['filter:posts[day]=2024-01-02T12:00:00Z', []],
    ['filter:posts[day][gte]=2024-01-02T12:00:00Z', [3]],
    ['filter:posts[token]=00000000-0000-0000-0000-00000000000B', [2]],
    ['filter:posts[token][gt]=00000000-0000-0000-0000-00000000000a', [2, 3]],
    ['filter:posts[small][lt]=40000', [1, 2, 3]],
    ['filter:posts[ratio][lt]=1e300', [1, 2, 3]],
    ['filter:posts[ratio]=0.2', [2]],
    ['filter:posts[authorEmail]=ada@example.com', [3]],
    ['filter:posts[deleted][ne]=true', [1, 2]],
    ['sort:posts=-token&limit:posts=2', [3, 2]],
  ])('%s', async (query, expected) => {
    const [user] = await get('User', `[posts[id]]&${query}`);
    expect(user).toEqual({ posts: ids(...expected) });
  });

  test.each(['=nonsense', '[in]=x,00000000-0000-0000-0000-00000000000b', '[gt]=0'])(
    'filter:posts[token]%s is refused',
    async (filter) => {
      await expect(get('User', `[posts[id]]&filter:posts[token]${filter}`)).rejects.toThrow('is not a UUID');
    },
  );

  test('a filter with more values than Prisma can bind is answered', async () => {
    const values = Array.from({ length: 33_000 }, (_, at) => at + 2);
    const [user] = await get('User', `[posts[id],postCount]&filter:posts[id][in]=${values}`, {
      limits: { length: 200_000, names: 40_000 },
    });
    expect(user).toEqual({ posts: ids(2, 3), postCount: 2 });
  });

  test("an enum is sorted as the schema has it, whatever the database's order", async () => {
    const users = await get('User', '[follows[role],followers[role]]&sort:follows=role&sort:followers=role');
    const pairs = users.flatMap(Object.values).filter((list) => list.length === 2);
    expect(pairs).toEqual([0, 1].map(() => [{ role: 'READER' }, { role: 'ADMIN' }]));
  });

  test.each([
    [{ OR: [] }, []],
    [{ OR: [{ id: 1 }, { id: 3 }] }, [1, 3]],
    [{ AND: { deleted: false }, tags: { some: { id: 1 } } }, [1, 2]],
    [undefined, [1, 2, 3]],
  ])('a where of the form %j holds on each path', async (where, expected) => {
    const guarded = changed('Post', { where: () => where });
    for (const page of ['', '&limit:posts=5']) {
      expect((await get('User', `[posts[id],postCount]${page}`, guarded))[0]).toEqual({
        posts: ids(...expected),
        postCount: expected.length,
      });
      expect((await get('Tag', `[posts[id]]${page}`, guarded))[0]).toEqual({ posts: ids(...expected) });
    }
  });

  test('a where that lacks its value fails, where Prisma would match every row', async () => {
    const guarded = changed('Post', { where: (context) => ({ author: { id: context.userId } }) });
    await expect(get('Tag', '[posts[id]]', guarded)).rejects.toThrow(
      'Tag.posts: "where" gave undefined for "author.id", which could match every row.',
    );
  });

  test('pushDown nests a relation only where its loader would give the same', async () => {
    const nested = (include, { client = prisma, models = fromPrisma(client, open) } = {}) => {
      const namesIn = ({ select }) =>
        Object.entries(select).flatMap(([key, each]) => (each === true ? [] : [key, ...namesIn(each)]));
      return namesIn(pushDown(client, schema.Post, endpoint(models.Post).select({ query: `include=${include}` })));
    };
    const open = { ...description, Post: { source: schema.Post, omit: [] }, Tag: { source: schema.Tag, omit: [] } };
    expect(nested('[tags[id]]')).toEqual(['tags']);
    expect(nested('[tags[posts[id]]]')).toEqual(['tags']);
    expect(nested('[author[id]]'), 'a citext key').toEqual([]);
    const where = () => ({ deleted: false });
    const hiding = prisma.$extends({ query: { tag: { findMany: ({ args, query }) => query(args) } } });
    for (const other of [
      { models: fromPrisma(prisma, description) },
      { models: fromPrisma(prisma, { ...open, Tag: { ...open.Tag, where } }) },
      { models: fromPrisma(prisma, open, { db: (context) => context.db }) },
      { models: fromPrisma(prisma, open), client: prisma.$extends({}) },
      { client: hiding },
    ]) {
      expect(nested('[tags[id]]', other)).toEqual([]);
    }
  });

  test('pushDown nests the relations of a hand-written model that have no loader', async () => {
    const Label = model('Label', { id: field.number() });
    const models = { Post: model('Story', { labels: field.many(() => Label, { from: 'tags' }) }) };
    expect((await get('Post', '[labels[id]]', { models }))[0]).toEqual({ labels: ids(1, 2, 3) });
    expect(statements.join()).not.toContain('deleted');
  });

  test('refuses what is no client or source', () => {
    expect(() => fromPrisma(description)).toThrow('fromPrisma() takes a client of Prisma 7');
    expect(() => fromPrisma(prisma, { User: { source: prisma.user, omit: [] } })).toThrow(
      'User: "source" must be a model of the schema that the popcorn-prisma generator writes: schema.Post.',
    );
    expect(() => pushDown(schema.User, endpoint().select({}))).toThrow('pushDown() takes a client first');
  });
});
