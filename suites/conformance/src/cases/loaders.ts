import { field, type Loader, model } from '@popcorn/core';
import { expect, vi } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { failed, INTERNAL, SECRET } from '../shop.js';

const Customer = model('Customer', { id: field.number(), name: field.string() }, { id: 'id' });

const orderWith = (load: Loader) =>
  model(
    'Order',
    {
      id: field.number(),
      margin: field.string({ allow: (_order, context) => context?.role === 'staff' }),
      customer: field.one(() => Customer, { key: 'customerId', load }),
    },
    { id: 'id' },
  );

const rows = [7, 8, 7].map((customerId, id) => ({ id, customerId, margin: SECRET }));
const turn = () => new Promise((resolve) => setImmediate(resolve));
const customers = async (ids: number[]) => {
  await turn();
  return new Map(ids.map((id) => [id, { id, name: `C${id}`, passwordHash: SECRET }]));
};

export const loaders: Cases = {
  'a loader runs once for all rows, and only when selected': async (serve) => {
    const load = vi.fn(customers);
    const api = await serve({
      model: orderWith(load),
      method: 'POST',
      handle: answers(rows, { status: 201, headers: { 'Set-Cookie': ['a=1', 'b=2'] } }),
    });
    await api.get();
    expect(load).not.toHaveBeenCalled();

    const { status, headers, bytes, json } = await api.get('include=[customer[name]]');
    expect(json.Data).toEqual(['C7', 'C8', 'C7'].map((name) => ({ customer: { name } })));
    expect(load.mock.calls.map(([ids]) => ids)).toEqual([[7, 8]]);
    expect([status, headers['set-cookie'], headers.vary]).toEqual([201, ['a=1', 'b=2'], 'Popcorn-Include']);
    expect(headers['content-length']).toBe(String(bytes.length));
  },

  'loaders serve rest and sideload too': async (serve) => {
    const route = { model: orderWith(customers), handle: answers(rows[0]) };
    const rest = await serve({ ...route, options: { dialect: 'rest' } });
    expect((await rest.get('include=customer')).json).toEqual({ data: { id: 0, customer: { id: 7, name: 'C7' } } });
    const sideload = await serve({ ...route, options: { dialect: 'sideload' } });
    expect((await sideload.get('fields:customer=name')).json).toEqual({
      resource: { type: 'Order', id: 0, customer: { type: 'Customer', id: 7 } },
      included: { Customer: [{ type: 'Customer', id: 7, name: 'C7' }] },
    });
  },

  'a failing loader gives one clean 500': async (serve) => {
    const cause = new Error(SECRET);
    const failures: Loader[] = [
      () => Promise.reject(cause),
      () => {
        throw cause;
      },
      () => Promise.reject(undefined),
      () => Promise.reject('route'),
    ];
    for (const load of failures) {
      const route = { model: orderWith(load), handle: answers(rows, { status: 201, headers: { ETag: '"v1"' } }) };
      const api = await serve(route);
      const { status, json, headers } = await api.get('include=customer');
      expect([status, json]).toEqual([500, INTERNAL]);
      expect(headers.etag).not.toBe('"v1"');
      expect(api.logged).toEqual([expect.any(Error)]);
      expect((await api.get()).status).toBe(201);
    }
  },

  "a failing loader takes the framework's error path": async (serve) => {
    const model = orderWith(() => Promise.reject(new Error('The database is down.')));
    const api = await serve({ model, handle: answers(rows, { status: 201 }) }, { errors: false });
    const { status, raw } = await api.get('include=customer');
    expect(status).toBe(500);
    expect(raw).not.toContain(SECRET);
  },

  'loaded rows count toward the objects limit': async (serve) => {
    const route = { model: orderWith(customers), options: { limits: { objects: 4 } }, handle: answers(rows) };
    const { status, json } = await (await serve(route, { errors: false })).get('include=customer');
    expect([status, json]).toEqual([400, failed('limit_exceeded', 'The "objects" limit of 4 is exceeded.')]);
  },

  'allow holds with warm caches and concurrent callers': async (serve) => {
    const queries = {
      popcorn: 'include=[!all]',
      rest: 'include=margin,customer',
      sideload: 'fields=all&fields:customer=all',
    };
    for (const dialect of ['popcorn', 'rest', 'sideload'] as const) {
      const api = await serve({
        model: orderWith(customers),
        options: { dialect },
        context: (headers) => ({ role: headers['x-role'] }),
        handle: answers(rows),
      });
      const ask = async (role: string) => (await api.get(queries[dialect], { headers: { 'X-Role': role } })).text;
      const [staff, guest] = [await ask('staff'), await ask('guest')];
      expect(staff).toContain(`"margin":"${SECRET}"`);
      expect(guest).toBe(staff.replaceAll(`,"margin":"${SECRET}"`, ''));
      const roles = Array.from({ length: 30 }, (_, index) => (index % 3 ? 'guest' : 'staff'));
      expect(await Promise.all(roles.map(ask))).toEqual(roles.map((role) => (role === 'staff' ? staff : guest)));
    }
  },

  'the context may be async, is made once, and reaches loaders': async (serve) => {
    const load = vi.fn<Loader>(customers);
    const context = vi.fn(async () => {
      await turn();
      return { role: 'staff' };
    });
    const api = await serve({ model: orderWith(load), context, handle: answers(rows[0]) });
    expect((await api.get('include=[margin,customer[id]]')).json.Data).toEqual({ margin: SECRET, customer: { id: 7 } });
    expect(load.mock.calls[0]?.[1].context).toEqual({ role: 'staff' });
    expect(context).toHaveBeenCalledOnce();
  },

  'a failing context is an error, not an anonymous caller': async (serve) => {
    const cause = new Error('The session store is down.');
    const api = await serve({
      model: orderWith(customers),
      context: () => Promise.reject(cause),
      handle: answers(rows),
    });
    expect((await api.get()).json).toEqual(INTERNAL);
    expect(api.logged).toEqual([cause]);
  },

  'the signal aborts when the client hangs up, and nothing is logged': async (serve) => {
    for (const method of ['GET', 'POST'] as const) {
      const signals: AbortSignal[] = [];
      const model = orderWith((_ids, { signal }) => new Promise(() => signals.push(signal)));
      const api = await serve({ model, method, handle: answers(rows) });
      const client = new AbortController();
      const asked = api.get('include=customer', { signal: client.signal });
      await vi.waitUntil(() => signals.length > 0, 30_000);
      expect((await api.get()).text).toContain('"Success":true');
      expect(signals[0]?.aborted).toBe(false);

      client.abort();
      await expect(asked).rejects.toMatchObject({ name: 'AbortError' });
      await vi.waitUntil(() => signals[0]?.aborted, 30_000);
      expect((await api.get()).text).toContain('"Success":true');
      expect(api.logged).toEqual([]);
    }
  },

  'no loader runs for a client that left during the handler': async (serve) => {
    const load = vi.fn(customers);
    const waiting: (() => void)[] = [];
    const api = await serve({
      model: orderWith(load),
      handle: async ({ selection }) => {
        if (selection.has('customer')) await new Promise<void>((resolve) => waiting.push(resolve));
        return { kind: 'value', value: rows };
      },
    });
    const client = new AbortController();
    const asked = api.get('include=customer', { signal: client.signal });
    await vi.waitUntil(() => waiting.length > 0, 30_000);
    client.abort();
    await expect(asked).rejects.toMatchObject({ name: 'AbortError' });
    // A round trip each, so that the server has first seen the hang-up and then finished the handler.
    await api.get();
    waiting[0]?.();
    await api.get();
    expect(load).not.toHaveBeenCalled();
    expect(api.logged).toEqual([]);
  },
};
