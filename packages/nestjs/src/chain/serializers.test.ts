import * as Nest from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { field, model } from '@popcorn/core';
import { Default, modelOf, Never, PopcornModule, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, plainToInstance, Transform } from 'class-transformer';
import { map, of } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { controllerOf, NEST, onEachPlatform, SECRET } from '../../test/boot.js';

const { ClassSerializerInterceptor, Controller, HttpCode, Injectable, Scope, SerializeOptions, Sse, UseInterceptors } =
  Nest;

class User {
  id = 1;
  @Transform(({ value }) => `${value}!`, { toPlainOnly: true }) name = 'Ada';
  @Expose({ groups: ['admin'] }) email = 'ada@example.com';
  @Exclude({ toPlainOnly: true }) salt = SECRET;
  @Never() password = SECRET;
}

@Injectable()
class ByRole extends ClassSerializerInterceptor {
  getContextOptions(context) {
    return { groups: [context.getArgByIndex(0).headers['x-role']] };
  }
}

/** As applications do for Mongoose's documents. It would empty an envelope. */
@Injectable()
class AsSummary extends ClassSerializerInterceptor {
  serialize(body, options) {
    return super.serialize(plainToInstance(Summary, body, { excludeExtraneousValues: true }), options);
  }
}

class Summary {
  @Expose() id;
  @Expose() password;
}

const bare = { envelope: false };
const ada = { id: 1, name: 'Ada!' };
const admin = { headers: { 'X-Role': 'admin' } };
const data = (Data) => ({ Success: true, Data });
const mapping = (change) => ({ intercept: (_context, next) => next.handle().pipe(map(change)) });
const stock = (options) => new ClassSerializerInterceptor(new Reflector(), options);
const globally =
  (...interceptors) =>
  (app) =>
    void app.useGlobalInterceptors(...interceptors);

/** Each way to bind a serializer's class: the method's decorators, the module, and what is done to the application. */
const bindings = (Other) => [
  ['as a provider', [], { providers: [{ provide: APP_INTERCEPTOR, useClass: Other }] }],
  ['for each request', [], { providers: [{ provide: APP_INTERCEPTOR, useClass: Other, scope: Scope.REQUEST }] }],
  ['globally', [], {}, globally(new Other(new Reflector()))],
  ['by class', [UseInterceptors(Other)], {}],
  ['as an instance', [UseInterceptors(new Other(new Reflector()))], {}],
];

