import { field, model } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { expect, vi } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { JSON_HEADERS, Order, order, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const JSON_API = 'application/vnd.api+json';

const Person = model('Person', { id: field.number(), name: field.string() }, { id: 'id' });
const Article = model(
  'Article',
  {
    id: field.number(),
    title: field.string(),
    author: field.one(() => Person, {
      key: 'authorId',
      load: async (ids: number[]) => new Map(ids.map((id) => [id, { id, name: 'Ada', password: SECRET }])),
    }),
  },
  { id: 'id' },
);
const article = { id: 1, title: 'Corn', authorId: 9, draft: SECRET };
const articles = { model: Article, options: { dialect: jsonApi() }, handle: answers([article]) };

export const existingClients: Cases = {
  'the parameter can have another name, in every spelling': async (serve) => {
    const api = await serve({
      model: Order,
      options: { dialect: 'rest', parameter: 'expand' },
      handle: answers(order),
    });
    const { text } = await api.get('expand=items.product');
    expect(text).toContain('"name":"Mug"');
    for (const query of ['expand[]=items.product', 'expand%5B0%5D=items.product', 'expand[items][product]=true']) {
      expect((await api.get(query)).text).toBe(text);
    }
    expect((await api.get('include=items.product')).text).toBe((await api.get()).text);
  },

  'a mask selects with or without a model, and reaches no hidden field': async (serve) => {
    const options = { mask: 'fields', envelope: false } as const;
    const mask = 'fields=id,items(sku,product/name)';
    const masked = { id: 1, items: [{ sku: 'A', product: { name: 'Mug' } }] };
    expect((await (await serve({ options, handle: answers(order) })).get(mask)).json).toEqual(masked);
    const api = await serve({ model: Order, options, handle: answers(order) });
    expect((await api.get(mask)).json).toEqual(masked);
    expect((await api.get('fields=*,cardToken,items/*/*/*')).raw).not.toContain(SECRET);
    for (const wrong of ['fields=items(', 'fields=id&include=[id]']) expect((await api.get(wrong)).status).toBe(400);
  },

  'a JSON:API document has its media type, without a charset': async (serve) => {
    const asText = (headers?: Reply['headers']) => (): Reply => ({
      kind: 'text',
      text: JSON.stringify([article]),
      headers,
    });
    for (const handle of [articles.handle, asText(JSON_HEADERS), asText()]) {
      const api = await serve({ ...articles, handle });
      const { json, headers } = await api.get('include=author', { headers: { Accept: JSON_API } });
      expect(json).toMatchObject({
        data: [{ type: 'article', id: '1', attributes: { title: 'Corn' } }],
        included: [{ type: 'person', id: '9', attributes: { name: 'Ada' } }],
      });
      const others = [await api.get('fields[article]=title'), await api.get('', { method: 'HEAD' })];
      for (const each of [{ headers }, ...others]) expect(each.headers['content-type']).toBe(JSON_API);
    }
  },

  'JSON:API refuses with an error document before the handler runs, also under an outer mount': async (serve) => {
    const handle = vi.fn(articles.handle);
    const refusals = [
      ['include=editor', {}, 400, { parameter: 'include' }],
      ['', { Accept: `${JSON_API}; version=2` }, 406, { header: 'Accept' }],
      ['', { 'Content-Type': `${JSON_API}; version=2` }, 415, { header: 'Content-Type' }],
    ] as const;
    for (const outer of [undefined, { options: { envelope: false } } as const]) {
      const api = await serve({ ...articles, handle }, { outer });
      for (const [query, headers, status, source] of refusals) {
        expect(await api.get(query, { headers })).toMatchObject({
          status,
          headers: { 'content-type': JSON_API },
          json: { errors: [{ status: String(status), source }] },
        });
      }
    }
    expect(handle).not.toHaveBeenCalled();
  },

  'a JSON:API route answers later failures with an error document': async (serve) => {
    const failures = [
      [{ handle: () => Promise.reject(Object.assign(new Error('No such article.'), { status: 404 })) }, 404],
      [{ handle: answers([{ id: 1, title: {} }]) }, 500],
      [
        { handle: answers([article, { ...article, id: 2 }]), options: { ...articles.options, limits: { objects: 1 } } },
        400,
      ],
    ] as const;
    for (const [route, status] of failures) {
      expect(await (await serve({ ...articles, ...route })).get()).toMatchObject({
        status,
        headers: { 'content-type': JSON_API },
        json: { errors: [{ status: String(status) }] },
      });
    }
  },

  "a parameter like include[…] that cannot be read is the handler's, unless the route names its parameter": async (
    serve,
  ) => {
    const handle = answers({ id: 1, total: 2 });
    const api = await serve({ options: { envelope: false }, handle });
    const { text, headers } = await api.get('include[deleted]=yes');
    expect([text, headers['popcorn-ignored']]).toEqual(['{"id":1,"total":2}', 'include%5Bdeleted%5D']);
    expect((await api.get('include[deleted]=yes&include=[id]')).text).toBe('{"id":1}');
    expect((await api.get('include[deleted]=yes&include[]=[id')).status).toBe(400);
    const named = await serve({ options: { parameter: 'include' }, handle });
    expect((await named.get('include[deleted]=yes')).status).toBe(400);
  },

  'without a model, a client can select from data with a BigInt or a cycle': async (serve) => {
    const user = { id: 1, views: 5n, team: { id: 2, owner: {} } };
    user.team.owner = user;
    const api = await serve({ options: { envelope: false }, handle: answers(user) });
    for (const [include, body] of [
      ['[id,views]', '{"id":1,"views":"5"}'],
      ['[team[id]]', '{"team":{"id":2}}'],
      ['[team[owner[id]]]', '{"team":{"owner":{"id":1}}}'],
      ['[team]', '{"team":{"id":2,"owner":{"$ref":"circular"}}}'],
    ]) {
      const { text, headers } = await api.get(`include=${include}`);
      expect([text, headers['content-type']]).toEqual([body, expect.stringMatching(/^application\/json/)]);
    }
  },
};
