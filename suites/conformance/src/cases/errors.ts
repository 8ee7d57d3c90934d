import { field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { failed, INTERNAL, Order, SECRET } from '../shop.js';

const missing = () => Object.assign(new Error('No such order.'), { status: 404, statusCode: 404, expose: true });
const throws = (error: unknown) => () => {
  throw error;
};

export const errors: Cases = {
  'a thrown 4xx keeps its status and message': async (serve) => {
    const api = await serve({ model: Order, handle: throws(missing()) });
    const { status, json } = await api.get();
    expect([status, json]).toEqual([404, failed('not_found', 'No such order.')]);
    expect(api.logged).toEqual([]);
  },

  'a 5xx hides its cause from the client and logs it': async (serve) => {
    const cause = new Error(SECRET);
    for (const handle of [throws(cause), () => Promise.reject(cause)]) {
      const api = await serve({ model: Order, handle });
      const { status, json, raw } = await api.get();
      expect([status, json]).toEqual([500, INTERNAL]);
      expect(raw).not.toContain(SECRET);
      expect(api.logged).toEqual([cause]);
    }
  },

  'a server can opt in to showing the cause': async (serve) => {
    const cause = new Error('Disk full.');
    const api = await serve({ model: Order, handle: throws(cause) }, { errors: { expose: true } });
    expect((await api.get()).json.Error).toEqual({
      Code: 'internal_error',
      Message: 'Disk full.',
      Detail: cause.stack,
    });
  },

  'an error takes the dialect and envelope of its route': async (serve) => {
    const problem = {
      type: 'about:blank',
      title: 'Not Found',
      status: 404,
      detail: 'No such order.',
      code: 'not_found',
    };
    for (const options of [{ dialect: 'rest' }, { dialect: 'sideload' }, { envelope: false }] as const) {
      const { json, headers } = await (await serve({ model: Order, options, handle: throws(missing()) })).get();
      expect([json, headers['content-type']]).toEqual([problem, 'application/problem+json; charset=utf-8']);
    }
    const own = await serve({
      model: Order,
      options: { envelope: { error: ({ message }) => ({ oops: message }) } },
      handle: throws(missing()),
    });
    expect((await own.get()).text).toBe('{"oops":"No such order."}');
  },

  "without the error handler, a thrown error is the framework's own": async (serve) => {
    const api = await serve({ model: Order, handle: () => Promise.reject(new Error('Disk full.')) }, { errors: false });
    const { status, text } = await api.get();
    expect(status).toBe(500);
    expect(text).not.toContain('Success');
  },

  'a thrown error has the Vary of its route': async (serve) => {
    for (const [error, errors] of [
      [missing(), {}],
      [new Error('Disk full.'), false],
    ] as const) {
      const api = await serve({ model: Order, handle: () => Promise.reject(error) }, { errors });
      expect((await api.get()).headers.vary).toBe('Popcorn-Include');
    }
    for (const name of ['vary', 'Vary', 'VARY']) {
      const api = await serve({
        model: Order,
        handle: throws(Object.assign(missing(), { headers: { [name]: 'Origin' } })),
      });
      expect(
        String((await api.get()).headers.vary)
          .split(', ')
          .sort(),
      ).toEqual(['Origin', 'Popcorn-Include']);
    }
  },

  "a failure has none of the success's headers": async (serve) => {
    const Stocked = model(
      'Stocked',
      { id: field.number(), stock: field.number({ load: () => Promise.reject(new Error('Down.')) }) },
      { id: 'id' },
    );
    const ofSuccess = {
      'cache-control': 'public, max-age=3600',
      'cdn-cache-control': 'max-age=3600',
      expires: 'Mon, 01 Jan 2035 00:00:00 GMT',
      'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
      location: '/orders/1',
      link: '</orders?page=2>; rel="next"',
      'content-disposition': 'attachment',
      'x-order-count': '2',
    };
    const ofRequest = { 'access-control-allow-origin': '*', 'x-request-id': 'r1' };
    const headers = { ...ofSuccess, ...ofRequest };
    const rows = [{ id: 1 }, { id: 2 }];
    for (const errors of [{}, false] as const) {
      for (const [query, value, status] of [
        ['include=[stock]', rows[0], 500],
        ['', [{ id: {} }], 500],
        ['', rows, 400],
      ] as const) {
        const options = { limits: { objects: status === 400 ? 1 : 9 } };
        const api = await serve(
          { model: Stocked, options, handle: answers(value, { status: 201, headers }) },
          { errors },
        );
        const response = await api.get(query);
        expect(response.status).toBe(status);
        expect(Object.keys(ofSuccess).filter((name) => name in response.headers)).toEqual([]);
        if (status === 400) expect(response.headers).toMatchObject(ofRequest);
      }
    }
  },
};
