import { field, model, project, projectAsync } from '@popcorn/core';
import Decimal from 'decimal.js';
import { BaseEntity, DataSource, EntitySchema, In } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { expectNoLeak, expectRefusal, expectSameAsStringify, nested, SECRET, sideloaded } from './answers.js';

class Users {
  toJSON() {
    return { id: this.id, name: this.name };
  }
}
class Lines {}
class Orders extends BaseEntity {
  get label() {
    return `#${this.id}`;
  }
}

const id = { type: Number, primary: true };
const text = { type: String };
const decimal = { type: String, transformer: { to: String, from: (stored) => new Decimal(stored) } };
const address = new EntitySchema({ name: 'Address', columns: { city: text, doorCode: text } });

// SQLite compiled to WebAssembly, in memory.
const db = new DataSource({
  type: 'sqljs',
  synchronize: true,
  entities: [
    new EntitySchema({ name: 'Users', target: Users, columns: { id, name: text, password: text } }),
    new EntitySchema({
      name: 'Lines',
      target: Lines,
      columns: { id, sku: text, cost: text },
      relations: { order: { type: 'many-to-one', target: 'Orders', inverseSide: 'lines' } },
    }),
    new EntitySchema({
      name: 'Orders',
      target: Orders,
      columns: {
        id,
        total: decimal,
        placedAt: { type: Date },
        receipt: { type: 'blob' },
        tags: { type: 'simple-array' },
        extra: { type: 'simple-json' },
        cardToken: text,
        customerId: { type: Number },
        packerId: { type: Number },
      },
      embeddeds: { address: { schema: address } },
      relations: {
        customer: { type: 'many-to-one', target: 'Users' },
        packer: { type: 'many-to-one', target: 'Users', lazy: true },
        lines: { type: 'one-to-many', target: 'Lines', inverseSide: 'order' },
      },
    }),
  ],
});

beforeAll(async () => {
  await db.initialize();
  await db.manager.insert(
    Users,
    [2, 3].map((id) => ({ id, name: `User ${id}`, password: SECRET })),
  );
  for (const [id, secret] of [
    [1, SECRET],
    [5, SECRET],
    [6, 'shown'],
  ]) {
    await db.manager.insert(Orders, {
      id,
      total: new Decimal('19.95'),
      placedAt: new Date('2024-05-01T10:00:00Z'),
      receipt: Buffer.from('paid'),
      tags: ['new', 'gift'],
      extra: { source: 'web' },
      cardToken: secret,
      customerId: 2,
      packerId: 3,
      address: { city: 'Oslo', doorCode: secret },
    });
    await db.manager.insert(Lines, { id, sku: 'A-1', cost: secret, order: { id } });
  }
}, 120_000);
afterAll(() => db.destroy());

const lean = () => db.manager.find(Orders, { where: { id: In([1, 5]) } });
const joined = (id = 1) => db.manager.findOne(Orders, { where: { id }, relations: { customer: true, lines: true } });
const findUsers = async (ids) =>
  new Map((await db.manager.findBy(Users, { id: In(ids) })).map((user) => [user.id, user]));

const PATHS = ['customer', 'lines', 'address'];
const HIDDEN = ['cardToken', 'password', 'cost', 'doorCode', 'constructor', 'save'];

const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });

