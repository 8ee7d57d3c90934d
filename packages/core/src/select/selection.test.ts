import { describe, expect, test } from 'vitest';
import { refusal, thrown } from '../../test/ask.js';
import { Item, Order } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const select = (include, options) => endpoint(Order, options).select({ query: `include=${include}` });

describe('unknown names', () => {
  test('are listed by dotted path, sorted', () => {
    expect(select('[zed,id,items[whoops[deeper],-gone],total[x]]').ignored).toEqual([
      'items.gone',
      'items.whoops',
      'zed',
    ]);
    expect(select('[id]').ignored).toEqual([]);
  });

  test('include never fields, relations that the route does not list, and members of Object.prototype', () => {
    expect(select('cardToken,items.product,__proto__,toString', { relations: ['items'] }).ignored).toEqual([
      '__proto__',
      'cardToken',
      'items.product',
      'toString',
    ]);
  });

  test.each([
    ['[totl]', 'Unknown field "totl". Did you mean "total"?'],
    ['items.prodcut', 'Unknown field "items.prodcut". Did you mean "product"?'],
    ['[zebra]', 'Unknown field "zebra".'],
    ['[cardToken]', 'Unknown field "cardToken".'],
    ['[cardTokn]', 'Unknown field "cardTokn".'],
  ])('can be refused: %s', (include, message) => {
    expect(thrown(() => select(include, { unknownFields: 'reject' }))).toMatchObject({
      code: 'unknown_field',
      status: 400,
      message,
    });
  });

  test('a suggestion never names a relation that the route does not list', () => {
    expect(refusal(() => select('item', { unknownFields: 'reject', relations: [] }))).toBe(
      'unknown_field: Unknown field "item".',
    );
  });
});

describe('invalid names', () => {
  const RULE = 'A name is two or more letters, digits and underscores, and does not start with a digit.';

  test.each([
    ['[1One]', `Invalid name "1One". ${RULE}`],
    ['[A]', `Invalid name "A". ${RULE}`],
    ['[___]', `Invalid name "___". ${RULE}`],
    ['[items[é2]]', `Invalid name "é2" in "items.é2". ${RULE}`],
    ['[author.name]', 'Invalid name "author.name". Inside brackets, write a.b as a[b].'],
    ['items(qty)', 'Invalid name "items(qty)". Nest with brackets, as in [a[b,c]].'],
    ['items/qty', 'Invalid name "items/qty". Nest with brackets, as in [a[b,c]].'],
    ['[id total]', 'Invalid name "id total". Separate names with commas.'],
  ])('%s', (include, message) => {
    expect(thrown(() => select(include))).toMatchObject({ code: 'invalid_name', status: 400, message });
  });

  test('side-loading gives its own fix for a dot', () => {
    expect(refusal(() => endpoint(Order, { dialect: 'sideload' }).select({ query: 'fields=items.sku' }))).toBe(
      'invalid_name: Invalid name "items.sku". Write a.b as fields:a=b.',
    );
  });

  test('open models and routes without a model accept any', () => {
    for (const open of [undefined, model('Open', {}, { open: true })]) {
      expect(endpoint(open, { unknownFields: 'reject' }).select({ query: 'include=[1One,A,a.b]' }).ignored).toEqual([]);
    }
  });
});

describe('has', () => {
  test.each([
    ['[items[product]]', ['id', 'items', 'items.product', 'items.product.name']],
    ['', ['id', 'total']],
    ['[cardToken,whoops]', ['id']],
  ])('%j', (include, expected) => {
    const paths = ['id', 'total', 'total.x', 'cardToken', 'whoops', 'items', 'items.sku', 'items.product'];
    const selection = select(include);
    expect([...paths, 'items.product.name', ''].filter((path) => selection.has(path))).toEqual(expected);
  });

  test('follows undeclared properties', () => {
    const selection = endpoint().select({ query: 'include=[aa[bb]]' });
    expect(['aa', 'aa.bb', 'aa.bb.deep', 'aa.cc', 'dd'].map((path) => selection.has(path))).toEqual([
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test('takes any name on an open model, and none that a closed one lacks', () => {
    const has = (open) =>
      endpoint(model('Row', { id: field.number() }, { open }))
        .select()
        .has('misspelt');
    expect([has(true), has(false)]).toEqual([true, false]);
  });
});

describe('reads', () => {
  const load = () => new Map();

  test('lists selected sources, the id, keys and needs', () => {
    const Row = model(
      'Row',
      {
        id: field.number({ from: 'row_id' }),
        placedAt: field.date({ from: 'placed_at' }),
        label: field.string({ compute: () => '', needs: ['first', 'last'] }),
        rating: field.number({ key: 'rating_id', load }),
        unselected: field.string(),
        item: field.one(() => Item, { key: 'item_id', load }),
      },
      { id: 'id' },
    );
    expect(endpoint(Row).select({ query: 'include=[placedAt,label,rating,item[qty]]' }).reads).toEqual({
      properties: ['row_id', 'placed_at', 'first', 'last', 'rating_id', 'item_id'],
      relations: { item: { properties: ['qty'], relations: {} } },
    });
  });

  test('leaves a guarded relation to its loader, and says when everything passes', () => {
    const Row = model('Row', { item: field.one(() => Item, { key: 'k', load, allow: () => true }) }, { open: true });
    expect(endpoint(Row).select({ query: 'include=item' }).reads).toEqual({ properties: 'all', relations: {} });
  });

  test('keeps a guarded relation that another selected field needs', () => {
    const Row = model('Row', {
      items: field.many(() => Item, { key: 'k', load, allow: () => true }),
      count: field.number({ compute: () => 0, needs: ['items.qty'] }),
    });
    expect(endpoint(Row).select({ query: 'include=[count,items]' }).reads).toEqual({
      properties: ['k', 'items.qty'],
      relations: { items: { properties: ['sku'], relations: {} } },
    });
  });

  test('is finite where defaults lead back to themselves', () => {
    const Node = model('Node', { name: field.string(), next: field.one(() => Node) });
    expect(endpoint(Node).select().reads).toEqual({
      properties: ['name'],
      relations: { next: { properties: ['name'], relations: {} } },
    });
  });

  test('stops early where defaults branch without end', () => {
    const links = Array.from({ length: 12 }, (_, index) => [`link${index}`, field.one(() => Web)]);
    const Web = model('Web', Object.fromEntries(links));
    const { relations } = endpoint(Web).select().reads;
    expect(Object.keys(relations)).toHaveLength(12);
    expect(relations.link0.relations.link1.relations.link2.relations).toEqual({});
  });
});

test('a selection is frozen, since requests share it', () => {
  const selection = select('[whoops]');
  expect([selection, selection.ignored, selection.reads].every(Object.isFrozen)).toBe(true);
});

test.for([4, 12])('reads follows the cycles of %i models as far as fits', (count) => {
  const models = Array.from({ length: count }, (_, own) => {
    const others = Array.from({ length: count }, (_, n) => [`m${n}`, field.one(() => models[n])]).toSpliced(own, 1);
    return model(`M${own}`, { id: field.number(), ...Object.fromEntries(others) });
  });
  const { reads } = endpoint(models[0]).select();
  expect(reads.relations.m1.relations.m2.relations.m3.properties).toEqual(['id']);
  expect(JSON.stringify(reads).length).toBeLessThan(200_000);
});
