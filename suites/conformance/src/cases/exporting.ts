import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Around, field, model, type ObserveEvent, queryMany } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import { expect, vi } from 'vitest';
import { list, Post, postRows } from '../blog.js';
import { answers, type Cases, type Serve } from '../serve.js';
import { failed, INTERNAL, JSON_HEADERS, SECRET } from '../shop.js';

const options = { list: { ...list, formats: [csv(), ndjson()] } };
const posts = { model: Post, options, handle: answers(queryMany(Post)) };
const TITLES = '\uFEFFid,title\r\n1,e\r\n2,d\r\n3,c\r\n4,b\r\n5,a\r\n';

/** A list of many batches, with more bytes than the buffers between a server and its client hold. */
async function longList(serve: Serve, count: number, failsAt?: number) {
  const seen = { rows: 0, open: 0, events: [] as ObserveEvent[] };
  const filler = 'x'.repeat(1000);
  const compute = ({ id }: { id: number }) => {
    if (id === failsAt) throw new Error(SECRET);
    seen.rows++;
    return filler;
  };
  const around: Around = async (_context, read) => {
    seen.open++;
    await read().finally(() => seen.open--);
  };
  const api = await serve({
    model: model('Line', { id: field.number(), text: field.string({ compute }) }, { id: 'id' }),
    options: { list: { formats: options.list.formats }, around, observe: (event) => seen.events.push(event) },
    handle: answers(Array.from({ length: count }, (_, id) => ({ id }))),
  });
  return { api, seen };
}

async function untilStill(count: () => number): Promise<void> {
  for (let before = -1; before !== count(); await sleep(300)) before = count();
}

