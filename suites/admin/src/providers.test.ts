import refine from '@refinedev/simple-rest';
import jsonServer from 'ra-data-json-server';
import simpleRest from 'ra-data-simple-rest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGuide } from './guide.ts';

const POSTS = Array.from({ length: 300 }, (_, at) => at + 1).map((id) => ({
  id,
  title: `Post ${id}`,
  votes: id % 7,
  authorId: id % 3,
}));
const byVotes = (rows) => rows.toSorted((a, b) => b.votes - a.votes || a.id - b.id);
const ofAuthor = POSTS.filter(({ authorId }) => authorId === 2);
const ids = POSTS.slice(100, 250).map(({ id }) => id);

let guide = { origin: '', stop() {} };
beforeAll(async () => {
  guide = await startGuide();
});
afterAll(() => guide.stop());

describe.for([
  ['ra-data-simple-rest', () => simpleRest(`${guide.origin}/simple-rest`), { votes: { gte: 2 } }],
  [
    'ra-data-simple-rest, told of X-Total-Count',
    () => simpleRest(`${guide.origin}/simple-rest`, undefined, 'X-Total-Count'),
    { votes: { gte: 2 } },
  ],
  ['ra-data-json-server', () => jsonServer(`${guide.origin}/json-server`), { votes_gte: 2 }],
])('%s', ([, provider, popular]) => {
  const sort = { field: 'votes', order: 'DESC' };
  const page = (number) => ({ sort, pagination: { page: number, perPage: 10 } });

  test('a sorted and filtered page 7, with its total', async () => {
    const all = byVotes(ofAuthor.filter(({ votes }) => votes >= 2));
    const got = await provider().getList('posts', { ...page(7), filter: { authorId: 2, ...popular } });
    expect([got.data.length, got]).toEqual([10, { data: all.slice(60, 70), total: all.length }]);
  });

  test('a search, and one that finds nothing', async () => {
    const search = (q) => provider().getList('posts', { ...page(1), filter: { q } });
    expect(await search('POST 299')).toEqual({ data: [POSTS[298]], total: 1 });
    expect(await search('%')).toEqual({ data: [], total: 0 });
  });

  test('the 1,000 rows that an export asks for', async () => {
    const got = await provider().getList('posts', { sort, pagination: { page: 1, perPage: 1000 }, filter: {} });
    expect(got).toEqual({ data: byVotes(POSTS), total: 300 });
  });

  test('getMany of more ids than any default limit, and an error for more than a page may hold', async () => {
    expect((await provider().getMany('posts', { ids })).data).toEqual(POSTS.slice(100, 250));
    const tooMany = Array.from({ length: 1001 }, (_, id) => id);
    await expect(provider().getMany('posts', { ids: tooMany })).rejects.toMatchObject({ status: 400 });
  });

  test('getManyReference', async () => {
    const got = await provider().getManyReference('posts', { target: 'authorId', id: 2, ...page(2), filter: {} });
    expect(got).toEqual({ data: byVotes(ofAuthor).slice(10, 20), total: 100 });
  });

  test('getOne, and a 404', async () => {
    expect(await provider().getOne('posts', { id: 7 })).toEqual({ data: POSTS[6] });
    await expect(provider().getOne('posts', { id: 'x' })).rejects.toMatchObject({ status: 404 });
  });

  test('a hidden column can be neither filtered nor sorted by', async () => {
    for (const asked of [{ filter: { notes: 'private' } }, { filter: {}, sort: { field: 'notes', order: 'ASC' } }]) {
      await expect(provider().getList('posts', { ...page(1), ...asked })).rejects.toMatchObject({ status: 400 });
    }
  });
});

describe('@refinedev/simple-rest', () => {
  const provider = () => refine(`${guide.origin}/json-server`);
  const resource = 'posts';
  const where = (field, operator, value) => ({ field, operator, value });

  test('a page 7 that is sorted by two fields and filtered, with its total', async () => {
    const all = POSTS.filter(({ votes, authorId, title }) => votes >= 1 && votes <= 5 && authorId && /1/.test(title));
    all.sort((a, b) => a.votes - b.votes || b.id - a.id);
    const got = await provider().getList({
      resource,
      pagination: { currentPage: 7, pageSize: 5 },
      sorters: [
        { field: 'votes', order: 'asc' },
        { field: 'id', order: 'desc' },
      ],
      filters: [
        where('votes', 'gte', 1),
        where('votes', 'lte', 5),
        where('authorId', 'ne', 0),
        where('title', 'contains', '1'),
      ],
    });
    expect([got.data.length, got]).toEqual([5, { data: all.slice(30, 35), total: all.length }]);
  });

  test("an author's posts, without paging", async () => {
    const filters = [where('authorId', 'eq', 2)];
    const got = await provider().getList({ resource, pagination: { mode: 'off' }, filters });
    expect(got).toEqual({ data: ofAuthor, total: 100 });
  });

  test('getMany of more ids than any default limit', async () => {
    expect((await provider().getMany({ resource, ids })).data).toEqual(POSTS.slice(100, 250));
  });

  test('getOne, and a 404', async () => {
    expect(await provider().getOne({ resource, id: 7 })).toEqual({ data: POSTS[6] });
    await expect(provider().getOne({ resource, id: 999 })).rejects.toMatchObject({ statusCode: 404 });
  });
});

test('CORS lets a browser send Range, and read each total', async () => {
  const url = `${guide.origin}/simple-rest/posts?range=[0,0]`;
  const Origin = 'http://localhost:5173';
  const asked = { Origin, 'Access-Control-Request-Method': 'GET', 'Access-Control-Request-Headers': 'range' };
  const preflight = await fetch(url, { method: 'OPTIONS', headers: asked });
  expect(preflight.headers.get('access-control-allow-headers')).toBe('range');
  expect(Object.fromEntries((await fetch(url, { headers: { Origin } })).headers)).toMatchObject({
    'access-control-allow-origin': Origin,
    'access-control-expose-headers': 'X-Total-Count,Content-Range',
    'content-range': 'items */300',
    'x-total-count': '300',
  });
});

test.for(['simple-rest/posts?filter={', 'simple-rest/posts?range=[5,1]', 'json-server/posts?_start=x'])(
  'a malformed request is a 400: %s',
  async (path) => expect((await fetch(`${guide.origin}/${path}`)).status).toBe(400),
);
