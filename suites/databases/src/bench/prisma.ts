import { fromPrisma, pushDown } from '@popcorn/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import type { Untyped } from '../driver.ts';
import { generate, withRelationJoins } from '../generate.ts';
import type { Contestants } from './race.ts';
import { bodyOf, idsOf, stitch, viaPopcorn } from './workload.ts';

export async function openPrisma(url: string, hasJoins: boolean) {
  const folder = await generate(`bench-${hasJoins}`, 'prisma/schema.prisma', hasJoins ? withRelationJoins : undefined);
  const { PrismaClient } = await import(`${folder}/client/client.ts`);
  const { schema } = await import(`${folder}/popcorn.ts`);
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
  const description: Untyped = {
    Author: { source: schema.Author, omit: ['secret'] },
    Post: { source: schema.Post, omit: [] },
    Comment: { source: schema.Comment, omit: [] },
  };
  const { Author }: Untyped = fromPrisma(prisma, description);
  const orderBy = { id: 'asc' };

  function contestants(take: number): Contestants {
    const comments = { select: { message: true, stars: true }, orderBy };
    const select = {
      id: true,
      name: true,
      posts: { select: { id: true, title: true, votes: true, comments }, orderBy },
    };
    const nested = (options: object) => async () =>
      bodyOf(await prisma.author.findMany({ select, orderBy, take, ...options }));
    return {
      Popcorn: viaPopcorn(Author, (selection) =>
        prisma.author.findMany({ ...pushDown(prisma, schema.Author, selection), orderBy, take }),
      ),
      'nested select': nested({}),
      ...(hasJoins && { "nested select, 'query'": nested({ relationLoadStrategy: 'query' }) }),
      async 'a query for each level'() {
        const authors = await prisma.author.findMany({ select: { id: true, name: true }, orderBy, take });
        const posts = await prisma.post.findMany({
          select: { id: true, authorId: true, title: true, votes: true },
          where: { authorId: { in: idsOf(authors) } },
          orderBy,
        });
        const where = { postId: { in: idsOf(posts) } };
        const found = await prisma.comment.findMany({ select: { ...comments.select, postId: true }, where, orderBy });
        return stitch({ authors, posts, comments: found });
      },
    };
  }
  return { contestants, close: () => prisma.$disconnect() };
}
