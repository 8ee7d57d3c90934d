import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { All, Controller, Get, Module, Param } from '@nestjs/common';
import { APP_FILTER, NestFactory } from '@nestjs/core';
import { errorResponse } from '@popcorn/core';
import * as onExpress from '@popcorn/express';
import * as onFastify from '@popcorn/fastify';
import * as onFetch from '@popcorn/fetch';
import * as onHono from '@popcorn/hono';
import * as onKoa from '@popcorn/koa';
import * as onNest from '@popcorn/nestjs';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { afterAll } from 'vitest';
import { Article, dialect, findArticle, page } from './blog.ts';

const LIST = { dialect, at: 'items' };
const idIn = (path) => path.split('/')[2];

/** `/articles` and `/articles/:id` on each adapter, as a Node request listener. */
export const LISTENERS = {
  express({ popcorn, popcornErrors } = onExpress) {
    return express()
      .all('/articles', popcorn(Article, LIST), (_, res) => res.json(page))
      .get('/articles/:id', popcorn(Article, { dialect }), (req, res) => res.json(findArticle(req.params.id)))
      .use(popcornErrors({ dialect }));
  },
  koa({ popcorn, popcornErrors } = onKoa) {
    const [list, one] = [popcorn(Article, LIST), popcorn(Article, { dialect })];
    return new Koa()
      .use(popcornErrors({ dialect }))
      .use((ctx, next) => (idIn(ctx.path) ? one : list)(ctx, next))
      .use((ctx) => {
        ctx.body = idIn(ctx.path) ? findArticle(idIn(ctx.path)) : page;
      })
      .callback();
  },
  hono({ popcorn, popcornErrors } = onHono) {
    const app = new Hono()
      .all('/articles', popcorn(Article, LIST), (c) => c.json(page))
      .get('/articles/:id', popcorn(Article, { dialect }), (c) => c.json(findArticle(c.req.param('id'))))
      .onError(popcornErrors({ dialect }));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
  async fastify({ popcorn, popcornErrors } = onFastify) {
    const app = Fastify()
      .addContentTypeParser('application/vnd.api+json', { parseAs: 'string' }, async () => ({}))
      .setErrorHandler(popcornErrors({ dialect }))
      .all('/articles', { preHandler: popcorn(Article, LIST) }, () => page)
      .get('/articles/:id', { preHandler: popcorn(Article, { dialect }) }, ({ params }) => findArticle(params.id));
    await app.ready();
    return app.routing;
  },
  async nestjs(providers = [{ provide: APP_FILTER, useClass: onNest.PopcornExceptionFilter }]) {
    const { PopcornModule, UsePopcorn } = onNest;
    class Articles {
      list() {
        return page;
      }
      one(id) {
        return findArticle(id);
      }
    }
    const decorate = (name, ...decorators) =>
      Reflect.decorate(decorators, Articles.prototype, name, Object.getOwnPropertyDescriptor(Articles.prototype, name));
    decorate('list', All(), UsePopcorn(Article, { at: 'items' }));
    decorate('one', Get(':id'), UsePopcorn(Article));
    Param('id')(Articles.prototype, 'one', 0);
    Controller('articles')(Articles);
    class App {}
    Module({ imports: [PopcornModule.forRoot({ dialect })], controllers: [Articles], providers })(App);
    const app = await NestFactory.create(App, { logger: false, abortOnError: false });
    await app.init();
    return app.getHttpAdapter().getInstance();
  },
  fetch({ popcorn } = onFetch) {
    const idOf = (request) => idIn(new URL(request.url).pathname);
    const list = popcorn(Article, LIST)(() => page);
    const one = popcorn(Article, { dialect })((request) => findArticle(idOf(request)));
    const failed = (error) => {
      const { status, contentType, body } = errorResponse(error, { dialect });
      return Response.json(body, { status, headers: { 'content-type': contentType } });
    };
    const handle = (request) => (idOf(request) ? one : list)(request).catch(failed);
    return getRequestListener(handle, { overrideGlobalObjects: false });
  },
};

/** Serves on a free port of the loopback until the file's tests end, and gives the origin. */
export async function serve(listener) {
  const server = createServer(await listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
