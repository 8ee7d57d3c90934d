import { getRequestListener } from '@hono/node-server';
import { popcorn } from '@popcorn/hono';
import { Hono as Hono5 } from 'hono';
import { cache } from 'hono/cache';
import { compress } from 'hono/compress';
import { setCookie } from 'hono/cookie';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { prettyJSON } from 'hono/pretty-json';
import { secureHeaders } from 'hono/secure-headers';
import { validator } from 'hono/validator';
import { Hono as Hono4 } from 'hono4';
import { vi } from 'vitest';
import { listen } from '../serve.js';
import { compareStacks, hide, majorsInTurn } from './compare.js';

// Node has no Cache API. The examples run the same middleware on workerd's.
const stored = new Map();
vi.stubGlobal('caches', {
  open: async (name) => ({
    match: async (key) => stored.get(name + key)?.clone(),
    put: async (key, response) => void stored.set(name + key, response),
  }),
});

const layers = {
  compress: { make: () => compress({ threshold: 0 }) },
  cors: { make: () => cors({ origin: (origin) => origin }) },
  etag: { make: () => etag() },
  prettyJSON: { make: () => prettyJSON({ force: true }) },
  secureHeaders: { make: () => secureHeaders() },
  validator: { make: () => validator('query', (query) => query) },
  cache: {
    make: () => cache({ cacheName: crypto.randomUUID(), vary: 'Popcorn-Include', wait: true }),
    caches: 'responses',
  },
  'a session cookie': { make: () => (c, next) => next().then(() => setCookie(c, 'session', '1')) },
  'a wrapper of c.json': {
    make: (saw) => (c, next) => {
      const { json } = c;
      Object.defineProperty(c, 'json', {
        value: (body, ...rest) => saw(body) && json(hide(body), ...rest),
        configurable: true,
      });
      return next();
    },
  },
};

const handlers = {
  'c.json': (value) => (c) => c.json(value),
  'a Response': (value) => () => Response.json(value),
  'a stream': (value) => (c) =>
    c.body(new Blob(JSON.stringify(value).split(/(?<=,)/)).stream(), 200, { 'Content-Type': 'application/json' }),
};

for (const [name, Hono] of majorsInTurn({ 'Hono 4': Hono4, 'Hono 5': Hono5 })) {
  const start = (middleware, handler) =>
    listen(getRequestListener(new Hono().get('/', ...middleware, handler).fetch, { overrideGlobalObjects: false }));
  compareStacks({ name, popcorn, layers, handlers, start });
}
