import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { endpoint, field, model } from '../index.js';

const SECRET = 'hunter2-7f3a';
const never = field.json({ include: 'never' });
const loose = (options = {}) => field.json({ ...options, loose: true });
const open = (name, fields, options = {}) => model(name, fields, { open: true, ...options });

const models = new Map();
const modelOf = (value) => models.get(value.constructor);

/** Makes instances of a new class, whose marks are the given model. */
function classOf(marks, methods = {}) {
  class Marked {}
  Object.assign(Marked.prototype, methods);
  models.set(Marked, marks);
  return (properties) => Object.assign(new Marked(), properties);
}

/** The body, which `render` and `renderValue` must agree on. */
async function body(declared, rows, query = '', options = {}) {
  const route = endpoint(declared, { envelope: false, modelOf, ...options });
  const selection = route.select({ query });
  const text = new TextDecoder().decode(await route.render(selection, rows));
  expect(JSON.stringify(await route.renderValue(selection, rows))).toBe(text);
  return JSON.parse(text);
}

const User = open('User', { password: never });
const user = classOf(User);
const ada = { name: 'Ada', password: SECRET };

describe('a loose field', () => {
  const Box = open('Box', { held: loose({ include: 'default' }), users: field.one(() => User, { loose: true }) });

  test('is written and selected like an undeclared property', async () => {
    const held = new (class Size {
      width = 1;
      height = 2;
    })();
    expect(await body(Box, { held, other: 1 })).toEqual({ held: { width: 1, height: 2 } });
    expect(await body(Box, { held }, 'include=[held[width]]')).toEqual({ held: { width: 1 } });
    expect(endpoint(Box).select().reads).toEqual({ properties: ['held'], relations: {} });
  });

  test('as a relation, holds an object, a list or a Map', async () => {
    const rows = [ada, [[ada]], new Map([['a', ada]])].map((users) => ({ users }));
    const shown = { name: 'Ada' };
    expect(await body(Box, rows, 'include=[users]')).toEqual([
      { users: shown },
      { users: [[shown]] },
      { users: { a: shown } },
    ]);
  });
});

describe("a value's own class", () => {
  test('adds its marks where undeclared properties pass', async () => {
    const marked = classOf(open('Marked', { id: loose({ include: 'always' }), name: loose({ include: 'default' }) }));
    const rows = [marked({ id: 1, name: 'Ada', age: 36 }), { id: 2, age: 40 }];
    expect(await body(undefined, rows)).toEqual([{ id: 1, name: 'Ada' }, rows[1]]);
    expect(await body(undefined, rows, 'include=[age]')).toEqual([{ id: 1, age: 36 }, { age: 40 }]);
  });

  test('only takes away from a closed model, by source', async () => {
    const Closed = model('Closed', {
      name: field.string(),
      word: field.string({ from: 'password' }),
      length: field.number({ compute: ({ password }) => password.length }),
    });
    const eager = classOf(open('Eager', { password: never, age: loose({ include: 'always' }) }));
    expect(await body(Closed, [eager({ ...ada, age: 36 }), { password: 'plain' }])).toEqual([
      { name: 'Ada', length: 12 },
      { word: 'plain', length: 5 },
    ]);
  });

  test('if closed, lets only its own fields through', async () => {
    const card = classOf(model('Card', { brand: loose() }))({ brand: 'Visa', number: SECRET });
    for (const declared of [undefined, User, model('Named', { brand: field.string(), number: field.string() })]) {
      expect(await body(declared, card, 'include=[!all,number]')).toEqual({ brand: 'Visa' });
    }
  });

  test('does not widen the default set by hiding its only member', async () => {
    const Declared = open('Declared', { password: loose({ include: 'default' }) });
    expect(await body(Declared, user(ada))).toEqual({});
  });

  test('cannot bring back a declared never field, under any name', async () => {
    const fields = {
      password: loose({ include: 'always' }),
      alias: loose({ from: 'password' }),
      upper: loose({ compute: ({ password }) => password, needs: ['password'] }),
    };
    expect(await body(User, classOf(open('Eager', fields))(ada), 'include=[*]')).toEqual({ name: 'Ada' });
  });

  test("cannot lift a declared field's allow", async () => {
    const Guarded = open('Guarded', { password: field.string({ allow: () => false }) });
    const fields = { password: loose({ include: 'always' }), alias: loose({ from: 'password' }) };
    expect(await body(Guarded, classOf(open('Eager', fields))(ada), 'include=[*]')).toEqual({ name: 'Ada' });
  });

  test("passes its relations' marks on to plain copies, whatever is declared there", async () => {
    const order = classOf(open('Order', { buyer: field.one(() => User, { loose: true }) }))({ buyer: { ...ada } });
    const Named = model('Named', { name: field.string(), password: field.string() });
    for (const buyer of [field.one(() => Named), field.one(() => open('Other', {})), field.json(), loose()]) {
      for (const isOpen of [true, false]) {
        expect(await body(model('Declared', { buyer }, { open: isOpen }), order)).toEqual({ buyer: { name: 'Ada' } });
      }
    }
  });

  test('holds for side-loaded objects', async () => {
    const Buyer = open('Buyer', { id: field.number() }, { id: 'id' });
    const Order = model('Order', { id: field.number(), buyer: field.one(() => Buyer) }, { id: 'id' });
    const order = classOf(open('Own', { buyer: field.one(() => User, { loose: true }) }));
    const team = classOf(open('Team', { lead: field.one(() => User, { loose: true }) }));
    const rows = [
      { id: 1, buyer: user({ id: 7, ...ada }) },
      order({ id: 2, buyer: { id: 8, ...ada } }),
      { id: 3, buyer: team({ id: 9, lead: ada }) },
    ];
    expect((await body(Order, rows, 'fields:buyer=all', { dialect: 'sideload' })).included.Buyer).toEqual([
      { type: 'Buyer', id: 7, name: 'Ada' },
      { type: 'Buyer', id: 8, name: 'Ada' },
      { type: 'Buyer', id: 9, lead: { name: 'Ada' } },
    ]);
  });

  test("holds in a wrapper, whose other keys still keep the route's never fields back", async () => {
    const Page = open('Page', { cursor: never });
    const properties = { items: [ada], cursor: SECRET, meta: classOf(Page)({ first: [ada], cursor: SECRET }) };
    const facade = { ...properties, toJSON: () => classOf(Page)(properties) };
    for (const wrapper of [classOf(Page)(properties), facade]) {
      expect(await body(User, wrapper, '', { at: 'items' })).toEqual({
        items: [{ name: 'Ada' }],
        meta: { first: [{ name: 'Ada' }] },
      });
    }
  });

  test("inside a JSON field, follows each route's own dialect", async () => {
    const Holder = model('Holder', { data: field.json() });
    const rows = { data: classOf(open('Note', { by: field.one(() => User) }))({ by: ada }) };
    expect(await body(Holder, rows, '', { dialect: 'rest' })).toEqual({ data: {} });
    expect(await body(Holder, rows)).toEqual({ data: { by: { name: 'Ada' } } });
  });

  test('keeps to one call of a loader, and runs none for a concealed field', async () => {
    for (const isOpen of [true, false]) {
      const load = vi.fn(async (ids) => new Map(ids.map((id) => [id, id * 10])));
      const Loaded = model('Loaded', { id: field.number(), rank: field.number({ load }) }, { id: 'id', open: isOpen });
      const facade = classOf(User, { toJSON: () => classOf(open('Shown', { other: never }))({ id: 3 }) });
      const rows = [
        { id: 1 },
        user({ id: 2 }),
        facade({ id: 3 }),
        classOf(open('Unranked', { rank: never }))({ id: 4 }),
      ];
      expect(await body(Loaded, rows, 'include=[rank]')).toEqual([{ rank: 10 }, { rank: 20 }, { rank: 30 }, {}]);
      // Once for each writer.
      expect(load.mock.calls.map(([ids]) => ids)).toEqual([
        [1, 2, 3],
        [1, 2, 3],
      ]);
    }
  });

  test('ends on cycles of classes and of data', async () => {
    const Left = open('Left', { next: field.one(() => Right), password: never });
    const Right = open('Right', { next: field.one(() => Left) });
    const Link = open('Link', { next: field.one(() => Link) });
    const first = classOf(Left)(ada);
    first.next = classOf(Right)({ next: first });
    for (const declared of [undefined, Link, Right]) {
      expect(await body(declared, first)).toEqual({ name: 'Ada', next: { next: { $ref: 'circular' } } });
    }
  });
});

