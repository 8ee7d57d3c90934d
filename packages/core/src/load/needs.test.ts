import { expect, test, vi } from 'vitest';
import { loaded } from '../../test/ask.js';
import { endpoint, field, model, project, projectAsync } from '../index.js';

function shop({ items: options = {}, more = {} } = {}) {
  const products = vi.fn((ids) => new Map(ids.map((id) => [id, Object.freeze({ id, cents: id * 100 })])));
  const lines = [1, 2].map((id) => Object.freeze({ id, qty: id, productId: id }));
  const items = Object.assign(
    vi.fn(() => new Map([[1, Object.freeze(lines)]])),
    options.loader,
  );
  const Product = model('Product', { id: field.number(), cents: field.number({ include: 'never' }) }, { id: 'id' });
  const Item = model('Item', {
    id: field.number(),
    product: field.one(() => Product, { key: 'productId', load: products }),
  });
  const total = field.number({
    needs: ['items.qty', 'items.product.cents'],
    compute: (order) => order.items?.reduce((sum, item) => sum + item.qty * item.product.cents, 0),
  });
  const fields = {
    id: field.number(),
    total,
    items: field.many(() => Item, { load: items, ...options.field }),
    ...more,
  };
  return { Order: model('Order', fields, { id: 'id' }), items, products };
}
const orders = [Object.freeze({ id: 1 }), Object.freeze({ id: 2 })];

test('a need runs the loader of each step, and nothing of it is written', async () => {
  const { Order, items } = shop();
  expect(await loaded(Order, orders, 'include=[total]')).toEqual([{ total: 500 }, { total: 0 }]);
  expect(items.mock.calls[0][1].selection.reads.properties).toEqual(['qty', 'product.cents', 'productId']);
  expect(endpoint(Order).select({ query: 'include=[total]' }).reads).toEqual({
    properties: ['id', 'items.qty', 'items.product.cents', 'items.productId'],
    relations: {},
  });
});

test('it shares its calls with the selection, and sees the whole list', async () => {
  const { Order, items, products } = shop({ items: { field: { limit: 1 } } });
  expect(await loaded(Order, orders[0], 'include=[total,items[product]]')).toEqual({
    total: 500,
    items: [{ product: { id: 1 } }],
  });
  expect([items.mock.calls.length, products.mock.calls.length]).toEqual([1, 1]);
});

test('a loader that applies arguments gets none for a need', async () => {
  const { Order, items } = shop({ items: { field: { limit: 1 }, loader: { appliesArguments: true } } });
  await loaded(Order, orders[0], 'include=[total,items]');
  expect(items.mock.calls.map(([, info]) => info.arguments?.limit)).toEqual([undefined, 1]);
});

test.for([{ include: 'never' }, { allow: () => false }])('it reaches a hidden relation: %o', async (hidden) => {
  const { Order } = shop({ items: { field: hidden } });
  expect(await loaded(Order, orders[0], 'include=[total,items]')).toEqual({ total: 500 });
});

test('what is on the row is used, and its further steps are loaded', async () => {
  const { Order, items } = shop();
  expect(await loaded(Order, { id: 1, items: [{ qty: 3, productId: 4 }] }, 'include=[total]')).toEqual({ total: 1200 });
  expect(items).not.toHaveBeenCalled();
});

test('the needs of allow are loaded before it is asked, and a denied field is not loaded', async () => {
  const load = vi.fn((ids) => new Map(ids.map((id) => [id, 'note'])));
  const note = field.string({ load, needs: ['items'], allow: (order) => order.items.length > 0 });
  const { Order, items } = shop({ more: { note } });
  expect(await loaded(Order, orders, 'include=[note]')).toEqual([{ note: 'note' }, {}]);
  expect(load.mock.calls.map(([ids]) => ids)).toEqual([[1]]);
  expect(items.mock.calls[0][1].selection.reads.properties).toBe('all');
});

test('a need may name a count', async () => {
  const more = {
    lines: field.count('items'),
    big: field.boolean({ needs: ['lines'], compute: (row) => row.lines > 1 }),
  };
  expect(await loaded(shop({ more }).Order, orders, 'include=[big]')).toEqual([{ big: true }, { big: false }]);
});

test('getters, methods, private members and spreading work on the row that compute gets', async () => {
  class Entity {
    id = 1;
    #rate = 2;
    get lines() {
      return this.items.length;
    }
    rate() {
      return this.#rate;
    }
  }
  const compute = (row) => [row instanceof Entity, row.lines, row.rate(), Object.keys({ ...row })];
  const { Order } = shop({ more: { seen: field.json({ needs: ['items'], compute }) } });
  expect(await projectAsync(Order, new Entity(), '[seen]')).toEqual({ seen: [true, 2, 2, ['id', 'items']] });
});

test('project() runs no loader for a need', () => {
  const { Order, items } = shop();
  expect(project(Order, orders[0], '[id,total]')).toEqual({ id: 1 });
  expect(items).not.toHaveBeenCalled();
});

test('a loader that ignores the row runs although the property is there, and never reads it', async () => {
  const { Order } = shop({ items: { loader: { ignoresRow: true } } });
  const row = {
    id: 1,
    get items() {
      throw new Error('A query started.');
    },
  };
  expect(await loaded(Order, row, 'include=[total,items[id]]')).toEqual({ total: 500, items: [{ id: 1 }, { id: 2 }] });
});
