import { describe, expect, test, vi } from 'vitest';
import { loaded, refusal, text } from '../../test/ask.js';
import { Item } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

const loader = (make) => vi.fn(async (keys) => new Map(keys.toReversed().map((key) => [key, make(key)])));
const keysOf = (load) => load.mock.calls.map(([keys]) => keys);
const holder = (fields) => model('Holder', { id: field.number(), ...fields }, { id: 'id' });
const withItem = (options) => holder({ item: field.one(() => Item, { key: 'item_id', ...options }) });
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

describe('batching', () => {
  test.each([5, 500])('%i rows take one call per field per level', async (length) => {
    const [lines, product, rating] = [
      loader((id) => [{ product_id: id % 2 }, { product_id: 2 }]),
      loader((id) => ({ id })),
      loader((id) => id * 10),
    ];
    const Product = model('Product', { id: field.number(), rating: field.number({ load: rating }) }, { id: 'id' });
    const Line = model('Line', { product: field.one(() => Product, { key: 'product_id', load: product }) });
    const Sale = holder({ lines: field.many(() => Line, { load: lines }) });
    const rows = Array.from({ length }, (_, id) => ({ id }));

    const result = await loaded(Sale, rows, 'include=lines.product.rating');
    expect(result[1]).toEqual({
      id: 1,
      lines: [{ product: { id: 1, rating: 10 } }, { product: { id: 2, rating: 20 } }],
    });
    expect([lines, product, rating].map(keysOf)).toEqual([[rows.map(({ id }) => id)], [[0, 2, 1]], [[0, 2, 1]]]);
  });

  test('one field on two paths of a level is one call, which sees the union', async () => {
    const load = loader((id) => ({ sku: `s${id}`, qty: id }));
    const Half = withItem({ load });
    const Pair = model('Pair', { aa: field.one(() => Half), bb: field.one(() => Half) });
    const pair = { aa: { item_id: 1 }, bb: { item_id: 2 } };
    expect(await loaded(Pair, pair, 'include=[aa[item[sku]],bb[item[qty]]]')).toEqual({
      aa: { item: { sku: 's1' } },
      bb: { item: { qty: 2 } },
    });
    expect(keysOf(load)).toEqual([[1, 2]]);
    expect(load.mock.calls[0][1].selection.reads.properties).toEqual(['sku', 'qty']);
  });

  test('a row fetched with few columns is not reused where more are needed', async () => {
    const load = (keys, { selection }) =>
      new Map(keys.map((id) => [id, { id, ...(selection.has('name') && { name: 'Ada' }) }]));
    const User = holder({ name: field.string(), self: field.one(() => User, { load }) });
    expect(await loaded(User, { id: 1 }, 'include=[self[self[name]]]')).toEqual({ self: { self: { name: 'Ada' } } });
  });

  test('rows of several classes share the one call', async () => {
    const load = loader(String);
    const Marks = model('Marks', {}, { open: true });
    const modelOf = (row) => (row.marked ? Marks : undefined);
    const rows = [{ id: 1 }, { id: 2, marked: true }];
    expect(await loaded(holder({ name: field.string({ load }) }), rows, 'include=[name]', { modelOf })).toEqual([
      { name: '1' },
      { name: '2' },
    ]);
    expect(keysOf(load)).toEqual([[1, 2]]);
  });

  test('siblings run concurrently', async () => {
    const arrivals = [Promise.withResolvers(), Promise.withResolvers()];
    const meet = (own) => async () => {
      arrivals[own].resolve();
      await arrivals[1 - own].promise;
      return new Map([[1, own]]);
    };
    const Both = holder({ aa: field.number({ load: meet(0) }), bb: field.number({ load: meet(1) }) });
    expect(await loaded(Both, { id: 1 }, 'include=[aa,bb]')).toEqual({ aa: 0, bb: 1 });
  });

  test('batchSize splits the call, and the field overrides its loader', async () => {
    const rows = [1, 2, 3, 4, 5].map((id) => ({ id }));
    for (const [batchSize, calls] of [
      [undefined, '1,2 3,4 5'],
      [3, '1,2,3 4,5'],
    ]) {
      const load = Object.assign(loader(String), { batchSize: 2 });
      const result = await loaded(holder({ name: field.string({ load, batchSize }) }), rows, 'include=name');
      expect(result.map(({ name }) => name)).toEqual(['1', '2', '3', '4', '5']);
      expect(keysOf(load).join(' ')).toBe(calls);
    }
  });

  test('loaders are found through lists, maps, one-shot iterables, computed relations and wrappers', async () => {
    const load = loader(String);
    const Leaf = holder({ name: field.string({ load, include: 'default' }) });
    const Tree = model('Tree', {
      list: field.many(() => Leaf),
      map: field.map(() => Leaf),
      made: field.many(() => Leaf, { compute: () => [{ id: 3 }].values() }),
    });
    const page = { items: [{ list: [[{ id: 1 }].values()], map: { key: { id: 2 } } }].values() };
    expect(await loaded(Tree, page, '', { at: 'items' })).toEqual({
      items: [{ list: [[{ name: '1' }]], map: { key: { name: '2' } }, made: [{ name: '3' }] }],
    });
    expect(keysOf(load)).toEqual([[1, 2, 3]]);
  });
});

