import { describe, expect, test, vi } from 'vitest';
import { body, loaded, refusal } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const KINDS = {
  votes: field.number(),
  text: field.string({ from: 'body' }),
  at: field.date(),
  big: field.bigint(),
  price: field.string({ decimal: true }),
  status: field.enum(['new', 'live', 'gone']),
  pinned: field.boolean(),
  twice: field.number({ compute: (row) => row.votes * 2, needs: ['votes'] }),
};
const names = Object.keys(KINDS);
function blog(options = {}) {
  const Comment = model(
    'Comment',
    {
      id: field.number(),
      ...KINDS,
      ip: field.string({ include: 'never' }),
      email: field.string({ allow: () => false }),
      replies: field.many(() => Comment, { maxLimit: 5 }),
      secrets: field.many(() => Comment, { include: 'never', maxLimit: 5 }),
    },
    { id: 'id' },
  );
  const comments = field.many(() => Comment, { maxLimit: 20, sortable: names, filterable: names, ...options });
  const Post = model('Post', { id: field.number(), comments, other: field.one(() => Post) }, { id: 'id' });
  return Post;
}
const Post = blog();
const withValues = (property, values) => ({ comments: values.map((value, id) => ({ id, [property]: value })) });
const ids = (row, query, Model = Post) =>
  body(Model, row, `include=[comments[id]]&${query}`).comments.map(({ id }) => id);
const refused = (query, Model = Post, options = {}) => refusal(() => endpoint(Model, options).select({ query }));

describe('in memory', () => {
  const row = withValues('votes', [5, null, 1, 5, 3]);

  test.for([
    ['sort:comments=votes', [2, 4, 0, 3, 1]],
    ['sort:comments=-votes', [1, 0, 3, 4, 2]],
    ['sort:comments=-votes&offset:comments=1&limit:comments=2', [0, 3]],
    ['limit:comments=0', []],
    ['filter:comments[votes]=5', [0, 3]],
    ['filter:comments[votes][ne]=5', [2, 4]],
    ['filter:comments[votes][gt]=1&filter:comments[votes][lte]=3', [4]],
    ['filter:comments[votes][lt]=3', [2]],
    ['filter:comments[votes][in]=1,3', [2, 4]],
    ['filter:comments[votes][null]=true', [1]],
    ['filter:comments[twice][gte]=10', [0, 3]],
    ['filter%3Acomments%5Bvotes%5D=1', [2]],
  ])('%s', ([query, expected]) => expect(ids(row, query)).toEqual(expected));

  test.for([
    ['text', 'body', ['😀', 'b', 'B', '\uffee', ''], [4, 2, 1, 3, 0], 'b', 1],
    [
      'at',
      'at',
      [new Date(2000), '1970-01-01T00:00:01Z', new Date(Number.NaN)],
      [1, 0, 2],
      '1970-01-01T01:00:01+01:00',
      1,
    ],
    ['big', 'big', [9007199254740993n, '9007199254740992', 5], [2, 1, 0], '9007199254740993', 0],
    ['price', 'price', ['10', '9.50', '-1', '1e-8', '9.500000000000000001'], [2, 3, 1, 4, 0], '9.5', 1],
    ['status', 'status', ['gone', 'new', 'live'], [1, 2, 0], 'live', 2],
    ['pinned', 'pinned', [true, 0], [1, 0], 'false', 1],
    ['votes', 'votes', ['10', 9], [1, 0], '1e1', 0],
  ])('%s compares by its kind', ([name, property, values, order, text, match]) => {
    expect(ids(withValues(property, values), `sort:comments=${name}`)).toEqual(order);
    expect(ids(withValues(property, values), `filter:comments[${name}]=${text}`)).toEqual([match]);
  });

  test("the field's own limit and order hold until replaced, and the handler's list is not changed", () => {
    const Latest = blog({ limit: 2, sort: '-votes' });
    Object.freeze(row.comments);
    expect([
      ids(row, '', Latest),
      ids(row, 'limit:comments=3', Latest),
      ids(row, 'sort:comments=votes', Latest),
    ]).toEqual([
      [1, 0],
      [1, 0, 3],
      [2, 4],
    ]);
    expect(ids(withValues('votes', Array(30).fill(1)), '')).toHaveLength(20);
  });

  test('a path through default relations applies there alone, and to no other request', () => {
    const leaves = () => [{ id: 3 }, { id: 4 }];
    const tree = { comments: [{ id: 1, replies: [{ id: 2, replies: leaves() }, { id: 5 }] }] };
    const route = endpoint(Post, { envelope: false });
    const replies = (query) => route.renderValue(route.select({ query }), tree).comments[0].replies;
    expect(replies('limit:comments.replies=1').map((each) => each.replies.length)).toEqual([2]);
    expect(replies('')).toHaveLength(2);
  });
});

