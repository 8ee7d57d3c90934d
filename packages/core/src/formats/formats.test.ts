import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, test, vi } from 'vitest';
import { refusal } from '../../test/ask.js';
import { createMount } from '../adapter/index.js';
import { describeRoute } from '../describe/index.js';
import { endpoint, field, model, union } from '../index.js';
import { jsonApi } from '../jsonapi/index.js';
import { csv, ndjson, renderExport } from './index.js';

const load = vi.fn((ids) => new Map(ids.map((id) => [id, { id, name: `Author ${id}`, email: 'a@example.com' }])));
const Author = model(
  'Author',
  { id: field.number(), name: field.string(), email: field.string({ allow: (_row, caller) => caller === 'admin' }) },
  { id: 'id' },
);
const Post = model(
  'Post',
  {
    id: field.number(),
    title: field.string(),
    token: field.string({ include: 'never' }),
    author: field.one(() => Author, { key: 'authorId', load }),
  },
  { id: 'id' },
);
const postsUpTo = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 1, title: `t${at % 3}`, token: 's', authorId: at % 2 || null }));
const formats = [csv(), ndjson()];
const list = { limit: 2, maxLimit: 3, sortable: ['title', 'author.name'], filterable: ['title'], formats };

const routeOf = (options = {}, of = Post) =>
  endpoint(of, { ...options, list: { ...(of === Post ? list : { formats }), ...options.list } });

async function exported(route, query, rows = postsUpTo(2), context = undefined) {
  const { body } = await renderExport(route, route.select({ query }), rows, context);
  return new Response(body).text();
}
const lines = async (route, query, ...rest) =>
  (await exported(route, `format=ndjson&${query}`, ...rest))
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const ids = async (query, count, route = routeOf()) =>
  (await lines(route, `include=[id]&${query}`, postsUpTo(count))).map(({ id }) => id);
const records = async (route, query, ...rest) =>
  (await exported(route, `format=csv&${query}`, ...rest)).split('\r\n').slice(0, -1);

describe('choosing a format', () => {
  const chosen = (accept, request = {}, options = {}) =>
    routeOf(options).select({ headers: (name) => (name === 'accept' ? accept : undefined), ...request }).format?.name;

  test.for([
    ['text/csv', 'csv'],
    ['TEXT/CSV; charset=utf-8; header=present', 'csv'],
    ['text/csv, */*', 'csv'],
    ['text/csv, application/json', 'csv'],
    ['application/json;q=0.5, text/csv;q=0.6, */*', 'csv'],
    ['text/csv;q=0.1, application/x-ndjson;q=0.2', 'ndjson'],
    ['application/ndjson', 'ndjson'],
    ['application/json, text/csv', undefined],
    ['text/csv;q=0.5, */*', undefined],
    ['text/csv;q=0', undefined],
    ['*/*', undefined],
    ['text/*', undefined],
    ['text/plain;note="a,text/csv,b"', undefined],
    ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', undefined],
    [undefined, undefined],
  ])('Accept: %s', ([accept, name]) => expect(chosen(accept)).toBe(name));

  test('the parameter outranks Accept, and an empty one says nothing', () => {
    const names = ['format=json', 'format=ndjson', '%66ormat=%6Edjson', 'format=', 'formats=ndjson'];
    expect(names.map((query) => chosen('text/csv', { query }))).toEqual([undefined, 'ndjson', 'ndjson', 'csv', 'csv']);
    expect(refusal(() => chosen('', { query: 'format=csv&format=json' }))).toMatch(/"format". It is given twice/);
  });

  test("a dialect's own type counts as JSON", () => {
    expect(chosen('application/vnd.api+json, text/csv;q=0.9', {}, { dialect: jsonApi() })).toBeUndefined();
  });

  test('without formats, the parameter is the handler’s and nothing varies by Accept', () => {
    const route = routeOf({ list: { formats: [] } });
    expect(route.headers(route.select({ query: 'format=xml' }))).toEqual({ Vary: 'Popcorn-Include' });
    expect(describeRoute(route).list).not.toHaveProperty('formats');
  });

  test('each format has a key of its own, however it was asked for', () => {
    const route = routeOf();
    const keyOf = (query, accept) => route.select({ query, headers: () => accept }).key;
    const queries = ['', 'format=csv', 'format=ndjson', 'format=csv&limit=2', 'format=csv&sort=title'];
    expect(new Set(queries.map((query) => keyOf(query))).size).toBe(queries.length);
    expect([keyOf('', 'text/csv'), keyOf('format=json')]).toEqual([keyOf('format=csv'), keyOf('')]);
  });

  test('a description lists the formats', () => {
    expect(describeRoute(routeOf()).list.formats).toEqual([
      { name: 'csv', mediaType: 'text/csv' },
      { name: 'ndjson', mediaType: 'application/x-ndjson' },
    ]);
  });

  test('render and renderExport each refuse the selection of the other', async () => {
    const route = routeOf();
    const selection = route.select({ query: 'format=csv' });
    expect(refusal(() => route.render(selection, []))).toMatch(/use renderExport\(\)/);
    await expect(renderExport(route, route.select(), [])).rejects.toThrow('takes a selection with a "format"');
    await expect(renderExport(routeOf(), selection, [])).rejects.toThrow("this endpoint's own select()");
  });
});

