import type { EntityManager } from '@mikro-orm/postgresql';
import { field, type LoadInfo, model } from '@popcorn/core';
import { Posts, Users } from './mikro-orm-entities.js';

// The route's `context` gives the request's EntityManager.
async function loadUsers(ids: number[], { context }: LoadInfo<EntityManager>) {
  const users = await context.find(Users, ids);
  return new Map(users.map((user) => [user.id, user]));
}

async function loadReaders(ids: number[], { context }: LoadInfo<EntityManager>) {
  const posts = await context.find(Posts, ids, { populate: ['readers'] });
  return new Map(posts.map((post) => [post.id, post.readers]));
}

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
export const Post = model('Post', {
  title: field.string(),
  author: field.one(() => User, { key: 'author', load: loadUsers }),
  readers: field.many(() => User, { key: 'id', load: loadReaders }),
});
