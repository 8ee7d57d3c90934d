import { endpoint, project } from '@popcorn/core';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { fromSchema } from './index.js';

const zodCategory = z.object({
  name: z.string(),
  secret: z.string(),
  get parent() {
    return zodCategory.nullable();
  },
  get children() {
    return z.array(zodCategory);
  },
});
const valibotCategory = v.object({
  name: v.string(),
  secret: v.string(),
  parent: v.nullable(v.lazy(() => valibotCategory)),
  children: v.array(v.lazy(() => valibotCategory)),
});
const arkCategory = scope({
  category: { name: 'string', secret: 'string', parent: 'category | null', children: 'category[]' },
}).export().category;

const LIBRARIES = {
  Zod: {
    category: zodCategory,
    shelf: z.object({ top: zodCategory }),
    order: z.object({
      id: z.int(),
      paid: z.boolean(),
      note: z.string().describe('From the buyer').nullable(),
      coupon: z.string().optional(),
      status: z.enum(['open', 'paid']),
      priority: z.union([z.literal(1), z.literal(2), z.null()]),
      placedAt: z.date(),
      shippedAt: z.coerce.date().nullable(),
      views: z.bigint(),
      receipt: z.instanceof(Uint8Array),
      tags: z.array(
        z
          .string()
          .trim()
          .refine((tag) => tag !== ''),
      ),
      totals: z.record(z.string(), z.number()),
      address: z.object({ city: z.string(), geo: z.object({ lat: z.number() }) }).nullable(),
      items: z.array(z.object({ sku: z.string(), cost: z.number() })),
      parcels: z.record(z.string(), z.object({ weight: z.number() })),
    }),
    both: z.intersection(z.object({ id: z.number(), a: z.string() }), z.object({ id: z.number(), b: z.string() })),
    loose: z.looseObject({ id: z.number() }),
    unmappable: {
      any: z.object({ value: z.unknown() }),
      transformed: z.object({ value: z.object({ a: z.string(), password: z.string() }).transform(({ a }) => ({ a })) }),
      instance: z.object({ value: z.instanceof(URL) }),
    },
  },
  ArkType: {
    category: arkCategory,
    shelf: type({ top: arkCategory }),
    order: type({
      id: 'number.integer',
      paid: 'boolean',
      note: type('string').describe('From the buyer').or('null'),
      'coupon?': 'string',
      status: "'open' | 'paid'",
      priority: '1 | 2 | null',
      placedAt: 'Date',
      shippedAt: 'Date | null',
      views: 'bigint',
      receipt: type.instanceOf(Uint8Array),
      tags: type('string')
        .narrow((tag) => tag !== '')
        .array(),
      totals: 'Record<string, number>',
      address: type({ city: 'string', geo: { lat: 'number' } }).or('null'),
      items: type({ sku: 'string', cost: 'number' }).array(),
      parcels: { '[string]': { weight: 'number' } },
    }),
    both: type({ id: 'number', a: 'string' }).and({ id: 'number', b: 'string' }),
    loose: type({ id: 'number', '[string]': 'unknown' }),
    unmappable: {
      any: type({ value: 'unknown' }),
      transformed: type({ value: type({ a: 'string', password: 'string' }).pipe(({ a }) => ({ a })) }),
      instance: type({ value: type.instanceOf(URL) }),
    },
  },
  Valibot: {
    category: toStandardJsonSchema(valibotCategory),
    shelf: toStandardJsonSchema(v.object({ top: valibotCategory })),
    order: toStandardJsonSchema(
      v.object({
        id: v.pipe(v.number(), v.integer()),
        paid: v.boolean(),
        note: v.nullable(v.pipe(v.string(), v.description('From the buyer'))),
        coupon: v.optional(v.string()),
        status: v.picklist(['open', 'paid']),
        priority: v.union([v.literal(1), v.literal(2), v.null()]),
        placedAt: v.date(),
        shippedAt: v.nullable(v.pipe(v.string(), v.toDate())),
        views: v.bigint(),
        receipt: v.instance(Uint8Array),
        tags: v.array(
          v.pipe(
            v.string(),
            v.trim(),
            v.check((tag) => tag !== ''),
          ),
        ),
        totals: v.record(v.string(), v.number()),
        address: v.nullable(v.object({ city: v.string(), geo: v.object({ lat: v.number() }) })),
        items: v.array(v.object({ sku: v.string(), cost: v.number() })),
        parcels: v.record(v.string(), v.object({ weight: v.number() })),
      }),
    ),
    both: toStandardJsonSchema(
      v.intersect([v.object({ id: v.number(), a: v.string() }), v.object({ id: v.number(), b: v.string() })]),
    ),
    loose: toStandardJsonSchema(v.looseObject({ id: v.number() })),
    unmappable: {
      any: toStandardJsonSchema(v.object({ value: v.unknown() })),
      transformed: toStandardJsonSchema(
        v.object({
          value: v.pipe(
            v.object({ a: v.string(), password: v.string() }),
            v.transform(({ a }) => ({ a })),
          ),
        }),
      ),
      instance: toStandardJsonSchema(v.object({ value: v.instance(URL) })),
    },
  },
};

