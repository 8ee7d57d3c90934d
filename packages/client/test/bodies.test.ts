import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { runInNewContext } from 'node:vm';
import { afterAll, expect, test } from 'vitest';
import { createClient } from '../src/index.js';
import { listen } from './listen.ts';

const server = await listen(async (request, response) => {
  const text = (await buffer(request)).toString('latin1');
  response.end(JSON.stringify({ type: request.headers['content-type'], text }));
});
afterAll(() => server.close());

const echo = (headers?) => createClient({ baseUrl: server.origin, envelope: false, headers }).route('/');
const bytes = () => new Uint8Array([0, 255, 65]);
const AS_TEXT = '\x00\xffA';
const JSON_TYPE = { 'Content-Type': 'application/json' };

test.each([
  ['a Uint8Array', bytes],
  ['a Buffer that shares its memory', () => Buffer.from([9, ...bytes(), 9]).subarray(1, 4)],
  ['an ArrayBuffer', () => bytes().buffer],
  ['an ArrayBuffer of another realm', () => runInNewContext('new Uint8Array([0, 255, 65]).buffer')],
  ['a DataView', () => new DataView(bytes().buffer)],
  ['a Blob', () => new Blob([bytes()])],
  ['a File', () => new File([bytes()], 'a.bin')],
  ['a web stream', () => new Blob([bytes()]).stream()],
  ['a Node stream', () => Readable.from([bytes()])],
])('%s arrives as its bytes', async (_name, make) => {
  expect(await echo().post(make())).toEqual({ text: AS_TEXT });
  const headers = { 'Content-Type': 'image/png' };
  expect(await echo(JSON_TYPE).put(make(), undefined, { headers })).toEqual({ type: 'image/png', text: AS_TEXT });
});

test("a form or a Blob keeps its own type, whatever the client's is", async () => {
  const form = new FormData();
  form.set('note', 'Fragile');
  const { type, text } = await echo(JSON_TYPE).post(form);
  expect((await new Response(text, { headers: { 'Content-Type': type } }).formData()).get('note')).toBe('Fragile');
  expect(await echo(JSON_TYPE).post(new URLSearchParams({ a: '1' }))).toEqual({
    type: 'application/x-www-form-urlencoded;charset=UTF-8',
    text: 'a=1',
  });
  expect((await echo(JSON_TYPE).post(new Blob(['a'], { type: 'text/csv' }))).type).toBe('text/csv');
});

test('text is JSON, unless it has another type', async () => {
  const post = (type) => echo().post('a,b', undefined, { headers: { 'Content-Type': type } });
  expect(await echo().post('a,b')).toEqual({ type: 'application/json', text: '"a,b"' });
  expect((await post('application/merge-patch+json')).text).toBe('"a,b"');
  expect((await post('text/csv')).text).toBe('a,b');
});

test.each([null, 0, false, [1], { type: 'text/csv' }])('%j is JSON', async (body) => {
  expect(await echo().post(body)).toEqual({ type: 'application/json', text: JSON.stringify(body) });
});
