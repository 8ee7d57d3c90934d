import { createServer } from 'node:http';
import Router from '@koa/router';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { endpoint } from '@popcorn/core';
import { explorer } from '@popcorn/explorer';
import { popcorn } from '@popcorn/express';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, onTestFinished, test } from 'vitest';
import { listen, MARKUP, Post } from '../test/blog.js';

const page = explorer({ '/posts': Post, '/rest/posts': endpoint(Post, { dialect: 'rest' }) });
const PATH = '/tools/explorer';

async function over(app) {
  const { origin, close } = await listen(app);
  onTestFinished(close);
  return (path, init) => fetch(origin + path, init);
}

async function nestOn(platform) {
  class Empty {}
  Module({})(Empty);
  const app = await NestFactory.create(Empty, platform, { logger: false });
  await app.use(PATH, page.node).init();
  await platform.getInstance().ready?.();
  return over(app.getHttpServer());
}

const SERVERS = {
  'NestJS on Express': () => nestOn(new ExpressAdapter()),
  'NestJS on Fastify': () => nestOn(new FastifyAdapter()),
  express: () => over(express().use(popcorn(Post)).use('/tools', express.Router().get('/explorer', page.node))),
  koa: () => over(new Koa().use(new Router({ prefix: '/tools' }).get('/explorer', page.koa).routes())),
  hono: () => new Hono().basePath('/tools').get('/explorer', page.hono).request,
  async fastify() {
    const app = Fastify().register(async (tools) => tools.get('/explorer', page.fastify), { prefix: '/tools' });
    await app.ready();
    return over(app.server);
  },
  'node:http': () =>
    over(createServer((req, res) => (req.url.startsWith(PATH) ? page.node(req, res) : res.writeHead(404).end()))),
  fetch: () => (path) =>
    path.startsWith(PATH) ? page.fetch(new Request(`http://localhost${path}`)) : new Response('', { status: 404 }),
};

test.for(Object.keys(SERVERS))('%s serves the page and its files from one route', async (name) => {
  const get = await SERVERS[name]();
  const response = await get(`${PATH}?route=/posts`);
  expect(response.headers.get('Content-Type')).toBe('text/html; charset=utf-8');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'; script-src 'self';");
  const html = await response.text();
  expect(html).toContain('commentCount');
  expect(html).not.toMatch(/draftNotes|passwordHash|privateSourceName/);

  const links = new Set([...html.matchAll(/(?:src|href)="([^"]{2,})"/g)].map(([, link]) => link));
  const files = await Promise.all([...links].map((link) => get(PATH + link)));
  expect(files.map(({ headers }) => headers.get('Content-Type').split(';')[0])).toEqual([
    'image/svg+xml',
    'text/css',
    'text/javascript',
  ]);
  for (const path of ['/', '/tools', `${PATH}?file=constructor`]) expect((await get(path)).status).toBe(404);
});

test("a model's text cannot end the element that holds it", async () => {
  const html = await page.fetch(new Request('http://localhost/')).text();
  const { routes } = JSON.parse(/id="settings">(.*?)<\/script>/s.exec(html)[1]);
  expect(routes[0][1].places.flatMap(({ fields }) => fields.map(({ description }) => description))).toContain(MARKUP);
});

test('other methods go on to the next handler, or are refused', async () => {
  const get = await over(
    express()
      .use(PATH, page.node)
      .post(PATH, (_req, res) => res.send('next')),
  );
  expect(await (await get(PATH, { method: 'POST' })).text()).toBe('next');
  expect(page.fetch(new Request('http://localhost/', { method: 'POST' })).status).toBe(405);
});

test('an API on another origin is let through by the policy', () => {
  const elsewhere = explorer({ '/posts': Post }, { baseUrl: 'https://api.example.com/v1/' });
  const { headers } = elsewhere.fetch(new Request('http://localhost/'));
  expect(headers.get('Content-Security-Policy')).toContain('connect-src https://api.example.com;');
});

test.for([
  [{}, {}, "explorer() takes the routes to show: explorer({ '/orders': Order })."],
  [{ posts: Post }, {}, 'explorer(): "posts" must be a path that starts with one "/", such as "/orders/:id".'],
  [{ '//posts': Post }, {}, 'explorer(): "//posts" must be a path that starts with one "/", such as "/orders/:id".'],
  [
    { '/posts': popcorn(Post) },
    {},
    'explorer(): give "/posts" a model, a pair [model, options], or the result of endpoint().',
  ],
  [
    { '/posts': Post },
    { titel: '' },
    'explorer(): there is no option "titel". It takes title, baseUrl, headers, links, sqlHeader.',
  ],
  [
    { '/posts': Post },
    { links: { Docs: 'docs' } },
    'explorer(): "docs" must be a path that starts with "/", or an http or https URL.',
  ],
])('a mistake is a start-up error (%#)', ([routes, options, message]) => {
  expect(() => explorer(routes, options)).toThrow(new TypeError(message));
});
