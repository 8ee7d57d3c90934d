import { field, model, project, union } from '@popcorn/core';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { describe, expect, test, vi } from 'vitest';
import { expectNoLeak, expectRefusal, expectSameAsStringify, nested, SECRET, send, sideloaded } from './answers.js';

// No driver, and so no connection: instances are built as a query would build them.
const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
const options = { sequelize, timestamps: false };

class Users extends Model {
  toJSON() {
    const { password: _hidden, ...shown } = super.toJSON();
    return shown;
  }
}
class Orders extends Model {}
class Lines extends Model {}
Users.init({ name: DataTypes.STRING, password: DataTypes.STRING }, options);
Lines.init({ sku: DataTypes.STRING, cost: DataTypes.STRING }, options);
Orders.init(
  {
    total: DataTypes.DECIMAL(10, 2),
    placedAt: DataTypes.DATE,
    receipt: DataTypes.BLOB,
    extra: DataTypes.JSON,
    cardToken: DataTypes.STRING,
    status: {
      type: DataTypes.STRING,
      get() {
        return this.getDataValue('status').toUpperCase();
      },
    },
    label: {
      type: DataTypes.VIRTUAL,
      get() {
        return `#${this.id}`;
      },
    },
  },
  options,
);
Orders.belongsTo(Users, { as: 'customer' });
Orders.hasMany(Lines, { as: 'lines', foreignKey: 'orderId' });

const FETCHED = { isNewRecord: false, raw: true };
const userRow = (id) => ({ id, name: `User ${id}`, password: SECRET });
const orderRow = (secret) => ({
  id: 1,
  total: '19.90',
  placedAt: new Date('2024-05-01T10:00:00Z'),
  receipt: Buffer.from('paid'),
  extra: { source: 'web' },
  cardToken: secret,
  status: 'paid',
  customerId: 2,
});
const lean = (more) => Orders.build({ ...orderRow(SECRET), ...more }, FETCHED);
const joined = (secret = SECRET, customer = userRow(2)) =>
  Orders.build(
    { ...orderRow(secret), customer, lines: [{ id: 4, sku: 'A-1', cost: secret }] },
    { ...FETCHED, include: ['customer', 'lines'] },
  );
const findUsers = (ids) => new Map(ids.map((id) => [id, Users.build(userRow(id), FETCHED)]));

const PATHS = ['customer', 'lines'];
const HIDDEN = ['cardToken', 'password', 'cost', 'dataValues', '_previousDataValues', '_options', 'sequelize'];

function closedModels(load = findUsers) {
  const User = model('User', { id: field.number(), name: field.string() }, { id: 'id' });
  const Line = model('Line', { sku: field.string() });
  return model(
    'Order',
    {
      id: field.number(),
      total: field.string(),
      placedAt: field.date(),
      receipt: field.bytes(),
      extra: field.json(),
      status: field.enum(['PAID']),
      label: field.string(),
      cardToken: field.string({ include: 'never' }),
      lines: field.many(() => Line),
      customer: field.one(() => User, { key: 'customerId', load }),
    },
    { id: 'id' },
  );
}

describe('a closed model', () => {
  test('reads attributes, getters, virtuals and included associations', async () => {
    const load = vi.fn(findUsers);
    const expected = {
      id: 1,
      total: '19.90',
      placedAt: '2024-05-01T10:00:00.000Z',
      receipt: btoa('paid'),
      extra: { source: 'web' },
      status: 'PAID',
      label: '#1',
      lines: [{ sku: 'A-1' }],
      customer: { id: 2, name: 'User 2' },
    };
    expect(await nested(closedModels(load), joined(), '[!all]')).toEqual(expected);
    expect(project(closedModels(load), [joined()], '[!all]')).toEqual([expected]);
    expect(load).not.toHaveBeenCalled();
  });

  test('loads an association that was not included', async () => {
    const rows = [lean(), joined(), lean({ customerId: 3 }), lean({ customerId: null })];
    expect(await nested(closedModels(), rows, '[customer[id]]')).toEqual(
      [{ id: 2 }, { id: 2 }, { id: 3 }, null].map((customer) => ({ customer })),
    );
  });

  test('side-loads', async () => {
    const { collection, included } = await sideloaded(closedModels(), [lean(), joined()], 'fields:customer=all');
    expect(collection.map(({ customer }) => customer)).toEqual(Array(2).fill({ type: 'User', id: 2 }));
    expect(included).toEqual({ User: [{ type: 'User', id: 2, name: 'User 2' }] });
  });

  test('refuses an instance in a scalar field', () =>
    expectRefusal(
      model('Order', { customer: field.string() }),
      joined(),
      'customer',
      'Order.customer holds a class instance, where a scalar is expected.',
    ));

  test('writes an instance in a JSON field whole, as its toJSON gives it', async () => {
    const Whole = model('Whole', { customer: field.json(), lines: field.json() });
    expect(await nested(Whole, joined('shown'), '[!all]')).toEqual({
      customer: { id: 2, name: 'User 2' },
      lines: [{ id: 4, sku: 'A-1', cost: 'shown' }],
    });
  });

  test('finds the rows in the result of findAndCountAll', async () => {
    const page = { count: 1, rows: [joined()] };
    expect(await send(closedModels(), page, 'include=[label,customer[!all]]', { at: 'rows', envelope: false })).toBe(
      '{"count":1,"rows":[{"label":"#1","customer":{"id":2,"name":"User 2"}}]}',
    );
  });

  test('leaks nothing', () => expectNoLeak(closedModels(), [lean(), joined()], PATHS, HIDDEN), 60_000);
});

