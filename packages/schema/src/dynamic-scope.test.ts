import { project } from '@popcorn/core';
import { describe, expect, test } from 'vitest';
import { fromSchema } from './index.js';

const string = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const listOf = (items) => ({ type: 'array', items });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const fromComponent = (name, schemas, options) =>
  fromSchema(name, schemas[name], { document: { components: { schemas } }, ...options });

describe.each([
  ['$recursiveRef', { $recursiveAnchor: true }, { $recursiveRef: '#' }],
  ['$dynamicRef', { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
])('%s', (_, anchor, self) => {
  const Tree = object({ name: string, pin: string, children: listOf(self) }, anchor);
  const leaf = { name: 'b', pin: 'SECRET', colour: 'red', children: [] };
  const row = { ...leaf, name: 'a', children: [leaf] };

  test('leads to its own schema, whose marks hold at every depth', () => {
    const model = fromSchema('Tree', Tree, { fields: { pin: { include: 'never' } } });
    expect(project(model, row, '[children[!all]]')).toEqual({ children: [{ name: 'b', children: [] }] });
  });

  test('leads to its component, and not to the schema that refers to that', () => {
    const model = fromComponent('Forest', { Tree, Forest: object({ colour: string, tree: ref('Tree') }) });
    expect(project(model, { tree: row }, '[tree[children[name,colour]]]')).toEqual({
      tree: { children: [{ name: 'b' }] },
    });
  });

  test.each([
    ['components', ref('Tree'), {}],
    ['ids', { $ref: 'tree' }, { $id: 'tree' }],
  ])('leads to an extension, only where that is on the way, with %s', (_, base, id) => {
    const schemas = {
      Tree: { ...Tree, ...id },
      Painted: { ...anchor, ...base, properties: { colour: string } },
      Both: object({ painted: ref('Painted'), plain: base }),
    };
    const include = '[painted[children[name,colour]],plain[children[name,colour]]]';
    expect(project(fromComponent('Both', schemas), { painted: row, plain: row }, include)).toEqual({
      painted: { children: [{ name: 'b', colour: 'red' }] },
      plain: { children: [{ name: 'b' }] },
    });
  });
});

test('$recursiveRef without an anchor is a reference to the root', () => {
  const model = fromSchema('Link', object({ name: string, next: { $recursiveRef: '#' } }));
  expect(project(model, { next: { name: 'b', pin: 1 } }, '[next]')).toEqual({ next: { name: 'b' } });
});

test('each use of a generic schema has its own argument', () => {
  const pageOf = (item) => ({ ...ref('Page'), $defs: { item: { $dynamicAnchor: 'item', ...item } } });
  const schemas = {
    Page: object({ items: listOf({ $dynamicRef: '#item' }) }, { $defs: { item: { $dynamicAnchor: 'item', not: {} } } }),
    User: object({ name: string }),
    Found: object({ users: pageOf(ref('User')), orders: pageOf(object({ sku: string })) }),
  };
  const page = { items: [{ name: 'Ada', sku: 'A' }] };
  expect(project(fromComponent('Found', schemas), { users: page, orders: page }, '[]')).toEqual({
    users: { items: [{ name: 'Ada' }] },
    orders: { items: [{ sku: 'A' }] },
  });
});

test('a reference to no anchor is named', () => {
  expect(() => fromSchema('Link', object({ next: { $dynamicRef: '#lost' } }), { untyped: 'json' })).toThrow(
    'Link.next: cannot map a schema that is a reference to "#lost"',
  );
});
