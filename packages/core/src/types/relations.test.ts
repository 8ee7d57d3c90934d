// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import { field, type IncludeMistake, model, type Projected, project, projectAsync, union } from '@popcorn/core';
import { describe, expect, expectTypeOf, test } from 'vitest';

/** The expected value must fit the type of the actual one. */
function same<Value>(actual: Value, expected: NoInfer<Value>) {
  expect(actual).toEqual(expected);
  return expectTypeOf(actual);
}

const User = model('User', { name: field.string() });
const Channel = model('Channel', { handle: field.string() });
const Photo = model(
  'Photo',
  { id: field.number(), width: field.number(), cost: field.number({ include: 'never' }), owner: field.one(() => User) },
  { id: 'id' },
);
const Video = model(
  'Video',
  {
    id: field.string(),
    kind: field.string(),
    seconds: field.number({ include: 'default' }),
    cost: field.number(),
    owner: field.one(() => Channel),
  },
  { id: 'id' },
);
const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });
const Post = model('Post', { attachments: field.many(() => Attachment) });

const attachments = [
  { kind: 'photo', id: 1, width: 640, cost: 1, owner: { name: 'Ada' } },
  { kind: 'video', id: 'v', seconds: 9, cost: 2, owner: { handle: '@ada' } },
];

describe('a union', () => {
  test("gives each member's default set, and always says which it is", () => {
    same(project(Attachment, attachments, '[-kind,-owner]'), [
      { kind: 'photo', id: 1, width: 640 },
      { kind: 'video', seconds: 9 },
    ]).toEqualTypeOf<({ kind: 'photo'; id: number; width: number } | { kind: 'video'; seconds: number })[]>();
  });

  test('applies a name to the members that offer it', () => {
    same(project(Post, { attachments }, '[attachments[cost,owner[name]]]').attachments, [
      { kind: 'photo', owner: { name: 'Ada' } },
      { kind: 'video', cost: 2, owner: {} },
    ]).toEqualTypeOf<
      ({ kind: 'photo'; owner: { name: string } } | { kind: 'video'; cost: number; owner: Record<never, never> })[]
    >();
  });

  test('narrows, also when the include is not a literal', () => {
    const sizes = project(Attachment, attachments, String('*')).map((each) =>
      each.kind === 'photo' ? each.width : each.seconds,
    );
    same(sizes, [640, 9]).toEqualTypeOf<(number | undefined)[]>();
  });

  test('may be picked by a number or a boolean', () => {
    const Old = model('Old', { version: field.number(), text: field.string() });
    const Note = union('Note', { 1: Old, 2: User }, { by: 'version' });
    same(project(Note, { version: 1, text: 'Hi' }, '[text]'), { version: 1, text: 'Hi' }).toEqualTypeOf<
      { version: 1; text: string } | { version: 2 }
    >();
    const Done = model('Done', { ok: field.boolean() });
    const Outcome = union('Outcome', { true: Done, false: Done }, { by: 'ok' });
    same(project(Outcome, { ok: true }), { ok: true }).toEqualTypeOf<{ ok: true } | { ok: false }>();
  });

  test('does not know a name only if no member does', () => {
    expect(() => project(Attachment, attachments, '[widht]', { unknownFields: 'reject' })).toThrow('widht');
    expect(project(Attachment, [], '[kind,width,cost,owner[name,handle]]', { unknownFields: 'reject' })).toEqual([]);
    type Mistake<Include extends string | object> = IncludeMistake<typeof Post, Include>;
    expectTypeOf<Mistake<'[attachments[kind,-width,cost,*,owner[name,handle]]]'>>().toBeNever();
    expectTypeOf<Mistake<{ attachments: { width: true; seconds: boolean } }>>().toBeNever();
    expectTypeOf<
      Mistake<'attachments.widht'>
    >().toEqualTypeOf<"Attachment has no field 'widht'. Did you mean 'width'?">();
    expectTypeOf<Mistake<'attachments.owner.age'>>().toEqualTypeOf<
      "User has no field 'age'." | "Channel has no field 'age'."
    >();
    expectTypeOf<
      Mistake<'attachments.width.px'>
    >().toEqualTypeOf<'Photo.width is not a relation, so nothing inside it can be selected.'>();
  });
});

const load = (ids: number[]) => new Map(ids.map((id) => [id, [{ name: 'Ada' }]]));
const Team = model(
  'Team',
  {
    id: field.number(),
    members: field.many(() => User),
    memberCount: field.count('members'),
    fans: field.many(() => User, { load }),
    fanCount: field.count('fans'),
    owners: field.many(() => User, { allow: (_team, context) => context?.isStaff }),
    ownerCount: field.count('owners'),
  },
  { id: 'id' },
);
const team = { id: 1, members: [], owners: [] };

describe('a count', () => {
  test('is a default unless its relation has a loader, and optional if that has allow', () => {
    same(project(Team, team, '', { dialect: 'rest' }), { id: 1, memberCount: 0 }).toEqualTypeOf<{
      id: number;
      memberCount: number;
      ownerCount?: number;
    }>();
  });

  test('is never null', async () => {
    same(await projectAsync(Team, team, '[fanCount]'), { fanCount: 1 }).toEqualTypeOf<{ fanCount: number }>();
  });

  test('stays one when a child model declares it again', () => {
    const Club = model('Club', { ownerCount: field.count('owners', { include: 'default' }) }, { extends: Team });
    same(project(Club, team), {}).toEqualTypeOf<{ ownerCount?: number }>();
  });
});

test('a tuple key may find nothing, and a list of ids skips what is not found', async () => {
  const Card = model('Card', {
    author: field.one(() => User, { key: ['tenant', 'authorId'], load: () => new Map() }),
    readers: field.many(() => User, { keys: 'readerIds', load: () => new Map([[2, { name: 'Ada' }]]) }),
  });
  same(await projectAsync(Card, { tenant: 1, authorId: 1, readerIds: [1, 2] }, '[*]'), {
    author: null,
    readers: [{ name: 'Ada' }],
  }).toEqualTypeOf<{ author: { name: string } | null; readers: { name: string }[] }>();
  expectTypeOf<keyof Projected<typeof Card>>().toBeNever();
});
