import { endpoint, field, type Projected, queryMany, queryOne } from '@popcorn/core';
import { eq, relations } from 'drizzle-orm';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { expectTypeOf, test } from 'vitest';
import { fromDrizzle } from './index.js';

const users = pg.pgTable('users', { id: pg.serial().primaryKey(), name: pg.text().notNull(), email: pg.text() });
const posts = pg.pgTable('posts', {
  id: pg.serial().primaryKey(),
  slug: pg.text().notNull(),
  authorId: pg.integer().notNull(),
  draft: pg.boolean().notNull(),
});
const comments = pg.pgTable('comments', {
  id: pg.serial().primaryKey(),
  userId: pg.integer().notNull(),
  text: pg.text().notNull(),
  votes: pg.integer(),
  tip: pg.numeric(),
  reads: pg.bigint({ mode: 'bigint' }),
  mood: pg.text({ enum: ['sad', 'glad'] }),
  createdAt: pg.timestamp().notNull(),
});
const songs = pg.pgTable('songs', { id: pg.serial().primaryKey(), seconds: pg.integer().notNull() });
const entries = pg.pgTable('entries', { songId: pg.integer().notNull(), position: pg.integer().notNull() });
const schema = {
  users,
  posts,
  comments,
  songs,
  entries,
  ofPosts: relations(posts, ({ one, many }) => ({
    author: one(users, { fields: [posts.authorId], references: [users.id] }),
    comments: many(comments),
    entries: many(entries),
  })),
  ofComments: relations(comments, ({ one }) => ({
    user: one(users, { fields: [comments.userId], references: [users.id] }),
  })),
  ofEntries: relations(entries, ({ one }) => ({
    song: one(songs, { fields: [entries.songId], references: [songs.id] }),
  })),
};
declare const db: NodePgDatabase<typeof schema>;
declare const names: readonly string[];

const others = {
  User: { source: users, omit: [], fields: { email: { include: 'never' } } },
  Comment: { source: comments, omit: [] },
  Song: { source: songs, omit: [] },
} as const;

const { Post } = fromDrizzle(db, {
  ...others,
  Post: {
    source: posts,
    omit: ['comments', 'authorId'],
    id: 'slug',
    through: { songs: 'entries.song' },
    fields: {
      songs: { sort: 'entries.position, -seconds', allow: (_post, caller) => caller.isMember },
      opener: { from: 'songs', sort: 'entries.position', first: true },
      replies: { from: 'comments', limit: 10, sortable: ['user.name'], searchable: ['text'], filterable: names },
      mine: { from: 'comments', where: (caller) => eq(comments.userId, caller.id) },
      latest: { from: 'comments', sort: '-createdAt', first: true },
      writer: { from: 'author' },
      author: { where: (caller) => eq(users.id, caller.id) },
    },
    add: {
      size: field.count('comments'),
      mineCount: field.count('mine'),
      votes: field.sum('comments.votes'),
      tips: field.sum('mine.tip'),
      reads: field.sum('comments.reads'),
      mean: field.avg('comments.tip'),
      mood: field.min('replies.mood'),
      lastAt: field.max('comments.createdAt'),
      length: field.sum('songs.seconds'),
      repliesNext: field.cursor('replies'),
    },
  },
});

test('a view is a list, or one object, and as hidden as its relation', () => {
  expectTypeOf<Projected<typeof Post, '[mine[id],latest[text],opener[id],writer[id],author[id]]'>>().toEqualTypeOf<{
    mine: { id: number }[];
    latest: { text: string } | null;
    opener?: { id: number } | null;
    writer: { id: number };
    author: { id: number } | null;
  }>();
});

test('an aggregate has the type of what it sums up, over a view or a relation that is not exposed', () => {
  type Sums = Projected<typeof Post, '[mineCount,votes,tips,reads,mean,mood,lastAt,length,repliesNext]'>;
  expectTypeOf<Sums>().toEqualTypeOf<{
    mineCount: number;
    votes: number;
    tips: string;
    reads: string;
    mean: number | null;
    mood: 'sad' | 'glad' | null;
    lastAt: string | null;
    length?: number;
    repliesNext: string | null;
  }>();
  expectTypeOf<Projected<typeof Post>>().toEqualTypeOf<{ id: number; slug: string; draft: boolean }>();
});

test('"id" names the public id', () => {
  expectTypeOf(Post.options.id).toEqualTypeOf<'slug'>();
});

test("a query's condition is Drizzle's", () => {
  endpoint(Post, { list: { sort: '-votes', sortable: ['writer.name'], filterable: ['mine.user.name'] } });
  queryMany(Post, { where: eq(posts.draft, true) });
  queryOne(Post, { id: '1', where: undefined });
  // @ts-expect-error: no SQL
  queryMany(Post, { where: { draft: true } });
});

test('a wrong name does not compile', () => {
  const post = { source: posts, omit: [], through: { songs: 'entries.song' } } as const;
  fromDrizzle(db, { ...others, Post: { ...post, id: 'code', add: { code: field.string() } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, id: 'slg' } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, fields: { mine: { from: 'coments' } } } });
  // @ts-expect-error: a column
  fromDrizzle(db, { ...others, Post: { ...post, fields: { mine: { from: 'slug' } } } });
  // @ts-expect-error: no view
  fromDrizzle(db, { ...others, Post: { ...post, fields: { comments: { first: true } } } });
  // @ts-expect-error: one object has no limit
  fromDrizzle(db, { ...others, Post: { ...post, fields: { last: { from: 'comments', first: true, limit: 2 } } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, fields: { comments: { sort: 'id,-vots' } } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, fields: { songs: { sort: 'entries.positon' } } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, fields: { comments: { searchable: ['user.nam'] } } } });
  // @ts-expect-error: hidden
  fromDrizzle(db, { ...others, Post: { ...post, fields: { comments: { filterable: ['user.email'] } } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, add: { votes: field.sum('coments.votes') } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, add: { votes: field.max('comments.vots') } } });
  // @ts-expect-error: misspelt
  fromDrizzle(db, { ...others, Post: { ...post, add: { next: field.cursor('coments') } } });
});
