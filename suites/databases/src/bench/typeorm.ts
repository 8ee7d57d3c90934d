import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { Any, DataSource } from 'typeorm';
import type { Untyped } from '../driver.ts';
import { entitiesFor } from '../entities.ts';
import type { Contestants } from './race.ts';
import { bodyOf, idsOf, stitch, viaPopcorn } from './workload.ts';

const ENTITIES = entitiesFor('postgres');

export async function openTypeOrm(url: string) {
  const dataSource = await new DataSource({ type: 'postgres', url, entities: ENTITIES }).initialize();
  const description: Untyped = {
    Author: { source: ENTITIES.authors, omit: ['secret'] },
    Post: { source: ENTITIES.posts, omit: [] },
    Comment: { source: ENTITIES.comments, omit: [] },
  };
  const { Author }: Untyped = fromTypeOrm(dataSource, description);
  const authors = dataSource.getRepository(ENTITIES.authors);
  const posts = dataSource.getRepository(ENTITIES.posts);
  const comments = dataSource.getRepository(ENTITIES.comments);
  const shared = { order: { id: 'ASC' }, loadEagerRelations: false } as const;

  const contestants = (take: number): Contestants => ({
    Popcorn: viaPopcorn(Author, (selection) => authors.find({ ...pushDown(authors, selection), ...shared, take })),
    async 'one join'() {
      const rows = await authors
        .createQueryBuilder('a')
        .select(['a.id', 'a.name', 'p.id', 'p.title', 'p.votes', 'c.id', 'c.message', 'c.stars'])
        .leftJoin('a.posts', 'p')
        .leftJoin('p.comments', 'c')
        .where('a.id IN (SELECT id FROM authors ORDER BY id LIMIT :take)', { take })
        .orderBy({ 'a.id': 'ASC', 'p.id': 'ASC', 'c.id': 'ASC' })
        .getMany();
      for (const post of rows.flatMap((author) => author.posts)) for (const each of post.comments) each.id = undefined;
      return bodyOf(rows);
    },
    async 'a query for each level'() {
      const first = await authors.find({ select: { id: true, name: true }, ...shared, take });
      const second = await posts.find({
        select: { id: true, authorId: true, title: true, votes: true },
        where: { authorId: Any(idsOf(first)) },
        ...shared,
      });
      const third = await comments.find({
        select: { id: true, postId: true, message: true, stars: true },
        where: { postId: Any(idsOf(second)) },
        ...shared,
      });
      return stitch({ authors: first, posts: second, comments: third });
    },
  });
  return { contestants, close: () => dataSource.destroy() };
}
