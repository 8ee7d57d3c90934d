import { PGlite } from '@electric-sql/pglite';
import { field } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { fromDrizzle, pushDown } from '@popcorn/drizzle';
import { popcorn } from '@popcorn/express';
import { relations } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import express from 'express';
import { afterAll, expect, test } from 'vitest';
import { get } from './get.ts';
import { serve } from './servers.ts';

const id = () => integer().primaryKey();
const users = pgTable('users', { id: id(), name: text(), bio: text(), password: text() });
const posts = pgTable('posts', { id: id(), title: text(), body: text(), authorId: integer('author_id') });
const comments = pgTable('comments', {
  id: id(),
  votes: integer(),
  postId: integer('post_id'),
  authorId: integer('author_id'),
});
const author = (one, { authorId }) => one(users, { fields: [authorId], references: [users.id] });
const schema = {
  users,
  posts,
  comments,
  ofPosts: relations(posts, ({ one, many }) => ({ author: author(one, posts), comments: many(comments) })),
  ofComments: relations(comments, ({ one }) => ({
    author: author(one, comments),
    post: one(posts, { fields: [comments.postId], references: [posts.id] }),
  })),
};

const client = new PGlite();
afterAll(() => client.close());
await client.exec(`
  create table users (id integer primary key, name text, bio text, password text);
  create table posts (id integer primary key, title text, body text, author_id integer);
  create table comments (id integer primary key, votes integer, post_id integer, author_id integer);
  insert into users values (1, 'Ada', 'Counts', 'SECRET'), (2, 'Bo', 'Reads', 'SECRET');
  insert into posts values (1, 'Hello', 'Text', 1), (2, 'Draft', 'Text', null);
  insert into comments values (1, 3, 1, 2), (2, 9, 1, 1), (3, 5, 1, 2);`);

const statements = [];
const db = drizzle(client, { schema, logger: { logQuery: (statement) => statements.push(statement) } });
const { Post } = fromDrizzle(db, {
  User: { source: users, omit: ['password'] },
  Post: {
    source: posts,
    omit: [],
    fields: { comments: { maxLimit: 10, sortable: ['votes'] } },
    add: { commentCount: field.count('comments') },
  },
  Comment: { source: comments, omit: [] },
});

const mount = popcorn(Post, { dialect: jsonApi() });
const query = (narrowed) => db.query.posts.findMany({ ...narrowed, orderBy: posts.id });
const origin = await serve(
  express()
    .get('/pushed', mount, async (_, res) => res.json(await query(pushDown(db, posts, res.locals.selection))))
    .get('/loaded', mount, async (_, res) => res.json(await query())),
);

async function ask(path) {
  statements.length = 0;
  const { status, document } = await get(origin + path);
  expect(status).toBe(200);
  return document;
}

test.each([
  '',
  'include=author,comments.author',
  'include=comments.post.author&fields[post]=title,author&fields[user]=',
  'fields[post]=author,comments,commentCount',
  'include=comments.author&sort:comments=-votes&limit:comments=2',
])('push-down changes nothing in the answer to ?%s', async (parameters) => {
  expect(await ask(`/pushed?${parameters}`)).toEqual(await ask(`/loaded?${parameters}`));
});

test('fieldsets narrow the one statement', async () => {
  const { included } = await ask('/pushed?include=author&fields[post]=title&fields[user]=name');
  expect(included).toEqual([{ type: 'user', id: '1', attributes: { name: 'Ada' } }]);
  expect(statements).toHaveLength(1);
  expect(statements[0]).not.toMatch(/"(body|bio|password)"/);
});

test('to-one linkage needs no join', async () => {
  const { data } = await ask('/pushed?fields[post]=author');
  expect(data.map(({ relationships }) => relationships.author.data)).toEqual([{ type: 'user', id: '1' }, null]);
  expect(statements).toEqual([expect.not.stringContaining('users')]);
});
