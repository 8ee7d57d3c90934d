import { field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { JSON_HEADERS, Order, order } from '../shop.js';
import type { Reply, RouteRequest } from '../types.js';

const MODIFIED = 'Mon, 01 Jan 2024 00:00:00 GMT';
const validators = { ETag: '"v1"', 'Last-Modified': MODIFIED };
const CONDITIONS = [{ 'If-None-Match': '"v1"' }, { 'If-Modified-Since': MODIFIED }];

/** Answers 304 by itself, as a handler does that knows its row's version. */
const revalidates = ({ headers }: RouteRequest): Reply =>
  headers['if-none-match'] === '"v1"' || headers['if-modified-since'] === MODIFIED
    ? { kind: 'empty', status: 304 }
    : { kind: 'value', value: order, headers: validators };

export const caching: Cases = {
  'Content-Length counts the bytes that are sent': async (serve) => {
    const api = await serve({
      model: Order,
      handle: answers({ ...order, notes: 'ü€😀' }, { headers: { 'Content-Length': '5' } }),
    });
    const { headers, bytes, json } = await api.get('include=[notes]');
    expect([headers['content-length'], json.Data]).toEqual([String(bytes.length), { id: 1, notes: 'ü€😀' }]);
    expect(headers['content-type']).toMatch(/^application\/json\b/);
  },

  'HEAD describes the body that GET sends': async (serve) => {
    for (const handle of [
      answers(order),
      (): Reply => ({ kind: 'text', text: JSON.stringify(order), headers: JSON_HEADERS }),
    ]) {
      const api = await serve({ model: Order, handle });
      const [get, head] = [await api.get('include=[id]'), await api.get('include=[id]', { method: 'HEAD' })];
      expect([head.status, head.text]).toEqual([200, '']);
      for (const name of ['content-type', 'etag', 'vary']) expect(head.headers[name]).toBe(get.headers[name]);
      // HTTP lets a HEAD leave the length out, but not give another.
      expect(head.headers['content-length'] ?? String(get.bytes.length)).toBe(String(get.bytes.length));
      expect((await api.get('include=[id', { method: 'HEAD' })).status).toBe(400);
    }
  },

  "Vary is sent with and without the header, and joins the handler's": async (serve) => {
    const api = await serve({ model: Order, handle: answers(order) });
    for (const query of ['', 'include=[id]', 'include=[id'])
      expect((await api.get(query)).headers.vary).toBe('Popcorn-Include');
    for (const [Vary, sent] of [
      ['Accept', 'Accept, Popcorn-Include'],
      ['*', '*'],
    ] as const) {
      const own = await serve({ model: Order, handle: answers(order, { headers: { Vary } }) });
      expect((await own.get()).headers.vary).toBe(sent);
    }
  },

  'cookies and other headers survive': async (serve) => {
    const headers = { 'Set-Cookie': ['a=1; Path=/', 'b=2; HttpOnly'], 'Cache-Control': 'max-age=60', 'X-Total': '9' };
    const replies: Reply[] = [
      { kind: 'value', value: order, headers },
      { kind: 'text', text: JSON.stringify(order), headers: { ...headers, ...JSON_HEADERS } },
    ];
    for (const reply of replies) {
      const api = await serve({ model: Order, handle: () => reply });
      expect((await api.get('include=[id]')).headers).toMatchObject({
        'set-cookie': headers['Set-Cookie'],
        'cache-control': 'max-age=60',
        'x-total': '9',
      });
    }
  },

  "a handler's validators give no 304 for another selection": async (serve) => {
    const api = await serve({ model: Order, handle: answers(order, { headers: validators }) });
    const { headers: first } = await api.get('include=[total]');
    expect(first.etag).not.toBe('"v1"');
    expect(first).not.toHaveProperty('last-modified');
    for (const condition of [...CONDITIONS, { 'If-None-Match': first.etag ?? '"none"' }]) {
      const { status, json } = await api.get('', { headers: { ...condition, 'Popcorn-Include': '[notes]' } });
      expect([status, json.Data]).toEqual([200, { id: 1, notes: 'Gift' }]);
    }
  },

  "a handler's validators give no 304 for changed related data": async (serve) => {
    let stock = 5;
    const load = async (ids: number[]) => new Map(ids.map((id) => [id, stock]));
    const Product = model(
      'Product',
      { id: field.number(), stock: field.number({ include: 'default', load }) },
      { id: 'id' },
    );
    const api = await serve({ model: Product, handle: answers({ id: 1 }, { headers: validators }) });
    const { etag = '"none"' } = (await api.get()).headers;
    stock = 4;
    for (const headers of [...CONDITIONS, { 'If-None-Match': etag }]) {
      expect((await api.get('', { headers })).text).toBe('{"Success":true,"Data":{"stock":4}}');
    }
  },

  'a handler that answers 304 by itself cannot do so for a selection': async (serve) => {
    for (const model of [Order, undefined]) {
      const api = await serve({ model, options: { envelope: false }, handle: revalidates });
      for (const condition of CONDITIONS) {
        const { status, text } = await api.get('', { headers: { ...condition, 'Popcorn-Include': '[id]' } });
        expect([status, text]).toEqual([200, '{"id":1}']);
      }
    }
  },

  'the preconditions of a write reach the handler': async (serve) => {
    const api = await serve({
      model: Order,
      method: 'PUT',
      handle: ({ headers }) => ({ kind: 'empty', status: headers['if-none-match'] === '*' ? 412 : 204 }),
    });
    expect((await api.get('include=[id]', { headers: { 'If-None-Match': '*' } })).status).toBe(412);
  },

  'without a model, a client that selects nothing keeps its validators': async (serve) => {
    const api = await serve({ options: { envelope: false }, handle: revalidates });
    expect((await api.get('page=2')).headers).toMatchObject({ etag: '"v1"', 'last-modified': MODIFIED });
    for (const headers of CONDITIONS) expect((await api.get('', { headers })).status).toBe(304);
  },
};
