import { Readable } from 'node:stream';
import caching from '@fastify/caching';
import compress from '@fastify/compress';
import cookie from '@fastify/cookie';
import cors from '@fastify/cors';
import etag from '@fastify/etag';
import responseValidation from '@fastify/response-validation';
import session from '@fastify/session';
import { popcorn } from '@popcorn/fastify';
import fastify from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { compareStacks, hide, hideInText } from './compare.js';

const plugin = (given, options = {}) => ({ make: () => (app) => app.register(given, options) });
const hook = (name, change) => ({
  make: (saw) => (app) => app.addHook(name, async (_request, _reply, body) => saw(body) && change(body)),
});

const jsonSchema = { type: 'object', properties: { id: { type: 'integer' }, name: { type: 'string' } } };
const respondsWith = (schema) => (app) =>
  app.addHook('onRoute', (route) => {
    route.schema = { response: { 200: schema } };
  });

const layers = {
  '@fastify/compress': plugin(compress, { threshold: 0 }),
  '@fastify/cors': plugin(cors, { origin: true }),
  '@fastify/etag': plugin(etag),
  '@fastify/session': {
    make: () => (app) => app.register(cookie).register(session, { secret: 'x'.repeat(32), cookie: { secure: false } }),
  },
  'a preSerialization hook': hook('preSerialization', hide),
  'an onSend hook': hook('onSend', (body) => (typeof body === 'string' ? hideInText(body) : body)),
  'a serializer': { make: (saw) => (app) => app.setReplySerializer((body) => saw(body) && JSON.stringify(hide(body))) },
  "a reply's serializer": {
    make: (saw) => (app) =>
      app.addHook('preHandler', async (_request, reply) => {
        reply.serializer(
          (body) => saw(body) && (typeof body === 'string' ? hideInText(body) : JSON.stringify(hide(body))),
        );
        reply.type('application/json');
      }),
  },
  'a response schema': { make: () => respondsWith(jsonSchema) },
  '@fastify/response-validation': { make: () => (app) => respondsWith(jsonSchema)(app).register(responseValidation) },
  'fastify-type-provider-zod': {
    make: () => (app) =>
      respondsWith(z.object({ id: z.number(), name: z.string() }))(app).setSerializerCompiler(serializerCompiler),
  },
  '@fastify/caching': plugin(caching, { privacy: 'private', expiresIn: 60 }),
  'a cache in hooks': {
    make: () => (app) => {
      const store = new Map();
      app.addHook('onRequest', async ({ url }, reply) => {
        if (store.has(url)) return reply.headers(store.get(url).headers).send(store.get(url).body);
      });
      app.addHook('onSend', async ({ url }, reply, body) => {
        if (typeof body === 'string' && !store.has(url)) store.set(url, { headers: reply.getHeaders(), body });
      });
    },
    caches: 'responses',
  },
};

const sends = (make) => (value) => async (_request, reply) => reply.type('application/json').send(make(value));

compareStacks({
  name: 'Fastify 5',
  popcorn:
    (...args) =>
    (app) =>
      app.addHook('onRequest', popcorn(...args)),
  layers,
  handlers: {
    'a value': (value) => async () => value,
    text: sends(JSON.stringify),
    bytes: sends((value) => Buffer.from(JSON.stringify(value))),
    'a stream': sends((value) => Readable.from(JSON.stringify(value).split(/(?<=,)/))),
    'a Response': (value) => async () => Response.json(value),
  },
  async start(steps, handler) {
    const app = fastify({ forceCloseConnections: true });
    for (const step of steps) await step(app);
    await app.get('/', handler).listen({ host: '127.0.0.1', port: 0 });
    return { port: app.server.address().port, close: () => app.close() };
  },
});
