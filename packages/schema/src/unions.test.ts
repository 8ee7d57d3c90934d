// Run twice: by the compiler for the types, and as usual for the values that they describe.
import { field, project } from '@popcorn/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import Type from 'typebox';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { fromSchema } from './index.js';

const never = { include: 'never' } as const;
const payment = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('card'), last4: z.string(), token: z.string() }),
  z.object({ kind: z.literal('cash'), change: z.number() }),
]);
const everything = { last4: '4242', token: 'SECRET', change: 5, stray: 'SECRET' };
const rows = [
  { ...everything, kind: 'card' },
  { ...everything, kind: 'cash' },
];
const written = [
  { kind: 'card', last4: '4242' },
  { kind: 'cash', change: 5 },
];

test('a discriminated union is typed as one, and a mark goes to the member that has the property', () => {
  const Payment = fromSchema('Payment', payment, { fields: { token: never } });
  const result = project(Payment, rows, '[!all]');
  expectTypeOf(result).toEqualTypeOf<({ kind: 'card'; last4: string } | { kind: 'cash'; change: number })[]>();
  expect(result).toEqual(written);
  expect(() => project(Payment, { ...everything, kind: 'gift' })).toThrow(
    expect.objectContaining({ code: 'invalid_data' }),
  );
});

test.each<[string, object]>([
  ['ArkType', type({ kind: "'card'", last4: 'string' }).or({ kind: "'cash'", change: 'number' })],
  [
    'Valibot',
    toStandardJsonSchema(
      v.variant('kind', [
        v.object({ kind: v.literal('card'), last4: v.string() }),
        v.object({ kind: v.literal('cash'), change: v.number() }),
      ]),
    ),
  ],
  [
    'TypeBox',
    Type.Union([
      Type.Object({ kind: Type.Literal('card'), last4: Type.String() }),
      Type.Object({ kind: Type.Literal('cash'), change: Type.Number() }),
    ]),
  ],
])('%s gives a union too', (_, schema) => {
  const Payment = fromSchema('Payment', schema);
  expect([Payment.by, project(Payment, rows)]).toEqual(['kind', written]);
});

test("OpenAPI's discriminator picks by its mapping, or else by the component's name", () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
  const child = (properties: object) => ({ allOf: [ref('Payment'), { properties }] });
  const schemas = {
    Payment: {
      properties: { kind: { type: 'string' } },
      oneOf: [ref('Card'), ref('cash')],
      discriminator: { propertyName: 'kind', mapping: { card: '#/components/schemas/Card' } },
    },
    Card: child({ last4: { type: 'string' } }),
    cash: child({ change: { type: 'number' } }),
  };
  const Payment = fromSchema('Payment', ref('Payment'), { document: { components: { schemas } } });
  expect(project(Payment, rows)).toEqual(written);
});

test('a member takes options of its own, at any depth', () => {
  const Order = fromSchema('Order', z.object({ payments: z.array(payment) }), {
    fields: {
      payments: {
        members: {
          card: { name: 'Card', fields: { token: never } },
          cash: { add: { exact: field.boolean({ compute: (row) => row.change === 0 }) } },
        },
      },
    },
  });
  expect(project(Order, { payments: rows }, '[payments[last4,token,exact]]').payments).toEqual([
    { kind: 'card', last4: '4242' },
    { kind: 'cash', exact: false },
  ]);
  expect(Object.values(Order.fields.payments.target().members).map(({ name }) => name)).toEqual([
    'Card',
    'Order.payments.cash',
  ]);
});

test('marks hold at every depth of a recursive union', () => {
  const leaf = z.object({ kind: z.literal('leaf'), pin: z.string() });
  const branch = z.object({
    kind: z.literal('branch'),
    get children(): z.ZodType<object[]> {
      return z.array(node);
    },
  });
  const node = z.discriminatedUnion('kind', [leaf, branch]);
  const tree = (last: object) => ({ kind: 'branch', children: [{ kind: 'branch', children: [last] }] });
  const Node = fromSchema('Node', node, { fields: { pin: never } });
  expect(project(Node, tree({ kind: 'leaf', pin: 'SECRET' }))).toEqual(tree({ kind: 'leaf' }));
});

test.each([
  [{ members: { gift: {} } }, 'Payment: "members" names "gift". The union has "card", "cash".'],
  [
    { members: { cash: { fields: { token: never } } } },
    'Payment.cash: "fields" names "token", which the schema does not have. It has "kind", "change".',
  ],
  [
    { fields: { token: never }, members: { card: { fields: { token: {} } } } },
    `Payment.card.token: the union's "fields" names it too. Keep one of the two.`,
  ],
  [{ id: 'key' }, 'Payment: the id "key" names no field.'],
])('refuses %j', (options, message) => {
  expect(() => fromSchema('Payment', payment, options as never)).toThrow(new TypeError(message));
});
