import Router from '@koa/router';
import { field, model, queryMany, type Selection } from '@popcorn/core';
import Koa from 'koa';
import { expectTypeOf, test } from 'vitest';
import { popcorn, popcornErrors } from './index.js';

const Order = model('Order', { id: field.number() });

test('later middleware gets a typed selection', () => {
  new Koa<object>()
    .use(popcornErrors())
    .use(popcorn(Order, { context: (ctx) => ctx.state.user }))
    .use((ctx) => expectTypeOf(ctx.state.selection).toEqualTypeOf<Selection<typeof Order>>());
});

test('so does the handler of a router', () => {
  new Router().get('/orders/:id', popcorn(Order), (ctx) => {
    expectTypeOf(ctx.state.selection).toEqualTypeOf<Selection<typeof Order>>();
    ctx.body = [ctx.params.id, ctx.state.user];
  });
});

test("a list is held to its model's names, and a handler can answer with a query", () => {
  const list = { sort: '-id', sortable: ['id'] } as const;
  new Router().get('/', popcorn(Order, { list }), (ctx) => {
    ctx.body = queryMany(Order);
  });
  popcorn(Order, { list: { filterable: ['id'], read: (query) => ({ search: query.get('q') }) } });
  // @ts-expect-error: misspelt
  popcorn(Order, { list: { sortable: ['di'] } });
});