test('no never property shows, for any mix of declared model, class, copy, toJSON and request', async () => {
  const NAMES = ['aa', 'bb', 'cc'];
  const spec = fc.record({
    open: fc.boolean(),
    marks: fc.array(fc.constantFrom('never', 'always', 'default', 'none', 'absent'), { minLength: 3, maxLength: 3 }),
    next: fc.option(fc.nat(3), { freq: 3 }),
  });
  const level = fc.record({ own: fc.option(fc.nat(3)), shown: fc.option(fc.nat(3), { freq: 2 }), list: fc.boolean() });
  const includes = ['', '[*]', '[aa,bb,cc,next[aa,bb,cc,next[*]]]', 'next.next.*,aa', '[next[!default]]'];
  let written = 0;

  const property = fc.asyncProperty(
    fc.array(spec, { minLength: 4, maxLength: 4 }),
    fc.option(fc.nat(3)),
    fc.array(level, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(...includes),
    async (specs, root, levels, include) => {
      const all = specs.map(({ open: isOpen, marks, next }, index) => {
        const fields = NAMES.flatMap((name, at) =>
          marks[at] === 'absent' ? [] : [[name, loose(marks[at] === 'none' ? {} : { include: marks[at] })]],
        );
        if (next !== null) fields.push(['next', field.one(() => all[next], { loose: true })]);
        return model(`M${index}`, Object.fromEntries(fields), { open: isOpen });
      });

      // `holding` is every model that holds at a level: the declared one, and the targets of the relations above.
      const build = ([{ own, shown, list }, ...deeper], above) => {
        const holding = [...above, own].filter((index) => index !== null);
        const properties = {};
        NAMES.forEach((name, at) => {
          const hides = (index) =>
            specs[index].marks[at] === 'never' || (!specs[index].open && specs[index].marks[at] === 'absent');
          properties[name] = holding.some(hides) ? SECRET : 'shown';
        });
        if (deeper.length > 0)
          properties.next = build(
            deeper,
            holding.map((index) => specs[index].next),
          );
        const methods = shown === null ? {} : { toJSON: () => classOf(all[shown])(properties) };
        const row = own === null ? { ...properties } : classOf(all[own], methods)(properties);
        return list ? [row] : row;
      };
      const text = JSON.stringify(await body(all[root], build(levels, [root]), `include=${include}`));
      expect(text).not.toContain(SECRET);
      if (text.includes('shown')) written++;
    },
  );
  await fc.assert(property, { seed: 20, numRuns: 1500 });
  expect(written).toBeGreaterThan(500);
}, 120_000);
