import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { refusal } from '../../test/ask.js';
import { endpoint, field, model, projectAsync, queryMany } from '../index.js';
import { jsonApi } from '../jsonapi/index.js';

const authors = new Map([
  [1, { id: 1, name: 'Zoe', email: 'z@example.com' }],
  [2, { id: 2, name: 'Ann', email: 'a@example.com' }],
]);
const load = vi.fn((ids) => new Map(ids.map((id) => [id, authors.get(id)])));
const Author = model(
  'Author',
  { id: field.number(), name: field.string(), email: field.string({ allow: () => false }) },
  { id: 'id' },
);
const Tag = model('Tag', { label: field.string(), weight: field.number() });
const Post = model(
  'Post',
  {
    id: field.number(),
    title: field.string(),
    votes: field.number(),
    token: field.string({ include: 'never' }),
    total: field.number({ include: 'never' }),
    author: field.one(() => Author, { key: 'authorId', load }),
    tags: field.many(() => Tag),
    tagCount: field.count('tags'),
  },
  { id: 'id' },
);
const tag = (label, weight) => ({ label, weight });
const posts = [
  { id: 1, title: 'Corn 100%', votes: 3, authorId: 1, tags: [tag('news', 1), tag('food', 9)] },
  { id: 2, title: 'Éclair', votes: null, authorId: 2, tags: [tag('food', 1)] },
  { id: 3, title: 'Popcorn, salted', votes: 3, authorId: null, tags: [] },
  { id: 4, title: 'Rice', votes: 1, authorId: 2, tags: [tag('news', 9)] },
];
const list = {
  limit: 10,
  sortable: ['votes', 'title', 'author.name', 'tagCount'],
  filterable: ['id', 'votes', 'title', 'author.name', 'tags.label', 'tags.weight'],
  searchable: ['title', 'tags.label'],
};

async function ask(query, options = {}, request = {}) {
  const route = endpoint(Post, { envelope: false, ...options, list: { ...list, ...options.list } });
  const headers = {};
  const selection = route.select({ url: `/posts?${query}`, ...request });
  const bytes = await route.render(selection, posts, undefined, { onHeaders: (own) => Object.assign(headers, own) });
  return { body: JSON.parse(new TextDecoder().decode(bytes)), headers };
}
const ids = async (query) => (await ask(`include=[id]&${query}`)).body.items.map(({ id }) => id);
const refused = (query, options = {}) => refusal(() => endpoint(Post, { list, ...options }).select({ query }));

describe('an array is the whole list', () => {
  test.for([
    ['sort=-votes', [2, 1, 3, 4]],
    ['sort[]=votes&sort[]=-title', [4, 3, 1, 2]],
    ['sort=author.name', [2, 4, 1, 3]],
    ['sort=-tagCount&offset=1&limit=2', [2, 4]],
    ['filter[votes][notIn]=1,2', [1, 3]],
    ['filter[title][contains]=CORN', [1, 3]],
    ['filter[title][contains]=%25', [1]],
    ['filter[title][startsWith]=%C3%A9', [2]],
    ['filter[title][in][]=Popcorn, salted&filter[title][in][]=Rice', [3, 4]],
    ['filter[id][]=2&filter[id][]=4', [2, 4]],
    ['filter[author.name]=Ann', [2, 4]],
    ['filter[tags.label]=news&filter[tags.weight]=9', [4]],
    ['filter[$and][0][tags.label]=news&filter[$and][1][tags.label]=food', [1]],
    ['filter[$or][0][votes]=1&filter[$or][1][author.name]=Zoe', [1, 4]],
    ['filter[$not][votes]=3', [2, 4]],
    ['filter[$not][tags.label]=food', [3, 4]],
    ['search=corn+NEWS', [1]],
  ])('%s', async ([query, expected]) => expect(await ids(query)).toEqual(expected));

  test('a filter trims no included list, and a total counts every page', async () => {
    expect((await ask('include=[tags[label]]&filter[tags.label]=food&limit=1&total=true')).body).toEqual({
      items: [{ tags: [{ label: 'news' }, { label: 'food' }] }],
      next: expect.any(String),
      total: 2,
    });
  });

  test('walking the cursors gives each row once, in any order and page size', async () => {
    const term = fc.tuple(fc.constantFrom('', '-'), fc.constantFrom(...list.sortable));
    const sorts = fc.uniqueArray(term, { selector: ([, name]) => name });
    const walk = async (terms, limit) => {
      const query = `include=[id]&sort=${terms.map((each) => each.join(''))}`;
      const seen = [];
      for (let after = ''; after !== null; ) {
        const { items, next } = (await ask(`${query}&limit=${limit}&after=${after}`)).body;
        seen.push(...items);
        after = next;
      }
      expect(seen).toEqual((await ask(query)).body.items);
    };
    await fc.assert(fc.asyncProperty(sorts, fc.integer({ min: 1, max: 4 }), walk));
  });

  test('projectAsync gives the first page', async () => {
    const page = await projectAsync(Post, posts, '[id]', { list: { limit: 1, sort: '-id' } });
    expect(page).toEqual({ items: [{ id: 4 }], next: expect.any(String) });
  });
});

