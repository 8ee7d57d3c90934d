import { endpoint, field, type ListOptions, queryMany } from '@popcorn/core';
import { expect } from 'vitest';
import type { Untyped } from '../../driver.ts';
import type { Orm, Session, Statement } from '../orms/orm.ts';
import type { Dialect } from '../schema/column-types.ts';
import type { Schema, Table } from '../schema/schema.ts';
import type { SqlDatabase } from '../sql.ts';

export type Blog = ReturnType<typeof openBlog>;

/** What the blog's tests are declared with. The blog itself is there once they run. */
export interface OnBlog {
  readonly orm: Orm;
  readonly dialect: Dialect;
  readonly blog: () => Blog;
}

export const BAD_ARGUMENT = { status: 400, code: 'invalid_argument' };

function modelsOf({ tables }: Schema, session: Session, options: object): Untyped {
  const [authors, posts, comments, tags, links, events] = tables as [Table, Table, Table, Table, Table, Table];
  const guarded = (table: Table) => ({
    source: session.source(table),
    omit: ['seq', 'tenant', 'secret'],
    where: ({ tenant }: Untyped) => session.whereEqual(table, 'tenant', tenant),
  });
  const description = {
    Author: { ...guarded(authors), fields: { salary: { allow: () => false } } },
    Post: {
      ...guarded(posts),
      through: { tags: 'links.tag' },
      fields: {
        tags: { sort: 'links.place' },
        replies: { from: 'comments', limit: 2, sort: '-stars', searchable: ['body'] },
        praise: { from: 'comments', where: () => session.whereEqual(comments, 'stars', 4) },
        latest: { from: 'comments', sort: '-id', first: true },
      },
      add: {
        commentCount: field.count('comments'),
        praiseCount: field.count('praise'),
        tagCount: field.count('tags'),
        stars: field.sum('comments.stars'),
        fewestStars: field.min('comments.stars'),
        mostStars: field.max('comments.stars'),
        meanStars: field.avg('comments.stars'),
        repliesNext: field.cursor('replies'),
        shout: field.string({ needs: ['title'], compute: ({ title }: Untyped) => `${title}!` }),
      },
    },
    Comment: guarded(comments),
    Tag: guarded(tags),
    Link: guarded(links),
    Event: { source: session.source(events), omit: [] },
  };
  return session.derive(description, options);
}

export function openBlog(schema: Schema, database: SqlDatabase, session: Session, sent: Statement[]) {
  const models = modelsOf(schema, session, {});

  /** A route whose handler gives `queryMany`. */
  function listOf(name: string, list: ListOptions, tenant = 1) {
    const route: Untyped = endpoint(models[name], { envelope: false, list: { maxLimit: 500, ...list } });
    const page = async (query: string, found: unknown = queryMany(models[name])): Promise<Untyped> => {
      const selection = route.select({ query: query.includes('include=') ? query : `include=[id]&${query}` });
      return JSON.parse(new TextDecoder().decode(await route.render(selection, found, { tenant })));
    };
    /** Every page, by cursor. */
    async function pages(query: string): Promise<Untyped[]> {
      const all = [await page(query)];
      const cursors = new Set<string>();
      for (let { next } = all[0]; next !== null; { next } = all.at(-1)) {
        expect(cursors, `${query} goes in a circle`).not.toContain(next);
        cursors.add(next);
        all.push(await page(`${query}&after=${next}`));
      }
      return all;
    }
    return { page, pages, ids: async (query: string) => (await pages(query)).flatMap(idsOf) };
  }

  return {
    schema,
    session,
    models,
    listOf,
    query: database.query,
    /** The ids that a plain statement finds. */
    select: async (sql: string) => (await database.query(sql)).map(({ id }) => Number(id)),
    async change(sql: string) {
      await database.query(sql);
      await session.changeCopy?.(sql);
    },
    /** The statements that the ORM sends for this. */
    async sentBy(work: () => Promise<unknown>): Promise<Statement[]> {
      sent.length = 0;
      await work();
      return [...sent];
    },
  };
}

export const idsOf = ({ items }: Untyped): number[] => items.map(({ id }: Untyped) => id);

/** A sort such as `-votes,title` in SQL, with nulls as the greatest values, and ties by id. */
export function orderBy(sort: string, expressions: Record<string, string> = {}): string {
  const terms = sort.split(',').flatMap((term) => {
    const name = term.replace('-', '');
    const value = expressions[name] ?? name;
    const direction = name === term ? '' : ' DESC';
    return [`(${value}) IS NULL${direction}`, value + direction];
  });
  return `ORDER BY ${terms.join(', ')}, id`;
}
