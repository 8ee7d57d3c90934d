import { describe, expect, test } from 'vitest';
import { ask, body, refusal, thrown, writers } from '../test/ask.js';
import { Order, order } from '../test/shop.js';
import { endpoint, field, model } from './index.js';

const exceeded = (name, value) => `limit_exceeded: The "${name}" limit of ${value} is exceeded.`;
const Node = model('Node', {
  id: field.number({ include: 'default' }),
  tags: field.string({ list: true }),
  data: field.json(),
  next: field.one(() => Node, { include: 'default' }),
});

test('the defaults', () => {
  expect(endpoint(Order, { limits: { depth: undefined } }).options.limits).toEqual({
    length: 8192,
    depth: 10,
    names: 1000,
    relations: 50,
    objects: 1_000_000,
    bytes: 134_217_728,
    nesting: 256,
  });
});

describe('select refuses, before any data is seen', () => {
  test.each([
    ['length', 7, 'include=[total]'],
    ['length', 7, 'include=%5Btotal%5D&other=not-counted'],
    ['length', 11, 'include=total&include=notes'],
    ['length', 2, 'include=&include=&include='],
    ['length', 9, 'fields:items=sku'],
    ['depth', 3, 'include=[items[product[name]]]'],
    ['depth', 3, 'include=items.product.*'],
    ['depth', 3, 'include=whoops.aa.bb'],
    ['depth', 3, 'fields:items.product=name'],
    ['names', 4, 'include=[id,id,-notes,!all]'],
    ['names', 3, 'include=items.sku&include=id'],
    ['names', 3, 'fields=basic&fields:items=all'],
    ['relations', 2, 'include=items.product'],
    ['relations', 3, 'include=[*,items[*,product[*]]]'],
    ['relations', 2, 'fields:items.product=all'],
  ])('%s needs %i for %s', (name, needed, query) => {
    const dialect = query.startsWith('fields') ? 'sideload' : 'rest';
    const select = (value) => endpoint(Order, { dialect, limits: { [name]: value } }).select({ query });
    expect(refusal(() => select(needed))).toBeUndefined();
    expect(refusal(() => select(needed - 1))).toBe(exceeded(name, needed - 1));
    expect(thrown(() => select(0)).status).toBe(400);
  });

  test('a long header', () => {
    expect(refusal(() => endpoint(Order).select({ header: ','.repeat(8193) }))).toBe(exceeded('length', 8192));
  });

  test('relations that negation cannot remove', () => {
    const Chain = model('Chain', { next: field.one(() => Chain, { include: 'always' }) });
    const { select } = endpoint(Chain, { limits: { relations: 1 } });
    expect(refusal(() => select({ query: 'include=[-next,next[-next,next]]' }))).toBe(exceeded('relations', 1));
  });
});

describe('writing refuses', () => {
  const edge = (name, needed, write) => {
    expect(refusal(() => write({ limits: { [name]: needed } }))).toBeUndefined();
    expect(refusal(() => write({ limits: { [name]: needed - 1 } }))).toBe(exceeded(name, needed - 1));
  };

  test('too many objects', () => {
    edge('objects', 6, (options) => ask(Order, [order, order], 'items.product', options));
    edge('objects', 3, (options) => ask(Node, { data: [{}, {}] }, '[data]', options));
    edge('objects', 2, (options) => ask(undefined, { aa: {} }, '', options));
  });

  test('an iterable without end', () => {
    const endless = {
      *[Symbol.iterator]() {
        for (;;) yield null;
      },
    };
    expect(refusal(() => ask(Order, endless, '', { limits: { objects: 100 } }))).toBe(exceeded('objects', 100));
  });

  test('a fan-out of lists that holds no object at all', () => {
    const rows = Array.from({ length: 100 }).reduce((inner) => [inner, inner], []);
    for (const [dialect, query] of [
      ['rest', ''],
      ['sideload', 'fields:next=id'],
    ]) {
      expect(refusal(() => body(Node, rows, query, { dialect, limits: { bytes: 1000 } }))).toBe(
        exceeded('bytes', 1000),
      );
    }
  });

  test('data that nests too deep', () => {
    edge('nesting', 3, (options) => ask(Node, { next: { next: {} } }, '', options));
    edge('nesting', 3, (options) => ask(Node, [[{}]], '', options));
    edge('nesting', 3, (options) => ask(Node, { tags: [['a']] }, '[tags]', options));
    edge('nesting', 3, (options) => ask(Node, { data: { aa: [] } }, '[data]', options));
    edge('nesting', 3, (options) => ask(undefined, [[[]]], '', options));
  });

  test.each([
    [{}, [{ id: 1, tags: ['é😀\n'] }]],
    [{ at: 'a_long_name' }, { a_long_name: [], more: '' }],
    [{ at: 'a_rather_long_name_for_the_rows', dialect: 'sideload' }, { a_rather_long_name_for_the_rows: [] }],
  ])('one byte too many, counted as UTF-8 with the envelope: %j', (options, rows) => {
    for (const writer of Object.values(writers(options.at ? undefined : (Data) => ({ Success: true, Data })))) {
      const render = (limits) => {
        const route = endpoint(Node, { ...options, ...limits, ...writer });
        return route.render(route.select({ query: 'include=*' }), rows);
      };
      edge('bytes', render().length, render);
    }
  });

  test('values that would take far more memory than their JSON', () => {
    const { select, renderValue } = endpoint(undefined, { limits: { bytes: 10_000_000 } });
    const rows = Array(2000).fill(Array(1000).fill([]));
    expect(refusal(() => renderValue(select(), rows))).toBe(exceeded('bytes', 10_000_000));
  });

  test('values that are plainly too large, even if they are not turned into bytes', () => {
    const { select, renderValue } = endpoint(undefined, { limits: { bytes: 100 } });
    for (const rows of ['x'.repeat(101), Array(101).fill(0), { aa: 'x'.repeat(101) }]) {
      expect(refusal(() => renderValue(select(), rows))).toBe(exceeded('bytes', 100));
    }
  });
});

test('the highest depth and nesting that can be set fit the call stack', () => {
  const limits = { depth: 500, nesting: 500, relations: 500, names: 1500 };
  let row = { id: 0 };
  for (let id = 1; id < 499; id++) row = { id, next: row };
  const path = `${'next.'.repeat(498)}id`;
  expect(ask(Node, row, path, { limits })).toEqual(row);
  expect(ask(undefined, row, path, { limits })).toEqual(row);
  expect(ask(Node, row, endpoint(Node, { limits }).select({ query: `include=${path}` }).key, { limits })).toEqual(row);
  expect(body(Node, row, `fields:${path}=`, { limits, dialect: 'sideload' }).resource).toEqual(row);
});
