import { endpoint, field, model, projectAsync } from '@popcorn/core';
import { desc, eq, getTableColumns, gt, sql } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { customers, items, merchants, nodes, openShop, orders, products, sheets, steps, WIDE } from '../test/shop.js';
import { loadMany, loadOne, pushDown } from './index.js';

type Shop = Awaited<ReturnType<typeof openShop>>;

const fromContext = (context) => context.db;
const id = field.number({ include: 'default' });
const name = field.string({ include: 'default' });

/** The shop's models, with or without loaders. `more` adds to or replaces the fields of Order. */
function shopModels({ loaders = true, more = () => ({}) } = {}) {
  const one = (key, column) => (loaders ? { key, load: loadOne(fromContext, column) } : {});
  const many = (column) => (loaders ? { load: loadMany(fromContext, column) } : {});
  const identified = (type, fields) => model(type, { id, ...fields }, { id: 'id' });
  const Merchant = identified('Merchant', {
    name,
    iban: field.string({ include: 'never' }),
    products: field.many(() => Product, many(products.merchantId)),
  });
  const Product = identified('Product', {
    name,
    price: field.string(),
    tiers: field.string({ list: true }),
    barcode: field.bigint(),
    listedAt: field.date(),
    checkedAt: field.string(),
    merchant: field.one(() => Merchant, one('merchantId', merchants.id)),
  });
  const Item = model('Item', {
    qty: field.number({ include: 'default' }),
    giftNote: field.string(),
    product: field.one(() => Product, one('productId', products.id)),
  });
  const Customer = identified('Customer', {
    name,
    email: field.string(),
    orders: field.many(() => Order, many(orders.customerId)),
  });
  const Address = model('Address', { city: field.string() });
  const Order = identified('Order', {
    status: field.string({ include: 'default' }),
    memo: field.string({ from: 'notes' }),
    shout: field.string({ compute: (order) => order.notes.toUpperCase(), needs: ['notes'] }),
    total: field.number({
      compute: (order) => order.items.reduce((sum, item) => sum + item.qty * item.cents, 0),
      needs: ['items.qty', 'items.cents'],
    }),
    cardToken: field.string({ include: 'never' }),
    address: field.one(() => Address),
    customer: field.one(() => Customer, one('customerId', customers.id)),
    items: field.many(() => Item, many(items.orderId)),
    ...more({ Item, Customer }),
  });
  return { Order, Customer };
}

const { Order, Customer } = shopModels();
const orderWith = (more) => shopModels({ more }).Order;

const { DATABASE_URL } = process.env;
if (!DATABASE_URL) process.stderr.write('Skipped the tests on a PostgreSQL server: DATABASE_URL is not set.\n');

