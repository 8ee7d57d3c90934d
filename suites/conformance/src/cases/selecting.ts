import { endpoint, field, model } from '@popcorn/core';
import { expect, vi } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { failed, Order, order, UNCLOSED } from '../shop.js';

const bare = { id: 1, total: 42 };
const items = [{ sku: 'A' }];
const all = { ...bare, notes: 'Gift', items };
const route = { model: Order, handle: answers(order) };

const table =
  (rows: [query: string, data: unknown][]): Cases[string] =>
  async (serve) => {
    const api = await serve(route);
    for (const [query, Data] of rows) {
      expect((await api.get(query)).text, query).toBe(JSON.stringify({ Success: true, Data }));
    }
  };

/** The wording is core's, and is tested there. An adapter must pass it on whole. */
function refusalOf(query: string) {
  try {
    endpoint(Order).select({ query });
  } catch (error) {
    return (error as Error).message;
  }
  throw new Error(`${query} is accepted.`);
}

export const selecting: Cases = {
  'bracket lists replace the bare set': table([
    ['', bare],
    ['include=', bare],
    ['include=[]', bare],
    ['include=[notes,id]', { id: 1, notes: 'Gift' }],
    ['include=[items]', { id: 1, items }],
    ['include=[items[]]', { id: 1, items }],
    ['include=[items[sku,product[name]]]', { id: 1, items: [{ sku: 'A', product: { name: 'Mug' } }] }],
    ['include=[items[!default]]', { id: 1, items: [{ sku: 'A', qty: 2 }] }],
    ['include=[!default,notes]', { ...bare, notes: 'Gift' }],
    ['include=[!all]', all],
    ['include=[*]', all],
    ['include=[!all,-notes]', { ...bare, items }],
    ['include=[-notes,!all]', { ...bare, items }],
    ['include=[-total]', { id: 1 }],
    ['include=[-id]', bare],
    ['include=[notes,-notes]', { id: 1 }],
    ['include=[items[sku],items[qty]]', { id: 1, items: [{ sku: 'A', qty: 2 }] }],
    ['include=[!all,items[qty]]', { ...all, items: [{ qty: 2 }] }],
    ['include=[total[xy]]', bare],
    ['include=[id,whoops]', { id: 1 }],
    ['include=[+id+,%20total,+]', bare],
  ]),

  'paths add to the bare set': table([
    ['include=notes', { ...bare, notes: 'Gift' }],
    ['include=items.product', { ...bare, items: [{ sku: 'A', product: { id: 33, name: 'Mug' } }] }],
    ['include=-total,items', { id: 1, items }],
    ['include=*', all],
    ['include=items.!all', { ...bare, items: [{ sku: 'A', qty: 2, product: { id: 33, name: 'Mug' } }] }],
  ]),

  'query strings are read as clients send them': table([
    ['include=%5Bnotes%2Citems%5Bqty%5D%5D', { id: 1, notes: 'Gift', items: [{ qty: 2 }] }],
    ['include=[notes]&include=[items]', { id: 1, notes: 'Gift', items }],
    ['include[]=notes&include[]=items', all],
    ['include%5B0%5D=notes&include%5B1%5D=items', all],
    [`${'include=notes&'.repeat(30)}include=items`, all],
    ['page=2&include=[notes]&includes=items&q=100%', { id: 1, notes: 'Gift' }],
  ]),

  'the header carries a selection, and the query wins': async (serve) => {
    const api = await serve(route);
    const headers = { 'Popcorn-Include': '[notes]' };
    expect((await api.get('', { headers })).json.Data).toEqual({ id: 1, notes: 'Gift' });
    expect((await api.get('include=[total]', { headers })).json.Data).toEqual(bare);
    expect((await api.get('', { headers: { 'Popcorn-Include': '[id' } })).json).toEqual(
      failed('invalid_include', UNCLOSED),
    );
  },

  'a malformed selection is a 400 before the handler runs': async (serve) => {
    const handle = vi.fn(route.handle);
    const api = await serve({ model: Order, method: 'POST', handle }, { errors: false });
    const refused = {
      invalid_include: ['[id', '[id]]', '[id]x', '[!id]', '[a!b]', '[-!all]', '[-items[sku]]', 'items[sku]', '%E0%A4'],
      invalid_name: ['[1One]', '[A]', '[___]', '[items.sku]'],
    };
    for (const [code, includes] of Object.entries(refused)) {
      for (const include of includes) {
        const { status, json } = await api.get(`include=${include}`);
        expect([status, json], include).toEqual([400, failed(code, refusalOf(`include=${include}`))]);
      }
    }
    expect(handle).not.toHaveBeenCalled();
  },

  'the limits of a request are checked before the handler runs': async (serve) => {
    const handle = vi.fn(route.handle);
    for (const [limit, value] of Object.entries({ length: 10, depth: 1, names: 2, relations: 1 })) {
      const api = await serve({ model: Order, method: 'POST', options: { limits: { [limit]: value } }, handle });
      const { status, json } = await api.get('include=[items[product[name]]]');
      expect([status, json]).toEqual([400, failed('limit_exceeded', `The "${limit}" limit of ${value} is exceeded.`)]);
    }
    expect(handle).not.toHaveBeenCalled();
  },

  'unknown names are listed in a header': async (serve) => {
    const api = await serve(route);
    expect((await api.get('include=[whoops,items[nope]]')).headers['popcorn-ignored']).toBe('items.nope,whoops');
    expect((await api.get('include=[id]')).headers).not.toHaveProperty('popcorn-ignored');
  },

  'unknown names can be refused': async (serve) => {
    const api = await serve({ ...route, options: { unknownFields: 'reject' } });
    const { status, json } = await api.get('include=[totl]');
    expect([status, json]).toEqual([400, failed('unknown_field', 'Unknown field "totl". Did you mean "total"?')]);
  },

  'names outside the protocol can be declared and selected': async (serve) => {
    const Odd = model('Odd', { x: field.number(), 'first-name': field.string(), 名前: field.string() });
    const api = await serve({ model: Odd, handle: answers({ x: 1, 'first-name': 'Ada', 名前: '愛' }) });
    expect((await api.get(`include=[x,${encodeURIComponent('名前')}]`)).json.Data).toEqual({ x: 1, 名前: '愛' });
  },

  'a route can set its own bare set': async (serve) => {
    const api = await serve({ ...route, options: { defaults: '[notes]' } });
    expect((await api.get()).json.Data).toEqual({ id: 1, notes: 'Gift' });
    expect((await api.get('include=[!default]')).json.Data).toEqual(bare);
  },

  'POST and PUT keep their status': async (serve) => {
    for (const [method, status] of [
      ['POST', 201],
      ['POST', 200],
      ['PUT', 202],
    ] as const) {
      const api = await serve({ model: Order, method, handle: answers(order, { status }) });
      const response = await api.get('include=[notes]');
      expect([response.status, response.json.Data]).toEqual([status, { id: 1, notes: 'Gift' }]);
    }
  },

  'the handler can read the selection': async (serve) => {
    const seen: unknown[] = [];
    const api = await serve({
      model: Order,
      handle: ({ selection }) => {
        seen.push([selection.model === Order, selection.has('items.product'), selection.key, selection.ignored]);
        return { kind: 'value', value: order };
      },
    });
    await api.get('include=[items[product],whoops]');
    await api.get('include=[+items[product],id]');
    await api.get();
    expect(seen).toEqual([
      [true, true, '[id,items[product]]', ['whoops']],
      [true, true, '[id,items[product]]', []],
      [true, false, '[]', []],
    ]);
  },
};
