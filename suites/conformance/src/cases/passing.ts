import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { answers, type Cases, type Serve } from '../serve.js';
import { JSON_HEADERS, Order } from '../shop.js';

/** The client gets the first chunk while the handler has yet to write the second. */
const flows = (type: string | undefined, first: string) => async (serve: Serve) => {
  const stream = new PassThrough();
  stream.write(first);
  const api = await serve({
    model: Order,
    handle: () => ({ kind: 'stream', stream, headers: type ? { 'Content-Type': type } : undefined }),
  });
  const response = await api.open('include=[id]');
  await once(response, 'readable');
  expect(String(response.read())).toBe(first);
  if (type) expect(response.headers['content-type']).toContain(type);
  stream.end('the end');
  expect(await text(response)).toBe('the end');
};

export const passing: Cases = {
  "a response that is not 2xx is the application's own": async (serve) => {
    for (const status of [300, 404, 422, 503]) {
      const api = await serve({ model: Order, handle: answers({ reason: 'no' }, { status }) });
      const response = await api.get('include=[id]');
      expect([response.status, response.text, response.headers.vary]).toEqual([
        status,
        '{"reason":"no"}',
        'Popcorn-Include',
      ]);
    }
  },

  'redirects pass': async (serve) => {
    const api = await serve({ model: Order, handle: () => ({ kind: 'redirect', location: '/elsewhere' }) });
    const { status, headers } = await api.get('include=[id]');
    expect([status, headers.location, headers.vary]).toEqual([
      302,
      '/elsewhere',
      expect.stringContaining('Popcorn-Include'),
    ]);
  },

  '204 and 304 pass': async (serve) => {
    for (const status of [204, 304]) {
      const api = await serve({ model: Order, handle: () => ({ kind: 'empty', status, headers: { ETag: '"v1"' } }) });
      const response = await api.get('include=[id]');
      expect(response).toMatchObject({ status, text: '', headers: { etag: '"v1"', vary: 'Popcorn-Include' } });
    }
  },

  'text passes': async (serve) => {
    for (const body of ['OK', '<p>Hello</p>', '[draft] not JSON']) {
      const api = await serve({ model: Order, handle: () => ({ kind: 'text', text: body }) });
      expect(await api.get('include=[id]')).toMatchObject({ status: 200, text: body });
    }
  },

  'bytes pass': async (serve) => {
    const bytes = Buffer.from([0x5b, 0xff, 0, 0x80]);
    for (const headers of [{ 'Content-Type': 'image/png' }, undefined]) {
      const api = await serve({ model: Order, handle: () => ({ kind: 'text', text: bytes, headers }) });
      expect((await api.get('include=[id]')).bytes).toEqual(bytes);
    }
  },

  'files pass': async (serve) => {
    const path = fileURLToPath(import.meta.url);
    const api = await serve({ model: Order, handle: () => ({ kind: 'file', path }) });
    expect((await api.get('include=[id]')).text).toBe(readFileSync(path, 'utf8'));
  },

  'a byte stream is not buffered': flows('application/octet-stream', '\u0000\u0001'),
  'a stream without a type is not buffered': flows(undefined, '[info] started\n'),
  'a text stream is not buffered': flows('text/plain', '{"line":1}\n'),
  'server-sent events are not buffered': flows('text/event-stream', 'data: {"id":1}\n\n'),

  'without a model, serialised JSON is touched only for a client that selects': async (serve) => {
    const body = '{ "id": 1, "total": 42 }';
    const whole = await serve({
      options: { envelope: false },
      handle: () => ({ kind: 'text', text: body, headers: JSON_HEADERS }),
    });
    const streamed = await serve({
      options: { envelope: false },
      handle: () => ({ kind: 'stream', stream: Readable.from([Buffer.from(body)]), headers: JSON_HEADERS }),
    });
    for (const api of [whole, streamed]) {
      expect((await api.get()).text).toBe(body);
      expect((await api.get('include=[id]')).text).toBe('{"id":1}');
    }
  },
};
