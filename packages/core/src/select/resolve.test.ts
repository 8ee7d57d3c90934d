import { describe, expect, test } from 'vitest';
import { ask, body, bodyText, refusal } from '../../test/ask.js';
import { Item, Order, order } from '../../test/shop.js';
import { field, model } from '../index.js';

const bare = { id: 1, total: 30 };
const notes = 'Ring twice';
const all = { ...bare, notes, meta: { gift: true }, items: [{ sku: 'K-1' }] };
const { notes: _, ...allButNotes } = all;
const kettle = { id: 33, name: 'Kettle' };

describe('bracket lists', () => {
  test.each([
    ['', bare],
    ['  ', bare],
    ['[]', bare],
    ['[notes]', { id: 1, notes }],
    ['[items]', { id: 1, items: [{ sku: 'K-1' }] }],
    ['[items[]]', { id: 1, items: [{ sku: 'K-1' }] }],
    ['[items[qty,product[name]]]', { id: 1, items: [{ qty: 3, product: { name: 'Kettle' } }] }],
    ['[!default,notes]', { ...bare, notes }],
    ['[!all]', all],
    ['[*]', all],
    ['[!all,-notes]', allButNotes],
    ['[-notes,!all]', allButNotes],
    ['[-total]', { id: 1 }],
    ['[notes,-notes]', { id: 1 }],
    ['[items[sku],-items]', { id: 1 }],
    ['[items[sku],items[qty]]', { id: 1, items: [{ sku: 'K-1', qty: 3 }] }],
    ['[items,items[qty]]', { id: 1, items: [{ sku: 'K-1', qty: 3 }] }],
    ['[items[-sku],items[qty]]', { id: 1, items: [{ qty: 3 }] }],
    ['[!all,items[qty]]', { ...all, items: [{ qty: 3 }] }],
    ['[total[x]]', bare],
    ['[meta[other]]', { id: 1, meta: { gift: true } }],
    ['[whoops]', { id: 1 }],
    ['[ id , total, ]', bare],
    ['\t[,,\n- total ,\u00a0items [ qty ] ] ', { id: 1, items: [{ qty: 3 }] }],
  ])('%j', (include, expected) => expect(ask(Order, order, include)).toEqual(expected));

  test('output follows the order of declaration', () => {
    expect(bodyText(Order, order, 'include=[items[qty,sku],notes,total]')).toBe(
      '{"id":1,"total":30,"notes":"Ring twice","items":[{"sku":"K-1","qty":3}]}',
    );
  });

  test('a sub-list applies to each element of a list and each value of a map', () => {
    const Shelf = model('Shelf', { rows: field.many(() => Item), bins: field.map(() => Item) });
    const item = { sku: 'a', qty: 2 };
    for (const bins of [{ sku: item, none: null }, new Map(Object.entries({ sku: item, none: null }))]) {
      expect(ask(Shelf, { rows: [[item], null, item], bins }, '[rows[qty],bins[qty]]')).toEqual({
        rows: [[{ qty: 2 }], null, { qty: 2 }],
        bins: { sku: { qty: 2 }, none: null },
      });
    }
  });
});

describe('paths', () => {
  test.each([
    ['notes', { ...bare, notes }],
    ['items.product', { ...bare, items: [{ sku: 'K-1', product: kettle }] }],
    ['items.qty, notes,', { ...bare, notes, items: [{ sku: 'K-1', qty: 3 }] }],
    ['-total', { id: 1 }],
    ['items.qty,-items.sku', { ...bare, items: [{ qty: 3 }] }],
    ['items.-sku', { ...bare, items: [{}] }],
    ['-items.sku', bare],
    ['items.qty,-items', bare],
    ['*', all],
    ['items.!all', { ...bare, items: [{ sku: 'K-1', qty: 3, product: kettle }] }],
    ['items.*', { ...bare, items: [{ sku: 'K-1', qty: 3, product: kettle }] }],
  ])('%j', (include, expected) => expect(ask(Order, order, include)).toEqual(expected));
});

