import { endpoint, field, model, project } from '@popcorn/core';
import { Always, Default, modelOf, Never, Relation, SubPropertyDefault, UsePopcorn } from '@popcorn/nestjs';
import { Exclude } from 'class-transformer';
import { expect, test, vi } from 'vitest';
import { onEachPlatform, SECRET } from '../../test/boot.js';

class Address {
  city = 'Leeds';
  street = 'High St';
}

class User {
  @Always() id = 7;
  @Default() name = 'Ada';
  @Default() address: Address = new Address();
  email = 'ada@example.com';
  @Never() password = SECRET;
}

class Admin extends User {
  @Never() masterKey = SECRET;
  @Default() override password = SECRET;
  @Relation(() => User) deputy = { ...new User() };
}

class Item {
  sku = 'MUG';
  qty = 2;
  @Never() cost = SECRET;
}

class Order {
  @Always() id = 1;
  @Default() total = 42;
  notes = 'Gift';
  @Default() @Relation(() => Item) @SubPropertyDefault('[sku]') items: Item[] = [new Item()];
  @Relation(() => User) customer = new User();
}

const bare = { envelope: false };
const ada = { id: 7, name: 'Ada', address: { city: 'Leeds', street: 'High St' } };

onEachPlatform(({ route }) => {
  test.for([
    ['the declared class', UsePopcorn(Order, bare), () => JSON.parse(JSON.stringify(new Order()))],
    ["the value's class", UsePopcorn(bare), () => new Order()],
  ])('%s gives the marks', async ([, decorator, handle]) => {
    const { json } = await route([decorator], handle);
    expect(await json('/')).toEqual({ id: 1, total: 42, items: [{ sku: 'MUG' }] });
    expect(await json('/?include=[notes,items[qty,cost]]')).toEqual({ id: 1, notes: 'Gift', items: [{ qty: 2 }] });
    expect(await json('/?include=[customer]')).toEqual({ id: 1, customer: ada });
    expect(await json('/?include=[customer[email,address[city]]]')).toEqual({
      id: 1,
      customer: { id: 7, email: 'ada@example.com', address: { city: 'Leeds' } },
    });
    expect(await json('/?include=notes,-items,-id')).toEqual({ id: 1, total: 42, notes: 'Gift' });
  });

  const Closed = model('User', {
    name: field.string(),
    password: field.string(),
    masterKey: field.string(),
    deputy: field.json(),
  });
  class Serialising extends Admin {
    toJSON() {
      return { ...this };
    }
  }
  class Facade {
    toJSON() {
      return new Admin();
    }
  }
  class Page {
    items = [new Admin()];
    @Never() cursor = SECRET;
    meta = { first: { ...new User() } };
  }
  class Team {
    @Relation(() => User) list = [[{ ...new User() }]];
    @Relation(() => User) map = new Map([['a', { ...new User() }]]);
    @Relation(() => User, { map: true }) record = { a: { ...new User() } };
  }

  test.for([
    ['an instance', undefined, () => new User()],
    ['a subclass', User, () => [new Admin()]],
    ['a spread copy', Admin, () => ({ ...new Admin() })],
    ['cached JSON', Admin, () => JSON.parse(JSON.stringify([new Admin()]))],
    ['an instance of another class', User, () => Object.assign(new Item(), new User())],
    ['toJSON', undefined, () => new Serialising()],
    ['what toJSON returns', undefined, () => new Facade()],
    ['a closed model that names the property', Closed, () => new Admin()],
    ['an undeclared property, far down', undefined, () => ({ list: [[{ map: { a: new Admin() } }]] })],
    ['a wrapper without "at"', undefined, () => ({ list: [new Admin()], total: 1 })],
    ['a wrapper', User, () => new Page(), 'items'],
    ['lists, Maps and records of copies', undefined, () => new Team()],
  ])('no leak from %s', async ([, declared, handle, at]) => {
    const inside = '[!all,password,masterKey]';
    const queries = {
      popcorn: ['', '[*]', inside, `[deputy${inside},list${inside},map${inside},record${inside}]`],
      rest: ['', '*,password', 'deputy.*,deputy.password,list.*,map.*,record.*'],
      sideload: ['', 'all,password,masterKey&fields:deputy=all,password&fields:list=all'],
    };
    for (const [dialect, includes] of Object.entries(queries)) {
      const { get } = await route([declared ? UsePopcorn(declared, { dialect, at }) : UsePopcorn({ dialect })], handle);
      const name = dialect === 'sideload' ? 'fields' : 'include';
      const responses = await Promise.all(includes.map((include) => get(`/?${name}=${include}`)));
      expect(responses.map(({ status }) => status)).toEqual(includes.map(() => 200));
      const all = responses.map(({ raw }) => raw).join();
      expect(all).not.toContain(SECRET);
      expect(all).toContain('"name":"Ada"');
    }
  });

  test('classes with an id are side-loaded', async () => {
    const { json } = await route([UsePopcorn(Order, { dialect: 'sideload' })], () => [new Order(), new Order()]);
    const order = { type: 'Order', id: 1, total: 42, items: [{ sku: 'MUG' }], customer: { type: 'User', id: 7 } };
    expect(await json('/?fields:customer=email')).toEqual({
      collection: [order, order],
      included: { User: [{ type: 'User', id: 7, email: 'ada@example.com' }] },
    });
  });

  test('without a declared class, side-loading leaves no reference dangling', async () => {
    const { json } = await route([UsePopcorn({ dialect: 'sideload' })], () => new Order());
    expect((await json('/?fields=customer')).resource.customer).toEqual(ada);
  });

  test('rest leaves unmarked relations out', async () => {
    class Note {
      text = 'Hi';
      @Relation(() => User) author = new User();
    }
    const { json } = await route([UsePopcorn(Note, { dialect: 'rest' })], () => new Note());
    expect(await json('/')).toEqual({ data: { text: 'Hi' } });
    expect(await json('/?include=author')).toEqual({ data: { text: 'Hi', author: ada } });
  });

  test('a model that extends a class adds loaders, with one call for rows of any class', async () => {
    const load = vi.fn(async (ids) => new Map(ids.map((id) => [id, { ...new Item(), qty: id }])));
    const Buyer = model('Buyer', { last: field.one(() => modelOf(Item), { load }) }, { extends: modelOf(User) });
    const rows = [new User(), Object.assign(new Admin(), { id: 8 }), { id: 9 }];
    const { json } = await route([UsePopcorn(Buyer, bare)], () => rows);
    expect(await json('/?include=[last,password,masterKey]')).toEqual(
      [7, 8, 9].map((id) => ({ id, last: { sku: 'MUG', qty: id } })),
    );
    expect(load).toHaveBeenCalledOnce();
  });

  test('text where a relation is declared is a 500 that does not show it', async () => {
    const { get, logs } = await route([UsePopcorn(Order)], () => ({ items: JSON.stringify([new Item()]) }));
    expect(await get('/')).toMatchObject({ status: 500, raw: expect.not.stringContaining(SECRET) });
    expect(logs.error).toMatchObject([{ message: 'Order.items holds a string, where an object of Item is expected.' }]);
  });

  test('a wrong decorator stops the start-up', async () => {
    class Early {
      @Relation(() => undefined) owner;
    }
    class Unclosed {
      @SubPropertyDefault('id') owner;
    }
    await expect(route([UsePopcorn(Early)], () => ({}))).rejects.toThrow(
      new TypeError(
        'Things.find(): Early.owner: the function of @Relation() must return a class. Is it imported in a cycle?',
      ),
    );
    await expect(route([UsePopcorn(Unclosed)], () => ({}))).rejects.toThrow(
      new TypeError(`Things.find(): Unclosed.owner: "defaults" must be a bracket list, such as '[id,name]'.`),
    );
  });
});

