import { randomUUID } from 'node:crypto';
import { field, model, projectAsync, union } from '@popcorn/core';
import { Schema, Types } from 'mongoose';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectNoLeak, expectSameAsStringify, leftOutBy, nested, SECRET, sideloaded } from '../answers.js';
import { Post } from './mongoose.js';
import { db, Posts, Users } from './mongoose-schemas.js';

const { MONGODB_URL } = process.env;
if (!MONGODB_URL) process.stderr.write('Skipped the tests on a MongoDB server: MONGODB_URL is not set.\n');

const [ann, bo, gone] = [1, 2, 3].map((digit) => new Types.ObjectId(String(digit).repeat(24)));
const UUID = '09190f70-3d30-11e5-8814-0f4df9a59c41';

describe.skipIf(!MONGODB_URL)('on a MongoDB server', () => {
  let finds = [];

  beforeAll(async () => {
    await db.connect(MONGODB_URL, { dbName: `popcorn_test_${randomUUID().slice(0, 8)}`, monitorCommands: true });
    db.connection.getClient().on('commandStarted', ({ command }) => command.find && finds.push(command));
    await Users.insertMany([
      { _id: ann, name: 'Ann', password: SECRET },
      { _id: bo, name: 'Bo', password: SECRET },
    ]);
    await Posts.insertMany([
      { title: 'First', author: ann, readers: [bo, gone, ann] },
      { title: 'Second', author: ann, readers: [] },
      { title: 'Third', author: gone },
    ]);
  });
  afterAll(async () => {
    await db.connection.dropDatabase();
    await db.disconnect();
  });

  const posts = () => Posts.find().sort('title');

  test.each([
    ['lean rows', () => posts().lean()],
    ['documents', posts],
    ['populated documents', () => posts().populate('author readers')],
    ['populated lean rows', () => posts().populate('author readers').lean()],
    ['the rows of an aggregation', () => Posts.aggregate().sort('title')],
  ])('%s give one answer', async (_, find) => {
    const rows = await find();
    expect(await nested(Post, rows, '[title,author[name],readers[name]]')).toEqual([
      { title: 'First', author: { name: 'Ann' }, readers: [{ name: 'Bo' }, { name: 'Ann' }] },
      { title: 'Second', author: { name: 'Ann' }, readers: [] },
      { title: 'Third', author: null, readers: [] },
    ]);
    const { included } = await sideloaded(Post, rows, 'fields:readers=name');
    expect(included.User).toEqual([
      { type: 'User', id: `${bo}`, name: 'Bo' },
      { type: 'User', id: `${ann}`, name: 'Ann' },
    ]);
    await expectSameAsStringify(rows);
  });

  test('a list of refs is one query, which leaves out what the schema does not select', async () => {
    const rows = await posts();
    finds = [];
    await projectAsync(Post, rows, '[readers]');
    expect(finds).toMatchObject([{ filter: { _id: { $in: [bo, gone, ann] } }, projection: { password: 0 } }]);
  });

  test('a populated document shows no more than its model', async () => {
    const rows = await posts().populate('author', '+password');
    expect(rows[0].author.password).toBe(SECRET);
    await expectNoLeak(Post, rows, ['author', 'readers'], ['password', '_doc']);
  });

  test('stored values are written alike from a document and from a lean row', async () => {
    const { Decimal128, UUID: Uuid } = Schema.Types;
    const Samples = db.model(
      'Sample',
      new Schema({ at: Date, raw: Buffer, code: Uuid, views: BigInt, total: Decimal128 }),
    );
    await Samples.create({
      at: new Date(5),
      raw: Buffer.from('paid'),
      code: UUID,
      views: 2n ** 60n + 1n,
      total: '19.90',
    });
    const Sample = model('Sample', {
      at: field.date(),
      raw: field.bytes(),
      code: field.string(),
      views: field.bigint(),
      total: field.string({ compute: (row) => row.total?.toString() }),
    });
    const expected = {
      at: new Date(5).toJSON(),
      raw: btoa('paid'),
      code: UUID,
      views: '1152921504606846977',
      total: '19.90',
    };
    for (const row of [await Samples.findOne(), await Samples.findOne().setOptions({ useBigInt64: true }).lean()]) {
      expect(await nested(Sample, row, '[*]')).toEqual(expected);
    }
  });

  test('virtual populates and counts are read, and loaded where they are not populated', async () => {
    const schema = new Schema({ name: String });
    const link = { ref: 'Post', localField: '_id', foreignField: 'author' };
    schema.virtual('posts', { ...link, options: { sort: 'title' } });
    schema.virtual('total', { ...link, count: true });
    const Writers = db.model('Writer', schema, 'users');
    const load = async (ids) => {
      const found = await Posts.find({ author: { $in: ids } }).sort('title');
      return new Map(ids.map((id) => [id, found.filter(({ author }) => author.equals(id))]));
    };
    const Writer = model('Writer', {
      posts: field.many(() => Post, { key: '_id', load, limit: 1, sort: '-title' }),
      count: field.count('posts'),
      total: field.number(),
    });
    const writers = () => Writers.find().sort('name').populate('total');
    for (const rows of [await writers(), await writers().populate('posts')]) {
      expect(await nested(Writer, rows, '[posts[title],count,total]')).toEqual([
        { posts: [{ title: 'Second' }], count: 2, total: 2 },
        { posts: [], count: 0, total: 0 },
      ]);
    }
  });

  test('discriminators are a union', async () => {
    const Events = db.model('Event', new Schema({}));
    await Events.discriminator('click', new Schema({ url: String })).create({ url: '/' });
    await Events.discriminator('sale', new Schema({ total: Number })).create({ total: 2 });
    const members = { click: model('Click', { url: field.string() }), sale: model('Sale', { total: field.number() }) };
    for (const rows of [await Events.find().sort('__t'), await Events.find().sort('__t').lean()]) {
      expect(await nested(union('Event', members, { by: '__t' }), rows, '[*]')).toEqual([
        { __t: 'click', url: '/' },
        { __t: 'sale', total: 2 },
      ]);
    }
  });

  test('a path that the query did not select is told once, and one that is not stored is not', async () => {
    const Account = model('Account', { name: field.string(), password: field.string(), extra: field.string() });
    const { _id } = await Users.create({ password: 'none' });
    expect(await leftOutBy(async () => nested(Account, await Users.findById(_id), '[name]'))).toEqual([]);
    const ask = async () => expect(await nested(Account, await Users.findById(ann, '_id'), '[*]')).toEqual({});
    expect(await leftOutBy(ask)).toEqual(['Account.name', 'Account.password']);
    await Users.deleteOne({ _id });
  });
});
