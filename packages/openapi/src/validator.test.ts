import { once } from 'node:events';
import type { Server } from 'node:http';
import { endpoint } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { popcorn } from '@popcorn/express';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Post, posts } from '../test/blog.js';
import { info } from '../test/contract.js';
import { openApi } from './index.js';

const ROUTES = {
  '/popcorn': {},
  '/rest': { dialect: 'rest' },
  '/sideload': { dialect: 'sideload' },
  '/expand': { dialect: 'rest', parameter: 'expand', mask: 'fields' },
  '/jsonapi': { dialect: jsonApi() },
};
const ARGUMENTS = [
  'limit:comments=5&offset:comments=0&sort:comments=-votes,createdAt',
  'filter:comments[votes][gte]=2&filter:comments[votes][lt]=9&filter:comments[status]=open',
  'filter:comments[status][in]=open,spam&filter:comments[createdAt][null]=false',
  'filter:comments[createdAt][lt]=2030-01-01T00:00:00%2B01:00',
  'filter%3Acomments%5Btext%5D=a%26b',
  'filter:comments[text][in][]=a,b&filter:comments[text][in][]=c&filter:comments[votes][notIn]=1,2',
  'filter:comments[$or][0][votes][gte]=2&filter:comments[$or][1][text][contains]=o&filter:comments[$not][status]=spam',
  'filter:comments[$not][$or][0][$and][1][votes][in][]=2',
];
const URLS = [
  '/popcorn',
  '/popcorn?include=',
  '/popcorn?include=[]',
  '/popcorn?include=[id,comments[text,replies[!all]],-title]',
  '/popcorn?include=%5Bid%2Ctitle%5D',
  '/popcorn?include=[attachments[width,post],lead,commentCount]',
  '/popcorn?include=[commentCount]&filter:comments[votes][gte]=3',
  '/popcorn?include=comments.replies&limit:comments.replies=1',
  '/rest?include=*,comments.replies',
  '/rest?include=comments&include=cover',
  '/rest?include[]=comments&include[]=cover',
  '/rest?include[0]=comments&include[1]=cover',
  '/expand?expand[]=comments.replies',
  '/expand?expand[comments][replies]=true&expand[cover]=true',
  '/expand?fields=title,cover/width,comments(text,replies/*)',
  '/jsonapi?include=comments.replies,lead&fields[post]=title,comments&fields[comment]=&limit:comments=1',
  '/jsonapi?include=&fields[post][]=title',
  '/rest?include[comments][0]=text&include[cover][]=width',
  '/sideload?fields[cover][width]=true',
  '/sideload?fields=all,-title',
  '/sideload?fields=cover&fields=lead&fields:cover=',
  '/sideload?fields:comments=basic,text&fields:comments.replies=all&fields:attachments=all',
  ...ARGUMENTS.flatMap((each) => [`/rest?include=comments&${each}`, `/sideload?fields:comments=text&${each}`]),
];

describe.each([
  ['3.0', 'simple'],
  ['3.1', 'extended'],
])('express-openapi-validator, on OpenAPI %s with the %s query parser', (version, parser) => {
  let server: Server;
  const get = async (url, headers) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${url}`, { headers });
    return response.ok ? 'ok' : response.text();
  };

  beforeAll(async () => {
    const api = openApi({ version });
    const routes = Object.entries(ROUTES);
    const paths = routes.map(([path, options]) => [
      path,
      { get: api.operation(endpoint(Post, options), { list: true }) },
    ]);
    const app = express().set('query parser', parser);
    app.use(middleware({ apiSpec: api.document({ info, paths: Object.fromEntries(paths) }) }));
    for (const [path, options] of routes) app.get(path, popcorn(Post, options), (_, response) => response.json(posts));
    app.use((error, _request, response, _next) => response.status(400).send(error.message));
    server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
  });
  afterAll(() => server.close());

  test.each(URLS)('lets %s through', async (url) => expect(await get(url)).toBe('ok'));

  test('lets the header through', async () => {
    expect(await get('/popcorn', { 'Popcorn-Include': '[id,title]' })).toBe('ok');
  });

  test.each([
    ['limit:comments=101', 'request/query/limit:comments must be <= 100'],
    ['filter:comments[id]=1', 'request/query/filter:comments must NOT have additional properties'],
    ['sort:attachments=id', "Unknown query parameter 'sort:attachments'"],
  ])('refuses %s', async (query, message) => expect(await get(`/rest?include=comments&${query}`)).toBe(message));
});
