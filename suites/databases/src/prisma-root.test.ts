import { field, queryMany, queryOne } from '@popcorn/core';
import { fromPrisma } from '@popcorn/prisma';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { type Notes, openNotes, range, SETUP_NAMES } from './prisma-notes.ts';

const STATUSES = ['open', 'done', 'archived'];
const TITLES = ['100%', '100 cows', 'a_b', 'AxB', 'back\\slash', 'Corn'];
// Several times share a millisecond, and the ids run against them.
const TIMES = ['123900', '123100', null, '124000', '123100', '122999', '123000'];

const FOLDERS = range(9).map((id) => ({ id, name: id % 4 === 0 ? null : `folder ${id % 3}` }));
const NOTES = range(24).map((id) => ({
  id,
  title: TITLES[id % 6],
  status: STATUSES[id % 4] ?? null,
  at: TIMES[id % 7],
  votes: id % 3,
  deleted: id % 5 === 0,
  folderId: id % 11 === 0 ? null : 1 + ((id * id) % 7),
}));

/** Nulls come last, and ties go by id. */
function sorted(rows, ...terms) {
  const compare = (a, b) => (a === b ? 0 : a === null ? 1 : b === null || a < b ? -1 : 1);
  const byTerms = (a, b) => terms.map(([read, sign]) => sign * compare(read(a), read(b))).find(Boolean) ?? a.id - b.id;
  return rows.toSorted(byTerms).map(({ id }) => id);
}