describe('the page', () => {
  const headers = { list: { paging: 'headers' } };

  test('in headers, has a link that keeps every other parameter', async () => {
    const first = await ask('include=[id]&own=<a>&limit=1&offset=1&total=true', headers);
    expect([first.body, first.headers['X-Total-Count']]).toEqual([[{ id: 2 }], '4']);
    const [, query] = /^<\/posts\?(include=%5Bid%5D&own=%3Ca%3E&limit=1&total=true&after=[\w-]+)>; rel="next"$/.exec(
      first.headers.Link,
    );
    expect((await ask(query, headers)).body).toEqual([{ id: 3 }]);
    expect((await ask('', headers)).headers).toEqual({});
  });

  test("keeps a header's selection, and never names another host", async () => {
    const { Link } = (await ask('', headers, { url: '//example.com/?limit=1', header: '[id]' })).headers;
    expect(Link).toMatch(/^<\?limit=1&include=%5Bid%5D&after=/);
  });

  test("has JSON:API's spelling", async () => {
    const dialect = jsonApi();
    const Flat = model('Flat', { id: field.number() }, { id: 'id' });
    const route = endpoint(Flat, { dialect, list: {} });
    const get = (url) => route.renderValue(route.select({ url }), posts);
    const first = get('/posts?page[size]=3&total=true');
    expect([first.data.length, first.meta]).toEqual([3, { total: 4 }]);
    expect(get(first.links.next)).toMatchObject({ data: [{ id: '4' }], links: { next: null } });
    expect(refusal(() => get('/posts?page[number]=2'))).toContain('Page with page[size], page[offset], page[after].');
    expect(refusal(() => get('/posts?page[size]=101'))).toContain('"page[size]". Give a whole number from 0 to 100.');
  });
});

describe('read', () => {
  const read = (query) => ({ filter: JSON.parse(query.get('where') ?? '{}'), limit: query.get('size') });
  const own = (where, more = '') =>
    ask(`include=[id]&where=${encodeURIComponent(where)}${more}`, { list: { read, paging: 'headers' } });

  test.for([
    ['{"votes":{"gte":2}}', [1, 3]],
    ['{"id":[2,4]}', [2, 4]],
    ['{"id":[]}', []],
    ['{"$or":[{"id":1},{"title":"Popcorn, salted"}]}', [1, 3]],
  ])('%s', async ([where, expected]) => expect((await own(where)).body.map(({ id }) => id)).toEqual(expected));

  test.for(['{', '{"token":"x"}', '{"$or":[]}', '{"votes":null}', '{"id":[{}]}'])('%s is a 400', async (where) => {
    await expect(own(where)).rejects.toMatchObject({ status: 400, code: 'invalid_argument' });
  });

  test('takes the place of the usual parameters, and gets no link that it would misread', async () => {
    expect(await own('{}', '&size=1&sort=nonsense')).toEqual({ body: [{ id: 1 }], headers: {} });
  });
});

