// schema.ts, for TypeORM.
import { EntitySchema } from 'typeorm';
import type { Database, Untyped } from './driver.ts';
import { STATUSES, sqlName, TABLE_NAMES, TABLES, type TableName, typeOf } from './schema.ts';

const TYPES = {
  int: { type: 'int' },
  text: { type: 'varchar' },
  boolean: { type: 'boolean' },
  status: { type: 'enum', enum: STATUSES, enumName: 'status' },
  decimal: { type: 'numeric' },
  bigint: { type: 'bigint' },
  bytes: { type: 'bytea' },
  time: { type: 'timestamptz' },
  json: { type: 'jsonb' },
};

const manyToOne = (target: string, inverseSide: string, on: Record<string, string>) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  joinColumn: Object.entries(on).map(([name, referencedColumnName]) => ({ name, referencedColumnName })),
});
const oneToMany = (target: string, inverseSide: string) => ({ type: 'one-to-many', target, inverseSide });

const RELATIONS: Record<TableName, Untyped> = {
  authors: {
    mentor: manyToOne('Author', 'pupils', { mentor_id: 'id' }),
    pupils: oneToMany('Author', 'mentor'),
    profile: { type: 'one-to-one', target: 'Profile', inverseSide: 'author' },
    posts: oneToMany('Post', 'author'),
  },
  profiles: { author: { ...manyToOne('Author', 'profile', { author_id: 'id' }), type: 'one-to-one' } },
  posts: {
    author: { ...manyToOne('Author', 'posts', { author_id: 'id' }), eager: true },
    comments: oneToMany('Comment', 'post'),
    links: oneToMany('PostTag', 'post'),
  },
  comments: { post: manyToOne('Post', 'comments', { post_id: 'id' }) },
  tags: { links: oneToMany('PostTag', 'tag') },
  post_tags: {
    post: manyToOne('Post', 'links', { post_id: 'id' }),
    tag: manyToOne('Tag', 'links', { tag_slug: 'slug' }),
  },
  shelves: { books: oneToMany('Book', 'shelf') },
  books: { shelf: manyToOne('Shelf', 'books', { tenant: 'tenant', shelf_code: 'code' }) },
};

const MARIADB_TYPES: Untyped = {
  bytes: { type: 'varbinary', length: 100 },
  time: { type: 'datetime', precision: 3 },
  json: { type: 'json' },
};

function entityOf(table: TableName, dialect: Database['dialect']): EntitySchema {
  const { model, key, columns } = TABLES[table];
  const columnOf = (name: string): Untyped => ({
    ...TYPES[typeOf(table, name)],
    ...(dialect === 'mariadb' && MARIADB_TYPES[typeOf(table, name)]),
    name: sqlName(name),
    nullable: columns[name]?.endsWith('?'),
    primary: key.includes(name),
  });
  return new EntitySchema({
    name: model,
    tableName: table,
    columns: Object.fromEntries(Object.keys(columns).map((name) => [name, columnOf(name)])),
    relations: RELATIONS[table],
  });
}

export const entitiesFor = (dialect: Database['dialect']) =>
  Object.fromEntries(TABLE_NAMES.map((table) => [table, entityOf(table, dialect)])) as Record<TableName, EntitySchema>;
