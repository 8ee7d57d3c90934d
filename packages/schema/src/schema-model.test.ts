// Run twice: by the compiler for the types, and as usual for the values that they describe.
import { field, type IncludeMistake, type Model, type Projected, project, projectAsync } from '@popcorn/core';
import { Type as Sinclair } from '@sinclair/typebox';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import Type from 'typebox';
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

test('TypeBox and literal JSON Schema are typed in the same way', () => {
  type Expected = { id: number; kind: 'a' | 'b' | null; parts: { size?: number }[] };
  const data = { id: 1, kind: null, pin: '1', parts: [{}] };
  const options = { fields: { pin: { include: 'never' } } } as const;
  const Box = fromSchema(
    'Box',
    Type.Object({
      id: Type.Integer(),
      kind: Type.Union([Type.Literal('a'), Type.Literal('b'), Type.Null()]),
      pin: Type.String(),
      parts: Type.Array(Type.Object({ size: Type.Optional(Type.Number()) })),
    }),
    options,
  );
  const Older = fromSchema(
    'Older',
    Sinclair.Object({
      id: Sinclair.Integer(),
      kind: Sinclair.Union([Sinclair.Literal('a'), Sinclair.Literal('b'), Sinclair.Null()]),
      pin: Sinclair.String(),
      parts: Sinclair.Array(Sinclair.Object({ size: Sinclair.Optional(Sinclair.Number()) })),
    }),
    options,
  );
  const document = {
    components: { schemas: { Part: { type: 'object', properties: { size: { type: 'number' } } } } },
  } as const;
  const Plain = fromSchema(
    'Plain',
    {
      allOf: [
        { type: 'object', properties: { id: { type: 'integer' }, pin: { type: 'string' } }, required: ['id'] },
        {
          properties: {
            kind: { enum: ['a', 'b'], nullable: true },
            parts: { type: 'array', items: { $ref: '#/components/schemas/Part' } },
          },
          required: ['kind', 'parts'],
        },
      ],
    },
    { ...options, document },
  );
  expectTypeOf(project(Box, data)).toEqualTypeOf<Expected>();
  expectTypeOf(project(Older, data)).toEqualTypeOf<Expected>();
  expectTypeOf(project(Plain, data)).toEqualTypeOf<Expected>();
  expect([project(Box, data), project(Older, data), project(Plain, data)]).toEqual(
    Array(3).fill({ id: 1, kind: null, parts: [{}] }),
  );

  const Tree = fromSchema(
    'Tree',
    Type.Cyclic(
      { Tree: Type.Object({ pin: Type.String(), id: Type.Number(), kids: Type.Array(Type.Ref('Tree')) }) },
      'Tree',
    ),
    options,
  );
  const tree = project(Tree, { kids: [{ id: 2, pin: '1' }] }, '[kids[id,pin]]');
  expectTypeOf(tree).toEqualTypeOf<{ kids: { id: number }[] }>();
  expect(tree).toEqual({ kids: [{ id: 2 }] });
});

test('a schema that is read from a file gives an untyped model, and takes any options', () => {
  const text = '{"type":"object","properties":{"id":{"type":"number"},"pin":{"type":"string"}}}';
  const Parsed = fromSchema('Parsed', JSON.parse(text), { id: 'id', fields: { pin: { include: 'never' } } });
  const widened = { type: 'object', properties: { id: { type: 'number' }, pin: { type: 'string' } } };
  const Widened = fromSchema('Widened', widened, { id: 'id', fields: { pin: { include: 'never' } } });
  expectTypeOf(Parsed).toEqualTypeOf<Model<'Parsed'>>();
  expectTypeOf(Widened).toEqualTypeOf<Model<'Widened'>>();
  expect([project(Parsed, { id: 1, pin: '1' }), project(Widened, { id: 1, pin: '1' })]).toEqual([{ id: 1 }, { id: 1 }]);
});

test('collections and unions that are not told apart by text', () => {
  const user = z.object({ name: z.string(), age: z.number() });
  const Thing = fromSchema(
    'Thing',
    z.object({
      '-1': z.number(),
      set: z.set(user),
      map: z.map(z.string(), user),
      either: z.union([z.string(), user]),
      free: z.record(z.string(), z.unknown()),
      json: z.json(),
      result: z.union([
        z.object({ ok: z.literal(true), count: z.number() }),
        z.object({ ok: z.literal(false), why: z.string() }),
      ]),
    }),
  );
  const ada = { name: 'Ada', age: 36 };
  const data = {
    set: new Set([ada]),
    map: new Map([['a', ada]]),
    either: 'u1',
    free: {},
    result: { ok: true, count: 1 },
  };
  const result = project(Thing, data, '[set[name],map[age],either,free,result]');
  expectTypeOf(result).toEqualTypeOf<{
    set: { name: string }[];
    map: { [key: string]: { age: number } };
    either: string | { name: string; age: number };
    free: { [key: string]: unknown };
    result: { ok: boolean; count?: number; why?: string };
  }>();
  expect(result).toEqual({ ...data, set: [{ name: 'Ada' }], map: { a: { age: 36 } } });
});

test("a list's schema gives the model of its items", () => {
  const User = fromSchema('User', z.array(z.object({ name: z.string(), pin: z.string() })), {
    fields: { pin: { include: 'never' } },
  });
  const result = project(User, [{ name: 'Ada', pin: 'SECRET', stray: 'SECRET' }]);
  expectTypeOf(result).toEqualTypeOf<{ name: string }[]>();
  expect(result).toEqual([{ name: 'Ada' }]);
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

test('a sub-list narrows the object in "an id or the object"', () => {
  const payer = z.object({ email: z.string(), phone: z.string() });
  const schema = z.object({ payer: z.union([z.string(), payer]), earlier: z.array(z.union([z.number(), payer])) });
  const Payment = fromSchema('Payment', schema);
  const row = { payer: { email: 'a@example.com', phone: '555' }, earlier: [1] };
  const picked = project(Payment, row, '[payer[email],earlier[phone]]');
  expectTypeOf(picked).toEqualTypeOf<{ payer: string | { email: string }; earlier: (number | { phone: string })[] }>();
  expect(picked).toEqual({ payer: { email: 'a@example.com' }, earlier: [1] });
  expectTypeOf<Projected<typeof Payment, '[payer]'>>().toEqualTypeOf<{ payer: string | z.output<typeof payer> }>();
  expectTypeOf<IncludeMistake<typeof Payment, '[payer[email]]'>>().toBeNever();
  expectTypeOf<
    IncludeMistake<typeof Payment, '[payer[emial]]'>
  >().toEqualTypeOf<"Payment.payer has no field 'emial'. Did you mean 'email'?">();
});

test('a dynamic reference to the root is a relation', () => {
  const Link = fromSchema('Link', {
    $dynamicAnchor: 'link',
    type: 'object',
    properties: { name: { type: 'string' }, next: { $dynamicRef: '#link' } },
    required: ['name'],
  });
  const picked = project(Link, { name: 'a', next: { name: 'b' } }, '[next[name]]');
  expectTypeOf(picked).toEqualTypeOf<{ next?: { name: string } }>();
  expect(picked).toEqual({ next: { name: 'b' } });
});
