import { wrap } from '@mikro-orm/core';
import { field, model, project, projectAsync } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { describe, expect, test, vi } from 'vitest';
import {
  expectNoLeak,
  expectRefusal,
  expectSameAsStringify,
  leftOutBy,
  nested,
  SECRET,
  send,
  sideloaded,
} from '../answers.js';
import * as recipe from './mikro-orm.js';
import { orm, Posts, Users } from './mikro-orm-entities.js';

const posts = (...populate) => orm.em.fork().findAll(Posts, { populate, orderBy: { id: 'asc' } });
const post = (...populate) => orm.em.fork().findOneOrFail(Posts, 5, { populate });
const ann = (...populate) => orm.em.fork().findOneOrFail(Users, 1, { populate });
const findUsers = async (ids) => new Map((await orm.em.fork().find(Users, ids)).map((user) => [user.id, user]));
const notLoaded = (label) => `${label} is not loaded. Populate it in the query, or give the field a loader.`;

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
const [ANN, BO] = [{ name: 'Ann' }, { name: 'Bo' }];

test('the recipe queries only for what is not populated, and not for each row', async () => {
  const queries = vi.spyOn(orm.em.getConnection(), 'execute');
  const counts = [];
  for (const populate of [[], ['author', 'readers']]) {
    const context = orm.em.fork();
    const rows = await context.findAll(Posts, { populate, orderBy: { id: 'asc' } });
    queries.mockClear();
    expect(await projectAsync(recipe.Post, rows, '[author[name],readers[name]]', { context })).toEqual([
      { author: ANN, readers: [ANN, BO] },
      { author: ANN, readers: [] },
      { author: BO, readers: [] },
    ]);
    counts.push(queries.mock.calls.length);
  }
  expect(counts).toEqual([3, 0]);
});

test('a property that the query did not fetch is told once', async () => {
  const Named = model('Named', { id: field.number(), name: field.string(), initial: field.string() });
  const find = (options) => orm.em.fork().findOneOrFail(Users, 1, options);
  expect(await leftOutBy(async () => nested(Named, await find({}), '[*]'))).toEqual([]);
  const ask = async () => expect(await nested(Named, await find({ fields: ['id'] }), '[id,name]')).toEqual({ id: 1 });
  expect(await leftOutBy(ask)).toEqual(['Named.name']);
});

