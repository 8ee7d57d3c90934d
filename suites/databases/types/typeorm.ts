// Compiled by types.slow.test.ts. Decorators leave no trace in types, so these classes need none.
import { endpoint, field, type Loader, projectAsync, queryMany, queryOne } from '@popcorn/core';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { BaseEntity, type DataSource, type EntitySchema, In, type Relation } from 'typeorm';
import { expectTypeOf } from 'vitest';

export declare class UserEntity extends BaseEntity {
  id: number;
  name: string;
  email?: string | null;
  role: 'reader' | 'admin';
  address: { city: string };
  posts: Promise<PostEntity[]>;
  greet(): string;
}
export declare class PostEntity {
  id: number;
  writtenAt: Date;
  words: string[];
  author: Relation<UserEntity>;
  editor: UserEntity | null;
  links: LinkEntity[];
}
export declare class LinkEntity {
  post: PostEntity;
  tag: TagRow;
  position: number;
}
export interface TagRow {
  id: string;
  weight: number;
}
declare const tags: EntitySchema<TagRow>;
declare const dataSource: DataSource;

export const { User, Post, Tag } = fromTypeOrm(
  dataSource,
  {
    User: { source: UserEntity, omit: [], fields: { posts: { limit: 5, sortable: ['writtenAt'] } } },
    Post: { source: PostEntity, omit: [], through: { tags: 'links.tag' }, add: { tagCount: field.count('tags') } },
    Tag: { source: tags, omit: [], where: (context) => ({ id: In(context.ids) }) },
  },
  { db: (context) => context.manager },
);

const posts = dataSource.getRepository(PostEntity);
const row = await posts.findOneOrFail({ ...pushDown(posts, endpoint(Post).select({})), where: { id: 1 } });
await posts.findOne(pushDown(posts, endpoint(Post).select({}), { where: { id: 1 }, order: { writtenAt: 'DESC' } }));
// @ts-expect-error: misspelt
pushDown(posts, endpoint(Post).select({}), { order: { id: 'ASC', writenAt: 'DESC' } });
expectTypeOf(
  await projectAsync(Post, row, '[writtenAt,words,tagCount,tags[weight],author[role,email,address],editor[posts[id]]]'),
).toEqualTypeOf<{
  writtenAt: string;
  words: string[];
  tagCount: number;
  tags: { weight: number }[];
  author: { role: 'reader' | 'admin'; email: string | null; address: { city: string } };
  editor: { posts: { id: number }[] } | null;
}>();
expectTypeOf<keyof typeof User.fields>().toEqualTypeOf<'id' | 'name' | 'email' | 'role' | 'address' | 'posts'>();

fromTypeOrm((context) => context.dataSource, { User: { source: UserEntity, pick: ['id'] } });
fromTypeOrm(dataSource, { User: { source: UserEntity, omit: [], where: () => [{ role: 'admin' }, { id: 1 }] } });
// @ts-expect-error: misspelt
fromTypeOrm(dataSource, { User: { source: UserEntity, omit: ['emial'] } });
// @ts-expect-error: a method
fromTypeOrm(dataSource, { User: { source: UserEntity, pick: ['greet'] } });
// @ts-expect-error: Post is not described
fromTypeOrm(dataSource, { User: { source: UserEntity, pick: ['posts'] } });
// @ts-expect-error: no such column
fromTypeOrm(dataSource, { User: { source: UserEntity, omit: [], where: () => ({ rol: 'admin' }) } });

// An added relation may lead to a model of the same call.
declare const load: Loader;
const { Writer, Story } = fromTypeOrm(dataSource, {
  Writer: { source: UserEntity, pick: ['id'], add: { latest: field.one(() => Story, { load }) } },
  Story: {
    source: PostEntity,
    omit: ['words'],
    through: { tags: 'links.tag' },
    add: { by: field.one(() => Writer, { load }) },
  },
  Tag: { source: tags, omit: [] },
});
expectTypeOf(await projectAsync(Writer, { id: 1 }, '[latest[by[id]]]')).toEqualTypeOf<{
  latest: { by: { id: number } | null } | null;
}>();

// A query's condition is TypeORM's own.
queryMany(Post, { where: { id: In([1]), author: { role: 'admin' } } });
queryOne(Tag, { id: 'a', where: [{ weight: 1 }, { weight: 2 }] });
// @ts-expect-error: misspelt
queryMany(Post, { where: { writenAt: new Date() } });

export const { Author } = fromTypeOrm(dataSource, {
  Author: {
    source: UserEntity,
    pick: ['name'],
    id: 'name',
    fields: {
      edited: { from: 'posts', where: (caller) => [{ editor: { id: caller.id } }], searchable: ['editor.name'] },
      newest: { from: 'posts', sort: '-writtenAt', first: true },
    },
    add: { lastAt: field.max('posts.writtenAt'), editedCount: field.count('edited') },
  },
  Post: { source: PostEntity, omit: [], through: { tags: 'links.tag' }, fields: { tags: { sort: 'links.position' } } },
  Tag: { source: tags, omit: [] },
});
expectTypeOf(await projectAsync(Author, {}, '[edited[id],newest[id],lastAt,editedCount]')).toEqualTypeOf<{
  edited: { id: number }[];
  newest: { id: number } | null;
  lastAt: string | null;
  editedCount: number;
}>();
fromTypeOrm(dataSource, {
  // @ts-expect-error: a column of User, but not of Post
  User: { source: UserEntity, omit: [], fields: { mine: { from: 'posts', where: () => ({ role: 'admin' }) } } },
  Post: { source: PostEntity, omit: [] },
});

// A view, an id and an aggregate beside a relation that leads to a model of the same call.
const { Editor, Draft } = fromTypeOrm(dataSource, {
  Editor: {
    source: UserEntity,
    pick: ['name'],
    id: 'name',
    fields: { top: { from: 'posts', sort: 'by.name', first: true, where: (caller) => ({ id: caller.id }) } },
    add: { drafts: field.many(() => Draft, { load }), lastAt: field.max('drafts.writtenAt') },
  },
  Draft: { source: PostEntity, omit: [], add: { by: field.one(() => Editor) } },
});
expectTypeOf(await projectAsync(Editor, {}, '[top[id],lastAt]')).toEqualTypeOf<{
  top: { id: number } | null;
  lastAt: string | null;
}>();
