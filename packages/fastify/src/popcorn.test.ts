import { connect } from 'node:http2';
import { Readable } from 'node:stream';
import compress from '@fastify/compress';
import etag from '@fastify/etag';
import { field, model } from '@popcorn/core';
import fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { popcorn, popcornErrors } from './index.js';

const Order = model(
  'Order',
  {
    id: field.number(),
    note: field.string(),
    token: field.string({ include: 'never' }),
    stock: field.number({
      load: (ids) => new Promise((resolve) => setImmediate(resolve, new Map(ids.map((id) => [id, 5])))),
    }),
    broken: field.number({ load: () => Promise.reject(new Error('The database is down.')) }),
  },
  { id: 'id' },
);
const row = { id: 1, note: '<b>', token: 'hunter2' };
const text = JSON.stringify(row);
const FILTERED = '{"Success":true,"Data":{"id":1,"note":"<b>"}}';
const LOADED = '{"Success":true,"Data":{"stock":5}}';

async function serve(app) {
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  onTestFinished(() => app.close());
  return async (path = '/', init = {}) => {
    const response = await fetch(origin + path, init);
    return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
  };
}

const create = (options = {}) => fastify({ forceCloseConnections: true, ...options }).setErrorHandler(popcornErrors());
const route = (handler, options = {}) => serve(create().get('/', { preHandler: popcorn(Order), ...options }, handler));

test.for(
  Object.entries({
    'a returned value': () => row,
    'reply.send': (_request, reply) => void reply.send(row),
    'a returned reply': async (_request, reply) => reply.send(row),
    'an awaited reply': async (_request, reply) => void (await reply.send(row)),
    'reply.send in an async handler that returns nothing': async (_request, reply) => void reply.send(row),
    'a value for a serializer of its own': (_request, reply) =>
      void reply.type('text/csv').serializer(JSON.stringify).send(row),
    'a Uint8Array': async () => new TextEncoder().encode(text),
    'a JSON Response': async () => Response.json(row),
    'a Response without a type': async () => new Response(text),
    'a JSON web stream': async (_request, reply) => reply.type('application/json').send(new Blob([text]).stream()),
  }),
)('%s is filtered', async ([, handler]) => {
  const get = await route(handler);
  expect(await get()).toMatchObject({
    text: FILTERED,
    headers: { 'content-type': expect.stringContaining('application/json') },
  });
  expect((await get('/?include=[stock]')).text).toBe(LOADED);
  expect((await get('/?include=broken')).status).toBe(500);
});

test.for(['onRequest', 'preValidation', 'preHandler'])(
  'it works as a %s hook, and is found by an outer mount',
  async (hook) => {
    const app = create().addHook('onRequest', popcorn({ limits: { names: 1 } }));
    const get = await serve(app.get('/', { [hook]: popcorn(Order) }, () => row));
    expect((await get('/?include=[id,note]')).text).toBe(FILTERED);
  },
);

test('the head of a Response is kept, and its Vary joined', async () => {
  const init = {
    status: 201,
    headers: [
      ['Vary', 'Accept'],
      ['Set-Cookie', 'a=1'],
      ['ETag', '"v1"'],
    ],
  };
  const head = { vary: 'Accept, Popcorn-Include', 'set-cookie': 'a=1' };
  const filtered = await (await route(async () => Response.json(row, init)))();
  expect(filtered).toMatchObject({ status: 201, text: FILTERED, headers: head });
  expect(filtered.headers).not.toHaveProperty('etag');
  expect(await (await route(async () => new Response('OK', init)))()).toMatchObject({
    status: 201,
    text: 'OK',
    headers: { ...head, etag: '"v1"' },
  });
});

test('rows written to a hijacked reply are filtered, and anything else is left alone', async () => {
  const get = await route((request, reply) => void reply.hijack().raw.end(request.query.plain ?? text));
  expect([(await get()).text, (await get('/?plain=OK')).text]).toEqual([FILTERED, 'OK']);
  expect((await get('/?include=[stock]')).text).toBe(LOADED);
  expect((await get('/?include=[broken]')).status).toBe(500);
});

