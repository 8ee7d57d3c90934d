import type { Database } from './driver.ts';

export type TableName = 'authors' | 'profiles' | 'posts' | 'comments' | 'tags' | 'post_tags' | 'shelves' | 'books';
export type Type = 'int' | 'text' | 'boolean' | 'status' | 'decimal' | 'bigint' | 'bytes' | 'time' | 'json';

export interface Relation {
  readonly kind: 'one' | 'many';
  readonly target: TableName;
  /** Each property of this table, with the one that it equals in the target or, with `through`, in the join table. */
  readonly on: Readonly<Record<string, string>>;
  /** The ORM does not declare this relation: the description does. */
  readonly through?: `${string}.${string}`;
}

export interface Table {
  readonly model: string;
  readonly key: readonly string[];
  /** By property. The name in SQL is in snake case, and `?` marks a column that may be null. */
  readonly columns: Readonly<Record<string, Type | `${Type}?`>>;
  readonly relations: Readonly<Record<string, Relation>>;
}

export const STATUSES = ['draft', 'published', 'archived'];

const one = (target: TableName, on: Relation['on']): Relation => ({ kind: 'one', target, on });
const many = (target: TableName, on: Relation['on']): Relation => ({ kind: 'many', target, on });

export const TABLES: Record<TableName, Table> = {
  authors: {
    model: 'Author',
    key: ['id'],
    columns: { id: 'int', name: 'text', email: 'text?', secret: 'text', mentorId: 'int?', hidden: 'boolean' },
    relations: {
      mentor: one('authors', { mentorId: 'id' }),
      pupils: many('authors', { id: 'mentorId' }),
      profile: one('profiles', { id: 'authorId' }),
      posts: many('posts', { id: 'authorId' }),
    },
  },
  profiles: {
    model: 'Profile',
    key: ['authorId'],
    columns: { authorId: 'int', bio: 'text', hidden: 'boolean' },
    relations: { author: one('authors', { authorId: 'id' }) },
  },
  posts: {
    model: 'Post',
    key: ['id'],
    columns: {
      id: 'int',
      authorId: 'int',
      title: 'text',
      status: 'status',
      votes: 'int?',
      pinned: 'boolean',
      price: 'decimal?',
      views: 'bigint',
      cover: 'bytes?',
      createdAt: 'time',
      extra: 'json?',
      hidden: 'boolean',
    },
    relations: {
      author: one('authors', { authorId: 'id' }),
      comments: many('comments', { id: 'postId' }),
      links: many('post_tags', { id: 'postId' }),
      tags: { ...many('tags', { id: 'postId' }), through: 'links.tag' },
    },
  },
  comments: {
    model: 'Comment',
    key: ['id'],
    columns: { id: 'bigint', postId: 'int', message: 'text', stars: 'int?', hidden: 'boolean' },
    relations: { post: one('posts', { postId: 'id' }) },
  },
  tags: {
    model: 'Tag',
    key: ['slug'],
    columns: { slug: 'text', weight: 'int?', hidden: 'boolean' },
    relations: {
      links: many('post_tags', { slug: 'tagSlug' }),
      posts: { ...many('posts', { slug: 'tagSlug' }), through: 'links.post' },
    },
  },
  post_tags: {
    model: 'PostTag',
    key: ['postId', 'tagSlug'],
    columns: { postId: 'int', tagSlug: 'text', hidden: 'boolean' },
    relations: { post: one('posts', { postId: 'id' }), tag: one('tags', { tagSlug: 'slug' }) },
  },
  shelves: {
    model: 'Shelf',
    key: ['tenant', 'code'],
    columns: { tenant: 'int', code: 'int', room: 'text', hidden: 'boolean' },
    relations: { books: many('books', { tenant: 'tenant', code: 'shelfCode' }) },
  },
  books: {
    model: 'Book',
    key: ['id'],
    columns: { id: 'int', tenant: 'int', shelfCode: 'int?', isbn: 'text', hidden: 'boolean' },
    relations: { shelf: one('shelves', { tenant: 'tenant', shelfCode: 'code' }) },
  },
};

export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

export const sqlName = (property: string) => property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
export const typeOf = (table: TableName, property: string) => TABLES[table].columns[property]?.replace('?', '') as Type;

// Text has a collation that is not by code point, as in most production databases.
const SQL_TYPES: Record<Type, Record<Database['dialect'], string>> = {
  int: { postgres: 'integer', mariadb: 'int' },
  text: { postgres: 'varchar(100) COLLATE "und-x-icu"', mariadb: 'varchar(100) COLLATE utf8mb4_general_ci' },
  boolean: { postgres: 'boolean', mariadb: 'boolean' },
  status: { postgres: 'status', mariadb: `enum('${STATUSES.join("', '")}')` },
  decimal: { postgres: 'numeric(30, 10)', mariadb: 'decimal(30, 10)' },
  bigint: { postgres: 'bigint', mariadb: 'bigint' },
  bytes: { postgres: 'bytea', mariadb: 'varbinary(100)' },
  time: { postgres: 'timestamptz(3)', mariadb: 'datetime(3)' },
  json: { postgres: 'jsonb', mariadb: 'json' },
};

export function createStatements(dialect: Database['dialect']): string[] {
  const tables = TABLE_NAMES.map((name) => {
    const columns = Object.entries(TABLES[name].columns).map(
      ([property, type]) =>
        `${sqlName(property)} ${SQL_TYPES[typeOf(name, property)][dialect]}${type.endsWith('?') ? '' : ' NOT NULL'}`,
    );
    return `CREATE TABLE ${name} (${columns.join(', ')}, PRIMARY KEY (${TABLES[name].key.map(sqlName).join(', ')}))`;
  });
  return dialect === 'postgres' ? [`CREATE TYPE status AS ENUM ('${STATUSES.join("', '")}')`, ...tables] : tables;
}

/** From a value as a response holds it. */
export function literal(dialect: Database['dialect'], type: Type, value: unknown): string {
  if (value === null) return 'NULL';
  if (type === 'text' || type === 'status') return `'${String(value).replaceAll("'", "''")}'`;
  if (type === 'json') return literal(dialect, 'text', JSON.stringify(value));
  if (type === 'time') return dialect === 'postgres' ? `'${value}'` : `'${String(value).replace(/[TZ]/g, ' ').trim()}'`;
  if (type !== 'bytes') return String(value);
  const hex = Buffer.from(String(value), 'base64').toString('hex');
  return dialect === 'postgres' ? `'\\x${hex}'` : `X'${hex}'`;
}
