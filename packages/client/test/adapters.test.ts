import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { createClient, ResponseError } from '../src/index.js';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';
import { ROUTES, STYLES } from './shop.ts';

describe.each(Object.keys(APPS))('%s', { timeout: 60_000 }, (adapter) => {
  let server: Awaited<ReturnType<typeof listen>>;
  beforeAll(async () => {
    server = await listen(await APPS[adapter](ROUTES));
  }, 60_000);
  afterAll(() => server.close());

  const clientOf = (style, more = {}) =>
    createClient({ baseUrl: `${server.origin}/${style}`, ...STYLES[style].client, ...more });

  describe.each(Object.keys(STYLES))('%s', (style) => {
    const route = (path, wrapper?) => clientOf(style).route(path, wrapper);
    /** Side-loading adds the root's bare set, and `type` and `id`. */
    const order = (id, fields = {}) => ({
      ...(style === 'sideload' && { type: 'Order', total: id * 10 }),
      id,
      ...fields,
    });
    const ada = { ...(style === 'sideload' && { type: 'Customer', id: '__proto__' }), name: 'Ada' };

    test('a string and an object select the same', async () => {
      const expected = [1, 2].map((id) => order(id, { 名前: '贈り物', items: [{ qty: id }], customer: ada }));
      expect(await route('/orders').get('[名前, items[qty], customer[name]]')).toEqual(expected);
      expect(await route('/orders').get({ 名前: true, items: { qty: true }, customer: { name: true } })).toEqual(
        expected,
      );
    });

    test('one row, none, a body and a 204', async () => {
      const params = { id: 2 };
      expect(await route('/orders/:id').get(undefined, { params })).toEqual(order(2, { total: 20 }));
      expect(await route('/nothing').get()).toBeNull();
      expect(await route('/orders/:id').patch({ total: 7 }, '[total]', { params })).toEqual(order(2, { total: 7 }));
      expect(await route('/orders/:id').delete(undefined, { params })).toBeUndefined();
    });

    test('a wrapper keeps its shape', async () => {
      expect(await route('/page', { at: 'page.rows' }).get({ customer: { name: true } })).toEqual({
        page: { rows: [1, 2].map((id) => order(id, { customer: ada })), next: 'b' },
        count: 2,
      });
    });

    test('errors keep their status, code and message', async () => {
      const errors = await Promise.all(
        [
          route('/orders/:id').get(undefined, { params: { id: 'a/b?c' } }),
          route('/orders').get(`${'[customer'.repeat(11)}${']'.repeat(11)}`),
          route('/broken').get(),
        ].map((request) => request.catch((error) => error)),
      );
      expect(errors.map((error) => [error instanceof ResponseError, error.status, error.code, error.message])).toEqual([
        [true, 404, 'not_found', 'There is no order a/b?c.'],
        [true, 400, 'limit_exceeded', 'The "depth" limit of 10 is exceeded.'],
        [true, 500, 'internal_error', 'The server could not complete the request.'],
      ]);
    });

    test('skipped names are reported', async () => {
      const onIgnored = vi.fn();
      const orders = clientOf(style, { onIgnored }).route('/orders');
      await orders.get('[total]');
      await orders.get('[cardToken,items[colour]]');
      expect(onIgnored.mock.calls).toEqual([[['cardToken', 'items.colour'], orders.url('[cardToken,items[colour]]')]]);
    });
  });

  test('a side-loaded answer is one graph, cycles included', async () => {
    const orders = await clientOf('sideload')
      .route('/orders')
      .get({ customer: { orders: { items: { sku: true } } } });
    expect(orders[0].customer).toBe(orders[1].customer);
    expect(orders[0].customer.orders[1]).toBe(orders[1]);
    expect([orders[1].total, orders[1].items]).toEqual([20, [{ sku: 'A-1' }]]);
  });

  test('paths work in the rest dialect', async () => {
    const first = await clientOf('rest').route('/orders/1').get('items,-total,-items.qty');
    expect(first).toEqual({ id: 1, items: [{ sku: 'A-1' }] });
  });

  test("an abort rejects with the signal's reason", async () => {
    const signal = AbortSignal.abort(new Error('Left the page'));
    await expect(clientOf('rest').route('/orders').get(undefined, { signal })).rejects.toBe(signal.reason);
  });
});
