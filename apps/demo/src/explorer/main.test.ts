import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { executablePath, launch } from '../../test/browser.js';
import { startDemo } from '../../test/demo.js';

if (!executablePath) {
  process.stderr.write('Skipped the browser tests: no chromium is on PATH, and POPCORN_CHROMIUM is not set.\n');
}

describe.skipIf(!executablePath)('the explorer in Chromium', () => {
  let demo: Awaited<ReturnType<typeof startDemo>>;
  let browser: Browser;
  let page: Page;
  let faults: string[];

  beforeAll(async () => {
    demo = await startDemo();
    browser = await launch();
  });
  afterAll(() => Promise.all([browser?.close(), demo?.stop()]));

  beforeEach(async () => {
    faults = [];
    page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url().startsWith(demo.origin) || faults.push(request.url()));
    page.on('console', (message) => message.text().includes('Content Security') && faults.push(message.text()));
  });
  // No test may see a script error, or a request for anything from outside.
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });

  const settled = () => page.waitForSelector('#result[aria-busy="false"]');
  const open = (search = '') => page.goto(`${demo.origin}/${search}`).then(settled);
  const text = (id) => settled().then(() => page.textContent(`#${id}`));
  const body = async () => JSON.parse(await text('body'));
  const box = (path) => page.getByRole('checkbox', { name: path, exact: true });
  const ticked = () => page.locator('#tree :checked').evaluateAll((boxes) => boxes.map(({ value }) => value).join(' '));
  const bytesOf = async (path) => (await (await fetch(demo.origin + path)).arrayBuffer()).byteLength;

  test('ticking fields changes the URL, the response, the bytes saved and the SQL', async () => {
    await open('?route=orders/:id&select=[id]');
    expect(await text('sql')).not.toContain('customers');
    await box('customer').click();
    await box('customer.id').click();

    const url = '/orders/1?include=[id,customer[name]]';
    expect(await text('url')).toBe(url);
    expect(await body()).toEqual({ Success: true, Data: { id: 1, customer: { name: 'Dalia Alder' } } });
    const sent = await bytesOf(url);
    const whole = await bytesOf('/orders/1?include=[!all,-items,customer[!all,-orders,-address]]');
    expect(await text('saved')).toBe(`${whole - sent} bytes saved (${Math.round(100 * (1 - sent / whole))}%)`);

    const traced = await fetch(demo.origin + url, { method: 'HEAD', headers: { 'Demo-Trace': 'sql' } });
    expect([(await text('sql')).replace(/\s+/g, ' ')]).toEqual(JSON.parse(traced.headers.get('Demo-SQL')));
    expect(await text('count')).toBe('1 statement');
  });

  test('the tree follows the route and the typed text, and offers no hidden field', async () => {
    await open();
    expect(await box('cardToken').count()).toBe(0);
    expect(await box('id').isDisabled()).toBe(true);
    await page.getByLabel('Route').selectOption('products');
    await page.fill('#text', '[sku,stock]');
    expect(await ticked()).toBe('sku stock stock.onHand stock.location stock.location.name');
    await page.getByLabel('Rows').fill('2');
    expect((await body()).Data.map(({ sku }) => sku)).toEqual(['KRN-BTF', 'KRN-MSH']);
  });

  test('a change of dialect keeps the ticks', async () => {
    await open('?route=orders/:id&select=[status,placedAt,customer]');
    await page.getByRole('radio', { name: 'rest' }).click();
    expect(await text('url')).toBe('/rest/orders/1?include=customer');
    expect((await body()).data.customer.name).toBe('Dalia Alder');
    await page.getByRole('radio', { name: 'sideload' }).click();
    expect(await text('url')).toBe('/sideload/orders/1?fields:customer=name');
    expect((await body()).included.Customer).toEqual([{ type: 'Customer', id: 20, name: 'Dalia Alder' }]);
  });

  test('a typed error is marked in place, and clears', async () => {
    await open();
    await page.fill('#text', '[id,!wat,status]');
    expect(await page.textContent('mark')).toBe('!wat');
    expect(await page.getAttribute('#text', 'aria-invalid')).toBe('true');
    expect(await text('problem')).toBe((await body()).Error.Message);
    expect([await text('status'), await text('sql')]).toEqual(['400 Bad Request', 'No SQL ran for this request.']);

    await page.fill('#text', '[id,stats]');
    expect([await page.textContent('mark'), await text('problem'), await text('status')]).toEqual([
      'stats',
      'Ignored, as there is no such field: stats',
      '200 OK',
    ]);
    await page.fill('#text', '[id,status]');
    expect([await page.locator('mark').count(), await text('problem')]).toEqual([0, '']);
  });

  test("the state lives in the page's URL", async () => {
    await open('?route=orders/:id&dialect=sideload&id=7&select=');
    await page.getByLabel('Ask as staff').click();
    await box('riskScore').click();
    await box('customer').click();
    const before = [await text('url'), await text('body'), await ticked()];
    expect((await body()).resource.riskScore).toBe(17);

    await page.reload();
    expect([await text('url'), await text('body'), await ticked()]).toEqual(before);
    await page.goBack();
    await expect.poll(() => text('url')).toBe('/sideload/orders/7?fields=riskScore');
    await open('?route=nowhere&dialect=soap&limit=-1');
    expect(await text('url')).toBe('/orders?limit=3');
  });

  test('it works by keyboard alone', async () => {
    await open('?select=[id]');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.value);
    await press('Tab', 'Tab', 'ArrowDown', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'Space');
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await expect.poll(() => text('copy')).toBe('Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `curl -g -H 'Demo-Role: staff' '${demo.origin}/rest/orders/1?include=-status,-placedAt'`,
    );
    await press('Tab', 'Tab', 'End', 'Space', 'ArrowDown', 'Space');
    expect([await focused(), await ticked()]).toEqual(['items.qty', 'id items items.unitPriceCents']);
    await press('End', 'Tab', 'Tab');
    expect(await focused()).toBe('sql');
  });

  test('it fits a phone', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await open('?select=[!all,items[product[!all,merchant[products[stock[location[!all]]]]]]]');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    for (const id of ['route', 'text', 'url', 'copy', 'tree', 'saved', 'body', 'sql']) {
      const { x, width } = await page.locator(`#${id}`).boundingBox();
      expect([id, x >= 0 && width > 0 && x + width <= 320]).toEqual([id, true]);
    }
  });

  test('data and errors are text, never markup', async () => {
    const markup = '<b id="made">bold</b>';
    const placed = await fetch(`${demo.origin}/orders`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ customerId: 1, items: [{ productId: 1, qty: 1 }], notes: markup }),
    });
    await open(`?route=orders/:id&id=${(await placed.json()).Data.id}&select=[notes]`);
    expect([(await body()).Data.notes, await page.locator('b').count()]).toEqual([markup, 0]);
    await open(`?select=${encodeURIComponent(`[${markup}]`)}`);
    expect(await text('problem')).toContain('<b id=');
    expect([await page.textContent('mark'), await page.locator('b').count()]).toEqual([markup, 0]);
  });

  /** Ticks `status` on one order, and keeps that request from being answered. */
  async function holdRequest() {
    await open('?route=orders/:id&select=[id]');
    const held = [];
    await page.route(/include=\[id,status\]/, (route) => void held.push(route));
    await box('status').click();
    await expect.poll(() => held.length).toBe(1);
    return held[0];
  }

  test('a slow answer does not replace a later one', async () => {
    const held = await holdRequest();
    await box('notes').click();
    await settled();
    await held.continue().catch(() => {});
    expect(Object.keys((await body()).Data)).toEqual(['id', 'status', 'notes']);
  });

  test('an answer that comes while the user is typing is not taken for the result', async () => {
    const held = await holdRequest();
    // The pause after typing never ends.
    await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }) && undefined);
    await page.fill('#text', '[id,notes]');
    await held.continue().catch(() => {});
    expect(await held.request().response()).toBe(null);
    expect(await page.getAttribute('#result', 'aria-busy')).toBe('true');

    await page.keyboard.press('Enter');
    expect(Object.keys((await body()).Data)).toEqual(['id', 'notes']);
  });

  test('it says when the server is gone', async () => {
    await open();
    await page.route(/include=/, (route) => route.abort());
    await box('notes').click();
    expect(await text('body')).toBe('The server did not answer. Is the demo still running?');
  });
});
