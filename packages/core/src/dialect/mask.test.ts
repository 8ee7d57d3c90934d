import { describe, expect, test } from 'vitest';
import { body, loaded, refusal } from '../../test/ask.js';
import { Order, order, Product, product } from '../../test/shop.js';
import { endpoint, field, model, union } from '../index.js';

const masked = (of, rows, mask, options) =>
  body(of, rows, `fields=${encodeURIComponent(mask)}`, { mask: 'fields', ...options });

describe('with a model', () => {
  test.each([
    ['notes', { notes: 'Ring twice' }],
    ['items', { items: [{ sku: 'K-1' }] }],
    ['items/qty,total', { total: 30, items: [{ qty: 3 }] }],
    ['items(qty, product/merchant/name)', { items: [{ qty: 3, product: { merchant: { name: 'Acme' } } }] }],
    ['items/qty,items/sku', { items: [{ sku: 'K-1', qty: 3 }] }],
    ['items/product/*', { items: [{ product: { id: 33, name: 'Kettle', weight: 2, merchant: product.merchant } }] }],
    ['items/*/weight', { items: [{ product: { weight: 2 } }] }],
    ['*/qty', { meta: order.meta, items: [{ qty: 3 }] }],
    ['items/qty,*', { total: 30, notes: order.notes, meta: order.meta, items: [{ sku: 'K-1', qty: 3 }] }],
    ['*,items/qty', { total: 30, notes: order.notes, meta: order.meta, items: [{ qty: 3 }] }],
    ['meta/other', { meta: order.meta }],
    ['cardToken,undeclared,items/product/cost', { items: [{ product: {} }] }],
    ['*/*/cost', { meta: order.meta, items: [{ product: {} }] }],
  ])('%s', (mask, expected) => expect(masked(Order, order, mask)).toEqual({ id: 1, ...expected }));

  test("the level below a map is the map's keys", () => {
    const Shop = model('Shop', { stock: field.map(() => Product) });
    const shop = { stock: { north: product } };
    expect(masked(Shop, shop, 'stock/*/weight')).toEqual({ stock: { north: { weight: 2 } } });
    expect(masked(Shop, shop, 'stock/north(weight)')).toEqual({ stock: { north: { weight: 2 } } });
    expect(masked(Shop, shop, 'stock/*')).toEqual({ stock: { north: { id: 33, name: 'Kettle' } } });
  });

  test('a name applies to the members of a union that have it', () => {
    const Thing = union('Thing', { order: Order, product: Product }, { by: 'kind' });
    const things = [
      { ...order, kind: 'order' },
      { ...product, kind: 'product' },
    ];
    expect(masked(Thing, things, 'weight,*/name', { unknownFields: 'reject' })).toEqual([
      { kind: 'order', id: 1, meta: order.meta, items: [{}] },
      { kind: 'product', weight: 2, merchant: { name: 'Acme' } },
    ]);
  });

  test('loaders and arguments work', async () => {
    const load = () => new Map([[1, [product, product]]]);
    const Shop = model(
      'Shop',
      { id: field.number(), goods: field.many(() => Product, { load, limit: 5 }) },
      { id: 'id' },
    );
    expect(await loaded(Shop, { id: 1 }, 'fields=goods/weight&limit:goods=1', { mask: 'fields' })).toEqual({
      goods: [{ weight: 2 }],
    });
  });

  test('it is the selection that the include would be', () => {
    const { select } = endpoint(Order, { mask: 'fields' });
    const selection = select({ query: 'fields=items(qty,colour),notes,cardToken' });
    expect(selection.key).toBe(select({ query: 'include=[notes,items[qty]]' }).key);
    expect(selection.ignored).toEqual(['cardToken', 'items.colour']);
  });

  test('"*" passes over the relations that the route leaves out', () => {
    expect(masked(Order, order, '*/*/name', { relations: ['items'], unknownFields: 'reject' }).items).toEqual([{}]);
  });

  test('what wildcards spread to counts toward the limits', () => {
    const Node = model('Node', Object.fromEntries([...'abcdefghij'].map((name) => [name, field.one(() => Node)])));
    expect(refusal(() => masked(Node, {}, '*/*/*/*/*/*/*/*/*/a'))).toMatch('"names" limit');
    expect(refusal(() => masked(Node, {}, '*/*/a'))).toMatch('"relations" limit');
  });
});