describe.each(SETUP_NAMES)('%s', (name) => {
  let db: Notes;

  beforeAll(async () => {
    db = await openNotes(name);
    const time = (at) =>
      at && (db.dialect === 'sqlite' ? `2030-01-31T12:00:00.${at.slice(0, 3)}+00:00` : `2030-01-31 12:00:00.${at}`);
    const text = (title) => (db.dialect === 'mariadb' ? title.replace('\\', '\\\\') : title);
    await db.fill('Folder', FOLDERS.map(Object.values));
    await db.fill(
      'notes',
      NOTES.map((note) => Object.values({ ...note, title: text(note.title), at: time(note.at) })),
    );
    await db.fill(
      'Pin',
      NOTES.map(({ id }) => [1 + (id % 4), id, id]),
    );
  });
  afterAll(() => db?.close());

  const derive = (client = db.prisma, where = undefined) =>
    fromPrisma(client, {
      Folder: {
        source: db.schema.Folder,
        omit: [],
        through: { pinned: 'pins.note' },
        add: { noteCount: field.count('notes'), pinnedCount: field.count('pinned'), tagCount: field.count('tags') },
      },
      Note: { source: db.schema.Note, omit: [], where },
      Pin: { source: db.schema.Pin, omit: [] },
      Tag: { source: db.schema.Tag, omit: [] },
    });
  const alive = () => ({ deleted: false });
  const ALIVE = NOTES.filter(({ deleted }) => !deleted);
  const extended = () =>
    db.prisma.$extends({
      query: { note: { findMany: ({ args, query }) => query({ ...args, where: { ...args.where, ...alive() } }) } },
    });

  const page = (model, list, query) =>
    db.get(model, `include=[id]&${query}`, queryMany(model), { list: { limit: 50, ...list } });

  /** The pages by cursor and by offset both give these ids. */
  async function expectOrder(model, sort, expected) {
    const list = { sortable: sort.replaceAll('-', '').split(',') };
    const ids = [];
    for (let after = ''; after !== null && ids.length <= expected.length; ) {
      const { items, next } = await page(model, list, `sort=${sort}&limit=2${after}`);
      ids.push(...items.map(({ id }) => id));
      after = next && `&after=${next}`;
    }
    expect(ids, sort).toEqual(expected);
    for (const offset of [3, expected.length - 1]) {
      const { items, total } = await page(model, list, `sort=${sort}&limit=4&offset=${offset}&total=true`);
      expect([items.map(({ id }) => id), total], sort).toEqual([expected.slice(offset, offset + 4), expected.length]);
    }
  }

  describe.each([
    ['', 1],
    ['-', -1],
  ])('sort=%s', (minus, sign) => {
    const at = (note) => note.at?.slice(0, db.dialect === 'sqlite' ? 3 : 6) ?? null;
    const status = (note) => note.status && STATUSES.indexOf(note.status);

    test('a time and an enum, with a where or an extension', async () => {
      for (const { Note } of [derive(db.prisma, alive), derive(extended())]) {
        await expectOrder(Note, `${minus}at`, sorted(ALIVE, [at, sign]));
        await expectOrder(Note, `${minus}status,-at`, sorted(ALIVE, [status, sign], [at, -1]));
      }
    });

    test("a to-one's field", async () => {
      const folderName = (note) => FOLDERS[note.folderId - 1]?.name ?? null;
      await expectOrder(
        derive().Note,
        `${minus}folder.name,votes`,
        sorted(NOTES, [folderName, sign], [(note) => note.votes, 1]),
      );
    });

    test('a required field of a to-one, which is null where the row is missing or its where hides it', async () => {
      await expectOrder(derive().Note, `${minus}folder.id`, sorted(NOTES, [(note) => note.folderId, sign]));
      const { Note } = fromPrisma(db.prisma, {
        Note: { source: db.schema.Note, omit: [] },
        Folder: { source: db.schema.Folder, omit: [], where: () => ({ id: { not: 2 } }) },
      });
      const shown = ({ folderId }) => (folderId === 2 ? null : folderId);
      await expectOrder(Note, `${minus}folder.id`, sorted(NOTES, [shown, sign]));
    });

    test('a count, of the rows that a where leaves', async () => {
      const { Folder } = derive(db.prisma, alive);
      const notes = (folder) => ALIVE.filter(({ folderId }) => folderId === folder.id).length;
      const pinned = (folder) => ALIVE.filter(({ id }) => 1 + (id % 4) === folder.id).length;
      await expectOrder(Folder, `${minus}noteCount`, sorted(FOLDERS, [notes, sign]));
      await expectOrder(Folder, `${minus}pinnedCount`, sorted(FOLDERS, [pinned, sign]));
    });
  });

  test.each(['corn', '%', 'a_b', '\\', 'K\\S'])('contains=%s ignores case, and has no wildcards', async (word) => {
    const query = `filter[title][contains]=${encodeURIComponent(word)}`;
    const request = page(derive().Note, { filterable: ['title'] }, query);
    const expected = NOTES.filter(({ title }) => title.toLowerCase().includes(word.toLowerCase()));
    expect((await request).items).toEqual(expected.map(({ id }) => ({ id })));
  });

  test('a filter on related rows sees only those that their where leaves', async () => {
    const { Folder } = derive(db.prisma, alive);
    const has = (folder) => ALIVE.some(({ folderId, votes }) => folderId === folder.id && votes === 2);
    for (const [group, rows] of [
      ['', FOLDERS.filter(has)],
      ['[$not]', FOLDERS.filter((each) => !has(each))],
    ]) {
      const { items } = await page(Folder, { filterable: ['notes.votes'] }, `filter${group}[notes.votes]=2`);
      expect(items).toEqual(rows.map(({ id }) => ({ id })));
    }
  });

  test('an enum after another field, an altered cursor and an impossible id are the fault of the client', async () => {
    const { Note } = derive();
    const list = { sortable: ['votes', 'status', 'at'] };
    await expect(page(Note, list, 'sort=votes,status')).rejects.toMatchObject({ code: 'invalid_argument' });
    const { next } = await page(Note, list, 'sort=at&limit=1');
    const head = JSON.parse(Buffer.from(next, 'base64url').toString()).slice(0, -2);
    for (const position of [
      ['2030-01-31T12:00:00.123 OR 1=1Z', 1],
      [5, 1],
      [null, 2 ** 60],
      [null, 1.5],
      [null, 'x'],
    ]) {
      const after = Buffer.from(JSON.stringify([...head, ...position])).toString('base64url');
      await expect(page(Note, list, `sort=at&after=${after}`)).rejects.toMatchObject({ code: 'invalid_argument' });
    }
    expect(await db.get(Note, 'include=[id]', queryOne(Note, { id: '3' }))).toEqual({ id: 3 });
    for (const id of ['x', '99999999999', '25']) {
      await expect(db.get(Note, '', queryOne(Note, { id }))).rejects.toMatchObject({ code: 'not_found' });
    }
  });

  test('what Prisma cannot do exactly is refused, with the reason', async () => {
    const { Folder } = derive(extended());
    await expect(page(Folder, { filterable: ['notes.votes'] }, '')).rejects.toThrow(
      "pass over the client's extension of Note",
    );
    await expect(page(Folder, { sortable: ['noteCount'] }, '')).rejects.toThrow(
      "pass over the client's extension of Note",
    );
    await expect(page(Folder, { sortable: ['tagCount'] }, '')).rejects.toThrow('implicit many-to-many');
  });
});
