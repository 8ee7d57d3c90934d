import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { field, model } from '@popcorn/core';
import compression from 'compression';
import cookieSession from 'cookie-session';
import express5 from 'express';
import express4 from 'express4';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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
  [4, express4],
  [5, express5],
])('Express %i', ([major, express]) => {
  const route = (handler, app = express()) =>
    serve(app.get('/', popcorn(Order), handler).use(popcornErrors({ log() {} })));
  const json = { 'Content-Type': 'application/json' };

  test.for(
    Object.entries({
      'res.send(object)': (res) => res.send(row),
      'res.jsonp without a callback': (res) => res.jsonp(row),
      'res.format': (res) => res.format({ json: () => res.send(row) }),
      'an attachment': (res) => res.attachment('order.json').send(text),
      'res.send(Uint8Array)': (res) => res.send(new TextEncoder().encode(text)),
      'res.end': (res) => res.type('json').end(text),
      'res.end without a type': (res) => res.end(text),
      'res.end with an encoding': (res) => res.type('json').end(Buffer.from(text).toString('hex'), 'hex'),
      'res.write without a type': (res) => res.write(text) && res.end(),
      'writeHead with an object': (res) => res.writeHead(200, { ...json, 'Content-Length': text.length }).end(text),
      'writeHead with a message and a list': (res) => res.writeHead(200, 'Fine', Object.entries(json).flat()).end(text),
      'writeHead with pairs': (res) => res.writeHead(200, Object.entries(json)).end(text),
      'writes after flushHeaders, each waiting for the last': (res) => {
        res.type('json').flushHeaders();
        res.write(text.slice(0, 5), () => res.write(text.slice(5), 'utf8', () => res.end()));
      },
    }),
  )('%s is filtered', async ([, answer]) => {
    const get = await route((_req, res) => answer(res));
    expect(await get()).toMatchObject({
      text: FILTERED,
      headers: { 'content-length': String(FILTERED.length), vary: expect.stringContaining('Popcorn-Include') },
    });
    expect((await get('/?include=[stock]')).text).toBe(LOADED);
    expect((await get('/?include=[broken]')).status).toBe(500);
  });

  test('res.jsonp, which does not go through res.json, is filtered', async () => {
    const get = await route((_req, res) => res.jsonp(row));
    expect((await get('/?callback=show')).text).toBe(`/**/ typeof show === 'function' && show(${FILTERED});`);
    expect((await get('/?callback=show&include=[stock]')).text).toBe(
      `/**/ typeof show === 'function' && show(${LOADED});`,
    );
  });

  test('res.json has sent by the time it returns, unless a loader runs', async () => {
    const ended = [];
    const get = await route((_req, res) => ended.push(res.json(row).writableEnded));
    await get();
    await get('/?include=[stock]');
    expect(ended).toEqual([true, false]);
  });

  test('res.json(x); res.end() sends the body, or the failure', async () => {
    const finished = vi.fn();
    const get = await route((_req, res) => res.json(row).end(finished));
    expect((await get('/?include=[stock]')).text).toBe(LOADED);
    await vi.waitUntil(() => finished.mock.calls.length === 1, 30_000);
    expect((await get()).text).toBe(FILTERED);
    expect((await get('/?include=[broken]')).status).toBe(500);
  });

  test('a stray next() does not turn a loading response into a 404', async () => {
    const app = express().get('/', popcorn(Order), (_req, res, next) => res.status(201).json(row) && next());
    const get = await serve(app.use((_req, res) => res.status(404).set('X-Missing', 'yes').send('Not here')));
    const { status, headers, text } = await get('/?include=[stock]');
    expect([status, text, headers['x-missing']]).toEqual([201, LOADED, undefined]);
    expect(headers['content-type']).toBe('application/json; charset=utf-8');
  });

  test('a time-out answers while a loader runs, and aborts it', async () => {
    const signals = [];
    const Slow = model(
      'Slow',
      {
        id: field.number(),
        late: field.number({ load: (_ids, { signal }) => new Promise(() => signals.push(signal)) }),
      },
      { id: 'id' },
    );
    const get = await serve(
      express().get('/', popcorn(Slow), (_req, res) => {
        res.json(row);
        setImmediate(() => res.status(503).json({ timedOut: true }));
      }),
    );
    expect(await get('/?include=late')).toMatchObject({ status: 503, text: '{"timedOut":true}' });
    await vi.waitUntil(() => signals[0].aborted, 30_000);
  });

  test('bad data in a callback reaches the error handler rather than ending the process', async () => {
    const get = await route((_req, res) => setImmediate(() => res.json('text')));
    expect((await get()).status).toBe(500);
  });

  test('what was written before a throw is not sent', async () => {
    const get = await route((_req, res) => {
      res.type('json').write(text);
      throw new Error('Half-way.');
    });
    const response = await get();
    expect([response.status, JSON.parse(response.text).Error.Code]).toEqual([500, 'internal_error']);
  });

  test("an error handler's successful fallback is filtered too", async () => {
    const app = express().get('/', popcorn(Order), (_req, res) => res.json('text'));
    expect((await (await serve(app.use((_error, _req, res, _next) => res.status(200).json(row))))()).text).toBe(
      FILTERED,
    );
  });

  test('the result does not depend on the query parser', async () => {
    for (const parser of [false, 'simple', 'extended', () => ({ include: '[token]' })]) {
      const get = await route((_req, res) => res.json(row), express().set('query parser', parser));
      expect((await get(`/?${'include=[id,id]&'.repeat(25)}include=[note]`)).text).toBe(FILTERED);
    }
  });

  test("Express's own ETag is of the bytes sent, and gives a 304", async () => {
    const get = await route((_req, res) => res.set('ETag', '"v1"').json(row));
    for (const path of ['/', '/?include=[stock]']) {
      const headers = { 'If-None-Match': (await get(path)).headers.etag };
      expect(await get(path, { headers })).toMatchObject({ status: 304, headers: { vary: 'Popcorn-Include' } });
      expect((await get('/?include=[id]', { headers })).status).toBe(200);
    }
  });

  test('a file keeps its ranges and its 304, and a JSON file is filtered', async () => {
    const file = (name) =>
      route((_req, res) => res.sendFile(fileURLToPath(new URL(name, import.meta.url)), { dotfiles: 'allow' }));
    const readme = await file('../README.md');
    const { headers, text } = await readme();
    expect(text).toBe(readFileSync(new URL('../README.md', import.meta.url), 'utf8'));
    expect((await readme('/', { headers: { 'If-None-Match': headers.etag } })).status).toBe(304);
    expect(await readme('/', { headers: { Range: 'bytes=0-2' } })).toMatchObject({ status: 206, text: '# @' });

    const manifest = await file('../package.json');
    expect((await manifest()).text).toBe('{"Success":true,"Data":{}}');
    expect((await manifest('/', { headers: { Range: 'bytes=0-20' } })).status).toBe(500);
    const head = await manifest('/', { method: 'HEAD' });
    expect(Object.keys(head.headers).filter((name) => /length|etag|modified/.test(name))).toEqual([]);
  });

  test('a pipe flows through an earlier wrapper of res.write that returns nothing', async () => {
    const logs = (_req, res, next) => {
      const { write } = res;
      res.write = (chunk) => void write.call(res, chunk);
      next();
    };
    const get = await route((_req, res) => Readable.from(['a,', 'b,', 'c']).pipe(res.type('csv')), express().use(logs));
    expect((await get()).text).toBe('a,b,c');
  });

  test('an earlier wrapper of res.send never sees the rows', async () => {
    const seen = [];
    const keeps = (_req, res, next) => {
      const { send } = res;
      res.send = (body) => seen.push(body) && send.call(res, body);
      next();
    };
    for (const body of [row, text]) await (await route((_req, res) => res.send(body), express().use(keeps)))();
    expect(seen).toEqual([FILTERED, FILTERED]);
  });

  test('a header that is set while loaders run is sent', async () => {
    const context = async (_req, res) => (await res) && res.set('Server-Timing', 'db;dur=1');
    for (const answer of [(_req, res) => res.json(row), (_req, res) => res.end(text)]) {
      const get = await serve(express().get('/', popcorn(Order, { context }), answer));
      expect(await get('/?include=[stock]')).toMatchObject({ text: LOADED, headers: { 'server-timing': 'db;dur=1' } });
    }
  });

  describe('written through methods from before the mount', () => {
    const keep = (_req, res, next) => {
      Object.assign(res.locals, { write: res.write.bind(res), end: res.end.bind(res) });
      next();
    };
    const handlers = [
      (_req, res) => res.type('json').locals.end(text),
      (_req, res) => res.type('json').locals.write(text.slice(0, 5), () => res.locals.end(text.slice(5))),
    ];

    test.for(handlers)('a body passes whole without a model: %#', async (handler) => {
      const get = await serve(express().get('/', keep, popcorn({ envelope: false }), handler));
      expect(await get('/?include=[id]')).toMatchObject({ status: 200, text });
    });

    test.for(handlers)('nothing is sent with one, and the cause is logged: %#', async (handler) => {
      const log = vi.fn();
      const get = await serve(express().get('/', keep, popcorn(Order), handler).use(popcornErrors({ log })));
      await expect(get()).rejects.toMatchObject({ cause: { socket: { bytesRead: 0 } } });
      expect(log.mock.calls.map(([{ message }]) => message)).toEqual([
        'The response was written through a "write" or "end" from before the mount, so Order cannot filter it. Call the response\'s present method.',
      ]);
    });
  });

  test('bytes in a Uint8Array are sent as bytes', async () => {
    const get = await route((_req, res) => res.send(new Uint8Array([104, 105])));
    expect((await get()).text).toBe('hi');
  });

  test('repeated headers given to writeHead survive', async () => {
    const get = await route((_req, res) =>
      res.writeHead(200, ['X-Tag', 'a', 'X-Tag', 'b', 'Vary', 'Accept']).end('OK'),
    );
    expect(await get()).toMatchObject({ text: 'OK', headers: { 'x-tag': 'a, b', vary: 'Accept, Popcorn-Include' } });
  });

  test.for(['before', 'after'])('compression and sessions work when mounted %s it', async (side) => {
    const others = [compression({ threshold: 0 }), cookieSession({ secret: 'test' })];
    const middleware = side === 'before' ? [...others, popcorn(Order)] : [popcorn(Order), ...others];
    for (const answer of [(res) => res.json(row), (res) => res.type('json').send(text)]) {
      const get = await serve(
        express().get('/', ...middleware, (req, res) => {
          req.session.seen = true;
          answer(res);
        }),
      );
      const headers = {
        'content-encoding': 'gzip',
        'set-cookie': expect.stringContaining('session'),
        vary: expect.stringContaining('Popcorn-Include'),
      };
      expect(await get('/', { headers: { 'Accept-Encoding': 'gzip' } })).toMatchObject({ text: FILTERED, headers });
      expect(await get('/?include=[stock]', { headers: { 'Accept-Encoding': 'gzip' } })).toMatchObject({
        text: LOADED,
        headers,
      });
    }
  });

  test('raw JSON that inner middleware has compressed is filtered, and stays compressed', async () => {
    const app = express().get('/', popcorn(Order), compression({ threshold: 0 }), (_req, res) =>
      res.type('json').end(text),
    );
    const response = await (await serve(app.use(popcornErrors({ log() {} }))))();
    expect([response.text, response.headers['content-encoding']]).toEqual([FILTERED, 'gzip']);
  });

  describe('behind inner compression', () => {
    const compressed = (handler, ...errors) =>
      serve(
        express()
          .get('/', popcorn(Order), compression({ threshold: 0 }), handler)
          .use(...errors, popcornErrors({ log() {} })),
      );
    const passOn = (error, _req, _res, next) => next(error);

    test('an end() while a loader runs does not end the compressor', async () => {
      const get = await compressed((_req, res) => res.json(row).end(), passOn);
      expect((await get('/?include=[stock]')).text).toBe(LOADED);
    });

    test("a failure reaches the application's own error handler, and is readable", async () => {
      const own = (_error, _req, res, _next) => setImmediate(() => res.status(502).json({ own: true }));
      for (const handler of [
        (_req, res) => res.json(row),
        (_req, res) => res.end(text),
        (_req, res) => res.type('json').end(text),
      ]) {
        const get = await compressed(handler, own);
        expect(await get('/?include=[broken]')).toMatchObject({ status: 502, text: '{"own":true}' });
      }
    });

    test('what was written before a throw is not sent', async () => {
      const get = await compressed((_req, res) => {
        res.type('json').write(text);
        throw new Error('Half-way.');
      }, passOn);
      const response = await get();
      expect([response.status, JSON.parse(response.text).Error.Code]).toEqual([500, 'internal_error']);
    });

    test('JSON under a default type is filtered', async () => {
      const get = await compressed((_req, res) => res.type('text').end(text), passOn);
      expect(await get()).toMatchObject({ text: FILTERED, headers: { 'content-encoding': expect.any(String) } });
    });
  });

  test('JSON written in another encoding is read by its charset', async () => {
    const latin = JSON.stringify({ ...row, note: 'é' });
    const get = await route((_req, res) =>
      res.setHeader('Content-Type', 'application/json; charset=latin1').end(latin, 'latin1'),
    );
    expect((await get('/?include=[note]')).text).toBe('{"Success":true,"Data":{"note":"é"}}');
  });

  test('a head that went before the mount does not let the rows through', async () => {
    const flush = (_req, res, next) => res.type('json').flushHeaders() ?? next();
    const get = await route((_req, res) => res.end(text), express().use(flush));
    expect((await get()).text).toBe(FILTERED);
    await expect(get('/?include=[broken]')).rejects.toThrow(TypeError);
  });

  test('a fallback that answers 200 while a loader runs leaves nothing behind', async () => {
    const app = express().get('/', popcorn(Order), (_req, res, next) => res.json(row) && next());
    const get = await serve(app.use((_req, res) => res.type('html').send('<html>')));
    expect(await get('/?include=[stock]')).toMatchObject({
      text: LOADED,
      headers: { 'content-type': 'application/json; charset=utf-8' },
    });
  });

  test('with a model, a wrapper of res.json before it gets the finished body, also after another mount', async () => {
    const wrap = (_req, res, next) => {
      const { json } = res;
      res.json = (result) => json.call(res, { result });
      next();
    };
    for (const app of [express(), express().use(popcorn({ envelope: false }))]) {
      expect((await (await route((_req, res) => res.json(row), app.use(wrap)))()).text).toBe(`{"result":${FILTERED}}`);
    }
  });

  describe('on an existing API', () => {
    const styled = () =>
      express()
        .set('json replacer', (key, value) => (key === 'token' ? undefined : key === 'id' ? value * 10 : value))
        .set('json escape', true)
        .set('json spaces', 1);
    const answer = (_req, res) => res.json(row);

    test('a client that selects nothing sees no change but Vary', async () => {
      const before = await (await serve(styled().get('/', answer)))();
      const after = await (
        await serve(
          styled()
            .use(popcorn({ envelope: false }))
            .get('/', answer),
        )
      )();
      expect(after).toEqual({
        ...before,
        headers: { ...before.headers, date: after.headers.date, vary: 'Popcorn-Include' },
      });
    });

    test('the JSON settings apply once to a selection, with or without a model', async () => {
      for (const middleware of [popcorn({ envelope: false }), popcorn(Order, { envelope: false })]) {
        const get = await serve(styled().get('/', middleware, answer));
        expect((await get('/?include=[id,note,token]')).text).toBe('{\n "id": 10,\n "note": "\\u003cb\\u003e"\n}');
      }
    });

    test('JSONP keeps its padding, and the replacer runs once', async () => {
      const jsonp = (_req, res) => res.jsonp(row);
      const app = (options) =>
        express().set('json replacer', styled().get('json replacer')).use(popcorn(options)).get('/', jsonp);
      const path = '/?callback=show&include=[id,token]';
      const padded = (body) => `/**/ typeof show === 'function' && show(${body});`;
      expect((await (await serve(app({ envelope: false })))(path)).text).toBe(padded('{"id":10}'));
      expect((await (await serve(app({ dialect: 'rest' })))('/?callback=show&include=id')).text).toContain(
        'show({"data":{"id":10,',
      );
    });

    test.for(['express', 'the application', 'a sub-application'])(
      'an override on the response of %s runs',
      async (owner) => {
        for (const [options, body] of [
          [{ envelope: false }, '{"id":1}'],
          [{}, '{"Success":true,"Data":{"id":1}}'],
        ]) {
          const [parent, sub] = [express(), express().get('/', answer)];
          const { response } = { express, 'the application': parent, 'a sub-application': sub }[owner];
          const { json } = response;
          response.json = function ({ token, ...rest }) {
            return json.call(this, rest);
          };
          const get = await serve(parent.use(popcorn(options)).use(sub));
          const { text } = await get('/?include=[id,token]').finally(() => Object.assign(response, { json }));
          expect(text).toBe(body);
        }
      },
    );

    test('a selection cannot reach what a wrapper of res.json or res.send hides', async () => {
      const hiders = {
        json: (body) => (body.id === 1 ? { ...body, token: undefined } : body),
        send: (body) => body.replace('hunter2', '***'),
      };
      for (const [method, hide] of Object.entries(hiders)) {
        const app = express().use((_req, res, next) => {
          const original = res[method];
          res[method] = (body) => original.call(res, hide(body));
          next();
        });
        const get = await serve(app.use(popcorn({ envelope: false })).get('/', answer));
        expect((await get('/?include=[token]')).text).toBe(method === 'json' ? '{}' : '{"token":"***"}');
      }
    });
  });

  test.runIf(major === 4)('a status given beside the body is understood', async () => {
    for (const answer of [(res) => res.json(201, row), (res) => res.json(row, 201), (res) => res.send(201, text)]) {
      expect(await (await route((_req, res) => answer(res)))()).toMatchObject({ status: 201, text: FILTERED });
    }
    expect(await (await route((_req, res) => res.json(404, { no: 1 })))()).toMatchObject({
      status: 404,
      text: '{"no":1}',
    });
  });

  describe('mounted twice', () => {
    const outer = () => express().use(popcorn({ envelope: false, limits: { names: 1 } }));
    const answer = (_req, res) => res.json(row);

    test('the inner mount is found through nested routers, parameters and methods', async () => {
      const orders = express.Router().post('/:id', answer).get('/new', answer).get('/:id', popcorn(Order), answer);
      const get = await serve(outer().use('/shops/:shop', express.Router().use('/orders', orders)));
      expect((await get('/shops/a/orders/1?include=[id,note]')).text).toBe(FILTERED);
      expect((await get('/shops/a/orders/1?include=[id,note]', { method: 'HEAD' })).status).toBe(200);
      expect((await get('/shops/a/orders/1?include=[id,note]', { method: 'POST' })).status).toBe(400);
      expect((await get('/shops/a/orders/new?include=[id,note]')).status).toBe(400);
      expect((await get('/shops/%E0/orders/1?include=[id,note]')).status).toBe(400);
    });

    test('it is found behind all()', async () => {
      const passOn = (_req, _res, next) => next();
      const router = express.Router().all('/', passOn).get('/', popcorn(Order), answer);
      for (const app of [outer().all('/', passOn).get('/', popcorn(Order), answer), outer().use(router)]) {
        expect((await (await serve(app))('/?include=[id,note]')).text).toBe(FILTERED);
      }
      const handle = vi.fn(answer);
      const ends = await serve(
        outer()
          .all('/', (req, res) => handle(req, res))
          .get('/', popcorn(Order), answer),
      );
      expect([(await ends('/?include=[id,note]')).status, handle.mock.calls]).toEqual([400, []]);
    });

    test('it is found inside a sub-application that holds both', async () => {
      const get = await serve(express().use('/shops/:shop', outer().get('/orders', popcorn(Order), answer)));
      expect((await get('/shops/kiln/orders?include=[id,note]')).text).toBe(FILTERED);
    });

    test('the outer refusal stands if the inner mount is never reached', async () => {
      const get = await serve(outer().use(answer).get('/', popcorn(Order), answer));
      const response = await get('/?include=[id,note]');
      expect([response.status, JSON.parse(response.text).detail]).toEqual([400, 'The "names" limit of 1 is exceeded.']);
    });
  });

  test('the context sees what later middleware added', async () => {
    const context = vi.fn((req, res) => [req.user, res.locals.shop]);
    const get = await serve(
      express()
        .use(popcorn(Order, { context }))
        .get('/', (req, res) => {
          req.user = 'Ada';
          res.locals.shop = 'Kiln';
          res.json(row);
        }),
    );
    await get();
    expect(context).toHaveReturnedWith(['Ada', 'Kiln']);
  });

  describe('popcornErrors', () => {
    test('an error from before the mount takes the dialect of the route, and others that of the options', async () => {
      const app = express()
        .use(express.json())
        .post('/', popcorn(Order, { dialect: 'rest' }), () => {});
      const get = await serve(app.use(popcornErrors({ envelope: { error: ({ code }) => ({ own: code }) } })));
      const init = { method: 'POST', headers: json, body: '{' };
      expect(JSON.parse((await get('/', init)).text)).toMatchObject({ type: 'about:blank', code: 'bad_request' });
      expect((await get('/other', init)).text).toBe('{"own":"bad_request"}');
    });

    test('the headers of an error are sent', async () => {
      const get = await route((_req, _res, next) => next({ status: 429, headers: { 'Retry-After': '5' } }));
      expect(await get()).toMatchObject({ status: 429, headers: { 'retry-after': '5' } });
    });

    test('a 5xx is logged to the console', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      onTestFinished(() => logged.mockRestore());
      const get = await serve(
        express()
          .get('/', popcorn(Order), (_req, res) => res.json(row))
          .use(popcornErrors()),
      );
      await get('/?include=broken');
      expect(logged.mock.calls).toEqual([[new Error('The database is down.')]]);
    });

    test('an error after the head has gone breaks the connection', async () => {
      const get = await route((_req, res, next) => res.type('csv').write('id\n', () => next(new Error('Late.'))));
      await expect(get()).rejects.toThrow('terminated');
    });
  });
});
