import { endpoint, field, projectAsync, queryMany, queryOne } from '@popcorn/core';
import { eq, gt, is } from 'drizzle-orm';
import { PgTable } from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { onEachEngine } from '../test/lab.js';
import { fromDrizzle } from './index.js';

onEachEngine((lab) => {
  function models(options) {
    const { db, owners, things, links, scalars } = lab;
    const own = ['id', 'tenant', 'tie', 'gone'];
    const columns = Object.keys(scalars).filter((name) => !/boxed|money/.test(name));
    const description = {
      Owner: {
        source: owners,
        pick: [...own, 'words', 'things'],
        through: { linked: 'links.thing' },
        fields: {
          things: { limit: 2, sort: '-tie', searchable: ['words'] },
          linked: { sort: '-links.thingId' },
          mine: { from: 'things', where: (caller) => eq(things.tenant, caller.tenant) },
          latest: { from: 'things', sort: '-id', first: true },
        },
        add: {
          size: field.count('things'),
          mineSize: field.count('mine'),
          ties: field.sum('things.tie'),
          mean: field.avg('things.tie'),
          last: field.max('things.whole'),
          next: field.cursor('things'),
        },
      },
      Thing: { source: things, pick: [...columns, 'owner', 'parent'], where: () => eq(things.gone, 0) },
      Link: { source: links, pick: [] },
    };
    return fromDrizzle(db, description, options);
  }
  const get = async (route, query, found) => route.renderValue(route.select({ query }), found, { tenant: 1 });

  async function walk(route, query, found) {
    const seen = [];
    for (let after = ''; after !== null; ) {
      const { items, next } = await get(route, `${query}&after=${after}`, found);
      seen.push(...items);
      after = next;
    }
    return seen;
  }

  test('the pages of the root are its whole list, by every column that can be sorted', async () => {
    const { Thing } = models({ prepare: true });
    const offers = (name) => {
      try {
        return endpoint(Thing, { list: { sortable: [name] } });
      } catch (error) {
        expect(error.message).toContain(`"${name}"`);
      }
    };
    const sortable = [...Object.keys(Thing.fields), 'owner.words', 'owner.size', 'parent.owner.ties'].filter(offers);
    expect(sortable).toEqual(
      expect.arrayContaining(['words', 'moment', 'exact', 'level', 'flag', 'parent.owner.ties']),
    );
    const route = endpoint(Thing, { envelope: false, list: { limit: 99, sortable } });
    for (const sort of sortable.flatMap((name) => [name, name === 'tie' ? '-tie' : `-${name},tie`])) {
      const { items, total } = await get(route, `include=[id]&sort=${sort}&total=true`, queryMany(Thing));
      expect(items.length, sort).toBe(total);
      expect(await walk(route, `include=[id]&sort=${sort}&limit=6`, queryMany(Thing)), sort).toEqual(items);
    }
  }, 60_000);

  test('a filter in the database keeps the rows that it does in memory', async () => {
    const { Thing } = models();
    const list = { limit: 99, filterable: ['tie', 'words', 'parent.tie', 'owner.mine.tie'], searchable: ['words'] };
    const route = endpoint(Thing, { envelope: false, list });
    const rows = await lab.db.query.things.findMany({ where: eq(lab.things.gone, 0) });
    for (const filter of [
      'filter[$not][tie][gt]=0',
      'filter[$or][0][parent.tie]=1&filter[$or][1][tie][null]=true',
      'filter[$not][owner.mine.tie][in]=0,1',
      'filter[$not][words][contains]=%C3%89',
      'filter[words][startsWith]=b',
      'search=%25',
      'search=%5C',
    ]) {
      const query = `include=[id]&${filter}&total=true`;
      expect(await get(route, query, queryMany(Thing)), filter).toEqual(await get(route, query, rows));
    }
    await expect(get(route, 'filter[tie]=1.5', queryMany(Thing))).rejects.toThrow('"tie" cannot hold "1.5".');
  });

  test('to-one relations of the root give what their loaders do, in one statement on PostgreSQL', async () => {
    const { Thing } = models();
    const route = endpoint(Thing, { envelope: false, list: { limit: 99 } });
    const query = 'include=[id,owner[id,words],parent[id,moment,exact,owner[id]]]';
    const rows = await lab.db.query.things.findMany({ where: eq(lab.things.gone, 0), orderBy: lab.things.id });
    const loaded = await get(route, query, rows);
    const parents = loaded.items.map(({ parent }) => parent);
    expect([parents.includes(null), parents.some((parent) => parent?.owner)]).toEqual([true, true]);
    lab.sent.length = 0;
    expect(await get(route, query, queryMany(Thing))).toEqual(loaded);
    if (is(lab.things, PgTable)) expect(lab.sent).toHaveLength(1);
  });

  test('one row is found by text, and any that is not is the same 404', async () => {
    const { Thing } = models();
    const rows = await lab.db.query.things.findMany({ orderBy: lab.things.id });
    const [{ id }, gone] = [0, 1].map((value) => rows.find((row) => row.gone === value));
    const one = (options) => projectAsync(Thing, queryOne(Thing, options), '[id]');
    expect([await one({ id: `${id}` }), await one({ where: gt(lab.things.id, 0) })]).toEqual([{ id }, { id }]);
    const ids = [gone.id, 999, 'x', '1e300', 2 ** 60, undefined, { gt: 0 }, [id]];
    for (const options of [...ids.map((each) => ({ id: each })), { id, where: gt(lab.things.id, id) }]) {
      await expect(one(options)).rejects.toMatchObject({ status: 404, message: 'There is no such Thing.' });
    }
    expect(() => JSON.stringify(queryOne(Thing, { id }))).toThrow('Mount popcorn(Thing) before the handler.');
  });

  test('a view keeps back what the relation that it comes from does', async () => {
    const { db, owners, things } = lab;
    const fields = {
      things: { where: () => eq(things.gone, 1) },
      again: { from: 'things', where: () => gt(things.id, 0) },
      latest: { from: 'things', sort: '-id', first: true },
    };
    const { Owner } = fromDrizzle(db, {
      Owner: { source: owners, pick: ['id', 'things'], fields, add: { size: field.count('again') } },
      Thing: { source: things, pick: ['id'] },
    });
    const all = await db.query.things.findMany({ orderBy: things.id });
    const { ownerId } = all.find((row) => row.gone && row.ownerId);
    const owned = all.filter((row) => row.ownerId === ownerId);
    const shown = owned.filter(({ gone }) => gone).map(({ id }) => ({ id }));
    expect(shown.length).toBeLessThan(owned.length);
    expect(await projectAsync(Owner, { id: ownerId }, '[again[id],latest[id],size]')).toEqual({
      again: shown,
      latest: shown.at(-1),
      size: shown.length,
    });
  });

  test('views, aggregates and cursors of a relation', async () => {
    const { Owner } = models();
    const route = endpoint(Owner, { envelope: false });
    const all = (await lab.db.query.things.findMany({ orderBy: lab.things.id })).filter((row) => row.ownerId === 3);
    const rows = all.filter((row) => !row.gone);
    const ties = rows.flatMap(({ tie }) => tie ?? []);
    const sum = ties.reduce((a, b) => a + b);
    lab.sent.length = 0;
    expect(await get(route, 'include=[size,mineSize,ties,mean,last,latest[id]]', [{ id: 3 }, { id: 9 }])).toEqual([
      {
        size: rows.length,
        mineSize: rows.filter(({ tenant }) => tenant === 1).length,
        ties: sum,
        mean: sum / ties.length,
        last: Math.max(...rows.flatMap(({ whole }) => whole ?? [])),
        latest: { id: rows.at(-1).id },
      },
      { size: 0, mineSize: 0, ties: 0, mean: null, last: null, latest: null },
    ]);
    expect(lab.sent).toHaveLength(3);

    const seen = [];
    for (let after = ''; after !== null; ) {
      const [page] = await get(route, `include=[things[id],next]&after:things=${after}`, [{ id: 3 }, { id: 2 }]);
      seen.push(...page.things.map(({ id }) => id));
      after = page.next;
    }
    expect(seen).toEqual(rows.toSorted((a, b) => (b.tie ?? 9) - (a.tie ?? 9)).map(({ id }) => id));

    const [{ next }] = await get(route, 'include=[next]', [{ id: 3 }]);
    expect(await get(route, `include=[things[id]]&after:things=${next}`, [{ id: null }, { id: 3 }])).toEqual([
      { things: [] },
      { things: seen.slice(2, 4).map((id) => ({ id })) },
    ]);

    const { linked } = await get(route, 'include=[linked[id]]', { id: 1 });
    expect(linked.length).toBeGreaterThan(1);
    expect(linked).toEqual(linked.toSorted((a, b) => b.id - a.id));
  });
});
