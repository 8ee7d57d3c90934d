import { projectAsync } from '@popcorn/core';
import { Types } from 'mongoose';
import { expect, test, vi } from 'vitest';
import { nested, sideloaded } from '../answers.js';
import { Post } from './mongoose.js';
import { Posts, Users } from './mongoose-schemas.js';

const [ann, bo, gone] = [1, 2, 3].map((digit) => new Types.ObjectId(String(digit).repeat(24)));
const users = [
  { _id: ann, name: 'Ann' },
  { _id: bo, name: 'Bo' },
];

// Neither npm nor Debian has a MongoDB server, so the driver's `find` stands in for one.
const find = vi.spyOn(Users.collection, 'find').mockImplementation(({ _id }) => ({
  toArray: async () => users.filter((user) => _id.$in.some((id) => id.equals(user._id))),
}));

const stored = () => [
  { title: 'First', author: ann, readers: [bo, gone, ann] },
  { title: 'Second', author: ann, readers: [] },
];
const documents = () => stored().map((post) => Posts.hydrate(post));

test.each([
  ['lean rows', stored],
  ['documents', documents],
  ['populated documents', () => Posts.populate(documents(), 'author readers')],
])('%s give one answer', async (_, make) => {
  const rows = await make();
  expect(await nested(Post, rows, '[title,author[name],readers[name]]')).toEqual([
    { title: 'First', author: { name: 'Ann' }, readers: [{ name: 'Bo' }, { name: 'Ann' }] },
    { title: 'Second', author: { name: 'Ann' }, readers: [] },
  ]);
  const { included } = await sideloaded(Post, rows, 'fields:readers=name');
  expect(included.User).toEqual([
    { type: 'User', id: `${bo}`, name: 'Bo' },
    { type: 'User', id: `${ann}`, name: 'Ann' },
  ]);
});

test('a list of refs is one query, which leaves out what the schema does not select', async () => {
  find.mockClear();
  await projectAsync(Post, documents(), '[readers]');
  expect(find.mock.calls).toMatchObject([[{ _id: { $in: [bo, gone, ann] } }, { projection: { password: 0 } }]]);
});
