import { ClassSerializerInterceptor, HttpCode, SerializeOptions, UseInterceptors } from '@nestjs/common';
import { field, model } from '@popcorn/core';
import { UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, instanceToPlain, Transform, Type } from 'class-transformer';
import { expect, test } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

class User {
  name = 'Ada';
  @Exclude() password = SECRET;
  @Exclude({ toPlainOnly: true }) salt = SECRET;
  @Exclude({ toClassOnly: true }) role = 'buyer';
}

class Admin extends User {
  @Expose() override password = SECRET;
}

@Exclude()
class Card {
  @Expose() brand = 'Visa';
  number = SECRET;
}

class Debit extends Card {
  pin = SECRET;
}

const bare = { envelope: false };
const user = { name: 'Ada', role: 'buyer' };
const card = { brand: 'Visa' };

onEachPlatform(({ route }) => {
  const everything = async (decorators, handle) => {
    const { get } = await route(decorators, handle);
    const named = '[password,salt,number,pin,outer[password,number,inner[password,pin]]]';
    for (const include of ['', '[*]', named]) {
      expect(await get(`/?include=${include}`)).toMatchObject({
        status: 200,
        raw: expect.not.stringContaining(SECRET),
      });
    }
    return JSON.parse((await get('/')).text);
  };

  test.for([
    ['a property', new User(), user],
    ['an inherited property', new Admin(), user],
    ['a class', new Card(), card],
    ['a parent class', new Debit(), card],
    [
      'any depth',
      { outer: [[{ inner: new Admin(), other: new Debit() }]] },
      { outer: [[{ inner: user, other: card }]] },
    ],
  ])('@Exclude() holds on %s', async ([, value, expected]) => {
    expect(await everything([UsePopcorn(bare)], () => value)).toEqual(expected);
    const outer = [UsePopcorn(bare), UseInterceptors(ClassSerializerInterceptor)];
    expect(await everything(outer, () => value)).toEqual(expected);
    class Declared {}
    expect(
      await everything([UsePopcorn(Declared, bare), UseInterceptors(ClassSerializerInterceptor)], () => value),
    ).toEqual(expected);
  });

  test('@Exclude() holds for copies of a declared class', async () => {
    expect(await everything([UsePopcorn(Admin, bare)], () => ({ ...new Admin() }))).toEqual(user);
    expect(await everything([UsePopcorn(Debit, bare)], () => ({ ...new Debit() }))).toEqual(card);
    expect(await everything([UsePopcorn(bare), SerializeOptions({ type: User })], () => ({ ...new User() }))).toEqual(
      user,
    );
  });

  test('@Exclude() holds against a model that names the property', async () => {
    const Part = model('Part', { brand: field.string(), number: field.string() });
    const Named = model('Named', {
      name: field.string(),
      password: field.string(),
      outer: field.many(() => Part),
      inner: field.json(),
    });
    const value = Object.assign(new User(), { outer: [new Debit()], inner: { deep: [new Admin()] } });
    expect(await everything([UsePopcorn(Named, bare)], () => value)).toEqual({
      name: 'Ada',
      outer: [card],
      inner: { deep: [user] },
    });
  });

  test('@Type() brings its class to copies and to other classes, and lets an id be', async () => {
    class Entity {
      #hidden = 'Visa';
      get brand() {
        return this.#hidden;
      }
      number = SECRET;
    }
    class Wallet {
      @Type(() => User) outer = [{ ...new User() }, 'user-7', null];
      @Type(() => Card) inner = new Entity();
      @Type(() => User) other = new Map([['k', Object.assign(new Card(), new User())]]);
      @Type(() => Date) at = new Date(0);
    }
    expect(await everything([UsePopcorn(bare)], () => new Wallet())).toEqual({
      outer: [user, 'user-7', null],
      inner: card,
      other: { k: card },
      at: '1970-01-01T00:00:00.000Z',
    });
  });

  class Account {
    @Expose({ name: 'login' }) email = 'ada@example.com';
    @Transform(({ value }) => `${value}!`) @Transform(({ value }) => `…${value.slice(-2)}`) number = SECRET;
    @Expose({ name: 'hint' }) @Transform(({ value }) => value[0]) password = SECRET;
    @Transform(() => 'in only', { toClassOnly: true }) plan = 'free';
    @Expose({ groups: ['staff'] }) margin = 'for staff';
    @Expose({ since: 2 }) newer = true;
    @Expose() get initial() {
      return this.email[0];
    }
    @Expose({ name: 'size' }) measure() {
      return this.email.length;
    }
  }

  test.for([{}, { groups: ['staff'] }, { version: 1 }])(
    'the body is what class-transformer gives for %j',
    async (options) => {
      const expected = instanceToPlain(new Account(), options);
      for (const decorator of [UsePopcorn(bare), UsePopcorn(Account, bare)]) {
        expect(await everything([decorator, SerializeOptions(options)], () => new Account())).toEqual(expected);
      }
    },
  );

  test.for([
    { type: Account },
    { type: Card },
    { type: Account, excludeExtraneousValues: true },
    { strategy: 'excludeAll' },
  ])('the serialiser does not apply its options a second time, to the envelope (%#)', async (options) => {
    const handle = () => (options.type === Card ? { ...new Card() } : new Account());
    const serialising = [UseInterceptors(ClassSerializerInterceptor), SerializeOptions(options)];
    const expected = await (await route(serialising, handle)).json('/');
    expect(await everything([UsePopcorn(), ...serialising], handle)).toEqual({ Success: true, Data: expected });
  });

  test('excludeExtraneousValues makes an allow-list of a DTO, at any depth, for entities and copies', async () => {
    class BuyerDto {
      @Expose() name = '';
    }
    class OrderDto {
      @Expose() id = 0;
      @Expose() @Type(() => BuyerDto) outer = [];
      @Expose() other = {};
    }
    class Entity {
      id = 1;
      name = 'Ada';
      number = SECRET;
    }
    const outer = [new Entity(), { ...new Entity() }, Object.assign(new BuyerDto(), new Entity())];
    const order = Object.assign(new Entity(), { outer, other: new Entity() });
    const decorators = [UsePopcorn(bare), SerializeOptions({ type: OrderDto, excludeExtraneousValues: true })];
    const buyer = { name: 'Ada' };
    for (const value of [order, { ...order }]) {
      expect(await everything(decorators, () => value)).toEqual({ id: 1, outer: [buyer, buyer, buyer], other: {} });
    }
  });

  test('a response that Popcorn leaves alone is still serialised by its type', async () => {
    const decorators = [UsePopcorn(), UseInterceptors(ClassSerializerInterceptor), SerializeOptions({ type: Card })];
    const { json } = await route([...decorators, HttpCode(409)], () => ({ ...new Card() }));
    expect(await json('/')).toEqual(card);
  });

  test('a renamed property is selected by its new name only', async () => {
    const { json } = await route([UsePopcorn(bare)], () => new Account());
    expect(await json('/?include=[login,email,margin]')).toEqual({ login: 'ada@example.com' });
  });

  test("a subclass's @Transform() is never bypassed", async () => {
    class Masked extends Card {
      @Transform(() => 'masked') override brand = SECRET;
    }
    class MaskedUser extends User {
      @Transform(() => 'masked') override name = SECRET;
    }
    class Renamed extends User {
      @Expose({ name: 'hint' }) @Transform(() => 'masked') override role = SECRET;
    }
    expect(await everything([UsePopcorn(User, bare)], () => new Renamed())).toEqual({ name: 'Ada', hint: 'masked' });
    expect(await everything([UsePopcorn(Card, bare)], () => new Masked())).toEqual({ brand: 'masked' });
    expect(await everything([UsePopcorn(User, bare)], () => new MaskedUser())).toEqual({ ...user, name: 'masked' });
  });

  test('a decorator does not bring back what toJSON leaves out', async () => {
    class Session {
      @Type(() => User) outer = { token: SECRET };
      toJSON() {
        return { open: true };
      }
    }
    expect(await everything([UsePopcorn(bare)], () => new Session())).toEqual({ open: true });
  });
});
