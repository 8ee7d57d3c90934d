import { expect, test } from 'vitest';
import { body, lines, withCustomers } from './direct.ts';

test('the direct calls give values and a body', () => {
  expect(lines).toEqual([
    { id: 1, items: [{ sku: 'MUG' }] },
    { id: 2, items: [{ sku: 'TEA' }] },
  ]);
  expect(withCustomers).toEqual([
    { id: 1, customer: { name: 'Ada' } },
    { id: 2, customer: { name: 'Ada' } },
  ]);
  expect(body).toBe('{"data":{"id":1,"total":42,"items":[{"sku":"MUG","qty":2}]}}');
});
