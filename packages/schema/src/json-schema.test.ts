import { project } from '@popcorn/core';
import { Type as Sinclair } from '@sinclair/typebox';
import Type from 'typebox';
import { describe, expect, test } from 'vitest';
import { fromSchema } from './index.js';

const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const stray = { stray: 'SECRET' };
const never = { include: 'never' };
const document = {
  components: {
    schemas: {
      User: object({ name: string, password: { ...string, writeOnly: true } }, { required: ['name'] }),
      Status: { type: 'string', enum: ['open', 'paid', 'void'] },
    },
  },
};

function summaryOf(schema) {
  const { kind, values, options } = fromSchema('Thing', object({ value: schema }, { required: ['value'] }), {
    document,
  }).fields.value;
  return [kind, values?.join('|'), ...['list', 'nullable', 'deprecated'].filter((flag) => options[flag])]
    .filter(Boolean)
    .join(' ');
}

test.each([
  [{ ...string, nullable: true }, 'string nullable'],
  [{ ...string, 'x-nullable': true }, 'string nullable'],
  [{ type: ['integer', 'number', 'null'] }, 'number nullable'],
  [{ ...ref('Status'), nullable: true }, 'enum open|paid|void nullable'],
  [{ allOf: [ref('User')], nullable: true }, 'one nullable'],
  [{ allOf: [ref('User'), { deprecated: true }] }, 'one deprecated'],
  [{ allOf: [ref('User'), { type: 'object', additionalProperties: true }] }, 'one'],
  [{ type: 'object', oneOf: [ref('User'), { type: 'null' }] }, 'one nullable'],
  [{ allOf: [ref('Status'), { enum: ['paid', 'lost'] }, string] }, 'enum paid'],
  [{ allOf: [string, { ...string, format: 'date-time' }] }, 'date'],
  [{ ...string, anyOf: [{ format: 'email' }, { maxLength: 0 }] }, 'string'],
  [{ allOf: [{ type: 'array' }, { items: string }] }, 'string list'],
  [
    {
      anyOf: [
        { type: 'array', items: ref('User') },
        { type: 'array', items: object({ id: string }) },
      ],
    },
    'many',
  ],
  [{ type: 'object', additionalProperties: true }, 'json'],
  [{ type: 'array', items: [string, { type: 'number' }] }, 'json'],
])('%j is %s', (schema, summary) => expect(summaryOf(schema)).toBe(summary));

test('a write-only property is never written', () => {
  const User = fromSchema('User', ref('User'), { document });
  expect(project(User, { name: 'Ada', password: 'SECRET' }, '[!all,password]')).toEqual({ name: 'Ada' });
});

test('allOf merges properties at every depth, and what each part requires', () => {
  const Thing = fromSchema('Thing', {
    allOf: [object({ a: object({ x: string }), b: string }), object({ a: object({ y: string }) }), { required: ['b'] }],
  });
  expect(project(Thing, { ...stray, a: { ...stray, x: 'x', y: 'y' }, b: 'b' })).toEqual({
    a: { x: 'x', y: 'y' },
    b: 'b',
  });
  expect([Thing.fields.a.options.optional, Thing.fields.b.options.optional]).toEqual([true, undefined]);
});

test('a schema may narrow its own recursion', () => {
  const schemas = {
    Base: object({ id: string, next: ref('Base') }),
    Child: { allOf: [ref('Base'), object({ pin: string, next: ref('Child') })] },
  };
  const Child = fromSchema('Child', schemas.Child, { document: { components: { schemas } }, fields: { pin: never } });
  expect(project(Child, { next: { next: { id: 'c', pin: 'SECRET' } } })).toEqual({ next: { next: { id: 'c' } } });
});

test('properties that are declared under a condition count as declared', () => {
  const Address = fromSchema(
    'Address',
    JSON.parse(`{
    "properties": { "country": { "type": "string" } },
    "if": { "properties": { "country": { "const": "US" } } },
    "then": { "properties": { "zip": { "type": "string" } } }
  }`),
  );
  expect(project(Address, { ...stray, country: 'US', zip: '1' })).toEqual({ country: 'US', zip: '1' });
});

describe('references', () => {
  const user = object({ name: string });
  const shared = {
    $id: 'https://example.com/schemas/shared.json',
    definitions: { user, boss: { $ref: '#/definitions/user' } },
  };

  test.each([
    ['a definition', { definitions: { user } }, '#/definitions/user'],
    ['an anchor', { $defs: { user: { ...user, $anchor: 'user' } } }, '#user'],
    ['a document inside the schema', { components: { schemas: { user } } }, '#/components/schemas/user'],
    ['an id in a list', {}, 'user#', [{ ...user, $id: 'user' }]],
    [
      'a relative id, and on from there',
      { $id: 'https://example.com/schemas/post.json' },
      'shared.json#/definitions/boss',
      { shared },
    ],
  ])('to %s', (_, more, $ref, given) => {
    const Post = fromSchema('Post', object({ author: { $ref } }, more), { document: given });
    expect(project(Post, { author: { ...stray, name: 'Ada' } })).toEqual({ author: { name: 'Ada' } });
  });

  test('that a parser has replaced by cycles', () => {
    const node = object({ id: string, pin: string });
    node.properties.next = { allOf: [node], nullable: true };
    expect(project(fromSchema('Node', node, { fields: { pin: never } }), { next: { id: 'b', pin: 'SECRET' } })).toEqual(
      { next: { id: 'b' } },
    );
  });
});

