import { endpoint, field, model } from '@popcorn/core';
import { expect, test } from 'vitest';
import { Post } from '../test/blog.js';
import { Order } from '../test/shop.js';
import { openApi } from './index.js';

const parametersOf = (of, options) => openApi().operation(endpoint(of, options)).parameters;
const namesOf = (of, options) => parametersOf(of, { dialect: 'sideload', ...options }).map(({ name }) => name);
const paragraphs = ({ description }) => description.split('\n\n');

test.each(['popcorn', 'rest'])('%s has the include parameter and its header', (dialect) => {
  const common = { required: false, description: expect.any(String), schema: { type: 'string', maxLength: 100 } };
  const schema = {
    anyOf: [
      common.schema,
      { type: 'array', items: common.schema },
      { type: 'object', properties: {}, additionalProperties: true },
    ],
  };
  expect(parametersOf(Order, { dialect, limits: { length: 100 } })).toEqual([
    { name: 'include', in: 'query', ...common, schema, allowReserved: true, allowEmptyValue: true },
    { name: 'Popcorn-Include', in: 'header', ...common },
  ]);
});

test('include lists the defaults of its route, the other fields and each supported relation', () => {
  const [include] = parametersOf(Order, {
    relations: ['items.product', 'gifts'],
    defaults: '[paid,secretToken]',
    unknownFields: 'reject',
  });
  expect(paragraphs(include).slice(1)).toEqual([
    'By default: `id`, `paid`.',
    'On request: `status`, `rank`, `placedAt`, `tags`, `receipt`, `extra`, `items`, `gifts`.',
    'An unknown name is refused.',
    'Relations:',
    '- `items`: list of `Item`\n- `gifts`: map of `Product`\n- `items.product`: `Product`',
  ]);
});

test('the defaults follow the dialect', () => {
  const Box = model('Box', { id: field.number(), inner: field.one(() => Box) });
  expect(paragraphs(parametersOf(Box)[0])[1]).toBe('By default: `id`, `inner`.');
  expect(paragraphs(parametersOf(Box, { dialect: 'rest' })[0])[1]).toBe('By default: `id`.');
});

test('side-loading has a parameter for each supported path, and no header', () => {
  const parameters = parametersOf(Order, {
    dialect: 'sideload',
    relations: ['items.order.items', 'customer', 'gifts'],
  });
  expect(parameters.map(({ name, deprecated }) => (deprecated ? `${name} (deprecated)` : name))).toEqual([
    'fields',
    'fields:items',
    'fields:gifts (deprecated)',
    'fields:customer',
    'fields:items.order',
    'fields:items.order.items',
  ]);
  expect(paragraphs(parameters[3])).toEqual([
    'Writes `customer` (`Customer`) to `included.Customer`, with the fields named here, separated by commas. `all` is every field; `basic`, or an empty value, is the default set.',
    'By default: `name`, `id`, `email`, `nickname`.',
  ]);
});

test('a path stops at the first model that it meets twice', () => {
  const Node = model(
    'Node',
    { id: field.number(), parent: field.one(() => Node), children: field.many(() => Node) },
    { id: 'id' },
  );
  expect(namesOf(Node)).toEqual(['fields', 'fields:parent', 'fields:children']);
  expect(paragraphs(parametersOf(Node, { dialect: 'sideload' })[0]).at(-1)).toBe(
    'Longer `fields:<path>` parameters than those listed work too.',
  );
  expect(paragraphs(parametersOf(Node)[0]).at(-1)).toBe('Longer paths through these relations work too.');
});

test.each([
  [7, 7 + 7 * 6],
  [20, 20],
  [60, 60],
])(
  '%i models that all refer to each other give %i paths',
  (count, paths) => {
    const links = () =>
      Object.fromEntries(Array.from({ length: count }, (_, to) => [`to${to}`, field.one(() => models[to])]));
    const models = Array.from({ length: count }, (_, own) =>
      model(`M${own}`, { id: field.number(), ...links() }, { id: 'id' }),
    );
    expect(namesOf(models[0])).toHaveLength(1 + paths);
  },
  60_000,
);

