import { endpoint, field, model, project, projectAsync } from '@popcorn/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { fromSchema } from './index.js';

const never = { include: 'never' };
const of = (value, override) => fromSchema('Thing', z.object({ value }), override && { fields: { value: override } });
const refuses = (make, message) => expect(make).toThrow(new TypeError(message));
const handMade = (output) => ({ '~standard': { version: 1, vendor: 'other', jsonSchema: { output } } });

const itemSchema = z.object({ sku: z.string(), cost: z.number(), productId: z.number() });
const orderSchema = z.object({
  id: z.number(),
  customerId: z.number(),
  margin: z.number(),
  items: z.array(itemSchema),
});

describe('on top of a schema', () => {
  const Product = fromSchema('Product', z.object({ id: z.number(), name: z.string() }), { id: 'id' });
  const loadProducts = vi.fn((ids) => new Map(ids.map((id) => [id, { id, name: `Product ${id}`, stray: 1 }])));
  const loadItems = (ids) => new Map(ids.map((id) => [id, [{ sku: `A-${id}`, cost: 3, productId: 7 }]]));
  const Order = fromSchema('Order', orderSchema, {
    id: 'id',
    fields: {
      customerId: { from: 'customer_id' },
      margin: { allow: (_order, context) => context.isStaff },
      items: {
        load: loadItems,
        defaults: '[sku]',
        name: 'Item',
        id: 'sku',
        fields: { cost: never },
        add: { product: field.one(() => Product, { key: 'productId', load: loadProducts }) },
      },
    },
    add: { label: field.string({ compute: (order) => `#${order.id}` }) },
  });
  const rows = [1, 2].map((id) => ({ id, customer_id: 5, margin: 9 }));

  test('go sources, allow rules and added fields', () => {
    expect(project(Order, rows[0], '', { context: { isStaff: true } })).toEqual({
      id: 1,
      customerId: 5,
      margin: 9,
      label: '#1',
    });
    expect(project(Order, rows[0], '[margin]', { context: { isStaff: false } })).toEqual({});
  });

  test('go loaders and sub-defaults, for nested objects too', async () => {
    loadProducts.mockClear();
    expect(await projectAsync(Order, rows, '[items[!all]]')).toEqual(
      ['A-1', 'A-2'].map((sku) => ({ items: [{ sku, productId: 7, product: { id: 7, name: 'Product 7' } }] })),
    );
    expect(loadProducts.mock.calls.map(([ids]) => ids)).toEqual([[7]]);
    expect(await projectAsync(Order, rows[0], '[items]')).toEqual({ items: [{ sku: 'A-1' }] });
  });

  test('go the name and id that side-loading needs', async () => {
    const route = endpoint(Order, { dialect: 'sideload' });
    const body = await route.renderValue(route.select({ query: 'fields:items.product=name' }), rows[0], {});
    expect(body.included).toEqual({
      Item: [{ type: 'Item', id: 'A-1', product: { type: 'Product', id: 7 } }],
      Product: [{ type: 'Product', id: 7, name: 'Product 7' }],
    });
  });

  test('a field takes the place of a property, which still says whether it can be missing', () => {
    const User = model('User', { name: field.string() });
    const Thing = of(
      z.object({ name: z.string(), password: z.string() }).nullish().describe('Who'),
      field.one(() => User),
    );
    expect(Thing.fields.value.options).toEqual({ nullable: true, optional: true, description: 'Who' });
    expect(project(Thing, { value: { name: 'Ada', password: 'SECRET' } })).toEqual({ value: { name: 'Ada' } });
  });

  test('a field or a never mark stands in for what cannot be mapped', () => {
    expect(project(of(z.unknown(), field.json()), { value: { a: 1 } })).toEqual({ value: { a: 1 } });
    expect(project(of(z.custom(), field.enum(['a'])), { value: 'a' })).toEqual({ value: 'a' });
    expect(project(of(z.unknown(), never), { value: 1 }, '[value]')).toEqual({});
    expect(
      project(of(z.object({ a: z.unknown() }), { ...never, defaults: '[a]' }), { value: { a: 1 } }, '[value]'),
    ).toEqual({});
  });

  test('the result can be extended like any model', () => {
    const Named = model('Named', { id: field.number(never) }, { extends: Product });
    expect(project(Named, { id: 1, name: 'Pen' })).toEqual({ name: 'Pen' });
  });
});