describe.each([
  ['typebox', Type, (build) => Type.Cyclic({ Node: build(Type.Ref('Node')) }, 'Node')],
  ['@sinclair/typebox', Sinclair, (build) => Sinclair.Recursive(build)],
])('%s', (_, T, recursive) => {
  test('maps its types', () => {
    const user = T.Object({ name: T.String() });
    const schema = T.Object({
      views: T.BigInt(),
      gone: T.Undefined(),
      pair: T.Tuple([T.Number(), user]),
      byKey: T.Record(T.String(), user),
      both: T.Intersect([user, T.Object({ age: T.Integer() })]),
    });
    const ada = { ...stray, name: 'Ada', age: 36 };
    expect(
      project(fromSchema('Thing', schema), { views: 1n, gone: 'SECRET', pair: [1, ada], byKey: { a: ada }, both: ada }),
    ).toEqual({
      views: '1',
      pair: [1, { name: 'Ada' }],
      byKey: { a: { name: 'Ada' } },
      both: { name: 'Ada', age: 36 },
    });
  });

  test('keeps two recursive schemas apart', () => {
    const chain = (name) => recursive((next) => T.Object({ [name]: T.String(), next: T.Optional(next) }));
    const row = { next: { a: 'a', b: 'b' } };
    expect(
      project(fromSchema('Thing', T.Object({ one: chain('a'), two: chain('b') })), { one: row, two: row }),
    ).toEqual({
      one: { next: { a: 'a' } },
      two: { next: { b: 'b' } },
    });
  });
});

describe('a union of objects that no text tells apart', () => {
  const required = (properties) => object(properties, { required: Object.keys(properties) });

  test('shows a row as the members that it fits', () => {
    const User = fromSchema('User', {
      anyOf: [required({ name: string }), required({ name: string, email: string, plan: string })],
    });
    const rows = [
      { ...stray, name: 'Ada', email: 'SECRET' },
      { ...stray, name: 'Bo', email: 'bo@example.com', plan: 'free' },
    ];
    expect(project(User, rows, '[!all]')).toEqual([
      { name: 'Ada' },
      { name: 'Bo', email: 'bo@example.com', plan: 'free' },
    ]);
  });

  test.each([
    [true, false],
    [200, 404],
  ])('goes by constants such as %j', (good, bad) => {
    const Result = fromSchema(
      'Result',
      {
        oneOf: [required({ status: { const: good }, data: string }), required({ status: { const: bad }, why: string })],
      },
      { fields: { status: { from: 'code' } } },
    );
    expect(
      project(
        Result,
        [good, bad, 'other'].map((code) => ({ code, data: 'data', why: 'why' })),
      ),
    ).toEqual([{ status: good, data: 'data' }, { status: bad, why: 'why' }, { status: 'other' }]);
  });

  test("keeps the application's own allow rule", () => {
    const schema = { oneOf: [required({ a: string }), required({ b: string })] };
    const Either = fromSchema('Either', schema, { fields: { a: { allow: (row) => row.a !== 'SECRET' } } });
    expect(project(Either, [{ a: 'a' }, { a: 'SECRET' }, { b: 'b' }])).toEqual([{ a: 'a' }, {}, { b: 'b' }]);
  });
});

describe('a record whose keys are declared by patterns', () => {
  const text = { type: 'string' };
  const object = { type: 'object', properties: { a: text, b: text } };
  const of = (value) => fromSchema('Thing', { type: 'object', properties: { value } });
  const extensions = (value) => ({ type: 'object', patternProperties: { '^x\\-': value } });

  test('writes no other key', () => {
    const value = { 'x-a': '1', token: 'secret' };
    expect(project(of(extensions(text)), { value })).toEqual({ value: { 'x-a': '1' } });
    expect(project(of({ type: 'array', items: extensions(true) }), { value: [value] })).toEqual({
      value: [{ 'x-a': '1' }],
    });
  });

  test('is still a relation if it holds objects', () => {
    const entries = { 'x-a': { a: '1', b: '2' }, token: { a: 'secret' } };
    for (const value of [entries, new Map(Object.entries(entries))]) {
      expect(project(of(extensions(object)), { value }, '[value[a]]')).toEqual({ value: { 'x-a': { a: '1' } } });
    }
    expect(() => project(of(extensions(object)), { value: 'text' })).toThrow('Thing.value holds a string');
  });

  test('takes any key beside additionalProperties', () => {
    const value = { 'x-a': '1', other: '2' };
    expect(project(of({ ...extensions(text), additionalProperties: text }), { value })).toEqual({ value });
  });

  test('is refused if a pattern cannot be read', () => {
    expect(() => of({ patternProperties: { '(': text } })).toThrow(
      'Thing.value: cannot map a schema that is a record with the pattern "(", which is no regular expression.',
    );
  });
});
