import { setImmediate as tick } from 'node:timers/promises';
import { field, model } from '@popcorn/core';
import { describe, expect, test } from 'vitest';
import { popcorn, reply, selectionOf } from './index.js';

const Order = model('Order', {
  id: field.number(),
  isDated: field.boolean({ compute: ({ at }) => at instanceof Date }),
});
const row = { id: 1, at: new Date(0), secret: 'hunter2' };
const request = (query = '', init = {}) => new Request(`http://localhost/orders?${query}`, init);
const bare = { envelope: false };

describe('reply()', () => {
  test('gives its status and headers, and rules see the rows themselves', async () => {
    const init = { status: 201, headers: { Location: '/orders/1' } };
    const response = await popcorn(Order, bare)(() => reply(row, init))(request());
    expect([response.status, response.headers.get('location')]).toEqual([201, '/orders/1']);
    expect(await response.json()).toEqual({ id: 1, isDated: true });
  });

  test.each([
    [reply({ error: 'taken' }, { status: 409 }), 409, '{"error":"taken"}'],
    [reply(row, { status: 205 }), 205, ''],
    [reply(undefined, { status: 202 }), 202, ''],
    [reply(undefined), 204, ''],
  ])('what has no rows to filter is sent as it is: %#', async (given, status, text) => {
    const response = await popcorn(Order)(() => given)(request());
    expect([response.status, await response.text()]).toEqual([status, text]);
  });

  test('cannot be serialised past Popcorn', () => {
    expect(() => Response.json(reply(row))).toThrow('Return reply() from a handler that popcorn() has wrapped.');
  });
});

describe('etag', () => {
  test.each([
    popcorn(Order, { etag: true })(() => row),
    popcorn(Order, { etag: true })(() => Response.json(row, { headers: { ETag: '"own"' } })),
    popcorn({ ...bare, etag: true })(() => row),
  ])('follows the body, and answers 304: %#', async (handler) => {
    const etag = (await handler(request())).headers.get('etag');
    const headers = { 'If-None-Match': etag };
    const again = await handler(request('', { headers }));
    expect([again.status, await again.text(), again.headers.get('etag')]).toEqual([304, '', etag]);
    expect(again.headers.get('vary')).toBe('Popcorn-Include');
    expect((await handler(request('include=[id]', { headers }))).status).toBe(200);
    expect((await handler(request('', { headers, method: 'PUT' }))).status).toBe(200);
    expect((await handler(request('include=[id'))).headers.has('etag')).toBe(false);
  });

  test('must be true or false', () => {
    expect(() => popcorn(Order, { etag: 'weak' })).toThrow('"etag" must be true or false.');
  });
});

test('handlers that share a request each get their own selection, also at the same time', async () => {
  const seen = [];
  const handlerOf = (name, first = async (_request) => {}) =>
    popcorn(model(name, { id: field.number() }))(async (given) => {
      const pending = first(given);
      await tick();
      seen.push([name, selectionOf(given).model.name]);
      await pending;
      seen.push([name, selectionOf(given).model.name]);
      return { id: 1 };
    });
  const inner = [handlerOf('User'), handlerOf('Cart')];
  await handlerOf('Order', (given) => Promise.all(inner.map((handler) => handler(given))))(request());
  expect(seen.map(([name]) => [name, name])).toEqual(seen);
  expect(seen).toHaveLength(6);
});

test('a Response that has been read is an error, not an empty body', async () => {
  const used = Response.json(row);
  for await (const _ of used.body);
  await expect(popcorn(Order)(() => used)(request())).rejects.toThrow('has been read already');
});