describe('marks', () => {
  const row = { aa: 1, bb: 2, cc: 3 };
  const marked = (aa, bb) => model('M', { aa: field.number({ include: aa }), bb: field.number({ include: bb }) });

  test('with no mark, or only never, every other field is default', () => {
    expect(ask(marked(), row)).toEqual({ aa: 1, bb: 2 });
    expect(ask(marked('never'), row)).toEqual({ bb: 2 });
  });

  test.each(['always', 'default'])('a lone %s shrinks the default set', (mark) => {
    expect(ask(marked(mark), row)).toEqual({ aa: 1 });
  });

  test('negating an always field does nothing, to it or to its sub-list', () => {
    expect(ask(Order, order, '[-id]')).toEqual(bare);
    const Box = model('Box', { items: field.many(() => Item, { include: 'always' }) });
    expect(ask(Box, order, '[items[qty],-items]')).toEqual({ items: [{ qty: 3 }] });
  });

  test('an always field does not pull its object in', () => {
    const Holder = model('Holder', { name: field.string({ include: 'default' }), order: field.one(() => Order) });
    expect(ask(Holder, { name: 'n', order })).toEqual({ name: 'n' });
    expect(ask(Holder, { name: 'n', order }, '[order[notes]]')).toEqual({ order: { id: 1, notes } });
  });

  test.each(['[cardToken]', '[!all,cardToken]', 'cardToken', '*', '[items[product[!all,cost]]]'])(
    'never holds against %s',
    (include) => expect(JSON.stringify(ask(Order, order, include))).not.toMatch(/SECRET|cardToken|cost/),
  );

  test('are inherited, and the strongest wins', () => {
    const Parent = model('Parent', {
      aa: field.number({ include: 'never' }),
      bb: field.number({ include: 'always' }),
      cc: field.number({ include: 'always' }),
    });
    const Child = model(
      'Child',
      {
        aa: field.number({ include: 'always' }),
        bb: field.number({ include: 'default' }),
        cc: field.number({ include: 'never' }),
      },
      { extends: Parent },
    );
    expect(ask(Child, row, '[!all,aa,cc,-bb]')).toEqual({ bb: 2 });
  });

  test('the unmarked default set leaves out loaded fields, and in rest all relations', () => {
    const Cart = model('Cart', {
      aa: field.number(),
      bb: field.number({ key: 'aa', load: () => new Map() }),
      items: field.many(() => Item),
    });
    expect(ask(Cart, { ...row, ...order })).toEqual({ aa: 1, items: [{ sku: 'K-1' }] });
    expect(ask(Cart, { ...row, ...order }, '', { dialect: 'rest' })).toEqual({ aa: 1 });
    expect(ask(Cart, { ...row, ...order }, '[!default]', { dialect: 'rest' })).toEqual({ aa: 1 });
  });

  test('rest writes a relation that is marked', () => {
    const Cart = model('Cart', { items: field.many(() => Item, { include: 'default' }) });
    expect(ask(Cart, order, '', { dialect: 'rest' })).toEqual({ items: [{ sku: 'K-1' }] });
  });
});

