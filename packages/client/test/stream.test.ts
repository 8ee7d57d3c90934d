import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { field, model } from '@popcorn/core';
import { ndjson } from '@popcorn/core/formats';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ResponseError } from '../src/index.js';
import { createListClient } from '../src/list/index.js';
import { listen } from './listen.ts';
import { APPS } from './servers.ts';
import { STYLES } from './shop.ts';

const COUNT = 3000;
const Author = model('Author', { id: field.number(), name: field.string() }, { id: 'id' });
const Post = model(
  'Post',
  {
    id: field.number({ include: 'always' }),
    title: field.string(),
    author: field.one(() => Author),
    fragile: field.number({
      compute({ id }) {
        if (id === COUNT) throw new Error('The disk is gone.');
        return id;
      },
    }),
  },
  { id: 'id' },
);
const author = { id: 7, name: 'Zoë' };
const posts = Array.from({ length: COUNT }, (_, at) => ({ id: at + 1, title: `"名前"\n🍿\u2028${at}`, author }));
const list = { limit: 2, sortable: ['id'], filterable: ['id'] };

const routes = Object.entries(STYLES).flatMap(([style, { server }]) =>
  Object.entries({ posts: { ...list, formats: [ndjson()] }, paged: list }).map(([name, own]) => ({
    method: 'get',
    path: `/${style}/${name}`,
    model: Post,
    options: { ...server, list: own },
    handle: () => posts,
  })),
);
const servers = new Map();
for (const [adapter, app] of Object.entries(APPS)) servers.set(adapter, await listen(await app(routes)));
afterAll(() => Promise.all([...servers.values()].map((server) => server.close())));

async function all(rows, seen = []) {
  for await (const row of rows) seen.push(row);
  return seen;
}

const cases = Object.keys(APPS).flatMap((adapter) => Object.keys(STYLES).map((style) => [adapter, style]));

describe.each(cases)('%s, %s', (adapter, style) => {
  const api = createListClient({ baseUrl: `${servers.get(adapter).origin}/${style}`, ...STYLES[style].client });
  const route = api.list('/posts');

  test('the rows are those of the pages, and all of them', async () => {
    const select = '[title,author[name]]';
    const options = { filter: { id: { gt: 1 } }, sort: '-id' };
    const rows = await all(route.stream(select, options));
    expect(rows.slice(0, 2)).toEqual((await route.get(select, options)).items);
    expect(rows.map(({ title }) => title)).toEqual(
      posts
        .slice(1)
        .map(({ title }) => title)
        .reverse(),
    );
    expect(await all(route.stream(select, { limit: 3, offset: 1 }))).toMatchObject([{ id: 2 }, { id: 3 }, { id: 4 }]);
    expect(await all(route.stream(select, { filter: { id: 0 } }))).toEqual([]);
  });

  test('a failure before the first row is an error with its code', async () => {
    await expect(all(route.stream('[id]', { sort: 'title' }))).rejects.toMatchObject({ code: 'invalid_argument' });
  });

  test('a failure after it throws too', async () => {
    // The frameworks log it.
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const error = await all(route.stream('[fragile]')).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
  });

  test('one page does not pass for the whole list', async () => {
    await expect(all(api.list('/paged').stream())).rejects.toMatchObject({
      code: 'invalid_response',
      message: 'The response is not NDJSON. Does the list have ndjson() in its "formats"?',
    });
  });
});

describe('a transfer', () => {
  async function serving(answer, options) {
    const server = await listen((_req, res) => answer(res.setHeader('Content-Type', 'application/x-ndjson')));
    onTestFinished(server.close);
    return createListClient({ baseUrl: server.origin }).list('/').stream(undefined, options);
  }

  test('may be parted anywhere, inside a character too', async () => {
    const bytes = new TextEncoder().encode('{"a":"🍿"}\r\n\n{"a":"é"}\n');
    const body = ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
    const fetch = () => new Response(body, { headers: { 'Content-Type': 'application/ndjson' } });
    expect(await all(createListClient({ fetch }).list('/').stream())).toEqual([{ a: '🍿' }, { a: 'é' }]);
  });

  test.each([
    ['{"id":1}\n{"id":2}', 'The response was cut off inside a row.'],
    ['{"id":1}\n<html>\n', 'The response has a line that is not JSON.'],
  ])('of %j gives its first row, and throws', async (text, message) => {
    const seen = [];
    const error = await all(await serving((res) => res.end(text)), seen).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ResponseError);
    expect([seen, error.message]).toEqual([[{ id: 1 }], message]);
  });

  test.each([false, true])('that breaks between rows throws, with compression: %s', async (isCompressed) => {
    let response: ServerResponse;
    const rows = await serving((res) => {
      response = res;
      if (!isCompressed) return res.write('{"id":1}\n');
      const gzip = createGzip();
      gzip.pipe(res.setHeader('Content-Encoding', 'gzip'));
      gzip.write('{"id":1}\n');
      gzip.flush();
    });
    expect((await rows.next()).value).toEqual({ id: 1 });
    response.destroy();
    await expect(rows.next()).rejects.toThrow(TypeError);
  });

  test.each(['left', 'aborted'])('is hung up when the loop is %s', async (how) => {
    const stop = new AbortController();
    let response: ServerResponse;
    const rows = await serving(
      (res) => {
        response = res;
        res.write('{"id":1}\n');
      },
      { signal: stop.signal },
    );
    await rows.next();
    const closed = once(response, 'close');
    if (how === 'left') await rows.return();
    else {
      stop.abort();
      await expect(rows.next()).rejects.toMatchObject({ name: 'AbortError' });
    }
    await closed;
    expect(response.writableEnded).toBe(false);
  });

  test('is read no faster than the loop goes', async () => {
    let pulls = 0;
    const pull = (controller) => controller.enqueue(new TextEncoder().encode(`${++pulls}\n`));
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    const fetch = () => new Response(body, { headers: { 'Content-Type': 'application/x-ndjson' } });
    const rows = createListClient({ fetch }).list('/').stream();
    await rows.next();
    await setImmediate();
    expect(pulls).toBe(1);
  });
});