test('paths that the limits would refuse are not listed', () => {
  const relations = ['items.product.merchant'];
  expect(namesOf(Order, { relations, limits: { depth: 3 } })).toEqual([
    'fields',
    'fields:items',
    'fields:items.product',
  ]);
  expect(namesOf(Order, { relations, limits: { relations: 1 } })).toEqual(['fields', 'fields:items']);
  expect(namesOf(Order, { relations, limits: { length: 6 } })).toEqual(['fields', 'fields:items']);
});

test('each list has the arguments that it offers, once', () => {
  const [, , ...own] = parametersOf(Post, { relations: ['comments.replies'] }).filter(
    ({ name }) => !name.includes('['),
  );
  expect(own.map((each) => [each.name, ...paragraphs(each).slice(-1), each.schema.maximum])).toEqual([
    ['limit:comments', 'The most objects in each `comments`. Default: 10.', 100],
    ['offset:comments', 'How many objects to skip at the start of each `comments`.', undefined],
    ['sort:comments', 'Default: `-createdAt`.', undefined],
    ['filter:comments', 'On offer: `votes`, `status`, `createdAt`, `text`.', undefined],
    ['limit:comments.replies', 'The most objects in each `comments.replies`. Default: 5.', 5],
    ['offset:comments.replies', 'How many objects to skip at the start of each `comments.replies`.', undefined],
  ]);
  expect(parametersOf(Post, { relations: [] })).toHaveLength(2);
});

test('each field of a filter is a parameter, and so it is in the first groups of the nearest lists', () => {
  const Tag = model('Tag', { label: field.string() });
  const Note = model('Note', {
    votes: field.number(),
    tags: field.many(() => Tag, { filterable: ['label'] }),
  });
  const Board = model('Board', { notes: field.many(() => Note, { filterable: ['votes', 'tags.label'] }) });
  const inGroups = (field, groups) => groups.map((group) => `filter:notes${group}[${field}]`);
  const common = ['', '[$or][0]', '[$or][1]', '[$or][2]', '[$not]'];
  expect(namesOf(Board, { dialect: 'rest' }).slice(2).sort()).toEqual(
    [
      'filter:notes',
      ...inGroups('votes', common),
      ...inGroups('tags.label', [...common, '[$and][0]', '[$and][1]']),
      'filter:notes.tags',
      'filter:notes.tags[label]',
    ].sort(),
  );
});

test('the parameters follow the name that the route gives them', () => {
  const [expand, header] = parametersOf(Order, { parameter: 'expand' });
  expect([expand.name, header.description]).toEqual([
    'expand',
    'The same text as `expand`, which wins if both are sent.',
  ]);
  expect(namesOf(Order, { parameter: 'with', relations: ['items'] })).toEqual(['with', 'with:items']);
});

test('names stay text, whatever they hold', () => {
  const Tag = model('Tag', { id: field.number() }, { id: 'id' });
  const Odd = model('Odd', { 'a`b': field.string(), 'x&y': field.one(() => Tag), 'a.b': field.one(() => Tag) });
  const [root, ...others] = parametersOf(Odd, { dialect: 'sideload' });
  expect(paragraphs(root)[1]).toBe('By default: `` a`b ``, `x&y`, `a.b`.');
  expect(others.map((each) => [each.name, paragraphs(each)[1]])).toEqual([['fields:x&y', 'By default: `id`.']]);
});

test('without a model, or with an open one, other names work too', () => {
  expect(paragraphs(parametersOf(undefined)[0]).slice(1)).toEqual(['Any property of the response can be named.']);
  expect(paragraphs(parametersOf(model('Any', {}, { open: true }))[0]).slice(1)).toEqual([
    'Other properties of the data can be named too.',
    'An unknown name is skipped.',
  ]);
});
