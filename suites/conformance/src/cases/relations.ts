import { field, model, union } from '@popcorn/core';
import { expect, vi } from 'vitest';
import { answers, type Cases } from '../serve.js';
import { INTERNAL, JSON_HEADERS, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const Photo = model('Photo', { width: field.number(), gps: field.string({ include: 'never' }) });
const Video = model('Video', { seconds: field.number() });
const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });
const attachments = [
  { kind: 'photo', width: 4, gps: SECRET, seconds: 1 },
  { kind: 'video', seconds: 9, gps: SECRET },
];

const User = model('User', { name: field.string() });
const Comment = model('Comment', { id: field.number(), votes: field.number() }, { id: 'id' });
const comments = [1, 7, 3].map((votes, index) => ({ id: index + 1, votes }));

const Post = model(
  'Post',
  {
    id: field.number({ include: 'always' }),
    author: field.one(() => User, {
      key: ['tenant', 'authorId'],
      load: async (keys: [string, number][]) => new Map(keys.map((key) => [[...key], { name: key.join('/') }])),
    }),
    comments: field.many(() => Comment, {
      load: async () => new Map([[1, comments]]),
      limit: 2,
      maxLimit: 5,
      sortable: ['votes'],
      filterable: ['votes'],
    }),
    commentCount: field.count('comments'),
  },
  { id: 'id' },
);
const posts = [
  { id: 1, tenant: 'a', authorId: 5 },
  { id: 2, tenant: 'b', authorId: 5 },
  { id: 3, tenant: 'b', authorId: null },
];

export const relations: Cases = {
  'each row of a union is written by its own member': async (serve) => {
    const asText = (): Reply => ({ kind: 'text', text: JSON.stringify(attachments), headers: JSON_HEADERS });
    for (const handle of [answers(attachments), asText]) {
      const api = await serve({ model: Attachment, handle });
      const { json, headers } = await api.get('include=[width,seconds,gps]');
      expect(json.Data).toEqual([
        { kind: 'photo', width: 4 },
        { kind: 'video', seconds: 9 },
      ]);
      expect(headers['popcorn-ignored']).toBe('gps');
    }
  },

  'a row that is no member of the union is a 500': async (serve) => {
    const api = await serve({ model: Attachment, handle: answers({ kind: 'audio', gps: SECRET }) });
    expect((await api.get()).json).toEqual(INTERNAL);
    expect(api.logged).toMatchObject([{ code: 'invalid_data' }]);
  },

  'a tuple key is compared by value, and is no key with a null part': async (serve) => {
    const { json } = await (await serve({ model: Post, handle: answers(posts) })).get('include=[author]');
    expect(json.Data).toEqual([
      { id: 1, author: { name: 'a/5' } },
      { id: 2, author: { name: 'b/5' } },
      { id: 3, author: null },
    ]);
  },

  'a count obeys the filter and ignores the limit': async (serve) => {
    const api = await serve({ model: Post, handle: answers(posts) });
    const counts = async (query: string) => (await api.get(`include=[commentCount]${query}`)).json.Data;
    expect(await counts('')).toMatchObject([3, 0, 0].map((commentCount) => ({ commentCount })));
    expect((await counts('&filter:comments[votes][gte]=3'))[0].commentCount).toBe(2);
  },

  'arguments are read from the raw query, encoded or not': async (serve) => {
    const query = 'sort:comments=-votes&filter:comments[votes][gt]=1&offset:comments=1&limit:comments=3';
    for (const [dialect, include] of [
      ['popcorn', '[comments[votes]]'],
      ['rest', 'comments.votes'],
    ] as const) {
      const api = await serve({ model: Post, options: { dialect, envelope: false }, handle: answers(posts[0]) });
      expect((await api.get(`include=${include}`)).json.comments).toMatchObject([{ votes: 1 }, { votes: 7 }]);
      for (const spelling of [query, String(new URLSearchParams(query))]) {
        expect((await api.get(`include=${include}&${spelling}`)).json.comments).toMatchObject([{ votes: 3 }]);
      }
    }
  },

  'a wrong argument is a 400 before the handler runs, also under an outer mount': async (serve) => {
    const handle = vi.fn(answers(posts));
    for (const outer of [undefined, { options: { envelope: false } } as const]) {
      const api = await serve({ model: Post, method: 'POST', handle }, { outer });
      for (const wrong of ['limit:comments=6', 'sort:comments=id', 'filter:comments[votes]=many', 'limit:author=1']) {
        const { status, json } = await api.get(`include=[comments]&${wrong}`);
        expect([status, json.Error.Code]).toEqual([400, 'invalid_argument']);
      }
    }
    expect(handle).not.toHaveBeenCalled();
  },
};