describe('mapping', () => {
  test.each([
    ['ISO text', z.iso.datetime(), 'date'],
    ['a day', z.iso.date(), 'string'],
    [
      'a codec, by its output',
      z.codec(z.string(), z.date(), { decode: (text) => new Date(text), encode: String }),
      'date',
    ],
    ['a transform piped into a type', z.string().transform(Number).pipe(z.number()), 'number'],
    ['a Buffer', z.instanceof(Buffer), 'bytes'],
    ['true or false', z.union([z.literal(true), z.literal(false)]), 'boolean'],
    ['a literal or any string', z.union([z.literal('a'), z.string()]), 'string'],
    ['a string or undefined', z.union([z.string(), z.undefined()]), 'string'],
    ['a read-only date with a default', z.date().default(new Date(0)).readonly(), 'date'],
  ])('%s', (_, value, kind) => expect(of(value).fields.value.kind).toBe(kind));

  test('keeps descriptions and deprecation', () => {
    const Thing = fromSchema('Thing', z.object({ old: z.string().meta({ deprecated: true }) }).describe('A thing'));
    expect(Thing.options.description).toBe('A thing');
    expect(Thing.fields.old.options).toEqual({ deprecated: true });
  });

  test('reads a record over an enum as an object', () => {
    const Thing = of(z.record(z.enum(['a', 'b']), z.number()));
    expect(project(Thing, { value: { a: 1, b: 2, c: 3 } }, '[value[!all,-b]]')).toEqual({ value: { a: 1 } });
  });

  test('never reads a property that the schema rules out', () => {
    const Thing = fromSchema('Thing', z.object({ id: z.number(), password: z.never().optional(), pin: z.undefined() }));
    expect(project(Thing, { id: 1, password: 'SECRET', pin: 'SECRET' }, '[!all]')).toEqual({ id: 1 });
  });

  test('follows references, whatever their names', () => {
    const value = z.object({ a: z.number() }).meta({ id: 'an odd/name~' });
    expect(project(of(value), { value: { a: 1, b: 2 } })).toEqual({ value: { a: 1 } });
  });

  test('makes a model per object, not per path, of schemas that all refer to each other', () => {
    const schemas = Array.from({ length: 15 }, (_, own) =>
      z.object({
        [`own${own}`]: z.string(),
        ...Object.fromEntries(
          Array.from({ length: 15 }, (_, other) => [`to${other}`, z.lazy(() => schemas[other]).optional()]),
        ),
      }),
    );
    const models = new Set([fromSchema('Root', schemas[0])]);
    for (const { fields } of models) for (const { target } of Object.values(fields)) if (target) models.add(target());
    expect(models.size).toBe(15);
  });

  test('takes any library with the interface', () => {
    const output = vi.fn(() => ({
      properties: { id: { type: ['integer', 'null'] }, at: { allOf: [{ $ref: '#/properties/id' }] } },
    }));
    expect(project(fromSchema('Thing', handMade(output)), { id: 1, at: null, stray: 3 })).toEqual({ id: 1, at: null });
    expect(output).toHaveBeenCalledExactlyOnceWith({ target: 'draft-2020-12' });
  });
});

