import { popcorn } from '@popcorn/fastify';
import fastify from 'fastify';
import { expect, test } from 'vitest';
import { app } from './fastify-strict.ts';
import { Order, orders } from './shop.ts';

const statusOf = async (server, query) => (await server.inject(`/orders?${query}`)).statusCode;

test("the strict schema allows Popcorn's parameters, and no others", async () => {
  const queries = ['page=1&include=[id]', 'include[]=id&include[]=total', 'limit:items=1', 'included=1', 'limit=1'];
  expect(await Promise.all(queries.map((query) => statusOf(app, query)))).toEqual([200, 200, 200, 400, 400]);
});

test('a schema that does not list them refuses a selection only if it may not remove it', async () => {
  const schema = { querystring: { type: 'object', properties: {}, additionalProperties: false } };
  const serve = (options) => fastify(options).get('/orders', { schema, preHandler: popcorn(Order) }, () => orders);
  expect((await serve({}).inject('/orders?include=[id]')).json().Data).toEqual([{ id: 1 }, { id: 2 }]);
  expect(await statusOf(serve({ ajv: { customOptions: { removeAdditional: false } } }), 'include=[id]')).toBe(400);
});