describe('a wrong request', () => {
  test.for([
    ['limit=11', 'Give a whole number from 0 to 10.'],
    ['total=yes', 'Give true or false.'],
    ['filter=x', 'Write limit, offset, sort, filter[field] or filter[field][operator].'],
    ['filter[id]=1&filter[id]=2', 'Give each value of a list on its own: filter[id][in][]=a&filter[id][in][]=b.'],
    ['filter[votes][contains]=1', 'is no operator. Use one of eq, ne, lt, lte, gt, gte, in, null, notIn.'],
    ['filter[$not][$not][$not][$not][id]=1', 'Groups nest 3 deep at most.'],
    [Array.from({ length: 51 }, (_, at) => `filter[$or][${at}][id]=1`).join('&'), 'give at most 50 conditions.'],
    ['search=a+b+c+d+e+f+g+h+i+j+k', 'Give at most 10 words.'],
    ['after=abc', 'It is no cursor of this list in this order.'],
  ])('%#: %s', ([query, message]) => expect(refused(query)).toContain(message));

  test('includes a cursor of another order, or beside an offset', async () => {
    const { next } = (await ask('limit=1&sort=votes')).body;
    expect(refused(`sort=votes&after=${next}`)).toBeUndefined();
    expect(refused(`sort=-votes&after=${next}`)).toContain('no cursor of this list');
    expect(refused(`sort=votes&offset=1&after=${next}`)).toContain('not both');
  });

  test('names a hidden field as one that does not exist', () => {
    expect(refused('filter[token]=x').replaceAll('token', 'nope')).toBe(refused('filter[nope]=x'));
  });
});

test.for([
  [{ filterable: ['author.email'] }, 'which is hidden'],
  [{ sortable: ['tags.label'] }, 'which goes through a list'],
  [{ searchable: ['votes'] }, 'which is not text'],
  [{ limit: 5, maxLimit: 2 }, '"limit" is above "maxLimit"'],
])('%o fails at start-up', ([given, message]) => {
  expect(refusal(() => endpoint(Post, { list: given }))).toContain(message);
});

test('a list needs a key that clients may see, and a query needs a model from an ORM', () => {
  expect(refusal(() => endpoint(Tag, { list: {} }))).toContain('Give Tag an "id"');
  expect(() => queryMany(Post)).toThrow('queryMany() takes a model from an ORM');
});

test('new values share their plan and evict nothing, and are in the key', () => {
  const Feed = model('Feed', { posts: field.many(() => Post, list) });
  const route = endpoint(Feed);
  const select = (query) => route.select({ query });
  const [usual, first] = [select('include=[posts[id]]'), select('filter:posts[votes]=0')];
  for (let votes = 1; votes < 2000; votes++) expect(select(`filter:posts[votes]=${votes}`).reads).toBe(first.reads);
  expect(select('include=[posts[id]]')).toBe(usual);
  expect(select('filter:posts[votes]=1').key).not.toBe(first.key);
  const keyOf = (query) => endpoint(Post, { list }).select({ query }).key;
  expect(new Set(['', 'total=true', 'search=a', 'limit=1', 'filter[$not][id]=1', 'filter[id]=1'].map(keyOf)).size).toBe(
    6,
  );
});

test("a near miss of a relation's argument is named as ignored", () => {
  const route = endpoint(model('Feed', { posts: field.many(() => Post, list) }));
  const ignored = (query) => route.headers(route.select({ query }))['Popcorn-Ignored'];
  expect([ignored('limit[posts]=2'), ignored('sort.posts=id&limit:posts=1')]).toEqual([
    'limit%5Bposts%5D',
    'sort.posts',
  ]);
  expect(ignored('limit=2&limit[other]=1')).toBeUndefined();
});
