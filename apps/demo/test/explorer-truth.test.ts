// What the page shows, sends and copies must agree.
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { executablePath, launch, openTab } from '../../../packages/explorer/test/browser.js';
import { compilerErrors, runInZone } from '../../../packages/explorer/test/compile.js';
import { startDemo } from './demo.js';

const MODELS = `import { shopModels } from ${JSON.stringify(new URL('../src/shop/models.js', import.meta.url).pathname)};
export const { Order, Customer, Product } = shopModels({ identifiesAll: false });`;

describe.skipIf(!executablePath)("the demo's explorer", () => {
  let demo: Awaited<ReturnType<typeof startDemo>>;
  let browser: Awaited<ReturnType<typeof launch>>;
  let tab: Awaited<ReturnType<typeof openTab>>;
  let { page, text, body, box, ticked } = {} as typeof tab;

  beforeAll(async () => {
    [demo, browser] = await Promise.all([startDemo(), launch()]);
  });
  afterAll(() => Promise.all([browser?.close(), demo?.stop()]));
  beforeEach(async () => {
    tab = await openTab(browser, demo.origin);
    ({ page, text, body, box, ticked } = tab);
  });
  afterEach(async () => {
    await page.close();
    expect(tab.faults).toEqual([]);
  });

  const open = (search = '') => page.goto(`${demo.origin}/${search}`).then(tab.settled);
  const labelled = (name) => page.getByLabel(name, { exact: true });
  const choose = (path) => page.selectOption('#route', path);
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function copiedCode() {
    await tab.settled();
    await page.click('#copy-code');
    await page.getByText('Copied').waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  const ORDERS_OF_ONE = '?route=/customers/:id&select=[orders[placedAt]]';

  test('of a header that is given twice the last is sent, and one that cannot be sent is named', async () => {
    await open('?route=/orders/:id&select=[riskScore]');
    await page.fill('#headers', `${await page.inputValue('#headers')}\ndemo-role: staff\nCookie: a=b`);
    expect((await body()).Data.riskScore).toBe(31);
    expect((await text('header-notes')).split('\n')).toEqual([
      'demo-role is given twice. Only the last is sent.',
      'Cookie is not sent: a browser does not let a page set it.',
    ]);
    expect(await copiedCode()).toContain('headers: { "demo-role": "staff", "Demo-Trace": "sql" }');
  });

  test('another route to the same object keeps the id and the other parameters', async () => {
    await open('?route=/orders/:id&select=[id]');
    await page.fill('#params input', '7');
    await page.fill('#query', 'note=a');
    await choose('/rest/orders/:id');
    expect([await text('url'), (await body()).data]).toEqual([
      '/rest/orders/7?include=-status,-placedAt&note=a',
      { id: 7 },
    ]);
    await choose('/products/:id');
    expect(await text('url')).toBe('/products/1');
  });

  test('the dialect control asks the same of the same order', async () => {
    await open('?route=/orders/:id&:id=7&select=[id,customer[name],items[product[sku]]]');
    const { Data } = await body();
    for (const dialect of ['rest', 'sideload', 'jsonapi']) {
      await page.selectOption('#dialect', dialect);
      expect([await page.inputValue('#route'), await text('status')]).toEqual([`/${dialect}/orders/:id`, '200 OK']);
      for (const value of [Data.customer.name, Data.items[0].product.sku]) expect(await text('body')).toContain(value);
    }
    await box('customer.joinedAt').click();
    expect((await body()).included.find(({ type }) => type === 'customer').attributes).toHaveProperty('joinedAt');
    await page.selectOption('#dialect', 'popcorn');
    expect(await text('url')).toBe('/orders/7?include=[customer[name,joinedAt],items[product[sku]]]');
  });

  test('side-loading leaves no ticks behind, even after a reload', async () => {
    await open();
    const first = await ticked();
    await choose('/sideload/orders');
    await choose('/orders');
    expect(await ticked()).toBe(first);
    await choose('/sideload/orders');
    await page.reload();
    await choose('/orders');
    expect(await ticked()).toBe(first);

    await open('?route=/sideload/products/:id&select=fields=merchant');
    await choose('/products/:id');
    expect(await text('url')).toBe('/products/1?include=[id,sku,name,priceCents,merchant[id]]');
  });

  test('each unknown name is marked, with a suggestion', async () => {
    await open();
    await page.fill('#text', '[customer[name],name,staus,items[qtty]]');
    expect(await page.innerHTML('#backdrop')).toBe(
      '[customer[name],<mark>name</mark>,<mark>staus</mark>,items[<mark>qtty</mark>]] ',
    );
    expect(await text('problem')).toMatch(/: name\..*\n.*: staus. Did you mean "status"\?\n.*"qty"\?$/);
  });

  test('Back, with the cursor in a box, leaves the box and the response agreeing', async () => {
    await open('?route=/orders/:id&select=[id]');
    for (const id of ['2', '3']) await page.fill('#params input', id).then(tab.settled);
    await page.goBack();
    await expect.poll(() => text('url')).toBe('/orders/2?include=[id]');
    expect([await page.inputValue('#params input'), (await body()).Data.id]).toEqual(['2', 2]);
  });

  test("copied code compiles, and gets the page's rows in another time zone", async () => {
    await open(
      `${ORDERS_OF_ONE}&filter:orders[placedAt][gte]=2025-06-11T20:00&filter:orders[status][in]=paid,shipped,delivered,placed`,
    );
    await labelled('sort:orders').fill(' status, -placedAt,');
    const [last] = (await body()).Data.orders.map(({ placedAt }) => placedAt).sort();
    await labelled('filter:orders[placedAt][gte]').fill(last.slice(0, 16));
    const [code, { Data }] = [await copiedCode(), await body()];
    expect(code).toContain('createClient');
    for (const zone of ['America/Los_Angeles', 'Asia/Tokyo']) expect(await runInZone(code, zone)).toEqual(Data);

    await labelled('sort:orders').fill('nothing');
    const refused = await copiedCode();
    await page.fill('#text', '[nome]');
    expect(compilerErrors([code, refused, await copiedCode()], MODELS)).toBe('');
  });

  test('the list and a history are paged, and the copied code gets that page', async () => {
    await open(
      '?route=/customers&select=[id,history[unitCount],historyNext]&limit=1&total=true&filter[orders.status][eq]=paid',
    );
    for (const label of ['Next page', 'Next page of history']) await tab.settled().then(() => labelled(label).click());
    const [code, { Data }] = [await copiedCode(), await body()];
    const all = await fetch(`${demo.origin}/customers/2?include=[history[unitCount]]&limit:history=6`);
    expect(Data).toMatchObject([{ id: 2, history: (await all.json()).Data.history.slice(3) }]);
    expect(await runInZone(code, 'UTC')).toMatchObject({ items: Data, total: 48 });
    expect(compilerErrors([code], MODELS)).toBe('');
  });

  test("a download holds the whole filtered list, as the page's headers may see it", async () => {
    await open('?route=/orders&role=staff&select=[riskScore]&filter[id][lte]=5&sort=-id&limit=2&total=true');
    await labelled('Next page').click();
    for (const dialect of ['popcorn', 'rest', 'sideload', 'jsonapi']) {
      await page.selectOption('#dialect', dialect);
      const [file] = await Promise.all([page.waitForEvent('download'), page.getByText('Download all as CSV').click()]);
      const [header, ...rows] = readFileSync(await file.path(), 'utf8')
        .trim()
        .split('\r\n');
      expect([file.suggestedFilename(), header]).toEqual(['orders.csv', expect.stringMatching(/id,riskScore$/)]);
      expect(rows.map((row) => row.split(',').slice(-2).join())).toEqual(['5,55', '4,24', '3,93', '2,62', '1,31']);
    }
    await choose('/products');
    expect(await page.locator('#downloads button').count()).toBe(0);
  });

  test('a download that is refused or broken off saves nothing, and says so', async () => {
    const files = [];
    page.on('download', (file) => files.push(file));
    await open('?route=/orders&sort=nothing');
    await page.getByText('Download all as NDJSON').click();
    await expect.poll(() => text('download-status')).toMatch(/^Nothing was saved. 400: .*is not sortable/);
    await page.route(/format=csv/, (route) => route.abort());
    await page.getByText('Download all as CSV').click();
    await expect.poll(() => text('download-status')).toBe('Nothing was saved. The server did not send the whole file.');
    expect(files).toEqual([]);
  });

  test('code for a request that names a format reads text', async () => {
    await open('?route=/orders&select=[id]&query=format=ndjson&limit=2');
    expect(await runInZone(await copiedCode(), 'UTC')).toBe('{"id":1}\n{"id":2}\n');
  });

  test('arrowing through the routes and back loses nothing', async () => {
    await open('?route=/orders/:id&:id=7&query=note=a&select=[notes,items]&sort:items=-qty');
    const url = await text('url');
    await page.focus('#route');
    await press(...Array(11).fill('ArrowDown'), ...Array(12).fill('ArrowUp'), 'ArrowDown');
    expect(await text('url')).toBe(url);
  });

  test('arrowing through the filters adds none until Enter, and removing one keeps the focus', async () => {
    await open(ORDERS_OF_ONE);
    const filters = () => page.locator('[name^="filter:orders"]').evaluateAll((all) => all.map(({ name }) => name));
    await labelled('Add a filter on orders').focus();
    await press('ArrowDown', 'ArrowDown', 's', 'Home', 'ArrowDown', 'ArrowDown');
    expect(await filters()).toEqual([]);
    await press('Enter');
    expect([await filters(), await focused()]).toEqual([
      ['filter:orders[placedAt][ne]'],
      'filter:orders[placedAt][ne]',
    ]);
    await press('Tab', 'Enter');
    expect([await filters(), await focused()]).toEqual([[], 'Add a filter on orders']);
    await press('ArrowDown', 'Tab', 'Enter');
    expect(await filters()).toEqual(['filter:orders[placedAt][eq]']);
  });

  test('"is null" is sent as it is shown', async () => {
    await open(ORDERS_OF_ONE);
    await labelled('Add a filter on orders').selectOption({ label: 'status is null' });
    expect([await labelled('filter:orders[status][null]').inputValue(), (await body()).Data]).toEqual([
      'true',
      { orders: [] },
    ]);
  });

  test('it says that it waits, but not for the request that it only compares with', async () => {
    await open('?route=/orders/:id&select=[id]');
    const held = [];
    await page.route(/\/orders\/1/, (route) => void held.push(route));
    await box('notes').click();
    await expect.poll(() => held.length).toBe(2);
    expect([await page.textContent('#status'), await page.locator('.good').count()]).toEqual([
      'Waiting for the server…',
      0,
    ]);
    await held.find((route) => route.request().url().endsWith('[id,notes]')).continue();
    await expect.poll(() => page.textContent('#status')).toBe('200 OK');
    expect(await page.textContent('#saved')).toBe('Comparing…');
  });

  test('without the trace header it offers to send that again', async () => {
    await open('?route=/orders/:id');
    await page.fill('#headers', 'Demo-Role: staff');
    expect(await text('count')).toBe('Not reported');
    await page.getByRole('button', { name: 'Send Demo-Trace: sql again' }).click();
    expect([await text('count'), await page.inputValue('#headers')]).toEqual([
      '1 statement',
      'Demo-Role: staff\nDemo-Trace: sql',
    ]);
  });

  test("a link's role outlives a reload, and headers that were typed for another", async () => {
    await open();
    await page.fill('#headers', 'Demo-Role: customer');
    await open('?route=orders&select=[riskScore]&role=staff');
    const answer = await body();
    expect(answer.Data[0].riskScore).toBe(31);
    await page.reload();
    expect(await body()).toEqual(answer);
  });

  test('an empty id is asked for', async () => {
    await open('?route=/orders/:id');
    await page.fill('#params input', '');
    expect(await text('body')).toBe('Give "id" a value.');
  });

  test('the bar is as full as the share that is saved', async () => {
    await open();
    const [bar, track] = await Promise.all(['#bar', '.track'].map((each) => page.locator(each).boundingBox()));
    expect(await text('saved')).toContain(`(${Math.round((100 * bar.width) / track.width)}%)`);
  });

  test('on a phone, no box cuts its text', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await open(
      '?route=/customers&select=[orders[items]]&sort:orders.items=-unitPriceCents,qty&filter:orders[placedAt][gte]=2025-06-11T20:00:00Z',
    );
    const cut = (boxes) => boxes.filter((each) => each.scrollWidth > each.clientWidth).map(({ name }) => name);
    expect(await page.locator('.arguments input').evaluateAll(cut)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
