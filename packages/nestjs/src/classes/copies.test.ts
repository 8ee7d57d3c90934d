import { runInNewContext } from 'node:vm';
import { ClassSerializerInterceptor, HttpCode, Sse, UseInterceptors } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { IntersectionType, OmitType, PartialType, PickType } from '@nestjs/swagger';
import { AllowIf, Always, Default, Never, Relation, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import { map, mergeMap, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

class Customer {
  name = 'Ada';
  @Never() password = SECRET;
  @Exclude() salt = SECRET;
  @AllowIf(() => false) email = SECRET;
}

class Order {
  id = 1;
  @Never() cost = SECRET;
  @Exclude() note = SECRET;
  @AllowIf(() => false) phone = SECRET;
  @Relation(() => Customer) customer = new Customer();
  @Type(() => Customer) payer = new Customer();
}

class Passing extends ClassSerializerInterceptor {
  serialize(body, options) {
    return super.serialize(body, options);
  }
}

class Entity {}

const bare = { envelope: false };
const ada = { name: 'Ada' };
const order = { id: 1, customer: ada, payer: ada };
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const copy = () => throughJson(new Order());
const piping = (operator) => UseInterceptors({ intercept: (_context, next) => next.handle().pipe(operator) });

onEachPlatform(({ route }) => {
  describe.for([
    ['no serializer', []],
    ['the serializer', [ClassSerializerInterceptor]],
    ['a subclass of the serializer', [Passing]],
  ])('with %s', ([, serializers]) => {
    const serve = (decorators, handle) =>
      route(decorators, handle, {}, (app) => {
        app.useGlobalInterceptors(...serializers.map((Each) => new Each(new Reflector())));
      });

    test.for([
      ['plain copies', () => ({ data: [copy()] }), { data: [order] }],
      ['entities with no decorators', () => ({ data: [Object.assign(new Entity(), copy())] }), { data: [order] }],
      ['objects of another realm', () => runInNewContext(`({ data: ${JSON.stringify(copy())} })`), { data: order }],
      [
        'a Map and a Set',
        () => ({ map: new Map([['a', copy()]]), set: new Set([copy()]) }),
        { map: { a: order }, set: [order] },
      ],
    ])('a wrapper without "at" hides what the class and its relations do, in %s', async ([, handle, expected]) => {
      const { json } = await serve([UsePopcorn(Order, bare)], handle);
      expect(await json('/')).toEqual(expected);
    });

    test('an instance keeps a JSON column whose keys its class hides, if a decorator declares it', async () => {
      class Noted extends Order {
        @Type(() => Object) meta = { note: 'Hi' };
      }
      const { json } = await serve([UsePopcorn(Noted, bare)], () => new Noted());
      expect(await json('/')).toEqual({ ...order, meta: { note: 'Hi' } });
    });

    test('a row that its wrapper repeats is read as its class', async () => {
      @Exclude()
      class Card {
        @Expose() @Transform(({ value }) => value.slice(-2)) number;
      }
      const card = { number: '4242', pin: SECRET };
      const wrapper = { first: card, data: [card], page: { last: [card] } };
      const { json } = await serve([UsePopcorn(Card, { ...bare, at: 'data' })], () => wrapper);
      const shown = { number: '42' };
      expect(await json('/')).toEqual({ first: shown, data: [shown], page: { last: [shown] } });
    });

    test.for([
      ['PartialType', PartialType(Order)],
      ['PickType', PickType(Order, ['id', 'cost', 'note', 'phone', 'customer', 'payer'])],
      ['OmitType', OmitType(Order, ['id'])],
      ['IntersectionType', IntersectionType(Entity, Order)],
      ['a mapped type of a subclass of one', PartialType(class extends OmitType(Order, ['id']) {})],
    ])('%s keeps the marks that hide', async ([, Mapped]) => {
      class Dto extends Mapped {}
      const declared = await serve([UsePopcorn(Dto, bare)], copy);
      const own = await serve([UsePopcorn(bare)], () => Object.assign(new Dto(), copy()));
      expect([await declared.json('/'), await own.json('/')]).toEqual([order, order]);
    });

    test('a getter sees what an inner interceptor adds to its instance', async () => {
      class Greeted {
        @Exclude() salt = SECRET;
        @Expose() get greeting() {
          return `Hello in ${this.language}`;
        }
      }
      const adding = piping(map((row) => Object.assign(row, { language: 'English' })));
      const { json } = await serve([adding, UsePopcorn(Greeted, bare)], () => new Greeted());
      expect(await json('/')).toEqual({ language: 'English', greeting: 'Hello in English' });
    });

    test('marks hold in a promise, of any realm', async () => {
      const foreign = () => runInNewContext('Promise.resolve(customer)', { customer: new Customer() });
      const { json } = await serve([UsePopcorn(bare)], () => ({
        own: Promise.resolve([new Customer()]),
        foreign: foreign(),
      }));
      expect(await json('/')).toEqual({ own: [ada], foreign: ada });
    });

    test('an inner interceptor takes nothing hidden from a promise', async () => {
      const resolving = piping(mergeMap(async ({ later }) => ({ later: { ...(await later) } })));
      const { json } = await serve([resolving, UsePopcorn(Entity, bare)], () => ({
        later: Promise.resolve(new Customer()),
      }));
      expect(await json('/')).toEqual({ later: ada });
    });

    test('an inner interceptor takes nothing hidden from the toJSON of a class with no decorators', async () => {
      class Flattening {
        customers = [new Customer()];
        toJSON() {
          return { customers: this.customers.map((each) => ({ ...each })) };
        }
      }
      const { json } = await serve([piping(map(throughJson)), UsePopcorn(Entity, bare)], () => new Flattening());
      expect(await json('/')).toEqual({ customers: [ada] });
    });

    test("a promise that only the value's own class selects is awaited", async () => {
      class Photo {
        id = 1;
        @Always() @Transform(async () => 'signed') url = 'a.png';
      }
      const { json } = await serve([UsePopcorn(bare)], () => new Photo());
      expect(await json('/?include=[id]')).toEqual({ id: 1, url: 'signed' });
    });
  });

  describe('an instance that the serializer makes', () => {
    const making = (type) =>
      UseInterceptors(
        new (class extends ClassSerializerInterceptor {
          serialize(body, options) {
            return super.serialize(plainToInstance(type, body), options);
          }
        })(new Reflector()),
      );
    const document = () => ({ name: 'Ada', password: SECRET });

    test('loses what is @Never(), but only on a route of Popcorn', async () => {
      class Account {
        @Never() password;
      }
      const served = await route([UsePopcorn(bare), making(Account)], document);
      const skipped = await route([SkipPopcorn(), making(Account)], document);
      expect([await served.json('/'), await skipped.json('/')]).toEqual([ada, document()]);
    });

    test('is a 500 if it has an @AllowIf() that the route does not lead to', async () => {
      const { get, logs } = await route([UsePopcorn(bare), making(Customer)], document);
      expect(await get('/')).toMatchObject({ status: 500, raw: expect.not.stringContaining(SECRET) });
      expect(logs.error.map(({ message }) => message)).toEqual([
        'Things.find(): Customer.email has @AllowIf(), but its object is made while the serializer runs. Name its class in @UsePopcorn() or @Relation().',
      ]);
      const named = await route([UsePopcorn(Customer, bare), making(Customer)], document);
      expect(await named.json('/')).toEqual(ada);
    });
  });

  test.for([
    ['events', Sse(), () => of({ data: new Customer() })],
    ['a 409', HttpCode(409), () => new Customer()],
  ])('the serializer leaves what marks hide out of %s', async ([, decorator, handle]) => {
    const { get } = await route([decorator, UsePopcorn(), UseInterceptors(ClassSerializerInterceptor)], handle);
    expect((await get('/')).text).toContain('{"name":"Ada"}');
  });

  test('a mapped type has a default set of its own', async () => {
    class Note {
      @Default() title = 'Hi';
      text = 'Long';
    }
    const { json } = await route([UsePopcorn(PartialType(Note), bare)], () => ({ ...new Note() }));
    expect(await json('/')).toEqual({ title: 'Hi', text: 'Long' });
  });
});

test("marks change nothing in the application's own calls of class-transformer", () => {
  expect(instanceToPlain(new Customer())).toEqual({ name: 'Ada', password: SECRET, email: SECRET });
  expect(plainToInstance(Customer, { password: 'new' }).password).toBe('new');
});