describe('with no model', () => {
  test('it reads only what JSON would show', () => {
    class User {
      name = 'Ada';
      password = 'SECRET';
      toJSON() {
        return { name: this.name };
      }
    }
    const quiet = Object.defineProperty(Object.create({ inherited: 'SECRET' }), 'hidden', { value: 'SECRET' });
    const data = { user: new User(), quiet, at: new Date(0) };
    expect(masked(undefined, data, '*(name,password,hidden,inherited,constructor,__proto__,getTime)')).toEqual({
      user: { name: 'Ada' },
      quiet: {},
    });
  });

  test("a class's marks hold, and the route's defaults give way", () => {
    const Marks = model('Marks', { cost: field.number({ include: 'never' }) }, { open: true });
    const modelOf = (value) => (value === product ? Marks : undefined);
    expect(masked(undefined, { product }, '*(cost,name)', { modelOf })).toEqual({ product: { name: 'Kettle' } });
    expect(masked(undefined, product, 'cost,name', { defaults: '[id]' })).toEqual({ name: 'Kettle', cost: 5 });
  });

  test('a promise is refused, and raw JSON is a scalar', () => {
    expect(refusal(() => masked(undefined, { later: Promise.resolve({ id: 1 }) }, 'later/id'))).toMatch('invalid_data');
    expect(masked(undefined, { big: JSON.rawJSON('1'), one: { id: 1 } }, '*/*')).toEqual({ one: { id: 1 } });
  });

  test('it applies inside the wrapper and the envelope', () => {
    expect(masked(undefined, { items: [product], total: 1 }, 'id', { at: 'items', envelope: undefined })).toEqual({
      Success: true,
      Data: { items: [{ id: 33 }], total: 1 },
    });
  });

  test('the handler can ask what is selected', () => {
    const selection = endpoint(undefined, { mask: 'fields' }).select({ query: 'fields=a/b,c,d/*/e' });
    expect(['a.b', 'a.x', 'c.x', 'd.x.e', 'x'].map((path) => selection.has(path))).toEqual([
      true,
      false,
      true,
      true,
      false,
    ]);
  });

  test('cyclic data meets the limits', () => {
    const loop = {};
    for (const name of 'abcdefghij') loop[name] = loop;
    expect(refusal(() => masked(undefined, loop, '*/*/*/*/*/*/*/*/*/x', { limits: { objects: 1000 } }))).toMatch(
      '"objects" limit',
    );
  });
});

describe('requests', () => {
  const { select } = endpoint(Order, { mask: 'fields' });
  const UNEXPECTED = 'cannot be used here. Remove it, or escape it with "\\".';
  const MISSING = 'a name is missing. Write a field name here.';

  test.each([
    ['items(sku', '9: a "(" is not closed. Add ")".'],
    ['items)', `5: ")" ${UNEXPECTED}`],
    ['items(sku)qty', `10: "q" ${UNEXPECTED}`],
    ['items(sku)/qty', `10: "/" ${UNEXPECTED}`],
    ['items\\', `5: "\\" ${UNEXPECTED}`],
    ['items()', `6: ${MISSING}`],
    ['items//sku', `6: ${MISSING}`],
    ['id,,items', `3: ${MISSING}`],
    ['id,', `3: ${MISSING}`],
    ['(id)', `0: ${MISSING}`],
  ])('%s is malformed', (mask, message) => {
    expect(refusal(() => select({ query: `fields=${mask}` }))).toBe(
      `invalid_include: Invalid mask at position ${message}`,
    );
  });

  test.each([
    ['depth', `${'items/'.repeat(10)}id`],
    ['names', `${'id,'.repeat(1000)}id`],
    ['length', 'n'.repeat(8193)],
  ])('the %s limit holds', (name, mask) => {
    expect(refusal(() => select({ query: `fields=${mask}` }))).toMatch(`"${name}" limit`);
  });

  test('repeats are joined, and an empty mask is none', () => {
    expect(select({ query: 'fields=notes&fields[]=meta&fields=' }).key).toBe('[id,notes,meta]');
    expect(select({ query: 'fields=&include=[notes]' }).key).toBe('[id,notes]');
    expect(refusal(() => select({ query: 'fields[order]=id' }))).toBe(
      'invalid_include: The parameter "fields[order]" cannot be read. Write fields=a,b/c.',
    );
  });

  test.each([{ query: 'fields=id&include=' }, { query: 'fields=id', header: '[id]' }])('%j is refused', (request) => {
    select({ query: 'fields=id' });
    expect(refusal(() => select(request))).toBe(
      'invalid_include: The parameter "fields" cannot be read. Send it or "include", not both.',
    );
  });

  test.each([{ dialect: 'sideload' }, { parameter: 'fields' }])('%j throws at start-up', (options) => {
    expect(refusal(() => endpoint(Order, { mask: 'fields', ...options }))).toBe(
      `TypeError: Popcorn: "mask" needs the 'popcorn' or 'rest' dialect, and a parameter of its own.`,
    );
  });
});

test.each(['owner.name', 'owner[name]'])('the mask %s gets advice in the syntax of masks', (mask) => {
  const { select } = endpoint(model('Project', { title: field.string() }), { mask: 'fields' });
  expect(() => select({ query: `fields=${mask}` })).toThrow(
    `Invalid name "${mask}". In a mask, nest as a/b or a(b,c).`,
  );
});
