import { type Collection, EntitySchema, MikroORM, type Ref, type ScalarRef } from '@mikro-orm/postgresql';
import { afterAll } from 'vitest';
import { url } from './database.js';

export class Users {
  declare id: number;
  declare name: string;
  declare password: string;
  declare bio: ScalarRef<string>;
  declare posts: Collection<Posts>;
  declare initial: string;

  getInitial() {
    return this.name[0];
  }
}

export class Posts {
  declare id: number;
  declare title: string;
  declare author: Users;
  declare editor: Ref<Users> | null;
  declare readers: Collection<Users>;
  declare votes: number;
}

const entities = [
  new EntitySchema({
    class: Users,
    properties: {
      id: { type: 'number', primary: true },
      name: { type: 'string' },
      password: { type: 'string', hidden: true },
      bio: { type: 'string', lazy: true, ref: true, nullable: true },
      posts: { kind: '1:m', entity: () => Posts, mappedBy: 'author', orderBy: { id: 'asc' } },
      initial: { type: 'method', persist: false, getter: true, getterName: 'getInitial' },
    },
  }),
  new EntitySchema({
    class: Posts,
    properties: {
      id: { type: 'number', primary: true },
      title: { type: 'string' },
      author: { kind: 'm:1', entity: () => Users },
      editor: { kind: 'm:1', entity: () => Users, ref: true, nullable: true },
      readers: { kind: 'm:n', entity: () => Users, joinColumn: 'post_id', inverseJoinColumn: 'user_id' },
      votes: {
        type: 'number',
        lazy: true,
        formula: (columns) => `(select count(*)::int from votes where post_id = ${columns.id})`,
      },
    },
  }),
];

export const orm = await MikroORM.init({ entities, clientUrl: url, pool: { max: 1 } });
afterAll(() => orm.close());
