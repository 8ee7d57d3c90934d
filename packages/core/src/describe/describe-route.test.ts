import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { endpoint, field, model, union } from '../index.js';
import { jsonApi } from '../jsonapi/index.js';
import { describeRoute, mirrorRoute } from './index.js';

// Each name that must stay out of a description has "secret" in it.
const never = { include: 'never' };
const load = () => new Map();
const Vault = model('SecretVault', { code: field.string() });
const Meta = model('Meta', { secretKey: field.string(never), lang: field.string() }, { open: true });
const Tag = model('Tag', { secretId: field.number(never), label: field.string(), order: field.one(() => Order) });
const Item = model(
  'Item',
  {
    sku: field.string(),
    qty: field.number({ from: 'secretQty' }),
    secretCost: field.number(never),
    order: field.one(() => Order, { include: 'default', defaults: '[status,tags,secretToken]' }),
    tag: field.one(() => Tag, { defaults: '[secretId]' }),
  },
  { id: 'sku' },
);
const Note = model(
  'Note',
  { id: field.number(), kind: field.string(), label: field.string({ include: 'default' }) },
  { id: 'id' },
);
const Extra = union('Extra', { item: Item, note: Note, memo: Note }, { by: 'kind' });
const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    status: field.enum(['open', 'paid'], { include: 'default', nullable: true, description: 'So far.' }),
    margin: field.number({ allow: () => false, needs: ['secretCost'], deprecated: 'Use profit.' }),
    stock: field.number({ load, key: 'secretSku' }),
    secretToken: field.string(never),
    secretVault: field.one(() => Vault, never),
    items: field.many(() => Item, { defaults: '[qty,secretCost,tag[label,-secretId]]' }),
    extras: field.many(() => Extra, { load, maxLimit: 5, sort: '-label', sortable: ['qty'], filterable: ['qty'] }),
    extraCount: field.count('extras'),
    note: field.one(() => Note),
    tags: field.many(() => Tag, { defaults: '[-label]' }),
    meta: field.one(() => Meta, { defaults: '[lang,secretKey,other[secretKey,more]]' }),
  },
  { id: 'id', description: 'A sale.' },
);

const DIALECTS = ['popcorn', 'rest', 'sideload'];
const ROUTES = [
  {},
  { defaults: '[margin,secretToken,items[sku,order[stock]],items]', unknownFields: 'reject' },
  { relations: ['items.tag', 'tags.order.items.order', 'meta', 'extras.tag'], limits: { depth: 3, length: Infinity } },
  { relations: ['items'], defaults: '[!all,-status,-secretToken]' },
];
const flags = { default: false, always: false, guarded: false, loaded: false, nullable: false, optional: false };

test('describes the route, its places and their fields', () => {
  const options = { dialect: 'rest', at: 'rows', relations: ['items'], envelope: { error: String } };
  const { places, limits, ...route } = describeRoute(endpoint(Order, { ...options, limits: { bytes: Infinity } }));
  expect(route).toEqual({
    dialect: 'rest',
    parameters: { include: 'include', header: 'Popcorn-Include' },
    envelope: { success: 'dialect', error: 'own' },
    at: 'rows',
    unknownFields: 'ignore',
    listsRelations: true,
    takesArguments: true,
    byDefault: ['id', 'status'],
  });
  expect([limits.depth, 'bytes' in limits]).toEqual([10, false]);
  const scalar = { ...flags, kind: 'number', list: false };
  expect(places[0]).toEqual({
    name: 'Order',
    modelKey: expect.any(String),
    description: 'A sale.',
    id: 'id',
    open: false,
    marked: true,
    recursive: true,
    narrowed: true,
    fields: [
      { ...scalar, name: 'id', position: 0, default: true, always: true },
      {
        ...scalar,
        name: 'status',
        position: 1,
        kind: 'enum',
        values: ['open', 'paid'],
        default: true,
        nullable: true,
        description: 'So far.',
      },
      { ...scalar, name: 'margin', position: 2, guarded: true, deprecated: 'Use profit.' },
      { ...scalar, name: 'stock', position: 3, loaded: true, nullable: true },
      { ...flags, name: 'items', position: 4, kind: 'many', place: 1, byDefault: ['qty'], defaults: '[qty]' },
      { ...scalar, name: 'extraCount', position: 6, loaded: true },
    ],
  });
  expect(places.slice(1).map(({ fields }) => fields.map(({ name }) => name))).toEqual([['sku', 'qty']]);
});

test('a model has one place for each thing that is on offer of it, and one key', () => {
  const keysOf = (of, options) => describeRoute(endpoint(of, options)).places.map(({ modelKey }) => modelKey);
  const [order, item, , , tag, meta] = keysOf(Order);
  expect(keysOf(Order, { relations: ['items.tag', 'tags', 'items.order.meta'] })).toEqual([
    order,
    item,
    tag,
    order,
    meta,
  ]);
  expect(keysOf(model('Order', {}))).not.toContain(order);
});

test('side-loading gives a type to the models with an id', () => {
  const { parameters, places } = describeRoute(endpoint(Order, { dialect: 'sideload' }));
  expect(parameters).toEqual({ pathFields: 'fields' });
  expect(places.map(({ type }) => type)).toEqual([
    'Order',
    'Item',
    undefined,
    'Note',
    undefined,
    undefined,
    'Item',
    'Note',
  ]);
});

