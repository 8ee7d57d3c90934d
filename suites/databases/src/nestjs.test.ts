// In NestJS a route is declared before its client exists, so a list's offer is checked without knowing the database.
import 'reflect-metadata';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { queryMany, queryOne } from '@popcorn/core';
import { UsePopcorn } from '@popcorn/nestjs';
import { fromPrisma } from '@popcorn/prisma';
import { fromTypeOrm } from '@popcorn/typeorm';
import { Column, DataSource, Entity, ManyToOne, Not, PrimaryColumn } from 'typeorm';
import { expect, onTestFinished, test } from 'vitest';
import { openNotes, range } from './prisma-notes.ts';

const FOLDERS = range(2).map((id) => ({ id, name: `folder ${id}` }));
const NOTES = range(12).map((id) => ({ id, title: `note ${id % 4}`, votes: id, folder: FOLDERS[id % 2] }));
const pick = ['id', 'title', 'folder'];

async function prisma(name) {
  const db = await openNotes(name);
  onTestFinished(db.close);
  await db.fill('Folder', FOLDERS.map(Object.values));
  const rows = NOTES.map(({ id, title, votes, folder }) => [id, title, null, null, votes, false, folder.id]);
  await db.fill('notes', rows);
  const { Note } = fromPrisma(({ client }) => client, {
    Folder: { source: db.schema.Folder, pick: ['id', 'name'] },
    Note: { source: db.schema.Note, pick, where: ({ hidden }) => ({ votes: { not: hidden } }) },
  });
  return { Note, client: db.prisma };
}

async function typeOrm() {
  @Entity()
  class FolderEntity {
    @PrimaryColumn('int') id;
    @Column('text') name;
  }
  @Entity()
  class NoteEntity {
    @PrimaryColumn('int') id;
    @Column('text') title;
    @Column('int') votes;
    @ManyToOne(() => FolderEntity) folder;
  }
  const { Note } = fromTypeOrm(({ client }) => client, {
    Folder: { source: FolderEntity, pick: ['id', 'name'] },
    Note: { source: NoteEntity, pick, where: ({ hidden }) => ({ votes: Not(hidden) }) },
  });
  const client = new DataSource({ type: 'sqljs', entities: [FolderEntity, NoteEntity], synchronize: true });
  await client.initialize();
  onTestFinished(() => client.destroy());
  await client.manager.insert(FolderEntity, FOLDERS);
  await client.manager.insert(NoteEntity, NOTES);
  return { Note, client };
}

test.for([
  ['Prisma on SQLite', () => prisma('SQLite')],
  ['Prisma on PostgreSQL', () => prisma('PostgreSQL')],
  ['TypeORM', typeOrm],
])('a client that is a provider runs the root queries of %s', async ([, open]) => {
  const { Note, client } = await open();
  const context = async (request, _response, resolve) => ({
    client: (await resolve('database')).client,
    hidden: Number(request.headers.hidden),
  });
  const list = { limit: 2, sortable: ['title'], filterable: ['folder.name'], searchable: ['title'] };

  @Controller()
  class Notes {
    @Get() @UsePopcorn(Note, { list, context, envelope: false }) all() {
      return queryMany(Note);
    }
    @Get(':id') @UsePopcorn(Note, { context, envelope: false }) one(@Param('id') id) {
      return queryOne(Note, { id });
    }
  }
  @Module({ controllers: [Notes], providers: [{ provide: 'database', useValue: { client } }] })
  class App {}
  const app = await NestFactory.create(App, { logger: ['error'], abortOnError: false, forceCloseConnections: true });
  onTestFinished(() => app.close());
  await app.listen(0, '127.0.0.1');
  const get = async (path, hidden) => (await fetch(`${await app.getUrl()}${path}`, { headers: { hidden } })).json();

  const seen = [];
  for (let after = ''; after !== null; ) {
    const page = await get(`/?sort=-title&search=NOTE&filter[folder.name]=folder 2&total=true&after=${after}`, 7);
    expect(page.total).toBe(5);
    seen.push(...page.items.map(({ id }) => id));
    after = page.next;
  }
  expect(seen).toEqual([3, 11, 1, 5, 9]);
  expect(await get('/7?include=[folder[name]]', 1)).toEqual({ folder: { name: 'folder 2' } });
  expect(await get('/7', 7)).toMatchObject({ status: 404, code: 'not_found' });
});
