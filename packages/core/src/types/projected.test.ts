// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import {
  endpoint,
  type Field,
  field,
  type IncludeMistake,
  type Model,
  model,
  type Projected,
  project,
  projectAsync,
  type ScalarOptions,
  type Selection,
} from '@popcorn/core';
import { describe, expect, expectTypeOf, test } from 'vitest';

const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    placedAt: field.date({ include: 'default', from: 'placed_at' }),
    state: field.enum(['open', 'paid']),
    notes: field.string({ nullable: true }),
    margin: field.number({ allow: (_order, context) => context?.isStaff }),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item, { include: 'default', defaults: '[sku]' }),
    customer: field.one(() => Customer, {
      key: 'customer_id',
      load: async (ids, { selection }) => new Map(ids.map((id) => [id, { name: 'Ada', vip: selection.has('vip') }])),
    }),
  },
  { id: 'id' },
);
const Item = model('Item', { sku: field.string(), qty: field.number(), order: field.one(() => Order) });
const Customer = model('Customer', { name: field.string(), vip: field.boolean() });

const PLACED = '1970-01-01T00:00:00.000Z';
const row = {
  id: 1,
  placed_at: new Date(0),
  state: 'open',
  notes: null,
  margin: 3,
  cardToken: 'x',
  customer_id: 7,
  items: [] as object[],
};
row.items.push({ sku: 'A-1', qty: 2, order: row });

/** The expected value must fit the type of the actual one. */
function same<Value>(actual: Value, expected: NoInfer<Value>) {
  expect(actual).toStrictEqual(expected);
  return expectTypeOf(actual);
}

describe('a literal include', () => {
  test('nothing gives the bare set', () => {
    type Bare = { id: number; placedAt: string; items: { sku: string }[] };
    const bare = { id: 1, placedAt: PLACED, items: [{ sku: 'A-1' }] };
    same(project(Order, row), bare).toEqualTypeOf<Bare>();
    same(project(Order, row, '[]'), bare).toEqualTypeOf<Bare>();
    same(project(Order, row, undefined, {}), bare).toEqualTypeOf<Bare>();
  });

  test('repeated names merge, and white space means nothing', () => {
    same(
      project(
        Order,
        row,
        `[
      items[qty], items,
    ]`,
      ),
      { id: 1, items: [{ sku: 'A-1', qty: 2 }] },
    ).toEqualTypeOf<{ id: number; items: { sku: string; qty: number }[] }>();
  });

  test('a wildcard leaves out never, and allow makes a field optional', () => {
    same(project(Order, row, '[*,-items,-customer,-id,cardToken]'), {
      id: 1,
      placedAt: PLACED,
      state: 'open',
      notes: null,
    }).toEqualTypeOf<{ id: number; placedAt: string; state: 'open' | 'paid'; notes: string | null; margin?: number }>();
  });

  test('paths add to the bare set, and a loader may find nothing', async () => {
    same(await projectAsync(Order, row, 'customer.-vip,items.qty,-placedAt'), {
      id: 1,
      items: [{ sku: 'A-1', qty: 2 }],
      customer: { name: 'Ada' },
    }).toEqualTypeOf<{ id: number; items: { sku: string; qty: number }[]; customer: { name: string } | null }>();
  });

  test('only an object that can recur, without a sub-list, can be a $ref', () => {
    const [again] = project(Order, row, '[items[order]]').items;
    expect(again).toEqual({ order: { $ref: 'circular' } });
    expectTypeOf<Extract<NonNullable<typeof again>['order'], { $ref: string }>>().toEqualTypeOf<{ $ref: 'circular' }>();
    same(project(Order, row, '[items[order[id]]]'), { id: 1, items: [{ order: { id: 1 } }] }).toEqualTypeOf<{
      id: number;
      items: { order: { id: number } }[];
    }>();
  });

  test("the route's options count", () => {
    const item = { sku: 'A-1', qty: 2, order: row };
    same(project(Item, item, '', { dialect: 'rest' }), { sku: 'A-1', qty: 2 }).toEqualTypeOf<{
      sku: string;
      qty: number;
    }>();
    same(project(Item, item, 'qty', { defaults: '[]', relations: [] }), { sku: 'A-1', qty: 2 }).toEqualTypeOf<{
      sku: string;
      qty: number;
    }>();
    same(project(Item, item, 'qty', { defaults: '[qty]' }), { qty: 2 }).toEqualTypeOf<{ qty: number }>();
  });

  test('a wildcard in a path brings back only the negated defaults that it stands for', () => {
    const defaults = '[state,notes,placedAt,-notes,-placedAt,-items]';
    const result = project(Order, row, '!default,-items', { defaults });
    same(result, { id: 1, placedAt: PLACED, state: 'open' }).toEqualTypeOf<{
      id: number;
      placedAt: string;
      state: 'open' | 'paid';
    }>();
  });

  test('one of several gives one of their results', () => {
    const pick = (wide: boolean) => project(Customer, { name: 'Ada', vip: true }, wide ? undefined : '[name]');
    same(pick(false), { name: 'Ada' }).toEqualTypeOf<{ name: string; vip: boolean } | { name: string }>();
  });

  test.each([
    '[id',
    '[id]]',
    '[id]x',
    '[!id]',
    '[a!b]',
    '[-!all]',
    '[-items[sku]]',
    '[items[sku]id]',
    '[*[id]]',
    'items[sku]',
    'items..sku',
    '--id',
    'items.',
  ] as const)('%s is refused by both', (include) => {
    expect(() => project(Order, row, include)).toThrow(expect.objectContaining({ code: 'invalid_include' }));
    type Accepted<Each extends string> = Each extends unknown
      ? [IncludeMistake<undefined, Each>] extends [never]
        ? Each
        : never
      : never;
    expectTypeOf<Accepted<typeof include>>().toBeNever();
    expectTypeOf<Extract<Projected<typeof Order, typeof include>, { id: number }>>().toBeNever();
  });
});

