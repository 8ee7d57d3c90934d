// Compiled by types.slow.test.ts.
import { field, project, queryMany } from '@popcorn/core';
import { fromMongoose } from '@popcorn/mongoose';
import { model, Schema, type Types } from 'mongoose';
import { expectTypeOf } from 'vitest';

const users = model(
  'User',
  new Schema({ name: { type: String, required: true }, born: Date, address: { city: String, zip: String } }),
);
const posts = model(
  'Post',
  new Schema({
    status: { type: String, enum: ['open', 'done'] as const, required: true },
    votes: { type: Number, required: true },
    labels: [String],
    author: { type: Schema.Types.ObjectId, ref: 'User' },
    notes: [new Schema({ text: { type: String, required: true }, by: { type: Schema.Types.ObjectId, ref: 'User' } })],
  }),
);
const tags = model<{ label: string; owner: Types.ObjectId }>('Tag', new Schema());

export const { User, Post, Tag } = fromMongoose({
  User: {
    source: users,
    omit: ['address.zip'],
    refs: { posts: ['Post'] },
    fields: { posts: { limit: 5, sortable: ['votes', 'author.address.city'] } },
    add: { postCount: field.count('posts') },
  },
  Post: {
    source: posts,
    omit: ['__v'],
    refs: { author: 'User', 'notes.by': 'User' },
    fields: { notes: { limit: 3 } },
    where: (context) => ({ author: context.user }),
  },
  Tag: { source: tags, pick: ['label', 'owner'] },
});

const post = project(Post, {}, '[_id,status,votes,labels,author[name,postCount,address[city]],notes[text,by[name]]]');
expectTypeOf(post._id).toEqualTypeOf<string>();
expectTypeOf(post.status).toEqualTypeOf<'open' | 'done'>();
expectTypeOf(post.votes).toEqualTypeOf<number>();
expectTypeOf(post.labels).toEqualTypeOf<string[]>();
expectTypeOf(post.author?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(post.author?.postCount).toEqualTypeOf<number | undefined>();
expectTypeOf(post.author?.address?.city).toEqualTypeOf<string | null | undefined>();
expectTypeOf(post.notes[0]?.by?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(project(Tag, {}, '[label]')).toEqualTypeOf<{ label: string }>();
queryMany(Post, { where: { votes: { $gt: 1 } } });

expectTypeOf(project(User, {}, '[address[*]]').address).toEqualTypeOf<{ city?: string | null } | null>();
// @ts-expect-error: there is no such path
fromMongoose({ Tag: { source: tags, pick: ['lable'] } });
// @ts-expect-error: there is no such option
fromMongoose({ Tag: { source: tags, omit: [], feilds: {} } });
