import { expect, test } from 'vitest';
import { isRounded, plainNotation } from './exact-number.js';

test.each([
  ['1e-8', '0.00000001'],
  ['-1.25E+1', '-12.5'],
  ['1.5e3', '1500'],
  ['0.05e1', '0.5'],
  ['15e-2', '0.15'],
  ['12.50', '12.50'],
  ['1e999999999', '1e999999999'],
])('%s is %s in plain notation', (text, plain) => expect(plainNotation(text)).toBe(plain));

test('a number is rounded only if its value changes', () => {
  expect(['1.50000000000000000000', '0.30000000000000004', '1E21', '-0.0', '0e999'].filter(isRounded)).toEqual([]);
  expect(['9007199254740993.0', '99999999999999.99', '1e400', '1e-400'].map(isRounded)).not.toContain(false);
});