test('describes unions, counts and arguments', () => {
  const { places } = describeRoute(endpoint(Order));
  const [extras, count] = places[0].fields.filter(({ name }) => name.startsWith('extra'));
  const filterable = [
    { name: 'qty', kind: 'number', operators: ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'null', 'notIn'] },
  ];
  expect(extras.arguments).toEqual({ limit: 5, maxLimit: 5, sort: '-label', sortable: ['qty'], filterable });
  expect(count).toMatchObject({ counts: 'extras', arguments: { sortable: [], filterable } });
  const { by, members } = places[extras.place].union;
  expect([by, members.map(({ value, place }) => `${value}: ${places[place].name}`), extras.byDefault]).toEqual([
    'kind',
    ['item: Item', 'note: Note', 'memo: Note'],
    ['order', 'kind', 'label'],
  ]);
});

test('JSON:API has its own types and parameters, and a mirror that is given the dialect', () => {
  const Person = model('Person', { _id: field.string(), friends: field.many(() => Person) }, { id: '_id' });
  const dialect = jsonApi({ types: { Person: 'people' } });
  const description = describeRoute(endpoint(Person, { dialect, parameter: 'expand' }));
  expect(description).toMatchObject({
    dialect: 'jsonapi',
    parameters: { include: 'expand', typeFields: 'fields' },
    places: [{ type: 'people', id: 'id', fields: [{ name: 'id' }, { name: 'friends' }] }],
  });
  const query = 'expand=friends&fields[people]=friends';
  expect(mirrorRoute(description, { dialect }).select({ query }).key).toBe(query);
});

test('a mirror reads the parameters that the route names', () => {
  const mirror = mirrorRoute(describeRoute(endpoint(Order, { parameter: 'expand', mask: 'fields' })));
  const queries = ['expand=[margin]', 'fields=margin', 'include=margin'];
  expect(queries.map((query) => mirror.select({ query }).has('margin'))).toEqual([true, true, false]);
});

test('a hidden id is not named', () => {
  const Hidden = model('Hidden', { secretId: field.number(never) }, { id: 'secretId' });
  expect(JSON.stringify(describeRoute(endpoint(Hidden)))).not.toMatch(/secret/i);
});

test('a route with no model has no places, and anything else is refused', () => {
  const description = describeRoute(endpoint(undefined, { defaults: '[a[b],-c]' }));
  expect(description).toMatchObject({ places: [], byDefault: [], defaults: '[a[b],-c]' });
  expect(mirrorRoute(description).select().reads.properties).toEqual(['a']);
  expect(() => describeRoute(Order)).toThrow('describeRoute() takes an endpoint, made by endpoint(Model, options).');
});

describe.each(DIALECTS)('%s', (dialect) => {
  const name = fc.constantFrom(
    ...'status margin items tags meta extras extraCount note kind order tag qty label lang other nope'.split(' '),
  );
  const path = fc.array(name, { minLength: 1, maxLength: 3 });
  const word = fc.oneof(
    name,
    name.map((each) => `-${each}`),
    fc.constantFrom('!all', '!default'),
  );
  const list = (depth) =>
    fc
      .array(
        depth > 0
          ? fc.oneof(
              word,
              fc.tuple(name, list(depth - 1)).map((pair) => pair.join('')),
            )
          : word,
        { maxLength: 3 },
      )
      .map((items) => `[${items}]`);
  const query =
    dialect === 'sideload'
      ? fc
          .array(fc.tuple(path, word), { maxLength: 2 })
          .map((all) => all.map(([at, last]) => `fields:${at.join('.')}=${last}`).join('&'))
      : fc
          .oneof(
            list(2),
            path.map((names) => names.join('.')),
          )
          .map((text) => `include=${text}`);
  const argument = fc.constantFrom('', '', '', '&limit:extras=2', '&filter:extras[qty][gt]=1', '&sort:extras=label');
  const outcome = (route, text, paths) => {
    try {
      const selection = route.select({ query: text });
      // An open model's key repeats what its `defaults` name, although that selects nothing.
      return [
        selection.key.replaceAll(',secretKey', ''),
        selection.ignored,
        paths.map((names) => selection.has(names.join('.'))),
      ];
    } catch (error) {
      return error.message;
    }
  };

  test.each(ROUTES)(
    'with %j, it is JSON with no hidden name, and its mirror selects as the route does',
    async (options) => {
      const route = endpoint(Order, { ...options, dialect });
      const text = JSON.stringify(describeRoute(route));
      expect(text).not.toMatch(/secret/i);
      expect(JSON.parse(text)).toStrictEqual(describeRoute(route));

      const mirror = mirrorRoute(JSON.parse(text));
      const agree = fc.property(
        fc.tuple(query, argument).map((parts) => parts.join('')),
        fc.array(path, { minLength: 20, maxLength: 20 }),
        (asked, paths) => {
          expect(outcome(mirror, asked, paths)).toEqual(outcome(route, asked, paths));
        },
      );
      await fc.assert(agree, { seed: 10, numRuns: 150 });
    },
  );
});
