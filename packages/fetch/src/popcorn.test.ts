import { field, model } from '@popcorn/core';
import { expect, test, vi } from 'vitest';
import { popcorn, selectionOf } from './index.js';

const Order = model('Order', { id: field.number(), total: field.number() });
const row = { id: 1, total: 42, token: 'hunter2' };
const request = (query = '') => new Request(`https://shop.example/${query}`);

test('the handler and the context get the request and the further arguments', async () => {
  const [context, handler] = [vi.fn(), vi.fn(() => row)];
  const args = [request(), { env: 1 }];
  await popcorn(Order, { context })(handler)(...args);
  expect([handler.mock.calls, context.mock.calls]).toEqual([[args], [args]]);
});

test('what the handler throws is thrown on, as it is', async () => {
  for (const thrown of [new Error('NEXT_REDIRECT'), Response.redirect('https://shop.example/'), 'text']) {
    await expect(popcorn(Order)(() => Promise.reject(thrown))(request())).rejects.toBe(thrown);
  }
});

test('a handler that returns nothing answers 204', async () => {
  expect((await popcorn(Order)(() => {})(request())).status).toBe(204);
});

test('a shared Response is not changed', async () => {
  const shared = new Response(null, { status: 204 });
  const { headers } = await popcorn(Order)(() => shared)(request('?include=whoops'));
  expect([headers.get('popcorn-ignored'), [...shared.headers]]).toEqual(['whoops', []]);
});

test('rows are filtered even after the handler has called another wrapped one', async () => {
  const other = popcorn({ envelope: false })(() => row);
  for (const make of [() => row, () => Response.json(row)]) {
    const response = await popcorn(Order, { envelope: false })((given) => other(given).then(make))(request());
    expect(await response.text()).toBe('{"id":1,"total":42}');
  }
});

test('a wrapper between two mounts may copy the Response', async () => {
  const inner = popcorn(Order)(() => row);
  const copy = (response) => new Response(response.body, { headers: { 'X-Copied': 'yes' } });
  const response = await popcorn()((given) => inner(given).then(copy))(request('?include=[id]'));
  expect(await response.text()).toBe('{"Success":true,"Data":{"id":1}}');
});

test('mistakes say what to write', () => {
  expect(() => selectionOf(request())).toThrow(
    new TypeError('selectionOf() takes the request of a handler that popcorn() has wrapped.'),
  );
  expect(() => popcorn(Order)(request())).toThrow(new TypeError('Give popcorn() a handler: popcorn(Order)(handler).'));
});
