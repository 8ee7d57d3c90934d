import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';

const brackets = (leaf) => `include=[${'friends['.repeat(9)}${leaf}${']'.repeat(9)}]`;
const path = (list) => `fields:${Array(9).fill('friends').join('.')}=${list}`;
const COLUMNS = Array.from({ length: 24 }, (_, index) => `c${index}`).join();
const LIMITS = { length: 8192, names: 1000, depth: 10, objects: 1_000_000, bytes: 134_217_728, nesting: 256 };

describe.each([
  ['compiled', []],
  ['interpreted', ['--disallow-code-generation-from-strings']],
  ['plain', []],
])('with a heap of 512 MB, %s', (writer, flags) => {
  let server: ChildProcess;
  let port = 0;
  let atRest = 0;

  async function request(path) {
    const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response');
    return { status: response.statusCode, body: await buffer(response) };
  }
  const json = async (path) => JSON.parse((await request(path)).body);

  beforeAll(async () => {
    const execArgv = ['--max-old-space-size=512', '--expose-gc', ...flags];
    server = fork(new URL('small-heap-server.js', import.meta.url), [writer], { execArgv });
    [port] = await once(server, 'message');
    atRest = (await json('/memory')).kept;
  }, 120_000);
  afterAll(() => void server.kill());

  // After each trial the server answers the next request, and has let go of what the trial took.
  afterEach(async ({ task }) => {
    const took = performance.timeOrigin + performance.now() - task.result.startTime;
    expect((await json('/people/rest?include=[name]')).data[0]).toEqual({ name: 'Person 0' });
    const { kept, peak } = await json('/memory');
    if (process.env.POPCORN_FIGURES) {
      const figures = `${took.toFixed()} ms, ${(kept - atRest).toFixed(1)} MB kept, peak RSS so far ${peak.toFixed()} MB`;
      process.stderr.write(`${writer}, ${task.name}: ${figures}\n`);
    }
    expect(kept - atRest).toBeLessThan(5);
  }, 120_000);

  test.each([
    ['a million short', 'short', 1_000_000],
    ['a thousand bushy', 'bushy', 1000],
    ['a thousand padded', 'padded', 1000],
  ])('%s includes, all distinct, leave memory flat', async (_, shape, count) => {
    for (let from = 0; from < count; from += count / 4) {
      expect(await json(`/churn?shape=${shape}&from=${from}&to=${from + count / 4}`)).toEqual({ served: count / 4 });
      expect((await json('/memory')).kept - atRest).toBeLessThan(5);
    }
  });

  test('thousands of opening brackets are refused', async () => {
    expect(await json(`/people/rest?include=${'['.repeat(8000)}`)).toMatchObject({ code: 'invalid_include' });
  });

  test.each([
    ['thousands of nested brackets', 'depth', `/people/rest?include=${'[a'.repeat(2700)}${']'.repeat(2700)}`],
    ['thousands of path segments', 'depth', `/people/sideload?fields:${'a.'.repeat(4000)}a=`],
    ['a megabyte of include', 'length', `/people/rest?include=[${'name,'.repeat(210_000)}]`],
    ['a megabyte of empty includes', 'length', `/people/rest?${'include=&'.repeat(120_000)}`],
    ['a megabyte of fields', 'names', `/people/sideload?${'fields%3Afriends=all&'.repeat(50_000)}`],
    ['a chain 10,000 deep', 'nesting', '/chain/sideload'],
    ['a chain 10,000 deep, with no model', 'nesting', '/unmodelled-chain/rest'],
    ['lists 10,000 deep', 'nesting', '/lists/rest?include=lists'],
    ['JSON 10,000 deep', 'nesting', '/json/rest'],
    ['a cyclic fan-out', 'objects', `/people/rest?${brackets('id')}`],
    ['a cyclic fan-out with no model', 'objects', `/unmodelled/rest?${brackets('id')}`],
    ['a cyclic fan-out of inline objects, side-loaded', 'objects', `/inline/sideload?${path('id')}`],
    ['a cyclic fan-out through loaders', 'objects', `/loaded/rest?${brackets('id')}`],
    ['a fan-out of new rows through loaders', 'objects', `/strangers/rest?${brackets('id')}`],
    ['a fan-out of new rows through loaders, side-loaded', 'objects', `/strangers/sideload?${path('id')}`],
    ['a cyclic fan-out of long text', 'bytes', `/people/rest?${brackets('biography')}`],
    ['a cyclic fan-out of lists of numbers', 'bytes', `/people/rest?${brackets('scores')}`],
    ['a cyclic fan-out of lists of lists', 'bytes', `/people/rest?${brackets('grid')}`],
    ['a cyclic fan-out of wide rows', 'bytes', `/people/rest?${brackets(COLUMNS)}`],
    ['a cyclic fan-out of JSON fields', 'bytes', `/people/rest?${brackets('settings')}`],
    ['text that is three times as long in UTF-8', 'bytes', '/library/rest?include=[translation]'],
    ['text that is six times as long escaped', 'bytes', '/library/rest?include=[controls]'],
    ['the same, with no model', 'bytes', '/unmodelled-library/rest?include=[controls]'],
    ['the same, in a JSON field', 'bytes', '/archive/rest'],
    [
      'a cyclic fan-out of whole rows with no model',
      'bytes',
      `/unmodelled/rest?${brackets('!all,-friends,-biography,-translation,-controls')}`,
    ],
  ])('refused: %s', async (_, limit, path) => {
    expect(await json(path)).toMatchObject({
      status: 400,
      code: 'limit_exceeded',
      detail: `The "${limit}" limit of ${LIMITS[limit]} is exceeded.`,
    });
  });

  test.each(['people', 'loaded'])('a side-loaded cyclic fan-out of %s is served, each person once', async (world) => {
    expect((await json(`/${world}/sideload?${path('name')}`)).included.Person).toHaveLength(30);
  });

  // One character outside Latin-1 doubles the memory of a whole string.
  test.each(['biography', 'biography,initial'])('a body of 130 MB is served, and pins no buffer: %s', async (names) => {
    const { status, body } = await request(`/library/rest?include=[${names}]`);
    expect(status).toBe(200);
    expect(body.length).toBeGreaterThan(130_000_000);
  });
});
