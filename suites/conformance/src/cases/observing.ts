import { Readable } from 'node:stream';
import { field, model, type ObserveEvent } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { JSON_HEADERS } from '../shop.js';
import type { Reply } from '../types.js';

const Product = model(
  'Product',
  {
    id: field.number(),
    stock: field.number({ load: async (ids: number[]) => new Map(ids.map((id) => [id, 5])) }),
    broken: field.number({ load: () => Promise.reject(new Error('Down.')) }),
  },
  { id: 'id' },
);
const rows = [{ id: 1 }, { id: 2 }];
const text = (body: string) => (): Reply => ({ kind: 'text', text: body, headers: JSON_HEADERS });

function observer() {
  const events: ObserveEvent[] = [];
  return { observe: (event: ObserveEvent) => void events.push(event), take: () => events.splice(0) };
}

export const observing: Cases = {
  'observe hears once of each rendered or refused request, also under an outer mount': async (serve) => {
    const [inner, outer] = [observer(), observer()];
    // The outer mount would refuse each of these.
    for (const app of [{}, { outer: { options: { observe: outer.observe, limits: { names: 1 } } } }]) {
      for (const handle of [answers(rows), text(JSON.stringify(rows))]) {
        const api = await serve({ model: Product, options: { observe: inner.observe }, handle }, app);
        await api.get('include=[id,stock]');
        const loaders = [{ field: 'Product.stock', keys: 2 }];
        expect(inner.take()).toMatchObject([{ objects: 2, loaders, error: undefined }]);
        await api.get('include=[id,broken]');
        expect(inner.take()).toMatchObject([{ error: 'internal_error' }]);
        await api.get('include=[id');
        expect(inner.take()).toMatchObject([{ selection: undefined, error: 'invalid_include' }]);
      }
    }
    expect(outer.take()).toEqual([]);
  },

  'observe hears once of a route without a model': async (serve) => {
    const { observe, take } = observer();
    for (const envelope of [false, undefined] as const) {
      await (await serve({ options: { observe, envelope }, handle: answers(rows) })).get('include=[id]');
      expect(take()).toMatchObject([{ objects: 2, error: undefined }]);
    }
  },

  'observe hears once of a body that cannot be read': async (serve) => {
    const { observe, take } = observer();
    const objects = (): Reply => ({ kind: 'stream', stream: Readable.from(rows), headers: JSON_HEADERS });
    const bodies = [
      [text('[{"id"'), 'invalid_data'],
      [objects, 'invalid_data'],
      [text(`[${' '.repeat(99)}]`), 'limit_exceeded'],
    ] as const;
    for (const [handle, error] of bodies) {
      await (await serve({ model: Product, options: { observe, limits: { bytes: 99 } }, handle })).get();
      expect(take()).toMatchObject([{ error }]);
    }
  },

  'observe hears nothing of a response that passes': async (serve) => {
    const { observe, take } = observer();
    for (const handle of [answers(rows, { status: 404 }), (): Reply => ({ kind: 'text', text: 'OK' })]) {
      await (await serve({ model: Product, options: { observe }, handle })).get();
    }
    expect(take()).toEqual([]);
  },
};
