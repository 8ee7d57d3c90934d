import { endpoint, field, model } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import { jsonApi } from '@popcorn/core/jsonapi';
import { popcorn } from '@popcorn/express';
import { openApi } from '@popcorn/openapi';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import createClient from 'openapi-fetch';
import { describe, expect, onTestFinished, test } from 'vitest';
import { callOf, complaints } from './generated-client.js';
import { serve } from './serve.js';

const id = field.number({ include: 'always' });
const Author = model('Author', { id, name: field.string(), posts: field.many(() => Post) }, { id: 'id' });
const Tag = model('Tag', { label: field.string() });
const Comment = model(
  'Comment',
  {
    id,
    votes: field.number({ nullable: true }),
    text: field.string(),
    status: field.enum(['open', 'spam']),
    tags: field.many(() => Tag),
  },
  { id: 'id' },
);
const offer = {
  maxLimit: 10,
  sortable: ['id'],
  searchable: ['text'],
  filterable: ['votes', 'text', 'status', 'tags.label'],
};
const Post = model(
  'Post',
  { id, title: field.string(), author: field.one(() => Author), comments: field.many(() => Comment, offer) },
  { id: 'id' },
);

const tags = (...labels) => labels.map((label) => ({ label }));
const comments = [
  { id: 1, votes: 1, text: 'Salt & butter', status: 'open', tags: tags('a') },
  { id: 2, votes: 9, text: 'Sweet', status: 'spam', tags: tags('a', 'b') },
  { id: 3, votes: null, text: 'Plain', status: 'open', tags: [] },
];
const post = { id: 1, title: 'Corn', author: { id: 1, name: 'Ada', posts: [] }, comments };
post.author.posts.push(post);

const FILTERS = [
  [{ 'filter:comments': { status: 'open', votes: 1 } }, [1]],
  [{ 'filter:comments[text]': 'Salt & butter' }, [1]],
  [{ 'filter:comments[votes]': { gte: 1, lt: 9 } }, [1]],
  [{ 'filter:comments[votes]': { null: true } }, [3]],
  [{ 'filter:comments[votes]': { in: '1,9' }, 'filter:comments': { status: 'spam' } }, [2]],
  [{ 'filter:comments[text]': { startsWith: 's', notIn: 'Sweet' } }, [1]],
  [{ 'filter:comments[tags.label]': 'b' }, [2]],
  [{ 'filter:comments[$or][0][votes]': { gt: 5 }, 'filter:comments[$or][1][text]': 'Plain' }, [2, 3]],
  [{ 'filter:comments[$and][0][tags.label]': 'a', 'filter:comments[$and][1][tags.label]': 'b' }, [2]],
  [{ 'filter:comments[$not][votes]': 9 }, [1, 3]],
];

/** The same for a route's own list. */
const ROOT_QUERIES = [
  ...FILTERS.map(([query, ids]) => [JSON.parse(JSON.stringify(query).replaceAll('filter:comments', 'filter')), ids]),
  [{ search: 'salt BUTTER' }, [1]],
  [{ search: '', sort: '-id', offset: 1 }, [2, 1]],
];

/** What openapi-fetch would throw for, or the server refuse. */
const UNSENDABLE = [
  { 'filter:comments': { votes: { gte: 5 } } },
  { 'filter:comments': { $or: [{ votes: 5 }] } },
  { 'filter:comments': { $not: { votes: 5 } } },
  { 'filter:comments[votes]': { in: [1, 2] } },
  { 'filter:comments[votes]': { contains: '1' } },
  { 'filter:comments[status]': 'lost' },
];

const READING = `
const { data } = await client.GET('/post');
const author = data!.Data.author!;
author.name satisfies string | undefined;
author.id satisfies number;
author.posts?.map((each) => each.title?.length);
// @ts-expect-error: still typed
author.name satisfies number | undefined;
// @ts-expect-error: no such field
author.nmae;

const page = (await client.GET('/comments', { params: { query: { limit: 1, total: true } } })).data!.Data;
await client.GET('/comments', { params: { query: { after: page.next ?? undefined } } });
page.items[0]?.id satisfies number | undefined;
page.total satisfies number | undefined;
const file = await client.GET('/comments', { params: { query: { format: 'csv' } }, parseAs: 'text' });
file.data satisfies string | undefined;
const document = (await client.GET('/api', { params: { query: { 'page[size]': 1, page: { offset: 1 } } } })).data!;
document.links.next satisfies string | null;
`;

