import { field, model, queryMany, queryOne, type Selection } from '@popcorn/core';
import { Hono } from 'hono';
import { hc, type InferResponseType } from 'hono/client';
import { expectTypeOf, test } from 'vitest';
import { popcorn, popcornErrors, popcornJson } from './index.js';

const Order = model('Order', {
  id: field.number({ include: 'always' }),
  placedAt: field.date(),
  token: field.string({ include: 'never' }),
});
const row = { id: 1, placedAt: new Date(), token: 'secret' };
type Row = { id: number; placedAt?: string };

const app = new Hono()
  .onError(popcornErrors())
  .get('/list', popcorn(Order), (c) => popcornJson(c, [row]))
  .post('/list', popcorn(Order, { envelope: false }), (c) => popcornJson(c, row, 201))
  .get('/page', popcorn(Order, { dialect: 'rest', at: 'items' }), (c) =>
    popcornJson(c, { items: [row], at: new Date() }),
  )
  .get('/side', popcorn(Order, { dialect: 'sideload' }), (c) => popcornJson(c, [row]))
  .get('/user', popcorn(Order, { dialect: 'rest', context: (c) => c.req.header('x-user') }), (c) =>
    popcornJson(c, row),
  );
const client = hc<typeof app>('/');

test('the RPC client sees the body that is sent', () => {
  expectTypeOf<InferResponseType<typeof client.list.$get>>().toEqualTypeOf<{ Success: true; Data: Row[] }>();
  expectTypeOf<InferResponseType<typeof client.list.$post, 201>>().toEqualTypeOf<Row>();
  expectTypeOf<InferResponseType<typeof client.page.$get>>().toEqualTypeOf<{ data: { items: Row[]; at: string } }>();
  expectTypeOf<InferResponseType<typeof client.side.$get>['collection']>().toEqualTypeOf<Row[]>();
  expectTypeOf<InferResponseType<typeof client.user.$get>>().toEqualTypeOf<{ data: Row }>();
});

test('the RPC client sees a page, and can ask for one', () => {
  const listed = new Hono()
    .get('/page', popcorn(Order, { dialect: 'rest', list: {} }), (c) => popcornJson(c, queryMany(Order)))
    .get('/bare', popcorn(Order, { envelope: false, list: { paging: 'headers' } }), (c) => popcornJson(c, [row]))
    .get('/one', popcorn(Order, { envelope: false }), (c) => popcornJson(c, queryOne(Order, { id: 1 })));
  const { page, bare, one } = hc<typeof listed>('/');
  type Page = { items: Row[]; next: string | null; total?: number };
  expectTypeOf<InferResponseType<typeof page.$get>>().toEqualTypeOf<{ data: Page }>();
  expectTypeOf<InferResponseType<typeof bare.$get>>().toEqualTypeOf<Row[]>();
  expectTypeOf<InferResponseType<typeof one.$get>>().toEqualTypeOf<Row>();
  expectTypeOf(page.$get).toBeCallableWith({ query: { limit: '2', 'filter[id][gt]': '1' } });
});

test('the RPC client can send a selection', () => {
  expectTypeOf(client.list.$get).toBeCallableWith({ query: { include: '[id]' } });
  expectTypeOf(client.list.$get).toBeCallableWith();
  expectTypeOf(client.side.$get).toBeCallableWith({ query: { fields: 'all', 'fields:product': 'name' } });
});

test("the handler gets a typed selection beside the application's own variables", () => {
  new Hono<{ Variables: { user: string } }>().use(popcorn({ envelope: false })).get('/a', (c) => c.json([]));
  new Hono<{ Variables: { user: string } }>().get('/:id', popcorn(Order, { context: (c) => c.get('user') }), (c) => {
    expectTypeOf(c.get('selection')).toExtend<Selection<typeof Order>>();
    expectTypeOf(c.get('user')).toEqualTypeOf<string>();
    expectTypeOf(c.req.param('id')).toEqualTypeOf<string>();
    return c.json([]);
  });
});

test('mistakes do not compile', () => {
  // @ts-expect-error: a misspelt option
  popcorn(Order, { dialect: 'rest', limit: {} });
  // @ts-expect-error: the route has no popcorn()
  new Hono().get('/', (c) => popcornJson(c, row));
});
