import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { app as express } from './express.ts';
import { app as fastify } from './fastify.ts';
import { app as koa } from './koa.ts';
import { route } from './node-http-adapter.ts';
import { Order, orders } from './shop.ts';

const listening = async (server) => {
  await once(server, 'listening');
  return server;
};

test.for([
  ['Express', () => listening(express.listen(0, '127.0.0.1'))],
  ['Koa', () => listening(koa.listen(0, '127.0.0.1'))],
  ['Fastify', () => fastify.listen({ port: 0, host: '127.0.0.1' }).then(() => fastify.server)],
  ['node:http', () => listening(createServer(route(Order, {}, () => orders)).listen(0, '127.0.0.1'))],
])('the %s example serves the orders', { timeout: 30_000 }, async ([, start], { onTestFinished }) => {
  const server = await start();
  onTestFinished(() => void server.close());
  const get = (query) => fetch(`http://127.0.0.1:${server.address().port}/orders${query}`);

  expect(await (await get('')).text()).toBe('{"Success":true,"Data":[{"id":1,"total":42},{"id":2,"total":15}]}');
  expect((await (await get('?include=[items[sku],customer[name],cardToken]')).json()).Data).toEqual([
    { id: 1, items: [{ sku: 'MUG' }], customer: { name: 'Ada' } },
    { id: 2, items: [{ sku: 'TEA' }], customer: { name: 'Ada' } },
  ]);
  expect((await get('?include=[id')).status).toBe(400);
});
