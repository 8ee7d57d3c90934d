import { describe, expect, test, vi } from 'vitest';
import { body, bodyText, loaded, refusal } from '../../test/ask.js';
import { Item, Order, order, Product, product } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const dialect = 'sideload';
const side = (of, rows, query, options) => body(of, rows, query, { dialect, ...options });
const ref = (type, id) => ({ type, id });
const kettle = ref('Product', 33);
const acme = ref('Merchant', 7);
const Pair = model('Pair', { left: field.one(() => Product), right: field.one(() => Product) });

describe('the root', () => {
  test.each([
    ['', { name: 'Kettle' }],
    ['fields=basic', { name: 'Kettle' }],
    ['fields=weight', { name: 'Kettle', weight: 2 }],
    ['fields=all', { name: 'Kettle', weight: 2, merchant: acme }],
    ['fields=-name,-id,-type,cost', {}],
  ])('%j', (query, fields) => expect(side(Product, product, query)).toEqual({ resource: { ...kettle, ...fields } }));

  test('type and id come first, whatever the id field is called', () => {
    const Coded = model('Coded', { name: field.string(), code: field.string({ from: 'c' }) }, { id: 'code' });
    expect(bodyText(Coded, { name: 'n', c: 'x' }, '', { dialect })).toBe(
      '{"resource":{"type":"Coded","id":"x","name":"n","code":"x"}}',
    );
  });

  test('fields called all or basic are reached through all', () => {
    const Odd = model('Odd', { aa: field.number({ include: 'default' }), all: field.number(), basic: field.number() });
    const row = { aa: 1, all: 2, basic: 3 };
    expect(side(Odd, row, 'fields=basic').resource).toEqual({ aa: 1 });
    expect(side(Odd, row, 'fields=all').resource).toEqual(row);
  });
});

