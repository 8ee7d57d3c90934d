import { expect, test, vi } from 'vitest';
import { ask, body, loaded, refusal } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const Comment = model('Comment', { id: field.number(), votes: field.number(), text: field.string() }, { id: 'id' });
const postWith = (options) =>
  model(
    'Post',
    {
      id: field.number(),
      comments: field.many(() => Comment, { limit: 1, filterable: ['votes'], ...options }),
      total: field.count('comments'),
    },
    { id: 'id' },
  );
const comments = [1, 2, 3].map((id) => ({ id, votes: id }));
const posts = [{ id: 1 }, { id: 2 }];

test('counts the rows on the row: after the filter, and before the limit', () => {
  const rows = [{ comments }, { comments: [] }, { comments: null }, { comments: new Set([null, comments[0]]) }];
  expect(ask(postWith(), rows, '[total]').map(({ total }) => total)).toEqual([3, 0, 0, 1]);
  expect(
    body(postWith(), rows[0], 'include=[total,comments[id]]&filter:comments[votes][gt]=1&offset:comments=1'),
  ).toEqual({
    comments: [{ id: 3 }],
    total: 2,
  });
});

test('shares the call of a plain loader, and is 0 for a key that it lacks', async () => {
  const load = vi.fn(() => new Map([[1, comments]]));
  expect(await loaded(postWith({ load }), posts, 'include=[total,comments[id]]')).toEqual([
    { comments: [{ id: 1 }], total: 3 },
    { comments: [], total: 0 },
  ]);
  expect(load).toHaveBeenCalledOnce();
});

test('asks a plain loader for narrow rows', async () => {
  const load = vi.fn(() => new Map([[1, comments]]));
  await loaded(postWith({ load }), posts, 'include=[total]&filter:comments[votes]=2');
  expect(load.mock.calls[0][1].selection.reads).toEqual({ properties: ['id', 'votes'], relations: {} });
});

test("uses a loader's own count, with the filter alone", async () => {
  const count = vi.fn(() => new Map([[1, '7']]));
  const load = Object.assign(vi.fn(), { count, appliesArguments: true });
  const query = 'include=[total]&filter:comments[votes]=2&limit:comments=0';
  expect(await loaded(postWith({ load }), posts, query)).toEqual([{ total: 7 }, { total: 0 }]);
  expect(load).not.toHaveBeenCalled();
  expect(count.mock.calls[0][1].arguments).toEqual({
    filter: [{ field: 'votes', property: 'votes', operator: 'eq', value: 2 }],
    sort: [],
    offset: 0,
    limit: undefined,
  });
});

test('does not use a count that cannot filter', async () => {
  const load = Object.assign(() => new Map([[1, comments]]), { count: () => new Map([[1, 3]]) });
  expect(await loaded(postWith({ load }), posts[0], 'include=[total]&filter:comments[votes]=2')).toEqual({ total: 1 });
});

test('is hidden with its relation, and then loads nothing', async () => {
  const load = vi.fn(() => new Map());
  expect(await loaded(postWith({ load, allow: () => false }), posts, 'include=[total]')).toEqual([{}, {}]);
  expect(load).not.toHaveBeenCalled();
  expect(ask(postWith({ allow: () => false }), { comments }, '[total]')).toEqual({});
  expect(refusal(() => endpoint(postWith({ include: 'never' })))).toBe(
    'TypeError: Post.total: it counts "comments", which is "never". Use "compute" with "needs".',
  );
});

test('is default only where it costs no load, and reads only what it counts', () => {
  expect(
    endpoint(postWith({ load: () => new Map() }))
      .select()
      .has('total'),
  ).toBe(false);
  expect(endpoint(postWith()).select({ query: 'include=[total]' }).reads).toEqual({
    properties: ['id'],
    relations: { comments: { properties: ['id'], relations: {} } },
  });
});
