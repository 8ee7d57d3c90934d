import { field, model } from '@popcorn/core';
import type { Types } from 'mongoose';
import { Users } from './mongoose-schemas.js';

async function loadUsers(ids: Types.ObjectId[]) {
  const users = await Users.find({ _id: { $in: ids } }).lean();
  return new Map(users.map((user) => [user._id, user]));
}

// A lean row has no `id` virtual.
const User = model('User', { id: field.string({ from: '_id' }), name: field.string() }, { id: 'id' });
export const Post = model('Post', {
  title: field.string(),
  author: field.one(() => User, { key: 'author', load: loadUsers }),
  readers: field.many(() => User, { keys: 'readers', load: loadUsers }),
});
