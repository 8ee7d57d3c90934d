// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import { createClient, type Select } from '@popcorn/client';
import { type Dialect, endpoint, field, model } from '@popcorn/core';
import { dehydrate, MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core';
import { describe, expect, expectTypeOf, test } from 'vitest';

const Order = model(
  'Order',
  { id: field.number({ include: 'default' }), total: field.number(), customer: field.one(() => Customer) },
  { id: 'id' },
);
const Customer = model('Customer', { id: field.number(), orders: field.many(() => Order) }, { id: 'id' });
type Order = typeof Order;

function shop<D extends Dialect>(dialect: D) {
  const customer = { id: 7, orders: [] as object[] };
  const rows = [1, 2].map((id) => ({ id, total: 5, customer }));
  customer.orders = rows;
  const served = endpoint(Order, { dialect });
  const requests: [url: string, init: RequestInit][] = [];
  const fetch = async (url: string, init: RequestInit) => {
    requests.push([url, init]);
    return new Response(await served.render(served.select({ url }), rows));
  };
  return { rows, requests, api: createClient({ dialect, fetch, trees: true }), queries: new QueryClient() };
}

describe('a method given as it is', () => {
  test('is a query for the default fields', async () => {
    const { api, queries, requests } = shop('popcorn');
    const queryFn = api.route<Order[]>('/').get;
    const rows = await queries.fetchQuery({ queryKey: ['orders', { total: true }], queryFn, meta: { total: true } });
    expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
    const { pages } = await queries.fetchInfiniteQuery({
      queryKey: ['pages'],
      queryFn,
      initialPageParam: 1,
      getNextPageParam: () => undefined,
    });
    expect([rows, ...pages]).toEqual([0, 1].map(() => [{ id: 1 }, { id: 2 }]));
    expect(requests.map(([url]) => url)).toEqual(['/', '/']);
  });

  test.each([{}, { mutationKey: ['add'], meta: { total: true } }])('is a mutation for them, with %j', async (more) => {
    const { api, queries, requests } = shop('rest');
    const orders = api.route<Order[]>('/');
    const rows = await new MutationObserver(queries, { ...more, mutationFn: orders.post }).mutate({ total: 2 });
    expectTypeOf(rows).toEqualTypeOf<{ id: number }[]>();
    expect(rows).toEqual([{ id: 1 }, { id: 2 }]);
    await new MutationObserver(queries, { ...more, mutationFn: orders.delete }).mutate();
    expect(requests.map(([url, { headers: _headers, ...init }]) => [url, init])).toEqual([
      ['/', { method: 'POST', body: '{"total":2}' }],
      ['/', { method: 'DELETE' }],
    ]);
  });

  test('does not take a variable of a mutation for its selection', async () => {
    const { api, queries, requests } = shop('rest');
    const mutationFn: (variables: unknown) => Promise<unknown> = api.route<Order[]>('/').delete;
    for (const variables of [7, '7', { total: true }]) {
      await expect(new MutationObserver(queries, { mutationFn }).mutate(variables)).rejects.toThrow(
        new TypeError("A mutation's variables are no selection. Call the route in a function of your own."),
      );
    }
    expect(requests).toEqual([]);
  });
});

test('a hook passes its selection on', async () => {
  const { api, queries } = shop('popcorn');
  const orders = api.route<Order[]>('/');
  const watch = <const Given extends Select<Order>>(select: Given) =>
    new QueryObserver(queries, {
      queryKey: [orders.url(select)],
      queryFn: ({ signal }) => orders.get(select, { signal }),
    });
  const { data } = await watch({ total: true }).refetch();
  expectTypeOf(data).toEqualTypeOf<{ total: number }[] | undefined>();
  expect(data).toEqual([{ total: 5 }, { total: 5 }]);
});

test('side-loaded trees are refetched, share what did not change, and can be dehydrated', async () => {
  const { api, queries, rows } = shop('sideload');
  const queryFn = () => api.route<Order[]>('/').get('[total,customer[orders[customer[]]]]');
  const observer = new QueryObserver(queries, { queryKey: ['orders'], queryFn });
  const { data: first = [] } = await observer.refetch();
  expect((await observer.refetch()).data).toBe(first);

  Object.assign(rows[1] ?? {}, { total: 6 });
  const { data: changed = [] } = await observer.refetch();
  expect(changed.map(({ total }) => total)).toEqual([5, 6]);
  expect(changed[0]).toBe(first[0]);
  expect(JSON.parse(JSON.stringify(dehydrate(queries))).queries[0].state.data).toEqual(changed);
});
