import { readFileSync } from 'node:fs';
import { jsonApi } from '@popcorn/core/jsonapi';
import { explorer } from '@popcorn/explorer';
import { popcorn } from '@popcorn/express';
import express from 'express';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { listen } from './blog.js';
import { executablePath, launch, openTab } from './browser.js';
import { compilerErrors, runInZone } from './compile.js';
import { list, Topic } from './forum-models.js';

const members = ['Ada', 'Bo'].map((name, id) => ({ id, name }));
const topics = [1, 2, 3, 4, 5, 6, 7].map((id) => ({
  id,
  title: `${id === 6 ? 'Salt' : 'Corn'} ${id}`,
  level: 1 + (id % 2),
  openedAt: new Date(Date.UTC(2030, 0, 1, id)),
  author: members[id === 4 ? 1 : 0],
  replies: [1, 2, 3, 4, 5].map((n) => ({
    id: id * 10 + n,
    text: n % 2 ? 'Yes' : 'No',
    votes: n,
    author: members[n % 2],
  })),
}));

const LISTS = {
  '/topics': { list },
  '/rest/topics': { list, dialect: 'rest' },
  '/sideload/topics': { list, dialect: 'sideload' },
  '/jsonapi/topics': { list, dialect: jsonApi() },
  '/headers/topics': { list: { ...list, paging: 'headers' } },
  '/jsonapi/headers/topics': { list: { ...list, paging: 'headers' }, dialect: jsonApi() },
  '/bare/topics': { list, envelope: false, defaults: '[id,replies]' },
  '/wrapped/topics': { list, envelope: { success: (result) => ({ result }) } },
};
const read = (query) => ({ search: query.get('q'), after: query.get('after') });
const ROUTES = { ...LISTS, '/own/topics': { list: { ...list, paging: 'headers', read } } };

const app = express();
for (const [path, options] of Object.entries(ROUTES))
  app.get(path, popcorn(Topic, options), (_, res) => res.json(topics));
app.get('/', explorer(Object.fromEntries(Object.entries(ROUTES).map(([path, own]) => [path, [Topic, own]]))).node);

