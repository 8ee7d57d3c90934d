import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startDemo } from '../../test/demo.js';
import { DATABASE_URL, dropSchemas, freshSchema } from '../../test/schemas.js';

const STAFF = { 'Demo-Role': 'staff' };
const TRACE = { 'Demo-Trace': 'sql' };

describe.for(['PGlite', 'a PostgreSQL server'])('the shop on %s', (where) => {
  if (where !== 'PGlite' && !DATABASE_URL) return void test.skip('needs DATABASE_URL');
  let demo: Awaited<ReturnType<typeof startDemo>>;
  beforeAll(async () => {
    demo = await startDemo(where === 'PGlite' ? {} : freshSchema());
  });
  afterAll(async () => {
    await demo?.stop();
    await dropSchemas();
  });

  async function ask(path, headers = {}, init = {}) {
    const response = await fetch(demo.origin + path, { headers, ...init });
    const text = await response.text();
    const sql = JSON.parse(response.headers.get('Demo-SQL') ?? 'null');
    return { status: response.status, headers: response.headers, text, body: JSON.parse(text), sql };
  }

  test.for([
    ['/', 'text/html'],
    ['/explorer.js', 'text/javascript'],
    ['/explorer.css', 'text/css'],
    ['/icon.svg', 'image/svg+xml'],
  ])('%s is served as %s', async ([path, type]) => {
    const { status, headers } = await fetch(demo.origin + path);
    expect([status, headers.get('Content-Type')]).toEqual([200, `${type}; charset=utf-8`]);
  });

  const post = (path, body, type = 'application/json') =>
    ask(
      path,
      { 'Content-Type': type },
      { method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) },
    );
  const lastOrders = async () => (await ask('/orders?offset=599&limit=500&include=[id]')).text;

  test('answers a bracket list with just that', async () => {
    const { body } = await ask('/orders?include=[id,items[qty,product[name]]]');
    const item = { qty: expect.any(Number), product: { name: expect.any(String) } };
    expect(body).toEqual({
      Success: true,
      Data: body.Data.map((order, index) => ({ id: index + 1, items: order.items.map(() => item) })),
    });
    expect(body.Data).toHaveLength(20);
    expect(body.Data[0].items).toEqual([
      { qty: 3, product: { name: 'Butterfly kernels' } },
      { qty: 1, product: { name: 'Praline crumble' } },
    ]);
  });

  test('serves the same order in the other dialects', async () => {
    const order = { id: 1, status: 'shipped', placedAt: '2025-01-06T21:17:00.000Z', totalCents: 2270 };
    expect((await ask('/rest/orders/1?include=customer,totalCents')).body).toEqual({
      data: { ...order, customer: { id: 20, name: 'Dalia Alder' } },
    });
    expect((await ask('/sideload/orders/1?fields=totalCents&fields:customer=name')).body).toEqual({
      resource: { type: 'Order', ...order, customer: { type: 'Customer', id: 20 } },
      included: { Customer: [{ type: 'Customer', id: 20, name: 'Dalia Alder' }] },
    });
  });

  test('serves it as JSON:API too, where an item is a resource', async () => {
    const { headers, body } = await ask(
      '/jsonapi/orders/1?include=items.product&fields[order]=items&fields[item]=product&fields[product]=name',
    );
    const items = [1, 2].map((id) => ({ type: 'item', id: `${id}` }));
    expect(headers.get('Content-Type')).toBe('application/vnd.api+json');
    expect(body.data).toEqual({ type: 'order', id: '1', relationships: { items: { data: items } } });
    expect(body.included.flatMap(({ attributes }) => attributes?.name ?? [])).toEqual([
      'Butterfly kernels',
      'Praline crumble',
    ]);
    expect((await ask('/jsonapi/orders/9999')).body.errors).toMatchObject([{ status: '404' }]);
  });

  test('every path of /jsonapi/openapi.json answers, and none shows a secret', async () => {
    const paths = Object.keys((await ask('/jsonapi/openapi.json')).body.paths);
    expect(paths).toHaveLength(10);
    for (const path of paths) {
      const { status, text, sql } = await ask(path.replace('{id}', '1'), { ...STAFF, ...TRACE });
      expect([path, status]).toEqual([path, 200]);
      expect(text + sql).not.toMatch(/secret-|card_?Token|password_?Hash|payout_?Account/i);
    }
  });

  test("counts, filters, sorts and limits each customer's orders in SQL", async () => {
    const path = '/customers?limit=3&include=[orderCount,orders[status]]';
    const whole = (await ask(path)).body.Data.map(({ orders }) =>
      orders.filter(({ status }) => status === 'delivered'),
    );
    const { body, sql } = await ask(
      `${path}&filter:orders[status]=delivered&sort:orders=-placedAt&limit:orders=2`,
      TRACE,
    );
    expect(body.Data).toEqual(
      whole.map((orders) => ({ orderCount: orders.length, orders: orders.reverse().slice(0, 2) })),
    );
    expect(body.Data[0].orderCount).toBeGreaterThan(2);
    expect(sql).toHaveLength(3);
  });

  /** The rows of every page, by the `Link` header. */
  async function walk(first) {
    const rows = [];
    for (let path = first; path; ) {
      const { body, headers } = await ask(path);
      rows.push(...body.Data);
      path = /^<(.*)>; rel="next"$/.exec(headers.get('Link') ?? '')?.[1];
    }
    return rows;
  }

  test('filters, searches, sorts, counts and pages a list', async () => {
    const include = 'include=[status,placedAt,notes,customer[name]]';
    const wanted = (await walk(`/orders?${include}&limit=500&offset=0`))
      .filter(
        ({ status, notes, customer }) => status === 'delivered' && /^Ada/.test(customer.name) && /gift/.test(notes),
      )
      .sort((a, b) => b.placedAt.localeCompare(a.placedAt));
    const path = `/orders?${include}&filter[status]=delivered&filter[customer.name][startsWith]=ada&search=GIFT&sort=-placedAt&limit=2`;
    expect(wanted.length).toBeGreaterThan(4);
    expect(await walk(path)).toEqual(wanted);
    expect((await ask(`${path}&total=true`)).headers.get('X-Total-Count')).toBe(`${wanted.length}`);
  });

  test('exports all the orders, and guarded fields only to staff', async () => {
    const path = '/rest/orders?include=[id,riskScore,customer[name]]&sort=-id';
    const lines = async (query, headers) =>
      (await (await fetch(demo.origin + path + query, { headers })).text()).trim().split(/\r?\n/);
    const rows = (await lines('', { ...STAFF, Accept: 'application/x-ndjson' })).map((line) => JSON.parse(line));
    expect([rows.length, rows.slice(0, 20)]).toEqual([600, (await ask(path, STAFF)).body.data]);
    expect(await lines('&format=csv&limit=550')).toEqual([
      'id,riskScore,customer.name',
      ...rows.slice(0, 550).map(({ id, customer }) => `${id},,${customer.name}`),
    ]);
  });

  test('pages JSON:API by its own parameters and links', async () => {
    const { body } = await ask('/jsonapi/products?page[size]=2&sort=-priceCents&total=true&include=stock.location');
    expect([body.data.map(({ id }) => id), body.meta]).toEqual([['10', '11'], { total: 12 }]);
    expect(body.data[0].relationships.stock.data).toContainEqual({ type: 'stock', id: '10-1' });
    expect((await ask(body.links.next)).body.data.map(({ id }) => id)).toEqual(['6', '5']);
  });

  test('a customer has views of the orders, and a history that loads older ones', async () => {
    const order = '[status,unitCount,items[qty]]';
    const { orders, ...views } = (
      await ask(`/customers/1?include=[orders${order},openOrders${order},openOrderCount,latestOrder${order}]`)
    ).body.Data;
    const openOrders = orders.filter(({ status }) => /placed|paid/.test(status));
    expect(views).toEqual({ openOrders, openOrderCount: openOrders.length, latestOrder: orders.at(-1) });
    for (const { unitCount, items } of orders) expect(unitCount).toBe(items.reduce((sum, { qty }) => sum + qty, 0));

    const seen = [];
    for (let after = ''; after !== null; ) {
      const { Data } = (await ask(`/customers/1?include=[history${order},historyNext]&after:history=${after}`)).body;
      seen.push(...Data.history);
      after = Data.historyNext;
    }
    expect(seen).toEqual(orders.reverse());
  });

  test('a hidden or guarded field is no sort key', async () => {
    for (const name of ['riskScore', 'cardToken']) {
      for (const query of [`sort=${name}`, `filter[${name}]=1`])
        expect((await ask(`/orders?${query}`)).status).toBe(400);
      const { status, body } = await ask(`/customers?include=[orders]&sort:orders=${name}`);
      expect([status, body.Error.Code]).toEqual([400, 'invalid_argument']);
    }
  });

  test("a product's media are photos and videos", async () => {
    expect((await ask('/products/1?include=[media[caption,seconds]]')).body.Data.media).toEqual([
      { kind: 'photo', caption: 'Butterfly kernels, seen from above' },
      { kind: 'video', seconds: 25 },
    ]);
  });

  test('the URLs that it prints work', async () => {
    const paths = Array.from(demo.banner.matchAll(/http:\/\/localhost:\d+(\/[^\s']*)/g), ([, path]) => path);
    expect(paths).toHaveLength(5);
    for (const path of paths) {
      const response = await fetch(demo.origin + path);
      expect([path, response.status, response.headers.get('Popcorn-Ignored')]).toEqual([path, 200, null]);
      await response.body?.cancel();
    }
  });

  test('every path of /openapi.json answers, and none shows a secret, even to staff', async () => {
    const document = await ask('/openapi.json');
    const paths = Object.keys(document.body.paths);
    expect(paths).toHaveLength(30);
    const relations = ['customer', 'items.product.merchant', 'merchant', 'orders.customer', 'stock.product.merchant'];
    const query = `include=*,${relations.map((path) => `${path}.*`)}&fields=all&${relations.map((path) => `fields:${path}=all`).join('&')}`;
    for (const path of paths) {
      const { status, text, sql } = await ask(`${path.replace('{id}', '1')}?${query}`, { ...STAFF, ...TRACE });
      expect([path, status]).toEqual([path, 200]);
      expect(text + sql).not.toMatch(/secret-|card_?Token|password_?Hash|payout_?Account/i);
    }
    expect(document.text + (await ask('/catalog.json')).text).not.toMatch(/cardToken|passwordHash|payoutAccount/);
  });

  test('only staff get the guarded fields', async () => {
    const path = '/orders/1?include=[riskScore,customer[email]]';
    const [staff, guest] = await Promise.all([ask(path, STAFF), ask(path)]);
    expect(staff.body.Data).toEqual({ id: 1, riskScore: 31, customer: { email: 'customer20@example.com' } });
    expect(guest.body.Data).toEqual({ id: 1, customer: {} });
    expect(guest.headers.get('Vary')).toBe('Demo-Role, Demo-Trace, Popcorn-Include');
  });

  test('the Link header leads through every row once, and keeps the selection', async () => {
    const seen = [];
    for (let path = '/rest/products?include=[id]&limit=4'; path; ) {
      const { body, headers } = await ask(path);
      seen.push(body.data);
      path = /^<(.*)>; rel="next"$/.exec(headers.get('Link') ?? '')?.[1];
    }
    expect(seen).toEqual([0, 4, 8].map((before) => [1, 2, 3, 4].map((n) => ({ id: before + n }))));
  });

  test.for([
    ['/orders/9999', 404, 'There is no such order.'],
    ['/products/99999999999', 404, 'There is no such product.'],
    ['/customers/1e0', 404, 'There is no such customer.'],
    ['/nowhere', 404, 'There is no such route. /openapi.json lists them all.'],
    ['/orders/%ff', 400, "Failed to decode param '%ff'"],
    ['/orders?limit=501', 400, 'limit: Too big: expected number to be <=500.'],
    ['/orders?offset=x', 400, 'offset: Invalid input: expected number, received NaN.'],
  ])('%s is a %i in each dialect', async ([path, status, message]) => {
    expect(await ask(path)).toMatchObject({ status, body: { Success: false, Error: { Message: message } } });
    for (const prefix of ['/rest', '/sideload']) {
      expect(await ask(prefix + path)).toMatchObject({ status, body: { status, detail: message } });
    }
  });

  test("an error in serving the explorer's files shows no stack", async () => {
    const response = await fetch(`${demo.origin}/?file=gone.css`);
    expect([response.status, await response.text()]).toEqual([404, 'The explorer has no such file.']);
  });

  test('a wrong method is told the right ones', async () => {
    const { status, headers } = await post('/products', {});
    expect([status, headers.get('Allow')]).toEqual([405, 'GET, HEAD']);
  });

  test('a cyclic fan-out is refused, and the next request is served', async () => {
    const { body } = await ask(`/rest/orders?limit=500&include=${Array(5).fill('customer.orders').join('.')}`);
    expect(body.detail).toBe('The "objects" limit of 100000 is exceeded.');
    expect((await ask('/orders/1')).status).toBe(200);
  });

  describe('POST /orders', () => {
    const order = { customerId: 2, items: [{ productId: 3, qty: 2 }] };

    test('stores the order and answers with the selection', async () => {
      const notes = "'); drop table orders; --";
      const given = { ...order, notes, items: [...order.items, { productId: 1, qty: 1 }] };
      const { status, headers, body } = await post('/rest/orders?include=[notes,totalCents,items[qty]]', given);
      expect([status, headers.get('Location')]).toEqual([201, '/rest/orders/601']);
      expect(body.data).toEqual({ id: 601, totalCents: 1830, notes, items: [{ qty: 2 }, { qty: 1 }] });
      expect((await ask('/orders/601?include=[status]')).body.Data).toEqual({ id: 601, status: 'placed' });
    });

    test.for([
      [{ ...order, items: [] }, 400, 'items: Too small: expected array to have >=1 items.'],
      [{ ...order, items: [{ productId: 1, qty: 0 }] }, 400, 'items[0].qty: Too small: expected number to be >=1.'],
      [{ ...order, riskScore: 0 }, 400, 'The body: Unrecognized key: "riskScore".'],
      [{ ...order, notes: 'a\0' }, 400, 'notes: Expected well-formed text without NUL characters.'],
      ['{"customerId":', 400, 'Unexpected end of JSON input'],
      [{ ...order, customerId: 999 }, 422, 'There is no customer 999.'],
      [{ ...order, items: [...order.items, { productId: 999, qty: 1 }] }, 422, 'There is no product 999.'],
    ])('refuses %j', async ([given, status, detail]) => {
      const before = await lastOrders();
      expect(await post('/rest/orders', given)).toMatchObject({ status, body: { detail } });
      expect(await lastOrders()).toBe(before);
    });

    test('stores nothing for a bad include or a body that is not JSON', async () => {
      const before = await lastOrders();
      expect((await post('/orders?include=[id', order)).body.Error.Code).toBe('invalid_include');
      expect((await post('/orders', order, 'text/plain')).status).toBe(415);
      expect(await lastOrders()).toBe(before);
    });
  });

  describe('the SQL trace', () => {
    test('shows as many statements for 500 orders as for 5', async () => {
      for (const limit of [5, 500]) {
        const { body, sql } = await ask(`/rest/orders?include=customer,items.product.merchant&limit=${limit}`, TRACE);
        expect([body.data.length, sql.length]).toEqual([limit, 4]);
        expect(sql.join()).not.toMatch(/notes|description|email|about|cost_cents/);
      }
    });

    test("holds its own request's statements alone, without their values", async () => {
      const paths = ['/customers/47?include=[name]', '/rest/orders?include=[customer[orders[status]]]'];
      const alone = [(await ask(paths[0], TRACE)).sql, (await ask(paths[1], TRACE)).sql];
      expect(alone[0]).toEqual([
        expect.stringMatching(
          /^select "id", "name" from \S+ "customers" where "customers"."id" = \$1 order by \S+ limit \$2$/,
        ),
      ]);
      expect(alone[1][1]).toContain('unnest($1::bigint[])');
      const together = await Promise.all(Array.from({ length: 30 }, (_, n) => ask(paths[n % 2], TRACE)));
      expect(together.map(({ sql }) => sql)).toEqual(together.map((_, n) => alone[n % 2]));
    });

    test('is sent only on request', async () => {
      expect((await ask('/orders/1')).sql).toBeNull();
    });
  });
});
