import { field, model, union } from '@popcorn/core';
import { afterAll, describe, expect, test } from 'vitest';
import { createClient } from '../src/index.js';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';

const AWKWARD = 'a&b=c [100%] +é';
const comments = [
  { id: 1, text: 'Hi', votes: 3, at: new Date(1000), serial: 2n ** 60n },
  { id: 2, text: AWKWARD, votes: 9, at: new Date(2000), serial: 2n ** 60n + 1n },
  { id: 3, text: '', votes: 1e21, at: new Date(3000), serial: null },
];
const Comment = model(
  'Comment',
  {
    id: field.number(),
    text: field.string(),
    votes: field.number(),
    at: field.date(),
    serial: field.bigint({ nullable: true }),
    post: field.one(() => Post, { load: (ids) => new Map(ids.map((id) => [id, { id: 1, attachments }])) }),
  },
  { id: 'id' },
);
const commented = {
  id: field.number({ include: 'always' }),
  comments: field.many(() => Comment, {
    load: (ids) => new Map(ids.map((id) => [id, comments])),
    limit: 2,
    maxLimit: 3,
    sortable: ['votes'],
    filterable: ['text', 'votes', 'at', 'serial'],
  }),
  commentCount: field.count('comments'),
};
const Photo = model('Photo', { ...commented, width: field.number() }, { id: 'id' });
const Video = model('Video', { ...commented, seconds: field.number() }, { id: 'id' });
const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });
const Post = model('Post', { ...commented, attachments: field.many(() => Attachment) }, { id: 'id' });

const attachments = [
  { kind: 'photo', id: 1, width: 640 },
  { kind: 'video', id: 1, seconds: 9 },
];

const STYLES = [
  { dialect: 'popcorn' },
  { dialect: 'rest' },
  { dialect: 'sideload' },
  { dialect: 'sideload', trees: true },
  { dialect: 'rest', parameter: 'expand' },
  { dialect: 'sideload', parameter: 'expand', trees: true },
];
const routes = STYLES.flatMap(({ trees, ...options }, index) => [
  { method: 'get', path: `/${index}/post`, model: Post, options, handle: () => ({ id: 1, attachments }) },
  { method: 'get', path: `/${index}/feed`, model: Attachment, options, handle: () => attachments },
]);
const servers = new Map();
for (const [adapter, app] of Object.entries(APPS)) servers.set(adapter, await listen(await app(routes)));
afterAll(() => Promise.all([...servers.values()].map((server) => server.close())));

const cases = Object.keys(APPS).flatMap((adapter) => STYLES.map((style) => [adapter, style]));

describe.each(cases)('%s, %j', (adapter, style) => {
  const api = createClient({ baseUrl: `${servers.get(adapter).origin}/${STYLES.indexOf(style)}`, ...style });
  const post = api.route('/post');
  const idsOf = (row) => row.comments.map(({ id }) => id);
  const typed = (type) => style.dialect === 'sideload' && { type };
  const members = [
    { ...typed('Photo'), ...attachments[0] },
    { ...typed('Video'), ...attachments[1] },
  ];

  test('members of a union that share an id stay apart', async () => {
    expect((await post.get({ attachments: { width: true, seconds: true } })).attachments).toEqual(members);
    expect(await api.route('/feed').get('[width,seconds]')).toEqual(members);
  });

  test('a member says which it is, by its type if it is a reference', async () => {
    expect((await post.get('[attachments]')).attachments).toEqual(
      members.map(({ type, id, kind }) => (type ? { type, id } : { id, kind })),
    );
  });

  test('each path has its own arguments', async () => {
    const row = await post.get('[comments[id],attachments[comments[id]]]', {
      limit: { comments: 3, 'attachments.comments': 1 },
      offset: { comments: 1 },
      sort: { 'attachments.comments': ['-votes'] },
    });
    expect([row, ...row.attachments].map(idsOf)).toEqual([[2, 3], [3], [3]]);
  });

  test('a path that leads back to the root does not take its arguments', async () => {
    const row = await post.get('[commentCount,comments[id,post[commentCount,comments[id]]]]', {
      filter: { comments: { votes: 9 } },
    });
    const [{ post: again }] = row.comments;
    expect([idsOf(row), row.commentCount, idsOf(again), again.commentCount]).toEqual([[2], 1, [1, 2], 3]);
  });

  test.each([
    [{ text: AWKWARD }, [2]],
    [{ text: '' }, [3]],
    [{ text: { in: ['Hi', AWKWARD] } }, [1, 2]],
    [{ votes: { gt: 3, lt: 1e21 } }, [2]],
    [{ at: { gte: new Date(2000) } }, [2, 3]],
    [{ serial: 2n ** 60n + 1n }, [2]],
    [{ serial: { null: true } }, [3]],
  ])('the filter %o holds for the list and its count', async (filter, ids) => {
    const row = await post.get('[commentCount,comments[id]]', { filter: { comments: filter } });
    expect([idsOf(row), row.commentCount]).toEqual([ids, ids.length]);
  });

  test('a limit that is too high is an error with its code', async () => {
    await expect(post.get('[comments]', { limit: { comments: 4 } })).rejects.toMatchObject({
      status: 400,
      code: 'invalid_argument',
    });
  });
});
