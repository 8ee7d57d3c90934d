// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import type { Client, Route, Select } from '@popcorn/client';
import { createListClient, type ListArguments, type ListRoute, type Page } from '@popcorn/client/list';
import { endpoint, field, model } from '@popcorn/core';
import { ndjson, renderExport } from '@popcorn/core/formats';
import { InfiniteQueryObserver, QueryClient } from '@tanstack/query-core';
import { describe, expect, expectTypeOf, test } from 'vitest';

const Author = model('Author', { name: field.string() });
const Comment = model('Comment', { id: field.number(), text: field.string(), at: field.date() }, { id: 'id' });
const Post = model(
  'Post',
  {
    id: field.number({ include: 'default' }),
    title: field.string(),
    status: field.enum(['open', 'closed']),
    price: field.string({ decimal: true }),
    author: field.one(() => Author),
    comments: field.many(() => Comment, { limit: 5 }),
    lastAt: field.max('comments.at'),
  },
  { id: 'id' },
);
type Post = typeof Post;
const list = {
  limit: 2,
  maxLimit: 5,
  sortable: ['title', 'author.name'],
  filterable: ['id', 'title', 'status', 'price', 'author.name', 'comments.at', 'lastAt'],
  searchable: ['title'],
} as const;

const rows = [1, 2, 3, 4, 5].map((id) => ({
  id,
  title: `Post ${id}`,
  status: id % 2 ? 'open' : 'closed',
  price: `${id}.50`,
  author: { name: 'Ann' },
  comments: [1, 2].map((each) => ({ id: each, text: 'Hi', at: new Date(id * each * 1000) })),
}));

function blog() {
  const served = endpoint(Post, { list });
  const requests: string[] = [];
  const fetch = async (url: string, { signal }: RequestInit) => {
    signal?.throwIfAborted();
    requests.push(decodeURIComponent(url));
    return new Response(await served.render(served.select({ url }), rows));
  };
  const api = createListClient({ fetch });
  return { api, requests, posts: api.list<Post, { list: typeof list }>('/') };
}

const { api, posts } = blog();
const sent = (url: string) => decodeURIComponent(url).split(/[?&]/).slice(1);
type Titles = { title: string }[];

test('a page has the selected rows, and a total only if that is asked for', async () => {
  const page = await posts.get('[title]', { sort: '-title', limit: 1 });
  expectTypeOf(page).toEqualTypeOf<{ items: Titles; next: string | null }>();
  expect(page).toStrictEqual({ items: [{ title: 'Post 5' }], next: expect.any(String) });

  const counted = await posts.get({ title: true }, { search: 'post 3', total: true });
  expectTypeOf(counted).toEqualTypeOf<{ items: Titles; next: string | null; total: number }>();
  expect(counted).toStrictEqual({ items: [{ title: 'Post 3' }], next: null, total: 1 });

  const maybe = (total: boolean) => posts.get('[title]', { total });
  expectTypeOf(await maybe(false)).toEqualTypeOf<{ items: Titles; next: string | null; total?: number }>();
  expectTypeOf(await posts.get()).toEqualTypeOf<Page<{ id: number }>>();
});

test("the list's arguments, and those of its relations, are parameters", () => {
  const url = posts.url('[comments]', {
    filter: {
      title: { contains: '%', notIn: ['a,b', 'c'] },
      'comments.at': { gte: new Date(0) },
      lastAt: { lt: '2030-01-01' },
      $or: [{ status: 'open', price: undefined }, { $not: { 'author.name': { startsWith: 'A' } } }],
    },
    sort: ['author.name', '-title'],
    search: null,
    limit: 0,
    after: null,
    total: false,
    relations: { limit: { comments: 1 } },
    query: { own: 1 },
  });
  expect(sent(url)).toEqual([
    'include=[comments]',
    'limit:comments=1',
    'filter[title][contains]=%',
    'filter[title][notIn][]=a,b',
    'filter[title][notIn][]=c',
    'filter[comments.at][gte]=1970-01-01T00:00:00.000Z',
    'filter[lastAt][lt]=2030-01-01',
    'filter[$or][0][status]=open',
    'filter[$or][1][$not][author.name][startsWith]=A',
    'sort=author.name,-title',
    'limit=0',
    'own=1',
  ]);
});

test('what does not compile is what the server refuses', async () => {
  const bare = api.list<Post, { list: { limit: 2 } }>('/');
  const refused = [
    // @ts-expect-error It is not filterable.
    posts.get('[id]', { filter: { 'comments.text': 'a' } }),
    // @ts-expect-error Nor in a group.
    posts.get('[id]', { filter: { $or: [{ id: 1 }, { $not: { nope: 1 } }] } }),
    // @ts-expect-error It is a number.
    posts.get('[id]', { filter: { id: 'a' } }),
    // @ts-expect-error It is no member.
    posts.get('[id]', { filter: { status: { notIn: ['lost'] } } }),
    // @ts-expect-error A number is no text.
    posts.get('[id]', { filter: { id: { contains: '1' } } }),
    // @ts-expect-error Nor is a decimal.
    posts.get('[id]', { filter: { price: { startsWith: '1' } } }),
    // @ts-expect-error The latest of some dates is a date.
    posts.get('[id]', { filter: { lastAt: 1 } }),
    // @ts-expect-error It is not sortable.
    posts.get('[id]', { sort: '-id' }),
    // @ts-expect-error A relation's arguments go under `relations`.
    posts.get('[comments]', { limit: { comments: 1 } }),
    // @ts-expect-error The relation is not selected.
    posts.get('[id]', { relations: { limit: { comments: 1 } } }),
    // @ts-expect-error This list has no sort.
    bare.get('[id]', { sort: 'id' }),
  ];
  const codes = await Promise.all(refused.map((each: Promise<unknown>) => each.catch(({ code }) => code)));
  expect(codes).toEqual(refused.map(() => 'invalid_argument'));
});

