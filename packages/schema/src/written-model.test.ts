import { endpoint, project } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { fromSchema } from './index.js';

const idOr = (schema) => z.union([z.string(), schema]);
const source = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('card'), last4: z.string(), brand: z.string() }),
  z.object({ kind: z.literal('bank'), iban: z.string() }),
]);
const payer = z.object({
  id: z.string(),
  email: z.string(),
  phone: z.string(),
  pin: z.string(),
  since: z.date(),
  address: z.object({ city: z.string(), zip: z.string() }),
  sources: z.array(idOr(source)),
  get friend() {
    return idOr(payer).optional();
  },
});
const fields = { id: { include: 'always' }, pin: { include: 'never' }, phone: { allow: (_, who) => who === 'staff' } };
const Payment = fromSchema('Payment', z.object({ id: z.number(), payer: idOr(payer).nullable() }), {
  id: 'id',
  fields: { payer: { fields } },
});

const card = { kind: 'card', last4: '4242', brand: 'visa' };
const shown = { id: 'p', email: 'a@example.com', address: { city: 'Bern', zip: '3000' }, sources: ['s', card] };
const ada = { ...shown, phone: '555', pin: 'SECRET', stray: 'SECRET', since: new Date(0) };
const rows = [
  { id: 1, payer: 'p' },
  { id: 2, payer: null },
  { id: 3, payer: ada },
];
const whole = { ...shown, since: '1970-01-01T00:00:00.000Z' };

const answer = (route, query, context?) =>
  JSON.parse(new TextDecoder().decode(route.render(route.select({ query }), rows, context)));

describe.each([true, false])('an id or the object, with compile: %s', (compile) => {
  const route = endpoint(Payment, { dialect: 'rest', relations: [], mask: 'fields', compile });

  test.each([
    ['', whole],
    ['include=[payer]', whole],
    ['include=[payer[!all]]', whole],
    ['include=[payer[email]]', { id: 'p', email: ada.email }],
    ['fields=payer/email', { id: 'p', email: ada.email }],
    ['include=[payer[-email,-id]]', { ...whole, email: undefined }],
    ['include=[payer[address]]', { id: 'p', address: ada.address }],
    ['include=[payer[address[city]]]', { id: 'p', address: { city: 'Bern' } }],
    ['include=[payer[sources[last4]]]', { id: 'p', sources: ['s', { kind: 'card', last4: '4242' }] }],
    ['include=[payer[pin,phone,stray]]', { id: 'p' }],
  ])('%j', (query, expected) => {
    const { data } = answer(route, query);
    expect(data.map(({ payer }) => payer)).toEqual(['p', null, expected]);
    expect(route.renderValue(route.select({ query }), rows)).toEqual({ data });
  });
});

test('an allow rule gets the context', () => {
  expect(project(Payment, rows[2], '[payer[phone]]', { context: 'staff' })).toEqual({
    payer: { id: 'p', phone: '555' },
  });
});

test('an unknown name is reported, and a hidden one as if it were unknown', () => {
  const query = 'include=[payer[emial,pin,address[cty]]]';
  expect([...endpoint(Payment).select({ query }).ignored].sort()).toEqual([
    'payer.address.cty',
    'payer.emial',
    'payer.pin',
  ]);
  expect(() => endpoint(Payment, { unknownFields: 'reject' }).select({ query })).toThrow('Did you mean "city"?');
});

test('selections that differ inside have different keys', () => {
  const includes = ['[payer]', '[payer[email]]', '[payer[address]]', '[payer[address[city]]]'];
  expect(new Set(includes.map((each) => endpoint(Payment).select({ query: `include=${each}` }).key)).size).toBe(4);
});

test('a cycle keeps its marker', () => {
  const lonely = { ...ada };
  lonely.friend = lonely;
  expect(project(Payment, { payer: lonely }, '[payer[friend[email]]]').payer.friend).toEqual({ $ref: 'circular' });
});

test('it stays in place in the dialects that have references', () => {
  const { collection } = answer(endpoint(Payment, { dialect: 'sideload' }), 'fields:payer=email');
  expect(collection.map(({ payer }) => payer?.email ?? payer)).toEqual(['p', null, ada.email]);
  expect(answer(endpoint(Payment, { dialect: jsonApi() }), '').data[2].attributes).toEqual({ payer: whole });
});
