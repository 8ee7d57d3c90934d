import { JSONAPISerializers, JSONAPISource } from '@orbit/jsonapi';
import { RecordSchema } from '@orbit/records';
import { Jsona } from 'jsona';
import Kitsu from 'kitsu';
import { describe, expect, test } from 'vitest';
import { get, MEDIA_TYPE } from './get.ts';
import { LISTENERS, serve } from './servers.ts';

const servers = [];
for (const [name, listener] of Object.entries(LISTENERS)) servers.push([name, await serve(listener())]);

const unfiltered = await serve(LISTENERS.nestjs([]));

test("NestJS refuses with the exact media type, also through Nest's own exception filter", async () => {
  expect((await get(`${unfiltered}/articles?include=nothing`)).status).toBe(400);
});

describe.each(servers)('%s', (_, origin) => {
  test('a compound document', async () => {
    const query =
      'include=comments.author&fields[articles]=commentCount,comments&sort:comments=-votes&limit:comments=1';
    const { status, headers, document } = await get(`${origin}/articles?${query}`, { headers: { accept: MEDIA_TYPE } });
    expect([status, headers.get('vary')]).toEqual([200, 'Accept']);
    expect(document).toEqual({
      data: [
        {
          type: 'articles',
          id: '1',
          attributes: { commentCount: 2 },
          relationships: { comments: { data: [{ type: 'comments', id: '12' }] } },
        },
        { type: 'articles', id: '2', attributes: { commentCount: 0 }, relationships: { comments: { data: [] } } },
      ],
      included: [
        {
          type: 'comments',
          id: '12',
          attributes: { body: 'Grüezi', votes: 4 },
          relationships: { author: { data: { type: 'people', id: '9' } } },
        },
        { type: 'people', id: '9', attributes: { name: 'Ada' } },
      ],
      links: { self: 'https://example.com/articles' },
      meta: { total: 2 },
    });
  });

  test.each([
    ['400', '/articles?include=nothing', {}, { parameter: 'include' }],
    ['404', '/articles/7', {}, undefined],
    ['406', '/articles', { headers: { accept: `${MEDIA_TYPE}; version=2` } }, { header: 'Accept' }],
    [
      '415',
      '/articles',
      { method: 'POST', body: '{}', headers: { 'content-type': `${MEDIA_TYPE}; charset=utf-8` } },
      { header: 'Content-Type' },
    ],
  ])('%s', async (expected, path, init, source) => {
    const { status, document } = await get(origin + path, init);
    expect([String(status), document.errors[0].status, document.errors[0].source]).toEqual([
      expected,
      expected,
      source,
    ]);
  });

  test('kitsu', async () => {
    const api = new Kitsu({ baseURL: origin, axiosOptions: { proxy: false } });
    const params = { include: 'author,comments.author', fields: { people: 'name,email' }, page: { limit: 2 } };
    const { data, meta } = await api.get('articles', { params });
    expect([meta, data[0].title, data[0].author.data]).toEqual([
      { total: 2 },
      'Hello',
      { type: 'people', id: '9', name: 'Ada' },
    ]);
    expect(data[0].comments.data.map(({ author }) => author.data.name)).toEqual(['Bo', 'Ada']);
    await expect(api.get('articles', { params: { include: 'nothing' } })).rejects.toMatchObject({
      errors: [{ status: '400', source: { parameter: 'include' } }],
    });
  });

  test('jsona', async () => {
    const { document } = await get(`${origin}/articles/1?include=media,comments.author`);
    expect(new Jsona().deserialize(document)).toMatchObject({
      title: 'Hello',
      comments: [{ author: { name: 'Bo' } }, { author: { name: 'Ada' } }],
      media: [
        { type: 'photos', id: '1', width: 640 },
        { type: 'videos', id: '1', seconds: 30 },
      ],
    });
  });

  test('Orbit', async () => {
    const text = { type: 'string' };
    const author = { kind: 'hasOne', type: 'people' };
    const schema = new RecordSchema({
      models: {
        articles: {
          attributes: { title: text },
          relationships: { author, comments: { kind: 'hasMany', type: 'comments' } },
        },
        comments: { attributes: { body: text }, relationships: { author } },
        people: { attributes: { name: text } },
      },
    });
    const source = new JSONAPISource({
      schema,
      host: origin,
      serializerSettingsFor: (kind) =>
        kind === JSONAPISerializers.ResourceTypePath ? { serializationOptions: { inflectors: [] } } : undefined,
    });
    const { data, transforms } = await source.query((q) => q.findRecord({ type: 'articles', id: '1' }), {
      include: ['comments.author'],
      fields: { articles: ['title', 'comments'], comments: ['body', 'author'] },
      fullResponse: true,
    });
    expect(data).toEqual({
      type: 'articles',
      id: '1',
      attributes: { title: 'Hello' },
      relationships: { comments: { data: ['5', '12'].map((id) => ({ type: 'comments', id })) } },
    });
    expect(transforms[0].operations.map(({ record }) => record.attributes)).toEqual([
      { title: 'Hello' },
      { body: 'First' },
      { body: 'Grüezi' },
      { name: 'Bo' },
      { name: 'Ada' },
    ]);
  });
});
