import { describe, expect, test, vi } from 'vitest';
import { ask, body, bodyText, refusal } from '../../test/ask.js';
import { Item, Order, order } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const CIRCULAR = { $ref: 'circular' };

describe('a model is an allow-list', () => {
  test('instances, copies, cached JSON and prototype getters give one answer', () => {
    class Entity {
      toJSON() {
        return { leaked: 'SECRET' };
      }
    }
    const getters = Object.entries(order).map(([name, value]) => [name, { get: () => value }]);
    const rows = [
      Object.assign(new Entity(), order),
      { ...order },
      JSON.parse(JSON.stringify(order)),
      Object.create(Object.create(Entity.prototype, Object.fromEntries(getters))),
      Object.assign(Object.create(null), order),
    ];
    const expected = { id: 1, total: 30, notes: 'Ring twice', meta: { gift: true }, items: [{ sku: 'K-1' }] };
    expect(ask(Order, rows, '[!all]')).toEqual(rows.map(() => expected));
  });

  test('what is not selected is not read, computed, loaded or asked about', () => {
    const touch = vi.fn();
    const Lazy = model('Lazy', {
      id: field.number(),
      getter: field.number(),
      computed: field.number({ compute: touch }),
      loaded: field.number({ key: 'id', load: touch, allow: touch }),
    });
    const row = Object.defineProperty({ id: 1 }, 'getter', { enumerable: true, get: touch });
    expect(ask(Lazy, row, '[id]')).toEqual({ id: 1 });
    expect(touch).not.toHaveBeenCalled();
  });

  test('compute gets the row and the context, and may give a relation', () => {
    const Computed = model('Computed', {
      label: field.string({ compute: (row, context) => `${context.prefix}${row.id}` }),
      first: field.one(() => Item, { compute: (row) => row.items[0] }),
    });
    expect(ask(Computed, order, '', { context: { prefix: '#' } })).toEqual({ label: '#1', first: { sku: 'K-1' } });
  });

  test('the rows may be a Map, a Set, or lists of lists with gaps', () => {
    const item = { sku: 's', secret: 'SECRET' };
    expect(bodyText(Item, new Map([['__proto__', item]]))).toBe('{"__proto__":{"sku":"s"}}');
    expect(bodyText(Item, [new Set([item]), [undefined, null, []]])).toBe('[[{"sku":"s"}],[null,null,[]]]');
  });

  test('a null relation stays, and an undefined one is left out', () => {
    expect(ask(Order, [{ items: null }, {}, { items: [] }], '[items]')).toEqual([{ items: null }, {}, { items: [] }]);
  });

  test('values are copies: changing them does not change the rows', () => {
    const { select, renderValue } = endpoint(Order, { envelope: false });
    expect(renderValue(select({ query: 'include=meta' }), order).meta).not.toBe(order.meta);
  });
});

describe('an open model', () => {
  const Open = model(
    'Open',
    { password: field.string({ include: 'never', from: 'password_hash' }), placedAt: field.number({ from: 'placed' }) },
    { open: true },
  );
  const row = { id: 1, password: 'SECRET', password_hash: 'SECRET', placed: 2, deep: { aa: 1, bb: 2 } };

  test('passes undeclared properties, but not the names or sources of declared ones', () => {
    expect(ask(Open, row)).toEqual({ id: 1, placedAt: 2, deep: { aa: 1, bb: 2 } });
    expect(ask(Open, row, '[password,password_hash,placed,deep[bb]]')).toEqual({ deep: { bb: 2 } });
    expect(ask(Open, row, '-id,-deep.aa')).toEqual({ placedAt: 2, deep: { bb: 2 } });
  });

  test('hides its never names inside undeclared properties too, as when a wrapper is taken for a row', () => {
    const page = { items: [[row]], byId: new Map([[1, { nested: row }]]), total: 1 };
    const shown = { id: 1, placed: 2, deep: { aa: 1, bb: 2 } };
    expect(ask(Open, page)).toEqual({ items: [[shown]], byId: { 1: { nested: shown } }, total: 1 });
    expect(ask(Open, page, '[items[id,password,password_hash]]')).toEqual({ items: [[{ id: 1 }]] });
  });

  test('starts from toJSON, and from own enumerable properties only', () => {
    const hidden = Object.create({ inherited: 'SECRET' }, { quiet: { value: 'SECRET' } });
    expect(ask(Open, hidden, '[inherited,quiet,constructor,__proto__]')).toEqual({});
    expect(ask(Open, { raw: 'SECRET', toJSON: () => row }, '[raw,id,password]')).toEqual({ id: 1 });
    expect(refusal(() => ask(Open, { toJSON: () => 'SECRET' }))).toBe(
      'invalid_data: Open.toJSON() holds a string, where an object is expected.',
    );
  });

  test('with a mark, passes undeclared properties only on request', () => {
    const Marked = model('Marked', { id: field.number({ include: 'always' }) }, { open: true });
    expect(ask(Marked, { id: 1, aa: 2, bb: 3 })).toEqual({ id: 1 });
    expect(ask(Marked, { id: 1, aa: 2, bb: 3 }, 'aa')).toEqual({ id: 1, aa: 2 });
    expect(ask(Marked, { id: 1, aa: 2, bb: 3 }, '[*,-aa]')).toEqual({ id: 1, bb: 3 });
  });

  test('asks compute once per row', () => {
    const compute = vi.fn();
    const { select, render } = endpoint(model('Once', { aa: field.string({ compute }) }, { open: true }));
    render(select(), [{}, { aa: 1 }]);
    expect(compute).toHaveBeenCalledTimes(2);
  });
});

