import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';
import { Order, ROUTES } from './shop.ts';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((directory) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(directory, name)))
  .find(existsSync);

const launch = () =>
  chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  });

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
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(server.origin, { timeout: 60_000 });
    expect(await page.evaluate('shop.run()')).toEqual(['Ada', true, true, 404]);
  } finally {
    await browser.close();
    server.close();
  }
}, 180_000);

const LIST_PAGE = `
  import { createListClient } from '@popcorn/client/list';

  export async function walk(url, options) {
    const ids = [];
    try {
      for await (const { id } of createListClient().list(url).rows('[id]', options)) ids.push(id);
      return ids;
    } catch (error) {
      return error.message;
    }
  }`;

test('across origins, a Link that is not exposed is an error and not the last page', async ({ skip }) => {
  skip(!executablePath, 'there is no Chromium on PATH');
  const { outputFiles } = await build({
    stdin: { contents: LIST_PAGE, resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'shop',
    write: false,
  });
  const options = { list: { limit: 2, maxLimit: 5, filterable: ['id'], paging: 'headers' } };
  const handle = () => [1, 2, 3].map((id) => ({ id }));
  const app = APPS.express([{ method: 'get', path: '/:exposed', model: Order, options, handle }]);
  const api = await listen((req, res) => {
    res.setHeader('Access-Control-Allow-Origin', '*');
    if (req.url.startsWith('/exposed')) res.setHeader('Access-Control-Expose-Headers', 'Link');
    app(req, res);
  });
  const site = await listen((_req, res) =>
    res.setHeader('Content-Type', 'text/html').end(`<script>${outputFiles[0].text}</script>`),
  );
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(site.origin);
    const walk = (path, given = {}) => page.evaluate((both) => shop.walk(...both), [api.origin + path, given]);
    expect(await walk('/exposed')).toEqual([1, 2, 3]);
    expect(await walk('/exposed', { limit: 3 })).toEqual([1, 2, 3]);
    expect(await walk('/exposed', { limit: 1, filter: { id: 2 } })).toEqual([2]);
    const refusal =
      'The response has no Link header. Across origins, the server must name it in Access-Control-Expose-Headers.';
    expect([await walk('/hidden'), await walk('/hidden', { limit: 1 })]).toEqual([refusal, refusal]);
  } finally {
    await browser.close();
    api.close();
    site.close();
  }
});
