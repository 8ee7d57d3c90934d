import { PassThrough, Readable } from 'node:stream';
import { Controller, Get, Header, HttpCode, Redirect, Render, Res, Sse, StreamableFile } from '@nestjs/common';
import { field, model } from '@popcorn/core';
import { Never, UsePopcorn } from '@popcorn/nestjs';
import { of } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { NEST, onEachPlatform, SECRET } from '../test/boot.js';

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
const ada = { id: 1, name: 'Ada', password: SECRET };
const filtered = '{"Success":true,"Data":{"id":1,"name":"Ada"}}';

onEachPlatform(({ platform, start, route }) => {
  test.for([
    ['a promise', async () => ada],
    ['an Observable', () => of({ id: 0 }, ada)],
    ['JSON text', () => JSON.stringify(ada)],
    ['JSON in a Buffer', () => Buffer.from(JSON.stringify(ada))],
    [
      'a file that says it is JSON',
      () => new StreamableFile(Buffer.from(JSON.stringify(ada)), { type: 'application/json' }),
    ],
  ])('%s is filtered', async ([, handle]) => {
    const { text, headers } = await (await route([UsePopcorn(User)], handle)).get('/');
    expect([text, headers['content-type']]).toEqual([filtered, expect.stringMatching(/^application\/json/)]);
  });

  test('a handler that returns nothing answers null, or nothing under 204', async () => {
    expect((await (await route([UsePopcorn()], () => {})).get('/')).text).toBe('{"Success":true,"Data":null}');
    expect((await (await route([UsePopcorn({ envelope: false })], () => {})).get('/')).text).toBe('');
    expect(await (await route([UsePopcorn(User), HttpCode(204)], () => {})).get('/')).toMatchObject({
      status: 204,
      text: '',
    });
  });

  test('a StreamableFile passes with its headers', async () => {
    const options = { type: 'text/csv', disposition: 'attachment; filename="a.csv"' };
    const { get } = await route([UsePopcorn(User)], () => new StreamableFile(Buffer.from('id\n1\n'), options));
    expect(await get('/?include=[name]')).toMatchObject({
      text: 'id\n1\n',
      headers: { 'content-type': expect.stringContaining('text/csv'), 'content-disposition': options.disposition },
    });
  });

  test('@Redirect() gets the url that the handler returns', async () => {
    const { get } = await route([UsePopcorn(User), Redirect('/a')], () => ({ url: '/b', statusCode: 301 }));
    expect(await get('/?include=[id]')).toMatchObject({ status: 301, headers: { location: '/b' } });
  });

  test('a handler that has redirected by itself is left alone', async () => {
    @Controller()
    class Moved {
      @Get() @UsePopcorn(User) find(@Res({ passthrough: true }) response) {
        response.status(302).header('Location', '/b');
      }
    }
    expect(await (await start({ controllers: [Moved] })).get('/')).toMatchObject({ status: 302, text: '' });
  });

  test('@Render() gets the values that the handler returns', async () => {
    const page = (view, { title }) => `${view}: ${title}`;
    const { get } = await route(
      [UsePopcorn(User), Render('home')],
      () => ({ title: 'Shop' }),
      {},
      (app) => {
        const server = app.getHttpAdapter().getInstance();
        if (platform === 'Express') server.render = (view, values, done) => done(null, page(view, values));
        else {
          server.decorateReply('view', function (view, values) {
            return this.send(page(view, values));
          });
        }
      },
    );
    expect((await get('/?include=[id]')).text).toBe('home: Shop');
  });

  test("@Sse()'s events pass whole", async () => {
    @Controller()
    @UsePopcorn(User)
    class Events {
      @Sse() events() {
        return of({ type: 'tick', id: 'a', data: { count: 1 } });
      }
    }
    const { text } = await (await start({ controllers: [Events] })).get('/?include=[name]');
    expect(text.trim()).toBe('event: tick\nid: a\ndata: {"count":1}');
  });

  async function* generate() {
    yield ada;
    yield { ...ada, id: 2 };
  }
  const streams = [
    ['an async generator', generate],
    ['a Node stream', () => Readable.from(generate())],
    ['a web stream', () => ReadableStream.from(generate())],
  ];

  test.runIf(NEST === 11 && platform === 'Express')(
    'the objects in a Node stream do not show through its internals',
    async () => {
      const { get } = await route([UsePopcorn(User)], () => new PassThrough({ objectMode: true }).end(ada));
      expect((await get('/')).raw).not.toContain(SECRET);
    },
  );

  test.runIf(NEST === 11)('an async iterable is an error, not an empty answer', async () => {
    const { get, logs } = await route([UsePopcorn(User)], generate);
    expect((await get('/')).status).toBe(500);
    expect(logs.error).toMatchObject([
      { message: 'Things.find() returned an async iterable, which needs NestJS 12. Return a list instead.' },
    ]);
  });

  describe.runIf(NEST >= 12 || platform === 'Fastify')('where Nest sends streams and Responses', () => {
    test('a stream of bytes passes', async () => {
      const chunks = () => [Buffer.from('a'), Buffer.from('b')];
      const node = () => Readable.from(chunks());
      for (const handle of [node, () => new PassThrough().end('ab'), () => ReadableStream.from(chunks())]) {
        expect((await (await route([UsePopcorn(User)], handle)).get('/?include=[id]')).text).toBe('ab');
      }
    });

    test('a stream that says it is JSON is filtered', async () => {
      const decorators = [UsePopcorn(User), Header('Content-Type', 'application/json')];
      const { get } = await route(decorators, () => Readable.from([...JSON.stringify(ada)]));
      expect((await get('/')).text).toBe(filtered);
    });

    test('a Response is filtered if it is JSON', async () => {
      const headers = { ETag: '"v1"', 'X-Total': '1', Vary: 'Accept' };
      const json = await (await route([UsePopcorn(User)], () => Response.json(ada, { status: 201, headers }))).get('/');
      expect(json).toMatchObject({
        status: 201,
        text: filtered,
        headers: { 'x-total': '1', vary: 'Accept, Popcorn-Include' },
      });
      expect(json.headers).not.toHaveProperty('etag');
      expect((await (await route([UsePopcorn(User)], () => new Response('OK'))).get('/')).text).toBe('OK');
    });
  });

  describe.runIf(NEST >= 12)('NDJSON', () => {
    test.for(streams)('the items of %s are projected, without an envelope', async ([, handle]) => {
      const { get } = await route([UsePopcorn(User)], handle);
      expect(await get('/?include=[id,password]')).toMatchObject({
        text: '{"id":1}\n{"id":2}\n',
        headers: { 'content-type': expect.stringContaining('application/x-ndjson'), 'popcorn-ignored': 'password' },
      });
    });

    test("an item's own class holds, and loaders get one context", async () => {
      class Entity {
        id = 1;
        @Never() name = SECRET;
      }
      const load = async (ids, { context }) => new Map(ids.map((id) => [id, context.rank]));
      const context = vi.fn(async () => ({ rank: 3 }));
      const Ranked = model('Ranked', { rank: field.number({ load }) }, { extends: User });
      const { get } = await route([UsePopcorn(Ranked, { context })], () => Readable.from([new Entity(), ada]));
      expect((await get('/?include=[name,rank]')).text).toBe('{"rank":3}\n{"name":"Ada","rank":3}\n');
      expect(context).toHaveBeenCalledOnce();
    });

    test('an item is sent before the next exists, and a hang-up closes the source', async () => {
      const source = new PassThrough({ objectMode: true });
      source.write(ada);
      const reader = (await (await route([UsePopcorn(User)], () => source)).open('/?include=[id]')).body.getReader();
      expect(Buffer.from((await reader.read()).value).toString()).toBe('{"id":1}\n');
      await reader.cancel();
      await vi.waitUntil(() => source.destroyed, 30_000);
    });

    test('an item that does not fit is an error, and closes the source', async () => {
      const closed = vi.fn();
      const { get, logs } = await route([UsePopcorn(User)], async function* () {
        try {
          yield { name: ada };
        } finally {
          closed();
        }
      });
      expect(await get('/')).toMatchObject({ status: 500, raw: expect.not.stringContaining(SECRET) });
      expect(logs.error).toMatchObject([{ message: 'User.name holds an object, where a scalar is expected.' }]);
      expect(closed).toHaveBeenCalledOnce();
    });
  });
});
