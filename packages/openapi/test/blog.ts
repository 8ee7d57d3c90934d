// An invented blog with unions, counts and arguments. Each name that must stay out of a document has "secret" in it.
import { field, model, union } from '@popcorn/core';

const id = field.number({ include: 'always' });
const Photo = model(
  'Photo',
  {
    id,
    width: field.number({ include: 'default' }),
    secretExif: field.json({ include: 'never' }),
    post: field.one(() => Post),
  },
  { id: 'id' },
);
const Video = model(
  'Video',
  { id, kind: field.string({ description: 'What it is.' }), seconds: field.number() },
  { id: 'id' },
);
const Quote = model('Quote', { id, text: field.string() }, { id: 'id' });
export const Attachment = union(
  'Attachment',
  { photo: Photo, scan: Photo, video: Video, quote: Quote },
  { by: 'kind' },
);
export const Medium = union('Medium', { photo: Photo, video: Video }, { by: 'type' });

const Block = union(
  'Block',
  { line: model('Line', { text: field.string() }), rule: model('Rule', {}) },
  { by: 'type' },
);

export const Comment = model(
  'Comment',
  {
    id,
    votes: field.number(),
    status: field.enum(['open', 'spam']),
    createdAt: field.date({ nullable: true }),
    text: field.string(),
    replies: field.many(() => Comment, { maxLimit: 5 }),
  },
  { id: 'id' },
);

export const Post = model(
  'Post',
  {
    id,
    title: field.string({ include: 'default' }),
    comments: field.many(() => Comment, {
      limit: 10,
      maxLimit: 100,
      sort: '-createdAt',
      sortable: ['createdAt', 'votes'],
      filterable: ['votes', 'status', 'createdAt', 'text'],
    }),
    commentCount: field.count('comments'),
    attachments: field.many(() => Attachment),
    lead: field.one(() => Medium, { nullable: true }),
    cover: field.one(() => Photo),
    blocks: field.many(() => Block),
  },
  { id: 'id' },
);

const photo = { kind: 'photo', type: 'photo', id: 1, width: 640, secretExif: {} };
const video = { kind: 'video', type: 'video', id: 1, seconds: 9 };
export const attachments = [photo, video, { ...photo, kind: 'scan', id: 2 }, { kind: 'quote', id: 1, text: 'Hm' }];
export const media = [photo, video];
const reply = { id: 2, votes: 0, status: 'spam', createdAt: null, text: 'No', replies: [] };
const comments = [{ id: 1, votes: 3, status: 'open', createdAt: new Date(0), text: 'Yes', replies: [reply] }, reply];
const blocks = [{ type: 'line', text: 'Hi' }, { type: 'rule' }];
export const posts = [
  { id: 1, title: 'One', comments, attachments, lead: video, cover: photo, blocks },
  { id: 2, title: 'Two', comments: [], attachments: [], lead: null, cover: photo, blocks: [] },
];
for (const each of attachments) Object.assign(each, { post: posts[0] });