test('a marked getter is read only when it is selected, and an unmarked one never', () => {
  const read = vi.fn(() => 'Ada L');
  class Person {
    @Always() id = 1;
    @Default() get fullName() {
      return read();
    }
    get token() {
      return SECRET;
    }
  }
  expect(project(modelOf(Person), new Person(), '[token]')).toEqual({ id: 1 });
  expect(read).not.toHaveBeenCalled();
  expect(project(modelOf(Person), new Person())).toEqual({ id: 1, fullName: 'Ada L' });
});

test('a sub-default needs no @Relation()', () => {
  class Cart {
    @SubPropertyDefault('[sku]') items = [{ sku: 'A', qty: 1 }];
  }
  expect(project(modelOf(Cart), new Cart())).toEqual({ items: [{ sku: 'A' }] });
});

test("a subclass's marks do not reach its parent", () => {
  expect(Object.keys(modelOf(Admin).fields)).toContain('masterKey');
  expect(Object.keys(modelOf(User).fields)).toEqual(['id', 'name', 'address', 'password']);
});

test('misused decorators say what they need', () => {
  expect(() => Relation(User)).toThrow(
    new TypeError('@Relation() takes a function that returns a class: @Relation(() => Item).'),
  );
  expect(() => SubPropertyDefault(['id'])).toThrow(
    new TypeError("@SubPropertyDefault() takes a bracket list, such as '[id,name]'."),
  );
  expect(() => Never()(undefined, { kind: 'field', name: 'password' })).toThrow(
    new TypeError('@Never() goes on an instance property or getter, and needs "experimentalDecorators".'),
  );
  expect(() => modelOf(new User())).toThrow(new TypeError('modelOf() takes a class.'));
});

test("a declared class's hidden names stay hidden in a wrapper that is taken for a row", () => {
  class Account {
    @Never() password;
    @Exclude() token;
  }
  class Page {
    @Default() items = [{ id: 1, password: 'SECRET', token: 'SECRET' }];
  }
  const accounts = endpoint(modelOf(Account), {
    envelope: false,
    modelOf: (value) => (value instanceof Page ? modelOf(Page) : undefined),
  });
  for (const page of [{ ...new Page() }, new Page()]) {
    expect(accounts.renderValue(accounts.select(), page)).toEqual({ items: [{ id: 1 }] });
  }
});

test('a marked class beside the rows of a wrapper keeps its scalars', () => {
  class Paging {
    @Default() cursor = 'abc';
    @Default() @Reflect.metadata('design:type', Number) size = 20;
  }
  const users = endpoint(modelOf(User), {
    envelope: false,
    at: 'items',
    modelOf: (value) => (value instanceof Paging ? modelOf(Paging) : undefined),
  });
  expect(users.renderValue(users.select(), { items: [], paging: new Paging() })).toEqual({
    items: [],
    paging: { cursor: 'abc', size: 20 },
  });
});
