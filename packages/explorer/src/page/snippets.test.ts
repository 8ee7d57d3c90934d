import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { createClient } from '@popcorn/client';
import { transformSync } from 'esbuild';
import express from 'express';
import { afterAll, expect, test } from 'vitest';
import { blogRouter, listen, servedRoute, TOKEN } from '../../test/blog.js';
import { read } from './read.js';
import { callOf, urlOf } from './request.js';
import { asCode, asCurl } from './snippets.js';
import { firstState } from './state.js';

let lastQuery: unknown;
const app = express().use(
  '/api',
  (req, _res, next) => {
    lastQuery = { ...req.query };
    next();
  },
  blogRouter(),
);
const { origin, close } = await listen(app);
afterAll(close);

const AWKWARD = `it's "$(so)" \`odd\` \\ é`;
const ARGUMENTS = {
  'limit:comments': '1',
  'sort:comments': '-votes,postedAt',
  'filter:comments[votes][in]': '1,3',
  'filter:comments[postedAt][gte]': '1970-01-01T00:00:00.000Z',
  'filter:comments[status][null]': 'false',
};

function prepare(key, text) {
  const route = servedRoute(key);
  const { ticks } = read(route, text);
  const state = { ...firstState(route), text, query: `note=${AWKWARD}&tag=a&tag=b`, arguments: ARGUMENTS };
  return { ticks, call: callOf(state, ticks, `Authorization: ${TOKEN}\nX-Empty:`, '/api') };
}

function runCode(code) {
  const { code: script } = transformSync(code.replace(/^import .*/gm, ''), { loader: 'ts' });
  return new Function('createClient', `return (async () => { ${script}; return data; })()`)(createClient);
}

const BRACKETS = '[author[email],comments[votes]]';

test('the curl command sends what the page does', async () => {
  const { call } = prepare('/posts/:id', BRACKETS);
  const { stdout } = await promisify(execFile)('sh', ['-c', `${asCurl(call, origin)} --silent --noproxy '*'`]);
  expect(JSON.parse(stdout).Data).toEqual({ id: 1, author: { email: 'ada@example.com' }, comments: [{ votes: 3 }] });
  expect(lastQuery).toEqual({ include: BRACKETS, note: AWKWARD, tag: ['a', 'b'], ...ARGUMENTS });
});

test.for([
  ['/posts?limit=2', BRACKETS, 'route<(typeof Post)[]>("/posts")', (data) => data[0]],
  ['/rest/posts/:id', 'author.email,comments', 'route<typeof Post>("/rest/posts/:id")', (data) => data],
  [
    '/sideload/posts/:id',
    'fields:author=email&fields:comments=votes',
    '"[title,author[email],comments[votes]]"',
    (data) => data,
  ],
  ['/expand/posts/:id', 'author.email,comments', 'parameter: "expand"', (data) => data],
  ['/search', BRACKETS, 'route<{ items: (typeof Post)[] }>("/search", { at: "items" })', (data) => data.items[0]],
  ['/wrapped/:id', BRACKETS, 'await fetch(', (data) => data.result],
])('the code for %s runs, and gets the same data', async ([key, text, part, postOf]) => {
  const { call, ticks } = prepare(key, text);
  const code = asCode(call, origin, ticks);
  expect(code).toContain(part);
  expect(postOf(await runCode(code))).toMatchObject({ author: { email: 'ada@example.com' }, comments: [{ votes: 3 }] });
  expect(lastQuery).toMatchObject({ note: AWKWARD, tag: ['a', 'b'] });
});

test('the code for a JSON:API route uses fetch', async () => {
  const { call, ticks } = prepare('/jsonapi/posts/:id', 'include=comments&fields[comment]=votes');
  const { included } = await runCode(asCode(call, origin, ticks));
  expect(included).toEqual([{ type: 'comment', id: '0', attributes: { votes: 3 } }]);
});

test('arguments are sent only while their relation is selected or counted', () => {
  expect(urlOf(prepare('/posts/:id', '[title]').call)).not.toContain('comments');
  const counted = prepare('/posts/:id', '[commentCount]').call.arguments;
  expect(counted.map(({ kind }) => kind)).toEqual(['filter', 'filter', 'filter']);
});

test('a value for a part of the path cannot lead to another route', () => {
  const { call, ticks } = prepare('/posts/:id', '');
  const withId = (id) => callOf({ ...call.state, query: '', params: { id } }, ticks, '');
  expect(urlOf(withId('../admin?x#y'))).toBe('/posts/..%2Fadmin%3Fx%23y');
  expect(withId('').fault).toBe('Give "id" a value.');
  for (const id of ['.', '..']) expect(withId(id).fault).toBe('Give "id" a value other than "." or "..".');
});
