import { field, model, queryMany, type Selection } from '@popcorn/core';
import fastify from 'fastify';
import { expectTypeOf, test } from 'vitest';
import { popcorn, popcornErrors } from './index.js';

const Order = model('Order', { id: field.number() });

test('the handler gets a selection, and keeps its other types', () => {
  const app = fastify();
  app.setErrorHandler(popcornErrors());
  app.addHook('preHandler', popcorn({ context: (request) => request.ip }));
  app.get<{ Params: { id: number } }>('/:id', { onRequest: [popcorn(Order)] }, async (request) => {
    expectTypeOf(request.selection).toEqualTypeOf<Selection>();
    expectTypeOf(request.params.id).toEqualTypeOf<number>();
  });
  app.get('/', { preHandler: popcorn(Order) }, async (request) => expectTypeOf(request.ip).toEqualTypeOf<string>());
});

test('it fits an HTTP/2 server', () => {
  const app = fastify({ http2: true });
  app.setErrorHandler(popcornErrors());
  app.get('/', { preHandler: popcorn(Order) }, async () => []);
});

test("a list is held to its model's names, and a handler can answer with a query", () => {
  const list = { sort: '-id', sortable: ['id'] } as const;
  fastify().get('/', { preHandler: popcorn(Order, { list }) }, async () => queryMany(Order));
  popcorn(Order, { list: { filterable: ['id'], read: (query) => ({ search: query.get('q') }) } });
  // @ts-expect-error: misspelt
  popcorn(Order, { list: { sortable: ['di'] } });
});
