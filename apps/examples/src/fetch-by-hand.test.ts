import { expect, test } from 'vitest';
import { handle } from './fetch-by-hand.ts';
import { orders } from './shop.ts';

const request = (query) => new Request(`https://shop.example/orders?${query}`);

test('the recipe selects and refuses', async () => {
  expect(await (await handle(request('include=-total'), () => orders[0])).text()).toBe('{"data":{"id":1}}');
  expect((await handle(request('include=items['), () => orders)).status).toBe(400);
});

test('a thrown redirect is thrown on', async () => {
  const redirect = Response.redirect('https://shop.example/sign-in');
  await expect(handle(request(''), () => Promise.reject(redirect))).rejects.toBe(redirect);
});
