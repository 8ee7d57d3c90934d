import { once } from 'node:events';
import { endpoint, field, model, union } from '@popcorn/core';
import { describeRoute } from '@popcorn/core/describe';
import { jsonApi } from '@popcorn/core/jsonapi';
import { popcorn } from '@popcorn/express';
import { Router } from 'express';
import { routeOf } from '../src/page/route.ts';

/** Would show as an element if the page took it for HTML. */
export const MARKUP = '</script><b id="made">$& bold</b>';
export const TOKEN = "Bearer it's-me";

const byDefault = { include: 'default' };
const User = model(
  'User',
  {
    id: field.number(byDefault),
    name: field.string({ ...byDefault, description: MARKUP }),
    email: field.string({ allow: (_user, { isStaff }) => isStaff }),
    passwordHash: field.string({ include: 'never' }),
    address: field.one(() => Address),
    posts: field.many(() => Post, { load: (ids) => new Map(ids.map((id) => [id, posts])) }),
  },
  { id: 'id' },
);
const Address = model('Address', { street: field.string(), city: field.string() });
const Comment = model(
  'Comment',
  {
    id: field.number(),
    text: field.string(byDefault),
    votes: field.number(byDefault),
    status: field.enum(['open', MARKUP]),
    postedAt: field.date(),
    author: field.one(() => User),
  },
  { id: 'id' },
);
const Photo = model('Photo', { id: field.number(), url: field.string(), width: field.number() }, { id: 'id' });
const Video = model('Video', { id: field.number(), url: field.string(), seconds: field.number() }, { id: 'id' });
const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });

export const Post = model(
  'Post',
  {
    id: field.number({ include: 'always' }),
    title: field.string(byDefault),
    body: field.string({ from: 'privateSourceName' }),
    draftNotes: field.string({ include: 'never' }),
    author: field.one(() => User, { defaults: '[name,address[city]]' }),
    comments: field.many(() => Comment, {
      limit: 10,
      maxLimit: 20,
      sortable: ['votes', 'postedAt'],
      filterable: ['votes', 'status', 'postedAt'],
    }),
    commentCount: field.count('comments'),
    attachments: field.many(() => Attachment),
  },
  { id: 'id' },
);

/** Its default set has no end. */
export const Folder = model('Folder', {
  name: field.string(byDefault),
  size: field.number(byDefault),
  parent: field.one(() => Folder, byDefault),
});

const ada = {
  id: 7,
  name: 'Ada',
  email: 'ada@example.com',
  passwordHash: 'x9',
  address: { street: 'Elm', city: 'Ely' },
};
const comments = [3, 9, 1].map((votes, id) => ({
  id,
  text: `c${id}`,
  votes,
  status: 'open',
  postedAt: new Date(id * 1000),
  author: ada,
}));
const attachments = [
  { kind: 'photo', id: 1, url: 'a.png', width: 640 },
  { kind: 'video', id: 1, url: 'b.mp4', seconds: 12 },
];
const posts = [1, 2, 3].map((id) => ({
  id,
  title: `Post ${id}`,
  privateSourceName: MARKUP,
  draftNotes: 'no',
  author: ada,
  comments,
  attachments,
}));

export const DIALECTS = {
  popcorn: 'popcorn',
  rest: 'rest',
  sideload: 'sideload',
  jsonapi: jsonApi({ types: { User: 'people' } }),
};

const context = (req) => ({ isStaff: req.get('Authorization') === TOKEN });
const onePost = (req) => posts.find(({ id }) => `${id}` === req.params.id) ?? null;
const SERVED = {
  '/posts?limit=2': [Post, {}, (req) => posts.slice(0, Number(req.query.limit ?? 3))],
  '/posts/:id': [Post, {}, onePost],
  '/rest/posts/:id': [Post, { dialect: 'rest' }, onePost],
  '/sideload/posts/:id': [Post, { dialect: 'sideload' }, onePost],
  '/expand/posts/:id': [Post, { dialect: 'rest', parameter: 'expand' }, onePost],
  '/jsonapi/posts/:id': [Post, { dialect: DIALECTS.jsonapi }, onePost],
  '/search': [Post, { envelope: false, at: 'items' }, () => ({ items: posts, total: 3 })],
  '/wrapped/:id': [Post, { envelope: { success: (result) => ({ result }) } }, onePost],
  '/folder': [Folder, {}, () => [{ name: 'a', size: 1, parent: null }]],
  '/health': [undefined, { envelope: false }, () => ({ ok: true, uptime: 5 })],
};

/** As `explorer` takes them. */
export const ROUTES = Object.fromEntries(
  Object.entries(SERVED).map(([key, [root, options]]) => [key, [root, { ...options, context }]]),
);

export function blogRouter() {
  const router = Router();
  for (const [key, [root, options]] of Object.entries(ROUTES)) {
    const select = root ? popcorn(root, options) : popcorn(options);
    router.get(key.split('?')[0], select, (req, res) => res.json(SERVED[key][2](req)));
  }
  return router;
}

/** A route as the page holds it, after the trip through JSON. */
export function pageRoute(root, options, key = '/') {
  return routeOf(key, JSON.parse(JSON.stringify(describeRoute(endpoint(root, options)))));
}

export const servedRoute = (key) => pageRoute(SERVED[key][0], SERVED[key][1], key);

export async function listen(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
