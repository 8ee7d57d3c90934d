import { once } from 'node:events';
import { field, model } from '@popcorn/core';
import express5 from 'express';
import express4 from 'express4';
import { expect, onTestFinished, test } from 'vitest';
import { popcorn } from './index.js';

const Order = model('Order', { id: field.number() }, { id: 'id' });

test.for([express4, express5])("a link to the next page keeps its router's path", async (express) => {
  const list = popcorn(Order, { list: { limit: 1, paging: 'headers' } });
  const router = express.Router().get('/orders', list, (_req, res) => res.json([{ id: 1 }, { id: 2 }]));
  const server = express().use('/shop/:name', router).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const first = await fetch(`http://127.0.0.1:${server.address().port}/shop/a/orders?note=b`);
  const [, next] = /^<(.*)>/.exec(first.headers.get('Link'));
  expect(next).toMatch(/^\/shop\/a\/orders\?note=b&after=/);
  expect((await (await fetch(new URL(next, first.url))).json()).Data).toEqual([{ id: 2 }]);
});