describe.for([
  ['PGlite', undefined],
  ['a PostgreSQL server', DATABASE_URL],
])('on %s', ([where, url]) => {
  if (where !== 'PGlite' && !url) return void test.skip('needs DATABASE_URL');
  let db: Shop['db'];
  let sent: string[];
  let close: Shop['close'];
  beforeAll(async () => {
    ({ db, sent, close } = await openShop(url));
  });
  afterAll(() => close?.());
  beforeEach(() => {
    sent.length = 0;
  });

  /** Answers as a route would. Without `push`, the handler fetches plain rows and the loaders do the rest. */
  async function answer(Model, query, { limit = 1, push = true, dialect = 'rest', from = 'orders', context } = {}) {
    const route = endpoint(Model, { dialect, envelope: false });
    const selection = route.select({ query });
    const table = db._.fullSchema[from];
    sent.length = 0;
    const rows = await db.query[from].findMany({
      ...(push && pushDown(db, table, selection, { context: { db } })),
      orderBy: table.id,
      limit,
    });
    return JSON.parse(new TextDecoder().decode(await route.render(selection, rows, { db, ...context })));
  }

  const columnNames = new Set(
    [orders, items, products, merchants, customers].flatMap((table) =>
      Object.values(getTableColumns(table)).map((column) => column.name),
    ),
  );
  const columnsIn = (statements) =>
    [...columnNames].filter((column) => statements.some((text) => text.includes(`"${column}"`))).sort();

  describe('statements', () => {
    const query = 'include=customer,items.product.merchant';

    test.for([
      ['pushed down', true, 1],
      ['through loaders', false, 5],
    ])('500 orders take as many as 5 do, %s', async ([, push, statements]) => {
      for (const limit of [5, 500]) {
        const body = await answer(Order, query, { limit, push });
        expect(body).toHaveLength(limit);
        expect(body[0].customer).toEqual({ id: 2, name: 'Customer 2' });
        expect(body[0].items[0]).toEqual({
          qty: 1,
          product: { id: 3, name: 'Product 3', merchant: { id: 1, name: 'Merchant 1' } },
        });
        expect(sent).toHaveLength(statements);
      }
    });

    test('only selected columns, ids and keys appear', async () => {
      await answer(Order, query, { limit: 500 });
      expect(columnsIn(sent).join(' ')).toBe(
        'customer_id customer_name id line merchant_id merchant_name order_id product_id product_name qty status',
      );
    });

    test('a loader selects only what is read, and the key that it matches by', async () => {
      const body = await answer(Order, 'include=[items[giftNote]]', { push: false });
      expect(body).toEqual([{ items: Array(3).fill({ giftNote: 'Enjoy' }) }]);
      expect(columnsIn(sent.slice(1))).toEqual(['gift_note', 'line', 'order_id']);
    });

    test.for([
      ['[status]', { status: 'paid' }, 'id status'],
      ['[memo]', { memo: 'Note 1' }, 'id notes'],
      ['[shout]', { shout: 'NOTE 1' }, 'id notes'],
      ['[total]', { total: 600 }, 'cents id line order_id qty'],
      ['[address]', { address: { city: 'Leeds' } }, 'address id'],
      ['[cardToken]', {}, 'id'],
    ])('%s', async ([include, row, columns]) => {
      expect(await answer(Order, `include=${include}`)).toEqual([row]);
      expect(columnsIn(sent).join(' ')).toBe(columns);
    });

    test('a reference that is not expanded joins nothing', async () => {
      const { collection } = await answer(Order, 'fields=customer', { dialect: 'sideload' });
      expect(collection[0].customer).toEqual({ type: 'Customer', id: 2 });
      expect(sent.join()).not.toContain('customers');
    });
  });

  test.for([
    ['rest', 'include=customer.!all,items.!all,items.product.!all'],
    ['rest', 'include=items.product.merchant.products.merchant'],
    ['popcorn', 'include=[customer[orders[total,items[giftNote]]]]'],
    ['sideload', 'fields:customer.orders=total&fields:items.product.merchant=all'],
  ])('joins and loaders give one answer: %s %s', async ([dialect, query]) => {
    const loaded = await answer(Order, query, { dialect, limit: 500, push: false });
    expect(await answer(Order, query, { dialect, limit: 500 })).toEqual(loaded);
  });

  test.for([true, false])('a null key is null, and no rows are [] (pushed down: %s)', async (push) => {
    const body = await answer(Order, 'include=[customer,items]', { limit: 500, push });
    expect(body.at(-1)).toEqual({ customer: null, items: [] });
  });

  test('a selection that reads no column still counts the rows', async () => {
    const Blank = model('Blank', { kind: field.string({ compute: () => 'x' }) });
    const Parent = model('Parent', { items: field.many(() => Blank) });
    expect(await answer(Blank, '', { limit: 2 })).toEqual([{ kind: 'x' }, { kind: 'x' }]);
    expect(columnsIn(sent)).toEqual(['id']);
    expect(await answer(Parent, 'include=items')).toEqual([{ items: Array(3).fill({ kind: 'x' }) }]);
  });

  describe('needs that name a relation', () => {
    const lines = (needs) => field.number({ compute: (order) => order.items.length, needs });

    test('share their rows with the selection', async () => {
      expect(await answer(Order, 'include=[total,items[product[name]]]')).toEqual([
        { total: 600, items: [3, 4, 5].map((n) => ({ product: { name: `Product ${n}` } })) },
      ]);
      expect(sent).toHaveLength(1);
    });

    test('are met inside a loader', async () => {
      const body = await answer(Customer, 'include=[orders[total]]', { from: 'customers', push: false });
      expect(body).toEqual([{ orders: Array(9).fill({ total: 600 }) }]);
    });

    test('fetch every column when they name none', async () => {
      const Model = orderWith(() => ({ lines: lines(['items']) }));
      expect(await answer(Model, 'include=[lines]')).toEqual([{ lines: 3 }]);
      expect(columnsIn(sent).join(' ')).toBe('cents gift_note id line order_id product_id qty');
    });

    test('do not thin out a relation that "allow" guards', async () => {
      const load = loadMany(fromContext, items.orderId);
      const Model = orderWith(({ Item }) => ({ items: field.many(() => Item, { load, allow: () => true }) }));
      const [order] = await answer(Model, 'include=[total,items[giftNote,product[name]]]');
      expect(order.items[0]).toEqual({ giftNote: 'Enjoy', product: { name: 'Product 3' } });
    });

    test('do not cost a side-loaded reference its id', async () => {
      const buyer = field.string({ compute: (order) => order.customer.email, needs: ['customer.email'] });
      const Model = orderWith(() => ({ buyer }));
      const { collection } = await answer(Model, 'fields=buyer,customer', { dialect: 'sideload' });
      expect(collection[0]).toMatchObject({ buyer: '2@example.com', customer: { type: 'Customer', id: 2 } });
      expect(columnsIn(sent)).not.toContain('customer_name');
    });

    test('run the loader of a relation that the schema does not declare', async () => {
      const Model = orderWith(({ Item }) => ({
        rows: field.many(() => Item, { load: loadMany(fromContext, items.orderId) }),
        count: field.number({ compute: (order) => order.rows?.length ?? 0, needs: ['rows.qty'] }),
      }));
      expect(await answer(Model, 'include=[count]')).toEqual([{ count: 3 }]);
    });

    test('are checked', async () => {
      const Model = orderWith(() => ({ lines: lines(['items.quantity']) }));
      await expect(answer(Model, 'include=lines')).rejects.toThrow(
        new TypeError('"needs" asks the table "items" for "quantity", which is neither a column nor a relation.'),
      );
    });
  });

  describe('lists', () => {
    const withItems = (options) =>
      orderWith(({ Item }) => ({
        items: field.many(() => Item, { load: loadMany(fromContext, items.orderId, options) }),
      }));
    const quantities = async (Model, options) =>
      (await answer(Model, 'include=items', options))[0].items.map(({ qty }) => qty);

    test.for([true, false])('go by primary key, or by orderBy (pushed down: %s)', async (push) => {
      expect(await quantities(Order, { push })).toEqual([1, 2, 3]);
      expect(await quantities(withItems({ orderBy: desc(items.qty) }), { push })).toEqual([3, 2, 1]);
      expect(await quantities(withItems({ orderBy: [items.cents] }), { push })).toEqual([1, 2, 3]);
    });

    test('keep their "where" when the rest is pushed down', async () => {
      const Model = withItems({ where: (context) => gt(items.qty, context.over) });
      expect(await quantities(Model, { context: { over: 1 } })).toEqual([2, 3]);
      expect(await quantities(withItems({ where: sql`${items.qty} = 1 or ${items.qty} = 3` }))).toEqual([1, 3]);
      expect(sent[1]).toMatch(/= \$1::bigint and \(\S+"qty" = 1 or \S+"qty" = 3\)/);
    });

    test('below a to-one relation are loaded once each, not joined', async () => {
      const body = await answer(Order, 'include=[customer[orders[customer[orders[id]]]]]', { limit: 100 });
      expect(body[0].customer.orders[0].customer.orders).toHaveLength(10);
      expect(sent.map((text) => text.includes('json_agg'))).toEqual([false, false, false, false]);
    });

    test('loadOne takes the first in its order', async () => {
      const load = loadOne(fromContext, items.orderId, { orderBy: desc(items.qty) });
      const Model = orderWith(({ Item }) => ({ largest: field.one(() => Item, { load }) }));
      expect(await answer(Model, 'include=[largest]')).toEqual([{ largest: { qty: 3 } }]);
    });
  });

  describe('what is not joined', () => {
    test("a relation with the application's own loader", async () => {
      const load = () => new Map([[1, [{ qty: 99, cents: 2 }]]]);
      const Model = orderWith(({ Item }) => ({ items: field.many(() => Item, { load }) }));
      expect(await answer(Model, 'include=[items]')).toEqual([{ items: [{ qty: 99 }] }]);
      expect(await answer(Model, 'include=[total,items]')).toEqual([{ total: 198, items: [{ qty: 99 }] }]);
    });

    test('a relation whose loader goes by another key', async () => {
      const load = loadOne(fromContext, customers.id);
      const Model = orderWith(() => ({ customer: field.one(() => Customer, { key: 'id', load }) }));
      expect(await answer(Model, 'include=[customer[name]]')).toEqual([{ customer: { name: 'Customer 1' } }]);
    });

    test('a relation with a "where", below a name that has a dot', async () => {
      const load = loadOne(fromContext, products.id, { where: eq(products.id, 4) });
      const Product = model('Product', { id });
      const product = field.one(() => Product, { key: 'productId', load, include: 'default' });
      const Line = model('Line', { product });
      const lines = field.many(() => Line, { from: 'items', include: 'default' });
      const [order] = await answer(
        orderWith(() => ({ 'the.lines': lines })),
        '',
        { dialect: 'popcorn' },
      );
      expect(order['the.lines']).toEqual([{ product: null }, { product: { id: 4 } }, { product: null }]);
    });

    test('a relation that the caller is denied', async () => {
      const options = { key: 'customerId', load: loadOne(fromContext, customers.id), allow: (_, { staff }) => staff };
      const Model = orderWith(() => ({ customer: field.one(() => Customer, options) }));
      expect(await answer(Model, 'include=[customer[name]]', { context: { staff: false } })).toEqual([{}]);
      expect(sent.join()).not.toContain('customers');
      expect(await answer(Model, 'include=[customer[name]]', { context: { staff: true } })).toEqual([
        { customer: { name: 'Customer 2' } },
      ]);
    });

    test('a relation that only the client names', async () => {
      const Open = model('Open', { cardToken: field.string({ include: 'never' }) }, { open: true });
      for (const Model of [Open, undefined]) {
        expect(await answer(Model, 'include=[status,customer[email]]')).toEqual([{ status: 'paid' }]);
        expect(sent.join()).not.toContain('customers');
      }
      await answer(Open, '');
      expect(columnsIn(sent)).toEqual(['address', 'customer_id', 'id', 'notes', 'status']);
    });

    const chain = (options) => {
      const Node = model('Node', { id, parentCategory: field.one(() => Node, options) });
      return Node;
    };
    const deep = `include=${Array(9).fill('parentCategory').join('.')}`;

    test("a level past PostgreSQL's 63-byte aliases", async () => {
      const Node = chain({ key: 'parentId', load: loadOne(fromContext, nodes.id) });
      const ids = JSON.stringify(await answer(Node, deep, { from: 'nodes' })).match(/\d+/g);
      expect(ids.map(Number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
      // Three joins fit in the first statement.
      expect(sent).toHaveLength(7);
      expect(sent.join().match(/"\w{64,}"/g)).toBeNull();
    });

    test('such a level without a loader is refused, not dropped', async () => {
      await expect(answer(chain(), deep, { from: 'nodes' })).rejects.toMatchObject({
        status: 400,
        code: 'limit_exceeded',
        message: 'The selection is too deep for one query. Ask for less at a time.',
      });
    });

    test('more than 100 columns', async () => {
      const Sheet = model('Sheet', Object.fromEntries(WIDE.map((column) => [column, field.number()])));
      const Model = orderWith(() => ({ sheet: field.one(() => Sheet, { load: loadOne(fromContext, sheets.id) }) }));
      const [{ sheet }] = await answer(Model, 'include=[sheet]');
      expect(Object.values(sheet)).toEqual(WIDE.map((_, index) => index));
    });
  });

  test.for([true, false])('joined values keep every digit (loaders: %s)', async (loaders) => {
    const include = 'include=[items[product[price,tiers,barcode,listedAt,checkedAt]]]';
    const [order] = await answer(shopModels({ loaders }).Order, include);
    expect(order.items[0].product).toEqual({
      price: '10.50',
      tiers: ['1.10', '2.00'],
      barcode: '9007199254740995',
      listedAt: '2024-05-06T07:08:09.123Z',
      checkedAt: '2024-05-06 07:08:09',
    });
  });

  test('70,000 keys, of another type than the column, take one statement', async () => {
    const Step = model('Step', { label: field.string() });
    const Row = model('Row', { step: field.one(() => Step, { key: 'stepId', load: loadOne(db, steps.id) }) });
    const rows = Array.from({ length: 70_000 }, (_, index) => ({ stepId: index + 1 }));
    const body = await projectAsync(Row, rows, '[step]');
    expect(body.filter(({ step }, index) => step.label === `Step ${index + 1}`)).toHaveLength(70_000);
    expect(sent).toHaveLength(1);
  });

  test('a loader reads inside the transaction of its context', async () => {
    const inside = db.transaction(async (tx) => {
      await tx.update(customers).set({ name: 'Renamed' }).where(eq(customers.id, 2));
      throw await projectAsync(Order, { customerId: 2 }, '[customer[name]]', { context: { db: tx } });
    });
    await expect(inside).rejects.toEqual({ customer: { name: 'Renamed' } });
  });
});
