import { field, model } from '@popcorn/core';
import { InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
import { afterAll, describe, expect, test } from 'vitest';
import { createListClient } from '../src/list/index.js';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';
import { STYLES } from './shop.ts';

const Author = model('Author', { id: field.number(), name: field.string() }, { id: 'id' });
const Tag = model('Tag', { label: field.string() });
const Post = model(
  'Post',
  {
    id: field.number({ include: 'always' }),
    title: field.string(),
    votes: field.number({ nullable: true }),
    author: field.one(() => Author),
    tags: field.many(() => Tag, { limit: 5, sortable: ['label'] }),
  },
  { id: 'id' },
);
const [zoe, ann] = ['Zoe', 'Ann'].map((name, id) => ({ id, name }));
const tags = (...labels) => labels.map((label) => ({ label }));
const posts = [
  { id: 1, title: 'Avon, North', votes: 3, author: zoe, tags: tags('food', 'news') },
  { id: 2, title: 'Avon', votes: null, author: ann, tags: tags('food') },
  { id: 3, title: ' North', votes: 3, author: zoe, tags: [] },
  { id: 4, title: 'a&b=c [100%] +é', votes: 1, author: ann, tags: tags('news') },
  { id: 5, title: '', votes: 9, author: ann, tags: [] },
];
const list = {
  limit: 2,
  maxLimit: 5,
  sortable: ['votes', 'author.name'],
  filterable: ['title', 'votes', 'author.name', 'tags.label'],
  searchable: ['title', 'author.name'],
};

const styles = Object.keys(STYLES).flatMap((style) => ['body', 'headers'].map((paging) => [style, paging]));
const routes = styles.map(([style, paging]) => ({
  method: 'get',
  path: `/${style}/${paging}/:blog/posts`,
  model: Post,
  options: { ...STYLES[style].server, list: { ...list, paging } },
  handle: () => posts,
}));
const servers = new Map();
for (const [adapter, app] of Object.entries(APPS)) servers.set(adapter, await listen(await app(routes)));
afterAll(() => Promise.all([...servers.values()].map((server) => server.close())));

const idsOf = (rows) => rows.map(({ id }) => id);
async function all(rows) {
  const seen = [];
  for await (const row of rows) seen.push(row);
  return seen;
}

const cases = Object.keys(APPS).flatMap((adapter) => styles.map((style) => [adapter, ...style]));

describe.each(cases)('%s, %s, paging in the %s', (adapter, style, paging) => {
  const baseUrl = `${servers.get(adapter).origin}/${style}/${paging}`;
  const route = createListClient({ baseUrl, ...STYLES[style].client }).list('/:blog/posts');
  const params = { blog: 'a b' };

  test('a page has its rows, their relations, a cursor and a total', async () => {
    const relations = { limit: { tags: 1 }, sort: { tags: '-label' } };
    const page = await route.get('[author[name],tags[label]]', { params, limit: 1, total: true, relations });
    expect(Object.keys(page).sort()).toEqual(['items', 'next', 'total']);
    expect(page).toMatchObject({ items: [{ id: 1, author: { name: 'Zoe' }, tags: tags('news') }], total: 5 });
    expect(idsOf((await route.get('[id]', { params, after: page.next })).items)).toEqual([2, 3]);
    expect(await route.get('[id]', { params, search: 'nothing' })).toStrictEqual({ items: [], next: null });
  });

  test('every page keeps the filter, the search and the sort', async () => {
    const expected = [
      [{ sort: ['author.name', '-votes'], offset: 1 }, [5, 4, 1, 3]],
      [{ filter: { title: { in: ['Avon, North'] } } }, [1]],
      [{ filter: { title: { in: ['Avon', ' North', ''] } } }, [2, 3, 5]],
      [{ filter: { title: { notIn: ['Avon, North', 'Avon'] } } }, [3, 4, 5]],
      [{ filter: { title: { contains: '%] +É' } } }, [4]],
      [{ filter: { $not: { votes: 3 } } }, [2, 4, 5]],
      [{ filter: { $or: [{ votes: { gt: 3 } }, { 'author.name': 'Zoe' }] } }, [1, 3, 5]],
      [{ filter: { $and: [{ 'tags.label': 'food' }, { 'tags.label': 'news' }] } }, [1]],
      [{ search: 'north zoe', limit: 1 }, [1, 3]],
    ];
    for (const [options, ids] of expected) {
      expect(idsOf(await all(route.rows('[id]', { params, ...options }))), JSON.stringify(options)).toEqual(ids);
    }
  });

  test('an infinite query ends at the last page', async () => {
    const observer = new InfiniteQueryObserver(new QueryClient(), route.infiniteQuery('[id]', { params, offset: 1 }));
    await observer.refetch();
    const { data, hasNextPage } = await observer.fetchNextPage();
    expect([idsOf(data.pages.flatMap(({ items }) => items)), hasNextPage]).toEqual([[2, 3, 4, 5], false]);
  });

  test('a refusal is an error with its code, and an empty `in` is never sent', async () => {
    await expect(route.get('[id]', { params, limit: 6 })).rejects.toMatchObject({ code: 'invalid_argument' });
    await expect(route.get('[id]', { params, filter: { votes: { in: [] } } })).rejects.toThrow(
      new TypeError('filter[votes][in] is empty.'),
    );
  });
});

describe('an answer that is not from Popcorn alone', () => {
  const answering = (Data, headers) =>
    createListClient({ fetch: () => Response.json({ Data }, { headers }) }).list('/');

  test('may have other links, and gives only its cursor', async () => {
    const Link = '</a?after=no>; rel="prev", <http://localhost/b?include=a,b&after=yes>; rel="next", </c>; rel="last"';
    expect(await answering([], { Link }).get()).toEqual({ items: [], next: 'yes' });
  });

  test.each([
    [{ id: 1 }, {}, 'is no page. Does the route have a "list"?'],
    [[], { Link: '</?page=2>; rel="next"' }, 'links to a next page without a cursor.'],
    [[], {}, 'has no X-Total-Count header.'],
  ])('of %j with %j is an error', async (payload, headers, message) => {
    await expect(answering(payload, headers).get(undefined, { total: true })).rejects.toMatchObject({
      code: 'invalid_response',
      message: expect.stringContaining(message),
    });
  });
});