const stray = { stray: 'SECRET' };
const row = {
  ...stray,
  id: 1,
  paid: true,
  note: null,
  status: 'paid',
  priority: 2,
  placedAt: new Date(0),
  shippedAt: null,
  views: 2n ** 60n,
  receipt: new Uint8Array([104, 105]),
  tags: ['new'],
  totals: { EUR: 5 },
  address: { ...stray, city: 'Oslo', geo: { ...stray, lat: 59.9 } },
  items: [{ ...stray, sku: 'A-1', cost: 3 }],
  parcels: { first: { ...stray, weight: 2 } },
};

function tree() {
  const top = { name: 'Top', secret: 'SECRET', parent: null, children: [] };
  const leaf = { name: 'Leaf', secret: 'SECRET', parent: null, children: [] };
  top.children.push({ name: 'Middle', secret: 'SECRET', parent: top, children: [leaf] });
  return top;
}
const WRITTEN_TREE = {
  name: 'Top',
  parent: null,
  children: [
    { name: 'Middle', parent: { $ref: 'circular' }, children: [{ name: 'Leaf', parent: null, children: [] }] },
  ],
};

describe.each(Object.entries(LIBRARIES))('%s', (_, { order, category, shelf, both, loose, unmappable }) => {
  test('maps each property to a kind of field', () => {
    const { fields, open } = fromSchema('Order', order);
    const summary = Object.entries(fields).map(([name, { kind, values, options }]) => [
      name,
      [kind, values?.join('|'), ...['list', 'nullable', 'optional'].filter((flag) => options[flag])]
        .filter(Boolean)
        .join(' '),
    ]);
    expect(Object.fromEntries(summary)).toEqual({
      id: 'number',
      paid: 'boolean',
      note: 'string nullable',
      coupon: 'string optional',
      status: 'enum open|paid',
      priority: 'enum 1|2 nullable',
      placedAt: 'date',
      shippedAt: 'date nullable',
      views: 'bigint',
      receipt: 'bytes',
      tags: 'string list',
      totals: 'json',
      address: 'one nullable',
      items: 'many',
      parcels: 'map',
    });
    expect(fields.note.options.description).toBe('From the buyer');
    expect(fields.address.target().fields.geo.target().name).toBe('Order.address.geo');
    expect(open).toBe(false);
  });

  test.each([true, false])('writes what the schema has and nothing else (compile: %s)', (compile) => {
    const route = endpoint(fromSchema('Order', order), { envelope: false, compile });
    expect(JSON.parse(new TextDecoder().decode(route.render(route.select(), row)))).toEqual({
      id: 1,
      paid: true,
      note: null,
      status: 'paid',
      priority: 2,
      placedAt: '1970-01-01T00:00:00.000Z',
      shippedAt: null,
      views: '1152921504606846976',
      receipt: 'aGk=',
      tags: ['new'],
      totals: { EUR: 5 },
      address: { city: 'Oslo', geo: { lat: 59.9 } },
      items: [{ sku: 'A-1', cost: 3 }],
      parcels: { first: { weight: 2 } },
    });
  });

  test('takes marks at any level', () => {
    const Order = fromSchema('Order', order, {
      fields: { id: { include: 'always' }, items: { include: 'default', fields: { cost: { include: 'never' } } } },
    });
    expect(project(Order, row)).toEqual({ id: 1, items: [{ sku: 'A-1' }] });
    expect(project(Order, row, '[items[cost,!all],address[geo[lat]]]')).toEqual({
      id: 1,
      address: { geo: { lat: 59.9 } },
      items: [{ sku: 'A-1' }],
    });
  });

  test('makes a recursive schema one model, so that its marks hold at every depth', () => {
    const Category = fromSchema('Category', category, { fields: { secret: { include: 'never' } } });
    expect(Category.fields.children.target()).toBe(Category);
    expect(Category.fields.parent.target()).toBe(Category);
    expect(project(Category, tree(), '[!all]')).toEqual(WRITTEN_TREE);
  });

  test('does the same for recursion below the root', () => {
    const Shelf = fromSchema('Shelf', shelf, { fields: { top: { fields: { secret: { include: 'never' } } } } });
    expect(project(Shelf, { top: tree() })).toEqual({ top: WRITTEN_TREE });
    const Plain = fromSchema('Shelf', shelf).fields.top.target();
    expect(Plain.fields.children.target()).toBe(Plain);
  });

  test('merges an intersection of objects', () => {
    expect(project(fromSchema('Both', both), { ...stray, id: 1, a: 'a', b: 'b' })).toEqual({ id: 1, a: 'a', b: 'b' });
  });

  test('stays closed when the schema lets other properties in', () => {
    expect(project(fromSchema('Loose', loose), row, '[!all,stray]')).toEqual({ id: 1 });
  });

  test.each(Object.entries(unmappable))('refuses a property that is %s', (kind, schema) => {
    const what = kind === 'any' ? 'any()' : 'a transform or a class';
    expect(() => fromSchema('Thing', schema)).toThrow(
      `Thing.value: cannot map a schema that is of no known type, as with ${what}.`,
    );
  });

  test('sends only what is declared as anything under untyped', () => {
    expect(project(fromSchema('Thing', unmappable.any, { untyped: 'json' }), { value: stray })).toEqual({
      value: stray,
    });
    for (const schema of [unmappable.transformed, unmappable.instance]) {
      expect(() => fromSchema('Thing', schema, { untyped: 'json' })).toThrow('Thing.value: cannot map');
    }
  });
});