describe('a closed model', () => {
  const Address = model('Address', { city: field.string() });
  const Line = model('Line', { sku: field.string(), order: field.one(() => Order) });
  const load = vi.fn(findUsers);
  const Order = model(
    'Order',
    {
      id: field.number(),
      label: field.string(),
      total: field.string(),
      placedAt: field.date(),
      receipt: field.bytes(),
      tags: field.string({ list: true }),
      extra: field.json(),
      address: field.one(() => Address),
      lines: field.many(() => Line),
      customer: field.one(() => User, { key: 'customerId', load }),
    },
    { id: 'id' },
  );

  test('reads columns, transformed values, getters, embedded objects and joined relations', async () => {
    const expected = {
      id: 1,
      label: '#1',
      total: '19.95',
      placedAt: '2024-05-01T10:00:00.000Z',
      receipt: btoa('paid'),
      tags: ['new', 'gift'],
      extra: { source: 'web' },
      address: { city: 'Oslo' },
      lines: [{ sku: 'A-1' }],
      customer: { id: 2, name: 'User 2' },
    };
    expect(await nested(Order, await joined(), '[!all]')).toEqual(expected);
    expect(project(Order, await joined(), '[!all]')).toEqual(expected);
  });

  test('loads a relation that was not joined, with each key once', async () => {
    expect(await nested(Order, await lean(), '[customer[name]]')).toEqual(
      Array(2).fill({ customer: { name: 'User 2' } }),
    );
    expect(load).toHaveBeenLastCalledWith([2], expect.anything());
  });

  test('side-loads', async () => {
    const { included } = await sideloaded(Order, [...(await lean()), await joined()], 'fields:customer=all');
    expect(included).toEqual({ User: [{ type: 'User', id: 2, name: 'User 2' }] });
  });

  test('cuts a cycle between entities', async () => {
    const order = await joined();
    order.lines[0].order = order;
    expect(await nested(Order, order, '[lines[order]]')).toEqual({ lines: [{ order: { $ref: 'circular' } }] });
  });

  test('refuses an entity in a scalar or JSON field', async () => {
    await expectRefusal(
      model('Order', { customer: field.string() }),
      await joined(),
      'customer',
      'Order.customer holds a class instance, where a scalar is expected.',
    );
    await expectRefusal(
      model('Order', { lines: field.json() }),
      await joined(),
      'lines',
      'Order.lines holds a class instance, where plain data is expected.',
    );
  });

  test('leaks nothing', async () => expectNoLeak(Order, [...(await lean()), await joined()], PATHS, HIDDEN), 60_000);
});

describe('a lazy relation', () => {
  test('runs no query unless it is selected, and is refused if it is', async () => {
    const Order = model('Order', { id: field.number(), packer: field.one(() => User) });
    const order = await joined();
    const queries = vi.spyOn(db.logger, 'logQuery');
    expect(await nested(Order, order, '[id]')).toEqual({ id: 1 });
    expect(queries).not.toHaveBeenCalled();
    await expectRefusal(Order, order, 'packer', 'Order.packer holds a promise, where an object of User is expected.');
    await order.packer;
    expect(queries).toHaveBeenCalledOnce();
    queries.mockRestore();
  });

  test('is batched by a loader, with "from" naming a property that is not the getter', async () => {
    const packer = field.one(() => User, { from: 'loadedPacker', key: 'packerId', load: findUsers });
    const rows = await lean();
    const queries = vi.spyOn(db.logger, 'logQuery');
    expect(await projectAsync(model('Order', { packer }), rows, '[packer[id]]')).toEqual(
      Array(2).fill({ packer: { id: 3 } }),
    );
    expect(queries).toHaveBeenCalledOnce();
    queries.mockRestore();
  });
});

describe('an open model', () => {
  const never = field.string({ include: 'never' });
  const Address = model('Address', { doorCode: never }, { open: true });
  const Line = model('Line', { cost: never }, { open: true });
  const Order = model(
    'Order',
    { id: field.number(), cardToken: never, address: field.one(() => Address), lines: field.many(() => Line) },
    { id: 'id', open: true },
  );

  test('shows own properties only: no getter, no lazy relation', async () => {
    expect(await nested(Order, await joined(), '[!all,label,packer]')).toEqual({
      id: 1,
      total: '19.95',
      placedAt: '2024-05-01T10:00:00.000Z',
      receipt: btoa('paid'),
      tags: ['new', 'gift'],
      extra: { source: 'web' },
      customerId: 2,
      packerId: 3,
      address: { city: 'Oslo' },
      lines: [{ id: 1, sku: 'A-1' }],
      customer: { id: 2, name: 'User 2' },
    });
  });

  test('leaks nothing', async () => expectNoLeak(Order, [...(await lean()), await joined()], PATHS, HIDDEN), 60_000);
});

describe('no model', () => {
  test('writes entities as JSON.stringify does, before and after a lazy relation is read', async () => {
    const order = await joined(6);
    await expectSameAsStringify(order);
    await order.packer;
    await expectSameAsStringify([order]);
  });

  test(
    'leaks nothing that toJSON holds back',
    async () => expectNoLeak(undefined, await joined(6), PATHS, HIDDEN),
    60_000,
  );
});