describe('what the compiler cannot know', () => {
  const Note = model('Note', {
    id: field.number({ include: 'always' }),
    text: field.string(),
    by: field.one(() => Customer),
    key: field.string({ include: 'never' }),
  });
  type AnyNote = { id: number; text?: string; by?: { name?: string; vip?: boolean } };
  const note = { id: 1, text: 'Hi', by: { name: 'Ada', vip: true }, key: 'x' };

  test('a string, a pattern or a selection makes every field but the always ones optional', () => {
    const name: string = 'text';
    same(project(Note, note, name), { id: 1, text: 'Hi' }).toEqualTypeOf<AnyNote>();
    same(project(Note, note, `[id,${name}]`), { id: 1, text: 'Hi' }).toEqualTypeOf<AnyNote>();
    same(project(Note, note, JSON.parse('"[id]"')), { id: 1 }).toEqualTypeOf<AnyNote>();
    same(project(Note, note, endpoint(Note).select({ query: 'include=[id]' })), { id: 1 }).toEqualTypeOf<AnyNote>();
    same(project(Note, note, '', { defaults: `[${name}]` as string }), { id: 1, text: 'Hi' }).toEqualTypeOf<AnyNote>();
  });

  test('a mark decided at run time leaves the default set open', () => {
    const marked = (on: boolean) =>
      model('Flag', { aa: field.number({ include: on ? 'default' : 'never' }), bb: field.number() });
    same(project(marked(true), { aa: 1, bb: 2 }), { aa: 1 }).toEqualTypeOf<{ aa?: number; bb?: number }>();
    same(project(marked(false), { aa: 1, bb: 2 }, '[aa,bb]'), { bb: 2 }).toEqualTypeOf<{ aa?: number; bb: number }>();
  });

  test('a plain Model gives a record, and no model gives unknown', () => {
    same(project(Note as Model, note, '[id]'), { id: 1 }).toEqualTypeOf<{ [name: string]: unknown }>();
    same(project(undefined, [note], '[id]'), [{ id: 1 }]).toBeUnknown();
  });
});

test('the result has the shape of the rows', () => {
  type Id = { id: number };
  const find = (): typeof row | undefined => undefined;
  same(project(Order, [row], '[id]'), [{ id: 1 }]).toEqualTypeOf<Id[]>();
  same(project(Order, [], '[id]'), []).toEqualTypeOf<Id[]>();
  same(project(Order, find(), '[id]'), null).toEqualTypeOf<Id | null>();
  same(project(Order, new Set([[row, find()]]), '[id]'), [[{ id: 1 }, null]]).toEqualTypeOf<(Id | null)[][]>();
  same(project(Order, new Map([[5, row]]), '[id]'), { 5: { id: 1 } }).toEqualTypeOf<{ [key: string]: Id }>();
  same(project(Order, [row] as unknown[], '[id]'), [{ id: 1 }]).toEqualTypeOf<Id[]>();
  same(project(Order, row as unknown, '[id]'), { id: 1 }).toEqualTypeOf<Id | Id[] | null>();
});

