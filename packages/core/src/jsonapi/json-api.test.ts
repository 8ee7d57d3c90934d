import { describe, expect, test, vi } from 'vitest';
import { refusal, text, thrown, writers } from '../../test/ask.js';
import { expectValid } from '../../test/expect-valid.js';
import { endpoint, errorResponse, field, model, union } from '../index.js';
import { jsonApi } from './index.js';

const dialect = jsonApi();
const ID = { id: 'id' };

const Address = model('Address', { city: field.string(), code: field.string({ include: 'never' }) });
const Person = model(
  'Person',
  {
    id: field.number(),
    name: field.string({ include: 'always' }),
    email: field.string({ allow: (_, caller) => caller === 'staff' }),
    password: field.string({ include: 'never' }),
    address: field.one(() => Address),
    posts: field.many(() => BlogPost),
  },
  ID,
);
const Comment = model(
  'Comment',
  { id: field.string(), votes: field.number(), author: field.one(() => Person, { key: 'authorId' }) },
  ID,
);
const BlogPost = model(
  'BlogPost',
  {
    id: field.number(),
    title: field.string({ include: 'default' }),
    body: field.string(),
    author: field.one(() => Person, { include: 'default' }),
    editor: field.one(() => Person, { include: 'never' }),
    comments: field.many(() => Comment, { maxLimit: 5, sortable: ['votes'], filterable: ['votes'] }),
    commentCount: field.count('comments'),
  },
  ID,
);

const ada = {
  id: 9,
  name: 'Ada',
  email: 'a@example.com',
  password: 'SECRET',
  address: { city: 'Bern', code: 'SECRET' },
};
const bo = { id: 2, name: 'Bo', posts: [] };
const comments = [
  { id: 'c1', votes: 1, author: bo },
  { id: 'c2', votes: 7, author: ada },
];
const post = { id: 1, title: 'Hello', body: 'Text', author: ada, editor: bo, comments };
const draft = { id: 2, title: 'Draft', author: null, comments: [] };
ada.posts = [post, draft];

const ref = (type, id) => ({ type, id: String(id) });
const keys = (resources) => resources.map(({ type, id }) => `${type}/${id}`);

/** A valid document, on which all writers agree. */
async function get(of, rows, query = '', { context, ...options } = {}) {
  const bodies = [];
  for (const writer of Object.values(writers())) {
    const route = endpoint(of, { dialect, ...writer, ...options });
    bodies.push(text(await route.render(route.select({ query }), rows, context)));
  }
  expect(new Set(bodies).size).toBe(1);
  expect(bodies[0]).not.toContain('SECRET');
  return expectValid(JSON.parse(bodies[0]), { sparse: query.includes('fields[') });
}

