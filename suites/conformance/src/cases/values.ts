import { field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { failed, Order, order } from '../shop.js';

export const values: Cases = {
  'values are written as the protocol says': async (serve) => {
    const rows: [given: unknown, written: string][] = [
      [null, 'null'],
      [0, '0'],
      [false, 'false'],
      ['', '""'],
      [[], '[]'],
      [[null, undefined], '[null,null]'],
      [Number.NaN, 'null'],
      [-Infinity, 'null'],
      [new Date(Number.NaN), 'null'],
      [new Date(0), '"1970-01-01T00:00:00.000Z"'],
      [2n ** 64n, '"18446744073709551616"'],
      [Buffer.from('hi'), '"aGk="'],
      [new Uint8Array([0, 104, 105, 0]).subarray(1, 3), '"aGk="'],
      [new Map([['a', 1]]), '{"a":1}'],
      [new Set([1, 2]), '[1,2]'],
      [new URL('https://shop.example/a'), '"https://shop.example/a"'],
      ['ü€😀"\n', '"ü€😀\\"\\n"'],
    ];
    const api = await serve({
      model: model('Box', { value: field.json() }),
      options: { envelope: false },
      handle: answers([{ value: undefined }, ...rows.map(([value]) => ({ value }))]),
    });
    expect((await api.get()).text).toBe(`[{},${rows.map(([, written]) => `{"value":${written}}`)}]`);
  },

  'an empty list is a body': async (serve) => {
    const api = await serve({ model: Order, handle: answers([]) });
    expect((await api.get()).text).toBe('{"Success":true,"Data":[]}');
  },

  'null is a body': async (serve) => {
    const api = await serve({ model: Order, handle: answers(null) });
    expect((await api.get()).text).toBe('{"Success":true,"Data":null}');
  },

  'the rows may be any iterable': async (serve) => {
    const api = await serve({ model: Order, handle: answers(new Set([order])) });
    expect((await api.get()).json.Data).toEqual([{ id: 1, total: 42 }]);
  },

  'cyclic data ends in a marker, unless the request spells it out': async (serve) => {
    const Part = model('Part', { id: field.number(), next: field.one(() => Part) });
    const part: Record<string, unknown> = { id: 1 };
    part.next = part;
    const api = await serve({ model: Part, handle: answers(part) });
    expect((await api.get()).json.Data).toEqual({ id: 1, next: { $ref: 'circular' } });
    expect((await api.get('include=[next[next[id]]]')).json.Data).toEqual({ next: { next: { id: 1 } } });
  },

  'the envelope can be left out or replaced': async (serve) => {
    const plain = await serve({ model: Order, options: { envelope: false }, handle: answers(order) });
    expect((await plain.get()).text).toBe('{"id":1,"total":42}');
    const own = await serve({
      model: Order,
      options: { envelope: { success: (result, { trace }) => ({ result, trace }), error: ({ code }) => ({ code }) } },
      context: (headers) => ({ trace: headers['x-trace'] }),
      handle: answers(order),
    });
    expect((await own.get('', { headers: { 'X-Trace': 't1' } })).text).toBe(
      '{"result":{"id":1,"total":42},"trace":"t1"}',
    );
    expect((await own.get('include=[')).text).toBe('{"code":"invalid_include"}');
  },

  'limits met while writing are a 400, with or without the error handler': async (serve) => {
    for (const [limit, value] of Object.entries({ objects: 2, bytes: 40, nesting: 2 })) {
      const message = `The "${limit}" limit of ${value} is exceeded.`;
      const route = { model: Order, handle: answers([order, order], { status: 201, headers: { ETag: '"v1"' } }) };
      const limits = { [limit]: value };

      const api = await serve({ ...route, options: { limits } }, { errors: false });
      const response = await api.get('include=[items[product]]');
      expect([response.status, response.json]).toEqual([400, failed('limit_exceeded', message)]);
      expect(response.headers.etag).not.toBe('"v1"');

      const rest = await serve({ ...route, options: { limits, dialect: 'rest' } });
      const problem = await rest.get('include=items.product');
      expect(problem.headers['content-type']).toBe('application/problem+json; charset=utf-8');
      expect([problem.status, problem.json.code, problem.json.detail]).toEqual([400, 'limit_exceeded', message]);
      expect(rest.logged).toEqual([]);
    }
  },
};