describe.each([
  ['3.0', 'simple'],
  ['3.1', 'extended'],
])('a client generated from OpenAPI %s, behind a validator with the %s query parser', async (version, parser) => {
  const api = openApi({ version });
  const lists = {
    '/comments': { list: { ...offer, formats: [csv(), ndjson()] } },
    '/api': { list: offer, dialect: jsonApi() },
  };
  const paths = { '/post': { get: api.operation(endpoint(Post), { list: false }) } };
  for (const [path, options] of Object.entries(lists)) paths[path] = { get: api.operation(endpoint(Comment, options)) };
  const document = api.document({ info: { title: 'Blog', version: '1' }, paths });
  const app = express().set('query parser', parser);
  app.use(middleware({ apiSpec: structuredClone(document) }));
  app.get('/post', popcorn(Post), (_, response) => response.json(post));
  for (const [path, options] of Object.entries(lists)) {
    app.get(path, popcorn(Comment, options), (_, response) => response.json(comments));
  }
  const client = createClient({ baseUrl: (await serve(app)).origin });

  test('reads two-way relations, and compiles only what it can send', async () => {
    const program = [
      READING,
      ...FILTERS.map(([query]) => callOf('/post', query)),
      ...ROOT_QUERIES.map(([query]) => callOf('/comments', query)),
      ...UNSENDABLE.map((query) => `// @ts-expect-error\n${callOf('/post', query)}`),
    ];
    expect(await complaints(document, program.join('\n'))).toEqual([]);
  });

  test.each(FILTERS)('sends %j', async (filter, ids) => {
    const { data, error } = await client.GET('/post', { params: { query: { include: '[comments[id]]', ...filter } } });
    expect(error ?? data.Data.comments).toEqual(ids.map((id) => ({ id })));
  });

  test.each(ROOT_QUERIES)('sends %j for the root', async (query, ids) => {
    const { data, error } = await client.GET('/comments', { params: { query } });
    expect(error ?? data.Data.items).toEqual(ids.map((id) => ({ id })));
  });

  test('walks through the pages', async () => {
    const get = async (path, query) => (await client.GET(path, { params: { query } })).data;
    const { next, total } = (await get('/comments', { limit: 2, total: true })).Data;
    expect([total, (await get('/comments', { after: next })).Data]).toEqual([3, { items: [{ id: 3 }], next: null }]);
    const { data, links, meta } = await get('/api', { 'page[size]': 1, page: { offset: 1 }, total: true });
    expect([data.map(({ id }) => id), meta]).toEqual([['2'], { total: 3 }]);
    expect((await client.GET(links.next)).data.data.map(({ id }) => id)).toEqual(['3']);
  });

  test.each([
    ['csv', '\uFEFFid\r\n2\r\n'],
    ['ndjson', '{"id":2}\n'],
  ])('exports %s, with a limit that no page could have', async (format, text) => {
    const query = { format, limit: 5000, 'filter[status]': 'spam' };
    const { data, response } = await client.GET('/comments', { params: { query }, parseAs: 'arrayBuffer' });
    expect(Buffer.from(data).toString()).toBe(text);
    const { content, headers } = document.paths['/comments'].get.responses[200];
    expect(Object.keys(content)).toContain(response.headers.get('Content-Type').split(';')[0]);
    expect(headers.Vary.description).toContain('`Accept`');
    expect(response.headers.get('Vary')).toContain('Accept');
  });

  test('a validator of responses takes the cycle marker as it is', async () => {
    const { data: body } = await client.GET('/post', { params: { query: { include: '[author[posts]]' } } });
    expect(body.Data.author.posts).toEqual([{ $ref: 'circular' }]);
    const checked = express().use(middleware({ apiSpec: structuredClone(document), validateResponses: true }));
    checked.get('/post', (_, response) => response.json(structuredClone(body)));
    const server = await serve(checked, onTestFinished);
    expect(await (await fetch(`${server.origin}/post`)).json()).toEqual(body);
  });
});