describe.each([
  ['a closed model', false],
  ['an open model', true],
])('%s', (_, open) => {
  const postWith = (fields) => model('Post', { id: field.number(), ...fields }, { id: 'id', open });
  const Plain = postWith({
    author: field.one(() => User),
    editor: field.one(() => User),
    readers: field.many(() => User),
  });

  test('reads populated entities, Refs and Collections', async () => {
    const rows = await posts('author', 'editor', 'readers');
    expect(await nested(Plain, rows, '[author[name],editor[name],readers[name]]')).toEqual([
      { author: ANN, editor: BO, readers: [ANN, BO] },
      { author: ANN, editor: null, readers: [] },
      { author: BO, editor: ANN, readers: [] },
    ]);
    const { included } = await sideloaded(Plain, rows, 'fields:editor=name&fields:readers=name');
    expect(included.User.map(({ name }) => name).sort()).toEqual(['Ann', 'Bo']);
  });

  test.each([
    ['author', [ANN, ANN, BO], [1, 2]],
    ['editor', [BO, null, ANN], [2, 1]],
  ])('loads the unloaded %s by primary key', async (name, expected, keys) => {
    const load = vi.fn(findUsers);
    const Post = postWith({ [name]: field.one(() => User, { key: name, load }) });
    const rows = await nested(Post, await posts(), `[${name}[name]]`);
    expect(rows.map((row) => row[name])).toEqual(expected);
    expect(load).toHaveBeenLastCalledWith(keys, expect.anything());

    load.mockClear();
    expect(await nested(Post, await posts(name), `[${name}[name]]`)).toEqual(rows);
    const { collection } = await sideloaded(Post, await posts(), `fields=${name}`);
    expect(collection[0][name]).toEqual({ type: 'User', id: keys[0] });
    expect(load).not.toHaveBeenCalled();
  });

  test.each([[[]], [['readers:ref']]])('loads and counts a Collection that is populated with %j', async (hints) => {
    const Post = postWith({
      readers: field.many(() => User, { load: () => new Map([[5, [BO]]]) }),
      readerCount: field.count('readers'),
    });
    expect(await nested(Post, await post(...hints), '[readers[name],readerCount]')).toEqual({
      readers: [BO],
      readerCount: 1,
    });
  });

  test('without a loader, gives the ids of references', async () => {
    expect(await nested(Plain, await post('readers:ref'), '[author[id],editor[id],readers[id]]')).toEqual({
      author: { id: 1 },
      editor: { id: 2 },
      readers: [{ id: 1 }, { id: 2 }],
    });
  });

  test('without a loader, refuses what is not loaded', async () => {
    await expectRefusal(
      postWith({ readers: field.many(() => User) }),
      await post(),
      'readers',
      notLoaded('Post.readers'),
    );
    const Counted = postWith({ readers: field.many(() => User), readerCount: field.count('readers') });
    await expect(projectAsync(Counted, await post(), '[readerCount]')).rejects.toThrow(notLoaded('Post.readers'));
    for (const name of ['author', 'editor', 'readers']) {
      for (const compile of [true, false]) {
        await expect(send(Plain, await post('readers:ref'), `include=[${name}[name]]`, { compile })).rejects.toThrow(
          notLoaded('User.name'),
        );
      }
    }
  });

  test('leaves out an optional field that is not loaded', async () => {
    const Post = postWith({
      votes: field.number({ optional: true }),
      readers: field.many(() => User, { optional: true }),
    });
    expect(await nested(Post, await post(), '[id,votes,readers]')).toEqual({ id: 5 });
  });

  test('reads, loads or refuses a lazy property', async () => {
    const Post = postWith({ votes: field.number() });
    expect(await nested(Post, await post('votes'), '[votes]')).toEqual({ votes: 2 });
    await expectRefusal(Post, await post(), 'votes', notLoaded('Post.votes'));

    const userWith = (options) => model('User', { id: field.number(), bio: field.string(options) }, { id: 'id', open });
    expect(await nested(userWith(), await ann('bio'), '[bio]')).toEqual({ bio: 'Writes' });
    expect(await nested(userWith({ load: () => new Map([[1, 'Hi']]) }), await ann(), '[bio]')).toEqual({ bio: 'Hi' });
    await expectRefusal(userWith(), await ann(), 'bio', notLoaded('User.bio'));
  });

  test('reads a property that a method gives', async () => {
    expect(await nested(model('User', { initial: field.string() }, { open }), await ann(), '[initial]')).toEqual({
      initial: 'A',
    });
  });

  test('leaks nothing', async () => {
    const names = ['password', 'entity', 'owner', '__helper', '__meta'];
    await expectNoLeak(Plain, await posts('*'), ['author', 'editor', 'readers'], names);
  });
});

test('a Ref stands for its entity at the root, in a list, and from compute or a loader', async () => {
  const { editor } = await post('editor');
  expect(project(User, editor, '[name]')).toEqual(BO);
  expect(await nested(User, [editor], '[name]')).toEqual([BO]);
  const Desk = model('Desk', {
    computed: field.one(() => User, { compute: () => editor }),
    loaded: field.many(() => User, { key: 'id', load: () => new Map([[1, [editor]]]) }),
  });
  expect(await nested(Desk, { id: 1 }, '[computed[name],loaded[name]]')).toEqual({ computed: BO, loaded: [BO] });
});

test("another field's loader gets the entity, and may answer by primary key", async () => {
  const Post = model('Post', { writer: field.one(() => User, { key: 'author', load: findUsers }) });
  expect(await nested(Post, await post(), '[writer[name]]')).toEqual({ writer: ANN });
  expect(await sideloaded(Post, await post(), 'fields=writer')).toEqual({
    resource: { writer: { type: 'User', id: 1 } },
  });
});