describe('sub-defaults', () => {
  const Cart = model('Cart', { items: field.many(() => Item, { defaults: '[qty,product[name]]' }) });
  const sub = { qty: 3, product: { name: 'Kettle' } };

  test.each([
    ['', sub],
    ['[items]', sub],
    ['[items[]]', sub],
    ['[!all]', sub],
    ['[!default]', sub],
    ['items', sub],
    ['[items[sku]]', { sku: 'K-1' }],
    ['[items[product]]', { product: kettle }],
    ['[items[!default]]', { sku: 'K-1' }],
    ['[items[-product]]', { qty: 3 }],
    ['items.sku', { ...sub, sku: 'K-1' }],
    ['items.product.weight', { qty: 3, product: { name: 'Kettle', weight: 2 } }],
    ['-items.product.name', { qty: 3, product: {} }],
  ])('%j', (include, item) => expect(ask(Cart, order, include)).toEqual({ items: [item] }));

  test.each([
    ['', { id: 1, notes, items: [{ qty: 3 }] }],
    ['[-items]', { id: 1, notes }],
    ['[!default]', bare],
    ['total,items.sku', { ...bare, notes, items: [{ sku: 'K-1', qty: 3 }] }],
  ])("a route's own: %j", (include, expected) => {
    expect(ask(Order, order, include, { defaults: '[notes,items[qty]]' })).toEqual(expected);
  });

  test('a path brings back what the sub-default negates', () => {
    expect(ask(Order, order, 'notes', { defaults: '[!all,-notes]' })).toEqual(all);
    expect(ask(Order, order, '*', { defaults: '[!all,-notes]' })).toEqual(all);
  });

  test('!default adds the default set to a sub-default, and nothing else that it negates', () => {
    expect(ask(Order, order, '!default', { defaults: '[!all,-notes,-total]' })).toEqual(allButNotes);
  });

  test('skips a never field', () => {
    expect(ask(Order, order, '', { defaults: '[cardToken,total]' })).toEqual(bare);
  });
});

describe("a route's relations", () => {
  test('are all that is on offer, to names and to wildcards', () => {
    const options = { relations: ['items'] };
    expect(ask(Order, order, 'items.product', options)).toEqual({ ...bare, items: [{ sku: 'K-1' }] });
    expect(ask(Order, order, '[items[*]]', options)).toEqual({ id: 1, items: [{ sku: 'K-1', qty: 3 }] });
    expect(ask(Order, order, '[*]', { relations: [] })).not.toHaveProperty('items');
  });

  test('imply the paths that lead to them', () => {
    expect(ask(Order, order, '[items[product[merchant,name]]]', { relations: ['items.product'] })).toEqual({
      id: 1,
      items: [{ product: { name: 'Kettle' } }],
    });
  });

  test('hold against marks and side-loading', () => {
    const Cart = model('Cart', { items: field.many(() => Item, { include: 'always' }) });
    expect(ask(Cart, order, '', { relations: [] })).toEqual({});
    expect(body(Order, order, 'fields:items.product=all', { dialect: 'sideload', relations: ['items'] })).toEqual({
      resource: { type: 'Order', ...bare, items: [{ sku: 'K-1' }] },
      included: {},
    });
  });
});

describe('names', () => {
  test("a model may declare names outside the protocol's rule", () => {
    const row = { x: 1, 'first-name': 2, 名前: 3, 'a.b': 4, 'two words': 5, 7: 6, 0: 7 };
    const Odd = model('Odd', Object.fromEntries(Object.keys(row).map((name) => [name, field.number()])));
    for (const [name, value] of Object.entries(row)) expect(ask(Odd, row, `[${name}]`)).toEqual({ [name]: value });
    expect(ask(Odd, row)).toEqual(row);
  });

  test.each(['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'toJSON', 'then', 'length'])(
    'a field may be called %s',
    (name) => {
      const Scalar = model('Scalar', { [name]: field.string() });
      expect(bodyText(Scalar, [{ [name]: 'v' }, {}])).toBe(`[{"${name}":"v"},{}]`);
      const Related = model('Related', { [name]: field.one(() => Item) });
      expect(bodyText(Related, [{ [name]: { sku: 's' } }, {}])).toBe(`[{"${name}":{"sku":"s"}},{}]`);
    },
  );

  test('are those on the wire, not the source, and are case-sensitive', () => {
    const Wired = model('Wired', { placedAt: field.string({ from: 'placed_at' }) });
    const row = { placed_at: 'then', placedAt: 'wrong' };
    expect(ask(Wired, row, '[placedAt]')).toEqual({ placedAt: 'then' });
    expect(refusal(() => ask(Wired, row, '[placedat]', { unknownFields: 'reject' }))).toBe(
      'unknown_field: Unknown field "placedat". Did you mean "placedAt"?',
    );
    expect(ask(Wired, row, '[placed_at]')).toEqual({});
  });
});