onEachPlatform(({ start, route }) => {
  test.for(bindings(ByRole))("bound %s, a subclass's groups follow the caller", async ([, decorators, ...rest]) => {
    const { json } = await route([UsePopcorn(User), ...decorators], () => new User(), ...rest);
    expect(await json('/', admin)).toEqual(data({ ...ada, email: 'ada@example.com' }));
    expect(await json('/?include=[email]', admin)).toEqual(data({ email: 'ada@example.com' }));
    expect(await json('/?include=[name,email]')).toEqual(data({ name: 'Ada!' }));
  });

  test.for(bindings(AsSummary))(
    'bound %s, a subclass gets the rows, once, and no @Never() gets past it',
    async ([, decorators, ...rest]) => {
      const serialize = vi.spyOn(ClassSerializerInterceptor.prototype, 'serialize');
      const { json } = await route([...decorators, UsePopcorn()], () => [new User()], ...rest);
      expect(await json('/')).toEqual(data([{ id: 1 }]));
      expect(serialize).toHaveBeenCalledOnce();
      serialize.mockRestore();
    },
  );

  test("options in the serializer's constructor take effect", async () => {
    const prepare = globally(stock({ groups: ['admin'], excludePrefixes: ['n'] }));
    const { json } = await route([UsePopcorn()], () => new User(), {}, prepare);
    expect(await json('/')).toEqual(data({ id: 1, email: 'ada@example.com' }));
  });

  test('"groups" reach a class, a model that extends it, a closed model and a subclass of the serializer', async () => {
    class Passing extends ClassSerializerInterceptor {
      serialize(body, options) {
        return super.serialize(body, options);
      }
    }
    const Extended = model(
      'User',
      { size: field.number({ compute: ({ salt }) => salt.length }) },
      { extends: modelOf(User) },
    );
    const Closed = model('User', { id: field.number(), email: field.string() });
    const groups = ({ headers }) => [headers['x-role']];
    for (const declared of [User, Extended, Closed]) {
      for (const others of [[], [UseInterceptors(new Passing(new Reflector()))]]) {
        const { json } = await route([UsePopcorn(declared, { ...bare, groups }), ...others], () => new User());
        const size = declared === Extended ? { size: SECRET.length } : {};
        expect(await json('/?include=[email,size]', admin)).toEqual({ email: 'ada@example.com', ...size });
        expect(await json('/?include=[email,size]')).toEqual(size);
      }
    }
  });

  test('a model that extends a class follows @SerializeOptions()', async () => {
    const Extended = model('User', { kind: field.string({ compute: () => 'user' }) }, { extends: modelOf(User) });
    const Team = model('Team', { members: field.many(() => Extended) });
    const options = SerializeOptions({ strategy: 'excludeAll', groups: ['admin'] });
    const { json } = await route([UsePopcorn(Team, bare), options], () => ({
      members: [new User(), { ...new User() }],
    }));
    expect(await json('/')).toEqual({ members: Array(2).fill({ email: 'ada@example.com', kind: 'user' }) });
  });

  describe('an interceptor that copies', () => {
    const copies = [
      ['by spreading', (body) => ({ ...body, user: { ...body.user } })],
      ['through JSON', (body) => JSON.parse(JSON.stringify(body))],
      ['by structuredClone', (body) => structuredClone(body)],
    ];
    const imports = () => [PopcornModule.forRoot(bare)];

    test.for(copies)('%s takes nothing hidden, with the serializer inside it or gone', async ([, copy]) => {
      for (const serializers of [[], [stock()]]) {
        const prepare = globally(mapping(copy), mapping(copy), ...serializers);
        const { json } = await route([], () => ({ user: new User() }), { imports: imports() }, prepare);
        expect(await json('/')).toEqual({ user: ada });
        expect(await json('/?include=[user[id,salt,password,email]]')).toEqual({ user: { id: 1 } });
      }
    });

    test.for(copies)('%s takes nothing hidden before the serializer or a model sees it', async ([, copy]) => {
      const Named = model('Named', { user: field.json() });
      for (const outer of [[UsePopcorn(bare), UseInterceptors(stock())], [UsePopcorn(Named, bare)]]) {
        const { json } = await route([UseInterceptors(mapping(copy)), ...outer], () => ({ user: new User() }));
        expect(await json('/')).toEqual({ user: { id: 1, name: 'Ada' } });
      }
    });

    test('keeps the default set', async () => {
      class Note {
        @Default() title = 'Hi';
        text = 'Long';
      }
      const copy = mapping((notes) => notes.map((note) => ({ ...note })));
      const { json } = await route([UseInterceptors(copy)], () => [new Note()], { imports: imports() });
      expect([await json('/'), await json('/?include=[text]')]).toEqual([[{ title: 'Hi' }], [{ text: 'Long' }]]);
    });
  });

  test('an interceptor still gets the class, methods and hidden properties that it got before', async () => {
    class Session extends User {
      #token = 'abc';
      token() {
        return this.#token;
      }
    }
    const look = mapping((body) => ({ seen: [body instanceof Session, body.token(), body.salt.length], body }));
    const expected = { seen: [true, 'abc', SECRET.length], body: ada };
    for (const order of [[look], [stock(), look]]) {
      const inside = await route(
        [],
        () => new Session(),
        { imports: [PopcornModule.forRoot(bare)] },
        globally(...order),
      );
      const outside = await route([UsePopcorn(bare)], () => new Session(), {}, globally(...order));
      expect([await inside.json('/'), await outside.json('/')]).toEqual([expected, expected]);
    }
  });

  test('a result with nothing to hide is handed on as it is', async () => {
    const result = { at: new Date(0), rows: [{ id: 1 }] };
    const seen = [];
    const look = mapping((body) => seen.push(body) && body);
    await (await route([UseInterceptors(look), UsePopcorn(bare), UseInterceptors(look)], () => result)).get('/');
    expect(seen.map((body) => body === result)).toEqual([true, true]);
  });

  test('an instance that an outer interceptor adds is serialized too', async () => {
    class Viewer {
      id = 2;
      @Exclude() salt = SECRET;
    }
    const prepare = globally(
      stock(),
      mapping((body) => ({ body, viewer: new Viewer() })),
    );
    const { json } = await route([UsePopcorn(User, bare)], () => new User(), {}, prepare);
    expect(await json('/?include=[name]')).toEqual({ body: { name: 'Ada!' }, viewer: { id: 2 } });
  });

  test('the serializer still guards what Popcorn does not write, and is not changed', async () => {
    class Account {
      id = 1;
      @Exclude() salt = SECRET;
    }
    @Controller('events')
    class Events {
      @Sse() @UsePopcorn() events() {
        return of({ data: new Account() });
      }
    }
    const serializer = stock();
    const describeIt = () => [serializer, ClassSerializerInterceptor.prototype].map(Object.getOwnPropertyDescriptors);
    const before = describeIt();
    const controllers = [
      Events,
      Reflect.decorate(
        [Controller('conflict')],
        controllerOf([UsePopcorn(), HttpCode(409)], () => new Account()),
      ),
      controllerOf([SkipPopcorn()], () => new Account()),
    ];
    const { get } = await start({ controllers }, globally(serializer));
    expect((await get('/events')).text).toContain('data: {"id":1}');
    expect([(await get('/conflict')).text, (await get('/')).text]).toEqual(['{"id":1}', '{"id":1}']);
    expect(describeIt()).toEqual(before);
  });

  test.runIf(NEST >= 12)('the schema serializer checks the rows, before the selection and the envelope', async () => {
    const schema = z.object({ id: z.number(), name: z.string(), password: z.string() });
    const wrap = mapping((body) => ({ ...body, Took: 1 }));
    const prepare = globally(wrap, new Nest.StandardSchemaSerializerInterceptor(new Reflector()));
    const { json } = await route([UsePopcorn(), SerializeOptions({ schema })], () => [new User()], {}, prepare);
    expect(await json('/?include=[id,email,password]')).toEqual({ ...data([{ id: 1 }]), Took: 1 });
  });

  test('a transform runs only if its property is selected, and its promise is awaited', async () => {
    const sign = vi.fn(async ({ value }) => `signed ${value}`);
    class Photo {
      id = 1;
      @Transform(sign) path = 'a.png';
    }
    const { json } = await route([UsePopcorn(Photo, bare)], () => [new Photo()], {}, globally(stock()));
    expect(await json('/?include=[id]')).toEqual([{ id: 1 }]);
    expect(sign).not.toHaveBeenCalled();
    expect(await json('/?include=[path]')).toEqual([{ path: 'signed a.png' }]);
  });

  test('entities that lead back to each other can be selected from', async () => {
    const user = new User();
    Object.assign(user, { friends: [Object.assign(new User(), { id: 2, friends: [user] })] });
    const { json } = await route([UsePopcorn(User, bare)], () => user, {}, globally(stock()));
    expect(await json('/?include=[friends[id,friends[id,salt]]]')).toEqual({
      friends: [{ id: 2, friends: [{ id: 1 }] }],
    });
  });
});
