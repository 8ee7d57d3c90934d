import { Readable } from 'node:stream';
import cors from '@koa/cors';
import etag from '@koa/etag';
import { popcorn } from '@popcorn/koa';
import Koa3 from 'koa';
import cash from 'koa-cash';
import compress from 'koa-compress';
import conditional from 'koa-conditional-get';
import json from 'koa-json';
import logger from 'koa-logger';
import parameter from 'koa-parameter';
import { createSession } from 'koa-session';
import Koa2 from 'koa2';
import { listen } from '../serve.js';
import { compareStacks, hide, majorsInTurn } from './compare.js';

const layers = {
  'koa-compress': { make: () => compress({ threshold: 0 }) },
  'koa-session': {
    make: () => [
      (ctx, next) => {
        ctx.app.sessions ??= createSession({ signed: false }, ctx.app);
        return ctx.app.sessions(ctx, next);
      },
      (ctx, next) => {
        ctx.session.user = 1;
        return next();
      },
    ],
  },
  '@koa/cors': { make: () => cors() },
  '@koa/etag': { make: () => [conditional(), etag()] },
  'koa-json': { make: () => json() },
  'koa-logger': { make: () => logger(() => {}) },
  'koa-parameter': {
    make: () => [
      (ctx, next) => parameter(ctx.app)(ctx, next),
      (ctx, next) => {
        ctx.verifyParams({ page: { type: 'id', required: false } });
        return next();
      },
    ],
  },
  'koa-cash': {
    make() {
      const store = new Map();
      const cache = cash({ get: async (key) => store.get(key), set: async (key, value) => void store.set(key, value) });
      return [cache, async (ctx, next) => (await ctx.cashed()) || next()];
    },
    caches: 'bodies',
  },
  'middleware that changes ctx.body': {
    make: (saw) => async (ctx, next) => {
      await next();
      saw(ctx.body);
      ctx.body = hide(ctx.body);
    },
    getsEnvelope: true,
  },
};

const sets = (make) => (value) => (ctx) => {
  ctx.type = 'json';
  ctx.body = make(value);
};

const handlers = {
  'a value': sets((value) => value),
  text: sets(JSON.stringify),
  bytes: sets((value) => Buffer.from(JSON.stringify(value))),
  'a stream': sets((value) => Readable.from(JSON.stringify(value).split(/(?<=,)/), { objectMode: false })),
};

for (const [name, Koa] of majorsInTurn({ 'Koa 2': Koa2, 'Koa 3': Koa3 })) {
  const start = (middleware, handler) =>
    listen([...middleware.flat(), handler].reduce((app, each) => app.use(each), new Koa()).callback());
  compareStacks({ name, popcorn, layers, handlers, start });
}
