// Run twice: by the compiler for the types, and as usual for the values that they describe.
import { field, type Projected, project, projectAsync } from '@popcorn/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { fromSchema } from './index.js';

const orderSchema = z.object({
  id: z.number(),
  customerId: z.number(),
  status: z.enum(['open', 'paid']),
  note: z.string().nullable(),
  coupon: z.string().optional(),
  placedAt: z.date(),
  views: z.bigint(),
  tags: z.array(z.string()),
  dates: z.record(z.string(), z.date()),
  point: z.tuple([z.number(), z.number()]),
  margin: z.number(),
  cardToken: z.string(),
  extra: z.unknown(),
  address: z.looseObject({ city: z.string(), zip: z.string() }).nullable(),
  items: z.array(z.object({ sku: z.string(), qty: z.number(), cost: z.number() })),
  parcels: z.record(z.string(), z.object({ weight: z.number() })),
});
const row: z.output<typeof orderSchema> = {
  id: 1,
  customerId: 2,
  status: 'paid',
  note: null,
  placedAt: new Date(0),
  views: 3n,
  tags: ['new'],
  dates: { paid: new Date(0) },
  point: [1, 2],
  margin: 4,
  cardToken: 'SECRET',
  extra: { gift: true },
  address: { city: 'Oslo', zip: '0150' },
  items: [{ sku: 'A-1', qty: 2, cost: 5 }],
  parcels: { first: { weight: 6 } },
};
const EPOCH = '1970-01-01T00:00:00.000Z';

export const Order = fromSchema('Order', orderSchema, {
  id: 'id',
  fields: {
    id: { include: 'always' },
    margin: { allow: (order, context) => order.id === context.orderId },
    cardToken: { include: 'never' },
    extra: field.json({ type: {} as { gift: boolean } }),
    items: { include: 'default', defaults: '[sku]', name: 'Item', id: 'sku', fields: { cost: { include: 'never' } } },
  },
  add: {
    customer: field.one(() => Customer, {
      key: 'customerId',
      load: (ids: number[]) => new Map(ids.map((id) => [id, { id, name: 'Ada', lastOrder: row }])),
    }),
  },
});
export const Customer = fromSchema(
  'Customer',
  z.object({ id: z.number(), name: z.string(), lastOrder: orderSchema.nullable() }),
  {
    id: 'id',
    fields: { lastOrder: field.one(() => Order) },
  },
);

test('marks and sub-defaults shape the default result', () => {
  const result = project(Order, row);
  expectTypeOf(result).toEqualTypeOf<{ id: number; items: { sku: string }[] }>();
  expect(result).toEqual({ id: 1, items: [{ sku: 'A-1' }] });
});

test('each kind of property has the type that it is written as', () => {
  const result = project(Order, row, '[!all,-customer,items[!all]]', { context: { orderId: 1 } });
  const expected = {
    id: 1,
    customerId: 2,
    status: 'paid',
    note: null,
    placedAt: EPOCH,
    views: '3',
    tags: ['new'],
    dates: { paid: EPOCH },
    point: [1, 2],
    margin: 4,
    extra: { gift: true },
    address: { city: 'Oslo', zip: '0150' },
    items: [{ sku: 'A-1', qty: 2 }],
    parcels: { first: { weight: 6 } },
  } satisfies typeof result;
  expectTypeOf(result).toEqualTypeOf<{
    id: number;
    customerId: number;
    status: 'open' | 'paid';
    note: string | null;
    coupon?: string;
    placedAt: string;
    views: string;
    tags: string[];
    dates: { [key: string]: string };
    point: [number, number];
    margin?: number;
    extra: { gift: boolean };
    address: { city: string; zip: string } | null;
    items: { sku: string; qty: number }[];
    parcels: { [key: string]: { weight: number } };
  }>();
  expect(result).toEqual(expected);
});

test('models that refer to each other need no annotations', async () => {
  const result = await projectAsync(Order, [row], '[customer[name,lastOrder[status,cardToken]]]');
  expectTypeOf(result).toEqualTypeOf<
    { id: number; customer: { name: string; lastOrder: { id: number; status: 'open' | 'paid' } | null } | null }[]
  >();
  expect(result).toEqual([{ id: 1, customer: { name: 'Ada', lastOrder: { id: 1, status: 'paid' } } }]);
});

