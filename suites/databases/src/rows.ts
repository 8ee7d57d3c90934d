import type { Database } from './driver.ts';
import { createStatements, literal, STATUSES, sqlName, TABLE_NAMES, TABLES, type TableName, typeOf } from './schema.ts';

export type Row = Record<string, unknown>;

const times = (count: number, make: (n: number) => Row) => Array.from({ length: count }, (_, at) => make(at + 1));
const cycle = <Value>(n: number, values: readonly Value[]) => values[n % values.length];

const WORDS = ['apple', 'Apple', 'Zebra', 'éclair', "it's", '100%', '😀', 'ｚ', '', 'apple ', ':id ?'];
const SLUGS = ['css', 'db', 'js', 'sql', 'unused'];
const PRICES = [
  '12345678901234567890.0123456789',
  '0.0000000100',
  null,
  '9.5000000000',
  '-3.0000000000',
  '10.0000000000',
];
const VIEWS = ['9007199254740993', '0', '-9223372036854775808', '9223372036854775807', '9007199254740992', '7', '10'];
const TIMES = [
  '2024-02-29T23:59:59.999Z',
  '1969-12-31T00:00:00.001Z',
  '2024-03-01T00:00:00.000Z',
  '2031-07-04T12:30:00.500Z',
];

/** Every table's rows in key order, with each value as a response holds it. */
export const ROWS: Record<TableName, Row[]> = {
  authors: times(6, (id) => ({
    id,
    name: cycle(id * 2, WORDS),
    email: id % 3 === 0 ? null : `author${id}@example.com`,
    secret: `secret ${id}`,
    mentorId: cycle(id - 1, [null, 1, 1, 2, 2, 1]),
    hidden: id === 2,
  })),
  profiles: [1, 2, 3, 5].map((authorId) => ({ authorId, bio: `bio ${authorId}`, hidden: authorId === 3 })),
  posts: times(24, (id) => ({
    id,
    authorId: cycle(id, [1, 2, 1, 3, 5]),
    title: cycle(id, WORDS),
    status: cycle(id, STATUSES),
    votes: cycle(id, [3, null, -1, 3, 2147483647, 0, 10]),
    pinned: id % 4 === 1,
    price: cycle(id - 1, PRICES),
    views: cycle(id - 1, VIEWS),
    cover: cycle(id - 1, ['AP8QXCc=', null, '']),
    createdAt: cycle(id - 1, TIMES),
    extra: cycle(id - 1, [{ a: [1, 'é', null] }, null, [1.5], { b: { c: true } }]),
    hidden: id % 7 === 0,
  })),
  comments: times(40, (n) => ({
    id: String(9007199254740980n + BigInt(n)),
    postId: cycle(n, [1, 2, 1, 7, 3, 1, 12, 2, 20]),
    message: cycle(n, WORDS),
    stars: cycle(n, [5, null, 1, 5]),
    hidden: n % 5 === 0,
  })),
  tags: SLUGS.map((slug, at) => ({ slug, weight: cycle(at, [2, null, 1]), hidden: slug === 'db' })),
  post_tags: times(10, (postId) => ({ postId })).flatMap(({ postId }, at) =>
    SLUGS.slice(at % 3, 4).map((tagSlug, each) => ({ postId, tagSlug, hidden: (at + each) % 4 === 3 })),
  ),
  shelves: times(6, (n) => ({ tenant: n <= 3 ? 1 : 2, code: ((n - 1) % 3) + 1, room: `room ${n}`, hidden: n === 2 })),
  books: times(14, (id) => ({
    id,
    tenant: (id % 2) + 1,
    shelfCode: cycle(id, [1, 2, null, 1, 1]),
    isbn: `isbn ${id % 5}`,
    hidden: id % 6 === 0,
  })),
};

export async function fill({ dialect, query }: Database): Promise<void> {
  for (const statement of createStatements(dialect)) await query(statement);
  for (const table of TABLE_NAMES) {
    const properties = Object.keys(TABLES[table].columns);
    // Backwards, so that a statement without ORDER BY gives the wrong order.
    const values = ROWS[table]
      .toReversed()
      .map((row) => `(${properties.map((each) => literal(dialect, typeOf(table, each), row[each]))})`);
    await query(`INSERT INTO ${table} (${properties.map(sqlName)}) VALUES ${values}`);
  }
}
