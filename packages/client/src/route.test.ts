// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import { createClient, type Select } from '@popcorn/client';
import { type EndpointOptions, endpoint, field, type Model, model } from '@popcorn/core';
import { expect, expectTypeOf, test } from 'vitest';

const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    total: field.number({ include: 'default' }),
    notes: field.string(),
    product: field.one(() => Product),
  },
  { id: 'id' },
);
const Product = model('Product', { sku: field.string(), name: field.string() }, { id: 'sku' });
type Order = typeof Order;

const order = { id: 1, total: 5, notes: 'Fragile', product: { sku: 'A-1', name: 'Mug' } };

function serving(payload: unknown, options: EndpointOptions = {}, served: Model = Order) {
  const route = endpoint(served, options);
  return async (url: string) => new Response(await route.render(route.select({ url }), payload));
}

/** The expected value must fit the type of the actual one. */
function same<Value>(actual: Value, expected: NoInfer<Value>) {
  expect(actual).toStrictEqual(expected);
  return expectTypeOf(actual);
}

const one = createClient({ fetch: serving(order) }).route<Order>('/');

test('a string and an object give the same result', async () => {
  type Named = { id: number; product: { name: string } };
  const named = { id: 1, product: { name: 'Mug' } };
  const kept = { product: { name: true } } satisfies Select<Order>;
  same(await one.get('[product[name]]'), named).toEqualTypeOf<Named>();
  same(await one.get({ product: { name: true } }), named).toEqualTypeOf<Named>();
  same(await one.get(kept), named).toEqualTypeOf<Named>();
  same(
    await one.patch({}, { '!all': true, total: false, notes: false, product: { sku: false } }),
    named,
  ).toEqualTypeOf<Named>();
});

test('no selection gives the bare set', async () => {
  type Bare = { id: number; total: number };
  same(await one.get(), { id: 1, total: 5 }).toEqualTypeOf<Bare>();
  same(await one.get(undefined, {}), { id: 1, total: 5 }).toEqualTypeOf<Bare>();
  same(await one.get({}), { id: 1, total: 5 }).toEqualTypeOf<Bare>();
  same(await one.post({}), { id: 1, total: 5 }).toEqualTypeOf<Bare>();
});

test('what is chosen at run time is optional', async () => {
  type Anything = { id: number; total?: number; notes?: string; product?: { sku?: string; name?: string } };
  const choose = (on: boolean) => one.get({ total: true, notes: on, product: on && { name: true } });
  same(await choose(false), { id: 1, total: 5 }).toEqualTypeOf<{
    id: number;
    total: number;
    notes?: string;
    product?: { name: string };
  }>();
  // With `false`, this is a list of negations alone.
  const only = (on: boolean) => one.get({ notes: on });
  same(await only(false), { id: 1, total: 5 }).toEqualTypeOf<Anything>();
  const either = (on: boolean) => one.get({ product: on ? { sku: true } : { name: true } });
  same(await either(true), { id: 1, product: { sku: 'A-1' } }).toEqualTypeOf<{
    id: number;
    product: { sku?: string; name?: string };
  }>();
  const given = (select: Select<Order>) => one.get(select);
  same(await given({ id: true }), { id: 1 }).toEqualTypeOf<Anything>();
  same(await one.get('[id]' as string), { id: 1 }).toEqualTypeOf<Anything>();
  same(await one.get(JSON.parse('"[id]"')), { id: 1 }).toEqualTypeOf<Anything>();
  const maybe = (on: boolean) => one.get(on ? '[notes]' : undefined);
  same(await maybe(false), { id: 1, total: 5 }).toEqualTypeOf<
    { id: number; notes: string } | { id: number; total: number }
  >();
});

test("the route's shape is kept", async () => {
  const list = createClient({ fetch: serving([order]) }).route<Order[]>('/');
  same(await list.get('[id]'), [{ id: 1 }]).toEqualTypeOf<{ id: number }[]>();
  const missing = createClient({ fetch: serving(null) }).route<Order | null>('/');
  same(await missing.get('[id]'), null).toEqualTypeOf<{ id: number } | null>();
  const fetch = serving({ page: { rows: [order], next: null }, total: 1 }, { at: 'page.rows' });
  const paged = createClient({ fetch }).route<{ page: { rows: Order[]; next: string | null }; total: number }>('/');
  same(await paged.get('[id]'), { page: { rows: [{ id: 1 }], next: null }, total: 1 }).toEqualTypeOf<{
    page: { rows: { id: number }[]; next: string | null };
    total: number;
  }>();
  same(
    await createClient({ fetch: serving(order) })
      .route('/')
      .get({ id: true }),
    { id: 1 },
  ).toBeUnknown();
});

test("the route's defaults count", async () => {
  const options = { dialect: 'rest', defaults: '[notes]' } as const;
  const route = createClient({ dialect: 'rest', fetch: serving(order, options) }).route<Order, typeof options>('/');
  same(await route.get('total'), { id: 1, total: 5, notes: 'Fragile' }).toEqualTypeOf<{
    id: number;
    total: number;
    notes: string;
  }>();
});

test('in side-loading, the root keeps its bare set, a name is a reference, and a sub-list expands it', async () => {
  const route = createClient({ dialect: 'sideload', fetch: serving(order, { dialect: 'sideload' }) }).route<Order>('/');
  type With<Related> = { type: 'Order'; id: number; total: number; product: Related };
  const root = { type: 'Order', id: 1, total: 5 } as const;
  same(await route.get('[product]'), { ...root, product: { type: 'Product', id: 'A-1' } }).toEqualTypeOf<
    With<{ type: 'Product'; id: string }>
  >();
  same(await route.get({ product: { name: true } }), {
    ...root,
    product: { type: 'Product', id: 'A-1', name: 'Mug' },
  }).toEqualTypeOf<With<{ type: 'Product'; id: string; name: string }>>();
  same(await route.get('[product[]]'), {
    ...root,
    product: { type: 'Product', id: 'A-1', sku: 'A-1', name: 'Mug' },
  }).toEqualTypeOf<With<{ type: 'Product'; id: string; sku: string; name: string }>>();
});

test('in side-loading, a field called basic is reached through all', async () => {
  const Plan = model('Plan', { name: field.string({ include: 'default' }), basic: field.boolean() });
  const fetch = serving({ name: 'Free', basic: true }, { dialect: 'sideload' }, Plan);
  const route = createClient({ dialect: 'sideload', fetch }).route<typeof Plan>('/');
  same(await route.get({ basic: true }), { name: 'Free', basic: true }).toEqualTypeOf<{
    name: string;
    basic: boolean;
  }>();
});

test('a generic helper can make routes', async () => {
  const api = createClient({ fetch: serving([order]) });
  const listOf = <M extends Model>(path: string) => api.route<M[]>(path);
  same(await listOf<Order>('/').get('[id]'), [{ id: 1 }]).toEqualTypeOf<{ id: number }[]>();
});
