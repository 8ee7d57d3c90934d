import {
  type EndpointOptions,
  endpoint,
  field,
  type ListOptions,
  type Model,
  type ModelQuery,
  model,
  type Projected,
  project,
  projectAsync,
  union,
} from '@popcorn/core';
import { describe, expect, expectTypeOf, test } from 'vitest';

const User = model('User', { name: field.string(), email: field.string({ include: 'never' }) });
const Comment = model('Comment', {
  votes: field.number(),
  tip: field.string({ decimal: true }),
  mood: field.enum(['sad', 'glad']),
  post: field.one(() => Post),
});
const Post = model(
  'Post',
  {
    id: field.number(),
    'page.title': field.string(),
    author: field.one(() => User),
    comments: field.many(() => Comment, { allow: () => true }),
    replies: field.many(() => Comment),
    older: field.many(() => Comment, { load: () => new Map() }),
    votes: field.sum('replies.votes'),
    tips: field.sum('comments.tip'),
    mood: field.max('replies.mood'),
    mean: field.avg('older.votes'),
  },
  { id: 'id' },
);
const rows = [{ id: 1, comments: [{ tip: '1.50' }], replies: [{ votes: 2, mood: 'sad' }] }];
type Page = { items: { id: number }[]; next: string | null; total?: number };

describe('aggregates', () => {
  test('have the type of what they sum up', () => {
    const result = project(Post, rows, '[votes,tips,mood]');
    expectTypeOf(result).toEqualTypeOf<{ votes: number; tips?: string; mood: 'sad' | 'glad' | null }[]>();
    expect(result).toEqual([{ votes: 2, tips: '1.50', mood: 'sad' }]);
  });

  test('are not in the default set if their list has a loader', () => {
    expectTypeOf<Projected<typeof Post>>().toHaveProperty('votes');
    expectTypeOf<Projected<typeof Post>>().not.toHaveProperty('mean');
  });

  test('may go over an inherited list, and be declared again', () => {
    const Tipped = model('Tipped', { votes: field.min('replies.tip') }, { extends: Post });
    expectTypeOf<Projected<typeof Tipped, '[votes]'>>().toEqualTypeOf<{ votes: string | null }>();
  });

  test('must name a list', () => {
    // @ts-expect-error: misspelt
    expect(() => model('Post', { replies: Post.fields.replies, votes: field.sum('replys.votes') })).toThrow('replys');
  });
});

describe('projectAsync', () => {
  test('gives a page with "list", or an array where the headers page it', async () => {
    const page = await projectAsync(Post, rows, '[id]', { list: { read: (query) => ({ search: query.get('q') }) } });
    expectTypeOf(page).toEqualTypeOf<Page>();
    expect(page).toEqual({ items: [{ id: 1 }], next: null });

    const plain = await projectAsync(Post, rows, '[id]', { list: { paging: 'headers' } });
    expectTypeOf(plain).toEqualTypeOf<{ id: number }[]>();
    expect(plain).toEqual([{ id: 1 }]);

    const one = await projectAsync(Post, { id: 1 }, '[id]', { list: {} });
    expectTypeOf(one).toEqualTypeOf<{ id: number }>();
    expect(one).toEqual({ id: 1 });
  });

  test("gives a query's row or page", () => {
    const one = (query: ModelQuery<typeof Post, 'one'>) => projectAsync(Post, query, '[id]');
    expectTypeOf(one).returns.resolves.toEqualTypeOf<{ id: number }>();
    const many = (query: ModelQuery<typeof Post, 'many'>) => projectAsync(Post, query, '[id]', { list: { limit: 5 } });
    expectTypeOf(many).returns.resolves.toEqualTypeOf<Page>();
    const either = (list: ListOptions) => projectAsync(Post, rows, '[id]', { list });
    expectTypeOf(either).returns.resolves.toEqualTypeOf<Page | { id: number }[]>();
  });
});

describe("a route's list", () => {
  test('takes the names that start-up does', () => {
    const list = { sort: ' -votes, author.name', sortable: ['page.title'], filterable: ['replies.post.id'] } as const;
    const names: readonly string[] = ['id'];
    const Named = model('Named', { id: field.number(), name: field.string() }, { id: 'id' });
    const Either = union('Either', { post: Post, named: Named }, { by: 'kind' });
    expect(() => [
      endpoint(Post, { list }),
      endpoint(Post, { list: { sortable: names, sort: `-${names[0]}` } }),
      endpoint(Either, { list: { filterable: ['kind', 'name'] } }),
    ]).not.toThrow();
  });

  test('refuses those that start-up does', () => {
    // @ts-expect-error: misspelt
    expect(() => endpoint(Post, { list: { sort: 'id,-vots' } })).toThrow('no field');
    // @ts-expect-error: misspelt
    expect(() => endpoint(Post, { list: { searchable: ['author.nam'] } })).toThrow('no field');
    // @ts-expect-error: never
    expect(() => endpoint(Post, { list: { filterable: ['author.email'] } })).toThrow('hidden');
    // @ts-expect-error: behind an `allow`
    expect(() => endpoint(Post, { list: { filterable: ['comments.votes'] } })).toThrow('hidden');
    // @ts-expect-error: a list
    expect(() => endpoint(Post, { list: { sortable: ['replies.votes'] } })).toThrow('through a list');
    // @ts-expect-error: misspelt
    expect(() => endpoint(Post, { list: { limit: 5, sortabel: ['id'] } })).toThrow('sortabel');
  });

  test('is left to start-up in a generic helper', () => {
    const byId = <M extends Model>(each: M) => endpoint(each, { list: { sort: 'id' } });
    const withList = <const List extends ListOptions>(list: List) => endpoint(Post, { list });
    const withOptions = <M extends Model, Options extends EndpointOptions>(each: M, options?: Options) =>
      endpoint(each, options);
    const summed = <Fields extends Model['fields']>(fields: Fields) =>
      model('Summed', { ...fields, size: field.count('replies') });
    expect(() => [byId(Post), withList({}), withOptions(Post), summed({ replies: Post.fields.replies })]).not.toThrow();
    expect(() => byId(User)).toThrow('no field');
  });
});