test('a list with its own spelling takes only a query', () => {
  const own = api.list<Post, { list: typeof list & { read: () => object } }>('/');
  // @ts-expect-error The server would not read it.
  own.url(undefined, { filter: { id: 1 } });
  // @ts-expect-error Nor this.
  own.url(undefined, { total: true });
  // @ts-expect-error It may give no cursors, so a loop would end at the first page.
  own.rows();
  expect(own.url(undefined, { query: { q: 'a' } })).toBe('/?q=a');
});

test('without the type of its list, names are left to the server', () => {
  const options = { filter: { a: { contains: 'b' }, $or: [{ c: 1 }] }, sort: 'd' };
  const expected = ['filter[a][contains]=b', 'filter[$or][0][c]=1', 'sort=d'];
  expect(sent(api.list<Post>('/').url(undefined, options))).toEqual(expected);
  expect(sent(api.list('/').url(undefined, options))).toEqual(expected);
});

test('a function passes on its selection and arguments', async () => {
  const named: ListRoute<Post, { list: typeof list }> = api.list('/');
  const table = <const Given extends Select<Post>>(select: Given, state: ListArguments<Post, typeof list>) =>
    named.get(select, { ...state, total: true });
  const page = await table({ title: true }, { filter: { status: 'closed' }, offset: 1 });
  expectTypeOf(page).toEqualTypeOf<Page<{ title: string }, true>>();
  expect(page).toEqual({ items: [{ title: 'Post 4' }], next: null, total: 2 });
});

test('the client passes for a plain one', () => {
  const plain: Client = api;
  const route: Route<Post> = api.route<Post>('/:id');
  expect(route.url('[id]', { params: { id: 1 } })).toBe(plain.route('/1').url('[id]'));
});

test('pages are fetched as the loop asks, and counted once', async () => {
  const { posts, requests } = blog();
  const seen: unknown[] = [];
  for await (const page of posts.pages('[id]', { offset: 1, limit: 1, total: true })) {
    expectTypeOf(page).toEqualTypeOf<Page<{ id: number }, true>>();
    if (seen.push([page.items, page.total]) === 2) break;
  }
  expect(seen).toEqual([2, 3].map((id) => [[{ id }], 5]));
  expect(requests).toEqual([
    '/?include=[id]&limit=1&offset=1&total=true',
    expect.stringMatching(/^\/\?include=\[id]&limit=1&after=[\w-]+$/),
  ]);
});

test('a stream has the selected rows', async () => {
  const options = { list: { ...list, formats: [ndjson()] } } as const;
  const served = endpoint(Post, options);
  const fetch = async (url: string) => {
    const { body, headers } = await renderExport(served, served.select({ url }), rows);
    return new Response(body, { headers });
  };
  const route = createListClient({ fetch }).list<Post, typeof options>('/');
  const seen: Titles = [];
  for await (const row of route.stream('[title]', { filter: { status: 'open' } })) {
    expectTypeOf(row).toEqualTypeOf<Titles[number]>();
    seen.push(row);
  }
  expect(seen).toEqual([1, 3, 5].map((id) => ({ title: `Post ${id}` })));
});

describe("TanStack Query's infinite queries", () => {
  test('load each page, know the last, and refetch', async () => {
    const { posts, requests } = blog();
    const options = posts.infiniteQuery('[title]', { filter: { status: 'open' }, sort: '-title', offset: 0 });
    const observer = new InfiniteQueryObserver(new QueryClient(), options);
    await observer.refetch();
    expect(observer.getCurrentResult().hasNextPage).toBe(true);
    const { data, hasNextPage } = await observer.fetchNextPage();
    const titles = data?.pages.flatMap(({ items }) => items);
    expectTypeOf(titles).toEqualTypeOf<Titles | undefined>();
    expect([titles, hasNextPage]).toEqual([[5, 3, 1].map((id) => ({ title: `Post ${id}` })), false]);
    expect((await observer.refetch()).data).toBe(data);
    expect(requests).toHaveLength(4);
  });

  test('have a key for each request, which no plain query shares', () => {
    const keys = [posts.infiniteQuery('[id]'), posts.infiniteQuery('[id]', { search: 'a' })].map(
      ({ queryKey }) => queryKey,
    );
    expect(new Set([...keys, [posts.url('[id]')]].map(String)).size).toBe(3);
  });

  test('pass on their signal', async () => {
    const context = { pageParam: null, signal: AbortSignal.abort() };
    await expect(posts.infiniteQuery().queryFn(context)).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('take `get` as it is', async () => {
    const { pages } = await new QueryClient().fetchInfiniteQuery({
      queryKey: ['posts'],
      queryFn: posts.get,
      initialPageParam: null as string | null,
      getNextPageParam: ({ next }: Page<{ id: number }>) => next,
      pages: 9,
    });
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual([1, 2, 3, 4, 5]);
  });
});