export const exporting: Cases = {
  'a query is exported whole, filtered and sorted, with the headers of a download': async (serve) => {
    const api = await serve(posts);
    const { status, headers, text } = await api.get(
      'format=csv&include=[title,author[name]]&sort=title&filter[author.name]=Ada',
    );
    expect([status, text]).toEqual([200, '\uFEFFtitle,author.name\r\na,Ada\r\nc,Ada\r\ne,Ada\r\n']);
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="Post.csv"',
      'x-content-type-options': 'nosniff',
      vary: 'Popcorn-Include, Accept',
    });
  },

  'each batch of a query follows the cursor of the one before': async (serve) => {
    // No more than two rows fit the limit.
    const api = await serve({ ...posts, options: { ...options, limits: { objects: 2 } } });
    const ids = async (query: string) => (await api.get(`format=ndjson&include=[id]&${query}`)).text.replace(/\D/g, '');
    expect([await ids(''), await ids('sort=title'), await ids('offset=1&limit=3')]).toEqual(['12345', '54321', '234']);
  },

  'Accept chooses a format, and a page of JSON varies by it too': async (serve) => {
    const api = await serve(posts);
    const lines = await api.get('include=[id]&limit=3', { headers: { accept: 'application/x-ndjson' } });
    expect([lines.headers['content-type'], lines.text]).toEqual([
      'application/x-ndjson',
      '{"id":1}\n{"id":2}\n{"id":3}\n',
    ]);
    const page = await api.get('include=[id]', { headers: { accept: 'text/html,*/*;q=0.8' } });
    expect([page.json.Data.items, page.headers.vary]).toEqual([[{ id: 1 }, { id: 2 }], 'Popcorn-Include, Accept']);
  },

  'an unknown format is a 400 that lists those on offer': async (serve) => {
    const { status, json } = await (await serve(posts)).get('format=xml');
    const message = 'Invalid argument "format". "xml" is not on offer. Give one of json, csv, ndjson.';
    expect([status, json]).toEqual([400, failed('invalid_argument', message)]);
  },

  'an array is exported, as a value or as JSON text, without the headers of that': async (serve) => {
    const text = JSON.stringify(postRows);
    const headers = { ...JSON_HEADERS, ETag: '"rows"' };
    for (const handle of [answers(postRows, { headers }), () => ({ kind: 'text', text, headers }) as const]) {
      const got = await (await serve({ ...posts, handle })).get('format=csv&include=[id,title]');
      expect([got.text, got.headers['content-type'], got.headers.etag]).toEqual([
        TITLES,
        'text/csv; charset=utf-8',
        undefined,
      ]);
      expect(got.raw).not.toContain(SECRET);
    }
  },

  'an export with no rows is its header, or empty': async (serve) => {
    const api = await serve(posts);
    const query = 'include=[id,title]&filter[title]=none&format=';
    expect(await api.get(`${query}csv`)).toMatchObject({ status: 200, text: '\uFEFFid,title\r\n' });
    expect(await api.get(`${query}ndjson`)).toMatchObject({ status: 200, text: '' });
  },

  'a mount further out leaves an export alone': async (serve) => {
    const api = await serve(posts, { outer: { options: { dialect: 'rest' } } });
    expect((await api.get('format=csv&include=[id,title]')).text).toBe(TITLES);
  },

  'a page from the handler is not taken for the list': async (serve) => {
    const api = await serve({ ...posts, handle: answers({ items: postRows, next: 'abc' }) });
    expect([(await api.get('format=csv')).status, api.logged]).toMatchObject([500, [{ code: 'invalid_data' }]]);
  },

  'a write is answered with JSON, whatever format it names': async (serve) => {
    const api = await serve({ ...posts, method: 'POST', handle: answers(postRows[0], { status: 201 }) });
    for (const format of ['csv', 'xlsx']) {
      const { status, json } = await api.get(`include=[id]&format=${format}`, { headers: { accept: 'text/csv' } });
      expect([status, json.Data]).toEqual([201, { id: 1 }]);
    }
  },

  'a HEAD has the headers of an export, and reads one batch': async (serve) => {
    const { api, seen } = await longList(serve, 5000);
    const { status, headers, text } = await api.get('format=csv', { method: 'HEAD' });
    expect([status, text, headers['content-type']]).toEqual([200, '', 'text/csv; charset=utf-8']);
    expect([headers['content-disposition'], headers['content-length']]).toEqual([
      'attachment; filename="Line.csv"',
      undefined,
    ]);
    expect(seen).toMatchObject({ rows: 200, events: [{ error: undefined }] });
  },

  'an export waits for a reader that stalls, outside of around, and then goes on': async (serve) => {
    const { api, seen } = await longList(serve, 40_000);
    const response = await api.open('format=ndjson');
    await untilStill(() => seen.rows);
    expect(seen.rows).toBeLessThan(25_000);
    expect(seen.open).toBe(0);
    const bytes = await buffer(response);
    expect(bytes.subarray(-1030).toString()).toMatch(/\n\{"id":39999,"text":"x+"\}\n$/);
    await vi.waitFor(() => expect(seen.events).toMatchObject([{ objects: 40_000, bytes: bytes.length }]));
  },

  'a hang-up ends an export': async (serve) => {
    const { api, seen } = await longList(serve, 40_000);
    const response = await api.open('format=ndjson');
    await once(response, 'readable');
    response.destroy();
    await vi.waitFor(() => expect(seen.events).toMatchObject([{ error: 'aborted' }]), 20_000);
    await untilStill(() => seen.rows);
    expect(seen.rows).toBeLessThan(25_000);
    expect(seen.open).toBe(0);
  },

  'a failure in the first batch is an ordinary error': async (serve) => {
    const { api, seen } = await longList(serve, 5000, 100);
    const { status, json, headers } = await api.get('format=csv');
    expect([status, json, headers['content-disposition']]).toEqual([500, INTERNAL, undefined]);
    expect(headers['content-type']).toMatch(/^application\/json/);
    expect([api.logged, seen.events]).toMatchObject([[{ message: SECRET }], [{ error: 'internal_error' }]]);
  },

  'a later failure breaks the connection off': async (serve) => {
    // The first is in the second batch, while a server may still be looking for the end of a short body.
    for (const failsAt of [200, 3000]) {
      const { api, seen } = await longList(serve, 5000, failsAt);
      const outcome = await api.get('format=csv').then(
        ({ status, raw }) => (raw.includes(SECRET) ? 'leaked' : status),
        (error) => error.code,
      );
      expect(failsAt > 200 ? ['ECONNRESET'] : ['ECONNRESET', 500]).toContain(outcome);
      expect(seen).toMatchObject({ open: 0, events: [{ error: 'internal_error' }] });
    }
  },

  'every batch has the context of its request, which is made once': async (serve) => {
    const who = field.string({ compute: (_row, caller) => caller });
    const context = vi.fn((headers) => headers.caller);
    const api = await serve({
      model: model('Row', { id: field.number(), who }, { id: 'id' }),
      options: { list: { formats: [ndjson()] } },
      context,
      handle: answers(Array.from({ length: 2500 }, (_, id) => ({ id }))),
    });
    const ask = async (caller: string) => (await api.get('format=ndjson&include=[who]', { headers: { caller } })).text;
    expect(await Promise.all([ask('a'), ask('b')])).toEqual(
      ['a', 'b'].map((each) => `{"who":"${each}"}\n`.repeat(2500)),
    );
    expect(context).toHaveBeenCalledTimes(2);
  },
};