describe('everyday schemas', () => {
  const user = z.object({ name: z.string() });
  const [ada, written] = [{ name: 'Ada', stray: 'SECRET' }, { name: 'Ada' }];
  const free = { a: [1, { b: null }] };

  test.each([
    ['an empty object', z.object({}), ada, {}],
    ['a list of objects and nulls', z.array(user.nullable()), [ada, null], [written, null]],
    [
      'a record of objects and nulls',
      z.record(z.string(), user.nullable()),
      { a: ada, b: null },
      { a: written, b: null },
    ],
    ['a list of lists of objects', z.array(z.array(user)), [[ada], []], [[written], []]],
    ['a record of lists of objects', z.record(z.string(), z.array(user)), { a: [ada] }, { a: [written] }],
    [
      'a tuple, by position',
      z.tuple([user, z.object({ stray: z.string() })]),
      [ada, ada],
      [written, { stray: 'SECRET' }],
    ],
    ['a tuple with a rest', z.tuple([z.number()], user), [1, ada, ada], [1, written, written]],
    ['ids or objects', z.array(z.union([z.string(), user])), ['u1', ada], ['u1', written]],
    ['an object or a list of them', z.union([user, z.array(user)]), [ada], [written]],
    ['a Set of scalars', z.set(z.date()), new Set([new Date(0)]), ['1970-01-01T00:00:00.000Z']],
    ['a Set of objects', z.set(user), new Set([ada]), [written]],
    ['a Map of objects', z.map(z.string(), user), new Map([['a', ada]]), { a: written }],
    ['a record of anything', z.record(z.string(), z.unknown()), free, free],
    ['JSON', z.json(), free, free],
    [
      'an intersection with a union',
      user.and(z.union([z.object({ a: z.number() }), z.object({ b: z.number() })])),
      { ...ada, b: 1 },
      { ...written, b: 1 },
    ],
  ])('%s', (_, schema, value, expected) => expect(project(of(schema), { value })).toEqual({ value: expected }));

  test('marks and allow rules hold inside a value that is written whole', () => {
    const account = z.object({ name: z.string(), password: z.string(), email: z.string() });
    const Thing = of(z.union([z.string(), account]), {
      fields: { password: never, email: { allow: (_row, context) => context.isStaff } },
    });
    const value = { name: 'Ada', password: 'SECRET', email: 'ada@example.com' };
    expect([false, true].map((isStaff) => project(Thing, { value }, '', { context: { isStaff } }).value)).toEqual([
      { name: 'Ada' },
      { name: 'Ada', email: 'ada@example.com' },
    ]);
  });

  test("so do the root's, where such a value leads back to it", () => {
    const schema = z.object({
      secret: z.string(),
      get next() {
        return z.union([z.number(), schema]);
      },
    });
    const Link = fromSchema('Link', schema, { fields: { secret: never } });
    expect(project(Link, { next: { secret: 'SECRET', next: 3 } })).toEqual({ next: { next: 3 } });
    const loop = { secret: 'SECRET' };
    expect(project(Link, Object.assign(loop, { next: loop }))).toEqual({ next: { next: { $ref: 'circular' } } });
  });

  test('a mark that is forgotten inside such a value is caught', () => {
    const schema = z.object({ author: user, editor: z.union([z.string(), user]) });
    expect(() => fromSchema('Post', schema, { fields: { author: { fields: { name: never } } } })).toThrow(
      'Post.editor.name: it looks like Post.author.name, which is hidden.',
    );
  });
});

describe('a name that no include can hold', () => {
  const names = ['+1', '-1', 'a[0]', 'a,b', '*', '!all', ' a', '', '"-1"', 'a.b', 'constructor'];
  const schema = z.object(Object.fromEntries(names.map((name) => [name, z.number()])));
  const row = Object.fromEntries(names.map((name, index) => [name, index]));

  test.each([true, false])('is written as it is (compile: %s)', (compile) => {
    const route = endpoint(fromSchema('Reactions', schema), { envelope: false, compile });
    const body = (query) =>
      JSON.parse(new TextDecoder().decode(route.render(route.select({ query }), { ...row, stray: 1 })));
    expect([body(''), body('include=[!all]'), body('include=[%2B1]')]).toEqual([row, row, { '+1': 0 }]);
  });

  test('can be hidden, and offered under another name', () => {
    const Reactions = fromSchema('Reactions', z.object({ '+1': z.number(), '-1': z.number() }), {
      fields: { '-1': never },
      add: { down: field.number({ from: '-1' }) },
    });
    expect(project(Reactions, row, '[!all]')).toEqual({ '+1': 0, down: 1 });
  });

  test('is refused if it is __proto__, and the way out works', () => {
    const odd = JSON.parse('{"properties":{"__proto__":{"type":"number"}}}');
    refuses(
      () => fromSchema('Odd', odd),
      `Odd.__proto__: no response can have this name. Give it { include: 'never' }, and "add" a field with "from".`,
    );
    const Odd = fromSchema('Odd', odd, {
      fields: { ['__proto__']: never },
      add: { proto: field.number({ from: '__proto__' }) },
    });
    expect(project(Odd, JSON.parse('{"__proto__":1}'))).toEqual({ proto: 1 });
  });
});

