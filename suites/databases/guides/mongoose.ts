import { field, queryMany, queryOne } from '@popcorn/core';
import { popcorn } from '@popcorn/express';
import { fromMongoose } from '@popcorn/mongoose';
import express from 'express';
import mongoose, { Schema } from 'mongoose';

const users = new Schema({
  name: { type: String, required: true },
  password: { type: String, select: false },
});
users.virtual('posts', {
  ref: 'Post',
  localField: '_id',
  foreignField: 'author',
});
const posts = new Schema({
  title: String,
  votes: Number,
  draft: Boolean,
  author: { type: Schema.Types.ObjectId, ref: 'User' },
});
export const UserModel = mongoose.model('User', users);
export const PostModel = mongoose.model('Post', posts);

const { User } = fromMongoose({
  User: {
    source: UserModel,
    pick: ['_id', 'name', 'posts'],
    refs: { posts: ['Post'] },
    fields: { posts: { limit: 10, sortable: ['votes'] } },
    add: { postCount: field.count('posts') },
  },
  Post: {
    source: PostModel,
    pick: ['_id', 'title', 'votes', 'author'],
    refs: { author: 'User' },
    where: () => ({ draft: false }),
  },
});

export const app = express();
const list = { limit: 20, sortable: ['name'] } as const;
app.get('/users', popcorn(User, { list }), (_, res) => {
  res.json(queryMany(User));
});
app.get('/users/:id', popcorn(User), (req, res) => {
  res.json(queryOne(User, { id: req.params.id }));
});
