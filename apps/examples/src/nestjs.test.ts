import { NestFactory } from '@nestjs/core';
import { expect, test } from 'vitest';
import { AppModule } from './nestjs.ts';

test('the NestJS example serves the orders', { timeout: 60_000 }, async ({ onTestFinished }) => {
  const app = await NestFactory.create(AppModule, { logger: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const get = async (path) => (await fetch((await app.getUrl()) + path)).json();

  expect(await get('/orders?include=[customer[name],cardToken]')).toEqual({
    Success: true,
    Data: [
      { id: 1, customer: { name: 'Ada' } },
      { id: 2, customer: { name: 'Ada' } },
    ],
  });
  expect(await get('/nowhere')).toEqual({
    Success: false,
    Error: { Code: 'not_found', Message: 'Cannot GET /nowhere' },
  });
});