describe('collections of scalars', () => {
  const entity = new (class {
    toJSON() {
      return { password: 'SECRET' };
    }
  })();

  test.each([
    ['a record', z.record(z.string(), z.number()), { a: 1 }, { a: { password: 'SECRET' } }],
    ['a record, against an entity', z.record(z.string(), z.string()), { a: 'b' }, entity],
    ['a record, against a Map', z.record(z.string(), z.string()), {}, new Map([['a', { password: 'SECRET' }]])],
    ['a record of lists', z.record(z.string(), z.array(z.string())), { a: ['b'] }, { a: [{ password: 'SECRET' }] }],
    ['a tuple', z.tuple([z.number(), z.string()]), [1, 'a'], [1, { password: 'SECRET' }]],
    ['a list of lists', z.array(z.array(z.number())), [[1], []], [[entity]]],
    ['a list with nulls', z.array(z.string().nullable()), ['a', null], { password: 'SECRET' }],
    ['a union', z.union([z.string(), z.number()]), 1, { password: 'SECRET' }],
    ['null alone', z.null(), null, ['SECRET']],
  ])('%s is written whole, and lets no object through', (_, schema, good, bad) => {
    expect(project(of(schema), { value: good })).toEqual({ value: good });
    for (const Thing of [of(schema), of(schema, { compute: (row) => row.value })]) {
      expect(() => project(Thing, { value: bad })).toThrow(
        expect.objectContaining({
          code: 'invalid_data',
          message: 'Thing.value holds an object or a list that its schema does not describe.',
        }),
      );
    }
  });

  test('are read from their source, which a query is told to fetch', () => {
    const Thing = of(z.record(z.string(), z.date()), { from: 'dates' });
    expect(project(Thing, { dates: new Map([['a', new Date(0)]]) })).toEqual({
      value: { a: '1970-01-01T00:00:00.000Z' },
    });
    expect(endpoint(Thing).select().reads.properties).toEqual(['dates']);
  });
});

