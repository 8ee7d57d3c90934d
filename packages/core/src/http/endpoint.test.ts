import { describe, expect, test } from 'vitest';
import { body, bodyText, canCompile, refusal } from '../../test/ask.js';
import { Order, order } from '../../test/shop.js';
import { endpoint } from '../index.js';

const ROW = '{"id":1,"total":30}';
const TYPED = '{"type":"Order","id":1,"total":30}';

describe('envelopes', () => {
  test.each([
    ['popcorn', order, `{"Success":true,"Data":${ROW}}`],
    ['popcorn', undefined, '{"Success":true,"Data":null}'],
    ['rest', [order], `{"data":[${ROW}]}`],
    ['rest', null, '{"data":null}'],
    ['sideload', order, `{"resource":${TYPED}}`],
    ['sideload', new Set([order]), `{"collection":[${TYPED}]}`],
    ['sideload', [], '{"collection":[]}'],
    ['sideload', undefined, '{"resource":null}'],
  ])('%s %#', (dialect, rows, expected) => {
    expect(bodyText(Order, rows, '', { dialect, envelope: undefined })).toBe(expected);
  });

  test('false gives the bare payload', () => {
    expect(bodyText(Order, order, '', { envelope: false })).toBe(ROW);
    expect(bodyText(Order, undefined, '', { envelope: false })).toBe('null');
  });

  test("the application's own gets the projected payload and the context", () => {
    const envelope = { success: (result, { trace }) => ({ result, trace }) };
    expect(bodyText(Order, order, '', { envelope, context: { trace: 't' } })).toBe(`{"result":${ROW},"trace":"t"}`);
  });

  test("one with only an error shape keeps the dialect's success shape", () => {
    expect(bodyText(Order, order, '', { dialect: 'rest', envelope: { error: () => 0 } })).toBe(`{"data":${ROW}}`);
  });
});

describe('at', () => {
  const page = { count: 1, items: [order], next: { after: new Date(0) } };
  const NEXT = '"next":{"after":"1970-01-01T00:00:00.000Z"}';

  test('the wrapper keeps its shape', () => {
    expect(bodyText(Order, page, '', { at: 'items' })).toBe(`{"count":1,"items":[${ROW}],${NEXT}}`);
    expect(bodyText(Order, { page, ok: true }, '', { at: 'page.items' })).toBe(
      `{"page":{"count":1,"items":[${ROW}],${NEXT}},"ok":true}`,
    );
  });

  test('in side-loading its other keys stand beside the collection', () => {
    expect(bodyText(Order, page, '', { at: 'items', dialect: 'sideload' })).toBe(
      `{"collection":[${TYPED}],"count":1,${NEXT}}`,
    );
    expect(refusal(() => body(Order, { ...page, included: 1 }, '', { at: 'items', dialect: 'sideload' }))).toBe(
      `invalid_data: The wrapper's "included" holds a number, where nothing (side-loading writes its own) is expected.`,
    );
  });

  test('the selection applies to the rows alone', () => {
    expect(body(undefined, { items: [{ aa: 1, bb: 2 }], bb: 3 }, 'include=[aa]', { at: 'items' })).toEqual({
      items: [{ aa: 1 }],
      bb: 3,
    });
  });

  test('a row that strays among the other keys keeps its never fields back', () => {
    expect(body(Order, { items: [], first: { id: 1, cardToken: 'SECRET' } }, '', { at: 'items' })).toEqual({
      items: [],
      first: { id: 1 },
    });
  });

  test('a class may hold the rows behind a getter', () => {
    class Page {
      count = 1;
      get items() {
        return [order];
      }
    }
    expect(bodyText(Order, new Page(), '', { at: 'items' })).toBe(`{"count":1,"items":[${ROW}]}`);
  });

  test('the rows are filtered under any other key too', () => {
    class Page {
      _items = [order];
      first = order;
      get items() {
        return [...this._items];
      }
    }
    expect(bodyText(Order, new Page(), '', { at: 'items' })).toBe(
      `{"_items":[${ROW}],"first":${ROW},"items":[${ROW}]}`,
    );
    const page = { items: [order] };
    expect(bodyText(Order, { page, same: page }, '', { at: 'page.items' })).toBe(
      `{"page":{"items":[${ROW}]},"same":{"items":[${ROW}]}}`,
    );
  });

  test("a wrapper's toJSON gives its other keys, and may not move the rows", () => {
    const wrapper = (json) => ({ items: [order], secret: 'SECRET', toJSON: () => json });
    expect(bodyText(Order, wrapper({ items: [{ ...order }], count: 1 }), '', { at: 'items' })).toBe(
      `{"items":[${ROW}],"count":1}`,
    );
    expect(refusal(() => body(Order, wrapper({ data: [{ ...order }] }), '', { at: 'items' }))).toBe(
      `invalid_data: The wrapper's toJSON() holds an object, where an object with "items" is expected.`,
    );
  });

  test('a payload without the key is an error, and null is null', () => {
    expect(refusal(() => body(Order, [order], '', { at: 'items' }))).toBe(
      'invalid_data: The response holds a list, where a wrapper with "items" is expected.',
    );
    expect(body(Order, null, '', { at: 'items' })).toBe(null);
    expect(body(Order, { items: null }, '', { at: 'items' })).toEqual({ items: null });
  });

  test('a wrapper that the route does not expect is read as a row, and shows nothing', () => {
    expect(body(Order, { results: [order] })).toEqual({});
  });
});

describe('headers', () => {
  const { select, headers } = endpoint();
  const orders = endpoint(Order);
  const ignored = (include) => orders.headers(orders.select({ query: `include=${include}` }))['Popcorn-Ignored'];

  test.each([
    [undefined, 'Popcorn-Include'],
    ['Accept', 'Accept, Popcorn-Include'],
    ['Accept, popcorn-include', 'Accept, popcorn-include'],
    ['X-Popcorn-Include', 'X-Popcorn-Include, Popcorn-Include'],
    ['*', '*'],
  ])('Vary: %s', (vary, expected) => expect(headers(select(), vary)).toEqual({ Vary: expected }));

  test('a refused request varies too, and side-loading does not', () => {
    expect(headers(undefined)).toEqual({ Vary: 'Popcorn-Include' });
    expect(endpoint(Order, { dialect: 'sideload' }).headers(undefined)).toEqual({});
  });

  test('Popcorn-Ignored lists paths, within 1,024 characters', () => {
    expect(ignored('whoops,items.nope')).toBe('items.nope,whoops');
    const long = ignored(Array.from({ length: 500 }, (_, index) => `name${index}`));
    expect(long).toMatch(/^(name\d+,)+\.\.\.$/);
    expect(long.length).toBeLessThanOrEqual(1024);
    expect(ignored('x'.repeat(2000))).toBe('...');
  });
});

test('render returns bytes at once when nothing has to load', () => {
  const { select, render } = endpoint(Order);
  expect(render(select(), order)).toBeInstanceOf(Uint8Array);
});

test("render takes only its own endpoint's selections", () => {
  for (const selection of [endpoint(Order).select(), '[id]', undefined]) {
    expect(refusal(() => endpoint(Order).render(selection, order))).toBe(
      "TypeError: Pass the result of this endpoint's own select().",
    );
  }
});

test('code is generated where the platform allows it, unless that is turned off', () => {
  expect(endpoint(Order).compiled).toBe(canCompile);
  expect(endpoint(Order, { compile: false }).compiled).toBe(false);
});