test('JSON:API links by primary key, and loads only what is included', async () => {
  const load = vi.fn(findUsers);
  const related = (key) => field.one(() => User, { key, load });
  const Post = model(
    'Post',
    { id: field.number(), author: related('author'), editor: related('editor') },
    { id: 'id' },
  );
  const text = await send(Post, await post(), 'include=editor&fields[post]=author,editor', { dialect: jsonApi() });
  const [author, editor] = ['1', '2'].map((id) => ({ data: { type: 'user', id } }));
  expect(JSON.parse(text)).toEqual({
    data: { type: 'post', id: '5', relationships: { author, editor } },
    included: [{ ...editor.data, attributes: BO }],
  });
  expect(load.mock.calls.flatMap(([keys]) => keys)).not.toContain(1);
});

test('a need loads an unloaded reference', async () => {
  const Post = model('Post', {
    editor: field.one(() => User, { key: 'editor', load: findUsers }),
    credit: field.string({ needs: ['editor.name'], compute: ({ editor }) => editor.name }),
  });
  expect(await nested(Post, [await post(), await post('editor')], '[credit]')).toEqual(Array(2).fill({ credit: 'Bo' }));
});

test('no rule or getter is asked about an entity that is not loaded', async () => {
  const allow = vi.fn((user) => !user.isPrivate);
  const Guarded = model('User', {
    email: field.string({ allow, key: 'id', load: () => new Map([[1, SECRET]]) }),
    link: field.string({ needs: ['id'], compute: ({ id }) => `/users/${id}` }),
  });
  const Post = model('Post', { author: field.one(() => Guarded) });
  expect(await nested(Post, await post(), '[author[link]]')).toEqual({ author: { link: '/users/1' } });
  await expect(nested(Post, await post(), '[author[email]]')).rejects.toThrow(notLoaded('User.email'));
  expect(allow).not.toHaveBeenCalled();
});

test('a list is not sorted by what its entities have not loaded', async () => {
  const Post = model('Post', { readers: field.many(() => User, { sort: '-name' }) });
  expect(await nested(Post, await post('readers'), '[readers[id]]')).toEqual({ readers: [{ id: 2 }, { id: 1 }] });
  await expect(nested(Post, await post('readers:ref'), '[readers[id]]')).rejects.toThrow(notLoaded('Users.name'));
});

test('a Collection of references is a list of keys', async () => {
  const Post = model('Post', { readers: field.many(() => User, { keys: 'readers', load: findUsers }) });
  expect(await nested(Post, await post('readers:ref'), '[readers[name]]')).toEqual({ readers: [ANN, BO] });
});

test('a new entity may leave a lazy property unset', async () => {
  const em = orm.em.fork();
  const user = em.create(Users, { name: 'Cy', password: SECRET }, { partial: true });
  await em.flush();
  const Profile = model('Profile', { name: field.string(), bio: field.string() });
  expect(await nested(Profile, user, '[*]')).toEqual({ name: 'Cy' });
});

test('a wrapper may repeat an entity whose relations are not loaded', async () => {
  const Post = model('Post', { id: field.number(), readers: field.many(() => User) });
  const row = await post();
  const page = { rows: [row], first: row, again: wrap(row).toReference() };
  expect(await send(Post, page, 'include=[id]', { at: 'rows', envelope: false })).toBe(
    '{"rows":[{"id":5}],"first":{"id":5},"again":{"id":5}}',
  );
});

test('a hidden property stays out of an open model, even if that declares it', async () => {
  const Account = model('Account', { password: field.string() }, { open: true });
  expect(await nested(Account, await ann(), '[name,password]')).toEqual(ANN);
});

test('with no model, entities are written as JSON.stringify writes them', async () => {
  await expectSameAsStringify(await posts());
  await expectSameAsStringify(await posts('editor', 'readers'));
});