describe('at start-up', () => {
  const object = z.object({ a: z.string() });

  const WAY_OUT = `In "fields", give it a field such as field.json() or field.one(), or { include: 'never' }.`;
  const inOrder = (value, options) => fromSchema('Order', z.object({ items: z.array(z.object({ value })) }), options);
  const written = (Order, value) => project(Order, { items: [{ value }] }).items[0];

  test.each([
    [z.instanceof(URL), 'of no known type, as with a transform or a class'],
    [
      z.record(z.string(), object.transform(String)),
      'a record of values whose schema is of no known type, as with a transform or a class',
    ],
    [z.union([object, z.record(z.string(), z.string())]), 'a union of an object and free-form data'],
    [z.union([object, z.any()]), 'a union of an object and free-form data'],
    [z.intersection(z.string(), z.number()), 'an intersection of different types'],
  ])('refuses what it cannot map, and each way out works (%#)', (value, what) => {
    for (const options of [{}, { untyped: 'json' }]) {
      refuses(() => inOrder(value, options), `Order.items.value: cannot map a schema that is ${what}. ${WAY_OUT}`);
    }
    const given = (override) => inOrder(value, { fields: { items: { fields: { value: override } } } });
    const A = model('A', { a: field.string() });
    expect([field.json(), field.one(() => A), never].map((each) => written(given(each), { a: 'a', b: 1 }))).toEqual([
      { value: { a: 'a', b: 1 } },
      { value: { a: 'a' } },
      {},
    ]);
  });

  test.each([
    [z.any(), 'of no known type, as with any()'],
    [z.unknown().nullable(), 'of no known type, as with any()'],
    [z.array(z.unknown()), 'a list of values whose schema is of no known type, as with any()'],
  ])('asks what to do with a value of which the schema says nothing (%#)', (value, what) => {
    refuses(
      () => inOrder(value),
      `Order.items.value: cannot map a schema that is ${what}. ${WAY_OUT} The option untyped: 'json' or 'never' does that for all such properties.`,
    );
    expect(written(inOrder(value, { untyped: 'json' }), [{ a: 1 }])).toEqual({ value: [{ a: 1 }] });
    expect(written(inOrder(value, { untyped: 'never' }), [{ a: 1 }])).toEqual({});
  });

  test.each([
    ['other.json', 'a reference to "other.json", which is neither in it nor in the "document" option'],
    ['#/constructor', 'a reference to "#/constructor", which is neither in it nor in the "document" option'],
    ['#/properties/value', 'defined by itself alone'],
  ])('refuses the reference %s', ($ref, what) => {
    refuses(
      () =>
        fromSchema(
          'Thing',
          handMade(() => ({ properties: { value: { $ref } } })),
        ),
      `Thing.value: cannot map a schema that is ${what}. In "fields", give it a field such as field.json() or field.one(), or { include: 'never' }.`,
    );
  });

  test.each([
    [
      { fields: { margn: never } },
      'Order: "fields" names "margn", which the schema does not have. It has "id", "customerId", "margin", "items".',
    ],
    [
      { fields: { items: { fields: { cots: never } } } },
      'Order.items: "fields" names "cots", which the schema does not have. It has "sku", "cost", "productId".',
    ],
    [
      { fields: { label: field.string() } },
      'Order: "fields" names "label", which the schema does not have. A new field goes in "add".',
    ],
    [
      { add: { margin: field.number() } },
      'Order: "add" names "margin", which the schema has already. Move it to "fields".',
    ],
    [{ add: { label: never } }, 'Order.label: expected a field, such as field.string().'],
    [{ fields: { margin: 'never' } }, "Order.margin: expected options, such as { include: 'never' }, or a field."],
    [{ fields: { margin: undefined } }, "Order.margin: expected options, such as { include: 'never' }, or a field."],
    [{ fields: { margin: { includ: 'never' } } }, 'Order.margin: there is no option "includ". Did you mean "include"?'],
    [{ fields: { items: { productId: never } } }, 'Order.items: there is no option "productId".'],
    [{ fields: { margin: { fields: {} } } }, 'Order.margin: "fields" is for a property that holds objects.'],
    [
      { fields: { margin: { list: true } } },
      'Order.margin: the schema decides "list". To change it, give a field instead.',
    ],
    [{ fields: ['margin'] }, 'Order: "fields" must be an object.'],
    [{ margin: never }, 'Order: there is no option "margin". Options for a property go in "fields".'],
    [{ open: true }, 'Order: there is no option "open". Options for a property go in "fields".'],
    [{ id: 'key' }, 'Order: the id "key" names no field.'],
    [{ untyped: true }, `Order: "untyped" must be 'json' or 'never'.`],
    [{ document: 'api.json' }, 'Order: "document" must be the parsed document, not its text or its path.'],
    [{ members: {} }, 'Order: "members" is for a union that the text of one property tells apart. Use "fields".'],
    [null, 'Order: the options must be an object.'],
  ])('refuses the options %j', (options, message) => refuses(() => fromSchema('Order', orderSchema, options), message));

  test('refuses a loader whose values it could not check', () => {
    refuses(
      () => of(z.record(z.string(), z.number()), { key: 'id', load: () => new Map() }),
      'Thing.value: a loaded value cannot be held to this schema. Give it field.json({ load }) instead.',
    );
  });

  test('refuses a write-only property that is not hidden', () => {
    const password = z.string().meta({ writeOnly: true }).nullable();
    refuses(
      () => of(password),
      "Thing.value: the schema is write-only. Give it { include: 'never' }, or a field to send it.",
    );
    expect(project(of(password, never), { value: 'SECRET' })).toEqual({});
  });

  test('refuses a property that is hidden in one use of a schema and forgotten in another', () => {
    const user = z.object({ name: z.string(), password: z.string() });
    const post = z.object({ author: user, editors: z.array(user.extend({ role: z.string() })) });
    for (const password of [never, { allow: () => false }]) {
      refuses(
        () => fromSchema('Post', post, { fields: { author: { fields: { password } } } }),
        'Post.editors.password: it looks like Post.author.password, which is hidden. Hide it here too, or give it the options {} to show it.',
      );
    }
    const Post = fromSchema('Post', post, {
      fields: { author: { fields: { password: never } }, editors: { fields: { password: {} } } },
    });
    expect(project(Post, { author: { password: 'a' }, editors: [{ password: 'b' }] })).toEqual({
      author: {},
      editors: [{ password: 'b' }],
    });
  });

  test('refuses a schema that is given a model in one place and forgotten in another', () => {
    const user = z.object({ name: z.string(), password: z.string() });
    const User = fromSchema('User', user, { fields: { password: never } });
    const post = z.object({ author: user, editors: z.array(user) });
    const author = field.one(() => User);
    refuses(
      () => fromSchema('Post', post, { fields: { author } }),
      'Post.editors: it looks like Post.author, which was given a model. Give it a field too, or the options { fields: {} } to show all that its schema has.',
    );
    const Post = fromSchema('Post', post, { fields: { author, editors: { fields: {} } } });
    expect(project(Post, { author: { password: 'a' }, editors: [{ password: 'b' }] })).toEqual({
      author: {},
      editors: [{ password: 'b' }],
    });
  });

  test('lets unrelated objects share the name of a hidden property', () => {
    const schema = z.object({ id: z.number(), owner: z.object({ id: z.number(), name: z.string() }) });
    expect(project(fromSchema('Thing', schema, { fields: { id: never } }), { id: 1, owner: { id: 2 } })).toEqual({
      owner: { id: 2 },
    });
  });

  test('refuses what is not the schema of an object', () => {
    const problem = 'Thing: the schema must be of objects with named properties';
    for (const schema of [z.string(), z.array(z.string()), z.record(z.string(), object), { type: 'object' }]) {
      refuses(
        () => fromSchema('Thing', schema),
        `${problem}. Pass that of an object that holds this value, or serve it with no model.`,
      );
    }
    refuses(
      () => fromSchema('Thing', object.transform(String)),
      `${problem}, and it is of no known type, as with a transform or a class. Pass the schema of its output, or write it with model().`,
    );
    for (const schema of [undefined, v.object({}), mini.object({})]) {
      refuses(
        () => fromSchema('Thing', schema),
        'Thing: expected JSON Schema, or a schema with the Standard JSON Schema interface. Wrap a Valibot schema in toStandardJsonSchema(). Zod has it from 4.2; convert zod/mini with z.toJSONSchema(), and Zod 3 with zod-to-json-schema.',
      );
    }
    expect(
      project(fromSchema('Thing', mini.toJSONSchema(mini.object({ a: mini.string() }))), { a: 'a', b: 1 }),
    ).toEqual({ a: 'a' });
    refuses(() => fromSchema(object), "fromSchema() takes a name and a schema: fromSchema('Order', orderSchema).");
    const failing = handMade(() => {
      throw new Error('No dates.');
    });
    refuses(() => fromSchema('Thing', failing), 'Thing: other cannot describe the schema. No dates.');
  });
});