describe('primary data', () => {
  test('is a resource object with its bare set', async () => {
    expect(await get(BlogPost, post)).toEqual({
      data: {
        ...ref('blogPost', 1),
        attributes: { title: 'Hello' },
        relationships: { author: { data: ref('person', 9) } },
      },
    });
  });

  test.each([
    [null, null],
    [undefined, null],
    [[], []],
    [[bo, null, { ...bo }], [{ ...ref('person', 2), attributes: { name: 'Bo' } }]],
    [new Set([bo]), [{ ...ref('person', 2), attributes: { name: 'Bo' } }]],
  ])('%j', async (rows, data) => expect(await get(Person, rows)).toEqual({ data }));

  test('empty linkage is null or a list', async () => {
    const { data } = await get(BlogPost, [draft, { id: 3, comments: null }], 'fields[blogPost]=author,comments');
    expect(data.map(({ relationships }) => relationships)).toEqual([
      { author: { data: null }, comments: { data: [] } },
      { comments: { data: [] } },
    ]);
  });

  test.each([
    [field.bigint(), 2n ** 64n, '18446744073709551616'],
    [field.date(), new Date(0), '1970-01-01T00:00:00.000Z'],
    [field.string(), { toJSON: () => 'a"é' }, 'a"é'],
    [field.number(), 0, '0'],
    [field.string({ compute: ({ _id }) => `x-${_id}` }), 1, 'x-1'],
  ])('an id is text: %#', async (_id, value, id) => {
    expect(await get(model('Row', { _id }, { id: '_id' }), { _id: value })).toEqual({ data: { type: 'row', id } });
  });

  test.each([null, undefined, Number.NaN])('%s is no id', async (id) => {
    await expect(get(Person, { id })).rejects.toThrow('Person.id holds nothing, where an id is expected.');
  });

  test("a wrapper's links and meta go to the top level, and its other keys into meta", async () => {
    const page = { items: [], total: 4, links: { next: 'https://example.com/?page=2' }, meta: { took: 1 } };
    expect(await get(Person, page, '', { at: 'items' })).toEqual({
      data: [],
      links: page.links,
      meta: { total: 4, took: 1 },
    });
    await expect(get(Person, { items: [], meta: 1 }, '', { at: 'items' })).rejects.toThrow(
      `The wrapper's "meta" holds a number, where an object is expected.`,
    );
  });

  test('the names in a wrapper that JSON:API forbids are left out, with one warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const href = 'https://example.com/';
    const route = endpoint(Person, { dialect, at: 'items' });
    const page = {
      items: [],
      _total: 4,
      'per-page': 2,
      meta: { 'a.b': 1, '': 2, '@context': { $id: 3 }, facets: { 'C++': 4 } },
      links: { _self: href, next: { href, $ref: 1, meta: { count_: 1, count: 2 } } },
      jsonapi: { version: '1.1', meta: { 'ext:name': 1 } },
    };
    expect(route.renderValue(route.select({ query: '' }), page)).toEqual({
      data: [],
      meta: { 'per-page': 2, '@context': { $id: 3 }, facets: { 'C++': 4 } },
      links: { next: { href, meta: { count: 2 } } },
      jsonapi: { version: '1.1', meta: {} },
    });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"_total" is left out of "meta": a name in JSON:API')]]);
    warn.mockRestore();
  });

  test('an open model passes the properties whose names are legal', async () => {
    const Open = model('Open', { id: field.number(), owner: field.one(() => Person) }, { id: 'id', open: true });
    const row = { id: 1, owner: bo, colour: 'red', size: 2, __v: 0 };
    expect((await get(Open, row)).data.attributes).toEqual({ colour: 'red', size: 2 });
    expect((await get(Open, row, 'fields[open]=size')).data).toEqual({ ...ref('open', 1), attributes: { size: 2 } });
  });

  test("the marks of a value's class hold", async () => {
    const never = field.json({ include: 'never' });
    const Marks = model('Marks', { title: never, author: never }, { open: true });
    const modelOf = (value) => (value === post ? Marks : undefined);
    expect(await get(BlogPost, post, 'include=author&fields[blogPost]=title,body,author', { modelOf })).toEqual({
      data: { ...ref('blogPost', 1), attributes: { body: 'Text' } },
      included: [],
    });
  });
});

