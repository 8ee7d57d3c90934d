import { once } from 'node:events';
import { parse } from 'node:querystring';
import { endpoint, field, model } from '@popcorn/core';
import { csv } from '@popcorn/core/formats';
import { jsonApi } from '@popcorn/core/jsonapi';
import { popcorn } from '@popcorn/express';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import { afterAll, expect, test } from 'vitest';
import { info } from '../test/contract.js';
import { queriesInManual } from '../test/manual.js';
import { openApi } from './index.js';

// The relations, types and arguments that the manual's examples name.
const resource = (name, fields) => model(name, { id: field.number(), ...fields }, { id: 'id' });
const listOf = (target, ...names) => field.many(target, { maxLimit: 100, sortable: names, filterable: names });
const Person = resource('Person', { name: field.string(), orders: field.many(() => Order) });
const Product = resource('Product', { merchant: field.one(() => Person) });
const Item = resource('Item', { product: field.one(() => Product) });
const Comment = resource('Comment', { votes: field.number(), replies: listOf(() => Comment, 'votes') });
const Order = resource('Order', {
  title: field.string(),
  status: field.string(),
  customer: field.one(() => Person),
  author: field.one(() => Person),
  product: field.one(() => Product),
  items: listOf(() => Item, 'id'),
  comments: listOf(() => Comment, 'votes'),
  commentsNext: field.cursor('comments'),
  posts: listOf(() => Comment, 'id'),
  orders: listOf(() => Order, 'status'),
});

const ROUTES = {
  '/include': { mask: 'fields' },
  '/list': {
    list: { sortable: ['title'], filterable: ['id', 'author.name'], searchable: ['title'], formats: [csv()] },
  },
  '/expand': { parameter: 'expand' },
  '/sideload': { dialect: 'sideload' },
  '/sideload-expand': { dialect: 'sideload', parameter: 'expand' },
  '/jsonapi': { dialect: jsonApi({ types: { Person: 'people' } }) },
};

function routeFor(query: string): keyof typeof ROUTES {
  if (/(^|&)fields\[\w+\]=/.test(query)) return '/jsonapi';
  if (/(^|&)fields[:[]/.test(query)) return '/sideload';
  if (/&(total|search|sort|offset|format)=|&filter\[|&after=\$/.test(query)) return '/list';
  if (query.startsWith('expand:')) return '/sideload-expand';
  return query.startsWith('expand') ? '/expand' : '/include';
}

async function serve(app) {
  const api = openApi();
  // The examples' own parameters, which an application declares.
  const parameters = ['after', 'limit'].map((name) => ({ name, in: 'query', schema: { type: 'integer' } }));
  const routes = Object.entries(ROUTES);
  const paths = routes.map(([path, options]) => [
    path,
    { get: api.operation(endpoint(Order, options), options.list ? {} : { parameters }) },
  ]);
  app.use(middleware({ apiSpec: api.document({ info, paths: Object.fromEntries(paths) }) }));
  for (const [path, options] of routes) app.get(path, popcorn(Order, options), (_, response) => response.json(order));
  app.use((error, _request, response, _next) => response.status(REFUSED).send(error.message));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterAll(() => server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  // The validator compiles a route's schemas at its first request, which takes seconds.
  for (const [path] of routes) await (await fetch(origin + path)).arrayBuffer();
  return (query) => fetch(`${origin}${routeFor(query)}?${query}`);
}

/** Tells the validator's refusals from Popcorn's, which the manual shows too. */
const REFUSED = 418;
const order = { id: 1, status: 'paid', customer: { id: 2, name: 'Ada' } };

const plain = await serve(express());

const app = express();
const dotted = /^(include|expand|fields|limit|offset|after|sort|search|filter)(:[^[]*)?\./;
app.set('query parser', (query: string) =>
  Object.fromEntries(Object.entries(parse(query)).filter(([name]) => !dotted.test(name))),
);
const lenient = await serve(app);

async function refusedOf(get, queries) {
  const refused = [];
  for (const query of queries) if ((await get(query)).status === REFUSED) refused.push(query);
  return refused;
}

const queries = queriesInManual();

test("the manual's queries are found", () => {
  expect(queries).toEqual(expect.arrayContaining(['expand[]=customer', 'include=[id,items[qty,product[name]]]']));
});

test('a validator takes every query of the manual that has no key with a dot after the name', async () => {
  const refused = await refusedOf(plain, queries);
  expect(refused.filter((query) => !query.startsWith('include.'))).toEqual([]);
});

test("with the manual's query parser, it takes all of them, and paths that the document does not list", async () => {
  const unlisted = [
    'fields:customer.orders.items.product=all',
    'include=orders.orders.items&limit:orders.orders.items=1',
  ];
  expect(await refusedOf(plain, unlisted)).toEqual(unlisted);
  expect(await refusedOf(lenient, [...queries, ...unlisted])).toEqual([]);
});

test('that parser hides nothing from Popcorn, and no other parameter from the validator', async () => {
  expect((await (await lenient('include.customer.name=true&include.status=false')).json()).Data).toEqual({
    id: 1,
    customer: { id: 2, name: 'Ada' },
  });
  const tooMany = await lenient('include=orders.orders.items&limit:orders.orders.items=101');
  expect((await tooMany.json()).Error.Code).toBe('invalid_argument');
  const others = ['aftr=2', 'after=x', 'a.b=1', 'limit:comments=101'];
  expect(await refusedOf(lenient, others)).toEqual(others);
});