describe('a value that has no getter', () => {
  const Tally = model('Tally', { votes: field.number(), previous: field.number() });

  test('is read, also under the name of a method', async () => {
    expect(await nested(Tally, lean({ votes: 0, previous: 3 }), '[*]')).toEqual({ votes: 0, previous: 3 });
    expect(await nested(Tally, lean(), '[*]')).toEqual({});
  });

  test('stands in for a loader, and serves as a key, an id and the kind of a member', async () => {
    const load = vi.fn(findUsers);
    const User = model('User', { name: field.string() });
    const Sale = model(
      'Sale',
      {
        code: field.string(),
        votes: field.number({ load }),
        buyer: field.one(() => User, { key: 'buyerId', load: findUsers }),
      },
      { id: 'code' },
    );
    const row = lean({ kind: 'sale', code: 'S-1', votes: 4, buyerId: 3 });
    expect(await sideloaded(union('Entry', { sale: Sale }, { by: 'kind' }), row, 'fields=votes,buyer')).toEqual({
      resource: { type: 'Sale', id: 'S-1', code: 'S-1', kind: 'sale', votes: 4, buyer: { name: 'User 3' } },
    });
    expect(load).not.toHaveBeenCalled();
  });

  test('is read when a class field shadows the getter', async () => {
    class Notes extends Model {
      text;
    }
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    Notes.init({ text: DataTypes.STRING }, options);
    const note = Notes.build({ text: 'Hi' }, FETCHED);
    expect(note.text).toBeUndefined();
    expect(await nested(model('Note', { text: field.string() }), note, '[text]')).toEqual({ text: 'Hi' });
  });

  test('stays hidden if toJSON or a getter hides it', async () => {
    class Keys extends Model {
      toJSON() {
        return { ...super.toJSON(), seed: undefined };
      }
    }
    Keys.init({ salt: { type: DataTypes.STRING, get() {} } }, options);
    const Key = model('Key', { seed: field.string(), salt: field.string(), bits: field.number() });
    expect(await nested(Key, Keys.build({ seed: SECRET, salt: SECRET, bits: 8 }, FETCHED), '[*]')).toEqual({ bits: 8 });
  });

  test('is not looked for in data that only resembles an instance', async () => {
    const row = { dataValues: { votes: 1 }, _doc: { votes: 1 }, $__: {}, __helper: { __initialized: false } };
    expect(await nested(Tally, row, '[*]')).toEqual({});
  });
});

describe('an open model', () => {
  const never = field.string({ include: 'never' });
  // Sequelize flattens included instances without calling their toJSON, so the password needs its mark.
  const User = model('User', { id: field.number(), password: never }, { id: 'id', open: true });
  const Line = model('Line', { cost: never }, { open: true });
  const Order = model(
    'Order',
    { id: field.number(), cardToken: never, customer: field.one(() => User), lines: field.many(() => Line) },
    { id: 'id', open: true },
  );

  test('starts from toJSON, not from the instance’s own properties', async () => {
    const { cardToken: _hidden, ...shown } = JSON.parse(JSON.stringify(joined()));
    expect(await nested(Order, joined(), '[!all]')).toEqual({
      ...shown,
      receipt: btoa('paid'),
      customer: { id: 2, name: 'User 2' },
      lines: [{ id: 4, sku: 'A-1' }],
    });
  });

  test('honours an overridden toJSON', async () => {
    const Anyone = model('Anyone', {}, { open: true });
    expect(await nested(Anyone, findUsers([2]).get(2), '[!all,password]')).toEqual({ id: 2, name: 'User 2' });
  });

  test('leaks nothing', () => expectNoLeak(Order, [lean(), joined()], PATHS, HIDDEN), 60_000);
});

describe('no model', () => {
  const shown = () => joined('shown', { id: 2, name: 'User 2' });

  test.each([
    ['an instance with associations', shown],
    ['instances with their own toJSON', () => [...findUsers([2, 3]).values()]],
    ['the result of findAndCountAll', () => ({ count: 1, rows: [shown()] })],
  ])('writes %s as JSON.stringify does', (_, make) => expectSameAsStringify(make()));

  test('selects', async () => {
    expect(await nested(undefined, joined(), '[label,status,lines[sku]]')).toEqual({
      label: '#1',
      status: 'PAID',
      lines: [{ sku: 'A-1' }],
    });
  });

  test('leaks nothing', () => expectNoLeak(undefined, findUsers([2]).get(2), ['dataValues'], HIDDEN), 60_000);
});
