import { field, queryMany, queryOne } from '@popcorn/core';
import { fromMongoose } from '@popcorn/mongoose';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MONGODB_URL, sayIfSkipped } from './mongodb.ts';
import { idOf, openBlog } from './mongoose-blog.ts';

sayIfSkipped("Mongoose's queries");

describe.skipIf(!MONGODB_URL)('Mongoose on MongoDB', { timeout: 60_000 }, () => {
  let blog: Awaited<ReturnType<typeof openBlog>>;
  beforeAll(async () => {
    blog = await openBlog();
  }, 60_000);
  afterAll(() => blog?.close());

  /** All but the discriminators, with these changes. */
  function derive(changes = {}, options = {}) {
    const names = new Set(['User', 'Post', 'Tag', 'Memo', 'Event', ...Object.keys(changes)]);
    const entry = (name) => ({
      source: blog.sources[name],
      ...(!changes[name]?.pick && { omit: [] }),
      ...changes[name],
    });
    return fromMongoose(Object.fromEntries([...names].map((name) => [name, entry(name)])), options);
  }
  const one = (model, number, include) => blog.get(model, include, queryOne(model, { id: idOf(number) }));
  const page = (model, query, list = {}, where = undefined) =>
    blog.get(model, query, queryMany(model, where && { where }), { list: { limit: 50, ...list } });
  const numbers = (rows) => rows.map(({ _id }) => Number(_id.at(-1)));
  const found = async (model, query, list, where) =>
    numbers((await page(model, `include=[_id]&${query}`, list, where)).items);

  describe('what Mongoose hides', () => {
    test('select: false holds at any depth, and so does what a hook deselects', async () => {
      const { User, Post } = derive();
      expect(await one(User, 1, 'include=[*,address[*],keys[*]]')).toMatchObject({
        email: null,
        address: { city: 'York', zip: '1' },
        keys: { a: { label: 'A' } },
      });
      const all = [
        await page(User, 'include=[*,address[*],keys[*]]'),
        await page(Post, 'include=[*,notes[*,by[*]],author[*]]'),
      ];
      expect(JSON.stringify(all)).not.toMatch(/SECRET|password|"(pin|ip|codes)"/);
      expect(await found(User, 'filter[email]=SECRET', { filterable: ['email'] })).toEqual([]);
    });

    test('a subdocument that is declared as json has nothing hidden in it', async () => {
      const { User } = derive({ User: { add: { address: field.json() } } });
      expect(await one(User, 1, 'include=[address]')).toEqual({ address: { city: 'York', zip: '1' } });
    });

    test('a hidden path cannot be picked', () => {
      expect(() => derive({ User: { pick: ['password'] } })).toThrow('User.password is hidden by select: false.');
      expect(() => derive({ User: { pick: ['address.pin'] } })).toThrow('UserAddress.pin is hidden by select: false.');
    });

    test('a pre hook holds in lists, aggregates and totals', async () => {
      const add = { count: field.count('posts'), votes: field.sum('posts.votes'), top: field.max('posts.votes') };
      const { User, Post } = derive({ User: { add, fields: { posts: { limit: 2, sort: '-votes' } } } });
      const user = await one(User, 1, 'include=[count,votes,top,posts[_id]]');
      expect({ ...user, posts: numbers(user.posts) }).toEqual({ count: 3, votes: 9, top: 7, posts: [2, 7] });
      expect((await page(Post, 'total=true')).total).toBe(6);
      expect(await one(Post, 5, 'include=[author[name]]')).toEqual({ author: null });
      await expect(one(Post, 3, '')).rejects.toMatchObject({ code: 'not_found' });
      expect(await found(User, 'filter[votes][gt]=50', { filterable: ['votes'] })).toEqual([]);
      expect(await found(User, 'sort=count', { sortable: ['count'] })).toEqual([4, 2, 1]);
    });

    test('a pre hook holds in filters and sorts by related documents', async () => {
      const { User, Post } = derive();
      expect(await found(User, 'filter[posts.title]=SECRET', { filterable: ['posts.title'] })).toEqual([]);
      expect(await found(User, 'filter[posts.title]=z', { filterable: ['posts.title'] })).toEqual([1]);
      const list = { filterable: ['author._id'], sortable: ['author.name'] };
      expect(await found(Post, `filter[author._id]=${idOf(3)}`, list)).toEqual([]);
      expect(await found(Post, `filter[author._id]=${idOf(1)}`, list)).toEqual([1, 2, 7]);
      expect(await found(Post, 'sort=-author.name', list)).toEqual([5, 6, 4, 1, 2, 7]);
    });

    test('a post hook sees every document, and pages stay full', async () => {
      const { User, Memo } = derive({ User: { add: { count: field.count('memos') } } });
      const texts = (...all) => all.map((text) => ({ text }));
      expect(await one(User, 1, 'include=[count,memos[text]]')).toEqual({ count: 3, memos: texts('***', 'm4', 'm5') });
      const first = await page(Memo, 'include=[text]&limit=2&total=true');
      expect(first).toMatchObject({ items: texts('***', 'm4'), total: 3 });
      expect((await page(Memo, `include=[text]&after=${first.next}`)).items).toEqual(texts('m5'));
      expect((await page(Memo, 'include=[text]&offset=2&limit=1')).items).toEqual(texts('m5'));
      await expect(page(User, '', { sortable: ['count'] })).rejects.toThrow("a post('find') hook may change or drop");
    });

    test('a where holds, whatever Mongoose would make of it', async () => {
      const { Post } = derive({ Post: { where: () => ({ author: idOf(1) }) } });
      expect(await found(Post, '')).toEqual([1, 2, 7]);
      expect(await found(Post, '', {}, { author: idOf(2) })).toEqual([]);
      expect(await found(Post, '', {}, { $or: [] })).toEqual([]);
      expect(await found(Post, '', {}, { author: 'malformed' })).toEqual([]);
      await expect(found(Post, '', {}, { author: undefined })).rejects.toThrow('gave undefined for "author"');
      class ByAuthor {
        get author() {
          return idOf(2);
        }
      }
      expect(await found(Post, '', {}, { $and: [{ $or: [new ByAuthor()] }] })).toEqual([]);
      await expect(found(Post, '', {}, { tenant: 1 })).rejects.toThrow(/tenant/);
    });
  });

  describe("Popcorn's rules", () => {
    test.for([
      ['votes', [6, 1, 5, 7, 2, 4]],
      ['-votes', [2, 4, 7, 1, 5, 6]],
      ['status,-votes', [2, 6, 1, 5, 4, 7]],
      ['-status', [4, 7, 5, 1, 2, 6]],
      ['votes,title', [6, 1, 5, 7, 4, 2]],
      ['-price', [4, 5, 6, 7, 2, 1]],
    ])('sort=%s, by cursor and by offset', async ([sort, expected]) => {
      const { Post } = derive();
      const list = { sortable: ['votes', 'status', 'title', 'price'] };
      const seen = [];
      for (let after = ''; after !== null && seen.length <= expected.length; ) {
        const { items, next } = await page(Post, `sort=${sort}&limit=1${after}`, list);
        seen.push(...numbers(items));
        after = next && `&after=${next}`;
      }
      expect(seen).toEqual(expected);
      for (const offset of expected.keys()) {
        expect(await found(Post, `sort=${sort}&limit=2&offset=${offset}`, list)).toEqual(
          expected.slice(offset, offset + 2),
        );
      }
    });

    test.for([
      ['filter[votes][ne]=2', [6, 7]],
      ['filter[votes][null]=true', [2, 4]],
      ['filter[title][contains]=.', [1]],
      ['filter[title][contains]=(', [6]],
      ['filter[title][startsWith]=a', [1, 2]],
      ['filter[title]=$title', [4]],
      ['filter[title]={"$ne":null}', []],
      ['filter[_id]=malformed', []],
      ['filter[_id][ne]=malformed', [1, 2, 4, 5, 6, 7]],
      ['filter[_id][gt]=$_id', [1, 2, 4, 5, 6, 7]],
      ['filter[_id][contains]=a4', [4]],
      [`filter[_id][gt]=${idOf(5)}`, [6, 7]],
    ])('%s', async ([query, expected]) => {
      expect(await found(derive().Post, query, { filterable: ['_id', 'votes', 'title'] })).toEqual(expected);
    });

    test.for(['malformed', 'twelve chars', { $ne: null }, 7])('the id %j is not found', async (id) => {
      const { Post } = derive();
      await expect(blog.get(Post, '', queryOne(Post, { id }))).rejects.toMatchObject({ code: 'not_found' });
    });

    test('a missing value is null, also to a rule', async () => {
      const { Post } = derive({ Post: { fields: { title: { allow: (post) => !post.votes, needs: ['votes'] } } } });
      const include = 'include=[title,author[name],tags[label]]';
      const expected = { title: 'ABC', author: { name: 'Ada' }, tags: [{ label: 'red' }] };
      expect(await one(Post, 2, include)).toEqual(expected);
      expect(await one(Post, 6, 'include=[price,notes,author]')).toEqual({ price: null, notes: [], author: null });
      expect(await blog.get(Post, include, await blog.sources.Post.findById(idOf(2)))).toEqual(expected);
      const narrow = await blog.sources.Post.findById(idOf(1)).select('title');
      await expect(blog.get(Post, 'include=[title]', narrow)).rejects.toThrow('reads "votes", which was not fetched');
    });
  });

  describe('relations', () => {
    test('a list of refs keeps its order and its repeats, and drops what is not found', async () => {
      const { Post, Tag } = derive({
        Post: { add: { count: field.count('tags') } },
        Tag: { add: { count: field.count('posts') } },
      });
      const tags = ['blue', 'red', 'blue'].map((label) => ({ label }));
      expect(await one(Post, 1, 'include=[count,tags[label]]')).toEqual({ count: 3, tags });
      const list = { filterable: ['tags.label', 'count'] };
      expect(await found(Post, 'filter[tags.label]=red', list)).toEqual([1, 2]);
      expect(await found(Post, 'filter[count]=3', list)).toEqual([1]);
      const { items } = await page(Tag, 'include=[count,posts[_id]]');
      expect(items.map(({ count, posts }) => [count, numbers(posts)])).toEqual([
        [2, [1, 2]],
        [1, [1]],
      ]);
    });

    test('a ref to a model that is not described stays an id', async () => {
      const { Post } = fromMongoose({ Post: { source: blog.sources.Post, pick: ['_id', 'author', 'tags'] } });
      expect(await one(Post, 2, '')).toEqual({ _id: idOf(2), author: idOf(1), tags: [idOf(1)] });
    });

    test('a virtual keeps its match and the order of its justOne, beside views', async () => {
      const fields = {
        worst: { from: 'posts', first: true, sort: 'votes' },
        open: { from: 'posts', where: () => ({ status: 'open' }) },
      };
      const { User } = derive({ User: { fields } });
      const { hits, best, worst, open } = await one(User, 1, 'include=[hits[_id],best[_id],worst[_id],open[_id]]');
      expect([hits, [best], [worst], open].map(numbers)).toEqual([[1, 7], [7], [1], [2]]);
      expect(await found(User, 'filter[best.title]=a.c', { filterable: ['best.title'] })).toEqual([]);
    });

    test('a populated ref is loaded again where its model has a where', async () => {
      const { Post } = derive({ User: { where: () => ({ name: 'Bo' }) } });
      const posts = await blog.sources.Post.find({ _id: [idOf(1), idOf(4)] });
      expect(await blog.get(Post, 'include=[author[name]]', posts)).toEqual([
        { author: null },
        { author: { name: 'Bo' } },
      ]);
    });

    test('subdocuments are models, which dotted names narrow', async () => {
      const { User, Post } = derive({
        User: { omit: ['address.zip'] },
        Post: {
          add: { stars: field.sum('notes.stars') },
          fields: { 'notes.text': { allow: (note) => note.stars < 5 } },
        },
      });
      expect(await one(User, 1, 'include=[address[*]]')).toEqual({ address: { city: 'York' } });
      expect(await one(Post, 1, 'include=[stars,notes[text,by[name]]]')).toEqual({
        stars: 7,
        notes: [{ text: 'x', by: { name: 'Bo' } }, { by: null }],
      });
      const cities = { sortable: ['address.city'], filterable: ['address.city'] };
      expect(await found(User, 'sort=address.city', cities)).toEqual([2, 1, 4]);
      expect(await found(User, 'filter[address.city][ne]=York', cities)).toEqual([2]);
      const notes = { filterable: ['notes.stars'], sortable: ['stars'] };
      expect(await found(Post, 'filter[notes.stars][gt]=4&sort=stars', notes)).toEqual([4, 1]);
      expect(await found(Post, 'filter[notes.stars][ne]=5', notes)).toEqual([1]);
    });

    test('discriminators that are described are a union', async () => {
      const { Event, Click } = derive({ Event: { pick: ['_id', 'kind', 'note'] }, Click: {} });
      const { items } = await page(Event, 'include=[*,-_id]');
      expect(items).toEqual([
        { kind: 'Event', note: 'plain' },
        { kind: 'click', note: null, url: '/a' },
        { kind: 'sale', note: null },
        { kind: 'click', note: null, url: '/b' },
      ]);
      expect(await found(Event, 'filter[kind][in]=Event,sale', { filterable: ['kind'] })).toEqual([1, 3]);
      expect(await found(Click, 'sort=-url', { sortable: ['url'] })).toEqual([4, 2]);
      expect(() => derive({ Click: { where: () => ({}) } })).toThrow('reading Event would pass over this "where"');
    });

    test("a discriminator's omit holds for a path of its base", async () => {
      const { Event } = derive({ Click: { omit: ['note'] } });
      expect([await one(Event, 1, 'include=[note]'), await one(Event, 2, 'include=[note]')]).toEqual([
        { kind: 'Event', note: 'plain' },
        { kind: 'click' },
      ]);
    });

    test('a refPath is a union of the models that are described', async () => {
      const { Event, Post, User } = blog.sources;
      const models = fromMongoose({
        Event: { source: Event, pick: ['_id', 'subject'] },
        Post: { source: Post, pick: ['title'] },
        User: { source: User, pick: ['name'] },
      });
      const subjects = [{ on: 'Post', title: 'a.c' }, { on: 'User', name: 'Ada' }, null, null];
      expect((await page(models.Event, 'include=[subject[title,name]]')).items).toEqual(
        subjects.map((subject) => ({ subject })),
      );
    });

    test('refs must agree with the schema', () => {
      expect(() => derive({ Tag: { refs: { posts: ['Post'] } } })).not.toThrow();
      expect(() => derive({ Tag: { refs: { posts: 'Post' } } })).toThrow(
        'Tag: by its schema, "refs" must be { "posts": ["Post"] }.',
      );
    });
  });

  test('every command runs in the session that around opens', async () => {
    const { User } = derive({ User: { add: { count: field.count('posts') } } }, { session: ({ session }) => session });
    let sessionId: unknown;
    const around = (context, run) =>
      blog.mongoose.connection.withSession((session) => {
        sessionId = session.id;
        return run({ ...context, session });
      });
    await blog.get(User, 'include=[count,posts[tags[label]]]&total=true', queryMany(User), {
      around,
      list: { limit: 9 },
    });
    expect(blog.commands.map(({ lsid }) => lsid)).toEqual(Array(5).fill(sessionId));
  });

  test('the first 5 children of 100 parents examine about 500 documents', async () => {
    const { mongoose } = blog;
    const parents = new mongoose.Schema({ _id: Number });
    parents.virtual('children', { ref: 'Child', localField: '_id', foreignField: 'parent' });
    const children = new mongoose.Schema({ parent: Number, votes: Number, text: String });
    children.index({ parent: 1, _id: 1 }).index({ parent: 1, votes: -1, _id: 1 });
    const [Parent, Child] = [mongoose.model('Parent', parents), mongoose.model('Child', children)];
    await Child.collection.insertMany(
      Array.from({ length: 5000 }, (_, at) => ({ parent: at % 100, votes: at % 37, text: 'a' })),
    );
    await Child.createIndexes();
    const models = fromMongoose({
      Parent: { source: Parent, omit: [], fields: { children: { limit: 5, sortable: ['votes'] } } },
      Child: { source: Child, omit: [] },
    });
    const rows = Array.from({ length: 100 }, (_, _id) => ({ _id }));
    for (const sort of ['', '&sort:children=-votes']) {
      const read = () => blog.get(models.Parent, `include=[children[text]]${sort}`, rows);
      expect((await read()).flatMap((parent) => parent.children)).toHaveLength(500);
      expect(blog.commands.length).toBeLessThanOrEqual(2);
      const examined = await blog.examined(read);
      expect(examined).toBeGreaterThanOrEqual(500);
      expect(examined).toBeLessThan(520);
    }
  });
});
