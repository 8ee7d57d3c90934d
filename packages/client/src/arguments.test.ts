// Each case checks a value here, and its type when suites/type-bench compiles this file against the built package.
import { type ArgumentOptions, createClient, type RequestOptions, type Route, type Select } from '@popcorn/client';
import { endpoint, field, type Model, model, type Projected, union } from '@popcorn/core';
import { describe, expect, expectTypeOf, test } from 'vitest';

const Comment = model(
  'Comment',
  {
    id: field.number(),
    text: field.string(),
    votes: field.number(),
    status: field.enum(['open', 'hidden']),
    pinned: field.boolean(),
    at: field.date(),
    serial: field.bigint(),
    tip: field.string({ decimal: true }),
    replies: field.many(() => Comment, { include: 'default', maxLimit: 5 }),
  },
  { id: 'id' },
);
const Album = model('Album', { photos: field.many(() => Comment, { limit: 2 }) });
const Video = model('Video', { seconds: field.number() });
const Attachment = union('Attachment', { album: Album, video: Video }, { by: 'kind' });
const Post = model('Post', {
  id: field.number({ include: 'default' }),
  comments: field.many(() => Comment, {
    limit: 10,
    sortable: ['votes', 'at'],
    filterable: ['text', 'votes', 'status', 'pinned', 'at', 'serial', 'tip'],
  }),
  commentCount: field.count('comments'),
  attachments: field.many(() => Attachment),
  byLanguage: field.map(() => Comment),
});
type Post = typeof Post;

const posts = createClient().route<Post[]>('');
const sent = (url: string) => decodeURIComponent(url).split('&').slice(1);

test('arguments go by dotted path, through lists, maps, unions and defaults', () => {
  const url = posts.url('[comments,attachments[photos],byLanguage]', {
    limit: { comments: 0, 'comments.replies.replies': 1, 'attachments.photos': 2, 'byLanguage.replies': 3 },
    offset: { comments: 5, 'attachments.photos': undefined },
    sort: { comments: ['-votes', 'at'] },
  });
  expect(sent(url)).toEqual([
    'limit:comments=0',
    'limit:comments.replies.replies=1',
    'limit:attachments.photos=2',
    'limit:byLanguage.replies=3',
    'offset:comments=5',
    'sort:comments=-votes,at',
  ]);
});

test("a filter takes values of its field's kind, also for a list that is only counted", () => {
  const url = posts.url(
    { commentCount: true },
    {
      filter: {
        comments: {
          text: '',
          votes: { gte: 0, lt: undefined, null: false },
          status: { in: ['open', 'hidden'] },
          pinned: false,
          at: new Date(0),
          serial: { ne: 2n ** 64n },
          tip: { gt: '0.10' },
        },
      },
    },
  );
  expect(sent(url)).toEqual([
    'filter:comments[text]=',
    'filter:comments[votes][gte]=0',
    'filter:comments[votes][null]=false',
    'filter:comments[status][in]=open,hidden',
    'filter:comments[pinned]=false',
    'filter:comments[at]=1970-01-01T00:00:00.000Z',
    'filter:comments[serial][ne]=18446744073709551616',
    'filter:comments[tip][gt]=0.10',
  ]);
});

describe('groups, search and cursors', () => {
  const User = model('User', { name: field.string() });
  const Message = model(
    'Message',
    { id: field.number(), text: field.string(), votes: field.number(), from: field.one(() => User) },
    { id: 'id' },
  );
  const Chat = model('Chat', {
    messages: field.many(() => Message, {
      limit: 1,
      sortable: ['from.name'],
      filterable: ['votes', 'from.name'],
      searchable: ['text'],
    }),
    messagesNext: field.cursor('messages'),
    votes: field.sum('messages.votes'),
    best: field.max('messages.votes'),
    drafts: field.many(() => Message, { limit: 1 }),
  });
  const messages = ['Zoe', 'Ann', 'Bob'].map((name, id) => ({ id, text: `Hi ${name}`, votes: id + 1, from: { name } }));
  const served = endpoint(Chat);
  const fetch = async (url: string) =>
    new Response(await served.render(served.select({ url }), { messages, drafts: [] }));
  const chat = createClient({ fetch }).route<typeof Chat>('/');

  test('walk a list by its cursor field', async () => {
    const ids: number[] = [];
    for (let after: string | null | undefined; after !== null; ) {
      const row: { messages: { id: number }[]; messagesNext: string | null } = await chat.get(
        '[messages[id],messagesNext]',
        { sort: { messages: 'from.name' }, search: { messages: 'hi o' }, after: { messages: after } },
      );
      ids.push(...row.messages.map(({ id }) => id));
      after = row.messagesNext;
    }
    expect(ids).toEqual([2, 0]);
  });

  test('hold for a list that is only summed', async () => {
    const row = await chat.get('[votes,best]', {
      filter: { messages: { $or: [{ votes: { notIn: [1, 2] } }, { 'from.name': { startsWith: 'z' } }] } },
    });
    expectTypeOf(row).toEqualTypeOf<{ votes: number; best: number | null }>();
    expect(row).toEqual({ votes: 4, best: 3 });
  });

  test('compile only where the server takes them', async () => {
    const refused: Promise<unknown>[] = [
      // @ts-expect-error It has no searchable fields.
      chat.get('[drafts]', { search: { drafts: 'a' } }),
      // @ts-expect-error It has no cursor field.
      chat.get('[drafts]', { after: { drafts: 'a' } }),
      // @ts-expect-error There is nothing after the end.
      chat.get('[messages]', { after: { messages: null } }),
      // @ts-expect-error It is neither selected nor summed.
      chat.get('[drafts]', { search: { messages: 'a' } }),
      // @ts-expect-error A number is no text.
      chat.get('[messages]', { filter: { messages: { $not: { votes: { contains: '1' } } } } }),
    ];
    const codes = await Promise.all(refused.map((each) => each.catch(({ code }) => code)));
    expect(codes).toEqual(refused.map(() => 'invalid_argument'));
  });
});

