import { field, model, queryMany, type Selection } from '@popcorn/core';
import { expectTypeOf, test } from 'vitest';
import { popcorn, selectionOf } from './index.js';

const Order = model('Order', { id: field.number() });

test("a wrapped handler keeps its server's arguments", () => {
  type Own = Request & { readonly nextUrl: URL };
  const wrapped = popcorn(Order)((_request: Own, _env: { key: string }) => []);
  expectTypeOf(wrapped).toEqualTypeOf<(request: Own, env: { key: string }) => Promise<Response>>();
  popcorn(Order)((request) => expectTypeOf(request).toEqualTypeOf<Request>());
});

test('the selection can be typed by its model', () => {
  expectTypeOf(selectionOf<typeof Order>(new Request(''))).toEqualTypeOf<Selection<typeof Order>>();
});

test("a list is held to its model's names, and a handler can answer with a query", () => {
  const list = { sort: '-id', sortable: ['id'] } as const;
  popcorn(Order, { list, etag: true })(() => queryMany(Order));
  popcorn(Order, { list: { filterable: ['id'], read: (query) => ({ search: query.get('q') }) } });
  // @ts-expect-error: misspelt
  popcorn(Order, { list: { sortable: ['di'] } });
});
