import { expect, test } from 'vitest';
import { Order } from '../../test/shop.js';
import { endpoint } from '../index.js';

test('a repeated request gets the same selection, whatever its other parameters', () => {
  const { select } = endpoint(Order);
  expect(select({ query: 'page=2&include=[id]' })).toBe(select({ query: 'include=[id]&page=3' }));
  expect(select({ header: '[id]' })).toBe(select({ header: '[id]' }));
});

test('a header cannot pose as a cached query', () => {
  const { select } = endpoint();
  select({ query: 'include=aa' });
  expect(select({ header: 'include=aa' })).not.toBe(select({ query: 'include=aa' }));
});

test('is bounded in entries, and keeps what is in use', () => {
  const { select } = endpoint(Order);
  const [cold, hot] = [select({ query: 'include=notes' }), select({ query: 'include=items' })];
  for (let index = 0; index < 1000; index++) {
    select({ query: `include=name${index}` });
    expect(select({ query: 'include=items' })).toBe(hot);
  }
  expect(select({ query: 'include=notes' })).not.toBe(cold);
});

test('is bounded in bytes', () => {
  const { select } = endpoint(Order);
  const large = (seed) => `include=${Array.from({ length: 100 }, (_, at) => `n${seed}_${at}.a.b.c.d.e.f.g.h`)}`;
  const first = select({ query: large(0) });
  expect(select({ query: large(0) })).toBe(first);
  for (let seed = 1; seed < 6; seed++) select({ query: large(seed) });
  expect(select({ query: large(0) })).not.toBe(first);
});
