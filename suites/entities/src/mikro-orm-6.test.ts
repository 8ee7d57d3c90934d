import { field, model } from '@popcorn/core';
import { Connection, DatabaseDriver, EntitySchema, MikroORM, Platform } from 'mikro-orm6';
import { expect, test, vi } from 'vitest';
import { expectRefusal, nested } from './answers.js';

// recipes/mikro-orm.test.ts runs the current version on a database. Here, entities are mapped as a query would map them.
class NoDriver extends DatabaseDriver {
  platform = new Platform();
  connection = new Connection(this.config);
}
const entities = [
  new EntitySchema({
    name: 'Seats',
    properties: {
      row: { type: 'string', primary: true },
      place: { type: 'number', primary: true },
      price: { type: 'number' },
      tickets: { kind: '1:m', entity: 'Tickets', mappedBy: 'seat' },
    },
  }),
  new EntitySchema({
    name: 'Tickets',
    properties: { id: { type: 'number', primary: true }, seat: { kind: 'm:1', entity: 'Seats', ref: true } },
  }),
];
const { em } = MikroORM.initSync({ entities, driver: NoDriver, clientUrl: 'none://127.0.0.1/none', connect: false });
const STORED = { row: 'A', place: 2, price: 30 };

test('a Ref is loaded by its composite key, until its entity is there', async () => {
  const load = vi.fn((keys) => new Map(keys.map((key) => [key, { price: 1 }])));
  const Seat = model('Seat', { price: field.number() });
  const Ticket = model('Ticket', { seat: field.one(() => Seat, { key: 'seat', load }) });
  const fork = em.fork();
  const ticket = fork.merge('Tickets', { id: 1, seat: ['A', 2] });
  expect(await nested(Ticket, ticket, '[seat]')).toEqual({ seat: { price: 1 } });
  expect(load).toHaveBeenLastCalledWith([['A', 2]], expect.anything());
  fork.map('Seats', STORED);
  expect(await nested(Ticket, ticket, '[seat]')).toEqual({ seat: { price: 30 } });
});

test('a Collection is refused until it is loaded', async () => {
  const Ticket = model('Ticket', { id: field.number() });
  const Seat = model('Seat', { tickets: field.many(() => Ticket) });
  const fork = em.fork();
  const seat = fork.map('Seats', STORED);
  const message = 'Seat.tickets is not loaded. Populate it in the query, or give the field a loader.';
  await expectRefusal(Seat, seat, 'tickets', message);
  seat.tickets.hydrate([fork.map('Tickets', { id: 1 })]);
  expect(await nested(Seat, seat, '[tickets]')).toEqual({ tickets: [{ id: 1 }] });
});
