import { field } from '@popcorn/core';
import { And, In, IsNull, JsonContains, LessThan, MoreThan, Not, Raw } from 'typeorm';
import { expect, test } from 'vitest';
import { entities, fill, Post, User } from '../test/blog.js';
import { get, open } from '../test/sqlite.js';
import { fromTypeOrm } from './index.js';

const LAX = { null: 'ignore', undefined: 'ignore' };

async function postsWhere(where, invalidWhereValuesBehavior = LAX) {
  const { dataSource } = await open(entities, { invalidWhereValuesBehavior });
  await fill(dataSource);
  const models = fromTypeOrm(dataSource, {
    User: { source: User, pick: ['posts'], add: { count: field.count('posts') } },
    Post: { source: Post, pick: ['id'], where: () => where },
  });
  const { posts, count } = await get(models.User, 'include=[posts[id],count]', () => ({ id: 1 }));
  expect(count).toBe(posts.length);
  return posts.map(({ id }) => id);
}

class Scope {
  #title;
  constructor(title) {
    this.#title = title;
  }
  get title() {
    return this.#title;
  }
}

test.each([
  ['an empty In', { id: In([]) }, []],
  ['a list of empty lists', [[], []], []],
  ['an empty list for a relation', { tags: [] }, []],
  ['an empty list for an embedded entity', { author: { address: [] } }, []],
  ['an alternative that is empty', [{ id: 1, tags: [] }, { id: 2 }], [2]],
  ['a getter', new Scope('Post 2'), [2]],
  ['an inherited property', Object.create({ id: 2 }), [2]],
  ['no condition', {}, [1, 2]],
  ['a null relation', { editor: IsNull() }, [2]],
  ['a date and a boolean', { writtenAt: MoreThan(new Date('2024-01-01T12:00Z')), locked: true }, [2]],
  ['an operator over a transformer, which is used twice', { price: And(MoreThan(0.75), Not(LessThan(0.1))) }, [2]],
  ['SQL with an OR', { id: Raw((id) => `${id} IN (:...ids) OR ${id} = :id`, { ids: [2, 3], id: 3 }) }, [2]],
])('%s', async (_, where, ids) => {
  expect(await postsWhere(where)).toEqual(ids);
});

test.each([
  [{ title: null }, 'null for "title"'],
  [{ editor: null }, 'null for "editor"'],
  [{ author: { address: null } }, 'null for "author.address"'],
  [[{ id: 1 }, undefined], 'undefined'],
  [{ author: { id: undefined } }, 'undefined for "author.id"'],
  [Object.assign(Object.create(null), { id: undefined }), 'undefined for "id"'],
  [Object.assign(new Post(), { id: undefined }), 'undefined for "id"'],
  [new Scope(), 'undefined for "title"'],
  [{ title: JsonContains({ tenant: undefined }) }, 'undefined for "title.tenant"'],
  [{ author: 2 }, '2 for "author"'],
  [new Map([['id', 2]]), '[object Map]'],
  [null, 'null'],
])('refuses what TypeORM would pass over: %#', async (where, what) => {
  await expect(postsWhere(where)).rejects.toThrow(`: "where" gave ${what}, which could match every row.`);
});

test('null means IS NULL where the data source says so', async () => {
  expect(await postsWhere({ editor: null }, { null: 'sql-null' })).toEqual([2]);
});