describe('keys', () => {
  test('a null or missing one gives null, or an empty list', async () => {
    const load = vi.fn(() => new Map([[99, 'not asked for']]));
    const options = { key: 'key', load };
    const All = model('All', {
      one: field.one(() => Item, options),
      many: field.many(() => Item, options),
      text: field.string(options),
    });
    const rows = [{ key: 0 }, { key: null }, {}];
    expect(await loaded(All, rows, 'include=*')).toEqual(rows.map(() => ({ one: null, many: [], text: null })));
    expect(keysOf(load)).toEqual([[0], [0], [0]]);
  });

  class ObjectId {
    #hex;
    constructor(hex) {
      this.#hex = hex;
    }
    toString() {
      return this.#hex;
    }
  }

  test.each([
    ['Dates', (n) => new Date(n)],
    ['ObjectIds', (n) => new ObjectId(`id${n}`)],
    ['Buffers', (n) => Buffer.from([n])],
    ['BigInts', (n) => BigInt(n)],
    ['tuples', (n) => ['shop', BigInt(n), new Date(n)]],
    ['records', (n) => ({ shop: 1, number: { n } })],
  ])('equal %s match', async (_, key) => {
    const load = vi.fn(() => new Map([2, 1].map((n) => [key(n), n])));
    const rows = [1, 2, 1].map((n) => ({ key: key(n) }));
    const result = await loaded(holder({ nn: field.number({ key: 'key', load }) }), rows, 'include=nn');
    expect(result).toEqual([{ nn: 1 }, { nn: 2 }, { nn: 1 }]);
    expect(keysOf(load)[0]).toHaveLength(2);
  });

  test('keys that only look alike stay apart', async () => {
    const keys = [1, '1', [1], ['1'], ['a,b'], ['a', 'b'], [{}], [new Map([[1, 1]])], [new Map([[1, 2]])], {}, {}];
    const load = (given) => new Map(given.map((key) => [key, keys.indexOf(key)]));
    const rows = keys.map((key) => ({ key }));
    const result = await loaded(holder({ nn: field.number({ key: 'key', load }) }), rows, 'include=nn');
    expect(result.map(({ nn }) => nn)).toEqual([...keys.keys()]);
  });

  test("the default is the source of the model's id", async () => {
    const Row = holder({ id: field.number({ from: '_id' }), name: field.string({ load: loader(String) }) });
    expect(await loaded(Row, { _id: 4 }, 'include=name')).toEqual({ id: 4, name: '4' });
  });
});

describe('a value on the row', () => {
  test('is used as it is, null too, and render then returns at once', () => {
    const load = vi.fn();
    const { select, render } = endpoint(withItem({ load }), { envelope: false });
    const rows = [
      { item_id: 1, item: { sku: 'own' } },
      { item_id: 2, item: null },
    ];
    expect(text(render(select({ query: 'include=[item]' }), rows))).toBe('[{"item":{"sku":"own"}},{"item":null}]');
    expect(load).not.toHaveBeenCalled();
  });

  test('is told from a key that shares its property', async () => {
    const load = loader((key) => ({ sku: key }));
    const rows = [{ item: 'key' }, { item: { sku: 'populated' } }, { item: null }];
    expect(await loaded(withItem({ key: 'item', load }), rows, 'include=item')).toEqual([
      { item: { sku: 'key' } },
      { item: { sku: 'populated' } },
      { item: null },
    ]);
  });
});

test('a loader gets the context, its part of the selection and a signal', async () => {
  const load = loader(() => ({}));
  const context = {};
  await loaded(withItem({ load }), { item_id: 1 }, 'include=[item[qty]]', { context });
  const [[, info]] = load.mock.calls;
  expect(info.context).toBe(context);
  expect([info.selection.model, info.selection.has('qty'), info.selection.has('sku')]).toEqual([Item, true, false]);
  expect(info.signal.aborted).toBe(false);
});

