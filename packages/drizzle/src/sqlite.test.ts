import { DatabaseSync } from 'node:sqlite';
import { endpoint, field, model } from '@popcorn/core';
import { relations } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { expect, test } from 'vitest';
import { loadMany, loadOne, pushDown } from './index.js';

const authors = sqliteTable('authors', { id: integer().primaryKey(), name: text() });
const books = sqliteTable('books', { id: integer().primaryKey(), authorId: integer(), title: text() });
const schema = {
  authors,
  books,
  ofAuthors: relations(authors, ({ many }) => ({ books: many(books) })),
  ofBooks: relations(books, ({ one }) => ({
    author: one(authors, { fields: [books.authorId], references: [authors.id] }),
  })),
};

const sqlite = new DatabaseSync(':memory:');
sqlite.exec(`
  create table authors (id, name); insert into authors values (1, 'Ann');
  create table books (id, authorId, title); insert into books values (2, 1, 'Second'), (1, 1, 'First');
`);
const run = async (text, parameters) => {
  const statement = sqlite.prepare(text);
  statement.setReturnArrays(true);
  return { rows: statement.all(...parameters) };
};
const db = drizzle(run, { schema });

const Author = model(
  'Author',
  { id: field.number(), name: field.string(), books: field.many(() => Book, { load: loadMany(db, books.authorId) }) },
  { id: 'id' },
);
const Book = model('Book', {
  title: field.string(),
  author: field.one(() => Author, { key: 'authorId', load: loadOne(db, authors.id) }),
});
const route = endpoint(Author, { envelope: false });

test('joins and loaders work on SQLite too', async () => {
  const selection = route.select({ query: 'include=[books[author[name,books]]]' });
  const rows = await db.query.authors.findMany(pushDown(db, authors, selection));
  const author = { name: 'Ann', books: [{ title: 'First' }, { title: 'Second' }] };
  expect(await route.renderValue(selection, rows)).toEqual([{ books: [{ author }, { author }] }]);
});

test.for([
  [() => loadOne(db, authors), "loadOne() takes a table's column: loadOne(db, customers.id)."],
  [
    () => loadMany(db, books.authorId, { limit: 3 }),
    'loadMany(): "limit" is not an option. The options are "where", "orderBy" and "through".',
  ],
  [
    () => loadOne(drizzle(run), authors.id),
    'The table "authors" is not in this database\'s schema. Pass it in drizzle(client, { schema }).',
  ],
  [
    () => loadOne(db, [authors.id, books.id]),
    'loadOne() takes columns of one table: loadOne(db, [customers.tenant, customers.id]).',
  ],
  [
    () => loadMany(db, books.authorId, { through: { fields: [authors.id], references: [books.id] } }),
    'loadMany(): "through" pairs columns of the join table with as many of another table: loadMany(db, links.postId, { through: { fields: [links.tagId], references: [tags.id] } }).',
  ],
  [
    () => pushDown(db, authors, route.select(), { db }),
    'pushDown() takes the context in an object: pushDown(db, orders, selection, { context }).',
  ],
  [() => loadOne(undefined, authors.id), 'Expected a Drizzle database or transaction, made by drizzle().'],
  [() => pushDown(db, 'authors', route.select()), 'pushDown() takes a table: pushDown(db, orders, selection).'],
  [() => pushDown(db, authors, '[id]'), "Expected a selection: the route's, or a loader's info.selection."],
])('a mistake is named: %#', ([call, message]) => {
  expect(call).toThrow(new TypeError(message));
});
