import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { conformance } from './conformance.ts';
import { STATUSES, sqlName, TABLE_NAMES, TABLES, typeOf } from './schema.ts';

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

const manyToOne = (target, inverseSide, on) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  joinColumn: Object.entries(on).map(([name, referencedColumnName]) => ({ name, referencedColumnName })),
});
const oneToMany = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide });

const RELATIONS = {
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

function entityOf(table) {
  const { model, key, columns } = TABLES[table];
  const columnOf = (name) => ({
    ...TYPES[typeOf(table, name)],
    name: sqlName(name),
    nullable: columns[name].endsWith('?'),
    primary: key.includes(name),
  });
  return new EntitySchema({
    name: model,
    tableName: table,
    columns: Object.fromEntries(Object.keys(columns).map((name) => [name, columnOf(name)])),
    relations: RELATIONS[table],
  });
}

conformance('TypeORM', {
  async open({ url, connections }, log) {
    const sources = Object.fromEntries(TABLE_NAMES.map((table) => [table, entityOf(table)]));
    const logger = { logQuery: (sql) => log(sql), logQueryError() {}, logQuerySlow() {}, log() {} };
    const dataSource = new DataSource({ type: 'postgres', url, poolSize: connections, entities: sources, logger });
    await dataSource.initialize();
    return {
      sources,
      derive: (description, options) => fromTypeOrm(dataSource, description, options),
      whereHidden: (_, hidden) => ({ hidden }),
      find(table, selection, take, manager = dataSource.manager) {
        const repository = manager.getRepository(sources[table]);
        const order = Object.fromEntries(TABLES[table].key.map((name) => [name, 'ASC']));
        return repository.find({ ...pushDown(repository, selection), order, take });
      },
      transaction: (first, work) =>
        dataSource.transaction(async (manager) => {
          await manager.query(first);
          await work(manager);
        }),
      close: () => dataSource.destroy(),
    };
  },
});
