import { endpoint, field } from '@popcorn/core';
import { fromPrisma, pushDown } from '@popcorn/prisma';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Notes, openNotes, range, SETUP_NAMES } from './prisma-notes.ts';

const ids = (each) => each.map((id) => ({ id }));
const LISTS = ['notes', 'pinned', 'tags'];

// Folders 1 to 5 have 200 rows in each list, and the 300 others have two. The first six rows of each long list are deleted.
const rowsOf = (folder) => (folder <= 5 ? range(200, folder * 1000) : range(2, folder * 1000));
const isDeleted = (id) => id < 6000 && id % 1000 < 6;
const alive = (folder) => rowsOf(folder).filter((id) => !isDeleted(id));

const both = (findMany) => ({ query: { note: { findMany }, tag: { findMany } } });
const without = (args) => ({ ...args, where: { AND: [args.where ?? {}, { deleted: false }] } });
const HIDING = {
  'a condition': () => both(({ args, query }) => query(without(args))),
  'a default take': () => both(({ args, query }) => query({ take: 4, ...without(args) })),
  'a cap on take': () => both(({ args, query }) => query({ ...without(args), take: Math.min(args.take ?? 90, 90) })),
  'a filter on the result': () => both(async ({ args, query }) => (await query(args)).filter((row) => !row.deleted)),
  'a replaced findMany': (base) => ({
    model: {
      note: { findMany: (args) => base.note.findMany(without(args)) },
      tag: { findMany: (args) => base.tag.findMany(without(args)) },
    },
  }),
  'a refusal of other operations': () => ({
    query: {
      $allOperations({ model, operation, args, query }) {
        if (operation !== 'findMany') throw new Error('Not allowed');
        return query(/Note|Tag/.test(model) ? without(args) : args);
      },
    },
  }),
};

