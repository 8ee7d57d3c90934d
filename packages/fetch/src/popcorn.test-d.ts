import { field, model, type Selection } from '@popcorn/core';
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
