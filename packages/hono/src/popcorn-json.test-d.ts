import { type Dialect, field, model, queryMany, queryOne, type Selection } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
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

const Person = model('Person', { id: field.number(), name: field.string() }, { id: 'id' });
const Post = model(
  'Post',
  {
    id: field.number(),
    at: field.date(),
    token: field.string({ include: 'never' }),
    place: field.one(() => model('Place', { city: field.string() })),
    author: field.one(() => Person, { nullable: true }),
    readers: field.many(() => Person),
  },
  { id: 'id' },
);
const dialect = jsonApi();
const list = { limit: 5 } as const;
const routes = new Hono()
  .get('/api', popcorn(Post, { dialect }), (c) => popcornJson(c, [{ id: 1 }]))
  .get('/apiOne', popcorn(Post, { dialect, envelope: false }), (c) => popcornJson(c, { id: 1 }))
  .get('/apiAt', popcorn(Post, { dialect, at: 'items' }), (c) => popcornJson(c, { items: [{ id: 1 }], total: 1 }))
  .get('/apiPage', popcorn(Post, { dialect, list }), (c) => popcornJson(c, queryMany(Post)))
  .get('/any', popcorn(Order, { dialect: 'rest' as Dialect }), (c) => popcornJson(c, row))
  .get('/own', popcorn(Order, { envelope: { success: () => ({ ok: 1 }) } }), (c) => popcornJson(c, row))
  .get('/expand', popcorn(Order, { parameter: 'expand', mask: 'fields' }), (c) => popcornJson(c, row))
  .get('/with', popcorn(Order, { dialect: 'sideload', parameter: 'with' }), (c) => popcornJson(c, row))
  .get('/page', popcorn(Order, { dialect: 'rest', list }), (c) => popcornJson(c, queryMany(Order)))
  .get('/one', popcorn(Order, { dialect: 'rest', list }), (c) => popcornJson(c, queryOne(Order, { id: 1 })))
  .get('/array', popcorn(Order, { envelope: false, list: { paging: 'headers' } }), (c) => popcornJson(c, [row]))
  .get('/side', popcorn(Order, { dialect: 'sideload', list }), (c) => popcornJson(c, [row]));
const more = hc<typeof routes>('/');
type BodyAt<Path extends keyof typeof more> = InferResponseType<(typeof more)[Path]['$get']>;

test('a JSON:API route sends a document', () => {
  type One = BodyAt<'apiOne'>['data'];
  type Identifier = { type: string; id: string };
  expectTypeOf<keyof BodyAt<'api'>>().toEqualTypeOf<'data' | 'included'>();
  expectTypeOf<BodyAt<'api'>['data']>().toEqualTypeOf<One[]>();
  expectTypeOf<BodyAt<'apiAt'>['data']>().toEqualTypeOf<One[]>();
  expectTypeOf<BodyAt<'apiAt'>>().toHaveProperty('meta');
  expectTypeOf<One['id']>().toEqualTypeOf<string>();
  expectTypeOf<NonNullable<One['attributes']>>().toEqualTypeOf<{ at?: string; place?: { city?: string } }>();
  expectTypeOf<NonNullable<One['relationships']>>().toEqualTypeOf<{
    author?: { data: Identifier | null };
    readers?: { data: Identifier[] };
  }>();
});

test('a dialect that is not known promises no one body, and an envelope gives its own', () => {
  expectTypeOf<keyof BodyAt<'any'>>().toBeNever();
  expectTypeOf<BodyAt<'own'>>().toEqualTypeOf<{ ok: number }>();
});

test('a list is sent as a page', () => {
  expectTypeOf<BodyAt<'page'>>().toEqualTypeOf<{ data: { items: Row[]; next: string | null; total?: number } }>();
  expectTypeOf<BodyAt<'one'>>().toEqualTypeOf<{ data: Row }>();
  expectTypeOf<BodyAt<'array'>>().toEqualTypeOf<Row[]>();
  expectTypeOf<keyof BodyAt<'side'>>().toEqualTypeOf<'collection' | 'included' | 'next' | 'total'>();
  expectTypeOf<BodyAt<'apiPage'>['links']>().toEqualTypeOf<{ next: string | null }>();
});

test('the query has the parameters that the route reads', () => {
  more.expand.$get({ query: { expand: 'items', 'limit:items': '2', 'filter:items[sku][in][]': ['a', 'b'] } });
  more.expand.$get({ query: { fields: 'id' } });
  more.with.$get({ query: { with: 'all', 'with:items': 'sku' } });
  more.api.$get({ query: { include: 'author', 'fields[person]': 'name' } });
  more.page.$get({ query: { limit: '2', after: 'abc', 'filter[id][gte]': '1', total: 'true' } });
  more.apiPage.$get({ query: { 'page[size]': '2', sort: '-id' } });
  // @ts-expect-error: this route calls it expand
  more.expand.$get({ query: { include: 'items' } });
  // @ts-expect-error: and this one with
  more.with.$get({ query: { 'fields:items': 'sku' } });
  // @ts-expect-error: no list
  more.api.$get({ query: { sort: 'id' } });
  // @ts-expect-error: JSON:API spells it page[size]
  more.apiPage.$get({ query: { limit: '2' } });
});

test("a list is held to its model's names, and a handler can answer with a query", () => {
  const list = { sort: '-id', sortable: ['id'] } as const;
  new Hono().get('/', popcorn(Order, { list, context: (c) => c.req.path }), (c) => c.json(queryMany(Order)));
  popcorn(Order, { list: { filterable: ['id'], read: (query) => ({ search: query.get('q') }) } });
  popcorn(Order, { list, around: (context, read) => read(context), observe: (event) => console.log(event) });
  // @ts-expect-error: misspelt
  popcorn(Order, { list: { sortable: ['di'] } });
});