describe('at start-up', () => {
  const Open = model('Open', { id: field.number(), pin: field.string({ include: 'never' }) }, { id: 'id', open: true });
  test.for([
    [() => routeOf({ list: { formats: ['csv'] } }), '"formats" must be a list such as [csv()].'],
    [() => routeOf({ list: { formats: [csv] } }), '"formats" must be a list such as [csv()].'],
    [() => routeOf({ list: { formats: [csv(), csv()] } }), '"formats" has csv() twice.'],
    [() => routeOf({ parameter: 'format' }), 'the parameter "format" cannot carry a selection too.'],
    [() => routeOf({}, Open), 'Open is open, so its CSV columns are not known'],
    [() => routeOf({ dialect: jsonApi(), list: { formats: [ndjson()] } }, Open), 'needs closed models'],
    [() => csv({ fileName: 'a' }), 'Did you mean "filename"?'],
    [() => createMount({}, [Post, { list }]), 'this adapter cannot send a stream'],
  ])('%#: what cannot be right is refused', ([make, message]) => expect(make).toThrow(message));

  test('an open model has the columns that are listed, and no others', async () => {
    const route = routeOf({ defaults: '[id,note]' }, Open);
    expect(await records(route, '', [{ other: 1, note: '=x', id: 1 }])).toEqual(['id,note', "1,'=x"]);
    expect(await records(route, 'include=[id,pin,nope]', [{ id: 1, pin: '7' }])).toEqual(['id,pin,nope', '1,,']);
    expect(refusal(() => route.select({ query: 'format=csv&include=[!all]' }))).toMatch(/^invalid_argument.* is open/);
  });
});

