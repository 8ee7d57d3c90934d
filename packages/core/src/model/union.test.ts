import { describe, expect, test, vi } from 'vitest';
import { ask, body, loaded, refusal } from '../../test/ask.js';
import { endpoint, field, model, union } from '../index.js';

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
const Photo = model(
  'Photo',
  { id: field.number(), url: field.string(), gps: field.string({ include: 'never' }), owner: field.one(() => User) },
  { id: 'id' },
);
const Video = model(
  'Video',
  { id: field.number({ include: 'default' }), seconds: field.number(), gps: field.string() },
  { id: 'id' },
);
const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });
const Post = model('Post', { files: field.many(() => Attachment, { maxLimit: 9, sortable: ['kind', 'seconds'] }) });
const photo = { kind: 'photo', id: 1, url: 'u', gps: 'SECRET', seconds: 'SECRET', owner: { id: 5, name: 'Ada' } };
const video = { kind: 'video', id: 1, url: 'SECRET', gps: 'here', seconds: 9 };
const files = [photo, video];

test('each member has its own default set and marks, and always its kind', () => {
  expect(ask(Attachment, files)).toEqual([
    { kind: 'photo', id: 1, url: 'u', owner: { id: 5, name: 'Ada' } },
    { kind: 'video', id: 1 },
  ]);
  expect(ask(Post, { files }, '[files[gps,url,seconds,-kind]]').files).toEqual([
    { kind: 'photo', url: 'u' },
    { kind: 'video', seconds: 9, gps: 'here' },
  ]);
});

test('a name is unknown only if no member has it', () => {
  const selection = endpoint(Post).select({ query: 'include=[files[seconds,nope,owner[name,nor]]]' });
  expect(selection.ignored).toEqual(['files.nope', 'files.owner.nor']);
  expect(['files.seconds', 'files.owner.name', 'files.url'].map((path) => selection.has(path))).toEqual([
    true,
    true,
    false,
  ]);
  expect(selection.reads.relations.files).toEqual({
    properties: ['kind', 'id', 'seconds'],
    relations: { owner: { properties: ['id', 'name'], relations: {} } },
  });
  expect(selection.key).toBe('[files[owner[name],seconds]]');
});

test.for(['audio', 'constructor', undefined, null, ['photo']])('the value %o picks no member', (kind) => {
  expect(refusal(() => ask(Attachment, { kind, id: 1 }))).toMatch(
    /^invalid_data: Attachment.kind holds .*, where one of photo, video is expected.$/,
  );
});

test("a member's loader gets that member's keys alone", async () => {
  const load = vi.fn((ids) => new Map(ids.map((id) => [id, 'text'])));
  const Clip = model('Clip', { id: field.number(), caption: field.string({ load }) }, { id: 'id' });
  const Media = union('Media', { 1: Clip, 2: Video }, { by: 'code' });
  expect(
    await loaded(
      Media,
      [
        { code: 1, id: 3 },
        { code: 2, id: 4 },
      ],
      'include=[caption]',
    ),
  ).toEqual([{ code: 1, caption: 'text' }, { code: 2 }]);
  expect(load.mock.calls.map(([ids]) => ids)).toEqual([[3]]);
});

test('a member that lacks a sorted field has null for it', () => {
  const kinds = (sort) => body(Post, { files }, `include=[files[id]]&sort:files=${sort}`).files.map(({ kind }) => kind);
  expect([kinds('seconds'), kinds('-seconds'), kinds('-kind')].map(([first]) => first)).toEqual([
    'video',
    'photo',
    'video',
  ]);
});

test('relations may name a path through a member', () => {
  const {
    files: [first],
  } = ask(Post, { files }, '[files[owner[id]]]', { relations: ['files.owner'] });
  expect(first).toEqual({ kind: 'photo', owner: { id: 5 } });
});

describe('side-loaded', () => {
  const dialect = 'sideload';

  test('two members may share an id', () => {
    expect(body(Post, { files }, 'fields:files=url,seconds&fields:files.owner=name', { dialect })).toEqual({
      resource: {
        files: [
          { type: 'Photo', id: 1 },
          { type: 'Video', id: 1 },
        ],
      },
      included: {
        Photo: [{ type: 'Photo', id: 1, kind: 'photo', url: 'u', owner: { type: 'User', id: 5 } }],
        User: [{ type: 'User', id: 5, name: 'Ada' }],
        Video: [{ type: 'Video', id: 1, kind: 'video', seconds: 9 }],
      },
    });
  });

  test('an object reached as a member and as itself is one entry', () => {
    const Page = model('Page', { cover: field.one(() => Photo), file: field.one(() => Attachment) });
    const { included } = body(Page, { cover: photo, file: photo }, 'fields:cover=url&fields:file=owner', { dialect });
    expect(included).toEqual({
      Photo: [{ type: 'Photo', id: 1, url: 'u', kind: 'photo', owner: { type: 'User', id: 5 } }],
    });
  });

  test('its own type stands in for a "by" of that name', () => {
    const Typed = union('Typed', { video: Video }, { by: 'type' });
    expect(body(Typed, { type: 'video', id: 1 }, '', { dialect })).toEqual({ resource: { type: 'Video', id: 1 } });
  });

  test('all members need an id, or none', () => {
    const Mixed = union('Mixed', { video: Video, note: model('Note', {}) }, { by: 'kind' });
    expect(refusal(() => endpoint(Mixed, { dialect }))).toBe(
      'TypeError: Mixed: its members are referred to by id, so Note needs an "id" too.',
    );
  });
});
