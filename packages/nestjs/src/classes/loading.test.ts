import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Inject,
  Injectable,
  Module,
  Scope,
  UseInterceptors,
} from '@nestjs/common';
import { APP_FILTER, REQUEST } from '@nestjs/core';
import { field, model, project } from '@popcorn/core';
import {
  AllowIf,
  Always,
  Count,
  Load,
  modelOf,
  Needs,
  PopcornExceptionFilter,
  PopcornModule,
  Relation,
  UsePopcorn,
} from '@popcorn/nestjs';
import { Exclude, Transform } from 'class-transformer';
import { map } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

@Injectable({ scope: Scope.REQUEST })
class Caller {
  static made = 0;
  constructor(@Inject(REQUEST) request) {
    Caller.made++;
    this.id = Number(request.headers['x-user']);
  }
}

@Injectable()
class Store {
  calls = [];
  async customers(ids) {
    this.calls.push(ids);
    return new Map(ids.map((id) => [id, { id, name: `customer ${id}`, email: `${id}@example.com`, salt: SECRET }]));
  }
}

@Module({ providers: [Caller, Store], exports: [Caller] })
class Providers {}

class Customer {
  @Always() id: number;
  @Transform(async ({ value }) => value.toUpperCase()) name: string;
  @AllowIf(
    () => Caller,
    (caller, { id }) => caller.id === id,
  )
  email: string;
  @Exclude() salt: string;
}

class Item {
  @Reflect.metadata('design:type', Number) qty;
}

class Order {
  @Reflect.metadata('design:type', Number) id;
  @Exclude() customerId;

  @Relation(() => Customer)
  @Load(
    () => Store,
    (store, ids) => store.customers(ids),
    { key: 'customerId' },
  )
  customer;

  @Relation(() => Item, { sortable: ['qty'], filterable: ['qty'], maxLimit: 10 })
  @Load((ids) => new Map(ids.map((id) => [id, [{ qty: id }, { qty: 5 }]])))
  items;

  @Count('items') itemCount;

  @Needs('items') get units() {
    return this.items.reduce((sum, { qty }) => sum + qty, 0);
  }
}

const bare = { envelope: false };
const as = (id) => ({ headers: { 'X-User': id } });
const orders = () => [1, 2].map((id) => Object.assign(id === 1 ? new Order() : {}, { id, customerId: id * 10 }));

