import { AsyncLocalStorage } from 'node:async_hooks';
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { Controller, Get, Injectable, Res, Sse, UseInterceptors } from '@nestjs/common';
import { field, model, projectAsync } from '@popcorn/core';
import { AllowIf, Default, Include, Load, PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { from } from 'rxjs';
import { expect, test } from 'vitest';
import { NEST, onEachPlatform } from '../test/boot.js';

const transaction = new AsyncLocalStorage();
const load = (ids, { context }) => new Map(ids.map((id) => [id, `${context.tx} in ${transaction.getStore()}`]));
const Note = model(
  'Note',
  { id: field.number({ include: 'default' }), text: field.string({ load, include: 'default' }) },
  { id: 'id' },
);

const context = (request) => ({ tenant: request.headers['x-tenant'] });
const around = (caller, read) =>
  transaction.run(caller.tenant, () => read({ ...caller, tx: `tx of ${caller.tenant}` }));
const options = { envelope: false, context, around };

const as = (tenant) => ({ headers: { 'X-Tenant': tenant } });
const noteOf = (tenant, id = 1) => ({ id, text: `tx of ${tenant} in ${tenant}` });
const bystander = UseInterceptors({ intercept: (_context, next) => next.handle() });

onEachPlatform(({ start, route }) => {
  test.for([
    ['bytes', [], () => ({ id: 1 })],
    ['values', [bystander], () => ({ id: 1 })],
    ['an Observable', [], () => from([{ id: 1 }])],
    ['JSON text', [], () => '{"id":1}'],
  ])('around wraps %s, from the route or from the module', async ([, others, handle]) => {
    const own = await route([UsePopcorn(Note, options), ...others], handle);
    const shared = await route([UsePopcorn(Note), ...others], handle, { imports: [PopcornModule.forRoot(options)] });
    const answers = [own.json('/', as('a')), own.json('/', as('b')), shared.json('/', as('c'))];
    expect(await Promise.all(answers)).toEqual([noteOf('a'), noteOf('b'), noteOf('c')]);
  });

  test("it wraps a class's loaders and tests, with their providers, on a route that names no class", async () => {
    @Injectable()
    class Texts {
      load = load;
    }
    class Memo {
      @Default() id = 1;
      @Default()
      @Load(
        () => Texts,
        (texts, ids, info) => texts.load(ids, info),
      )
      @AllowIf(
        () => Texts,
        (_texts, _memo, caller) => caller.tx !== undefined,
      )
      declare text;
    }
    const { json } = await route([], () => new Memo(), {
      imports: [PopcornModule.forRoot(options)],
      providers: [Texts],
    });
    expect(await json('/', as('a'))).toEqual(noteOf('a'));
  });

  @Controller()
  @UsePopcorn(Note, options)
  class Notes {
    @Get('sent') sent(@Res() response) {
      response.send({ id: 1 });
    }
    @Get('lines') async *lines() {
      yield* [{ id: 1 }, { id: 2 }];
    }
    @Sse('events') events(@Include() selection) {
      return from(projectAsync(Note, { id: 1 }, selection, { context: { tenant: 'a' } }).then((data) => ({ data })));
    }
  }

  test('it wraps what is sent through @Res(), and an event that is projected by the selection', async () => {
    const { get, json } = await start({ controllers: [Notes] });
    expect(await json('/sent', as('a'))).toEqual(noteOf('a'));
    expect((await get('/events')).text).toContain(`data: ${JSON.stringify(noteOf('a'))}`);
  });

  test.runIf(NEST >= 12)('it wraps each streamed row', async () => {
    const { text } = await (await start({ controllers: [Notes] })).get('/lines', as('a'));
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([noteOf('a', 1), noteOf('a', 2)]);
  });

  test('a route whose loaders only around tells of the caller is not cached', async () => {
    const tenants = ['a', 'b'];
    const inTurn = (_context, read) => around({ tenant: tenants.shift() }, read);
    const decorators = [UsePopcorn(Note, { envelope: false, around: inTurn }), UseInterceptors(CacheInterceptor)];
    const { json } = await route(decorators, () => ({ id: 1 }), { imports: [CacheModule.register()] });
    expect([await json('/'), await json('/')]).toEqual([noteOf('a'), noteOf('b')]);
  });
});
