import { field } from '@popcorn/core';
import { popcorn } from '@popcorn/express';
import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import express from 'express';
import { schema } from './generated/popcorn.js';
import { PrismaClient } from './generated/prisma/client.js';

export const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });

const { User } = fromPrisma(prisma, {
  User: {
    source: schema.User,
    omit: ['password'],
    fields: { posts: { limit: 10, sortable: ['id'] } },
    add: { postCount: field.count('posts') },
  },
  Post: { source: schema.Post, pick: ['id', 'title', 'author'], where: () => ({ draft: false }) },
});

const app = express();
app.get('/users', popcorn(User), async (_, res) => {
  res.json(await prisma.user.findMany({ ...pushDown(prisma, schema.User, res.locals.selection), take: 20 }));
});
export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