onEachPlatform(({ route, start }) => {
  const imports = [Providers];

  test('a loader uses a provider and an excluded key, once, and what it finds is serialized', async () => {
    const { json, app } = await route([UsePopcorn(Order, bare)], orders, { imports });
    expect(await json('/?include=[id,customerId]')).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await json('/?include=[customer[name,salt]]')).toEqual([
      { customer: { id: 10, name: 'CUSTOMER 10' } },
      { customer: { id: 20, name: 'CUSTOMER 20' } },
    ]);
    expect(app.get(Store).calls).toEqual([[10, 20]]);
  });

  test('a loader goes by an id that has no decorator, or is excluded, with or without a declared class', async () => {
    const load = Load((ids) => new Map(ids.map((id) => [id, id * 2])));
    class Plain {
      id = 3;
      @load twice;
    }
    class Hidden {
      @Exclude() id = 3;
      @load twice;
    }
    for (const Row of [Plain, Hidden]) {
      for (const use of [UsePopcorn(Row, bare), UsePopcorn(bare)]) {
        const { json } = await route([use], () => new Row());
        expect(await json('/?include=[twice]')).toEqual({ twice: 6 });
      }
    }
  });

  test("without a declared class, the rows' own runs its loaders, at any depth and in a wrapper", async () => {
    const rows = () => ({ items: orders().map((row) => Object.assign(new Order(), row)) });
    const { json, app } = await route([UsePopcorn({ ...bare, at: 'items' })], rows, { imports });
    expect(await json('/?include=[itemCount,customer[email]]', as(10))).toEqual({
      items: [
        { itemCount: 2, customer: { id: 10, email: '10@example.com' } },
        { itemCount: 2, customer: { id: 20 } },
      ],
    });
    expect(app.get(Store).calls).toContainEqual([10, 20]);
  });

  test('a loader that the route does not lead to is reported, once', async () => {
    const { get, logs } = await route([UsePopcorn(bare)], () => ({ order: orders()[0] }), { imports });
    await get('/?include=[order[items]]');
    await get('/');
    expect(logs.warn).toEqual([
      'Things.find() cannot run the @Load() of Order. Name that class in @UsePopcorn() or @Relation().',
    ]);
  });

  test('each of many requests at once gets its own request-scoped provider', async () => {
    const { json } = await route([UsePopcorn(Order, bare)], orders, { imports });
    const callers = [10, 20, 30, 20, 10, 30];
    const bodies = await Promise.all(callers.map((id) => json('/?include=[customer[email]]', as(id))));
    expect(bodies.map((body) => body.flatMap(({ customer }) => customer.email ?? []))).toEqual(
      callers.map((id) => (id === 30 ? [] : [`${id}@example.com`])),
    );
  });

  test('a request-scoped controller shares its provider with the class', async () => {
    @Controller()
    class Mine {
      constructor(@Inject(Caller) caller) {
        this.caller = caller;
      }
      @Get() @UsePopcorn(bare) find() {
        return Object.assign(new Customer(), { id: this.caller.id, name: 'a', email: 'mine' });
      }
    }
    const { json } = await start({ imports, controllers: [Mine] });
    const made = Caller.made;
    expect(await json('/?include=[email]', as(7))).toEqual({ id: 7, email: 'mine' });
    expect(Caller.made - made).toBe(1);
  });

  test('needs, counts and arguments work on a class', async () => {
    const { json, get } = await route([UsePopcorn(Order, bare)], orders, { imports });
    expect(await json('/?include=[units,itemCount]')).toEqual([
      { units: 6, itemCount: 2 },
      { units: 7, itemCount: 2 },
    ]);
    expect(await json('/?include=[units,items]&sort:items=-qty&filter:items[qty][gt]=1')).toEqual([
      { units: 6, items: [{ qty: 5 }] },
      { units: 7, items: [{ qty: 5 }, { qty: 2 }] },
    ]);
    expect((await get('/?include=items&limit:items=11')).status).toBe(400);
  });

  const customer = () => Object.assign(new Customer(), { id: 1, name: 'a', email: SECRET });

  test("neither a cache nor a copy gives one caller another's fields", async () => {
    const wrap = { intercept: (_context, next) => next.handle().pipe(map((body) => ({ copy: { ...body } }))) };
    const metadata = { imports: [Providers, CacheModule.register()] };
    const cached = await route([UsePopcorn(bare), UseInterceptors(CacheInterceptor)], customer, metadata);
    expect(await cached.json('/?include=[email]', as(1))).toEqual({ id: 1, email: SECRET });
    expect(await cached.json('/?include=[email]', as(2))).toEqual({ id: 1 });
    const copied = await route([UseInterceptors(wrap), UsePopcorn(bare)], customer, metadata);
    expect((await copied.get('/?include=[copy[*]]', as(2))).text).toBe('{"copy":{"id":1,"name":"A"}}');
  });

  test('"context" resolves providers for a model', async () => {
    const allow = ({ id }, caller) => caller.id === id;
    const Own = model('Own', { email: field.string({ allow }) });
    const context = vi.fn((_request, _response, resolve) => resolve(Caller));
    const { json } = await route([UsePopcorn(Own, { ...bare, context })], () => ({ id: 1, email: 'a' }), { imports });
    expect([await json('/', as(1)), await json('/', as(2))]).toEqual([{ email: 'a' }, {}]);
  });

  describe("a request-scoped provider in the module's options", () => {
    const Pay = model('Pay', { id: field.number(), salary: field.number({ allow: (_, caller) => caller.id === 1 }) });
    const pay = () => ({ id: 1, salary: 100 });
    const scoped = (useFactory) => [PopcornModule.forRootAsync({ imports, inject: [Caller], useFactory })];

    test('serves each of many callers at once with their own, past a serializer and a cache', async () => {
      const modules = [...scoped(async (caller) => ({ ...bare, context: () => caller })), CacheModule.register()];
      const decorators = [UsePopcorn(Pay), UseInterceptors(CacheInterceptor, ClassSerializerInterceptor)];
      const { json } = await route(decorators, pay, { imports: modules });
      const callers = [1, 2, 1, 2];
      const expected = callers.map((id) => (id === 1 ? pay() : { id: 1 }));
      expect(await Promise.all(callers.map((id) => json('/', as(id))))).toEqual(expected);
      expect([await json('/', as(1)), await json('/', as(2))]).toEqual(expected.slice(0, 2));
    });

    test('may choose any option', async () => {
      const choices = { 1: { dialect: 'rest' }, 2: { routes: 'decorated' }, 3: { limits: { names: 1 } } };
      const providers = [{ provide: APP_FILTER, useClass: PopcornExceptionFilter }];
      const { json } = await route([], pay, { imports: scoped(({ id }) => choices[id]), providers });
      expect(await json('/?include=[id]', as(1))).toEqual({ data: { id: 1 } });
      expect(await json('/?include=[id]', as(2))).toEqual(pay());
      expect(await json('/?include=[id,salary]', as(3))).toMatchObject({ Success: false });
      expect(await json('/nowhere', as(1))).toMatchObject({ Success: false });
    });

    test("is the same one as a class's decorators get", async () => {
      const { json } = await route([UsePopcorn(Customer)], customer, { imports: scoped(() => bare) });
      const made = Caller.made;
      expect(await json('/?include=[email]', as(1))).toEqual({ id: 1, email: SECRET });
      expect(Caller.made - made).toBe(1);
    });
  });

  test('an order by a property of no known type stops the start-up', async () => {
    class Tag {
      name;
    }
    class Note {
      @Relation(() => Tag, { sortable: ['name'] }) tags;
    }
    await expect(route([UsePopcorn(Note)], () => ({}))).rejects.toThrow(
      new TypeError(
        'Things.find(): Note.tags sorts or filters by Tag.name, whose type is not known. Declare it as a string, number, boolean or Date, with any decorator but @Transform(): @Expose() name: string.',
      ),
    );
  });

  test('a provider that no module has stops the start-up', async () => {
    await expect(route([UsePopcorn(Customer)], customer)).rejects.toThrow(
      new TypeError(
        `Things.find(): Customer.email uses a provider that no module has. Add it to a module's "providers".`,
      ),
    );
  });
});

test('misused decorators say what they need', () => {
  const hint = (name) =>
    `@${name}() takes a function. To use a provider, put one that returns its token first: @${name}(() => Users, (users, …) => …).`;
  expect(() => Load(Store, () => new Map())).toThrow(new TypeError(hint('Load')));
  expect(() => AllowIf(true)).toThrow(new TypeError(hint('AllowIf')));
  expect(() => Needs(['items'])).toThrow(
    new TypeError("@Needs() takes the names of properties: @Needs('items', 'customer.country')."),
  );
  expect(() => Count()).toThrow(new TypeError("@Count() takes the name of a relation: @Count('comments')."));
  expect(() => project(modelOf(Customer), { id: 1, email: SECRET }, '[email]')).toThrow(
    new TypeError("@AllowIf() uses a provider, which only a route of Popcorn's that reaches its class can supply."),
  );
});
