import { expect } from 'vitest';
import type { Cases } from '../serve.js';
import { failed, INTERNAL, Order, SECRET } from '../shop.js';

const missing = () => Object.assign(new Error('No such order.'), { status: 404, statusCode: 404, expose: true });
const throws = (error: unknown) => () => {
  throw error;
};

export const errors: Cases = {
  'a thrown 4xx keeps its status and message': async (serve) => {
    const api = await serve({ model: Order, handle: throws(missing()) });
    const { status, json, headers } = await api.get();
    expect([status, json, headers.vary]).toEqual([404, failed('not_found', 'No such order.'), 'Popcorn-Include']);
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
    const { status, text, headers } = await api.get();
    expect([status, headers.vary]).toEqual([500, 'Popcorn-Include']);
    expect(text).not.toContain('Success');
  },
};
