// Compiled by types.slow.test.ts. Decorators leave no trace in types, so these classes need none.
import { endpoint, field, type Loader, projectAsync } from '@popcorn/core';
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
