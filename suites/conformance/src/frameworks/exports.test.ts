// What each framework has of its own that an export must get through.
import { once } from 'node:events';
import * as http2 from 'node:http2';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import fastifyCompress from '@fastify/compress';
import { getRequestListener } from '@hono/node-server';
import { field, model } from '@popcorn/core';
import { csv } from '@popcorn/core/formats';
import { popcorn as onExpress, popcornErrors } from '@popcorn/express';
import { popcorn as onFastify } from '@popcorn/fastify';
import { popcorn as onHono } from '@popcorn/hono';
import { popcorn as onKoa } from '@popcorn/koa';
import compression from 'compression';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { etag } from 'hono/etag';
import Koa from 'koa';
import koaCompress from 'koa-compress';
import { expect, onTestFinished, test, vi } from 'vitest';
import { send } from '../client.js';
import { listen } from '../serve.js';

const FILLER = 'x'.repeat(100);
const compute = ({ id }) => {
  if (id === 3000) throw new Error('The row is broken.');
  return 'fine';
};
const Row = model('Row', { id: field.number(), text: field.string(), broken: field.string({ compute }) }, { id: 'id' });
const options = { list: { formats: [csv()] } };
const rows = Array.from({ length: 5000 }, (_, id) => ({ id, text: FILLER, secret: 'hidden' }));
const WHOLE = '/?format=csv&include=[id,text]';
const BROKEN = '/?format=csv&include=[id,text,broken]';
const FILE = `\uFEFFid,text\r\n${rows.map(({ id }) => `${id},${FILLER}\r\n`).join('')}`;
const GZIP = { headers: { 'accept-encoding': 'gzip' } };

async function start(app, log = () => {}) {
  await app.ready?.();
  if (app.routing === undefined && app.set) app.use(popcornErrors({ log }));
  if (app.callback) app.on('error', log);
  const listener = app.routing ?? app.callback?.() ?? (app.fetch ? getRequestListener(app.fetch) : app);
  const { port, close } = await listen(listener);
  onTestFinished(close);
  return port;
}

const json = (_req, res) => res.json(rows);
const raw = (_req, res) => res.type('json').end(JSON.stringify(rows));
const setRows = (ctx) => Object.assign(ctx, { body: rows });
const onFastifyWith = (app) => app.get('/', { preHandler: onFastify(Row, options) }, async () => rows);

const compressed = {
  'Express, before': () => express().use(compression(), onExpress(Row, options), json),
  'Express, behind': () => express().use(onExpress(Row, options), compression(), json),
  'Express, before raw writes': () => express().use(compression(), onExpress(Row, options), raw),
  Koa: () => new Koa().use(koaCompress()).use(onKoa(Row, options)).use(setRows),
  Fastify: async () => ({ app: onFastifyWith(await fastify().register(fastifyCompress)) }),
  'Hono, before': () => new Hono().get('/', compress(), onHono(Row, options), (c) => c.json(rows)),
  'Hono, behind': () => new Hono().get('/', onHono(Row, options), compress(), (c) => c.json(rows)),
};

test.for(Object.keys(compressed))('compression takes an export, and ends none that is broken: %s', async (name) => {
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const made = await compressed[name]();
  const port = await start(made.app ?? made);
  const { headers, text } = await send(port, WHOLE, GZIP);
  expect([headers['content-encoding'], headers['content-type']]).toEqual(['gzip', 'text/csv; charset=utf-8']);
  expect(text === FILE).toBe(true);
  await expect(send(port, BROKEN, GZIP)).rejects.toMatchObject({ code: 'ECONNRESET' });
});

const others = {
  'compressed JSON behind the mount': () => express().use(onExpress(Row, options), compression(), raw),
  'a json replacer': () =>
    express()
      .set('json replacer', (_key, value) => value)
      .use(onExpress(Row, options), json),
  'a stray end': () =>
    express().use(onExpress(Row, options), (_req, res) => {
      res.json(rows);
      setImmediate(() => res.end());
    }),
  'Hono middleware that reads a copy': () => new Hono().get('/', onHono(Row, options), etag(), (c) => c.json(rows)),
};

test.for(Object.keys(others))('an export is whole with %s', async (name) => {
  const { headers, text } = await send(await start(others[name]()), WHOLE, GZIP);
  expect([text === FILE, headers['content-disposition']]).toEqual([true, 'attachment; filename="Row.csv"']);
});

test.for(['Express, before', 'Koa'])('a late failure is logged: %s', async (name) => {
  const log = vi.fn();
  await expect(send(await start(compressed[name](), log), BROKEN, GZIP)).rejects.toThrow();
  await vi.waitFor(() => expect(log.mock.calls[0]?.[0]).toMatchObject({ message: 'The row is broken.' }));
});

test('in HTTP/1.0, where a body ends with its connection, a broken export resets it', async () => {
  const port = await start(express().use(onExpress(Row, options), json));
  const ask = (path) => {
    const socket = connect(port, '127.0.0.1');
    socket.write(`GET ${path} HTTP/1.0\r\n\r\n`);
    return buffer(socket);
  };
  expect(String(await ask(WHOLE)).endsWith(FILE)).toBe(true);
  await expect(ask(BROKEN)).rejects.toMatchObject({ code: 'ECONNRESET' });
});

test('in HTTP/2, a broken export resets its stream with an error', async () => {
  const app = onFastifyWith(fastify({ http2: true }));
  const session = http2.connect(await app.listen({ host: '127.0.0.1', port: 0 }));
  onTestFinished(async () => {
    session.destroy();
    await app.close();
  });
  expect(String(await buffer(session.request({ ':path': WHOLE }))) === FILE).toBe(true);
  const [error] = await once(session.request({ ':path': BROKEN }).resume(), 'error');
  expect(error.message).toContain('NGHTTP2_INTERNAL_ERROR');
});