describe.skipIf(!executablePath)('lists in the explorer', () => {
  let server: Awaited<ReturnType<typeof listen>>;
  let browser: Awaited<ReturnType<typeof launch>>;
  let tab: Awaited<ReturnType<typeof openTab>>;
  let { page, text, box } = {} as typeof tab;

  beforeAll(async () => {
    [server, browser] = await Promise.all([listen(app), launch()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  beforeEach(async () => {
    tab = await openTab(browser, server.origin);
    ({ page, text, box } = tab);
  });
  afterEach(async () => {
    await page.close();
    expect(tab.faults).toEqual([]);
  });

  const open = (search) => page.goto(`${server.origin}/${search}`).then(tab.settled);
  const labelled = (name) => page.getByLabel(name, { exact: true });
  const next = (label = 'Next page') => tab.settled().then(() => labelled(label).click());
  /** The ids in the response, in any dialect: those of topics have one digit, and those of replies two. */
  const ids = async (digits = 1) => [
    ...new Set(
      Array.from((await text('body')).matchAll(new RegExp(`"id": "?(\\d{${digits}})\\b`, 'g')), ([, id]) => +id),
    ),
  ];
  async function addFilter(path, label, value) {
    await labelled(`Add a filter on ${path}`).selectOption({ label });
    await page.keyboard.insertText(value);
  }

  test.for(Object.keys(LISTS))('%s is filtered, searched, sorted, counted and paged', async (path) => {
    await open(`?route=${path}&offset=1`);
    await labelled('search').fill('corn');
    await labelled('sort').fill('-id');
    await labelled('limit').fill('1');
    await addFilter('the list', 'author.name starts with', 'a');
    await addFilter('the list', 'id not in', '1,2');
    await labelled('total').check();
    expect([await ids(), await text('total')]).toEqual([[5], '3 in all']);

    await next();
    expect([await ids(), await labelled('Next page').isDisabled()]).toEqual([[3], true]);
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Next page');
    await page.reload();
    expect(await ids()).toEqual([3]);

    // A cursor belongs to one order.
    await labelled('sort').fill('id');
    expect([await ids(), await labelled('after').count()]).toEqual([[3], 0]);
    await next();
    expect(await ids()).toEqual([5]);
  });

  test('every operator of every field is on offer', async () => {
    await open('');
    const offered = await labelled('Add a filter on the list').locator('option').allTextContents();
    const operators = ['=', '≠', '<', '≤', '>', '≥', 'in', 'is null', 'not in', 'contains', 'starts with'];
    expect(offered.filter((each) => each.startsWith('author.name'))).toEqual(
      operators.map((each) => `author.name ${each}`),
    );
    expect(offered).not.toContain('id contains');
  });

  test("the list's arguments follow a change of dialect, and move from the other parameters to their boxes", async () => {
    await open('?route=/topics');
    await page.fill('#query', 'limit=3&filter[level]=2&filter[$not][id]=1');
    expect([await ids(), await labelled('limit').inputValue()]).toEqual([[3, 5, 7], '3']);
    await labelled('limit').fill('1');
    await page.selectOption('#dialect', 'jsonapi');
    expect([await ids(), await text('url')]).toEqual([
      [3],
      '/jsonapi/topics?page[size]=1&filter[level][eq]=2&filter[%24not][id]=1',
    ]);
  });

  test('a route with a spelling of its own has no boxes, and pages by its link', async () => {
    await open('?route=/own/topics&query=q=corn');
    expect(await page.locator('#list input').count()).toBe(0);
    await next();
    await next();
    expect(await ids()).toEqual([5, 7]);
    await labelled('Remove after').click();
    expect(await ids()).toEqual([1, 2]);
  });

  test.for(['/topics', '/rest/topics', '/sideload/topics', '/jsonapi/topics'])(
    'on %s, a relation is searched, filtered through a relation and paged by its cursor field',
    async (path) => {
      await open(`?route=${path}&limit=1`);
      for (const name of ['votes', 'repliesNext', 'replies']) await box(name).click();
      if (path.includes('sideload') || path.includes('jsonapi')) await box('replies.text').click();
      expect(await labelled('Arguments of replies').count()).toBe(1);
      await next('Next page of replies');
      expect(await ids(2)).toEqual([13, 14]);

      await labelled('search:replies').fill('yes');
      await addFilter('replies', 'author.name contains', 'O');
      await labelled('sort:replies').fill('author.name,-votes');
      expect(await ids(2)).toEqual([15, 13]);
      await next('Next page of replies');
      expect([await ids(2), await labelled('Next page of replies').isDisabled()]).toEqual([[11], true]);
      expect(await text('body')).toContain('"votes": 9');
    },
  );

  test("the copied code compiles, and gets the page's rows", async () => {
    const codes = [];
    const ofList =
      'sort=author.name, -id&search=corn&total=true&limit=1&filter[level][in]=1,2&filter[openedAt][gte]=2030-01-01T03:00&filter[author.name][contains]=a';
    const ofReplies = 'search:replies=yes&filter:replies[author.name][notIn]=Ada,Cy&sort:replies=-votes';
    await open(`?select=[id,replies,repliesNext]&${ofList}&${ofReplies}&query=filter[$not][id]=3`);
    await next();
    await next('Next page of replies');
    for (const path of Object.keys(LISTS)) {
      await page.selectOption('#route', path);
      expect([path, await ids(), await ids(2)]).toEqual([path, [5], [51]]);
      await page.click('#copy-code');
      await page.getByText('Copied').waitFor();
      const code = await page.evaluate(() => navigator.clipboard.readText());
      expect([path, code.includes('createListClient')]).toEqual([path, !/jsonapi|wrapped/.test(path)]);
      const got = JSON.stringify(await runInZone(code, 'America/Lima'));
      expect([path, new Set(got.match(/(?<="id":"?)\d+/g))]).toEqual([path, new Set(['5', '51'])]);
      codes.push(code);
    }
    const models = readFileSync(new URL('forum-models.ts', import.meta.url), 'utf8');
    const wrong = codes[0].replace('repliesNext', 'repliesNxt');
    expect(compilerErrors([wrong, ...codes], models).match(/^\S+\.m?ts/gm)).toEqual(['0.mts']);
  });
});
