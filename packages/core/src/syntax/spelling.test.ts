import { describe, expect, test } from 'vitest';
import { refusal } from '../../test/ask.js';
import { Order } from '../../test/shop.js';
import { endpoint } from '../index.js';

describe.each(['include', 'expand', '$expand', '_embed'])('a parameter named %s', (parameter) => {
  const { select } = endpoint(Order, { parameter });
  const keyOf = (query) => select({ query: query.replaceAll('P', () => parameter) }).key;

  test.each([
    ['P[]=notes&P[]=items.product', 'notes,items.product'],
    ['P%5B0%5D=notes&P%5B1%5D=items.product', 'notes,items.product'],
    ['P[notes]=true&P[items][product]=true', 'notes,items.product'],
    ['P.notes=1&P.items.product=1', 'notes,items.product'],
    ['P[items.product]=true', 'items.product'],
    ['P[total]=false&P[items][sku]=0', '-total,items.-sku'],
    ['P[items][0]=qty&P[items][]=product.weight,-sku', 'items.qty,items.product.weight,items.-sku'],
    ['P[0]=notes&P[1][items][0]=qty', 'notes,items.qty'],
    ['P[items][]', 'items'],
    ['P[items][*]=true', 'items.*'],
    ['P[]', ''],
  ])('%s means %s', (query, paths) => {
    expect(keyOf(query)).toBe(endpoint(Order).select({ query: `include=${paths}` }).key);
  });

  test.each(['[items]=yes', '[items]=', '[items]', '[items=true', '[items]x=true', '[a,b]=true', '[[a]]=true', '.=1'])(
    '%s is refused',
    (rest) => {
      const [name] = (parameter + rest).split('=');
      expect(refusal(() => select({ query: parameter + rest }))).toBe(
        `invalid_include: The parameter "${name}" cannot be read. Give it a list of names, or end it in [name]=true.`,
      );
    },
  );

  test('keys count toward the limits', () => {
    expect(refusal(() => keyOf(`P${'[items]'.repeat(11)}=true`))).toMatch('"depth" limit');
    expect(refusal(() => keyOf('P[notes]=true&'.repeat(1001)))).toMatch('"names" limit');
    expect(refusal(() => keyOf(`P[${'n'.repeat(4000)}][]=${'a,'.repeat(4000)}`))).toMatch('"length" limit');
  });
});

test.each(['{"items":true}', '["items"]'])('the JSON %s is refused, not taken for a name', (json) => {
  expect(refusal(() => endpoint(Order).select({ query: `include=${encodeURIComponent(json)}` }))).toMatch(
    'The parameter "include" cannot be read. Give it a list of names, not JSON.',
  );
});

test('another name leaves "include" to the application, and keeps the header', () => {
  const { select } = endpoint(Order, { parameter: 'expand' });
  expect(select({ query: 'include=[broken&expanded=[' }).key).toBe('[]');
  expect(select({ query: 'include=meta', header: '[notes]' }).key).toBe('[id,notes]');
});

describe('side-loading under another name', () => {
  const { select } = endpoint(Order, { dialect: 'sideload', parameter: 'expand' });
  const { key } = select({ query: 'expand=notes&expand:items.product=weight&fields=[' });

  test('the key is a query of that route', () => {
    expect(key).toMatch(/^expand=.*notes.*&expand:items\.product=.*weight/);
    expect(select({ query: key }).key).toBe(key);
  });

  test.each([
    'expand[]=notes&expand:items.product[0]=weight',
    'expand[notes]=true&expand[items][product][weight]=true',
    'expand.notes=true&expand:items[product][]=weight',
  ])('%s', (query) => expect(select({ query }).key).toBe(key));

  test('errors use it', () => {
    expect(refusal(() => select({ query: 'expand=items.sku' }))).toMatch('Write a.b as expand:a=b.');
    expect(refusal(() => select({ query: 'expand[items]=sku' }))).toMatch('"expand[items]" cannot be read');
  });
});

test.each(['', 'a[b]', 'a b', 'a.b', 7])('%j is no name for a parameter', (parameter) => {
  expect(refusal(() => endpoint(Order, { parameter }))).toBe(
    `TypeError: Popcorn: "parameter" must be a plain name, such as 'expand'.`,
  );
});
