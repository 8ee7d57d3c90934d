import { describe, expect, test } from 'vitest';
import { Item, Order } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

describe('a bracket list', () => {
  const keyOf = (include, options, of = Order) => endpoint(of, options).select({ query: `include=${include}` }).key;

  test.each([
    ['[]', ['', '[]', '[total]', '[!default]', 'total', '-notes', '[total,whoops]', '-items.sku']],
    ['[id,notes]', ['[notes]', '[ notes, id ]', '%5Bnotes%5D', 'notes,-total', '[notes,cardToken]']],
    ['[id,total,items]', ['items', '[total,items[sku]]', '[items[!default],total]', 'items.sku']],
    ['[id,total,items[sku,product]]', ['items.product', '[total,items[product[name,id],sku]]']],
    ['[id,items[!all,-sku,-qty,-product]]', ['[items[whoops]]', '[items[-sku]]']],
  ])('%s', (key, includes) => {
    for (const dialect of ['popcorn', 'rest']) {
      expect(includes.map((include) => keyOf(include, { dialect }))).toEqual(includes.map(() => key));
    }
  });

  test('tells a sub-list from the bare set where only the bare set would stop at a cycle', () => {
    const Node = model('Node', { name: field.string({ include: 'default' }), next: field.one(() => Node) });
    expect(keyOf('[next]', {}, Node)).toBe('[next]');
    expect(keyOf('[next[name]]', {}, Node)).toBe('[next[name]]');
  });

  test('sorts the names that no model declares', () => {
    const { select } = endpoint();
    expect(select({ query: 'include=[bb[dd,cc],aa]' }).key).toBe('[aa,bb[cc,dd]]');
    expect(select({ query: 'include=-bb,-aa' }).key).toBe('[!all,-aa,-bb]');
  });
});

describe('a side-loading query', () => {
  const keyOf = (query, options, of = Order) => endpoint(of, { dialect: 'sideload', ...options }).select({ query }).key;
  const WITH_ITEMS = 'fields=type,id,total,items,-notes,-meta';

  test.each([
    ['fields=type,id,total,-notes,-meta,-items', ['', 'fields=', 'fields=basic', 'fields=total,whoops']],
    ['fields=type,id,notes,-total,-meta,-items', ['fields=-total,notes', 'fields=notes&fields=-total']],
    [
      `${WITH_ITEMS}&fields:items=sku,product&fields:items.product=type,id,name`,
      ['fields:items.product=', 'fields:items.product=name&fields=items', 'fields%3Aitems.product=basic'],
    ],
    [`${WITH_ITEMS}&fields:type=`, ['fields:items=', 'fields:items=sku', 'fields=items&fields:total=x']],
  ])('%j', (key, queries) => expect(queries.map((query) => keyOf(query))).toEqual(queries.map(() => key)));

  test('spells out what basic brings from a nested sub-default', () => {
    const Bin = model('Bin', { id: field.number(), item: field.one(() => Item) }, { id: 'id' });
    const Shelf = model('Shelf', { bin: field.one(() => Bin, { defaults: '[item[qty]]' }) });
    expect(keyOf('fields:bin=basic', {}, Shelf)).toBe('fields=bin&fields:bin=type,id,item&fields:bin.item=qty');
    expect(keyOf('fields:bin=item', {}, Shelf)).toBe('fields=bin&fields:bin=type,id,item');
  });

  test('sees lists below a relation that is called basic', () => {
    const Node = model('Node', { name: field.string(), basic: field.one(() => Node) });
    expect(keyOf('fields:basic.basic=name', {}, Node)).toBe(
      'fields=!all,name&fields:basic=!all,name&fields:basic.basic=name',
    );
  });

  test('keeps an empty included without selecting more of an open model', () => {
    const Open = model('Open', {}, { open: true });
    expect(keyOf('fields:bb=', { defaults: '[aa]' }, Open)).toBe('fields=aa,bb&fields:aa=');
  });

  test('escapes what a query string would misread', () => {
    const Odd = model('Odd', { id: field.number({ include: 'default' }), 'a&b=%': field.number() });
    expect(keyOf('fields=all', {}, Odd)).toBe('fields=id,a%26b%3D%25');
  });
});
