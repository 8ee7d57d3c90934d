import { field, projectAsync } from '@popcorn/core';
import { Column, DefaultNamingStrategy, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryColumn } from 'typeorm';
import { PGliteDriver } from 'typeorm-pglite';
import { expect, test, vi } from 'vitest';
import { get, open } from '../test/sqlite.js';
import { fromTypeOrm, pushDown } from './index.js';

@Entity()
class Owner {
  @PrimaryColumn('int') id;
  @Column('text') name;
  @OneToMany(() => Pet, 'owner') pets;
}

@Entity()
class Pet {
  @PrimaryColumn('int') id;
  @Column('int') ownerId;
  @ManyToOne(() => Owner, 'pets') @JoinColumn({ name: 'owner_id' }) owner;
}

class SnakeCase extends DefaultNamingStrategy {
  columnName(property, given) {
    return given ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

const description = { Owner: { source: Owner, omit: [] }, Pet: { source: Pet, omit: [] } };

async function openPets(options = {}) {
  const opened = await open([Owner, Pet], { namingStrategy: new SnakeCase(), ...options });
  await opened.manager.insert(Owner, { id: 1, name: 'Ada' });
  await opened.manager.insert(Pet, { id: 5, ownerId: 1 });
  return opened;
}

test('a data source that comes with the request decides the names', async () => {
  const models = fromTypeOrm((context) => context.dataSource, description);
  const { dataSource } = await openPets();
  const pets = dataSource.getRepository(Pet);
  const find = (selection) => pets.find(pushDown(pets, selection));
  expect(await get(models.Pet, 'include=[owner[pets[owner[name]]]]', find, { dataSource })).toEqual([
    { owner: { pets: [{ owner: { name: 'Ada' } }] } },
  ]);
});

test('the query cache serves no relation', async () => {
  const { dataSource, manager } = await openPets({ cache: { alwaysEnabled: true, duration: 60_000 } });
  const models = fromTypeOrm(dataSource, description);
  const ownerOf = () => projectAsync(models.Pet, { id: 5, ownerId: 1 }, '[owner[name]]');
  expect(await ownerOf()).toEqual({ owner: { name: 'Ada' } });
  await manager.update(Owner, 1, { name: 'Bea' });
  expect(await ownerOf()).toEqual({ owner: { name: 'Bea' } });
});

test('a transaction that has ended is refused, and prepare does no harm on PGlite', async () => {
  const { dataSource } = await openPets({ type: 'postgres', driver: new PGliteDriver().driver });
  const models = fromTypeOrm(dataSource, description, { db: (context) => context.manager, prepare: true });
  const read = (manager) => projectAsync(models.Owner, { id: 1 }, '[pets[id]]', { context: { manager } });
  const ended = await dataSource.transaction(async (manager) => {
    expect(await read(manager)).toEqual({ pets: [{ id: 5 }] });
    return manager;
  });
  await expect(read(ended)).rejects.toThrow('has ended. Open it in the route\'s "around" option.');
});

test('SQLite cannot tell an ended transaction, so one outside around gets a warning', async () => {
  const { dataSource } = await openPets();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const models = fromTypeOrm(dataSource, description, { db: (context) => context.manager });
  const manager = await dataSource.transaction(async (each) => each);
  await projectAsync(models.Owner, { id: 1 }, '[pets[id]]', { context: { manager } });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('around'));
  warn.mockRestore();
});

test('a primary key may be an embedded entity, or hold a relation', async () => {
  class Seat {
    @PrimaryColumn('text') row;
    @PrimaryColumn('int') place;
  }
  @Entity()
  class Hall {
    @PrimaryColumn('int') id;
    @OneToMany(() => Ticket, 'hall') tickets;
    @OneToMany(() => Show, 'hall') shows;
  }
  @Entity()
  class Ticket {
    @Column(() => Seat) seat;
    @ManyToOne(() => Hall) hall;
  }
  @Entity()
  class Show {
    @PrimaryColumn('int', { name: 'hall_id' }) @ManyToOne(() => Hall) @JoinColumn({ name: 'hall_id' }) hall;
    @PrimaryColumn('int') day;
    @ManyToOne(() => Hall) spare;
  }
  const { dataSource, manager } = await open([Hall, Ticket, Show]);
  await manager.insert(Hall, [{ id: 1 }, { id: 2 }]);
  const seats = [
    { row: 'b', place: 1 },
    { row: 'a', place: 2 },
    { row: 'a', place: 1 },
  ];
  await manager.insert(
    Ticket,
    seats.map((seat) => ({ seat, hall: { id: 1 } })),
  );
  await manager.query('INSERT INTO show (hall_id, day, spareId) VALUES (1, 7, 2), (2, 7, 1)');
  const models = fromTypeOrm(dataSource, {
    Hall: { source: Hall, omit: [], fields: { tickets: { maxLimit: 5 } }, add: { sold: field.count('tickets') } },
    Ticket: { source: Ticket, omit: [] },
    Show: { source: Show, omit: [] },
  });
  expect(await get(models.Hall, 'include=[tickets[seat,hall[sold]]]&limit:tickets=2', () => ({ id: 1 }))).toEqual({
    tickets: [seats[2], seats[1]].map((seat) => ({ seat, hall: { sold: 3 } })),
  });
  for (const relations of [{}, { hall: true }]) {
    const find = () => manager.find(Show, { relations, order: { hall: 'ASC' } });
    expect(await get(models.Show, 'include=[hall[id],spare[id,shows[day]]]', find)).toEqual([
      { hall: { id: 1 }, spare: { id: 2, shows: [{ day: 7 }] } },
      { hall: { id: 2 }, spare: { id: 1, shows: [{ day: 7 }] } },
    ]);
  }
});
