// What each framework has of its own that a page must get through.
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import { queryMany, queryOne } from '@popcorn/core';
import { popcorn as onExpress } from '@popcorn/express';
import { popcorn as onFastify } from '@popcorn/fastify';
import { popcorn as onFetch, reply } from '@popcorn/fetch';
import { popcorn as onHono } from '@popcorn/hono';
import { popcorn as onKoa } from '@popcorn/koa';
import apicache from 'apicache';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import routeCache from 'route-cache';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inHeaders, list, nextIn, Post, postRows } from '../blog.js';
import { send } from '../client.js';
import { listen } from '../serve.js';

async function start(app) {
  await app.ready?.();
  const { port, close } = await listen(
    app.routing ?? app.callback?.() ?? (app.fetch ? getRequestListener(app.fetch) : app),
  );
  onTestFinished(close);
  return (path, ask) => send(port, path, ask);
}

const all = () => queryMany(Post);
const PAGE = [{ id: 3 }, { id: 4 }];
const SECOND = '/posts?include=[id]&offset=2&total=true';

const prefixed = {
  Express: () => {
    const router = express.Router().get('/', onExpress(Post, inHeaders), (_req, res) => res.json(all()));
    return express().use('/v1', express().use('/posts', router));
  },
  Koa: () => {
    const router = new Router({ prefix: '/posts' }).get('/', onKoa(Post, inHeaders), (ctx) => {
      ctx.body = all();
    });
    // What koa-mount does.
    const mount = (ctx, next) => Object.assign(ctx, { path: ctx.path.replace('/v1', '') }) && next();
    return new Koa().use(mount).use(router.routes());
  },
  Hono: () => {
    const posts = new Hono().get('/', onHono(Post, inHeaders), (c) => c.json(all()));
    return new Hono().basePath('/v1').route('/posts', posts);
  },
  Fastify: () => {
    const posts = async (app) => app.get('/', { preHandler: onFastify(Post, inHeaders) }, async () => all());
    return fastify({ rewriteUrl: ({ url }) => url.replace('/v1', '') }).register(posts, { prefix: '/posts' });
  },
};

test.for(Object.keys(prefixed))('a link keeps the prefix of a mounted router: %s', async (name) => {
  const get = await start(prefixed[name]());
  const next = nextIn((await get('/v1/posts?include=[id]')).headers.link);
  expect([next.split('?')[0], (await get(next)).json]).toEqual(['/v1/posts', PAGE]);
});

const onExpressBehind = (cache) => (rows) =>
  express().get('/posts', onExpress(Post, inHeaders), cache(), (_req, res) => res.json(rows()));

const cached = {
  apicache: onExpressBehind(() => apicache.newInstance().middleware('1 minute')),
  'Hono middleware': (rows) => {
    let kept = null;
    const cache = async (c, next) => {
      if (kept) return new Response(kept.text, kept);
      await next();
      kept = { headers: [...c.res.headers], text: await c.res.clone().text() };
    };
    return new Hono().get('/posts', onHono(Post, inHeaders), cache, (c) => c.json(rows()));
  },
  'Fastify hooks': (rows) => {
    let kept = null;
    const replay = async (_request, reply) => kept && reply.headers(kept.headers).send(kept.payload);
    const onSend = async (_request, reply, payload) => {
      kept ??= { headers: reply.getHeaders(), payload };
    };
    return fastify().get('/posts', { preHandler: [onFastify(Post, inHeaders), replay], onSend }, async () => rows());
  },
};

test.for(Object.keys(cached))('a bare page comes back whole from a cache behind the mount: %s', async (name) => {
  for (const source of [all, () => postRows]) {
    const rows = vi.fn(source);
    const get = await start(cached[name](rows));
    for (const { json, headers } of [await get(SECOND), await get(SECOND)]) {
      expect([json, headers['x-total-count'], headers.link.match(/rel="next"/g).length]).toEqual([PAGE, '5', 1]);
    }
    expect(rows).toHaveBeenCalledOnce();
  }
});

test('a cache that keeps only the text of a bare page does not have it paged twice', async () => {
  let kept = null;
  const cache = (_req, res, next) => {
    if (kept) return res.send(kept);
    const { send } = res;
    res.send = (body) => {
      kept = body;
      return send.call(res, body);
    };
    next();
  };
  for (const each of [cache, routeCache.cacheSeconds(60)]) {
    const get = await start(onExpressBehind(() => each)(all));
    expect([(await get(SECOND)).json, (await get(SECOND)).json]).toEqual([PAGE, PAGE]);
  }
});

test("Express's ETag is that of the page", async () => {
  const get = await start(prefixed.Express());
  const headers = { 'If-None-Match': (await get('/v1/posts')).headers.etag };
  const statuses = [(await get('/v1/posts', { headers })).status, (await get(`/v1${SECOND}`, { headers })).status];
  expect(statuses).toEqual([304, 200]);
});

test('a Fastify response schema neither empties a query nor hides that none ran', async () => {
  const row = { type: 'object', properties: { id: { type: 'integer' } } };
  const schema = { response: { 200: row } };
  const one = async () => queryOne(Post, { id: 1 });
  const many = { schema: { response: { 200: { type: 'array', items: row } } }, preHandler: onFastify(Post, { list }) };
  const get = await start(
    fastify()
      .get('/posts', many, async () => all())
      .get('/one', { schema, preHandler: onFastify(Post) }, one)
      .get('/no-model', { schema, preHandler: onFastify() }, one)
      .get('/no-mount', { schema }, one),
  );
  expect((await get(SECOND)).json.Data).toMatchObject({ items: PAGE, total: 5 });
  expect((await get('/one?include=[title]')).json.Data).toEqual({ title: 'e' });
  expect([(await get('/no-model')).status, (await get('/no-mount')).status]).toEqual([500, 500]);
});

test('reply() takes a query, and the etag option answers 304 with the present total', async () => {
  const route = onFetch(Post, { ...inHeaders, etag: true });
  const get = await start({ fetch: route(() => reply(all(), { headers: { Link: '</docs>; rel="help"' } })) });
  const { json, headers } = await get(SECOND);
  expect([json, headers.link]).toEqual([PAGE, expect.stringMatching(/^<\/docs>; rel="help", <\/posts\?.*"next"$/)]);
  const again = await get(SECOND, { headers: { 'If-None-Match': headers.etag } });
  expect([again.status, again.headers['x-total-count']]).toEqual([304, '5']);
});
