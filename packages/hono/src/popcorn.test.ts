import { field, model } from '@popcorn/core';
import { Hono as Hono5 } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import { etag } from 'hono/etag';
import { HTTPException } from 'hono/http-exception';
import { prettyJSON } from 'hono/pretty-json';
import { streamSSE, streamText } from 'hono/streaming';
import { Hono as Hono4 } from 'hono4';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { popcorn, popcornErrors, popcornJson } from './index.js';

const Order = model(
  'Order',
  {
    id: field.number(),
    note: field.string(),
    token: field.string({ include: 'never' }),
    stock: field.number({
      load: (ids) => new Promise((resolve) => setImmediate(resolve, new Map(ids.map((id) => [id, 5])))),
    }),
    broken: field.number({ load: () => Promise.reject(new Error('The database is down.')) }),
  },
  { id: 'id' },
);
const row = { id: 1, note: '<b>', token: 'hunter2' };
const text = JSON.stringify(row);
const FILTERED = '{"Success":true,"Data":{"id":1,"note":"<b>"}}';
const LOADED = '{"Success":true,"Data":{"stock":5}}';

async function get(app, path = '/', headers = {}) {
  const response = await app.request(path, { headers });
  const body = response.headers.has('content-encoding')
    ? response.body.pipeThrough(new DecompressionStream('gzip'))
    : response.body;
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    text: await new Response(body).text(),
  };
}

