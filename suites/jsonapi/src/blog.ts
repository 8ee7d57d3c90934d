import { field, model, union } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';

export const dialect = jsonApi({
  types: { Article: 'articles', Person: 'people', Comment: 'comments', Photo: 'photos', Video: 'videos' },
});

const people = new Map([
  [9, { id: 9, name: 'Ada', email: 'ada@example.com', password: 'SECRET' }],
  [2, { id: 2, name: 'Bo', email: 'bo@example.com', password: 'SECRET' }],
]);
const comments = [
  { id: 5, body: 'First', votes: 1, authorId: 2 },
  { id: 12, body: 'Grüezi', votes: 4, authorId: 9 },
];
const media = [
  { type: 'photo', id: 1, width: 640 },
  { type: 'video', id: 1, seconds: 30 },
];
export const articles = [
  { id: 1, title: 'Hello', authorId: 9, media },
  { id: 2, title: 'Draft', authorId: null, media: [] },
];

const ID = { id: 'id' };
const id = field.number();
const author = field.one(() => Person, { key: 'authorId', load: async () => people });

const Person = model(
  'Person',
  {
    id,
    name: field.string(),
    email: field.string({ allow: () => false }),
    password: field.string({ include: 'never' }),
  },
  ID,
);
const Comment = model('Comment', { id, body: field.string(), votes: field.number(), author }, ID);
const Photo = model('Photo', { id, width: field.number() }, ID);
const Video = model('Video', { id, seconds: field.number() }, ID);
const Media = union('Media', { photo: Photo, video: Video }, { by: 'type' });

export const Article = model(
  'Article',
  {
    id,
    title: field.string(),
    author,
    comments: field.many(() => Comment, { load: async () => new Map([[1, comments]]), limit: 10, sortable: ['votes'] }),
    commentCount: field.count('comments'),
    media: field.many(() => Media),
  },
  ID,
);

export const page = { items: articles, total: 2, links: { self: 'https://example.com/articles' } };

export function findArticle(wanted) {
  const article = articles.find((each) => each.id === Number(wanted));
  if (article) return article;
  throw Object.assign(new Error('There is no such article.'), { status: 404 });
}
