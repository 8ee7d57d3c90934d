import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { type EndpointOptions, field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases, type Serve } from '../serve.js';
import { INTERNAL, JSON_HEADERS, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const User = model('User', { name: field.string(), password: field.string({ include: 'never' }) });
const row = { name: 'Zoë', password: SECRET };
const json = JSON.stringify([row]);

const bytes = (text: string | Buffer, headers?: Reply['headers']) => (): Reply => ({ kind: 'text', text, headers });
const typed = (charset: string) => ({ 'Content-Type': `application/json; charset=${charset}` });
const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

/** A body in three pieces, with pauses that are longer than any guess at whether it is live. */
const pieces = (body: Buffer, headers?: Reply['headers']) => (): Reply => {
  async function* slowly() {
    for (const piece of [body.subarray(0, 1), body.subarray(1, 13), body.subarray(13)]) yield await sleep(25, piece);
  }
  return { kind: 'stream', stream: Readable.from(slowly()), headers };
};

const filtered =
  (...handlers: (() => Reply)[]) =>
  async (serve: Serve) => {
    for (const handle of handlers) {
      const { status, text, headers } = await (await serve({ model: User, handle })).get();
      expect([status, text]).toEqual([200, '{"Success":true,"Data":[{"name":"Zoë"}]}']);
      expect(headers['content-type']).toMatch(/^application\/json(?:; charset=utf-8)?$/i);
    }
  };

const refused = (handle: () => Reply, message: string) => async (serve: Serve) => {
  const api = await serve({ model: User, handle });
  const { status, json, headers } = await api.get();
  expect([status, json, headers['content-encoding']]).toEqual([500, INTERNAL, undefined]);
  expect(api.logged).toMatchObject([{ message }]);
  const unhandled = await (await serve({ model: User, handle }, { errors: false })).get();
  expect(unhandled.status).toBe(500);
  expect(unhandled.raw).not.toContain(SECRET);
};

const cannot = (problem: string, cure: string) => `The response ${problem}, so User cannot filter it. ${cure}`;
const NOT_WHOLE = 'Send one, or declare the type that it has, such as application/x-ndjson.';
const NOT_UTF8 = 'Send UTF-8, or name the charset in Content-Type.';

export const reading: Cases = {
  'compressed JSON is filtered, with or without a type': filtered(
    ...Object.entries({ gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync }).flatMap(
      ([coding, compress]) => [
        bytes(compress(json), { ...JSON_HEADERS, 'Content-Encoding': coding }),
        bytes(compress(json), { 'Content-Encoding': coding }),
      ],
    ),
  ),

  'JSON is decoded by its charset or its byte order mark': filtered(
    bytes(Buffer.from(json, 'latin1'), typed('iso-8859-1')),
    bytes(Buffer.from(json, 'utf16le'), typed('"UTF-16LE"')),
    bytes(utf16be(json), typed('utf-16')),
    bytes(Buffer.from(`\uFEFF${json}`, 'utf16le'), JSON_HEADERS),
    bytes(utf16be(`\uFEFF${json}`)),
  ),

  'JSON in slow pieces is filtered, with or without a type': filtered(
    pieces(Buffer.from(json), JSON_HEADERS),
    pieces(Buffer.from(json)),
    pieces(Buffer.from(`\uFEFF${json}`, 'utf16le')),
    pieces(gzipSync(json), { 'Content-Encoding': 'gzip' }),
  ),

  'broken JSON is a 500': refused(
    bytes(json.slice(0, -1), JSON_HEADERS),
    cannot('is labelled as JSON, but it is not one whole JSON text', NOT_WHOLE),
  ),

  'lines of JSON without a type are a 500': refused(
    bytes(`${json}\n${json}\n`),
    cannot('opens as JSON, but it is not one whole JSON text', NOT_WHOLE),
  ),

  'a range of JSON is a 500': refused(
    () => ({ kind: 'text', text: json, status: 206, headers: JSON_HEADERS }),
    cannot('is a range of a JSON text', 'Send it whole, or from a route without a model.'),
  ),

  'Latin-1 that is not declared is a 500': refused(
    bytes(Buffer.from(json, 'latin1')),
    cannot('cannot be decoded as UTF-8', NOT_UTF8),
  ),

  'a charset that the runtime lacks is a 500 that names it': refused(
    bytes(Buffer.from([...json].flatMap((character) => [character.charCodeAt(0), 0, 0, 0])), JSON_HEADERS),
    cannot('cannot be decoded as UTF-32', NOT_UTF8),
  ),

  'an unknown coding is a 500 that names it': refused(
    bytes(gzipSync(json), { 'Content-Encoding': 'compress' }),
    cannot('cannot be decoded from its Content-Encoding, "compress"', 'Mount compression before popcorn().'),
  ),

  'a stream of objects is a 500': async (serve) => {
    const message =
      'The response is a stream of objects, which cannot be filtered. Send them as one list, or pass each through project() and stream it as application/x-ndjson.';
    for (const headers of [JSON_HEADERS, undefined]) {
      await refused(() => ({ kind: 'stream', stream: Readable.from([row, row]), headers }), message)(serve);
    }
  },

  "the route's own answer, replayed by a cache behind the mount, is sent as it was": async (serve) => {
    for (const options of [{}, { dialect: 'rest' }, { at: 'items' }] as EndpointOptions[]) {
      const value = options.at ? { items: [row], total: 1 } : [row];
      const { text } = await (await serve({ model: User, options, handle: answers(value) })).get();
      for (const handle of [bytes(text, JSON_HEADERS), answers(JSON.parse(text))]) {
        expect((await (await serve({ model: User, options, handle })).get()).text).toBe(text);
      }
    }
  },

  'an envelope that would not survive the model is a 500, never an empty answer': async (serve) => {
    const Card = model('Card', { title: field.string({ compute: (card) => `Dear ${card.name}` }) });
    const own = { envelope: { success: (result: unknown) => ({ result }) } };
    for (const [route, body] of [
      [{ model: User }, { Success: true, Data: [row] }],
      [{ model: User }, { Success: true, Data: [{ name: 'Zoë' }], meta: 1 }],
      [{ model: Card }, { Success: true, Data: [{ title: 'Dear Zoë' }] }],
      [{ model: User, options: own }, { result: [{ name: 'Zoë' }] }],
    ] as const) {
      const api = await serve({ ...route, handle: bytes(JSON.stringify(body), JSON_HEADERS) });
      expect((await api.get()).status).toBe(500);
      const message = `The response is already in the route's envelope, so ${route.model.name} cannot filter it. Mount a cache, or middleware that rewrites the body, before popcorn(). If the handler wraps its rows, set "at".`;
      expect(api.logged).toMatchObject([{ message }]);
    }
  },

  'what only looks compressed or is not JSON once undone passes': async (serve) => {
    const body = gzipSync('id,name\n1,Ada\n');
    for (const handle of [
      bytes(body, { 'Content-Encoding': 'gzip' }),
      pieces(body, { 'Content-Encoding': 'gzip' }),
      bytes(body),
    ]) {
      expect((await (await serve({ model: User, handle })).get()).bytes).toEqual(body);
    }
  },

  'without a model, a selection is taken from compressed JSON in any charset': async (serve) => {
    const handle = bytes(gzipSync(Buffer.from(json, 'latin1')), { ...typed('latin1'), 'Content-Encoding': 'gzip' });
    const { text, headers } = await (await serve({ options: { envelope: false }, handle })).get('include=[name]');
    expect([text, headers['content-type']]).toEqual(['[{"name":"Zoë"}]', 'application/json; charset=utf-8']);
  },

  'without a model, numbers are sent on as they were written': async (serve) => {
    const kept = '"id":9007199254740993,"price":0.10000000000000000001,"code":"9007199254740993"';
    const api = await serve({ options: { envelope: false }, handle: bytes(`{${kept},"total":1}`, JSON_HEADERS) });
    expect((await api.get('include=[-total]')).text).toBe(`{${kept}}`);
  },
};
