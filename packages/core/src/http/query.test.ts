import { describe, expect, test } from 'vitest';
import { refusal } from '../../test/ask.js';
import { Order } from '../../test/shop.js';
import { endpoint } from '../index.js';

const { select } = endpoint(Order);

test.each([
  'include=[notes,items[qty]]',
  '?include=[notes,items[qty]]',
  'include=%5Bnotes%2Citems%5bqty%5d%5D',
  '%69nclude=[notes,items[qty]]',
  'include=+[+notes,%20items[qty]]',
  'include=[notes]&include=[items[qty]]',
  'include[]=[notes]&include[]=[items[qty]]',
  'include%5B0%5D=[notes]&page=2&include[31]=[items[qty]]',
  `${'include=[notes]&'.repeat(30)}include=[items[qty]]`,
  'broken=%E0%&%zz=1&&=&includes=[!x&xinclude=[&Include=[&fields=[&include=[notes,items[qty]]',
])('%s', (query) => expect(select({ query }).key).toBe('[id,notes,items[qty]]'));

test('a URL can stand in for the query', () => {
  expect(select({ url: 'http://localhost/orders?include=[notes]#include=[' }).key).toBe('[id,notes]');
  expect(select({ url: '/orders#?include=[notes]' }).key).toBe('[]');
  expect(select({ url: '/include=[notes]' }).key).toBe('[]');
});

test('text is decoded once', () => {
  expect(endpoint().select({ query: 'include=[a%252Cb,c%2Bd,e=f]' }).key).toBe('[a%2Cb,c+d,e=f]');
});

test.each([
  ['[id,%zz]', 4],
  ['[%E0%A4]', 1],
])('broken encoding in %s is refused', (include, position) => {
  expect(refusal(() => select({ query: `include=${include}` }))).toBe(
    `invalid_include: Invalid include at position ${position}: the percent-encoding is broken. Encode it as UTF-8, and "%" as "%25".`,
  );
});

test('a parsed query is a mistake', () => {
  expect(refusal(() => select({ query: { include: '[id]' } }))).toBe(
    'TypeError: "query" must be the raw query string, not a parsed one.',
  );
});

describe('the Popcorn-Include header', () => {
  test('carries the same text, raw or encoded, in one line or several', () => {
    for (const header of ['[notes,meta]', '%5Bnotes,meta%5D', ['[notes]', '[meta]'], 'notes, meta, -total']) {
      expect(select({ query: 'page=2', header }).key).toBe('[id,notes,meta]');
    }
    expect(select({ header: null }).key).toBe('[]');
    expect(endpoint().select({ header: '[100%]' }).key).toBe('[100%]');
  });

  test('loses to the query, even an empty one', () => {
    expect(select({ query: 'include=[notes]', header: '[broken' }).key).toBe('[id,notes]');
    expect(select({ query: 'include=', header: '[notes]' }).key).toBe('[]');
  });
});

describe('side-loading', () => {
  const sideload = endpoint(Order, { dialect: 'sideload' }).select;
  const FIX = 'Ask for the fields of a relation as fields:items.product=sku.';

  test('reads neither include nor the header', () => {
    expect(sideload({ query: 'include=[broken&fieldset=[', header: '[broken' }).has('total')).toBe(true);
  });

  test('takes repeated, indexed and encoded parameters', () => {
    expect(sideload({ query: 'fields[]=notes&fields%3Aitems%5B0%5D=qty&fields:items=+sku' }).key).toBe(
      sideload({ query: 'fields=notes&fields:items=sku,qty' }).key,
    );
  });

  test.each([
    ['fields=items[sku]', `5: "[" cannot be used here. ${FIX}`],
    ['fields:items,notes=sku', `5: a parameter takes one dotted path. ${FIX}`],
    ['fields:=sku', '0: a name is missing. Write a field name here.'],
  ])('refuses %s', (query, message) => {
    expect(refusal(() => sideload({ query }))).toBe(`invalid_include: Invalid include at position ${message}`);
  });
});