test('null is not sent as text', () => {
  // @ts-expect-error A filter asks for nulls with an operator.
  expect(() => posts.url('comments', { filter: { comments: { text: null } } })).toThrow(
    new TypeError('filter:comments[text] cannot be compared with null. Use { null: true }.'),
  );
});

test('what the compiler cannot see is left to the server', () => {
  const path: string = 'comments';
  const urls = [
    posts.url(String('comments'), { limit: { comments: 1 } }),
    posts.url('comments', { limit: { [path]: 1 } }),
    createClient()
      .route('')
      .url('comments', { limit: { comments: 1 } }),
    createClient()
      .route<Model>('')
      .url('comments', { limit: { comments: 1 } }),
  ];
  expect(urls.flatMap(sent)).toEqual(urls.map(() => 'limit:comments=1'));
});

describe('a generic function', () => {
  const fetch = (url: string) => Response.json({ Data: [{ id: url.length }] });
  const route = createClient({ fetch }).route<Post[]>('');

  test('passes on its selection, and its callers get exact types', async () => {
    const byObject = <const Given extends Select<Post>>(select: Given) => route.get(select);
    const byText = <Given extends string>(select: Given, options?: RequestOptions) => route.post({}, select, options);
    const byEither = async <const Given extends Select<Post> | string | undefined>(select: Given) => {
      const rows = await route.get(select, { limit: { comments: 1 } });
      return { first: rows[0], count: rows.length, key: route.url(select) };
    };
    const ofAny = <M extends Model, const Given extends Select<M>>(given: Route<M[]>, select: Given) =>
      given.get(select);

    type Rows = { id: number }[];
    expectTypeOf(await byObject({ id: true })).toEqualTypeOf<Rows>();
    expectTypeOf(await byText('[id]')).toEqualTypeOf<Rows>();
    expectTypeOf(await ofAny(route, { id: true })).toEqualTypeOf<Rows>();
    const { first, count } = await byEither('[id]');
    expectTypeOf(first).toEqualTypeOf<Rows[number] | undefined>();
    expect(count).toBe(1);
  });

  test('may build on its selection, or have a union for its constraint', async () => {
    const nested = <const Given extends Select<typeof Comment>>(select: Given) => route.get({ comments: select });
    const spread = <const Given extends Select<Post>>(select: Given) => route.get({ ...select, id: true });
    const named = <Given extends '[id]' | '[commentCount]'>(select: Given) => route.get(select);
    const feed = createClient({ fetch }).route<(typeof Attachment)[]>('');
    const ofUnion = <const Given extends Select<typeof Attachment>>(select: Given) => feed.get(select);

    expectTypeOf(await nested({ votes: true })).toEqualTypeOf<{ comments: { votes: number }[] }[]>();
    expectTypeOf(await spread({ commentCount: true })).toEqualTypeOf<{ id: number; commentCount: number }[]>();
    expectTypeOf(await named('[commentCount]')).toEqualTypeOf<{ commentCount: number }[]>();
    expectTypeOf(await ofUnion({ seconds: true })).toEqualTypeOf<
      ({ kind: 'album' } | { kind: 'video'; seconds: number })[]
    >();
    expect(await nested({ votes: true })).toEqual([{ id: '?include=%5Bcomments%5Bvotes%5D%5D'.length }]);
  });

  test('may write out its result type', async () => {
    const list = <const Given extends Select<Post>>(select: Given): Promise<Projected<Post, Given>[]> =>
      route.get(select);
    const wrong = <Given extends string, Other extends string>(select: Given): Promise<Projected<Post, Other>[]> =>
      // @ts-expect-error One selection's rows are not another's.
      route.get(select);
    expect(await list({ id: true })).toEqual(await wrong('[id]'));
  });

  test('passes on arguments', () => {
    const link = (options: ArgumentOptions<Post, 'comments'>) => posts.url('comments', { ...options, query: { a: 1 } });
    expect(sent(link({ sort: { comments: '-at' } }))).toEqual(['sort:comments=-at', 'a=1']);
  });

  test('passes on a query and parameters that interfaces describe', () => {
    interface Paging {
      page: number;
      tags?: string[];
    }
    interface Key {
      id: number;
    }
    const link = <Query extends Paging>(params: Key, query?: Paging, more?: Query) =>
      createClient()
        .route<Post>('/:id')
        .url(undefined, { params, query: { ...query, page: more?.page } });
    const generic = <Query extends Paging>(query: Query) => posts.url(undefined, { query });
    const passOn = (options: RequestOptions) => posts.url(undefined, options);
    const plain = (query?: Paging) => posts.url(undefined, { query });
    const paging: Paging = { page: 4 };
    expect([generic(paging), passOn({ query: paging })]).toEqual(['?page=4', '?page=4']);
    expect([link({ id: 1 }, undefined, { page: 3 }), plain({ page: 2 }), plain()]).toEqual([
      '/1?page=3',
      '?page=2',
      '',
    ]);
  });
});
