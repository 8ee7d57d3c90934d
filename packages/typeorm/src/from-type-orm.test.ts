import { endpoint, field, model, projectAsync } from '@popcorn/core';
import { Column, DataSource, Entity, MoreThan, PrimaryColumn } from 'typeorm';
import { PGliteDriver } from 'typeorm-pglite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { entities, fill, Note, Passport, Post, Tag, User, Warning } from '../test/blog.js';
import { fromTypeOrm, pushDown } from './index.js';

const offered = ['title', 'price', 'rank', 'writtenAt', 'locked'];
const list = { maxLimit: 5, sortable: offered, filterable: offered };
const description = {
  User: {
    source: User,
    omit: ['deletedAt'],
    fields: { posts: list },
    add: { initial: field.string(), postCount: field.count('posts') },
  },
  Passport: { source: Passport, omit: [] },
  Post: {
    source: Post,
    omit: [],
    fields: { tags: { maxLimit: 5 } },
    add: { tagCount: field.count('tags'), warningCount: field.count('warnings') },
  },
  Tag: { source: Tag, pick: ['name', 'posts'], fields: { posts: list } },
  Note: { source: Note, omit: [] },
  Warning: { source: Warning, omit: [] },
};

describe.each([
  ['SQLite', () => ({ type: 'sqljs' })],
  ['PGlite', () => ({ type: 'postgres', driver: new PGliteDriver().driver })],
])('on %s', (_, options) => {
  let statements = [];
  const logger = { logQuery: (sql) => statements.push(sql), logQueryError() {}, logSchemaBuild() {}, log() {} };
  const dataSource = new DataSource({ ...options(), entities, synchronize: true, logger });
  // Before it is initialised, as at module load.
  const models = fromTypeOrm(dataSource, description);

  beforeAll(async () => fill(await dataSource.initialize()));
  afterAll(() => dataSource.destroy());

  async function get(Entity, query, Model = models[Entity.name], context = {}) {
    const route = endpoint(Model, { envelope: false });
    const selection = route.select({ query: `include=${query}` });
    const repository = dataSource.getRepository(Entity);
    const order = { [repository.metadata.primaryColumns[0].propertyName]: 'ASC' };
    statements = [];
    return route.renderValue(selection, await repository.find({ ...pushDown(repository, selection), order }), context);
  }
  const changed = (name, change) =>
    fromTypeOrm(dataSource, { ...description, [name]: { ...description[name], ...change } });

  test('select: false stays hidden, in an embedded entity too', async () => {
    const [user] = await get(User, '[id,password,address]');
    expect(user).toEqual({ id: 1, address: { city: 'Oslo' } });
    expect(statements.join()).not.toMatch(/password|door/i);
    const whole = { address: { city: 'Oslo', door: '7' }, password: 'pw' };
    expect(await projectAsync(models.User, whole, '[address,password]')).toEqual({ address: { city: 'Oslo' } });
  });

  test('a soft-deleted row is in no relation, count or page', async () => {
    expect(await get(Post, '[author[name],tags[name],tagCount]')).toEqual([
      { author: { name: 'Ada' }, tags: [{ name: 'B' }, { name: 'a' }], tagCount: 2 },
      { author: { name: 'Ada' }, tags: [{ name: 'a' }], tagCount: 1 },
      { author: null, tags: [], tagCount: 0 },
    ]);
    expect((await get(Post, '[tags[name]]&offset:tags=1'))[0]).toEqual({ tags: [{ name: 'a' }] });
  });

  test('a soft-deleted parent that the handler shows keeps its relations', async () => {
    const [old] = await projectAsync(models.Tag, [{ name: 'old' }], '[posts[id]]');
    expect(old).toEqual({ posts: [{ id: 1 }] });
  });

  test('a relation whose property is a column too is loaded, although the row holds its key', async () => {
    const rows = await dataSource.manager.find(Passport);
    expect(rows[0].issuer).toBe(1);
    expect(await projectAsync(models.Passport, rows, '[issuer[name]]')).toEqual([{ issuer: { name: 'Ada' } }]);
  });

  test('many-to-many works from the other side, with arguments', async () => {
    const tags = await get(Tag, '[name,posts[id]]&sort:posts=rank&limit:posts=1');
    expect(tags).toContainEqual({ name: 'a', posts: [{ id: 2 }] });
    expect(tags).toContainEqual({ name: 'B', posts: [{ id: 1 }] });
    expect(statements).toHaveLength(2);
  });

  test('one-to-one works from both sides, with no property for the foreign key', async () => {
    expect(await get(User, '[passport[code,holder[name]]]')).toEqual([
      { passport: null },
      { passport: { code: 'X1', holder: { name: 'Brian' } } },
    ]);
  });

  test('an eager relation is not joined unless it is selected, and a lazy one is batched', async () => {
    await get(Post, '[title]');
    expect(statements.join()).not.toMatch(/join/i);
    expect(await get(Post, '[notes[id]]')).toEqual([{ notes: [{ id: 1 }, { id: 2 }] }, { notes: [] }, { notes: [] }]);
    expect(statements).toHaveLength(2);
  });

  test("deriving models leaves the application's own lazy relations working", async () => {
    const post = await dataSource.manager.findOneByOrFail(Post, { id: 1 });
    fromTypeOrm(() => dataSource, description);
    expect(await post.notes).toHaveLength(2);
  });

  test('a relation to a child entity gives only its rows', async () => {
    const [post] = await get(Post, '[warnings[id,level],warningCount]');
    expect(post).toEqual({ warnings: [{ id: 2, level: 9 }], warningCount: 1 });
  });

  test('getters, @RelationId and @VirtualColumn are read behind a relation too', async () => {
    const [post] = await get(Post, '[authorId,author[initial,letters,posts[authorId]]]');
    expect(post).toEqual({
      authorId: 1,
      author: { initial: 'A', letters: 3, posts: [{ authorId: 1 }, { authorId: 1 }] },
    });
  });

  test("a property's initial value is not taken for what the database holds", async () => {
    expect((await get(Post, '[editor[name]]'))[0]).toEqual({ editor: { name: 'Brian' } });
    const guarded = changed('Post', { add: { heading: field.string({ from: 'title', allow: (row) => !row.locked }) } });
    expect(await get(Post, '[heading]', guarded.Post)).toEqual([{ heading: 'Post 1' }, {}, { heading: 'Post 3' }]);
  });

  test.each([
    ['filter:posts[price][gt]=0.75', [2]],
    ['filter:posts[rank]=high', [1]],
    ['filter:posts[locked]=true', [2]],
    ['filter:posts[title]=post 1', []],
    ['filter:posts[writtenAt]=2024-01-02T00:00:00Z', [2]],
    ['filter:posts[writtenAt][lte]=2024-01-01T00:00:00Z', [1]],
    ['sort:posts=rank', [2, 1]],
    ['sort:posts=-price&limit:posts=1', [2]],
    ['sort:posts=-writtenAt&offset:posts=1', [1]],
  ])('%s', async (query, ids) => {
    expect((await get(User, `[posts[id]]&${query}`))[0]).toEqual({ posts: ids.map((id) => ({ id })) });
  });

  test.each([
    [{ id: MoreThan(1) }, [2]],
    [[{ id: 2 }, { id: 3 }], [2]],
    [{ tags: { name: MoreThan('') } }, [1, 2]],
    [{ editor: { name: 'Brian' } }, [1]],
    [[], []],
    [undefined, [1, 2]],
  ])('a where of the form %j neither repeats nor adds rows', async (where, ids) => {
    const { User: Model } = changed('Post', { where: () => where });
    const expected = [
      { posts: ids.map((id) => ({ id })), postCount: ids.length },
      { posts: [], postCount: 0 },
    ];
    expect(await get(User, '[posts[id],postCount]', Model)).toEqual(expected);
    expect(await get(User, '[posts[id],postCount]&limit:posts=5', Model)).toEqual(expected);
  });

  test('a where that lacks its value fails, whatever the data source tolerates', async () => {
    const { User: Model } = changed('Post', { where: (context) => ({ title: context.title }) });
    await expect(get(User, '[posts[id]]', Model)).rejects.toThrow('User.posts: "where" gave undefined for "title"');
  });

  test('the data source may come from the context', async () => {
    const { User: Model } = fromTypeOrm(async (context) => context.dataSource, description);
    expect((await get(User, '[postCount]', Model, { dataSource }))[0]).toEqual({ postCount: 2 });
  });

  test('pushDown joins the relations of a hand-written model that have no loader', async () => {
    const Label = model('Label', { name: field.string() });
    const Story = model('Story', { title: field.string(), labels: field.many(() => Label, { from: 'tags' }) });
    const Writer = model('Writer', { posts: field.many(() => Story) });
    const [ada] = await get(User, '[posts[title,labels[name]]]', Writer);
    expect(ada.posts).toContainEqual({ title: 'Post 2', labels: [{ name: 'a' }] });
    expect(statements).toHaveLength(1);
  });
});

