import { expect, test } from 'vitest';
import { ask, refusal } from '../../test/ask.js';
import { Item, Order } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const cart = (defaults) => model('Cart', { items: field.many(() => Item, { defaults }) });
const sideload = { dialect: 'sideload' };
const withId = (fields, id = 'id', name = 'Thing') => model(name, { id: field.number(), ...fields }, { id });

test.each([
  [() => endpoint({}), 'Expected a model, made by model().'],
  [() => endpoint(Order, null), 'Popcorn: the options must be an object.'],
  [() => endpoint(Order, { dialet: 'rest' }), 'Popcorn: there is no option "dialet". Did you mean "dialect"?'],
  [() => endpoint(Order, { dialect: 'graphql' }), `Popcorn: "dialect" must be one of 'popcorn', 'rest', 'sideload'.`],
  [
    () => endpoint(Order, { envelope: { sucess() {} } }),
    'envelope: there is no option "sucess". Did you mean "success"?',
  ],
  [() => endpoint(Order, { limits: { depth: 501 } }), 'limits: "depth" must be a number from 0 to 500.'],
  [() => endpoint(Order, { limits: { bytes: Number.NaN } }), 'limits: "bytes" must be a number, 0 or more.'],
  [() => endpoint(cart('[skuu]')), 'Cart.items: "defaults" names "skuu", which is not on offer. Did you mean "sku"?'],
  [() => endpoint(cart('[product[zebra]]')), 'Cart.items: "defaults" names "product.zebra", which is not on offer.'],
  [() => endpoint(cart('sku')), `Cart.items: "defaults" must be a bracket list, such as '[id,name]'.`],
  [
    () => endpoint(cart('[sku')),
    'Cart.items: "defaults" does not parse. Invalid include at position 4: the "[" at position 0 is not closed. Add "]".',
  ],
  [
    () => endpoint(model('Outer', { cart: field.one(() => cart('[zebra]')) })),
    'Cart.items: "defaults" names "zebra", which is not on offer.',
  ],
  [
    () => endpoint(Order, { defaults: '[items]', relations: [] }),
    'Order route: "defaults" names "items", which is not on offer. Add it to "relations".',
  ],
  [
    () => endpoint(Order, { relations: ['items.prodct'] }),
    'Order route: "relations" lists "items.prodct", but Item offers no relation "prodct". Did you mean "product"?',
  ],
  [() => endpoint(model('Bad', { to: field.one(() => 'Item') })), 'Bad.to: its function must return a model.'],
  [
    () => endpoint(withId({ id: field.number({ compute: () => 1 }), nn: field.number({ load: () => new Map() }) })),
    'Thing.nn: the id is computed, so this loader needs a "key".',
  ],
  [
    () => endpoint(withId({ type: field.string() }), sideload),
    `Thing.type: side-loading writes its own "type". Rename the field, with from: 'type'.`,
  ],
  [
    () => endpoint(withId({ sku: field.string() }, 'sku'), sideload),
    `Thing.id: side-loading writes its own "id". Rename the field, with from: 'id'.`,
  ],
  [
    () => endpoint(withId({ id: field.number({ include: 'never' }) }), sideload),
    'Thing.id: side-loading always writes the id, so it cannot be "never" or have "allow".',
  ],
  [
    () => endpoint(withId({ other: field.one(() => Order) }, 'id', 'Order'), sideload),
    'Order route: two models are named "Order", and side-loading needs a name for each.',
  ],
])('a mistake throws at start-up: %#', (start, message) => expect(refusal(start)).toBe(`TypeError: ${message}`));

test('a field named type is fine outside side-loading', () => {
  expect(ask(withId({ type: field.string() }), { id: 1, type: 'own' })).toEqual({ id: 1, type: 'own' });
});

test('a sub-default that is built on itself throws at start-up', () => {
  for (const defaults of ['[next[-id]]', '[next,next[id]]', '[next[next[-id]]]']) {
    const Node = model('Node', { id: field.number(), next: field.one(() => Node, { defaults }) });
    expect(refusal(() => endpoint(Node))).toBe(
      'TypeError: Node.next: "defaults" is built on itself and has no end. List the fields of "next" in full.',
    );
  }
});

test('a sub-default may name its own relation', () => {
  for (const defaults of ['[id,next]', '[id,next[id]]']) {
    const Node = model('Node', { id: field.number(), next: field.one(() => Node, { defaults }) });
    const list = { id: 1, next: { id: 2, next: { id: 3 } } };
    expect(ask(Node, list)).toEqual(list);
  }
});

test("a relation's function may make its model anew on each call", () => {
  const Person = model('Person', { address: field.one(() => model('Address', { city: field.string() })) });
  expect(ask(Person, { address: { city: 'Oslo', code: 'SECRET' } })).toEqual({ address: { city: 'Oslo' } });
});