describe('included', () => {
  test.each([
    ['weight', { weight: 2 }],
    ['', { name: 'Kettle' }],
    ['basic', { name: 'Kettle' }],
    ['basic,weight', { name: 'Kettle', weight: 2 }],
    ['all', { name: 'Kettle', weight: 2, merchant: acme }],
    ['whoops,cost', {}],
  ])('fields:product=%s', (list, fields) => {
    expect(side(Item, order.items, `fields:product=${list}`)).toEqual({
      collection: [{ sku: 'K-1', product: kettle }],
      included: { Product: [{ ...kettle, ...fields }] },
    });
  });

  test('a path passes through inline objects, and includes each identified one on the way', () => {
    expect(side(Order, order, 'fields:items.product.merchant=all')).toEqual({
      resource: { type: 'Order', id: 1, total: 30, items: [{ sku: 'K-1', product: kettle }] },
      included: { Product: [{ ...kettle, merchant: acme }], Merchant: [{ ...acme, name: 'Acme' }] },
    });
  });

  test('is present whenever the request has a path', () => {
    expect(side(Item, [], 'fields:product=all')).toEqual({ collection: [], included: {} });
    expect(side(Item, { product: null }, 'fields:product=all')).toEqual({ resource: { product: null }, included: {} });
    expect(side(Item, {}, 'fields:whoops=all').included).toEqual({});
    expect(side(Item, {}, 'fields=all')).not.toHaveProperty('included');
  });

  test('entries carry always fields, and references do not; basic is the sub-default', () => {
    const Tag = model(
      'Tag',
      { id: field.number(), aa: field.number({ include: 'always' }), bb: field.number() },
      { id: 'id' },
    );
    const Post = model('Post', { tags: field.many(() => Tag, { defaults: '[bb]' }), byName: field.map(() => Tag) });
    const [one, two] = [1, 2].map((id) => ({ id, aa: 0, bb: 0 }));
    expect(side(Post, { tags: [one, null, one], byName: { two } }, 'fields:tags=basic&fields:byName=id')).toEqual({
      resource: { tags: [ref('Tag', 1), null, ref('Tag', 1)], byName: { two: ref('Tag', 2) } },
      included: {
        Tag: [
          { ...ref('Tag', 1), aa: 0, bb: 0 },
          { ...ref('Tag', 2), aa: 0 },
        ],
      },
    });
  });

  test('an object reached by several paths carries the union, and each path is followed', () => {
    const query = 'fields:left=weight&fields:right=name&fields:right.merchant=name';
    expect(JSON.stringify(side(Pair, { left: product, right: { ...product } }, query).included)).toBe(
      JSON.stringify({
        Product: [{ ...kettle, name: 'Kettle', weight: 2, merchant: acme }],
        Merchant: [{ ...acme, name: 'Acme' }],
      }),
    );
  });

  test('the union reaches into inline objects, lists and maps', () => {
    const Bin = model(
      'Bin',
      { id: field.number(), list: field.many(() => Item), map: field.map(() => Item) },
      { id: 'id' },
    );
    const Two = model('Two', { aa: field.one(() => Bin), bb: field.one(() => Bin) });
    const item = { sku: 's', qty: 1 };
    const bin = { id: 1, list: [item, new Map([['key', item]])], map: { sku: item, deep: new Map([['key', item]]) } };
    const query = 'fields:aa.list=sku&fields:bb.list=qty&fields:aa.map=sku&fields:bb.map=qty';
    expect(side(Two, { aa: bin, bb: bin }, query).included.Bin).toEqual([
      { ...ref('Bin', 1), list: [item, { key: item }], map: { sku: item, deep: { key: item } } },
    ]);
  });

  test('of several copies on one path, the first is written', () => {
    const rows = [{ product }, { product: { ...product, name: 'Stale', merchant: { id: 8 } } }];
    expect(side(Item, rows, 'fields:product=name&fields:product.merchant=id').included).toEqual({
      Product: [{ ...kettle, name: 'Kettle', merchant: acme }],
      Merchant: [acme],
    });
  });

  test('a root object that a path reaches is included too, and cycles end', () => {
    const User = model(
      'User',
      { id: field.number(), name: field.string(), friend: field.one(() => User) },
      { id: 'id' },
    );
    const ada = { id: 1, name: 'Ada' };
    ada.friend = { id: 2, name: 'Bo', friend: ada };
    expect(side(User, ada, 'fields:friend.friend.friend=name')).toEqual({
      resource: { ...ref('User', 1), name: 'Ada', friend: ref('User', 2) },
      included: {
        User: [
          { ...ref('User', 2), name: 'Bo', friend: ref('User', 1) },
          { ...ref('User', 1), friend: ref('User', 2) },
        ],
      },
    });
  });

  test('ids are told apart as a client would', () => {
    const ids = [1, '1', 1n, '__proto__', 'constructor', { toJSON: () => 'constructor' }, 0, ''];
    const rows = ids.map((id) => ({ product: { id } }));
    expect(side(Item, rows, 'fields:product=id').included.Product.map(({ id }) => id)).toEqual([
      1,
      '1',
      '__proto__',
      'constructor',
      0,
      '',
    ]);
  });

  test('two types may share an id, and a type may be called __proto__', () => {
    const Proto = model('__proto__', { id: field.number() }, { id: 'id' });
    const Both = model('Both', { aa: field.one(() => Product), bb: field.one(() => Proto) });
    expect(JSON.stringify(side(Both, { aa: { id: 1 }, bb: { id: 1 } }, 'fields:aa=&fields:bb=').included)).toBe(
      '{"Product":[{"type":"Product","id":1}],"__proto__":[{"type":"__proto__","id":1}]}',
    );
  });

  test('an object without an id cannot be included', () => {
    expect(refusal(() => side(Item, { product: { id: null } }, 'fields:product=name'))).toBe(
      'invalid_data: Product.id holds nothing, where an id is expected.',
    );
    expect(side(Item, { product: { id: null } }, 'fields=product').resource).toEqual({ product: ref('Product', null) });
  });

  test("an open model's own type property is an error rather than lost", () => {
    const Open = model('Open', { id: field.number() }, { id: 'id', open: true });
    expect(side(Open, { aa: 1, id: 2 }, '')).toEqual({ resource: { type: 'Open', id: 2, aa: 1 } });
    expect(refusal(() => side(Open, { id: 1, type: 'own' }, ''))).toBe(
      'invalid_data: Open.type holds a string, where nothing (side-loading writes its own) is expected.',
    );
  });

  test('work is linear in the objects reached', () => {
    const User = model('User', { id: field.number(), friends: field.many(() => User) }, { id: 'id' });
    const friends = vi.fn(() => users);
    const users = Array.from({ length: 30 }, (_, id) => Object.defineProperty({ id }, 'friends', { get: friends }));
    const { select, render } = endpoint(User, { dialect });
    render(select({ query: `fields:${Array(8).fill('friends').join('.')}=all` }), users[0]);
    expect(friends.mock.calls.length).toBeLessThanOrEqual(2 * (8 * 30 + 1));
  });
});

describe('a reference', () => {
  const holder = (options) => {
    const load = vi.fn((keys) => new Map(keys.map((key) => [key, product])));
    const relation = field.one(() => Product, { key: 'product_id', load, ...options });
    return [model('Holder', { id: field.number(), product: relation }, { id: 'id' }), load];
  };
  const products = async (Holder, rows, query) =>
    (await loaded(Holder, rows, query, { dialect })).collection.map((row) => row.product);

  test('is written from its foreign key, without loading', async () => {
    const [Holder, load] = holder();
    expect(await products(Holder, [{ product_id: 5 }, { product_id: null }, { product }], 'fields=product')).toEqual([
      ref('Product', 5),
      null,
      kettle,
    ]);
    expect(load).not.toHaveBeenCalled();
  });

  test('is null once expanded if the loader does not find it, so that it cannot dangle', async () => {
    const [Holder] = holder({ load: () => new Map() });
    expect(await products(Holder, [{ product_id: 5 }], 'fields:product=name')).toEqual([null]);
  });

  test.each([{ foreignKey: false }, { key: 'id' }, { key: undefined }])(
    'is loaded where the key is not its id: %j',
    async (options) => {
      const [Holder, load] = holder(options);
      expect(await products(Holder, [{ id: 1, product_id: 5 }], 'fields=product')).toEqual([kettle]);
      expect(load).toHaveBeenCalledOnce();
    },
  );
});
