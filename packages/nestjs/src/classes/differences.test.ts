// Where Popcorn and class-transformer part ways, and what the application is told.
import { ClassSerializerInterceptor, SerializeOptions, UseInterceptors } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { field, model } from '@popcorn/core';
import { modelOf, Never, Relation, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { map } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

class Passing extends ClassSerializerInterceptor {
  serialize(body, options) {
    return super.serialize(body, options);
  }
}

class Money {
  digits = [19, 9];
  toJSON() {
    return this.digits.join('.');
  }
}

class Session {
  id = 1;
  token = SECRET;
  toJSON() {
    return { id: this.id, price: new Money() };
  }
}

class User {
  id = 1;
  @Exclude() password = SECRET;
}

class Line {
  @Transform(({ value }) => value / 100) cents = 250;
  @Expose({ name: 'item' }) title = 'Mug';
  @Exclude() cost = 3;
}

const bare = { envelope: false };
const session = { id: 1, price: '19.9' };
const make = (Class, values) => Object.assign(new Class(), values);
const inner = (change) => UseInterceptors({ intercept: (_context, next) => next.handle().pipe(map(change)) });

onEachPlatform(({ route }) => {
  /** The body, and the warnings after two requests. */
  async function answer(serializers, decorators, handle, path = '/') {
    const { json, logs } = await route(decorators, handle, {}, (app) => {
      app.useGlobalInterceptors(...serializers.map((Each) => new Each(new Reflector())));
    });
    await json(path);
    return [await json(path), ...logs.warn, ...logs.error];
  }
  const warning = (pattern) => expect.stringMatching(new RegExp(`^Things\\.find\\(\\) .*${pattern}`));

  describe.for([
    ['the serializer', [ClassSerializerInterceptor]],
    ['a subclass of the serializer', [Passing]],
  ])('with %s', ([, serializers]) => {
    const serve = (handle, ...decorators) => answer(serializers, [UsePopcorn(bare), ...decorators], handle);

    test("a class's @Exclude() covers its subclasses, and the route says so once", async () => {
      @Exclude()
      class Base {
        @Expose() id = 1;
      }
      class Account extends Base {
        declare hash;
      }
      const account = () => make(Account, { hash: SECRET });
      class Holder {
        @Type(() => Account) owner = { ...account() };
      }
      const told = warning('Put @Exclude\\(\\) on Account');
      expect(await serve(() => [account()])).toEqual([[{ id: 1 }], told]);
      expect(await serve(() => new Holder())).toEqual([{ owner: { id: 1 } }, told]);
      expect(await serve(() => ({ ...account() }), SerializeOptions({ type: Account }))).toEqual([{ id: 1 }, told]);
    });

    test("a value without class-transformer's decorators goes through its toJSON", async () => {
      class Marked extends Session {
        @Never() pin = SECRET;
      }
      const literal = { token: SECRET, toJSON: () => session };
      const handle = () => make(User, { all: [new Session(), new Marked(), literal], price: new Money() });
      expect(await serve(handle)).toEqual([{ id: 1, all: [session, session, session], price: '19.9' }]);
      expect(await serve(() => new Session())).toEqual([session]);
      expect(await answer(serializers, [UsePopcorn(Session, bare)], () => new Session())).toEqual([session]);
      expect((await serve(() => new Session(), SerializeOptions({ type: User })))[0]).toMatchObject({ id: 1 });
    });

    test('a class with decorators follows them, and the route names what its toJSON hides', async () => {
      class Mixed extends Session {
        @Exclude() pin = 1;
      }
      class Agreeing extends Line {
        toJSON() {
          return instanceToPlain(this);
        }
      }
      expect(await serve(() => new Mixed())).toEqual([
        { id: 1, token: SECRET },
        warning('toJSON\\(\\) hides: token\\.'),
      ]);
      expect(await serve(() => new Agreeing())).toEqual([{ cents: 2.5, item: 'Mug' }]);
    });

    test("an instance's exclusions hold in a Map, under another @Type() and with ignoreDecorators", async () => {
      class Holder {
        @Type(() => Session) user = new User();
      }
      const told = warning('applies the decorators of User');
      expect(await serve(() => ({ users: new Map([['a', new User()]]) }))).toEqual([{ users: { a: { id: 1 } } }, told]);
      expect(await serve(() => new Holder())).toEqual([{ user: { id: 1 } }, told]);
      expect(await serve(() => new User(), SerializeOptions({ ignoreDecorators: true }))).toEqual([{ id: 1 }, told]);
    });

    test('a function in a property is not called', async () => {
      expect(await serve(() => make(User, { reveal: () => SECRET }))).toEqual([{ id: 1 }, warning('"reveal"')]);
    });

    test('nor is its source code written, where the property is typed as text', async () => {
      class Note {
        id = 1;
        @Type(() => String) text = () => 'source';
      }
      expect(await serve(() => new Note())).toEqual([{ id: 1 }, warning('"text"')]);
    });
  });

  test('a subclass of the serializer still knows a document by its class', async () => {
    class ForDocuments extends ClassSerializerInterceptor {
      serialize(body, options) {
        return super.serialize(body instanceof Session ? { id: body.toJSON().id } : body, options);
      }
    }
    expect(await answer([ForDocuments], [UsePopcorn(bare)], () => new Session())).toEqual([{ id: 1 }]);
  });

  describe.for([
    ['no serializer', []],
    ['the serializer', [ClassSerializerInterceptor]],
    ['a subclass of the serializer', [Passing]],
  ])('with %s', ([, serializers]) => {
    const serve = (decorators, handle, path) => answer(serializers, decorators, handle, path);

    test("a copy inside an instance loses what the route's class, or its relation's, hides", async () => {
      class Team {
        @Relation(() => User) lead = make(User, { deputy: { ...new User() } });
      }
      const lead = { id: 1, deputy: { id: 1 } };
      const told = warning('leaves "password" out');
      expect(await serve([UsePopcorn(User, bare)], () => new Team().lead)).toEqual([lead, told]);
      expect(await serve([UsePopcorn(Team, bare)], () => new Team())).toEqual([{ lead }, told]);
    });

    test('an inner interceptor reads and changes the row itself', async () => {
      class Priced extends Line {
        count = 1;
        @Expose() get total() {
          return this.count * this.cents;
        }
      }
      const through = async (change) => (await serve([inner(change), UsePopcorn(bare)], () => new Priced()))[0];
      expect(await through((line) => ({ tax: line.cents / 5, of: line.title }))).toEqual({ tax: 50, of: 'Mug' });
      expect(await through((line) => ({ ...line, tax: line.cents / 5 }))).toMatchObject({ tax: 50 });
      const changed = await through((line) => {
        delete line.title;
        return Object.assign(line, { cents: line.cents + 50, count: 2, cost: SECRET });
      });
      expect(changed).toEqual({ cents: 3, count: 2, total: 600 });
    });

    class Scan {
      @Transform(async ({ value }) => `${value}?signed`) link = 'a.pdf';
    }
    const scan = { link: 'a.pdf?signed' };
    const Brief = model('Brief', { id: field.number() });

    test('an async @Transform() is awaited under modelOf()', async () => {
      const Invoice = model('Invoice', { scans: field.many(() => modelOf(Scan), { from: 'files' }) });
      const Folder = model('Folder', { id: field.number(), invoice: field.one(() => Invoice) });
      const rows = () => [make(User, { invoice: { files: [new Scan()], total: SECRET } })];
      expect(await serve([UsePopcorn(Folder, bare)], rows)).toEqual([[{ id: 1, invoice: { scans: [scan] } }]]);
    });

    test('a wrapper is written by its class, whatever describes the rows', async () => {
      class Page extends Line {
        rows = [new User()];
        cover = new Scan();
        _cursor = SECRET;
        @Expose() get size() {
          return this.rows.length;
        }
      }
      for (const declared of [User, Brief, modelOf(User)]) {
        const decorators = [
          UsePopcorn(declared, { ...bare, at: 'rows' }),
          SerializeOptions({ excludePrefixes: ['_'] }),
        ];
        expect(await serve(decorators, () => new Page())).toEqual([
          { cents: 2.5, item: 'Mug', rows: [{ id: 1 }], cover: scan, size: 1 },
        ]);
      }
    });
  });

  describe('with no serializer', () => {
    const serve = (decorators, handle, path) => answer([], [...decorators, UsePopcorn(bare)], handle, path);

    test('the "type" option transforms and renames a row once', async () => {
      class Order {
        @Type(() => Line) lines;
        @Transform(() => '****', { toClassOnly: true }) card;
      }
      const row = { lines: [{ cents: 300, title: 'Cup' }], card: SECRET, session: new Session() };
      expect(await serve([SerializeOptions({ type: Order })], () => row)).toEqual([
        { lines: [{ cents: 3, item: 'Cup' }], card: '****', session },
      ]);
    });

    test('under the "type" option, "toClassOnly" also hides in the instances inside a plain row', async () => {
      class Card {
        brand = 'Visa';
        @Exclude({ toClassOnly: true }) declare pin;
        @Transform(() => '****', { toClassOnly: true }) declare number;
      }
      class Order {
        @Type(() => Card) typed;
      }
      const card = () => make(Card, { pin: SECRET, number: SECRET });
      const row = { typed: [card()], untyped: card(), deep: { cards: new Set([card()]) } };
      const shown = { brand: 'Visa', number: '****' };
      expect(await serve([SerializeOptions({ type: Order })], () => row)).toEqual([
        { typed: [shown], untyped: shown, deep: { cards: [shown] } },
      ]);
    });

    test('bytes in an instance are base64, and a bigint is text', async () => {
      const handle = () => make(User, { photos: [Buffer.from('hi')], views: 5n });
      expect(await serve([], handle)).toEqual([{ id: 1, photos: ['aGk='], views: '5' }]);
    });

    test("an inner interceptor's copy has been transformed, however often it reads a value", async () => {
      const shouting = (line) =>
        Object.fromEntries(Object.keys(line).flatMap((key) => (line[key] ? [[key.toUpperCase(), line[key]]] : [])));
      const filling = (line) => Object.fromEntries(Object.entries(line).map(([key, held]) => [key, held ?? null]));
      expect(await serve([inner(shouting)], () => new Line())).toEqual([{ CENTS: 2.5, ITEM: 'Mug' }]);
      for (const copy of [filling, instanceToPlain])
        expect(await serve([inner(copy)], () => new Line())).toEqual([{ cents: 2.5, item: 'Mug' }]);
    });
  });

  test("a row that a wrapper repeats still meets the route's model", async () => {
    const row = make(User, { notes: SECRET });
    for (const others of [{}, { friend: field.one(() => modelOf(User), { optional: true }) }]) {
      const decorators = [UsePopcorn(model('Brief', { id: field.number(), ...others }), { ...bare, at: 'rows' })];
      expect(await answer([], decorators, () => ({ rows: [row], page: { first: row } }))).toEqual([
        { rows: [{ id: 1 }], page: { first: { id: 1 } } },
      ]);
    }
  });

  describe('a model that drops a @Transform()', () => {
    class BankCard {
      @Transform(({ value }) => value.slice(-2)) number = '4242';
    }
    const told = warning('sends BankCard.number WITHOUT @Transform\\(\\)');
    const fields = { digits: field.string({ from: 'number' }) };

    test('is reported at start-up if it is named after the class, or the route names that', async () => {
      const beside = (Serializer) =>
        route(
          [UsePopcorn(model('BankCard', fields))],
          () => [],
          {},
          (app) => void app.useGlobalInterceptors(new Serializer(new Reflector())),
        );
      const named = await beside(ClassSerializerInterceptor);
      expect((await beside(Passing)).logs.warn).toEqual([]);
      const typed = await route([UsePopcorn(model('Plastic', fields)), SerializeOptions({ type: BankCard })], () => []);
      expect([named.logs.warn, typed.logs.warn]).toEqual([[told], [told]]);
    });

    test('is otherwise reported with the first row, unless the field is computed', async () => {
      const wallet = (Card) => [UsePopcorn(model('Wallet', { cards: field.many(() => Card) }), bare)];
      const rows = () => [{ cards: [new BankCard()] }];
      const Masked = model('BankCard', { number: field.string({ compute: ({ number }) => number.slice(-2) }) });
      expect((await answer([], wallet(model('Plastic', fields)), rows)).slice(1)).toEqual([told]);
      expect(await answer([], wallet(Masked), rows)).toEqual([[{ cards: [{ number: '42' }] }]]);
    });
  });
});
