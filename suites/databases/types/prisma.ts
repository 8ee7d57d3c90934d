// Compiled by types.slow.test.ts, beside what prisma/features.prisma generates.
import { endpoint, field, type Loader, projectAsync, queryMany, queryOne } from '@popcorn/core';
import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import { expectTypeOf } from 'vitest';
import { PrismaClient } from './client/client.js';
import { schema } from './generated/popcorn.js';

const prisma = new PrismaClient({ adapter: new PrismaPg({}), omit: { user: { password: true } } });

export const { User, Post, Tag } = fromPrisma(
  prisma,
  {
    User: { source: schema.User, omit: ['followers'], where: () => ({ role: 'ADMIN' }) },
    Post: {
      source: schema.Post,
      pick: ['id', 'day', 'words', 'author', 'tags'],
      fields: { tags: { limit: 5, sortable: ['id'] } },
      add: { tagCount: field.count('tags') },
    },
    Tag: { source: schema.Tag, omit: [], where: (context) => ({ id: { in: context.ids }, deleted: false }) },
  },
  { db: (context) => context.transaction },
);

const selection = endpoint(Post).select({});
const row = await prisma.post.findFirstOrThrow({ ...pushDown(prisma, schema.Post, selection), where: { id: 1 } });
expectTypeOf(row.id).toEqualTypeOf<number>();
await prisma.$transaction((transaction) => transaction.post.findMany(pushDown(transaction, schema.Post, selection)));

expectTypeOf(await projectAsync(Post, row, '[id,day,words,tagCount,tags[deleted],author[role]]')).toEqualTypeOf<{
  id: number;
  day: string;
  words: string[];
  tagCount: number;
  tags: { deleted: boolean }[];
  author: { role: 'READER' | 'ADMIN' } | null;
}>();
expectTypeOf<keyof typeof User.fields>().toEqualTypeOf<'id' | 'email' | 'role' | 'posts' | 'follows'>();

// An added relation may lead to a model of the same call.
declare const load: Loader;
const { Writer, Story } = fromPrisma(prisma, {
  Writer: {
    source: schema.User,
    pick: ['id', 'role', 'posts'],
    description: 'Who writes',
    fields: {
      role: { include: 'default', needs: ['id'], allow: (row, context) => row.id === context.id },
      posts: { limit: 5, sort: '-id', sortable: ['id', 'day'] },
    },
    where: (context) => ({ id: context.id }),
    add: { latest: field.one(() => Story, { load }), postCount: field.count('posts') },
  },
  Story: { source: schema.Post, omit: ['token'], add: { editors: field.many(() => Writer, { load }) } },
});
expectTypeOf(await projectAsync(Writer, { id: 1 }, '[latest[small,editors[id]]]')).toEqualTypeOf<{
  latest: { small: number; editors: { id: number }[] } | null;
}>();

const extended = fromPrisma(prisma.$extends({}), { User: { source: schema.User, omit: [] } });
expectTypeOf<keyof typeof extended.User.fields>().toEqualTypeOf<'id' | 'email' | 'role' | 'follows' | 'followers'>();

class PrismaService extends PrismaClient {}
const late = fromPrisma((context: { prisma: PrismaService }) => context.prisma, {
  Tag: { source: schema.Tag, pick: ['id', 'deleted'] },
});
const untyped = fromPrisma((context) => context.prisma, { Tag: { source: schema.Tag, omit: [] } });
expectTypeOf<keyof typeof late.Tag.fields>().toEqualTypeOf<'id' | 'deleted'>();
expectTypeOf<keyof typeof untyped.Tag.fields>().toEqualTypeOf<'id' | 'deleted'>();

fromPrisma(prisma, {
  User: { source: schema.User, omit: [], where: () => ({ OR: [{ role: 'ADMIN' }, { id: { in: [1, 2] } }] }) },
});
fromPrisma(prisma, {
  User: {
    source: schema.User,
    omit: [],
    where: (context) => (context.isAdmin ? undefined : { role: { in: ['READER'] } }),
  },
});
fromPrisma(prisma, {
  User: { source: schema.User, omit: [], where: (context) => (context.isAdmin ? {} : { id: context.id }) },
});
fromPrisma(prisma, { User: { source: schema.User, omit: [], where: (context) => context.condition } });
fromPrisma(prisma, { User: { source: schema.User, omit: [], where: async (context) => ({ id: await context.id }) } });
// A column that is omitted anyway may be listed.
fromPrisma(prisma, { User: { source: schema.User, omit: ['password'] } });
// @ts-expect-error: misspelt
fromPrisma(prisma, { User: { source: schema.User, omit: ['emial'] } });
// @ts-expect-error: the client omits it
fromPrisma(prisma, { User: { source: schema.User, pick: ['password'] } });
// @ts-expect-error: Post is not described
fromPrisma(prisma, { User: { source: schema.User, pick: ['posts'] } });
// @ts-expect-error: neither pick nor omit
fromPrisma(prisma, { User: { source: schema.User } });
// @ts-expect-error: no such column
fromPrisma(prisma, { User: { source: schema.User, omit: [], where: () => ({ rol: 'ADMIN' }) } });

// A query's condition is Prisma's own, also for an extended client. A client without types has its names checked.
queryMany(Post, { where: { deleted: false, author: { role: 'ADMIN' }, tags: { some: { id: { in: [1] } } } } });
queryOne(extended.User, { where: { role: 'ADMIN' } });
queryOne(late.Tag, { id: '1', where: { deleted: false } });
queryMany(untyped.Tag, { where: { OR: [{ deleted: false }] } });
// @ts-expect-error: no such member
queryMany(extended.User, { where: { role: 'OWNER' } });
// @ts-expect-error: misspelt
queryMany(Post, { where: { delted: false } });
// @ts-expect-error: misspelt
queryMany(untyped.Tag, { where: { delted: false } });

export const { Author } = fromPrisma(prisma, {
  Author: {
    source: schema.User,
    pick: ['email'],
    id: 'email',
    fields: {
      live: { from: 'posts', where: (caller) => ({ deleted: caller.sees }), filterable: ['tags.id'], limit: 5 },
      newest: { from: 'posts', sort: '-day', first: true },
    },
    add: { size: field.sum('posts.small'), lastDay: field.max('live.day'), next: field.cursor('live') },
  },
  Post: { source: schema.Post, omit: [] },
  Tag: { source: schema.Tag, omit: [] },
});
expectTypeOf(await projectAsync(Author, {}, '[live[id],newest[id],size,lastDay,next]')).toEqualTypeOf<{
  live: { id: number }[];
  newest: { id: number } | null;
  size: number;
  lastDay: string | null;
  next: string | null;
}>();
fromPrisma(prisma, {
  // @ts-expect-error: a column of User, but not of Post
  User: { source: schema.User, omit: [], fields: { mine: { from: 'posts', where: () => ({ role: 'ADMIN' }) } } },
  Post: { source: schema.Post, omit: [] },
});