describe('include', () => {
  test.each([
    ['', undefined],
    ['include=', []],
    ['include=author', ['person/9']],
    ['include=comments.author', ['comment/c1', 'comment/c2', 'person/2', 'person/9']],
    ['include=comments.author,author', ['person/9', 'comment/c1', 'comment/c2', 'person/2']],
    ['include[]=author&include[comments]=true', ['person/9', 'comment/c1', 'comment/c2']],
    ['include=author.posts.author.posts', ['person/9', 'blogPost/2']],
  ])('%s', async (query, expected) => {
    const { included } = await get(BlogPost, post, query);
    expect(included && keys(included)).toEqual(expected);
  });

  test('primary data gets the linkage of a path that leads back to it', async () => {
    const { data } = await get(BlogPost, post, 'include=author.posts.comments');
    expect(data.relationships.comments).toEqual({ data: [ref('comment', 'c1'), ref('comment', 'c2')] });
  });

  test('copies of a resource are one, with the fields of every path', async () => {
    const Review = model(
      'Review',
      {
        id: field.number(),
        by: field.one(() => Person, { defaults: '[address]' }),
        of: field.one(() => Person, { defaults: '[email]' }),
      },
      ID,
    );
    const review = { id: 1, by: { ...ada, email: undefined }, of: { id: '9', email: ada.email } };
    expect((await get(Review, review, 'include=by,of', { context: 'staff' })).included).toEqual([
      { ...ref('person', 9), attributes: { name: 'Ada', email: ada.email, address: { city: 'Bern' } } },
    ]);
  });

  test('copies that disagree leave nothing unlinked', async () => {
    const row = { ...post, author: { ...ada, posts: [{ ...post, comments: [{ id: 'c3' }] }] } };
    const { included } = await get(BlogPost, row, 'include=comments,author.posts.comments');
    expect(keys(included)).toEqual(['person/9', 'comment/c1', 'comment/c2']);
  });

  test('a denied relationship has no linkage and includes nothing', async () => {
    const Note = model('Note', { id: field.number(), by: field.one(() => Person, { allow: () => false }) }, ID);
    expect(await get(Note, { id: 1, by: ada }, 'include=by')).toEqual({ data: ref('note', 1), included: [] });
  });

  test('a loader runs for what is included, and not for linkage that a key gives', async () => {
    const load = vi.fn(() => new Map([[9, ada]]));
    const Note = model('Note', { id: field.number(), by: field.one(() => Person, { key: 'byId', load }) }, ID);
    const notes = [9, 404].map((byId, id) => ({ id, byId }));
    const linkage = ({ data }) => data.map(({ relationships }) => relationships.by.data);
    expect(linkage(await get(Note, notes, 'fields[note]=by'))).toEqual([ref('person', 9), ref('person', 404)]);
    expect(load).not.toHaveBeenCalled();
    expect(linkage(await get(Note, notes, 'include=by'))).toEqual([ref('person', 9), null]);
    expect(load.mock.calls.map(([ids]) => ids)).toEqual(Array(3).fill([9, 404]));
  });

  test('arguments shape the linkage, the included resources and the count', async () => {
    const query = 'include=comments&fields[blogPost]=comments,commentCount&sort:comments=-votes&limit:comments=1';
    const { data, included } = await get(BlogPost, post, query);
    expect([data.attributes, data.relationships.comments.data]).toEqual([{ commentCount: 2 }, [ref('comment', 'c2')]]);
    expect(keys(included)).toEqual(['comment/c2']);
  });

  test('a document may be larger than the buffer, and no larger than the bytes limit', async () => {
    const many = Array.from({ length: 6000 }, (_, index) => ({ id: `${'é'.repeat(100)}${index}` }));
    const row = { id: 1, comments: many };
    const Thread = model('Thread', { id: field.number(), comments: field.many(() => Comment) }, ID);
    const { data, included } = await get(Thread, row, 'include=comments');
    expect([data.relationships.comments.data.at(-1).id, included.length]).toEqual([many.at(-1).id, 6000]);
    await expect(get(Thread, row, '', { limits: { bytes: 100_000 } })).rejects.toThrow('"bytes" limit');
  });

  test('the objects limit holds', async () => {
    await expect(get(BlogPost, post, 'include=comments.author', { limits: { objects: 4 } })).rejects.toThrow(
      '"objects" limit',
    );
  });
});

describe('fields', () => {
  test('go by type, on every path', async () => {
    const { included } = await get(BlogPost, post, 'include=author,comments.author&fields[person]=address');
    expect(included.filter(({ type }) => type === 'person').map(({ attributes }) => attributes)).toEqual([
      { address: { city: 'Bern' } },
      {},
    ]);
  });

  test('an empty list means none, whatever the marks, and paths are still followed', async () => {
    expect(await get(BlogPost, post, 'include=author&fields[blogPost]=&fields[person]=')).toEqual({
      data: ref('blogPost', 1),
      included: [ref('person', 9)],
    });
  });

  test('allow holds', async () => {
    const attributes = async (context) => (await get(Person, ada, 'fields[person]=email', { context })).data.attributes;
    expect([await attributes('guest'), await attributes('staff')]).toEqual([{}, { email: ada.email }]);
  });

  test('unknown and hidden names are skipped alike, and reported', () => {
    const route = endpoint(BlogPost, { dialect });
    expect(route.headers(route.select({ query: 'fields[person]=password,nme,id&fields[ghost]=a' }))).toEqual({
      Vary: 'Accept',
      'Popcorn-Ignored': 'ghost,person.nme,person.password',
    });
  });

  test('each member of a union is a type, and two may share an id', async () => {
    const load = vi.fn(() => new Map([[1, 5]]));
    const Photo = model('Photo', { id: field.number(), size: field.number({ load }), by: field.one(() => Person) }, ID);
    const Video = model('Video', { id: field.number(), size: field.number(), title: field.string() }, ID);
    const Media = union('Media', { still: Photo, moving: Video }, { by: 'type' });
    const Album = model('Album', { id: field.number(), media: field.many(() => Media) }, ID);
    const media = [
      { type: 'still', id: 1, by: bo },
      { type: 'moving', id: 1, size: 3, title: 'Clip' },
    ];
    expect((await get(Album, { id: 1, media }, 'include=media.by&fields[video]=size')).included).toEqual([
      { ...ref('photo', 1), relationships: { by: { data: ref('person', 2) } } },
      { ...ref('video', 1), attributes: { size: 3 } },
      { ...ref('person', 2), attributes: { name: 'Bo' } },
    ]);
    expect(keys((await get(Media, media)).data)).toEqual(['photo/1', 'video/1']);
    expect(load).not.toHaveBeenCalled();
  });
});

