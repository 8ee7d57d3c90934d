import {
  Controller,
  Get,
  Injectable,
  Module,
  Next,
  Post,
  Res,
  Scope,
  UseInterceptors,
  VERSION_NEUTRAL,
} from '@nestjs/common';
import { ClientProxyFactory, MessagePattern, RpcException, Transport } from '@nestjs/microservices';
import { field, model } from '@popcorn/core';
import { Include, PopcornExceptionFilter, PopcornModule, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { firstValueFrom, map } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
import { controllerOf, NEST, onEachPlatform, SECRET } from '../test/boot.js';

const Order = model('Order', { id: field.number(), total: field.number() });
const Id = model('Id', { id: field.number() });
const row = { id: 1, total: 42, other: 'x' };

onEachPlatform(({ start, route }) => {
  test('a method replaces its controller, which replaces the module', async () => {
    @Controller('a')
    @UsePopcorn(Order, { dialect: 'sideload' })
    class A {
      @Get('controller') one() {
        return row;
      }
      @Get('method') @UsePopcorn(Id) two() {
        return row;
      }
      @Get('skipped') @SkipPopcorn() three() {
        return row;
      }
    }
    @Controller('b')
    @SkipPopcorn()
    class B {
      @Get('skipped') one() {
        return row;
      }
      @Get('method') @UsePopcorn(Id) two() {
        return row;
      }
    }
    const imports = [PopcornModule.forRoot({ dialect: 'rest' })];
    const { json, get } = await start({ imports, controllers: [A, B, controllerOf([], () => row)] });
    expect(await json('/?include=[other]')).toEqual({ data: { other: 'x' } });
    expect(await json('/a/controller')).toEqual({ resource: { id: 1, total: 42 } });
    for (const name of ['a', 'b']) {
      expect(await json(`/${name}/method`)).toEqual({ data: { id: 1 } });
      const { text, headers } = await get(`/${name}/skipped?include=[broken`);
      expect([JSON.parse(text), headers.vary]).toEqual([row, undefined]);
    }
  });

  test('controllers that inherit a method each keep their own model', async () => {
    @UsePopcorn(Order)
    class Base {
      @Get() find() {
        return row;
      }
    }
    @Controller('orders')
    class Orders extends Base {}
    @Controller('ids')
    @UsePopcorn(Id)
    class Ids extends Base {}
    const { json } = await start({ controllers: [Orders, Ids] });
    expect(await json('/orders')).toEqual({ Success: true, Data: { id: 1, total: 42 } });
    expect(await json('/ids')).toEqual({ Success: true, Data: { id: 1 } });
  });

  test('a request-scoped controller, under a global prefix, gets its selection', async () => {
    @Controller({ scope: Scope.REQUEST, version: VERSION_NEUTRAL })
    class Scoped {
      @Post('orders') @UsePopcorn(Order) create(@Include() selection) {
        return { id: Number(selection.has('total')) };
      }
    }
    const { get } = await start({ controllers: [Scoped] }, (app) => void app.setGlobalPrefix('api'));
    const { status, text } = await get('/api/orders?include=[id]', { method: 'POST' });
    expect([status, text]).toEqual([201, '{"Success":true,"Data":{"id":0}}']);
  });

  test("routes: 'decorated' leaves the others alone, and limits are merged", async () => {
    @Controller('own')
    class Own {
      @Get() @UsePopcorn({ limits: { depth: 1 } }) find() {
        return row;
      }
    }
    const imports = [PopcornModule.forRoot({ routes: 'decorated', dialect: 'rest', limits: { names: 2 } })];
    const { json } = await start({ imports, controllers: [Own, controllerOf([], () => row)] });
    expect(await json('/?include=[id]')).toEqual(row);
    expect((await json('/own?include=[aa,bb,cc]')).detail).toBe('The "names" limit of 2 is exceeded.');
    expect((await json('/own?include=[aa[bb]]')).detail).toBe('The "depth" limit of 1 is exceeded.');
  });

  @Injectable()
  class Stock {
    count = async (ids) => new Map(ids.map((id) => [id, id * 10]));
    createPopcornOptions() {
      return { context: () => ({ stock: this }) };
    }
  }
  @Module({ providers: [Stock], exports: [Stock] })
  class StockModule {}

  test.for([
    ['useFactory', { inject: [Stock], useFactory: async (stock) => stock.createPopcornOptions() }],
    ['useClass', { useClass: Stock }],
    ['useExisting', { useExisting: Stock }],
  ])('forRootAsync with %s hands providers to the loaders of any module', async ([, options]) => {
    const left = field.number({ load: (ids, { context }) => context.stock.count(ids) });
    const Product = model('Product', { id: field.number(), left }, { id: 'id' });
    @Module({ controllers: [controllerOf([UsePopcorn(Product)], () => [{ id: 1 }, { id: 2 }])] })
    class Products {}
    const { json } = await start({
      imports: [Products, PopcornModule.forRootAsync({ imports: [StockModule], ...options })],
    });
    expect((await json('/?include=[left]')).Data).toEqual([{ left: 10 }, { left: 20 }]);
  });

  test('an inner interceptor gives Popcorn its value, and an outer one gets plain objects', async () => {
    const mapping = (change) => UseInterceptors({ intercept: (_context, next) => next.handle().pipe(map(change)) });
    const decorators = [mapping(({ ok }) => ok), UsePopcorn(Id), mapping((body) => ({ ...body, Took: 1 }))];
    const { get } = await route(decorators, () => ({ ok: row }));
    expect(await get('/')).toMatchObject({
      text: '{"Success":true,"Data":{"id":1},"Took":1}',
      headers: { 'content-type': 'application/json; charset=utf-8' },
    });
  });

  test('what a handler sends by itself is filtered by its model, and reported at start-up if it has none', async () => {
    @Controller()
    @UsePopcorn(Order)
    class Raw {
      @Get('a') bare(@Res() response) {
        response.send(row);
      }
      @Get('b') @UsePopcorn() onward(@Next() _next) {}
      @Get('c') through(@Res({ passthrough: true }) _response) {
        return row;
      }
      @Get('d') @SkipPopcorn() skipped(@Res() _response) {}
      @Get('e') @UsePopcorn() unnamed(@Res() response, @Include() selection) {
        response.send({ key: selection.key });
      }
      @Get('f') text(@Res() response) {
        response.type('text/csv').send('id');
      }
    }
    const { logs, json, get } = await start({ imports: [PopcornModule.forRoot()], controllers: [Raw] });
    expect(logs.warn).toEqual(
      ['onward', 'unnamed'].map(
        (name) =>
          `Raw.${name}() takes a bare @Res() or @Next(), so what it sends is NOT FILTERED, and hidden fields can leak. Use @Res({ passthrough: true }) and return the value, name a model or class, or add @SkipPopcorn().`,
      ),
    );
    for (const path of ['/a', '/c'])
      expect(await json(`${path}?include=[id,other]`)).toEqual({ Success: true, Data: { id: 1 } });
    expect(await json('/e?include=[id]')).toEqual({ key: '[id]' });
    expect((await get('/f')).text).toBe('id');
  });

  test('@Include() on a route without Popcorn names the route', async () => {
    @Controller()
    class Plain {
      @Get() find(@Include() _selection) {}
    }
    const { get, logs } = await start({ controllers: [Plain] });
    expect((await get('/')).status).toBe(500);
    const message = 'Plain.find() takes @Include(), but Popcorn does not serve it. Add @UsePopcorn() to an HTTP route.';
    // NestJS 10 logs an error's message.
    expect(logs.error).toEqual([NEST < 11 ? message : new TypeError(message)]);
  });

  test("a microservice's messages and errors are left as Nest has them", async () => {
    @Controller()
    @UsePopcorn(Id)
    class Both {
      @Get() @MessagePattern('find') find() {
        return row;
      }
      @MessagePattern('refuse') refuse() {
        throw new RpcException('No such order.');
      }
      @MessagePattern('crash') crash() {
        throw Object.assign(new Error('Down.'), { password: SECRET });
      }
    }
    const { json, app } = await start({ imports: [PopcornModule.forRoot()], controllers: [Both] }, (app) => {
      app.useGlobalFilters(new PopcornExceptionFilter());
      const options = { host: '127.0.0.1', port: 0 };
      app.connectMicroservice({ transport: Transport.TCP, options }, { inheritAppConfig: true });
    });
    await app.startAllMicroservices();
    const [service] = app.getMicroservices();
    const server = NEST < 11 ? service.server.server : service.unwrap();
    const options = { host: '127.0.0.1', port: server.address().port };
    const client = ClientProxyFactory.create({ transport: Transport.TCP, options });
    onTestFinished(() => client.close());
    const ask = (pattern) => firstValueFrom(client.send(pattern, {}));

    expect(await json('/')).toEqual({ Success: true, Data: { id: 1 } });
    expect(await ask('find')).toEqual(row);
    await expect(ask('refuse')).rejects.toEqual({ status: 'error', message: 'No such order.' });
    await expect(ask('crash')).rejects.toEqual({ status: 'error', message: 'Internal server error' });
  });

  test.for([
    [{ dialect: 'soap' }, `Popcorn: "dialect" must be one of 'popcorn', 'rest', 'sideload'.`],
    [{ routes: 'some' }, `PopcornModule: "routes" must be 'all' or 'decorated'.`],
    [{ at: 'items' }, 'PopcornModule: "at" describes one route. Give it to @UsePopcorn().'],
    [null, 'PopcornModule: the options must be an object.'],
  ])('the module refuses %j at start-up', async ([options, message]) => {
    const imports = [PopcornModule.forRootAsync({ useFactory: () => options })];
    await expect(start({ imports })).rejects.toThrow(new TypeError(message));
  });

  test("a route's wrong option stops the start-up, and names the route", async () => {
    await expect(route([UsePopcorn(Order, { dialet: 'rest' })], () => row)).rejects.toThrow(
      new TypeError('Things.find(): Popcorn: there is no option "dialet". Did you mean "dialect"?'),
    );
  });
});

test('misuse of the decorators is refused at once', () => {
  expect(() => UsePopcorn(undefined)).toThrow(
    new TypeError(
      '@UsePopcorn(): the model is undefined. Is it imported in a cycle? For a route without a model, write @UsePopcorn() or @UsePopcorn(options).',
    ),
  );
  for (const args of [[() => Order], [[Order]], ['Order'], [{}, Order], [Order, Id]]) {
    expect(() => UsePopcorn(...args)).toThrow(
      new TypeError('@UsePopcorn() takes a model or a class, then options. Either may be left out.'),
    );
  }
  expect(() => controllerOf([UsePopcorn(Order), SkipPopcorn()], () => row)).toThrow(
    new TypeError('Things.find() has more than one @UsePopcorn() or @SkipPopcorn().'),
  );
  expect(() => UsePopcorn(Order)(() => row, { kind: 'method' })).toThrow(
    new TypeError('@UsePopcorn() goes on a controller or a method, and needs "experimentalDecorators".'),
  );
});