describe('without a model', () => {
  test.each([
    [{ zz: 1, aa: [undefined, () => {}], 2: new Date(0), gone: undefined }],
    [{ buffer: Buffer.from('a'), bytes: new Uint8Array(1), map: new Map([[1, 2]]), set: new Set([1]) }],
    [{ key: { toJSON: (key) => key }, list: [{ toJSON: (key) => key }], error: new Error('SECRET') }],
    [JSON.parse('{"__proto__":{"aa":1}}')],
    [[Object(1), Object('s'), Object(false), Number.NaN]],
    [{ raw: JSON.rawJSON('1e1000') }],
    ['text'],
    [0],
  ])('a client that selects nothing gets what JSON.stringify gives: %#', (value) => {
    expect(bodyText(undefined, value)).toBe(JSON.stringify(value));
  });

  test('a BigInt is its digits', () => expect(bodyText(undefined, [1n])).toBe('["1"]'));

  test('a client can select at any depth, and sees nothing new', () => {
    const user = { password: 'SECRET', toJSON: () => ({ name: 'Ada', age: 36 }) };
    expect(ask(undefined, [{ id: 1, users: [[user]] }], '[users[name,password]]')).toEqual([
      { users: [[{ name: 'Ada' }]] },
    ]);
  });
});

describe('cycles', () => {
  const Line = model('Line', { sku: field.string(), order: field.one(() => Sale) });
  const Sale = model('Sale', { id: field.number(), items: field.many(() => Line) });
  const sale = { id: 1, items: [] };
  sale.items.push({ sku: 'a', order: sale });

  test.each([Sale, undefined])('an object met again on its own path is a reference: %#', (of) => {
    expect(ask(of, sale)).toEqual({ id: 1, items: [{ sku: 'a', order: CIRCULAR }] });
    expect(ask(of, sale, '[items[order]]')).toEqual({ items: [{ order: CIRCULAR }] });
  });

  test.each([Sale, undefined])('a spelled-out request is served in full: %#', (of) => {
    expect(ask(of, sale, '[items[order[id]]]')).toEqual({ items: [{ order: { id: 1 } }] });
    expect(ask(of, sale, '[items[order[items]]]').items[0].order.items).toEqual(of ? [CIRCULAR] : CIRCULAR);
  });

  test('a list inside a sub-default counts as spelled out', () => {
    expect(ask(Sale, sale, '', { defaults: '[items[order[id]]]' })).toEqual({ items: [{ order: { id: 1 } }] });
  });

  test('an object met twice on different paths is written twice', () => {
    const line = { sku: 'a' };
    expect(ask(Sale, { items: [line, line] })).toEqual({ items: [line, line] });
  });

  test('the same object read as another model is no cycle', () => {
    const View = model('View', { self: field.one(() => Item, { compute: (row) => row }) });
    expect(ask(View, { sku: 's' })).toEqual({ self: { sku: 's' } });
  });

  test('a JSON field may be cyclic too', () => {
    const meta = { list: [] };
    meta.list.push(meta, meta.list);
    expect(body(Order, { meta }, 'include=meta')).toEqual({ meta: { list: [CIRCULAR, CIRCULAR] } });
  });
});
