import { randomBytes } from 'node:crypto';
import { explorer } from '@popcorn/explorer';
import express from 'express';
import helmet from 'helmet';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { blogRouter, listen, MARKUP, ROUTES, TOKEN } from './blog.js';
import { executablePath, launch, openTab } from './browser.js';

const { node } = explorer(ROUTES, { baseUrl: '/api', title: MARKUP });
const strict = (source) =>
  helmet.contentSecurityPolicy({
    useDefaults: false,
    directives: {
      defaultSrc: "'none'",
      scriptSrc: source,
      styleSrc: source,
      imgSrc: "'self'",
      connectSrc: "'self'",
      requireTrustedTypesFor: "'script'",
    },
  });
const app = express()
  .use('/api', blogRouter())
  .use('/tools/v1', strict("'self'"), express.Router().get('/explorer', node))
  .get('/by-nonce', strict([() => `'nonce-${randomBytes(16).toString('base64')}'`]), node)
  .get('/by-itself', node);

describe.skipIf(!executablePath)('the explorer in Chromium, under a sub-path and a strict policy', () => {
  let server: Awaited<ReturnType<typeof listen>>;
  let browser: Awaited<ReturnType<typeof launch>>;
  let tab: Awaited<ReturnType<typeof openTab>>;
  let { page, text, body, box, ticked } = {} as typeof tab;

  beforeAll(async () => {
    server = await listen(app);
    browser = await launch();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  beforeEach(async () => {
    tab = await openTab(browser, server.origin);
    ({ page, text, body, box, ticked } = tab);
  });
  afterEach(async () => {
    await page.close();
    expect(tab.faults).toEqual([]);
  });

  const open = (search = '') => page.goto(`${server.origin}/tools/v1/explorer${search}`).then(tab.settled);
  const labelled = (name) => page.getByLabel(name, { exact: true });
  const choose = (path) => page.selectOption('#route', path);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  const bytesOf = async (path) => (await (await fetch(server.origin + path)).arrayBuffer()).byteLength;

  test.for(['/by-nonce', '/by-itself', '/tools/v1/explorer/'])('it loads at %s, with its styles', async (path) => {
    await page.goto(server.origin + path);
    expect((await body()).Data).toHaveLength(2);
    expect(await page.evaluate(() => getComputedStyle(document.body).display)).toBe('flex');
  });

  test('ticking fields changes the URL, the response and the bytes saved', async () => {
    await open('?route=/posts/:id&select=[id]');
    await box('author').click();
    await box('author.address').click();

    const url = '/api/posts/1?include=[id,author[name]]';
    expect(await text('url')).toBe(url);
    expect(await body()).toEqual({ Success: true, Data: { id: 1, author: { name: 'Ada' } } });
    const sent = await bytesOf(url);
    const whole = await bytesOf('/api/posts/1?include=[title,body,author[id,name,email]]');
    expect(await text('saved')).toBe(`${whole - sent} bytes saved (${Math.round(100 * (1 - sent / whole))}%)`);
    expect(await text('details')).toContain('vary: Popcorn-Include');
  });

  test('the tree follows the typed text, and offers no hidden field', async () => {
    await open();
    expect(await box('draftNotes').count()).toBe(0);
    expect(await box('id').isDisabled()).toBe(true);
    await page.fill('#text', '[author]');
    expect(await ticked()).toBe('id author author.name author.address author.address.city');
    await page.getByLabel('Other parameters').fill('limit=1');
    expect((await body()).Data).toHaveLength(1);
  });

  test('a change to a route of the same model keeps the ticks, in any dialect', async () => {
    await open('?route=/posts/:id&select=[title,comments]');
    await choose('/rest/posts/:id');
    expect(await text('url')).toBe('/api/rest/posts/1?include=comments');
    await choose('/expand/posts/:id');
    expect([await text('url'), (await body()).data.comments.length]).toEqual([
      '/api/expand/posts/1?expand=comments',
      3,
    ]);
    await choose('/sideload/posts/:id');
    expect(await text('url')).toBe('/api/sideload/posts/1?fields:comments=text,votes');
    expect((await body()).included.Comment).toHaveLength(3);
    await choose('/folder');
    expect(await text('url')).toBe('/api/folder');
  });

  test("a relation's arguments are edited in the tree, and apply to its count", async () => {
    await open('?route=/posts/:id&select=[comments[votes],commentCount]');
    await labelled('limit:comments').fill('1');
    await labelled('sort:comments').pressSequentially('-votes');
    expect((await body()).Data).toEqual({ id: 1, comments: [{ votes: 9 }], commentCount: 3 });

    await labelled('Add a filter on comments').selectOption({ label: 'votes <' });
    await page.keyboard.type('5');
    expect((await body()).Data).toEqual({ id: 1, comments: [{ votes: 3 }], commentCount: 2 });
    await box('comments').click();
    await page.reload();
    expect(await text('url')).toBe('/api/posts/1?include=[id,commentCount]&filter:comments[votes][lt]=5');

    await labelled('filter:comments[votes][lt]').fill('many');
    expect((await body()).Error.Code).toBe('invalid_argument');
    await labelled('Remove filter:comments[votes][lt]').click();
    expect((await body()).Data.commentCount).toBe(3);
  });

  test("a union shows its tag and each member's fields", async () => {
    await open('?route=/posts/:id&select=[attachments[url]]');
    expect(await box('attachments.kind').isDisabled()).toBe(true);
    expect(await page.locator('.member').allTextContents()).toEqual(['Photo', 'Video']);
    await box('attachments.seconds').click();
    expect((await body()).Data.attachments).toEqual([
      { kind: 'photo', url: 'a.png' },
      { kind: 'video', url: 'b.mp4', seconds: 12 },
    ]);
  });

  test('on a JSON:API route, a tick applies wherever its type appears', async () => {
    await open(`?route=/jsonapi/posts/:id&select=${encodeURIComponent('include=comments.author&fields[people]=name')}`);
    await box('author').click();
    await box('author.address').click();
    await box('author.name').click();
    expect(await ticked()).toMatch(/comments.author.id comments.author.address$/);
    const { data, included } = await body();
    expect(data.relationships.author.data).toEqual({ type: 'people', id: '7' });
    expect(included.find(({ type }) => type === 'people').attributes).toEqual({
      address: { street: 'Elm', city: 'Ely' },
    });
  });

  test('headers are sent and copied, outlive a reload, and stay out of the address', async () => {
    await open('?route=/posts/:id&select=[author[email]]');
    expect((await body()).Data.author).toEqual({});
    await page.fill('#headers', 'just a token');
    expect(await text('body')).toBe('Write header 1 as "Name: value", in Latin-1.');
    await page.fill('#headers', `Authorization: ${TOKEN}`);
    await page.reload();
    expect((await body()).Data.author).toEqual({ email: 'ada@example.com' });
    expect(page.url()).not.toContain('Bearer');

    await page.click('#copy-code');
    await expect.poll(clipboard).toContain(`headers: { Authorization: "${TOKEN}" }`);
    await page.click('#copy-curl');
    await expect
      .poll(clipboard)
      .toBe(`curl -g -H 'Authorization: Bearer it'\\''s-me' '${server.origin}/api/posts/1?include=[author[email]]'`);
  });

  test('a route with no model takes typed names', async () => {
    await open('?route=/health&select=[ok]');
    expect(await body()).toEqual({ ok: true });
    expect(await text('saved')).toBe('11 bytes saved (50%)');
  });

  test('a typed error is marked in place, and clears', async () => {
    await open();
    await page.fill('#text', '[id,!wat,title]');
    expect(await page.textContent('mark')).toBe('!wat');
    expect(await page.getAttribute('#text', 'aria-invalid')).toBe('true');
    expect([await text('problem'), await text('status')]).toEqual([(await body()).Error.Message, '400 Bad Request']);

    await page.fill('#text', '[id,titel]');
    expect([await page.textContent('mark'), await text('problem'), await text('status')]).toEqual([
      'titel',
      'Ignored, as there is no such field: titel. Did you mean "title"?',
      '200 OK',
    ]);
    await page.fill('#text', '[id,title]');
    expect([await page.locator('mark').count(), await text('problem')]).toEqual([0, '']);
  });

  test("the state lives in the page's URL", async () => {
    await open('?route=/sideload/posts/:id');
    await page.fill('#params input', '2');
    await box('body').click();
    await box('author').click();
    const before = [await text('url'), await text('body'), await ticked()];
    expect((await body()).resource.id).toBe(2);

    await page.reload();
    expect([await text('url'), await text('body'), await ticked()]).toEqual(before);
    await page.goBack();
    await expect.poll(() => text('url')).toBe('/api/sideload/posts/2?fields=body');
    await open('?route=nowhere');
    expect(await text('url')).toBe('/api/posts?limit=2');
  });

  test('it works by keyboard alone', async () => {
    await open('?select=[id]');
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.value);
    await press('Tab', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await expect.poll(clipboard).toBe(`curl -g '${server.origin}/api/posts/1?include=[id]'`);
    await press('Tab', 'Tab', 'Tab', 'End', 'Space', 'ArrowDown', 'Space');
    expect([await focused(), await box('attachments.id').isChecked()]).toEqual(['attachments.id', false]);
    await press('End', 'Tab', 'Tab');
    expect(await focused()).toBe('details');
  });

  test('it fits a phone', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await open('?select=[!all,comments[author[!all,posts[comments[author[address]]]]]]');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    for (const id of [
      'route',
      'dialect',
      'headers',
      'text',
      'url',
      'copy-curl',
      'copy-code',
      'tree',
      'saved',
      'body',
      'details',
    ]) {
      const { x, width } = await page.locator(`#${id}`).boundingBox();
      expect([id, x >= 0 && width > 0 && x + width <= 320]).toEqual([id, true]);
    }
  });

  test('names, data and errors are text, never markup', async () => {
    await open('?route=/posts/:id&select=[body,author,comments]&filter:comments[status][ne]=open');
    expect([(await body()).Data.body, await text('title'), await page.locator('b').count()]).toEqual([
      MARKUP,
      MARKUP,
      0,
    ]);
    const markup = '<b id="made">bold</b>';
    await open(`?select=${encodeURIComponent(`[${markup}]`)}`);
    expect(await text('problem')).toContain('<b id=');
    expect([await page.textContent('mark'), await page.locator('b').count()]).toEqual([markup, 0]);
  });

  /** Ticks `title` on one post, and keeps that request from being answered. */
  async function holdRequest() {
    await open('?route=/posts/:id&select=[id]');
    const held = [];
    await page.route(/api\/posts\/1$/, (route) => void held.push(route));
    await box('title').click();
    await expect.poll(() => held.length).toBe(1);
    return held[0];
  }

  test('a slow answer does not replace a later one', async () => {
    const held = await holdRequest();
    await box('body').click();
    await tab.settled();
    await held.continue().catch(() => {});
    expect(Object.keys((await body()).Data)).toEqual(['id', 'title', 'body']);
  });

  test('an answer that comes while the user is typing is not taken for the result', async () => {
    const held = await holdRequest();
    // The pause after typing never ends.
    await page.evaluate(() => Object.assign(window, { setTimeout: () => 0 }) && undefined);
    await page.fill('#text', '[id,body]');
    await held.continue().catch(() => {});
    expect(await held.request().response()).toBe(null);
    expect(await page.getAttribute('#result', 'aria-busy')).toBe('true');

    await page.keyboard.press('Enter');
    expect(Object.keys((await body()).Data)).toEqual(['id', 'body']);
  });

  test('it says when the server is gone', async () => {
    await open();
    await page.route(/include=/, (route) => route.abort());
    await box('body').click();
    expect(await text('status')).toBe('No answer');
  });
});