describe('start-up', () => {
  const dataSource = new DataSource({ type: 'postgres', driver: {} });

  @Entity()
  class Place {
    @PrimaryColumn('int') id;
    @Column('polygon') area;
  }

  test.each([
    [
      { source: Place, omit: [] },
      'A.area: no kind of field fits the type "polygon". Leave it out, or declare it: add: { area: field.json() }.',
    ],
    [
      { source: User, pick: ['password'] },
      'A.password is hidden by select: false. Leave it out, or declare it in "add" to expose it.',
    ],
    [
      { source: User, pick: ['nmae'] },
      'A: "pick" names "nmae", which is no column or relation of User. Did you mean "name"?',
    ],
    [{ source: User, pick: ['posts'] }, 'A.posts leads to Post, which is not described. Add a model with that source.'],
    [
      { source: class Plain {}, omit: [] },
      `A: Plain is no entity. Mark it @Entity(), and list it in the data source's "entities".`,
    ],
    [{ source: 'User', omit: [] }, 'A: "source" must be an entity class or an EntitySchema.'],
  ])('refuses %#', (A, message) => {
    expect(() => fromTypeOrm(dataSource, { A })).toThrow(message);
  });

  test('refuses what is no data source or repository', () => {
    expect(() => fromTypeOrm(description)).toThrow('fromTypeOrm() takes a DataSource');
    expect(() => pushDown(User, endpoint().select({}))).toThrow('pushDown() takes a repository');
  });

  test('a loader says so if the data source was never initialised', async () => {
    await expect(projectAsync(fromTypeOrm(dataSource, description).User, { id: 1 }, '[posts]')).rejects.toThrow(
      'User.posts cannot be loaded before the data source is initialised. Await its initialize() first.',
    );
  });
});
