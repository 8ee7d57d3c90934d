import { field, model, queryMany, type Selection } from '@popcorn/core';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { expectTypeOf, test } from 'vitest';
import { popcorn, popcornErrors } from './index.js';

const Order = model('Order', { id: field.number() });

test('the handler gets a typed selection, and keeps its other types', () => {
  express().get('/orders/:id', popcorn(Order), (req, res) => {
    expectTypeOf(res.locals.selection).toEqualTypeOf<Selection<typeof Order>>();
    expectTypeOf(req.params.id).toEqualTypeOf<string>();
    expectTypeOf(req.query).toEqualTypeOf<Request['query']>();
    expectTypeOf(req.body).toBeAny();
    res.json([res.locals.user]);
  });
});

test('it fits wherever middleware does', () => {
  const guard: RequestHandler = (_req, _res, next) => next();
  const handler = (_req: Request, res: Response) => void res.json([]);
  express()
    .use(popcorn({ envelope: false, context: (req) => req.ip }))
    .use('/orders', popcorn(Order), express.Router())
    .get('/a', guard, popcorn(Order), handler)
    .get('/b', [guard, popcorn(Order)], handler)
    .post('/c', express.json(), popcorn(Order), (_req, res) => res.json(res.locals.selection.key))
    .use(popcornErrors({ log: (error, req) => console.log(error, req.path) }));
  expectTypeOf(popcorn(Order)).toExtend<RequestHandler>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error: a misspelt option
  popcorn(Order, { dialekt: 'rest' });
  // @ts-expect-error: no model is written popcorn(options)
  popcorn(undefined, {});
});

test("a list is held to its model's names, and a handler can answer with a query", () => {
  const list = { sort: '-id', sortable: ['id'] } as const;
  express().get('/', popcorn(Order, { list, context: (req) => req.ip }), (_req, res) => res.json(queryMany(Order)));
  popcorn(Order, { list: { filterable: ['id'], read: (query) => ({ search: query.get('q') }) } });
  // @ts-expect-error: misspelt
  popcorn(Order, { list: { sortable: ['di'] } });
});
