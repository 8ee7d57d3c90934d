import { field, model } from '@popcorn/core';
import { popcorn } from '@popcorn/express';
import axios from 'axios';
import express from 'express';
import qs from 'qs';
import Stripe from 'stripe';
import { describe, expect, test } from 'vitest';
import { serve } from './serve.ts';

const Plan = model('Plan', { name: field.string() });
const Invoice = model('Invoice', { number: field.string(), plan: field.one(() => Plan) });
const Customer = model('Customer', { email: field.string() });
const Charge = model('Charge', {
  id: field.string(),
  customer: field.one(() => Customer),
  invoice: field.one(() => Invoice),
});
const ChargeList = model('ChargeList', {
  has_more: field.boolean({ include: 'always' }),
  data: field.many(() => Charge, { include: 'always' }),
});

const charge = { id: 'ch_1', customer: { email: 'a@example.com' }, invoice: { number: 'A-1', plan: { name: 'Pro' } } };
const options = { dialect: 'rest', envelope: false, parameter: 'expand' };
const app = express()
  .get('/v1/charges', popcorn(ChargeList, options), (_, res) => res.json({ has_more: false, data: [charge] }))
  .get('/v1/charges/:id', popcorn(Charge, options), (_, res) => res.json(charge));
const { port, origin } = await serve(app);
const url = `${origin}/v1/charges/ch_1`;

describe('stripe', () => {
  const { charges } = new Stripe('sk_test_none', { host: '127.0.0.1', port, protocol: 'http', telemetry: false });

  test('expands an object', async () => {
    expect(await charges.retrieve('ch_1')).toEqual({ id: 'ch_1' });
    expect(await charges.retrieve('ch_1', { expand: ['customer', 'invoice.plan'] })).toEqual(charge);
  });

  test('expands a list', async () => {
    const { data } = await charges.list({ expand: ['data.customer'], limit: 3 });
    expect(data).toEqual([{ id: 'ch_1', customer: charge.customer }]);
  });
});

const LIST = ['customer', 'invoice.plan'];
const SHAPES = [
  LIST,
  { customer: true, invoice: { plan: true } },
  { customer: 1, invoice: ['plan'] },
  ['customer', { invoice: ['plan'] }],
].map((expand) => [expand]);

describe('qs', () => {
  const get = async (expand, style) => (await fetch(`${url}?${qs.stringify({ expand }, style)}`)).json();

  test.each(['indices', 'brackets', 'repeat', 'comma'])('a list as %s', async (arrayFormat) => {
    expect(await get(LIST, { arrayFormat })).toEqual(charge);
  });

  test.each(SHAPES)('%j', async (expand) => {
    for (const style of [{}, { encode: false }, { allowDots: true }, { arrayFormat: 'brackets' }]) {
      expect(await get(expand, style)).toEqual(charge);
    }
  });

  test('false leaves a field out', async () => {
    expect(await get({ customer: false, invoice: { number: false } })).toEqual({ id: 'ch_1', invoice: {} });
  });
});

describe('axios', () => {
  const get = (expand, paramsSerializer) =>
    axios.get(url, { params: { expand }, paramsSerializer, proxy: false, validateStatus: null });

  test.each(SHAPES)('%j', async (expand) => {
    for (const style of [undefined, { indexes: true }, { indexes: null }, { dots: true }]) {
      expect((await get(expand, style)).data).toEqual(charge);
    }
  });

  test('what cannot be read is refused', async () => {
    const { status, data } = await get({ invoice: { take: 5 } });
    expect([status, data.detail]).toEqual([400, expect.stringContaining('"expand[invoice][take]" cannot be read')]);
  });
});