test('nothing loaded outlives its request, or is put on the rows', async () => {
  let calls = 0;
  const { select, renderValue } = endpoint(holder({ nn: field.number({ load: loader(() => ++calls) }) }));
  const row = Object.freeze({ id: 1 });
  const request = async () => (await renderValue(select({ query: 'include=nn' }), row)).Data.nn;
  expect([await request(), await request()]).toEqual([1, 2]);
});

describe('failure', () => {
  const row = { id: 1, item_id: 1 };
  const error = new Error('The database is down');
  const fail = () => {
    throw error;
  };

  test.each([fail, async () => fail()])('rejects with the cause: %#', async (load) => {
    expect(await failure(loaded(withItem({ load }), row, 'include=item'))).toBe(error);
  });

  test.each([undefined, 'route'])('a rejection with %s becomes an Error', async (cause) => {
    const load = () => Promise.reject(cause);
    expect(await failure(loaded(withItem({ load }), row, 'include=item'))).toMatchObject({
      message: 'The loader of Holder.item failed.',
      cause,
    });
  });

  test('a result that is not a Map is named', async () => {
    expect((await failure(loaded(withItem({ load: () => [{}] }), row, 'include=item'))).message).toBe(
      'The result of the loader of Holder.item holds a list, where a Map from key to value is expected.',
    );
  });

  test('aborts the siblings, waits for none, and leaves no rejection unhandled', async () => {
    const late = Promise.withResolvers();
    const slow = vi.fn(() => late.promise);
    const Both = holder({ aa: field.number({ load: slow }), bb: field.number({ load: fail }) });
    expect(await failure(loaded(Both, row, 'include=aa,bb'))).toBe(error);
    expect(slow.mock.calls[0][1].signal.reason).toBe(error);
    // The test runner fails on an unhandled rejection.
    late.reject(new Error('Too late'));
    await new Promise(setImmediate);
  });

  test("the caller's signal ends the wait and stops further batches", async () => {
    const controller = new AbortController();
    const first = Promise.withResolvers();
    const load = vi.fn(() => first.promise);
    const rows = [{ item_id: 1 }, { item_id: 2 }];
    const request = loaded(withItem({ load, batchSize: 1 }), rows, 'include=item', { signal: controller.signal });
    controller.abort(error);
    expect(await failure(request)).toBe(error);
    first.resolve(new Map());
    await new Promise(setImmediate);
    expect(load).toHaveBeenCalledOnce();
    expect(load.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test('a signal that is already aborted loads nothing', async () => {
    const load = vi.fn();
    const signal = AbortSignal.abort(error);
    expect(await failure(loaded(withItem({ load }), row, 'include=item', { signal }))).toBe(error);
    expect(load).not.toHaveBeenCalled();
  });
});

describe('termination', () => {
  test("relations that are each other's defaults end, though each load gives new objects", async () => {
    const load = loader((id) => ({ id, partner_id: 3 - id }));
    const Person = holder({
      id: field.number({ include: 'default' }),
      partner: field.one(() => Person, { include: 'default', key: 'partner_id', load }),
    });
    let person = await loaded(Person, { id: 1, partner_id: 2 }, '');
    const ids = [];
    for (; person.id; person = person.partner) ids.push(person.id);
    expect([ids, person]).toEqual([[1, 2, 1, 2], { $ref: 'circular' }]);
  });

  test('a chain without end meets the nesting limit', async () => {
    const load = loader((id) => ({ id: id + 1 }));
    const Link = holder({ next: field.one(() => Link, { include: 'default', load }) });
    expect((await failure(loaded(Link, { id: 0 }, '', { limits: { nesting: 20 } }))).message).toBe(
      'The "nesting" limit of 20 is exceeded.',
    );
    expect(load).toHaveBeenCalledTimes(20);
  });

  test('loaded rows count as objects as soon as their batch is in', async () => {
    const load = loader(() => [{}, {}, {}]);
    const Cart = holder({ items: field.many(() => Item, { load, batchSize: 1 }) });
    const rows = [1, 2, 3, 4].map((id) => ({ id }));
    expect((await failure(loaded(Cart, rows, 'include=items', { limits: { objects: 5 } }))).message).toBe(
      'The "objects" limit of 5 is exceeded.',
    );
    expect(load).toHaveBeenCalledTimes(2);
  });

  test('too many rows are refused before anything is loaded', () => {
    const load = vi.fn();
    const { select, render } = endpoint(withItem({ load }), { limits: { objects: 1 } });
    expect(refusal(() => render(select({ query: 'include=item' }), [{ item_id: 1 }, { item_id: 2 }]))).toBe(
      'limit_exceeded: The "objects" limit of 1 is exceeded.',
    );
    expect(load).not.toHaveBeenCalled();
  });
});
