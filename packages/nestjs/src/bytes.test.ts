import { NotFoundException } from '@nestjs/common';
import { RouteSchema } from '@nestjs/platform-fastify';
import { field, model } from '@popcorn/core';
import { Never, UsePopcorn } from '@popcorn/nestjs';
import { concat, throwError } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { NEST, onEachPlatform, SECRET } from '../test/boot.js';

const User = model('User', { id: field.number(), name: field.string() });
const use = () => UsePopcorn(User, { envelope: false });
const ada = () => ({ id: 1, name: 'Ada' });
const onlyId = { type: 'object', properties: { id: { type: 'number' } } };
const serverOf = (app) => app.getHttpAdapter().getInstance();

onEachPlatform(({ platform, route }) => {
  test("alone on a route, Popcorn sends the compiled writer's bytes, with the marks of classes applied", async () => {
    class Entity {
      id = 2;
      @Never() name = SECRET;
    }
    const { get } = await route([use()], () => [ada(), new Entity()]);
    const stringify = vi.spyOn(JSON, 'stringify');
    onTestFinished(() => stringify.mockRestore());
    expect((await get('/')).text).toBe('[{"id":1,"name":"Ada"},{"id":2}]');
    expect(stringify.mock.calls.filter(([value]) => value?.[0]?.name === 'Ada')).toEqual([]);
  });

  class Account {
    id = 1;
    name = 'Ada';
    address = { city: 'Paris' };
    @Never() password = SECRET;
  }
  const useClass = () => UsePopcorn(Account, { envelope: false });

  test('a class is sent as bytes too', async () => {
    const { get } = await route([useClass()], () => [new Account()]);
    const stringify = vi.spyOn(JSON, 'stringify');
    onTestFinished(() => stringify.mockRestore());
    expect((await get('/?include=[id,name]')).text).toBe('[{"id":1,"name":"Ada"}]');
    expect(stringify.mock.calls.filter(([value]) => value?.[0]?.name === 'Ada')).toEqual([]);
  });

  test("a hook that reads a class's body gets text", async () => {
    const seen = [];
    const watch = {
      Express: (app) =>
        app.use((_request, response, next) => {
          const { send } = response;
          response.send = (body) => seen.push(body) && send.call(response, body);
          next();
        }),
      Fastify: (app) => serverOf(app).addHook('onSend', async (_request, _reply, body) => void seen.push(body)),
    };
    const { get } = await route(
      [useClass()],
      () => new Account(),
      {},
      (app) => void watch[platform](app),
    );
    await get('/?include=[address]');
    expect(seen).toEqual(['{"address":{"city":"Paris"}}']);
  });

  test('an error after a first value is sent in its place', async () => {
    const { get } = await route([use()], () =>
      concat(
        [ada()],
        throwError(() => new NotFoundException('Gone.')),
      ),
    );
    const { status, text } = await get('/');
    expect([status, JSON.parse(text).message]).toEqual([404, 'Gone.']);
  });

  const masked = '{"id":1}';
  const mask = (body) => ({ id: body.id });
  const patchJson = (_request, response, next) => {
    const { json } = response;
    response.json = (body) => json.call(response, mask(body));
    next();
  };
  const setUps = {
    Express: [
      ['a JSON setting', (app) => app.set('json replacer', ['id'])],
      ['middleware that wraps res.json', (app) => app.use(patchJson)],
    ],
    Fastify: [
      [
        'a preSerialization hook',
        (app) => serverOf(app).addHook('preSerialization', async (_a, _b, body) => mask(body)),
      ],
      ['a reply serialiser', (app) => serverOf(app).setReplySerializer((body) => JSON.stringify(mask(body)))],
      [
        'a serialiser for one reply',
        (app) =>
          serverOf(app).addHook(
            'onRequest',
            async (_request, reply) => void reply.serializer((body) => JSON.stringify(mask(body))),
          ),
      ],
      ...(NEST < 11 ? [] : [['a response schema', () => {}, RouteSchema({ response: { 200: onlyId } })]]),
    ],
  };

  test.for(setUps[platform])('%s still gets the value', async ([, setUp, ...decorators]) => {
    const { get } = await route([use(), ...decorators], ada, {}, (app) => void setUp(app));
    expect((await get('/')).text).toBe(masked);
  });

  test('an interceptor from useGlobalInterceptors() still gets the value', async () => {
    const seen = [];
    const intercept = (_context, next) =>
      next
        .handle()
        .forEach((body) => void seen.push(body))
        .then(() => [seen[0]]);
    await (await route([use()], ada, {}, (app) => void app.useGlobalInterceptors({ intercept }))).get('/');
    expect(seen).toEqual([ada()]);
  });
});