test('a thrown object is an error, not a row', async () => {
  const get = await route(() => Promise.reject({ statusCode: 404, message: 'No such order.' }));
  expect(await get()).toMatchObject({
    status: 404,
    text: '{"Success":false,"Error":{"Code":"not_found","Message":"No such order."}}',
  });
});

test('a handler time-out answers while a loader runs, and aborts it', async () => {
  const signals = [];
  const Slow = model(
    'Slow',
    { id: field.number(), late: field.number({ load: (_ids, { signal }) => new Promise(() => signals.push(signal)) }) },
    { id: 'id' },
  );
  const get = await route(() => row, { preHandler: popcorn(Slow), handlerTimeout: 500 });
  expect((await get('/?include=late')).status).toBe(503);
  await vi.waitUntil(() => signals[0]?.aborted, 30_000);
});

test('the etag and compress plugins work on the bytes sent', async () => {
  const app = create();
  await app.register(etag).register(compress, { threshold: 0 });
  const get = await serve(
    app.get('/', { preHandler: popcorn(Order) }, async (_request, reply) => reply.header('ETag', '"v1"').send(row)),
  );
  const { text, headers } = await get('/?include=[stock]', { headers: { 'Accept-Encoding': 'gzip' } });
  expect([text, headers['content-encoding'], headers.vary]).toEqual([
    LOADED,
    'gzip',
    'Popcorn-Include, accept-encoding',
  ]);
  const init = { headers: { 'If-None-Match': headers.etag } };
  expect((await get('/?include=[stock]', init)).status).toBe(304);
  expect((await get('/?include=[id]', init)).status).toBe(200);
});

describe('on an existing API, a selection cannot reach what is hidden by', () => {
  const schema = { type: 'object', properties: { id: { type: 'number' }, note: { type: 'string' } } };
  const hide = ({ token, ...rest }) => rest;
  const serialize = (value) => JSON.stringify(hide(value));

  test.for(
    Object.entries({
      'a response schema': (app) => app.get('/', { schema: { response: { 200: schema } } }, () => row),
      'a 2xx schema': (app) => app.get('/', { schema: { response: { '2xx': schema } } }, () => row),
      'a schema for one content type': (app) =>
        app.get('/', { schema: { response: { default: { content: { 'application/json': { schema } } } } } }, () => row),
      'a preSerialization hook': (app) =>
        app.get('/', { preSerialization: async (_request, _reply, value) => hide(value) }, () => row),
      setReplySerializer: (app) => app.setReplySerializer(serialize).get('/', () => row),
      'reply.serializer': (app) =>
        app.get('/', (_request, reply) => void reply.type('application/json').serializer(serialize).send(row)),
    }),
  )('%s', async ([, declare]) => {
    const get = await serve(declare(create().addHook('preHandler', popcorn({ envelope: false }))));
    expect((await get()).text).toBe('{"id":1,"note":"<b>"}');
    expect((await get('/?include=[id,token]')).text).toBe('{"id":1}');
  });
});

test('without a model, an async context reaches the envelope, and limits are answered', async () => {
  const envelope = { success: (data, trace) => ({ data, trace }) };
  const traced = await route(() => row, { preHandler: popcorn({ envelope, context: async () => 't1' }) });
  expect((await traced('/?include=[id]')).text).toBe('{"data":{"id":1},"trace":"t1"}');
  for (const context of [() => 't1', async () => 't1']) {
    const limited = await route(() => row, { preHandler: popcorn({ envelope, context, limits: { bytes: 5 } }) });
    const response = await limited();
    expect([response.status, JSON.parse(response.text).Error.Code]).toEqual([400, 'limit_exceeded']);
  }
});

test('without a model, an async envelope is waited for, and its failures are answered', async () => {
  const serveWith = (success, limits) => route(() => row, { preHandler: popcorn({ envelope: { success }, limits }) });
  expect((await (await serveWith(async (data) => ({ data })))('/?include=[id]')).text).toBe('{"data":{"id":1}}');
  const limited = await (await serveWith(async (data) => ({ data }), { bytes: 5 }))();
  expect([limited.status, JSON.parse(limited.text).Error.Code]).toEqual([400, 'limit_exceeded']);
  expect((await (await serveWith(() => Promise.reject(new Error('Down.'))))()).status).toBe(500);
});

