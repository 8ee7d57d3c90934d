// Three levels through Popcorn and through `populate()` with `lean()`, on the server that MONGODB_URL names.
import assert from 'node:assert/strict';
import { cpus } from 'node:os';
import { endpoint, queryMany } from '@popcorn/core';
import { fromMongoose } from '@popcorn/mongoose';
import type { Untyped } from '../driver.ts';
import { MONGODB_URL, openMongoDb } from '../mongodb.ts';
import { race } from './race.ts';
import { bodyOf } from './workload.ts';

assert(MONGODB_URL, 'Set MONGODB_URL. `.ci/mongodb create` makes a throw-away server.');
const database = await openMongoDb();
const mongoose: Untyped = database.mongoose;
const { Schema } = mongoose;

const authors = new Schema({ name: String, email: String });
authors.virtual('posts', { ref: 'Post', localField: '_id', foreignField: 'author' });
const posts = new Schema({ title: String, votes: Number, author: { type: Schema.Types.ObjectId, ref: 'Author' } });
posts.virtual('comments', { ref: 'Comment', localField: '_id', foreignField: 'post' });
const comments = new Schema({ message: String, stars: Number, post: { type: Schema.Types.ObjectId, ref: 'Post' } });
const Author = mongoose.model('Author', authors);
const Post = mongoose.model('Post', posts.index({ author: 1, _id: 1 }));
const Comment = mongoose.model('Comment', comments.index({ post: 1, _id: 1 }));

/** 1,000 authors with 10 posts each, and 5 comments on each post. */
async function fill(): Promise<void> {
  const id = (number: number) => new mongoose.Types.ObjectId(number.toString(16).padStart(24, '0'));
  const insert = (model: Untyped, length: number, make: (at: number) => object) =>
    model.collection.insertMany(Array.from({ length }, (_, at) => ({ _id: id(at), ...make(at) })));
  await insert(Author, 1000, (at) => ({ name: `Author ${at}`, email: `${at}@example.com` }));
  await insert(Post, 10_000, (at) => ({ title: `Post ${at}`, votes: at % 97, author: id(at % 1000) }));
  await insert(Comment, 50_000, (at) => ({ message: `Comment ${at}`, stars: at % 5, post: id(at % 10_000) }));
  await Promise.all([Post.createIndexes(), Comment.createIndexes()]);
}

/** `limits` are those of each author's posts and each post's comments. */
function contestants(roots: number, limits?: [number, number]) {
  const models: Untyped = (fromMongoose as Untyped)({
    Author: { source: Author, omit: [], fields: { posts: { limit: limits?.[0] } } },
    Post: { source: Post, omit: [], fields: { comments: { limit: limits?.[1] } } },
    Comment: { source: Comment, omit: [] },
  });
  const route: Untyped = endpoint(models.Author, { envelope: false, list: { limit: roots } });
  const query = 'include=[_id,name,posts[_id,title,votes,comments[message,stars]]]';
  // The last of `select` is the key. Its index serves a sort that starts with it.
  const level = (path: string, select: string, perDocumentLimit?: number) => ({
    path,
    select,
    options: { sort: { [select.split(' ').at(-1) as string]: 1, _id: 1 }, lean: true },
    ...(perDocumentLimit && { perDocumentLimit }),
  });
  const shownPost = ({ _id, title, votes, comments }: Untyped) => ({
    _id,
    title,
    votes,
    comments: comments.map(({ message, stars }: Untyped) => ({ message, stars })),
  });
  async function populate() {
    const found = await Author.find()
      .select('name')
      .sort('_id')
      .limit(roots + 1)
      .lean();
    const page = await Author.populate(found.slice(0, roots), {
      ...level('posts', 'title votes author', limits?.[0]),
      populate: level('comments', 'message stars post', limits?.[1]),
    });
    return page.map(({ _id, name, posts }: Untyped) => ({ _id, name, posts: posts.map(shownPost) }));
  }
  const popcorn = (): Promise<Uint8Array> => route.render(route.select({ query }), queryMany(models.Author), {});
  return { popcorn, populate };
}

try {
  await fill();
  console.log(`Median milliseconds. CPU time is this process's. Node ${process.versions.node}, ${cpus()[0]?.model}.\n`);
  console.log(
    '| Authors | Limits | Popcorn | populate() | Ratio | CPU ratio | Documents that Popcorn examines |\n|---|---|---|---|---|---|---|',
  );
  for (const limits of [undefined, [5, 3] as [number, number]]) {
    for (const roots of [5, 20, 100]) {
      const { popcorn, populate } = contestants(roots, limits);
      const { next } = JSON.parse(new TextDecoder().decode(await popcorn()));
      const runs = [popcorn, async () => bodyOf({ items: await populate(), next })];
      const cpu = [0, 0];
      const timed = runs.map((run, at) => async () => {
        const before = process.cpuUsage();
        const body = await run();
        const { user, system } = process.cpuUsage(before);
        cpu[at] = (cpu[at] ?? 0) + user + system;
        return body;
      });
      const [own = 0, other = 0] = (await race(Object.fromEntries(timed.entries()))).values();
      const examined = await database.examined(popcorn);
      const figures = [own, other, own / other, (cpu[0] ?? 0) / (cpu[1] ?? 0)].map((each) => each.toFixed(2));
      console.log(`| ${[roots, limits?.join(' and ') ?? 'None', ...figures, examined].join(' | ')} |`);
    }
  }
} finally {
  await database.close();
}
