// Five posts that a caller may see and one that is hidden, in a real database behind a real ORM.
import { DatabaseSync } from 'node:sqlite';
import { fromDrizzle } from '@popcorn/drizzle';
import { eq, relations } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { SECRET } from './shop.js';

const authors = sqliteTable('authors', { id: integer().primaryKey(), name: text().notNull() });
const posts = sqliteTable('posts', {
  id: integer().primaryKey(),
  title: text().notNull(),
  token: text().notNull(),
  hidden: integer().notNull(),
  authorId: integer().notNull(),
});
const postsRelations = relations(posts, ({ one }) => ({
  author: one(authors, { fields: [posts.authorId], references: [authors.id] }),
}));

export const postRows = ['e', 'd', 'c', 'b', 'a'].map((title, at) => ({
  id: at + 1,
  title,
  token: SECRET,
  authorId: (at % 2) + 1,
}));

const sqlite = new DatabaseSync(':memory:');
sqlite.exec(`
  create table authors (id integer primary key, name text);
  create table posts (id integer primary key, title text, token text, hidden integer, authorId integer);
  insert into authors values (1, 'Ada'), (2, 'Bo');
  insert into posts values (6, '${SECRET}', '', 1, 1);
`);
for (const row of postRows) sqlite.prepare('insert into posts values (:id, :title, :token, 0, :authorId)').run(row);

/** Every statement that has been sent. */
export const statements: string[] = [];

const db = drizzle(
  async (sql, parameters) => {
    statements.push(sql);
    const statement = sqlite.prepare(sql);
    statement.setReturnArrays(true);
    return { rows: statement.all(...parameters) };
  },
  { schema: { authors, posts, postsRelations } },
);

export const { Author, Post } = fromDrizzle(db, {
  Author: { source: authors, pick: ['id', 'name'] },
  Post: { source: posts, pick: ['id', 'title', 'author'], where: () => eq(posts.hidden, 0) },
});

export const list = { limit: 2, maxLimit: 10, sortable: ['title'], filterable: ['title', 'author.name'] } as const;
export const inHeaders = { envelope: false, list: { ...list, paging: 'headers' } } as const;

/** The URL of a `Link` header's next page. */
export const nextIn = (link: unknown) => /<([^>]*)>; rel="next"/.exec(String(link))?.[1];