describe('the selection', () => {
  const { select } = endpoint(BlogPost, { dialect });

  test('reads only what is written or followed', () => {
    const selection = select({ query: 'include=comments&fields[blogPost]=body&fields[comment]=author' });
    expect(selection.reads).toEqual({
      properties: ['id', 'body'],
      relations: { comments: { properties: ['id', 'authorId'], relations: {} } },
    });
    expect([selection.has('comments.author'), selection.has('title')]).toEqual([true, false]);
  });

  test('has a canonical query as its key', () => {
    const key = 'include=author,comments.author&fields[comment]=author,votes&fields[person]=&limit:comments=2';
    const query =
      'limit:comments=2&fields%5Bperson%5D=&include=comments,comments.author&fields[comment]=votes,id&include=author&fields[comment]=author,no';
    expect([select({ query }).key, select({ query: key }).key]).toEqual([key, key]);
    expect(select({ query: 'fields[comment]=votes&sort=title&page[size]=2&filter[title]=a', header: '[' }).key).toBe(
      '',
    );
  });
});

describe('errors', () => {
  const errorFor = (request, options) => {
    const route = endpoint(BlogPost, { dialect, ...options });
    const error = thrown(() => route.select(request));
    if (!error) return undefined;
    const { status, contentType, body } = errorResponse(error, route.options);
    expect([contentType, expectValid(body).errors[0].status]).toEqual(['application/vnd.api+json', String(status)]);
    return body.errors[0];
  };

  test.each([
    ['include=autor', 'unknown_field', 'Cannot include "autor": "autor" is no relationship. Did you mean "author"?'],
    [
      'include=title',
      'unknown_field',
      'Cannot include "title": "title" is no relationship. Use one of author, comments.',
    ],
    [
      'include=editor',
      'unknown_field',
      'Cannot include "editor": "editor" is no relationship. Use one of author, comments.',
    ],
    [
      'include=author.address',
      'unknown_field',
      'Cannot include "author.address": "address" is no relationship. Use one of posts.',
    ],
    ['include=*', 'unknown_field', 'Cannot include "*": "*" is no relationship. Use one of author, comments.'],
    ['fields=title', 'invalid_include', 'The parameter "fields" cannot be read. Write fields[type]=a,b.'],
    ['fields[person]=nme', 'unknown_field', 'Unknown field "person.nme". Did you mean "name"?'],
    ['fields[blogPosts]=', 'unknown_field', 'Unknown type "blogPosts". Did you mean "blogPost"?'],
    [
      'limit:comments=9&include=comments',
      'invalid_argument',
      'Invalid argument "limit:comments". Give a whole number from 0 to 5.',
    ],
    [`include=${'author.posts.'.repeat(5)}author`, 'limit_exceeded', 'The "depth" limit of 10 is exceeded.'],
    [`fields[person]=${'name,'.repeat(1000)}`, 'limit_exceeded', 'The "names" limit of 1000 is exceeded.'],
    [`include=${','.repeat(8193)}`, 'limit_exceeded', 'The "length" limit of 8192 is exceeded.'],
  ])('%#: %s', (query, code, detail) => {
    const source = { parameter: query.split('=')[0] };
    expect(errorFor({ query }, { unknownFields: 'reject' })).toEqual({
      status: '400',
      code,
      title: 'Bad Request',
      detail,
      source,
    });
  });

  test('broken encoding has its parameter and position', () => {
    const { source, meta } = errorFor({ query: 'fields%5Bperson%5D=name,%zz' });
    expect([source, meta]).toEqual([{ parameter: 'fields[person]' }, { position: 5 }]);
  });

  test("the route's relations and their limit hold", () => {
    const query = 'include=comments.author';
    expect(errorFor({ query }, { relations: ['comments'] }).code).toBe('unknown_field');
    expect(errorFor({ query }, { limits: { relations: 1 } }).source).toEqual({ parameter: 'include' });
    expect(errorFor({ query }, { limits: { relations: 2 } })).toBeUndefined();
  });

  test('arguments for primary data must agree with a path that leads back to it', () => {
    expect(errorFor({ query: 'include=comments,author.posts.comments&limit:comments=1' }).code).toBe(
      'invalid_argument',
    );
  });

  test.each([
    ['accept', 'T', undefined],
    ['accept', 'text/html;level=1, */*;q=0.1', undefined],
    ['accept', 'T;q=0.5', undefined],
    ['accept', 'T; profile="https://example.com/a,b;c"', undefined],
    ['accept', 'T; ext=""', undefined],
    ['accept', ['T;charset=utf-8', 'T'], undefined],
    ['accept', 'T;charset=utf-8', '406'],
    ['accept', 'T;q=0', '406'],
    ['accept', 'T; EXT="https://example.com/a, T", */*', '406'],
    ['content-type', 'T; profile="https://example.com/a"', undefined],
    ['content-type', 'application/json; charset=utf-8', undefined],
    ['content-type', 'T; charset=utf-8', '415'],
    ['content-type', 'T; ext="https://jsonapi.org/ext/atomic"', '415'],
  ])('%s: %s gives %s', (name, value, status) => {
    const lines = [value].flat().map((line) => line.replace(/\bT\b/g, 'application/vnd.api+json'));
    const error = errorFor({ headers: (asked) => (asked === name ? lines : undefined) });
    expect([error?.status, error?.source.header.toLowerCase()]).toEqual([status, status && name]);
  });

  test('a 5xx says nothing of its cause', () => {
    expect(errorResponse(new Error('SECRET'), { dialect, envelope: false }).body).toEqual({
      errors: [
        {
          status: '500',
          code: 'internal_error',
          title: 'Internal Server Error',
          detail: 'The server could not complete the request.',
        },
      ],
    });
  });
});

