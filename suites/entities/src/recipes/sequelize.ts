import { field, model, type Selection } from '@popcorn/core';
import { literal } from 'sequelize';
import { Posts, Users } from './sequelize-tables.js';

async function loadUsers(ids: number[]) {
  const users = await Users.findAll({ where: { id: ids } });
  return new Map(users.map((user) => [user.id, user]));
}

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
export const Post = model('Post', {
  title: field.string(),
  votes: field.number(),
  author: field.one(() => User, { key: 'authorId', load: loadUsers }),
});

// Without the cast, PostgreSQL's driver gives a count as text.
const votes = literal('(select count(*)::int from votes where post_id = post.id)');

export const findPosts = (selection: Selection) =>
  Posts.findAll({ attributes: { include: selection.has('votes') ? [[votes, 'votes']] : [] }, order: ['id'] });
