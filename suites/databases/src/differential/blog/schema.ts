// One schema that is written by hand, so that its tests can be read, and judged by a plain SELECT.
import { TYPES, type TypeName } from '../schema/column-types.ts';
import { MOODS } from '../schema/families.ts';
import type { Abilities } from '../schema/generate.ts';
import type { Row, Schema, Table } from '../schema/schema.ts';

export const TITLES = [
  ...['a_z', 'ab', 'B', 'acme', 'ACME'],
  ...['100%', '100 cows', '____', 'a\\b'],
  ...['Avon, North', 'Avon', 'North'],
];
export const POSTS = 24;
/** The first `TIED_EVENTS` events have one value of `turn`, and the others have one each. */
export const EVENTS = 3000;
export const TIED_EVENTS = 300;

/** A type, with `?` if it may be null, and the value for a row's id. */
type Columns = Record<string, [type: string, valueFor: (id: number) => unknown]>;

const cycle = (values: readonly unknown[]) => (id: number) => values[id % values.length];

function tableOf(noun: string, count: number, given: Columns): Table {
  // Against their ids, so that a query that lacks an order shows.
  const ids = Array.from({ length: count }, (_, at) => count - at);
  const columns = Object.entries<Columns[string]>({
    id: ['whole', (id) => id],
    seq: ['whole', (id) => count + 1 - id],
    ...given,
  });
  const rowOf = (id: number): Row =>
    Object.fromEntries(columns.map(([name, [, valueFor]]) => [name, valueFor(id)?.toString() ?? null]));
  return {
    name: `Blog${noun}`,
    sqlName: `${noun.toLowerCase()}s`,
    key: ['id'],
    columns: columns.map(([name, [type]]) => ({
      name,
      type: type.replace('?', '') as TypeName,
      nullable: type.endsWith('?'),
    })),
    rows: ids.map(rowOf),
    relations: [],
    computed: [],
  };
}

function relate(table: Table, name: string, target: Table, back: string): void {
  const [from, to] = [[`${name}Id`], ['id']];
  const shared = { by: 'key', pair: `${table.name}_${name}` } as const;
  table.relations.push({ name, kind: 'one', target, link: { ...shared, back, owns: true, from, to } });
  const link = { ...shared, back: name, owns: false, from: to, to: from };
  target.relations.push({ name: back, kind: 'many', target: table, link });
}

export function blogSchema({ types }: Abilities): Schema {
  /** The first of these types that the ORM has on this database, with all its values. */
  const finest = (...wanted: TypeName[]): Columns[string] => {
    const type = wanted.find((each) => types.includes(each)) as TypeName;
    return [type, cycle(TYPES[type].values)];
  };
  const guarded = (odds: number): Columns => ({
    tenant: ['whole', (id) => (id % odds === 0 ? 2 : 1)],
    secret: ['whole', (id) => id],
  });
  const authors = tableOf('Author', 5, {
    name: ['words', cycle(['Zoe', 'ann', 'Bo', 'Cy', 'ann'])],
    salary: ['whole', (id) => id * 100],
    ...guarded(3),
  });
  const posts = tableOf('Post', POSTS, {
    title: ['words', (id) => TITLES[(id - 1) >> 1]],
    votes: ['whole?', (id) => (id % 4 === 0 ? null : id % 3)],
    mood: ['mood?', cycle([...MOODS, 'ok', null])],
    moment: finest('microTwins', 'moment', 'isoMoment', 'epochMilliseconds'),
    big: finest('wide', 'safe'),
    amount: finest('exact', 'price', 'rounded'),
    ratio: finest('single', 'singleExact', 'double'),
    authorId: ['whole?', (id) => (id % 11 === 0 ? null : 1 + (id % 5))],
    ...guarded(7),
  });
  const comments = tableOf('Comment', 60, {
    body: ['words', cycle(['first', 'agreed', 'Spam', 'agreed twice'])],
    stars: ['whole?', (id) => (id % 6 === 0 ? null : id % 5)],
    postId: ['whole', (id) => 1 + ((id * id) % 17)],
    ...guarded(5),
  });
  const tags = tableOf('Tag', 7, { label: ['words', (id) => `tag${id}`], ...guarded(7) });
  const links = tableOf('Link', 48, {
    postId: ['whole', (id) => 1 + (id % 16)],
    tagId: ['whole', (id) => 1 + (id % 7)],
    place: ['whole', (id) => (id * 11) % 48],
    ...guarded(9),
  });
  const events = tableOf('Event', EVENTS, { turn: ['whole', (id) => Math.max(id, TIED_EVENTS)] });
  relate(posts, 'author', authors, 'posts');
  relate(comments, 'post', posts, 'comments');
  relate(links, 'post', posts, 'links');
  relate(links, 'tag', tags, 'links');
  return { name: 'Blog', naming: 'snake', tables: [authors, posts, comments, tags, links, events] };
}