describe('the rows', () => {
  const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

  test.for([0, 1, 200, 201, 1200, 2500])('all %i come once, in order', async (count) => {
    expect(await ids('', count)).toEqual(upTo(count));
  });

  test('a limit holds only if given, and may pass maxLimit only in an export', async () => {
    expect(await ids('limit=1300&offset=5&total=true', 2500)).toEqual(upTo(1305).slice(5));
    expect(await ids('limit=0', 5)).toEqual([]);
    expect(refusal(() => routeOf().select({ query: 'limit=4' }))).toMatch(/from 0 to 3/);
    expect(refusal(() => routeOf().select({ query: 'format=csv&limit=-1' }))).toMatch(/^invalid_argument/);
  });

  test("a page's cursor starts an export", async () => {
    const route = routeOf({ envelope: false });
    const { next } = await route.renderValue(route.select({ query: 'sort=-title' }), postsUpTo(5));
    expect(await ids(`sort=-title&after=${next}`, 5)).toEqual([5, 1, 4]);
  });

  test('a sort by what has to be loaded holds over all batches', async () => {
    const [odd, even] = [1, 0].map((rest) => upTo(500).filter((id) => id % 2 === rest));
    expect(await ids('sort=author.name', 500)).toEqual([...even, ...odd]);
  });

  test("a list's own spelling is read", async () => {
    const route = routeOf({ list: { read: (query) => ({ limit: query.get('n') }) } });
    expect(await ids('n=4', 9, route)).toEqual(upTo(4));
  });

  test('an iterator, one row and no row are lists too', async () => {
    const read = (rows) => lines(routeOf(), 'include=[id]', rows);
    expect(await read(postsUpTo(300).values())).toHaveLength(300);
    expect([await read(postsUpTo(1)[0]), await read(null)]).toEqual([[{ id: 1 }], []]);
  });

  test('allow holds for each caller, whose file keeps the column', async () => {
    const read = (caller) => records(routeOf(), 'include=[id,token,author[email]]', undefined, caller);
    expect(await read('admin')).toEqual(['id,author.email', '1,', '2,a@example.com']);
    expect(await read('guest')).toEqual(['id,author.email', '1,', '2,']);
  });

  test('no envelope is written', async () => {
    const route = routeOf({ envelope: { success: (data) => ({ data }) }, mask: 'fields' });
    expect(await lines(route, 'fields=id,author/name')).toEqual([
      { id: 1, author: null },
      { id: 2, author: { name: 'Author 1' } },
    ]);
  });

  test.for([
    ['sideload', 'fields=-title&fields:author=-email', 'fields=author,-title', 'Post', 'Author'],
    [jsonApi(), 'include=author&fields[post]=author&fields[author]=name', 'fields[post]=author', 'post', 'author'],
  ])('%#: a related object that would come further down is in place', async ([dialect, query, bare, type, related]) => {
    const route = routeOf({ dialect });
    expect(await records(route, query)).toEqual([
      'type,id,author.type,author.id,author.name',
      `${type},1,,,`,
      `${type},2,${related},1,Author 1`,
    ]);
    expect((await lines(route, bare))[1]).toEqual({ type, id: 2, author: { type: related, id: 1 } });
  });
});

describe('batches', () => {
  test('limits hold for each, and one that is too large is cut down to a page', async () => {
    expect(await ids('', 2500, routeOf({ limits: { objects: 30 } }))).toHaveLength(2500);
    expect(await ids('', 300, routeOf({ limits: { bytes: 1000 } }))).toHaveLength(300);
    await expect(ids('', 9, routeOf({ limits: { objects: 1 } }))).rejects.toMatchObject({ code: 'limit_exceeded' });
  });

  test('one that around reads twice is sent once, and one whose commit fails is not sent', async () => {
    const twice = (_context, read) => read().then(() => read());
    expect(await ids('', 1500, routeOf({ around: twice }))).toEqual(postsUpTo(1500).map(({ id }) => id));

    let commits = 0;
    const route = routeOf({ around: (_context, read) => read().then(() => commits++ && Promise.reject('commit')) });
    const reader = (await renderExport(route, route.select({ query: 'format=csv' }), postsUpTo(300))).body.getReader();
    await reader.read();
    await expect(reader.read()).rejects.toBe('commit');
  });

  test('none is read before it is wanted, or after the reader has gone', async () => {
    const [around, observe] = [vi.fn((_context, read) => read()), vi.fn()];
    const route = routeOf({ around, observe });
    const reader = (await renderExport(route, route.select({ query: 'format=csv' }), postsUpTo(5000))).body.getReader();
    await reader.read();
    await reader.read();
    await new Promise((resolve) => setTimeout(resolve, 20));
    await reader.cancel();
    await vi.waitFor(() => expect(observe.mock.calls).toMatchObject([[{ error: 'aborted', objects: 1200 }]]));
    expect(around).toHaveBeenCalledTimes(2);
  });

  test('other work gets a turn between those of an array', async () => {
    let turns = 0;
    let timer = null;
    const count = () => {
      turns++;
      timer = setImmediate(count);
    };
    const seen = [];
    count();
    await ids('', 4000, routeOf({ around: (_context, read) => seen.push(turns) && read() }));
    clearImmediate(timer);
    expect(new Set(seen).size).toBe(5);
  });

  test("all have the request's async storage, whoever reads the stream", async () => {
    const storage = new AsyncLocalStorage();
    const seen = [];
    const route = routeOf({ around: (_context, read) => seen.push(storage.getStore()) && read() });
    const selection = route.select({ query: 'format=csv' });
    const { body } = await storage.run('caller', () => renderExport(route, selection, postsUpTo(2000)));
    await storage.run('reader', () => new Response(body).text());
    expect(seen).toEqual(['caller', 'caller', 'caller']);
  });
});

