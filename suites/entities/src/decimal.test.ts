import { field, model } from '@popcorn/core';
import Decimal from 'decimal.js';
import { describe, expect, test, vi } from 'vitest';
import { expectRefusal, expectSameAsStringify, nested, sideloaded } from './answers.js';

const EXACT = '12345678901234567890.123456789';
const row = () => ({
  price: new Decimal(EXACT),
  steps: [new Decimal('0.1').plus('0.2'), null, new Decimal('1e30'), new Decimal(Number.NaN), new Decimal('-0')],
  byCurrency: { EUR: new Decimal('1.50') },
});
const WRITTEN = { price: EXACT, steps: ['0.3', null, '1e+30', 'NaN', '-0'], byCurrency: { EUR: '1.5' } };

describe.each([
  [
    'a closed model',
    model('Price', { price: field.string(), steps: field.string({ list: true }), byCurrency: field.json() }),
  ],
  [
    'number fields',
    model('Price', { price: field.number(), steps: field.number({ list: true }), byCurrency: field.json() }),
  ],
  ['an open model', model('Price', {}, { open: true })],
  ['no model', undefined],
])('with %s', (_, Price) => {
  test('a Decimal keeps every digit', async () => {
    expect(await nested(Price, row(), '[!all]')).toEqual(WRITTEN);
    expect(await sideloaded(Price, [row()], 'fields=all')).toEqual({ collection: [WRITTEN] });
  });

  test('a sub-list does not reach its digits and exponent', async () => {
    expect(await nested(Price, row(), '[price[d,e,s,constructor]]')).toEqual({ price: EXACT });
  });
});

test('with no model, the bytes are those of JSON.stringify', async () => {
  await expectSameAsStringify([row()]);
  await expectSameAsStringify(new Decimal(EXACT));
});

test('equal Decimals are one key of a loader, and one id of included', async () => {
  const load = vi.fn((rates) => new Map(rates.map((rate) => [new Decimal(rate), { rate: new Decimal(rate) }])));
  const Tax = model('Tax', { rate: field.string() }, { id: 'rate' });
  const Line = model('Line', { tax: field.one(() => Tax, { key: 'rate', load }) });
  const rows = ['0.20', '0.2', '0.07'].map((rate) => ({ rate: new Decimal(rate) }));

  expect(await nested(Line, rows, '[tax]')).toEqual(['0.2', '0.2', '0.07'].map((rate) => ({ tax: { rate } })));
  expect(load.mock.lastCall[0].map(String)).toEqual(['0.2', '0.07']);
  const { included } = await sideloaded(Line, rows, 'fields:tax=');
  expect(included.Tax.map(({ id }) => id)).toEqual(['0.2', '0.07']);
});

test('a Decimal is not a list of objects', () => {
  const Part = model('Part', { d: field.json() });
  return expectRefusal(
    model('Price', { price: field.many(() => Part) }),
    row(),
    'price',
    'Price.price holds a class instance, where a list of Part is expected.',
  );
});
