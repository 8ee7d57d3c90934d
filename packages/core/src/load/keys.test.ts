import { describe, expect, test, vi } from 'vitest';
import { loaded, refusal } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const Tag = model('Tag', { id: field.number() }, { id: 'id' });

describe('a tuple key', () => {
  const setUp = () => {
    const load = vi.fn((keys) => new Map(keys.map(([tenant, id]) => [[tenant, id], { id: `${tenant}/${id}` }])));
    return { load, Post: model('Post', { tag: field.one(() => Tag, { key: ['tenant', 'tagId'], load }) }) };
  };

  test('is compared by value, and is no key with a missing part', async () => {
    const { load, Post } = setUp();
    const rows = [
      [1, 2],
      [1, 2],
      ['1', 2],
      [1, null],
      [undefined, 2],
      ['1,2', ''],
    ].map(([tenant, tagId]) => ({ tenant, tagId }));
    const ids = (await loaded(Post, rows, 'include=tag')).map(({ tag }) => (tag === null ? null : tag.id));
    expect(ids).toEqual(['1/2', '1/2', '1/2', null, null, '1,2/']);
    expect(load.mock.calls.map(([keys]) => keys)).toEqual([
      [
        [1, 2],
        ['1', 2],
        ['1,2', ''],
      ],
    ]);
  });

  test('is read whole, and is loaded to write a reference', async () => {
    const { Post } = setUp();
    expect(endpoint(Post).select({ query: 'include=tag' }).reads.properties).toEqual(['tenant', 'tagId']);
    expect(await loaded(Post, { tenant: 1, tagId: 2 }, 'fields=tag', { dialect: 'sideload' })).toEqual({
      resource: { tag: { type: 'Tag', id: '1/2' } },
    });
  });
});

describe('keys', () => {
  const load = vi.fn((ids) => new Map(ids.filter((id) => id !== 9).map((id) => [id, { id }])));
  const Post = model('Post', {
    tags: field.many(() => Tag, { keys: 'tagIds', load, maxLimit: 9, filterable: ['id'] }),
    tagCount: field.count('tags'),
  });
  const rows = [{ tagIds: [3, 9, 1, null] }, { tagIds: new Set([1, 2]) }, { tagIds: null }, {}];
  const ids = (body) => body.map(({ tags, tagCount }) => [tags.map(({ id }) => id), tagCount]);

  test('keep their order and skip what is not found, in one call', async () => {
    expect(ids(await loaded(Post, rows, 'include=tags,tagCount'))).toEqual([
      [[3, 1], 2],
      [[1, 2], 2],
      [[], 0],
      [[], 0],
    ]);
    expect(load.mock.calls.map(([keys]) => keys)).toEqual([[3, 9, 1, 2]]);
  });

  test('take arguments', async () => {
    const body = await loaded(Post, rows.slice(0, 2), 'include=tags,tagCount&filter:tags[id][lt]=3&limit:tags=1');
    expect(ids(body)).toEqual([
      [[1], 1],
      [[1], 2],
    ]);
  });

  test('may share a property with the relation', async () => {
    const Shared = model('Shared', { tags: field.many(() => Tag, { keys: 'tags', load }) });
    expect(await loaded(Shared, [{ tags: [2] }, { tags: [{ id: 7 }] }], 'include=tags')).toEqual([
      { tags: [{ id: 2 }] },
      { tags: [{ id: 7 }] },
    ]);
  });

  test('must be a list', () => {
    const route = endpoint(Post);
    expect(refusal(() => route.render(route.select({ query: 'include=tags' }), { tagIds: '1,2' }))).toBe(
      'invalid_data: The "keys" of Post.tags holds a string, where a list of ids is expected.',
    );
  });
});