test('values are typed as they are written', async () => {
  type Tree = string | Tree[] | { [key: string]: Tree };
  const Sample = model('Sample', {
    big: field.bigint(),
    raw: field.bytes({ list: true, nullable: true }),
    gone: field.string({ optional: true }),
    any: field.json(),
    tree: field.json({ type: {} as Tree }),
    meta: field.json({ type: {} as { at: Date; size: [bigint, number]; tags: Set<string>; note?: string } }),
    found: field.number({ key: 'big', nullable: false, load: () => new Map([[1n, 2]]) }),
  });
  const sample = {
    big: 1n,
    raw: [new Uint8Array(1)],
    any: [0],
    tree: { a: ['b'] },
    meta: { at: new Date(0), size: [1n, 2], tags: new Set(['a']) },
  };
  same(await projectAsync(Sample, sample, '[*,-tree]'), {
    big: '1',
    raw: ['AA=='],
    any: [0],
    meta: { at: PLACED, size: ['1', 2], tags: ['a'] },
    found: 2,
  }).toEqualTypeOf<{
    big: string;
    raw: string[] | null;
    gone?: string;
    any: unknown;
    meta: { at: string; size: [string, number]; tags: string[]; note?: string };
    found: number;
  }>();
  const tree: Tree = project(Sample, sample, '[tree]').tree;
  expect(tree).toEqual({ a: ['b'] });
});

test('a child model keeps the stronger mark and the allow of a field that it redeclares', () => {
  const Gift = model(
    'Gift',
    {
      cardToken: field.string({ include: 'default' }),
      margin: field.string({ include: 'default' }),
      placedAt: field.number(),
      to: field.one(() => Gift),
    },
    { extends: Order },
  );
  same(project(Gift, { ...row, placedAt: 5 }, '[-items]'), { id: 1, placedAt: 5 }).toEqualTypeOf<{
    id: number;
    placedAt: number;
    margin?: string;
  }>();
  expectTypeOf<Projected<typeof Gift, '[to]', { dialect: 'sideload' }>['to']>().toEqualTypeOf<{
    type: 'Gift';
    id: number;
  }>();
});

test('an open model passes what it does not declare', () => {
  const Open = model('Open', { id: field.number(), key: field.string({ include: 'never' }) }, { open: true });
  const data = { id: 1, key: 'x', extra: true };
  same(project(Open, data), { id: 1, extra: true }).toEqualTypeOf<{ id: number } & { [name: string]: unknown }>();
  same(project(Open, data, '[extra,key]'), { extra: true }).toEqualTypeOf<{ extra?: unknown }>();
});

test('any name that a model declares can be selected', () => {
  const Odd = model('Odd', {
    'first-name': field.string(),
    名前: field.string(),
    0: field.number(),
    404: field.number(),
    'a b': field.one(() => Customer),
  });
  const data = { 'first-name': 'a', 名前: 'b', 0: 1, 404: 2, 'a b': { vip: true } };
  same(project(Odd, data, '[first-name,名前,404,a b[vip]]'), {
    'first-name': 'a',
    名前: 'b',
    404: 2,
    'a b': { vip: true },
  }).toEqualTypeOf<{ 'first-name': string; 名前: string; 404: number; 'a b': { vip: boolean } }>();
  same(project(Odd, data, '[-0,-a b,-名前,-first-name]'), { 404: 2 }).toEqualTypeOf<{ 404: number }>();
  expectTypeOf<IncludeMistake<typeof Odd, '[0,-404]'>>().toBeNever();
});

test('a concrete model serves where any model will do', () => {
  const select = <M extends Model>(given: M): Selection<M> => endpoint(given).select();
  const selection: Selection = select(Order);
  expect(selection.model).toBe(Order);
  expectTypeOf(select(Order).model).toEqualTypeOf<typeof Order>();
});

test('generic helpers keep the types exact', async () => {
  const money = <const Options extends ScalarOptions>(options: Options) => field.number(options);
  const entity = <Fields extends Record<string, Field>>(name: string, fields: Fields) =>
    model(name, { ...fields, id: field.number({ include: 'always' }) }, { id: 'id' });
  const list = <M extends Model, Include extends string>(
    of: M,
    rows: object[],
    include: Include,
  ): Projected<M, Include>[] => project(of, rows, include);
  const first = async <M extends Model, Include extends string>(of: M, rows: object[], include: Include) => {
    const found = await projectAsync(of, rows, include);
    return { row: found[0], text: JSON.stringify(found.filter(Boolean)) };
  };

  const Bill = entity('Bill', { due: money({ nullable: true }), paid: money({ include: 'never' }) });
  const bills = [{ id: 1, due: null, paid: 2 }];
  same(list(Bill, bills, '[*]'), [{ id: 1, due: null }]).toEqualTypeOf<{ id: number; due: number | null }[]>();
  same((await first(Bill, bills, '[id]')).row, { id: 1 }).toEqualTypeOf<{ id: number } | undefined>();
});
