import { endpoint, type Model, type Selection } from '@popcorn/core';
import type { Database } from '../driver.ts';
import { createStatements } from '../schema.ts';

/** 1,000 authors with 10 posts each, and 5 comments on each post. */
export async function fillLarge({ query }: Database): Promise<void> {
  const statements = [
    ...createStatements('postgres'),
    "INSERT INTO authors SELECT n, 'Author ' || n, n || '@example.com', md5(n::text), NULL, false FROM generate_series(1, 1000) n",
    "INSERT INTO posts SELECT n, 1 + n % 1000, 'Post ' || n, 'published', n % 97, false, n, n, NULL, now(), '{}', false FROM generate_series(1, 10000) n",
    'INSERT INTO comments SELECT n, 1 + n % 10000, md5(n::text), n % 5, false FROM generate_series(1, 50000) n',
    'CREATE INDEX ON posts (author_id)',
    'CREATE INDEX ON comments (post_id)',
    'VACUUM ANALYZE',
  ];
  for (const statement of statements) await query(statement);
}

const INCLUDE = 'include=[id,name,posts[id,title,votes,comments[message,stars]]]';

export function viaPopcorn(Author: Model, find: (selection: Selection) => Promise<object[]>) {
  const route = endpoint(Author, { envelope: false });
  return async () => {
    const selection = route.select({ query: INCLUDE });
    return route.render(selection, await find(selection));
  };
}

export const bodyOf = (value: unknown) => Buffer.from(JSON.stringify(value));

function groupBy<Row, Value>(rows: Row[], keyOf: (row: Row) => number, take: (row: Row) => Value) {
  const groups = new Map<number, Value[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(take(row));
    else groups.set(keyOf(row), [take(row)]);
  }
  return groups;
}

interface Levels {
  authors: { id: number; name: string }[];
  posts: { id: number; authorId: number; title: string; votes: number }[];
  comments: { postId: number; message: string; stars: number }[];
}

/** The body, from one query for each level. */
export function stitch({ authors, posts, comments }: Levels): Uint8Array {
  const byPost = groupBy(
    comments,
    (row) => row.postId,
    ({ message, stars }) => ({ message, stars }),
  );
  const byAuthor = groupBy(
    posts,
    (row) => row.authorId,
    ({ id, title, votes }) => ({ id, title, votes, comments: byPost.get(id) ?? [] }),
  );
  return bodyOf(authors.map(({ id, name }) => ({ id, name, posts: byAuthor.get(id) ?? [] })));
}

export const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => id);
