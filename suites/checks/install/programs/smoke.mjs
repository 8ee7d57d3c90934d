import { endpoint, field, model } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { explorer } from '@popcorn/explorer';
import { popcorn as forFetch } from '@popcorn/fetch';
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

const Note = model('Note', { id: field.number(), text: field.string() }, { id: 'id' });

const request = (query) => new Request(`http://localhost/orders${query}`);
const print = async (response) => console.log(`${response.status} ${await response.text()}`);

console.log(`compiled: ${endpoint(Order).compiled}`);
await print(await new Hono().get('/orders', popcorn(Order), (c) => c.json(rows)).fetch(request('?include=[!all]')));
await print(await forFetch(Order)(() => rows)(request('?include=[!all]')));
await print(await forFetch(Note, { dialect: jsonApi() })(() => [{ id: 1, text: 'Ring twice' }])(request('')));

const page = await explorer({ '/orders': Order }).fetch(request('')).text();
console.log(`placedAt: ${page.includes('placedAt')}, cardToken: ${page.includes('cardToken')}`);
