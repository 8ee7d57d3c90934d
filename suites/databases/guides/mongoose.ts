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
const UserModel = mongoose.model('User', users);
const PostModel = mongoose.model('Post', posts);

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

await mongoose.connect(`${process.env.MONGODB_URL}`);
if (!(await UserModel.exists({}))) {
  const ada = await UserModel.create({ name: 'Ada', password: 'secret' });
  for (const votes of [1, 2, 3]) {
    const draft = votes === 3;
    await PostModel.create({ title: `Post ${votes}`, votes, draft, author: ada._id });
  }
}

const app = express();
const list = { limit: 20, sortable: ['name'] } as const;
app.get('/users', popcorn(User, { list }), (_, res) => {
  res.json(queryMany(User));
});
app.get('/users/:id', popcorn(User), (req, res) => {
  res.json(queryOne(User, { id: req.params.id }));
});
export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1');
