import { field, model, projectAsync, union } from '@popcorn/core';
import { count, eq, sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { answer, onEachEngine } from '../test/lab.js';
import { fieldFor, waysOf } from '../test/ways.js';
import { fromDrizzle, loadMany, loadOne, pushDown } from './index.js';

const id = field.number();
const Bare = model('Bare', { id }, { id: 'id' });
const holding = (fields) => model('Holder', { id, ...fields }, { id: 'id' });

onEachEngine((lab) => {
  const pushed = (from, options) => (selection) =>
    lab.db.query[from].findMany({ ...pushDown(lab.db, lab[from], selection, options), orderBy: lab[from].id });

  /** How many statements a piece of work sends, and how many rows the loader of `relation` gives. */
  async function costOf(relation, rows, query) {
    const { load } = relation.options;
    let fetched = 0;
    const counting = Object.assign(async (keys, info) => {
      const found = await load(keys, info);
      fetched += [...found.values()].flat().length;
      return found;
    }, load);
    const list = field.many(() => Bare, { ...relation.options, load: counting });
    lab.sent.length = 0;
    const body = JSON.parse(await answer(holding({ list, count: field.count('list') }), query, () => rows));
    return { body, fetched, statements: lab.sent.length };
  }

  test.for(['things', 'peers', 'foldedThings', 'linked', 'seen'])(
    'a page of %s is one statement that gives only its rows, and a count is one that gives none',
    async (name) => {
      const relation = fieldFor(waysOf(lab).Owner[name], () => Bare, lab.db, {}, { maxLimit: 99 });
      const owners = await lab.db.query.owners.findMany();
      const strangers = Array.from({ length: 300 }, (_, n) => ({ id: 100 + n, tenant: 5, code: n, folded: `x${n}` }));
      const { body: whole } = await costOf(relation, owners, 'include=[list]');
      const pages = whole.map(({ list }) => ({ list: list.slice(1, 3) }));

      // With that many parents and no index, the rows are ranked instead of sought.
      for (const rows of [owners, [...owners, ...strangers]]) {
        const page = await costOf(relation, rows, 'include=[list]&limit:list=2&offset:list=1');
        expect(page.body.slice(0, owners.length)).toEqual(pages);
        expect(page).toMatchObject({ statements: 1, fetched: pages.flatMap(({ list }) => list).length });
      }
      const body = whole.map(({ list }) => ({ count: list.length }));
      expect(await costOf(relation, owners, 'include=[count]')).toEqual({ body, statements: 1, fetched: 0 });
    },
  );

  test('an array of ids is one statement, and keeps its order', async () => {
    const Model = holding({ list: field.many(() => Bare, { keys: 'ids', load: loadOne(lab.db, lab.things.id) }) });
    lab.sent.length = 0;
    const body = await projectAsync(Model, [{ ids: [3, 999, 1] }, { ids: [2] }], '[list]');
    expect([body, lab.sent.length]).toEqual([[{ list: [{ id: 3 }, { id: 1 }] }, { list: [{ id: 2 }] }], 1]);
  });

  test('a key that its column cannot hold finds nothing', async () => {
    const keys = {
      id: ['x', 1.5, 2 ** 40, 10n ** 30n, '1; --'],
      words: ['a\0'],
      token: ['x'],
      mood: ['x'],
      exact: ['x'],
    };
    for (const [name, values] of Object.entries(keys).filter(([each]) => lab.owners[each])) {
      const Model = holding({ found: field.one(() => Bare, { key: 'key', load: loadOne(lab.db, lab.owners[name]) }) });
      const body = await projectAsync(
        Model,
        values.map((key) => ({ key })),
        '[found]',
      );
      expect(body, name).toEqual(values.map(() => ({ found: null })));
    }
  });

  test('a key that has been rounded is refused', async () => {
    const Model = holding({ found: field.one(() => Bare, { load: loadOne(lab.db, lab.owners.id) }) });
    await expect(projectAsync(Model, { id: 2 ** 53 }, '[found]')).rejects.toThrow(
      new TypeError(
        "A key for owners.id is past 2^53 and has been rounded, so it could find another row. Declare the column that holds it with mode: 'bigint'.",
      ),
    );
  });

  test('a loader that goes by part of a composite key is refused, unless a "where" gives the rest', async () => {
    const { db, owners } = lab;
    const withPeer = (options) =>
      holding({ peer: field.one(() => Bare, { key: 'code', load: loadOne(db, owners.code, options) }) });
    await expect(answer(withPeer(), 'include=[peer]', pushed('things'))).rejects.toThrow(
      new TypeError(
        "Holder.peer: its loader goes by only part of the key that relations() declares, so it would find rows that are not related. Give it [owners.tenant, owners.code], with key: ['tenant', 'code'].",
      ),
    );
    await expect(projectAsync(withPeer(), { code: 1 }, '[peer]')).rejects.toThrow(
      new TypeError(
        'loadOne() found several rows by owners.code, which is only part of a key. Give it [owners.tenant, owners.code], or an "orderBy" that says which row to take.',
      ),
    );
    const pinned = withPeer({ where: eq(owners.tenant, 1) });
    expect(await projectAsync(pinned, { code: 1 }, '[peer]')).toEqual({ peer: { id: 4 } });
  });

  test("a relation is joined only on its loader's own connection", async () => {
    const { db, things, engine } = lab;
    const other = lab.connect();
    const isJoined = async (source, options) => {
      const Model = holding({ things: field.many(() => Bare, { load: loadMany(source, things.ownerId) }) });
      lab.sent.length = 0;
      await answer(Model, 'include=[things]', pushed('owners', options), { context: options?.context ?? { db } });
      return lab.sent.length === 1;
    };
    const fromContext = (context) => context.db;
    expect([await isJoined(db), await isJoined(fromContext, { context: { db } })]).toEqual([
      engine.joins,
      engine.joins,
    ]);
    expect(await isJoined(other)).toBe(false);
    expect(await isJoined(fromContext)).toBe(false);
    expect(await isJoined(fromContext, { context: { db: other } })).toBe(false);
  });

  test('a list without a loader, below a to-one relation with one, is fetched once', async () => {
    const compute = (owner) => owner.things.length;
    const Owner = model('Owner', { size: field.number({ compute, needs: ['things.id'] }) });
    const Model = holding({ owner: field.one(() => Owner, { key: 'ownerId', load: loadOne(lab.db, lab.owners.id) }) });
    const rows = await lab.db.query.things.findMany({ orderBy: lab.things.id });
    lab.sent.length = 0;
    expect(JSON.parse(await answer(Model, 'include=[owner]', pushed('things')))).toEqual(
      rows.map(({ ownerId }) => ({
        owner: ownerId && ownerId < 99 ? { size: rows.filter((row) => row.ownerId === ownerId).length } : null,
      })),
    );
    expect(lab.sent.map((text) => /json_(agg|group)/.test(text))).toEqual([false, false, false]);
  });

  test('a value that a join would change, where there is no loader, is refused', async () => {
    for (const column of ['wide', 'bytes']) {
      const Model = holding({ first: field.json({ compute: () => 0, needs: [`things.${column}`] }) });
      await expect(answer(Model, 'include=[first]', pushed('owners'))).rejects.toThrow(
        `A join would change the values of "things.${column}"`,
      );
    }
  });

  test("a derived model's where holds for hand-written fields too", async () => {
    const { db, things, seen } = lab;
    const describe = (where) => fromDrizzle(db, { Thing: { source: things, pick: ['id'], where } }).Thing;
    const Thing = describe((context) => eq(things.gone, context.gone));
    const load = loadMany(db, things.ownerId);
    const ask = async (Target, options, include = '[things]') => {
      const Model = holding({ things: field.many(() => Target, options), count: field.count('things') });
      return JSON.parse(await answer(Model, `include=${include}`, pushed('owners'), { context: { gone: 0 } }))[2];
    };
    const rows = await db.query.things.findMany({ where: eq(things.ownerId, 3), orderBy: things.id });
    const live = rows.filter(({ gone }) => !gone).map((row) => ({ id: row.id }));
    expect(live.length).toBeLessThan(rows.length);
    expect(await ask(Thing, { load }, '[things,count]')).toEqual({ things: live, count: live.length });
    expect(await ask(model('More', {}, { extends: Thing }), { load })).toEqual({ things: live });

    const Either = union('Either', { 0: describe(() => sql`1 = 0`), 1: Bare }, { by: 'gone' });
    expect(await ask(Either, { load }, '[count]')).toEqual({ count: rows.length - live.length });

    await expect(ask(Thing, {})).rejects.toThrow(
      new TypeError(
        'Holder.things: a join would bypass the "where" of Thing. Give the field a loader, from loadOne() or loadMany().',
      ),
    );
    await expect(ask(Thing, { load: loadMany(db, seen.ownerId) })).rejects.toThrow(
      new TypeError('Thing has a "where", which cannot hold for rows of "seen". Load it from its source.'),
    );
  });

  test('a view that is made by a query gives its columns and its expressions', async () => {
    const { things, engine } = lab;
    const totals = engine.view('totals').as((query) =>
      query
        .select({ owner: things.ownerId, size: count().as('size') })
        .from(things)
        .groupBy(things.ownerId),
    );
    await lab.run('create view totals as select owner_id, count(*) as size from things group by owner_id');
    const db = lab.connect({ totals });
    const Total = model('Total', { size: field.number() });
    const Model = holding({ total: field.one(() => Total, { load: loadOne(db, totals.owner) }) });
    const size = await db.$count(things, eq(things.ownerId, 3));
    expect(await projectAsync(Model, [{ id: 3 }, { id: 9 }], '[total]')).toEqual([
      { total: { size } },
      { total: null },
    ]);
  });

  test('"where" and "orderBy" may name the join table', async () => {
    const { db, links, things } = lab;
    const load = loadMany(db, links.ownerId, {
      through: { fields: [links.thingId], references: [things.id] },
      where: sql`${links.thingId} = 1 or ${links.thingId} = 13`,
      orderBy: sql`-${links.thingId}`,
    });
    const Model = holding({ list: field.many(() => Bare, { load }) });
    expect(await projectAsync(Model, { id: 1 }, '[list]')).toEqual({ list: [{ id: 13 }, { id: 1 }] });
  });
});