describe('CSV', () => {
  const cell = async (described, value) => {
    const Row = model('Row', { id: field.number(), value: described }, { id: 'id' });
    const text = await exported(routeOf({}, Row), 'format=csv&include=[value]', [{ id: 1, value }]);
    return text.slice('value\r\n'.length, -2);
  };

  test.for([
    [field.string(), '=1+1', "'=1+1"],
    [field.string(), '-5', "'-5"],
    [field.string(), ' @a', "' @a"],
    [field.string(), '\t1', '"\'\t1"'],
    [field.string(), '＝1', "'＝1"],
    [field.string(), 'a;=1', '"a;=1"'],
    [field.string(), 'a "b",\n', '"a ""b"",\n"'],
    [field.string(), null, '""'],
    [field.string({ decimal: true }), '-1.50', '-1.50'],
    [field.string({ decimal: true }), '-1+A1', "'-1+A1"],
    [field.number(), -1e-7, '-1e-7'],
    [field.bigint(), -(2n ** 70n), '-1180591620717411303424'],
    [field.boolean(), false, 'false'],
    [field.date(), new Date(0), '1970-01-01T00:00:00.000Z'],
    [field.json(), '=1', '"""=1"""'],
    [field.json(), { a: [1] }, '"{""a"":[1]}"'],
  ])('%#: a cell', async ([described, value, text]) => expect(await cell(described, value)).toBe(text));

  test("a union has all its members' columns, whichever rows there are", async () => {
    const Card = model('Card', { id: field.number(), last: field.string(), by: field.one(() => Author) }, { id: 'id' });
    const Cash = model('Cash', { id: field.number(), till: field.number() }, { id: 'id' });
    const route = routeOf({}, union('Payment', { card: Card, cash: Cash }, { by: 'kind' }));
    expect(await records(route, 'include=[id,last,till,by[name]]', [{ kind: 'cash', id: 1, till: 7 }])).toEqual([
      'kind,id,last,by.name,till',
      'cash,1,,,7',
    ]);
  });

  test('a default that leads back to itself ends in a column of JSON', async () => {
    const Person = model('Person', { id: field.number(), boss: field.one(() => Person) }, { id: 'id' });
    const own = { id: 9 };
    const rows = [{ id: 1, boss: { id: 2, boss: { id: 3, boss: null } } }, Object.assign(own, { boss: own })];
    expect(await records(routeOf({}, Person), '', rows)).toEqual([
      'id,boss.id,boss.boss',
      '1,2,"{""id"":3,""boss"":null}"',
      '9,"{""$ref"":""circular""}","{""$ref"":""circular""}"',
    ]);
  });

  test.for([
    [undefined, 'attachment; filename="Post.csv"'],
    ['../a"\r\nX: y.csv', 'attachment; filename="__a___X_ y.csv"'],
    ["Bücher's.csv", `attachment; filename="B_cher's.csv"; filename*=UTF-8''B%C3%BCcher%27s.csv`],
  ])('%#: the name of the file is safe', async ([filename, header]) => {
    const route = routeOf({ list: { formats: [csv({ filename })] } });
    const { headers } = await renderExport(route, route.select({ query: 'format=csv' }), []);
    expect(headers['Content-Disposition']).toBe(header);
  });
});