describe.each(SETUP_NAMES)('%s', (name) => {
  let db: Notes;

  beforeAll(async () => {
    db = await openNotes(name);
    const pairs = range(305).flatMap((folder) => rowsOf(folder).map((id) => [folder, id]));
    await db.fill(
      'Folder',
      range(305).map((id) => [id, null]),
    );
    await db.fill(
      'notes',
      pairs.map(([folder, id]) => [id, `n${id}`, null, null, id % 7, isDeleted(id), folder]),
    );
    await db.fill(
      'Pin',
      pairs.map(([folder, id]) => [folder, id, -id]),
    );
    await db.fill(
      'Tag',
      pairs.map(([, id]) => [id, isDeleted(id)]),
    );
    await db.fill('_FolderToTag', pairs);
  });
  afterAll(() => db?.close());

  function derive(client = db.prisma, where = undefined) {
    const list = { maxLimit: 500, sortable: ['id'], filterable: ['id'] };
    return fromPrisma(client, {
      Folder: {
        source: db.schema.Folder,
        omit: [],
        through: { pinned: 'pins.note' },
        fields: Object.fromEntries(LISTS.map((each) => [each, list])),
        add: Object.fromEntries(LISTS.map((each) => [`${each}Count`, field.count(each)])),
      },
      Note: { source: db.schema.Note, omit: [], where },
      Tag: { source: db.schema.Tag, omit: [], where },
      Pin: { source: db.schema.Pin, omit: [] },
    }).Folder;
  }
  const get = (model, query, folders, options?) => db.get(model, query, ids(folders), options);

  describe.each(LISTS)('%s', (list) => {
    test('few more rows leave the database than the pages hold', async () => {
      const got = await get(
        derive(),
        `include=[${list}[id]]&limit:${list}=3&offset:${list}=100&sort:${list}=-id`,
        range(5),
      );
      expect(got).toEqual(range(5).map((folder) => ({ [list]: ids(rowsOf(folder).reverse().slice(100, 103)) })));
      expect(db.sent.rows).toBeLessThan(60);
    });

    test('short lists add no statement', async ({ skip }) => {
      skip(name === 'D1', 'It binds too few keys');
      const counts = [];
      for (const folders of [range(8), range(120)]) {
        const got = await get(derive(), `include=[${list}[id]]&limit:${list}=1`, folders);
        expect(got).toEqual(folders.map((folder) => ({ [list]: ids(rowsOf(folder).slice(0, 1)) })));
        counts.push(db.sent.statements.length);
      }
      expect(counts[1]).toBe(counts[0]);
    });

    test('any number of parents and of values in a filter', async () => {
      for (const wanted of [range(30, 2001), [...range(120, 1001), 305_001]]) {
        const got = await get(
          derive(),
          `include=[${list}[id],${list}Count]&filter:${list}[id][in]=${wanted}`,
          range(305),
        );
        const expected = range(305).map((folder) => rowsOf(folder).filter((id) => wanted.includes(id)));
        expect(got).toEqual(expected.map((each) => ({ [list]: ids(each), [`${list}Count`]: each.length })));
      }
    });

    test('the limit on objects bounds what is fetched', async () => {
      const request = get(derive(), `include=[${list}[id]]`, range(5), { limits: { objects: 20 } });
      await expect(request).rejects.toMatchObject({ code: 'limit_exceeded' });
      expect(db.sent.rows).toBeLessThan(100);
    });

    test('short lists that pass the limit on objects only before they are cut are answered', async () => {
      const got = await get(derive(), `include=[${list}[id]]&limit:${list}=1`, range(20, 6), {
        limits: { objects: 45 },
      });
      expect(got).toEqual(range(20, 6).map((folder) => ({ [list]: ids(rowsOf(folder).slice(0, 1)) })));
    });

    test.each(Object.keys(HIDING))('an extension with %s holds in lists, pages and counts', async (kind) => {
      const model = derive(db.prisma.$extends(HIDING[kind](db.prisma)));
      const folders = [1, 2, 6, 7];
      expect(await get(model, `include=[${list}[id],${list}Count]`, folders)).toEqual(
        folders.map((folder) => ({ [list]: ids(alive(folder)), [`${list}Count`]: alive(folder).length })),
      );
      expect(await get(model, `include=[${list}[id]]&limit:${list}=3`, folders)).toEqual(
        folders.map((folder) => ({ [list]: ids(alive(folder).slice(0, 3)) })),
      );
    });

    test.each([
      [{ OR: [] }],
      [{ OR: [{}] }],
      [{ AND: [{ OR: [] }] }],
      [{ OR: [{ id: -1 }, { AND: { id: 6000, OR: [] } }] }],
    ])('a where of %j gives no rows, also under an extension', async (where) => {
      for (const client of [db.prisma, db.prisma.$extends(HIDING['a condition']())]) {
        const got = await get(
          derive(client, () => where),
          `include=[${list}[id],${list}Count]`,
          [1, 6],
        );
        expect(got).toEqual([1, 6].map(() => ({ [list]: [], [`${list}Count`]: 0 })));
      }
    });
  });

  test('a where that lacks a value fails, whatever its prototype', async () => {
    class Condition {
      id = undefined;
    }
    const wheres = [
      new Condition(),
      Object.create({ id: undefined }),
      { NOT: [Object.assign(Object.create(null), new Condition())] },
    ];
    for (const where of wheres) {
      await expect(
        get(
          derive(db.prisma, () => where),
          'include=[notes]',
          [1],
        ),
      ).rejects.toThrow(/"where" gave undefined for ".*id"/);
    }
    const pending = derive(db.prisma, () => ({ id: Promise.resolve(1) }));
    await expect(get(pending, 'include=[notes]', [1])).rejects.toThrow('"where" gave a promise for "id"');
  });

  test('keys of two columns, whichever of them varies', async () => {
    const { Project } = fromPrisma(db.prisma, {
      Project: { source: db.schema.Project, omit: [], add: { taskCount: field.count('tasks') } },
      Task: { source: db.schema.Task, omit: [] },
    });
    const length = name === 'D1' ? 150 : 3000;
    for (const tenantOf of [(id) => id, () => 1]) {
      await db.fill(
        'Task',
        range(length).map((id) => [id, id, tenantOf(id)]),
      );
      const projects = range(length).map((id) => ({ id, tenant: tenantOf(id) }));
      const got = await db.get(Project, 'include=[tasks[id],taskCount]', projects);
      expect(got).toEqual(range(length).map((id) => ({ tasks: [{ id }], taskCount: 1 })));
    }
    expect(db.sent.statements.join()).not.toMatch(/\bOR\b/);
  });

  test('pushDown suits the fluent API, and nests in a transaction, which fails once it has ended', async ({ skip }) => {
    skip(name === 'D1', 'It has no interactive transactions');
    const description = { Folder: { source: db.schema.Folder, omit: [] }, Note: { source: db.schema.Note, omit: [] } };
    const selection = endpoint(fromPrisma(db.prisma, description).Note).select({ query: 'include=[folder[name]]' });
    const fluent = db.prisma.folder.findUnique({ where: { id: 6 } });
    expect(await fluent.notes(pushDown(db.prisma, db.schema.Note, selection))).toHaveLength(2);

    const [ended, note] = await db.prisma.$transaction(async (transaction) => {
      await transaction.folder.update({ where: { id: 6 }, data: { name: 'new' } });
      const args = { ...pushDown(transaction, db.schema.Note, selection), where: { id: 6000 } };
      return [transaction, await transaction.note.findUnique(args)];
    });
    expect(note.folder).toMatchObject({ name: 'new' });
    const { Folder } = fromPrisma(db.prisma, description, { db: () => ended });
    await expect(get(Folder, 'include=[notes]', [6])).rejects.toThrow('Transaction already closed');
  });
});