describe.for([
  [4, Hono4],
  [5, Hono5],
])('Hono %i', ([, Hono]) => {
  const app = (...handlers) => new Hono().onError(popcornErrors({ log() {} })).get('/', ...handlers);
  const answer = (c) => c.json(row);

  test('c.json does not serialise the rows', async () => {
    const toJSON = vi.fn();
    expect((await get(app(popcorn(Order), (c) => c.json({ ...row, toJSON, big: 1n })))).text).toBe(FILTERED);
    expect(toJSON).not.toHaveBeenCalled();
  });

  test.for(
    Object.entries({
      'c.json with a status and headers': (c) =>
        c.json(row, 201, { 'X-Tag': 'a', ETag: '"v1"', 'Content-Length': '3' }),
      'c.json with an init': (c) => c.json(row, { status: 201, headers: { 'X-Tag': 'a', ETag: '"v1"' } }),
      'c.json taken off the context': ({ json, header, status }) => {
        status(201);
        header('X-Tag', 'a');
        header('ETag', '"v1"');
        return json(row);
      },
      'c.json with a header added afterwards': (c) => {
        const response = c.json(row, 201);
        response.headers.set('X-Tag', 'a');
        return response;
      },
      popcornJson: (c) => {
        c.header('X-Tag', 'a');
        return popcornJson(c, row, 201);
      },
      'Response.json': () => Response.json(row, { status: 201, headers: { 'X-Tag': 'a', ETag: '"v1"' } }),
      'a Response without a type': () => new Response(text, { status: 201, headers: { 'X-Tag': 'a' } }),
      'c.text': (c) => c.text(text, 201, { 'X-Tag': 'a', 'Content-Length': String(text.length) }),
      'a Response after a dropped c.json': (c) =>
        c.json({ id: 2 }) && Response.json(row, { status: 201, headers: { 'X-Tag': 'a' } }),
      'an assignment to c.res': (c) => {
        c.res = c.json(row, 201, { 'X-Tag': 'a' });
      },
    }),
  )('%s is filtered, and keeps its head but for what is stale', async ([, handler]) => {
    // cors() makes Hono hold a Response early, whose headers it then copies over each later one.
    for (const hono of [app(popcorn(Order), handler), app(cors(), popcorn(Order), handler)]) {
      for (const [path, body] of [
        ['/', FILTERED],
        ['/?include=[stock]', LOADED],
      ]) {
        const { status, headers, text } = await get(hono, path);
        expect([status, text, headers['x-tag'], headers.vary]).toEqual([201, body, 'a', 'Popcorn-Include']);
        expect([headers.etag, headers['content-length']]).toEqual([undefined, undefined]);
      }
      expect((await get(hono, '/?include=broken')).status).toBe(500);
    }
  });

  test('repeated parameters give the union, where c.req.query keeps the first', async () => {
    expect((await get(app(popcorn(Order), answer), '/?include=[id]&include=[note]')).text).toBe(FILTERED);
  });

  test.for(['before', 'after'])("Hono's own middleware works when mounted %s it", async (side) => {
    const around = (other) => app(...(side === 'before' ? [other, popcorn(Order)] : [popcorn(Order), other]), answer);
    for (const [query, body] of [
      ['', FILTERED],
      ['include=[stock]', LOADED],
    ]) {
      const gzipped = await get(around(compress({ threshold: 0 })), `/?${query}`, { 'Accept-Encoding': 'gzip' });
      expect([gzipped.text, gzipped.headers['content-encoding']]).toEqual([body, 'gzip']);
      expect((await get(around(prettyJSON()), `/?pretty&${query}`)).text).toBe(
        JSON.stringify(JSON.parse(body), null, 2),
      );
      expect(await get(around(etag()), `/?${query}`)).toMatchObject({
        text: body,
        headers: { etag: expect.any(String) },
      });
    }
    for (const other of [compress({ threshold: 0 }), etag()]) {
      const failed = await get(around(other), '/?include=broken', { 'Accept-Encoding': 'gzip' });
      expect([failed.status, JSON.parse(failed.text).Error.Code]).toEqual([500, 'internal_error']);
    }
  });

  test('an outer etag() gives a 304 for the same bytes alone', async () => {
    const hono = app(etag(), popcorn(Order), (c) => c.json(row, 200, { ETag: '"v1"' }));
    const headers = { 'If-None-Match': (await get(hono)).headers.etag };
    expect(await get(hono, '/', headers)).toMatchObject({ status: 304, headers: { vary: 'Popcorn-Include' } });
    expect((await get(hono, '/?include=[id]', headers)).status).toBe(200);
  });

  test('c.json in outer middleware is not filtered again', async () => {
    const wrap = async (c, next) => {
      await next();
      c.res = c.json({ wrapped: await c.res.json() });
    };
    expect((await get(app(wrap, popcorn(Order), answer))).text).toBe(`{"wrapped":${FILTERED}}`);
  });

  test("a handler's error, which Hono shows in c.error, is not taken for rows", async () => {
    const hono = new Hono().onError((error, c) => c.json({ message: error.message }, 418));
    hono.get('/', popcorn(Order), (c) => {
      c.json(row);
      throw new Error('Short and stout.');
    });
    expect(await get(hono, '/?include=broken')).toMatchObject({ status: 418, text: '{"message":"Short and stout."}' });
  });

  test('streamText and streamSSE pass before they end', async () => {
    const never = new Promise(() => {});
    const handlers = {
      '{"line":1}': (c) => streamText(c, (stream) => stream.write('{"line":1}').then(() => never)),
      'data: 1\n\n': (c) => streamSSE(c, (stream) => stream.writeSSE({ data: '1' }).then(() => never)),
    };
    for (const [first, handler] of Object.entries(handlers)) {
      const { value } = await (await app(popcorn(Order), handler).request('/')).body.getReader().read();
      expect(new TextDecoder().decode(value)).toBe(first);
    }
  });

  test('a Response that is shared or immutable is not changed', async () => {
    const shared = new Response(null, { status: 204 });
    expect(
      (
        await get(
          app(popcorn(Order), () => shared),
          '/?include=whoops',
        )
      ).headers['popcorn-ignored'],
    ).toBe('whoops');
    expect([...shared.headers]).toEqual([]);
    const moved = await get(app(popcorn(Order), () => Response.redirect('https://shop.example/', 302)));
    expect(moved).toMatchObject({ status: 302, headers: { vary: 'Popcorn-Include' } });
  });

  test('a compressed Response after a dropped c.json is filtered', async () => {
    const hono = app(popcorn(Order), compress({ threshold: 0 }), (c) => c.json({ id: 2 }) && Response.json(row));
    expect((await get(hono, '/', { 'Accept-Encoding': 'gzip' })).text).toBe(FILTERED);
  });

  test('with an envelope and no model, wrappers and inner middleware go first', async () => {
    const hide = ({ token, ...rest }) => rest;
    const wrapper = (c, next) => {
      const { json } = c;
      Object.defineProperty(c, 'json', { value: (body) => json(hide(body)), configurable: true });
      return next();
    };
    const rewriter = async (c, next) => {
      await next();
      c.res = Response.json(hide(await c.res.json()));
    };
    for (const stack of [
      [wrapper, popcorn()],
      [popcorn(), wrapper],
      [popcorn(), rewriter],
    ]) {
      expect((await get(app(...stack, answer))).text).toBe(FILTERED);
      expect((await get(app(...stack, answer), '/?include=[id,token]')).text).toBe('{"Success":true,"Data":{"id":1}}');
    }
  });

  test('inner middleware that gives the finished body to c.json again does not empty it', async () => {
    const again = (change) => async (c, next) => {
      await next();
      c.res = c.json({ ...(await c.res.json()), ...change });
    };
    const app = (change) =>
      new Hono().onError(popcornErrors({ log() {} })).get('/', popcorn(Order), again(change), (c) => c.json(row));
    expect((await get(app({}))).text).toBe(FILTERED);
    expect((await get(app({ meta: row }))).status).toBe(500);
  });

  test('a path without a handler stays a 404', async () => {
    expect(await get(new Hono().use(popcorn(Order)))).toMatchObject({ status: 404, text: '404 Not Found' });
  });

  test('mounted twice, the inner mount is found in a sub-application with an error handler', async () => {
    const orders = new Hono().onError(popcornErrors()).get('/new', answer).get('/:id', popcorn(Order), answer);
    const hono = new Hono().use(popcorn({ limits: { names: 1 } })).route('/orders', orders);
    expect((await get(hono, '/orders/1?include=[id,note]')).text).toBe(FILTERED);
    expect((await get(hono, '/orders/new?include=[id,note]')).status).toBe(400);
  });

  describe('popcornErrors', () => {
    const throws = (error) => () => {
      throw error;
    };

    test('an HTTPException keeps its status, message and headers', async () => {
      const missing = await get(app(popcorn(Order), throws(new HTTPException(404, { message: 'No such order.' }))));
      expect([missing.status, missing.text]).toEqual([
        404,
        '{"Success":false,"Error":{"Code":"not_found","Message":"No such order."}}',
      ]);
      const guarded = await get(
        app(basicAuth({ username: 'a', password: 'b' }), popcorn(Order, { dialect: 'rest' }), answer),
      );
      expect(guarded).toMatchObject({
        status: 401,
        headers: {
          'www-authenticate': 'Basic realm="Secure Area"',
          'content-type': 'application/problem+json; charset=utf-8',
        },
      });
    });

    test('a thrown redirect stays one', async () => {
      const res = Response.redirect('https://shop.example/', 302);
      expect(await get(app(throws(new HTTPException(302, { res }))))).toMatchObject({
        status: 302,
        headers: { location: 'https://shop.example/' },
      });
    });

    test('a 5xx is logged to the console', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => logged.mockRestore());
      await get(new Hono().onError(popcornErrors()).get('/', popcorn(Order), answer), '/?include=broken');
      expect(logged.mock.calls).toEqual([[new Error('The database is down.')]]);
    });
  });
});