describe('loaders', () => {
  const { comments } = withValues('votes', [1, 2, 3]);

  test("a plain loader's lists are cut once, and only the rest is followed", async () => {
    const load = vi.fn(() => new Map([[1, comments]]));
    const query = 'include=[comments[id]]&offset:comments=1&sort:comments=-text';
    expect(await loaded(blog({ load }), { id: 1 }, query)).toEqual({ comments: [{ id: 1 }, { id: 2 }] });
    const [[, info]] = load.mock.calls;
    expect([info.arguments, info.selection.reads.properties]).toEqual([undefined, ['id', 'body']]);
  });

  test('one that applies them gets a call for each set, and its rows are left alone', async () => {
    const load = Object.assign(
      vi.fn((keys) => new Map(keys.map((key) => [key, comments]))),
      { appliesArguments: true },
    );
    const query = 'include=[comments[id]]&offset:comments=1&sort:comments=-text';
    expect((await loaded(blog({ load }), { id: 1 }, query)).comments).toHaveLength(3);
    expect(load.mock.calls[0][1].arguments).toEqual({
      filter: [],
      sort: [
        { field: 'text', property: 'body', descending: true },
        { field: 'id', property: 'id', descending: false },
      ],
      offset: 1,
      limit: 20,
    });
    expect(endpoint(blog({ load })).select({ query }).reads.relations).toEqual({});
    expect((await loaded(blog({ load }), { id: 1, comments }, query)).comments).toHaveLength(2);
    expect(
      (await loaded(blog({ load }), { id: 1 }, 'include=comments&filter:comments[twice]=2')).comments,
    ).toHaveLength(1);
  });
});

