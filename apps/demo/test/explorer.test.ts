import { expect, onTestFinished, test } from 'vitest';
import { executablePath, launch, openTab } from '../../../packages/explorer/test/browser.js';
import { startDemo } from './demo.js';

test.skipIf(!executablePath)("the demo's explorer shows the SQL that ran, and staff see more", async () => {
  const demo = await startDemo();
  onTestFinished(demo.stop);
  const browser = await launch();
  onTestFinished(() => browser.close());
  const { page, faults, text, body, box } = await openTab(browser, demo.origin);

  await page.goto(demo.origin);
  expect((await body()).Data).toHaveLength(3);

  await page.goto(`${demo.origin}/?route=/orders/:id&select=[id]`);
  expect(await text('details')).not.toContain('customers');
  expect(await box('cardToken').count()).toBe(0);
  await box('customer').click();
  const traced = await fetch(demo.origin + (await text('url')), { headers: { 'Demo-Trace': 'sql' } });
  expect([(await text('details')).replace(/\s+/g, ' ')]).toEqual(JSON.parse(traced.headers.get('Demo-SQL')));
  expect(await text('count')).toBe('1 statement');

  await page.goto(`${demo.origin}/?route=/sideload/orders/:id&:id=7&select=fields=riskScore`);
  expect((await body()).resource.riskScore).toBeUndefined();
  await page.fill('#headers', 'Demo-Role: staff');
  expect((await body()).resource.riskScore).toBe(17);

  await page.evaluate(() => sessionStorage.clear());
  await page.goto(`${demo.origin}/?route=orders/:id&dialect=rest&id=7&role=staff&select=riskScore`);
  expect([await text('url'), (await body()).data.riskScore]).toEqual(['/rest/orders/7?include=riskScore', 17]);
  expect(faults).toEqual([]);
});