describe('start-up', () => {
  const id = field.number();
  const of = (fields, name = 'Row') => model(name, { id, ...fields }, ID);
  const Line = model('Line', { by: field.one(() => Person) });

  test.each([
    [undefined, 'JSON:API needs a model on each route, for the type and id of its resources.'],
    [Address, "Address cannot be a JSON:API resource without an id. Declare one, as in { id: 'id' }."],
    [of({ type: field.string() }), `Row.type: JSON:API writes its own "type". Rename the field, with from: 'type'.`],
    [of({ id: field.number({ include: 'never' }) }), 'Row.id: JSON:API always writes the id'],
    [of({ _rev: field.string() }), 'Row._rev: a name in JSON:API is letters and digits'],
    [of({}, '$'), '$: "" cannot be a JSON:API type.'],
    [
      of({ byRole: field.map(() => Person) }),
      'Row.byRole: a JSON:API relationship is one resource or a list, not a map.',
    ],
    [of({ lines: field.many(() => Line) }), 'Line.by: Line has no id, so in JSON:API it is an attribute'],
    [of({ by: field.one(() => Person) }, 'person'), 'person and Person are both of the JSON:API type "person".'],
  ])('refuses what cannot be a resource: %#', (root, message) => {
    expect(refusal(() => endpoint(root, { dialect }))).toMatch(`TypeError: ${message}`);
  });

  test('what "relations" leaves out is no obstacle', async () => {
    const { data } = await get(of({ lines: field.many(() => Line) }), { id: 1, lines: [{ by: bo }] }, '', {
      relations: ['lines'],
    });
    expect(data.attributes).toEqual({ lines: [{}] });
  });

  test.each([
    ['APIKey', undefined, 'apiKey'],
    ['URL', undefined, 'url'],
    ['order_item', undefined, 'orderItem'],
    ['ORDER ITEM', undefined, 'orderItem'],
    ['constructor', {}, 'constructor'],
    ['Person', { Person: 'people' }, 'people'],
    ['Tag', (name) => `${name.toLowerCase()}s`, 'tags'],
  ])('the type of %s', async (name, types, type) => {
    expect((await get(of({}, name), { id: 1 }, '', { dialect: jsonApi({ types }) })).data.type).toBe(type);
  });

  test('options are checked', () => {
    expect(refusal(() => jsonApi({ type: {} }))).toBe(
      'TypeError: jsonApi(): there is no option "type". Did you mean "types"?',
    );
    expect(refusal(() => endpoint(Person, { dialect, parameter: 'fields' }))).toMatch('JSON:API reads "fields" itself');
    expect(refusal(() => endpoint(Person, { dialect: jsonApi }))).toMatch('"dialect" must be');
  });
});