describe('a wrong argument', () => {
  const Small = blog({ sortable: ['votes'], filterable: ['status', 'at'] });
  const offer = 'This list takes only: limit (at most 20) and offset; sort by votes; filter by status, at.';

  test.for([
    ['limit:comments=21', '"limit:comments". Give a whole number from 0 to 20.'],
    ['limit:comments=', '"limit:comments". Give a whole number from 0 to 20.'],
    ['offset:comments=-1', '"offset:comments". Give a whole number from 0 to 1000000000.'],
    ['limit:comments=1&limit:comments=2', '"limit:comments". It is given twice. Give it once.'],
    ['sort:comments=text', `"sort:comments". "text" is not sortable. ${offer}`],
    ['sort:comments=votes,-votes', '"sort:comments". A field is named twice. Name each once.'],
    ['filter:comments[votes]=1', `"filter:comments[votes]". "votes" is not filterable. ${offer}`],
    ['filter:comments[status]=old', '"filter:comments[status]". "old" is not one of new, live, gone.'],
    [
      'filter:comments[status][like]=n',
      '"filter:comments[status]". "like" is no operator. Use one of eq, ne, lt, lte, gt, gte, in, null, notIn.',
    ],
    [
      'filter:comments[at]=2030-02-30',
      '"filter:comments[at]". "2030-02-30" is not a date such as 2030-01-31 or 2030-01-31T12:00:00Z.',
    ],
    ['filter:comments[at]=%E0', '"filter:comments[at]". Its percent-encoding is broken.'],
    ['limit:other=1', '"limit:other". This field takes no arguments.'],
    [
      'include=[id]&limit:comments=1',
      '"limit:comments". The request neither selects nor counts a list "comments". Select one that takes arguments: comments, comments.replies.',
    ],
    [
      'filter:comments=1',
      '"filter:comments". Write limit:<path>, offset:<path>, sort:<path>, filter:<path>[field] or filter:<path>[field][operator].',
    ],
  ])('%s', ([query, message]) => expect(refused(query, Small)).toBe(`invalid_argument: Invalid argument ${message}`));

  test.for([
    ['sort:comments=', 'ip'],
    ['sort:comments=', 'email'],
    ['include=comments.*&limit:comments.', 'secrets', '=1'],
  ])('%s%s is answered as a name that does not exist', ([start, hidden, end = '']) => {
    expect(refused(start + hidden + end).replaceAll(hidden, 'nope')).toBe(refused(`${start}nope${end}`));
  });

  test('counts toward the limits, together with the include', () => {
    const query = 'include=[comments[id]]&filter:comments[votes][in]=1,2';
    expect([5, 4].map((most) => refused(query, Post, { limits: { names: most } }))).toEqual([
      undefined,
      'limit_exceeded: The "names" limit of 4 is exceeded.',
    ]);
    expect(refused(query, Post, { limits: { length: 40 } })).toBe(
      'limit_exceeded: The "length" limit of 40 is exceeded.',
    );
  });

  test('is not read where no model offers any', () => {
    expect(refused('limit:x=%E0', model('Plain', { id: field.number() }))).toBeUndefined();
  });

  test('includes two paths that would side-load one list differently', () => {
    const Feed = model('Feed', { first: field.one(() => Post), last: field.one(() => Post) });
    const both = 'fields:first=comments&fields:last=comments&limit:first.comments=1';
    expect(refused(both, Feed, { dialect: 'sideload' })).toMatch(/Another path also reaches Post.comments/);
    expect(refused(`${both}&limit:last.comments=1`, Feed, { dialect: 'sideload' })).toBeUndefined();
    expect(
      refused('fields:first=comments&fields:last=id&limit:first.comments=1', Feed, { dialect: 'sideload' }),
    ).toBeUndefined();
  });
});

test.for([
  [{ sortable: ['ip'] }, '"sortable" names "ip", which is hidden: the order or the count of a list would reveal it.'],
  [
    { filterable: ['email'] },
    '"filterable" names "email", which is hidden: the order or the count of a list would reveal it.',
  ],
  [{ sort: '-ip' }, '"sort" names "ip", which is hidden: the order or the count of a list would reveal it.'],
  [{ sortable: ['vote'] }, '"sortable" names "vote", which is no field of Comment. Did you mean "votes"?'],
  [
    { sortable: ['replies'] },
    '"sortable" names "replies", which has no order. Name a single string, number, boolean, date, bigint or enum.',
  ],
])('%o fails at start-up', ([options, message]) => {
  expect(refusal(() => endpoint(blog(options)))).toBe(`TypeError: Post.comments: ${message}`);
});

test('the key has the arguments that change anything, in one spelling', () => {
  const keyOf = (query) => endpoint(Post).select({ query: `include=[comments[id]]&${query}` }).key;
  expect(keyOf('limit:comments=20&offset:comments=0')).toBe('[comments[id]]');
  expect(keyOf('sort:comments=-votes&filter:comments[votes][in]=2.0,1&filter:comments[text]=a%26b')).toBe(
    '[comments[id]]&filter:comments[text][eq]=a%26b&filter:comments[votes][in]=1,2&sort:comments=-votes',
  );
});
