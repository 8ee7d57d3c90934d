import { expect, vi } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { failed, Order, order, UNCLOSED } from '../shop.js';

const route = { model: Order, handle: answers(order) };

export const mounting: Cases = {
  'without a model, a client that selects nothing gets what JSON.stringify gives': async (serve) => {
    const value = {
      at: new Date(0),
      bytes: Buffer.from('a'),
      map: new Map([[1, 2]]),
      own: { hidden: 1, toJSON: () => ({ shown: 1 }) },
    };
    const api = await serve({ options: { envelope: false }, handle: answers(value) });
    expect((await api.get()).text).toBe(JSON.stringify(value));
    expect((await api.get('include=[!all]')).text).toBe(JSON.stringify(value));
    expect((await api.get('include=[own[hidden,shown]]')).text).toBe('{"own":{"shown":1}}');
  },

  'without a model, the envelope still applies': async (serve) => {
    const api = await serve({ handle: answers([{ id: 1n, name: 'Ada' }]) });
    expect((await api.get()).text).toBe('{"Success":true,"Data":[{"id":"1","name":"Ada"}]}');
    expect((await api.get('include=[-name]')).text).toBe('{"Success":true,"Data":[{"id":"1"}]}');
  },

  'mounted twice, the innermost wins and the body is wrapped once': async (serve) => {
    for (const options of [{}, { envelope: false }, { dialect: 'rest' }, { dialect: 'sideload' }] as const) {
      const api = await serve(route, { outer: { options } });
      const { text, headers } = await api.get('include=[notes,whoops]');
      expect(text).toBe('{"Success":true,"Data":{"id":1,"notes":"Gift"}}');
      expect(headers).toMatchObject({ vary: 'Popcorn-Include', 'popcorn-ignored': 'whoops' });
    }
  },

  'mounted twice, the inner limits and dialect decide what is accepted': async (serve) => {
    const strict = await serve(route, { outer: { options: { limits: { depth: 1 } } } });
    expect((await strict.get('include=[items[product[id]]]')).json.Data).toEqual({
      id: 1,
      items: [{ product: { id: 33 } }],
    });

    const sideload = await serve({ ...route, options: { dialect: 'sideload' } }, { outer: {} });
    const { json, headers } = await sideload.get('include=[broken');
    expect([json, headers.vary]).toEqual([{ resource: { type: 'Order', id: 1, total: 42 } }, undefined]);
  },

  'mounted twice, a refusal is worded by the innermost, before the handler runs': async (serve) => {
    const handle = vi.fn(route.handle);
    const api = await serve({ model: Order, method: 'POST', handle }, { outer: { options: { envelope: false } } });
    const { status, json } = await api.get('include=[id');
    expect([status, json]).toEqual([400, failed('invalid_include', UNCLOSED)]);
    expect(handle).not.toHaveBeenCalled();
  },
};
