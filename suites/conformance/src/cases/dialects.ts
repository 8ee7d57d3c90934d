import { expect } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { Order, order, UNCLOSED } from '../shop.js';

const sideload = { model: Order, options: { dialect: 'sideload' } } as const;
const root = { type: 'Order', id: 1, total: 42 };

export const dialects: Cases = {
  'rest answers in { data }, within the relations of the route': async (serve) => {
    const api = await serve({
      model: Order,
      options: { dialect: 'rest', relations: ['items'] },
      handle: answers([order]),
    });
    expect((await api.get()).text).toBe('{"data":[{"id":1,"total":42}]}');
    const { json, headers } = await api.get('include=items.product');
    expect(json).toEqual({ data: [{ id: 1, total: 42, items: [{ sku: 'A' }] }] });
    expect(headers['popcorn-ignored']).toBe('items.product');
  },

  'rest refuses in problem JSON': async (serve) => {
    const api = await serve({ model: Order, options: { dialect: 'rest' }, handle: answers(order) }, { errors: false });
    const { status, headers, json } = await api.get('include=[id');
    expect([status, headers['content-type']]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(json).toEqual({
      type: 'about:blank',
      title: 'Bad Request',
      status: 400,
      detail: UNCLOSED,
      code: 'invalid_include',
      position: 3,
    });
  },

  'sideload answers with a resource or a collection': async (serve) => {
    const one = await serve({ ...sideload, handle: answers(order) });
    expect((await one.get('fields=notes')).json).toEqual({ resource: { ...root, notes: 'Gift' } });
    const page = await serve({
      ...sideload,
      options: { dialect: 'sideload', at: 'items' },
      handle: answers({ items: [order], total: 9 }),
    });
    expect((await page.get()).json).toEqual({ collection: [root], total: 9 });
  },

  'sideload includes each related object once': async (serve) => {
    const api = await serve({ ...sideload, handle: answers([order, { ...order, id: 2 }]) });
    for (const colon of [':', '%3A']) {
      const { json } = await api.get(`fields${colon}items.product=name&fields${colon}items.product.merchant=all`);
      expect(json.collection.map(({ items }: typeof order) => items[0]?.product)).toEqual([
        { type: 'Product', id: 33 },
        { type: 'Product', id: 33 },
      ]);
      expect(json.included).toEqual({
        Product: [{ type: 'Product', id: 33, name: 'Mug', merchant: { type: 'Merchant', id: 5 } }],
        Merchant: [{ type: 'Merchant', id: 5, name: 'Kiln' }],
      });
    }
  },

  'sideload reads neither include nor the header': async (serve) => {
    const api = await serve({ ...sideload, handle: answers(order) });
    const { json, headers } = await api.get('include=[broken', { headers: { 'Popcorn-Include': '[notes]' } });
    expect(json).toEqual({ resource: root });
    expect(headers).not.toHaveProperty('vary');
  },

  'sideload refuses in problem JSON': async (serve) => {
    const api = await serve({
      model: Order,
      options: { dialect: 'sideload', unknownFields: 'reject' },
      handle: answers(order),
    });
    const { status, json } = await api.get('fields=nots');
    expect([status, json.code, json.detail]).toEqual([
      400,
      'unknown_field',
      'Unknown field "nots". Did you mean "notes"?',
    ]);
  },
};
