// A blog with each thing that a Mongoose schema can hide or lead to.
import { endpoint, type Model } from '@popcorn/core';
import type { Untyped } from './driver.ts';
import { openMongoDb } from './mongodb.ts';

export const idOf = (number: number) => number.toString(16).padStart(24, 'a');

export async function openBlog() {
  const commands: Untyped[] = [];
  const database = await openMongoDb((command) => commands.push(command));
  const mongoose: Untyped = database.mongoose;
  const { Schema } = mongoose;
  const ref = (name: string) => ({ type: Schema.Types.ObjectId, ref: name });
  const secret = () => ({ type: String, select: false });
  const id = (number: number) => new mongoose.Types.ObjectId(idOf(number));

  const users = new Schema({
    name: { type: String, required: true },
    email: String,
    password: secret(),
    banned: Boolean,
    address: { city: String, zip: String, pin: secret() },
    keys: { type: Map, of: new Schema({ label: String }, { _id: false }) },
    codes: [secret()],
  });
  users.virtual('posts', { ref: 'Post', localField: '_id', foreignField: 'author' });
  users.virtual('hits', { ref: 'Post', localField: '_id', foreignField: 'author', match: { votes: { $gte: 2 } } });
  users.virtual('best', {
    ref: 'Post',
    localField: '_id',
    foreignField: 'author',
    justOne: true,
    options: { sort: '-votes' },
  });
  users.pre(/^find/, function (this: Untyped) {
    this.find({ banned: { $ne: true } }).select('-email');
  });
  const posts = new Schema({
    title: String,
    votes: Number,
    status: { type: String, enum: ['open', 'done', 'archived'] },
    price: Schema.Types.Decimal128,
    deleted: Boolean,
    author: ref('User'),
    tags: [ref('Tag')],
    notes: [new Schema({ text: String, stars: Number, by: ref('User'), ip: secret() }, { _id: false })],
  });
  posts.pre(/^find/, async function (this: Untyped) {
    await Promise.resolve();
    this.where({ deleted: { $ne: true } }).populate('author');
  });
  const tags = new Schema({ label: String });
  tags.virtual('posts', { ref: 'Post', localField: '_id', foreignField: 'tags' });
  const events = new Schema(
    {
      note: String,
      on: { type: String, enum: ['Post', 'User', 'Tag'] },
      subject: { type: Schema.Types.ObjectId, refPath: 'on' },
    },
    { discriminatorKey: 'kind' },
  );
  const memos = new Schema({ text: String, isPrivate: Boolean, isGone: Boolean, owner: ref('User') });
  memos.post('find', (found: Untyped[]) => {
    found.splice(0, found.length, ...found.filter(({ isGone }) => !isGone));
    for (const memo of found) if (memo.isPrivate) memo.text = '***';
  });
  users.virtual('memos', { ref: 'Memo', localField: '_id', foreignField: 'owner' });

  const Event = mongoose.model('Event', events);
  const sources = {
    User: mongoose.model('User', users),
    Post: mongoose.model('Post', posts),
    Tag: mongoose.model('Tag', tags),
    Memo: mongoose.model('Memo', memos),
    Event,
    Click: Event.discriminator('Click', new Schema({ url: String, ip: secret() }), 'click'),
    Sale: Event.discriminator('Sale', new Schema({ amount: Number }), 'sale'),
  };

  // Written past Mongoose, so that what is missing here is missing there.
  const documents = {
    User: [
      {
        name: 'Ada',
        email: 'SECRET',
        password: 'SECRET',
        address: { city: 'York', zip: '1', pin: 'SECRET' },
        keys: { a: { label: 'A', undeclared: 'SECRET' } },
        codes: ['SECRET'],
      },
      { name: 'Bo', address: { city: 'Bath' } },
      { name: 'SECRET', banned: true },
      { name: 'Cy' },
    ],
    Tag: [{ label: 'red' }, { label: 'blue' }],
    Post: [
      {
        title: 'a.c',
        votes: 2,
        status: 'done',
        author: id(1),
        tags: [id(2), id(9), id(1), id(2)],
        price: mongoose.Types.Decimal128.fromString('0.00000001'),
        notes: [
          { text: 'x', stars: 2, by: id(2), ip: 'SECRET' },
          { text: 'y', stars: 5, by: id(3) },
        ],
      },
      {
        title: 'ABC',
        status: 'open',
        author: id(1),
        tags: [id(1)],
        price: mongoose.Types.Decimal128.fromString('10.5'),
      },
      { title: 'SECRET', votes: 100, deleted: true, author: id(1), tags: [id(1)] },
      { title: '$title', votes: null, author: id(2), notes: [{ text: 'x', stars: 5 }] },
      { votes: 2, status: 'archived', author: id(3) },
      { title: '(', votes: 1, status: 'open' },
      { title: 'z', votes: 7, status: null, author: id(1) },
    ],
    Memo: [1, 2, 3, 4, 5].map((at) => ({
      text: at === 1 ? 'SECRET' : `m${at}`,
      isPrivate: at === 1,
      isGone: at === 2 || at === 3,
      owner: id(1),
    })),
    Event: [
      { note: 'plain', on: 'Post', subject: id(1) },
      { kind: 'click', url: '/a', ip: 'SECRET', on: 'User', subject: id(1) },
      { kind: 'sale', amount: 3, on: 'Post', subject: id(3) },
      { kind: 'click', url: '/b', on: 'Tag', subject: id(1) },
    ],
  };
  for (const [name, all] of Object.entries(documents)) {
    await sources[name as 'User'].collection.insertMany(all.map((each, at) => ({ _id: id(at + 1), ...each })));
  }

  return {
    ...database,
    sources,
    /** Since the last `get`. */
    commands,
    async get(model: Model, query: string, data: unknown, options?: object, context: unknown = {}): Promise<Untyped> {
      commands.length = 0;
      const route: Untyped = endpoint(model, { envelope: false, ...options });
      return JSON.parse(new TextDecoder().decode(await route.render(route.select({ query }), data, context)));
    },
  };
}