test('a nested model with an id is a reference in side-loading', () => {
  expectTypeOf<Projected<typeof Order, '', { dialect: 'sideload' }>>().toEqualTypeOf<{
    type: 'Order';
    id: number;
    items: { type: 'Item'; id: string }[];
  }>();
});

const categorySchema = z.object({
  name: z.string(),
  secret: z.string(),
  get children() {
    return z.array(categorySchema);
  },
});

test('marks hold at every depth of a recursive schema', () => {
  const Category = fromSchema('Category', categorySchema, { fields: { secret: { include: 'never' } } });
  const leaf = { name: 'Leaf', secret: 'SECRET', children: [] };
  const result = project(
    Category,
    { ...leaf, children: [{ ...leaf, children: [leaf] }] },
    '[children[children[name,secret]]]',
  );
  expectTypeOf(result).toEqualTypeOf<{ children: { children: { name: string }[] }[] }>();
  expect(result).toEqual({ children: [{ children: [{ name: 'Leaf' }] }] });

  const Shelf = fromSchema('Shelf', z.object({ top: categorySchema }));
  type Child = Projected<typeof Shelf>['top']['children'][number];
  expectTypeOf<Extract<Child, { $ref: string }>>().toEqualTypeOf<{ $ref: 'circular' }>();
  expect(Shelf.fields.top.target().name).toBe('Shelf.top');
});

test('ArkType and Valibot schemas are typed in the same way', () => {
  type Expected = { at: string; kind: 'a' | 'b' | null; parts: { size?: number }[] };
  const data = { at: new Date(0), kind: null, pin: '1', parts: [{}] };
  const options = { fields: { pin: { include: 'never' } } } as const;
  const Ark = fromSchema(
    'Ark',
    type({ at: 'Date', kind: "'a' | 'b' | null", pin: 'string', parts: type({ 'size?': 'number' }).array() }),
    options,
  );
  const valibot = v.object({
    at: v.date(),
    kind: v.nullable(v.picklist(['a', 'b'])),
    pin: v.string(),
    parts: v.array(v.object({ size: v.optional(v.number()) })),
  });
  const Valibot = fromSchema('Valibot', toStandardJsonSchema(valibot), options);
  expectTypeOf(project(Ark, data)).toEqualTypeOf<Expected>();
  expectTypeOf(project(Valibot, data)).toEqualTypeOf<Expected>();
  expect([project(Ark, data), project(Valibot, data)]).toEqual(Array(2).fill({ at: EPOCH, kind: null, parts: [{}] }));

  const Node = fromSchema(
    'Node',
    scope({ node: { pin: 'string', name: 'string', next: 'node | null' } }).export().node,
    options,
  );
  const chain = project(Node, { next: { name: 'b', pin: '1' } }, '[next[name,pin]]');
  expectTypeOf(chain).toEqualTypeOf<{ next: { name: string } | null }>();
  expect(chain).toEqual({ next: { name: 'b' } });
});

test('options that have nothing to apply to are compile errors', () => {
  const schema = z.object({ id: z.number(), items: z.array(z.object({ sku: z.string() })) });
  const mistakes = [
    // @ts-expect-error: no such property
    () => fromSchema('Order', schema, { fields: { id: {}, idd: { include: 'never' } } }),
    // @ts-expect-error: no such nested property
    () => fromSchema('Order', schema, { fields: { items: { fields: { skuu: { include: 'never' } } } } }),
    // @ts-expect-error: no such option
    () => fromSchema('Order', schema, { fields: { id: { description: '', includ: 'never' } } }),
    // @ts-expect-error: no such mark
    () => fromSchema('Order', schema, { fields: { id: { include: 'nevr' } } }),
    // @ts-expect-error: the schema has it
    () => fromSchema('Order', schema, { add: { id: field.number() } }),
    // @ts-expect-error: no such field
    () => fromSchema('Order', schema, { id: 'key' }),
    // @ts-expect-error: not wrapped
    () => fromSchema('Order', v.object({ id: v.number() })),
  ];
  for (const mistake of mistakes) expect(mistake).toThrow(TypeError);
});
