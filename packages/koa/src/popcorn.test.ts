import { once } from 'node:events';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import etag from '@koa/etag';
import Router from '@koa/router';
import { field, model } from '@popcorn/core';
import Koa3 from 'koa';
import conditional from 'koa-conditional-get';
import Koa2 from 'koa2';
import { describe, expect, onTestFinished, test } from 'vitest';
import { popcorn, popcornErrors } from './index.js';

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

async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return async (path = '/', { headers, ...init } = {}) => {
    // Without a Cache-Control of its own, a conditional fetch says no-cache.
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
      ...init,
      headers: { 'Cache-Control': 'max-age=0', ...headers },
    });
    return { status: response.status, headers: Object.fromEntries(response.headers), text: await response.text() };
  };
}

describe.for([
  [2, Koa2],
  [3, Koa3],
])('Koa %i', ([major, Koa]) => {
  const app = (...middleware) =>
    serve(
      middleware.reduce(
        (koa, each) => koa.use(each),
        new Koa().on('error', () => {}),
      ),
    );
  const sets = (make) => (ctx) => {
    ctx.body = make(ctx);
  };
  const answer = sets(() => row);

  test('a status set on the raw response survives the new body', async () => {
    const get = await app(popcorn(Order), (ctx) => {
      ctx.body = row;
      ctx.res.statusCode = 201;
    });
    expect(await get()).toMatchObject({ status: 201, text: FILTERED });
  });

  describe('when the handler has flushed the head', () => {
    const flushes = (body) => (ctx) => {
      ctx.status = 200;
      ctx.type = 'json';
      ctx.flushHeaders();
      ctx.body = body;
    };

    test.for([row, text])('the body is still filtered (%#)', async (body) => {
      const get = await app(popcorn(Order), flushes(body));
      expect([(await get()).text, (await get('/?include=[stock]')).text]).toEqual([FILTERED, LOADED]);
    });

    const swallow = (_ctx, next) => next().catch(() => {});
    const limited = popcorn(Order, { limits: { objects: 3 } });
    const rows = (ctx) => (ctx.path === '/many' ? Array(4).fill(row) : row);

    test('a failure still has its status, since the head was kept back', async () => {
      const get = await app(swallow, limited, (ctx) => flushes(rows(ctx))(ctx));
      expect([(await get('/?include=[broken]')).status, (await get('/many')).status]).toEqual([500, 400]);
    });

    test('if it went before the mount, a failure cuts the connection, even if it is swallowed', async () => {
      const flush = (ctx, next) => flushes('')(ctx) ?? next();
      const get = await app(swallow, flush, limited, sets(rows));
      expect((await get()).text).toBe(FILTERED);
      await expect(get('/?include=[broken]')).rejects.toThrow(TypeError);
      await expect(get('/many')).rejects.toThrow(TypeError);
    });
  });

  test('a null body stays a 204, and no body a 404', async () => {
    expect(
      await (
        await app(
          popcorn(Order),
          sets(() => null),
        )
      )(),
    ).toMatchObject({ status: 204, text: '' });
    expect(await (await app(popcorn(Order)))()).toMatchObject({ status: 404, text: 'Not Found' });
  });

  test('JSON in a Uint8Array, which Koa would serialise byte by byte, is filtered', async () => {
    expect(
      (
        await (
          await app(
            popcorn(Order),
            sets(() => new TextEncoder().encode(text)),
          )
        )()
      ).text,
    ).toBe(FILTERED);
  });

  test('with ctx.respond = false, ctx.body is ignored and what is written is filtered', async () => {
    const get = await app(popcorn(Order), (ctx) => {
      ctx.body = 'not a row';
      ctx.type = 'json';
      ctx.respond = false;
      setImmediate(() => ctx.res.writeHead(200, { 'Content-Length': text.length }).end(text));
    });
    expect([(await get()).text, (await get('/?include=[stock]')).text]).toEqual([FILTERED, LOADED]);
    expect((await get('/?include=[broken]')).status).toBe(500);
  });

  describe.runIf(major === 3)('web bodies', () => {
    test.for(
      Object.entries({
        'a JSON Response': () => Response.json(row),
        'a Response without a type': () => new Response(text),
        'a JSON Blob': () => new Blob([text], { type: 'application/json' }),
        'a Blob without a type': () => new Blob([text]),
        'a JSON web stream': (ctx) => {
          ctx.type = 'json';
          return new Blob([text]).stream();
        },
      }),
    )('%s is filtered', async ([, make]) => {
      const get = await app(popcorn(Order), sets(make));
      expect(await get()).toMatchObject({ text: FILTERED, headers: { 'content-length': String(FILTERED.length) } });
      expect((await get('/?include=[stock]')).text).toBe(LOADED);
    });

    test('others pass, with their status', async () => {
      for (const make of [() => new Response('[a] b'), () => new Blob(['[a] b']), () => new Blob(['[a] b']).stream()]) {
        expect(await (await app(popcorn(Order), sets(make)))()).toMatchObject({ status: 200, text: '[a] b' });
      }
      const get = await app(
        popcorn(Order),
        sets(() => new Response('made', { status: 201 })),
      );
      expect(await get()).toMatchObject({ status: 201, text: 'made' });
    });
  });

  test('an outer error handler that sets no body does not send the rows', async () => {
    const swallow = (_ctx, next) => next().catch(() => {});
    const throwsLate = (ctx) => {
      ctx.body = row;
      throw new Error('Late.');
    };
    for (const get of [await app(swallow, popcorn(Order), answer), await app(swallow, popcorn(Order), throwsLate)]) {
      const response = await get('/?include=broken');
      expect(response.status).toBe(500);
      expect(response.text).not.toContain('hunter2');
    }
  });

  test('an ETag from outer middleware is of the bytes sent, and gives a 304', async () => {
    const get = await app(conditional(), etag(), popcorn(Order), (ctx) => {
      ctx.etag = 'v1';
      ctx.body = row;
    });
    const headers = { 'If-None-Match': (await get()).headers.etag };
    expect((await get('/', { headers })).status).toBe(304);
    expect((await get('/?include=[id]', { headers })).status).toBe(200);
  });

  test('on an existing API, outer middleware still finds the object when nothing is selected', async () => {
    const bodies = [];
    const watch = (ctx, next) => next().then(() => bodies.push(ctx.body));
    await (await app(watch, popcorn({ envelope: false }), answer))();
    expect(bodies[0]).toBe(row);
  });

  test('mounted twice, the inner mount is found through nested routers', async () => {
    const orders = new Router().get('/new', answer).get('/:id', popcorn(Order), answer);
    const get = await app(popcorn({ limits: { names: 1 } }), new Router().use('/orders', orders.routes()).routes());
    expect((await get('/orders/1?include=[id,note]')).text).toBe(FILTERED);
    expect((await get('/orders/new?include=[id,note]')).status).toBe(400);
  });

  test('mounted twice, the inner mount is found behind router.all', async () => {
    const router = new Router().all('/', (_ctx, next) => next()).get('/', popcorn(Order), answer);
    const get = await app(popcorn({ limits: { names: 1 } }), router.routes());
    expect((await get('/?include=[id,note]')).text).toBe(FILTERED);
  });

  test('a string that inner middleware has made a compressed stream is filtered', async () => {
    const compress = async (ctx, next) => {
      await next();
      ctx.set('Content-Encoding', 'gzip');
      ctx.body = Readable.from([gzipSync(ctx.body)]);
    };
    expect(
      (
        await (
          await app(
            popcorn(Order),
            compress,
            sets(() => text),
          )
        )()
      ).text,
    ).toBe(FILTERED);
  });

  test('objects that outer middleware turns into JSON are filtered', async () => {
    const serialise = async (ctx, next) => {
      await next();
      ctx.body = await ctx.body.toArray();
      ctx.type = 'json';
    };
    const get = await app(serialise, popcorn(Order, { envelope: false }), (ctx) => {
      ctx.type = 'application/x-ndjson';
      ctx.body = Readable.from([row]);
    });
    expect((await get()).text).toBe('[{"id":1,"note":"<b>"}]');
  });

  test('rows that only outer middleware sets as the body are filtered', async () => {
    const respond = (ctx, next) => next().then(() => Object.assign(ctx, { body: ctx.state.result }));
    for (const head of [{}, { status: 201 }]) {
      const get = await app(respond, popcorn(Order), (ctx) =>
        Object.assign(Object.assign(ctx, head).state, { result: row }),
      );
      expect((await get()).text).toBe(FILTERED);
    }
  });

  test('a download passes, whatever it holds', async () => {
    const get = await app(popcorn(Order), (ctx) => {
      ctx.attachment('export.bin');
      ctx.body = Readable.from([text]);
    });
    expect((await get()).text).toBe(text);
  });

  test('with an envelope and no model, outer middleware gets an object', async () => {
    const stamp = (ctx, next) => next().then(() => Object.assign(ctx.body, { trace: 't1' }));
    const get = await app(stamp, popcorn(), answer);
    expect((await get('/?include=[id]')).text).toBe('{"Success":true,"Data":{"id":1},"trace":"t1"}');
  });

  test("Koa's own error handler keeps the Vary of an error, in any letter case", async () => {
    const get = await app(popcorn(Order), (ctx) => ctx.throw(404, { headers: { vary: 'Origin' } }));
    expect((await get()).headers.vary).toBe('Origin, Popcorn-Include');
  });

  test('popcornErrors sends the headers of an error, and serves routes without a mount', async () => {
    const get = await app(popcornErrors({ dialect: 'rest' }), (ctx) =>
      ctx.throw(401, 'Sign in.', { headers: { 'WWW-Authenticate': 'Bearer' } }),
    );
    const response = await get();
    expect(response).toMatchObject({ status: 401, headers: { 'www-authenticate': 'Bearer' } });
    expect(JSON.parse(response.text)).toMatchObject({ code: 'unauthorized', detail: 'Sign in.' });
  });

  test("popcornErrors keeps the application's Vary", async () => {
    const vary = (ctx, next) => {
      ctx.vary('Origin');
      return next();
    };
    const get = await app(popcornErrors(), vary, popcorn(Order), (ctx) => ctx.throw(404));
    expect((await get()).headers.vary).toBe('Origin, Popcorn-Include');
  });

  test("a shared error does not carry one response's Vary to the next", async () => {
    const shared = Object.assign(new Error('No.'), { status: 404 });
    const get = await app(popcornErrors(), popcorn(Order), (ctx) => {
      if (ctx.query.by) ctx.vary(ctx.query.by);
      throw shared;
    });
    await get('/?by=Origin');
    expect((await get('/?by=Accept')).headers.vary).toBe('Accept, Popcorn-Include');
  });
});
