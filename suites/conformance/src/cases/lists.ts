import { type Around, field, model, queryMany, queryOne } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { expect, vi } from 'vitest';
import { inHeaders, list, nextIn, Post, postRows, statements } from '../blog.js';
import { answers, type Cases } from '../serve.js';
import { failed, JSON_HEADERS, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const all = answers(queryMany(Post));
const asText =
  (text: string, headers: Reply['headers'] = {}) =>
  (): Reply => ({ kind: 'text', text, headers: { ...JSON_HEADERS, ...headers } });
const SOURCES = [all, answers(postRows), asText(JSON.stringify(postRows))];
const idsOf = (rows: { id: unknown }[]) => rows.map(({ id }) => Number(id));

export const lists: Cases = {
  'a query, an array and an array as JSON text give the same pages, in every dialect': async (serve) => {
    for (const handle of SOURCES) {
      for (const dialect of ['popcorn', 'rest', 'sideload'] as const) {
        const api = await serve({ model: Post, options: { list, dialect }, handle });
        const pageAt = async (after: string) => {
          const { json, raw } = await api.get(`filter[author.name]=Ada&sort=title&total=true&after=${after}`);
          expect(raw).not.toContain(SECRET);
          const { collection, items = collection, ...rest } = json.Data ?? json.data ?? json;
          return { ids: idsOf(items), ...rest };
        };
        const first = await pageAt('');
        expect(first).toEqual({ ids: [5, 3], next: expect.any(String), total: 3 });
        expect(await pageAt(first.next)).toEqual({ ids: [1], next: null, total: 3 });
      }
      const api = await serve({ model: Post, options: { list, dialect: jsonApi() }, handle });
      const { data, links, meta } = (await api.get('page[size]=3&total=true')).json;
      const [path, query] = links.next.split('?');
      expect([idsOf(data), meta, path]).toEqual([[1, 2, 3], { total: 5 }, '/orders']);
      expect((await api.get(query)).json).toMatchObject({ data: [{ id: '4' }, { id: '5' }], links: { next: null } });
    }
  },

  "a page's Link joins the handler's own, beside X-Total-Count, for HEAD too": async (serve) => {
    const own = '</docs>; rel="help"';
    const headers = { Link: own };
    for (const handle of [answers(postRows, { headers }), asText(JSON.stringify(postRows), headers)]) {
      const api = await serve({ model: Post, options: inHeaders, handle }, { outer: {} });
      for (const method of ['GET', 'HEAD']) {
        expect((await api.get('total=true', { method })).headers).toMatchObject({
          link: expect.stringMatching(/^<\/docs>; rel="help", <\/orders\?total=true&after=[\w-]+>; rel="next"$/),
          'x-total-count': '5',
        });
      }
      expect((await api.get('offset=4')).headers.link).toBe(own);
    }
  },

  "following a query's links gives each row once, and keeps the selection": async (serve) => {
    const api = await serve({ model: Post, options: inHeaders, handle: all });
    const texts = [];
    for (let query: string | undefined = 'include=[title]&sort=title'; query; ) {
      const { text, headers } = await api.get(query);
      texts.push(text);
      expect(headers['x-total-count']).toBeUndefined();
      query = nextIn(headers.link)?.split('?')[1];
    }
    expect(texts).toEqual(['[{"title":"a"},{"title":"b"}]', '[{"title":"c"},{"title":"d"}]', '[{"title":"e"}]']);
    expect((await api.get('total=true', { method: 'HEAD' })).headers['x-total-count']).toBe('5');
  },

  "a page that fails has none of a page's headers": async (serve) => {
    const author = field.json({ load: () => Promise.reject(new Error('down')) });
    const Broken = model('Broken', { id: field.number(), author }, { id: 'id' });
    for (const [route, status] of [
      [{ model: Post, options: { ...inHeaders, limits: { objects: 3 } }, handle: all }, 400],
      [{ model: Broken, options: { list: { limit: 1, paging: 'headers' } }, handle: answers(postRows) }, 500],
    ] as const) {
      const { headers, ...got } = await (await serve(route)).get('include=[id,author]&total=true');
      expect([got.status, headers.link, headers['x-total-count']]).toEqual([status, undefined, undefined]);
    }
  },

  'what is not on offer is a 400, before the handler runs': async (serve) => {
    const handle = vi.fn(all);
    const { status, json } = await (await serve({ model: Post, options: { list }, handle })).get('sort=token');
    expect([status, json.Error.Code, handle.mock.calls]).toEqual([400, 'invalid_argument', []]);
  },

  "a row that is missing or hidden is a 404 in the route's shape, with or without the error handler": async (serve) => {
    for (const errors of [{}, false] as const) {
      for (const id of ['6', '99', 'x']) {
        const api = await serve({ model: Post, handle: answers(queryOne(Post, { id })) }, { errors });
        const { status, json } = await api.get();
        expect([status, json, api.logged]).toEqual([404, failed('not_found', 'There is no such Post.'), []]);
      }
      const handle = answers(queryOne(Post, { id: 6 }));
      const rest = await (await serve({ model: Post, options: { dialect: 'rest' }, handle }, { errors })).get();
      expect(rest.json).toMatchObject({ status: 404, code: 'not_found' });
      const api = await serve({ model: Post, options: { dialect: jsonApi() }, handle }, { errors });
      expect((await api.get()).json.errors).toMatchObject([{ status: '404', code: 'not_found' }]);
    }
  },

  'a write answers with queryOne, and keeps its status': async (serve) => {
    const handle = answers(queryOne(Post, { id: '2' }), { status: 201, headers: { Location: '/orders/2' } });
    const api = await serve({ method: 'POST', model: Post, handle });
    const { status, json, headers } = await api.get('include=[author[name]]');
    expect([status, json.Data, headers.location]).toEqual([201, { author: { name: 'Bo' } }, '/orders/2']);
  },

  'a query runs inside around': async (serve) => {
    const sent: number[] = [];
    const around: Around = async (_context, read) => {
      sent.push(statements.length);
      await read();
      sent.push(statements.length);
    };
    const api = await serve({ model: Post, options: { ...inHeaders, around }, handle: all });
    const before = statements.length;
    expect((await api.get('include=[id]&total=true')).headers['x-total-count']).toBe('5');
    expect(sent).toEqual([before, before + 2]);
  },

  "a handler's ETag does not stand for a page": async (serve) => {
    const handle = answers(postRows, { headers: { ETag: '"all"' } });
    const api = await serve({ model: Post, options: inHeaders, handle });
    const { etag = '"all"' } = (await api.get()).headers;
    for (const tag of [etag, '"all"']) {
      const { status, json } = await api.get('offset=2', { headers: { 'If-None-Match': tag } });
      expect([status, idsOf(json)]).toEqual([200, [3, 4]]);
    }
  },

  'a page that a cache behind the mount replays is neither emptied nor paged twice': async (serve) => {
    const query = 'include=[id,title]&fields=id,title&offset=2&total=true';
    for (const dialect of ['popcorn', 'rest', 'sideload'] as const) {
      for (const options of [{ list }, { list, envelope: false }, { list: inHeaders.list }] as const) {
        const route = { model: Post, options: { ...options, dialect } };
        const { text } = await (await serve({ ...route, handle: all })).get(query);
        for (const handle of [asText(text), answers(JSON.parse(text))]) {
          expect((await (await serve({ ...route, handle })).get(query)).text).toBe(text);
        }
      }
    }
  },

  'what only looks like a page is still filtered': async (serve) => {
    const handle = answers({ items: postRows, next: null });
    const { status, raw } = await (await serve({ model: Post, options: { list, envelope: false }, handle })).get();
    expect([status, raw.includes(SECRET)]).toEqual([500, false]);
  },

  'a query that cannot be run is a 500, never an empty object': async (serve) => {
    const one = queryOne(Post, { id: 1 });
    const Holder = model('Holder', { post: field.one(() => Post), extra: field.json() });
    for (const route of [
      { handle: all },
      { handle: answers({ one }) },
      { options: { envelope: false }, handle: all },
      { model: Post, handle: all },
      { options: { envelope: false }, handle: answers({ ...one }) },
      { model: Post, handle: answers([one]) },
      { model: Post, options: { list }, handle: answers([one]) },
      { model: Post, options: { at: 'post' }, handle: answers({ post: postRows[0], one }) },
      { model: Holder, handle: answers({ post: one }) },
      { model: Holder, handle: answers({ extra: one }) },
    ] as const) {
      const api = await serve(route);
      expect([(await api.get()).status, String(api.logged)]).toEqual([500, expect.stringMatching(/query(One|Many)/)]);
    }
  },
};
