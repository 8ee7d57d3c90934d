import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { ask, refusal } from '../../test/ask.js';
import { field, model, PopcornError } from '../index.js';

test.for([
  ['new Uint8Array([1, 2, 3])', 'AQID'],
  ['new Date(0)', '1970-01-01T00:00:00.000Z'],
  ['new String("ab")', 'ab'],
  ['new Number(1)', 1],
  ['new Set([1])', [1]],
])('%s is recognised from another realm', ([code, expected]) => {
  const value = runInNewContext(code);
  const Row = model('Row', { scalar: field.string(), json: field.json() }, { open: true });
  expect(ask(Row, { scalar: value, json: value, other: value })).toEqual({
    scalar: expected,
    json: expected,
    other: expected,
  });
});

test("another realm's date is no row", () => {
  const Row = model('Row', { self: field.one(() => Row) });
  expect(refusal(() => ask(Row, { self: runInNewContext('new Date(0)') }))).toMatch(/^invalid_data/);
});

test('an entity that can be iterated is still one row', () => {
  class Cart {
    id = 1;
    *[Symbol.iterator]() {
      yield { id: 9 };
    }
  }
  const Model = model('Cart', { id: field.number() });
  const Shopper = model('Shopper', { cart: field.one(() => Model), old: field.many(() => Model) });
  expect(ask(Shopper, { cart: new Cart(), old: [new Cart()] })).toEqual({ cart: { id: 1 }, old: [{ id: 1 }] });
  expect([ask(Model, new Cart()), ask(Model, new Cart()[Symbol.iterator]().toArray())]).toEqual([
    { id: 1 },
    [{ id: 9 }],
  ]);
  expect(refusal(() => ask(Shopper, { cart: new Set() }))).toMatch(/^invalid_data/);
});

test.for([
  [undefined, { later: Promise.resolve(1) }, {}],
  [model('Open', {}, { open: true }), { later: [Promise.resolve(1)] }, {}],
  [model('Json', { later: field.json() }), { later: { a: runInNewContext('Promise.resolve(1)') } }, {}],
  [model('Row', {}), { items: [], later: Promise.resolve(1) }, { at: 'items' }],
])('a promise is refused, not written as {}: %#', ([Model, rows, options]) => {
  expect(refusal(() => ask(Model, rows, '', options))).toMatch(/^invalid_data: .* holds a promise/);
});

test('an error is no instance of a subclass', () => {
  class Own extends PopcornError {}
  expect([new PopcornError('invalid_name', '') instanceof Own, new Own('invalid_name', '') instanceof Own]).toEqual([
    false,
    true,
  ]);
});
