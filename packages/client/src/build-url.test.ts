import { describe, expect, test } from 'vitest';
import { createClient } from './create-client.js';

const urlOf = (path, select?, options?, client = {}) => createClient(client).route(path).url(select, options);
const sideloaded = (select) => decodeURIComponent(urlOf('', select, {}, { dialect: 'sideload' }));

test.each([
  [undefined, '/orders', '/orders'],
  ['/api/', '/orders', '/api/orders'],
  ['/', '/orders', '/orders'],
  ['https://shop.example/v1', 'orders', 'https://shop.example/v1/orders'],
  [new URL('https://shop.example:8443'), '/orders', 'https://shop.example:8443/orders'],
])('the base %s and the path %s give %s', (baseUrl, path, url) => {
  expect(urlOf(path, undefined, {}, { baseUrl })).toBe(url);
});

test('a selection is one encoded parameter, and none leaves the URL as it is', () => {
  expect(urlOf('/o', '[id,a&b=#+%,名]')).toBe('/o?include=%5Bid%2Ca%26b%3D%23%2B%25%2C%E5%90%8D%5D');
  expect(urlOf('/o?page=2', 'items.sku')).toBe('/o?page=2&include=items.sku');
  expect(urlOf('/o', '')).toBe('/o');
});

test('an object becomes a bracket list', () => {
  const select = { id: true, notes: false, x: undefined, '!all': false, items: { '!default': true, product: {} } };
  expect(decodeURIComponent(urlOf('', select))).toBe('?include=[id,-notes,items[!default,product[]]]');
});

test.each(['id,total', 'items[sku]', '-id'])('the key %s cannot add to an object selection', (key) => {
  expect(() => urlOf('', { [key]: true })).toThrow(new TypeError(`"${key}" is not the name of a field.`));
});

test("a request's options are not taken for its selection", () => {
  expect(() => urlOf('', { query: { limit: 1 } })).toThrow(
    new TypeError('"limit" must be true, false or a sub-list. Options go after the selection.'),
  );
});

test.each([0, 7, true, ['id'], new Date(0), AbortSignal.abort(), () => '[id]'])('%s is no selection', (select) => {
  expect(() => urlOf('', select)).toThrow(new TypeError('A selection is a string or an object.'));
});

test('a signal is no sub-list', () => {
  expect(() => urlOf('', { signal: AbortSignal.abort() })).toThrow('"signal" must be true, false or a sub-list.');
});

test.each([
  ['popcorn', '?expand=[items[sku]]'],
  ['rest', '?expand=[items[sku]]'],
  ['sideload', '?expand=items&expand:items=sku'],
])('%s follows the name of the parameter', (dialect, query) => {
  expect(decodeURIComponent(urlOf('', '[items[sku]]', {}, { dialect, parameter: 'expand' }))).toBe(query);
});

test('other parameters keep falsy values, repeat lists and leave out nothing else', () => {
  const query = { n: 0, on: false, q: '', tag: ['a b', 2n], since: new Date(0), none: null, absent: undefined };
  expect(urlOf('/o', undefined, { query })).toBe('/o?n=0&on=false&q=&tag=a+b&tag=2&since=1970-01-01T00%3A00%3A00.000Z');
});

describe('a filter', () => {
  const sent = (filter) =>
    [...new URLSearchParams(urlOf('', undefined, { filter: { a: filter } }))].map((pair) => pair.join('='));

  test.each([
    [{ b: { in: ['x ', ''] } }, ['filter:a[b][in]=x ,']],
    [{ b: { in: ['x,y'] } }, ['filter:a[b][in][]=x,y']],
    [{ b: { notIn: ['x', ' y'] } }, ['filter:a[b][notIn][]=x', 'filter:a[b][notIn][]= y']],
    [{ b: [1, 2] }, ['filter:a[b][]=1', 'filter:a[b][]=2']],
    [{ $and: [{ b: undefined }, { c: 1 }], $or: undefined }, ['filter:a[$and][1][c]=1']],
    [{ $and: [], b: { in: undefined } }, []],
  ])('%j is sent as %j', (filter, parameters) => {
    expect(sent(filter)).toEqual(parameters);
  });

  test.each([
    [{ b: { in: [] } }, '[b][in]'],
    [{ b: { in: [undefined] } }, '[b][in]'],
    [{ b: { in: new Set([1]) } }, '[b][in]'],
    [{ b: { notIn: [] } }, '[b][notIn]'],
    [{ b: [] }, '[b]'],
    [{ $or: [] }, '[$or]'],
    [{ $or: [{ b: 1 }, { c: undefined }] }, '[$or][1]'],
    [{ $or: [{ $and: [] }] }, '[$or][0]'],
    [{ $not: {} }, '[$not]'],
    [{ $and: [{ $not: { b: { in: [] } } }] }, '[$and][0][$not][b][in]'],
  ])('%j is refused, not left out', (filter, name) => {
    expect(() => sent(filter)).toThrow(new TypeError(`filter:a${name} is empty.`));
  });
});

describe('path parameters', () => {
  test('stay within their segment', () => {
    const params = { shop: 0, id: '../a?b#c' };
    expect(urlOf('/:shop/orders/:id/lines:count', undefined, { params })).toBe('/0/orders/..%2Fa%3Fb%23c/lines:count');
  });

  test.each([undefined, '', '.', '..'])('refuse %j', (id) => {
    expect(() => urlOf('/orders/:id', undefined, { params: { id } })).toThrow(
      new TypeError('/orders/:id: params.id is missing, empty, "." or "..".'),
    );
  });
});

describe('side-loading', () => {
  test.each([
    [undefined, ''],
    [' [ , ] ', ''],
    ['[ notes, -total ]', '?fields=notes,-total'],
    ['[*,product[!all,merchant[]]]', '?fields=all,product&fields:product=all,merchant&fields:product.merchant=basic'],
    ['[items[sku],items[]]', '?fields=items,items&fields:items=sku,basic'],
    [{ product: { name: true } }, '?fields=product&fields:product=name'],
  ])('%j becomes %s', (select, query) => {
    expect(sideloaded(select)).toBe(query);
  });

  test.each(['items.sku', 'a,b', 'a[b]', '[id', '[id]]', '[id]x', '[a][b]', '[a[b]c]', '[[a]]', '[-a[b]]', '[*[a]]'])(
    '%s is refused',
    (select) => {
      expect(() => sideloaded(select)).toThrow(
        new TypeError(`Side-loading takes a well-formed bracket list, not "${select}".`),
      );
    },
  );
});