test('rows given to reply.compress are filtered', async () => {
  const app = create();
  await app.register(compress, { global: false, threshold: 0 });
  const get = await serve(app.get('/', { preHandler: popcorn(Order) }, (_request, reply) => void reply.compress(row)));
  expect(await get()).toMatchObject({ text: FILTERED, headers: { 'content-encoding': expect.any(String) } });
});

test('a stream that meets the bytes limit is destroyed', async () => {
  const stream = new Readable({ read: () => stream.push(text) });
  const send = (_request, reply) => void reply.type('application/json').send(stream);
  expect((await (await route(send, { preHandler: popcorn(Order, { limits: { bytes: 99 } }) }))()).status).toBe(400);
  await vi.waitUntil(() => stream.destroyed, 30_000);
});

test('what an onSend hook makes of a body that is not the rows is left alone', async () => {
  const onSend = async (_request, reply, said) => reply.type('application/json') && JSON.stringify({ said });
  expect((await (await route(() => 'OK', { onSend }))()).text).toBe('{"said":"OK"}');
});

describe.for([
  ['without an envelope', { envelope: false }, (body) => body],
  ['with an envelope', {}, (body) => `{"Success":true,"Data":${body}}`],
])('without a model and %s', ([, options, wrap]) => {
  const select = async (handler, rest) =>
    (await route(handler, { preHandler: popcorn(options), ...rest }))('/?include=[id,token]');

  test('an onSend hook gets a string', async () => {
    const onSend = async (_request, _reply, payload) => payload.replace('hunter2', '***');
    expect((await select(() => row, { onSend })).text).toBe(wrap('{"id":1,"token":"***"}'));
  });

  test('a status that a preSerialization hook sets is seen', async () => {
    const preSerialization = async (_request, reply) => reply.code(404) && { error: 'none' };
    expect(await select(() => [], { preSerialization })).toMatchObject({ status: 404, text: '{"error":"none"}' });
  });

  test("a schema's 64-bit integer keeps its digits", async () => {
    const schema = { response: { 200: { type: 'object', properties: { id: { type: 'integer' } } } } };
    expect((await select(() => ({ id: 2n ** 53n + 1n }), { schema })).text).toBe(wrap('{"id":9007199254740993}'));
  });

  test('inject and HTTP/2 get the selection too', async () => {
    const app = fastify({ http2: true }).get('/', { preHandler: popcorn(options) }, () => row);
    expect((await app.inject('/?include=[id]')).body).toBe(wrap('{"id":1}'));
    const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
    onTestFinished(() => session.close() ?? app.close());
    expect((await session.request({ ':path': '/?include=[id]' }).toArray()).join('')).toBe(wrap('{"id":1}'));
  });
});

describe('popcornErrors', () => {
  test('a validation error takes the dialect of the route', async () => {
    const schema = { querystring: { type: 'object', required: ['page'] } };
    const get = await route(() => row, { schema, preHandler: popcorn(Order, { dialect: 'rest' }) });
    expect(JSON.parse((await get()).text)).toMatchObject({
      status: 400,
      detail: "querystring must have required property 'page'",
    });
  });

  test('a status set on the reply counts', async () => {
    const get = await route((_request, reply) => void reply.code(409).send(new Error('Taken.')));
    expect(await get()).toMatchObject({
      status: 409,
      text: '{"Success":false,"Error":{"Code":"conflict","Message":"Taken."}}',
    });
  });

  test("a 5xx goes to the request's log", async () => {
    const lines = [];
    const app = create({ logger: { level: 'error', stream: { write: (line) => lines.push(JSON.parse(line)) } } });
    await (await serve(app.get('/', { preHandler: popcorn(Order) }, () => row)))('/?include=broken');
    expect(lines).toMatchObject([{ err: { message: 'The database is down.' } }]);
  });
});

test('registering the hook as a plugin says how to mount it', async () => {
  await expect(create().register(popcorn(Order)).ready()).rejects.toThrow(
    new TypeError("popcorn() is a hook, not a plugin. Give it as a route's preHandler, or to addHook('preHandler')."),
  );
});
