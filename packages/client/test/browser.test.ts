import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';
import { ROUTES } from './shop.ts';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((directory) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(directory, name)))
  .find(existsSync);

const PAGE = `
  import { createClient, ResponseError } from '@popcorn/client';
  import type { Order } from './shop.ts';

  export async function run() {
    const api = createClient({ baseUrl: '/sideload', dialect: 'sideload' });
    const [order] = await api.route<(typeof Order)[]>('/orders').get({ customer: { name: true, orders: {} } });
    const error = await api.route('/orders/:id').patch({}, undefined, { params: { id: 9 } }).catch((thrown) => thrown);
    return [order.customer.name, order.customer.orders[0] === order, error instanceof ResponseError, error.status];
  }`;

test('a page that imports models as types bundles no server code, and works in Chromium', async ({ skip }) => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: PAGE, loader: 'ts', resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'shop',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs)).toEqual(['dist/index.js', '<stdin>']);
  skip(!executablePath, 'there is no Chromium on PATH');

  const server = await listen(
    APPS.express(ROUTES).get('/', (_req, res) => res.send(`<script>${outputFiles[0].text}</script>`)),
  );
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });
  try {
    const page = await browser.newPage();
    await page.goto(server.origin, { timeout: 60_000 });
    expect(await page.evaluate('shop.run()')).toEqual(['Ada', true, true, 404]);
  } finally {
    await browser.close();
    server.close();
  }
}, 180_000);
