import { endpoint, field, model } from '@popcorn/core';
import { popcorn } from '@popcorn/hono';
import { Hono } from 'hono';

const Customer = model('Customer', { name: field.string() });
const Order = model('Order', {
  id: field.bigint(),
  placedAt: field.date(),
  notes: field.string(),
  cardToken: field.string({ include: 'never' }),
  customer: field.one(() => Customer, {
    key: 'customerId',
    load: async (ids) =>
      new Map(ids.map((id) => [id, { name: `Café ${id} 抹茶 🙂, on the corner of the market square` }])),
  }),
});
const rows = [
  { id: 1n, placedAt: new Date(0), notes: 'a "quote" and a lone \ud800', cardToken: 'secret', customerId: 7 },
];

const app = new Hono().get('/orders', popcorn(Order), (c) => c.json(rows));
const response = await app.request('/orders?include=[!all]');
console.log(endpoint(Order).compiled, response.status, await response.text());
