import { field, model } from '@popcorn/core';
import { and, eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { answer, onEachEngine } from '../test/lab.js';
import { randomOf, seeds } from '../test/random.js';
import { randomArguments } from '../test/random-arguments.js';
import { fieldFor, randomInclude, randomModels, waysOf } from '../test/random-models.js';
import { pushDown } from './index.js';

onEachEngine((lab) => {
  const plainRows = (from) => () => lab.db.query[from].findMany({ orderBy: lab[from].id, limit: 14 });

  /** Answers once with `pushDown` and once by loaders alone. Returns whether anything was joined. */
  async function expectOneAnswer(Model, query, context, label) {
    const from = Model.name === 'Owner' ? 'owners' : 'things';
    let joined = false;
    const pushed = (selection) => {
      const config = pushDown(lab.db, lab[from], selection, { context });
      joined = Object.keys(config.with).length > 0;
      return lab.db.query[from].findMany({ ...config, orderBy: lab[from].id, limit: 14 });
    };
    const loaded = await answer(Model, query, plainRows(from), { context });
    expect(await answer(Model, query, pushed, { context }), `${label} ${query}`).toBe(loaded);
    return joined;
  }

  /** Owner and Thing, with one relation. */
  function modelsWith(name, step) {
    const way = waysOf(lab)[name][step];
    const Target = model(way.to, lab.scalars, { id: 'id' });
    const relation = fieldFor(way, () => Target, lab.db);
    return model(name, { id: field.number(), [step]: relation }, { id: 'id' });
  }

  describe('a join gives what the loader would', () => {
    test('for a column of each type', async () => {
      for (const [name, step] of [
        ['Owner', 'things'],
        ['Thing', 'owner'],
      ]) {
        for (const column of Object.keys(lab.scalars)) {
          await expectOneAnswer(modelsWith(name, step), `include=[${step}[${column}]]`, {}, name);
        }
      }
    });

    test('for a key of each type, and both give what SQL does', async () => {
      const { db, owners, things } = lab;
      for (const [one, many, from, to] of lab.pairs) {
        await expectOneAnswer(modelsWith('Thing', one), `include=[${one}[id]]`, {}, one);
        await expectOneAnswer(modelsWith('Owner', many), `include=[${many}[id]]`, {}, many);
        const related = await db
          .select({ owner: owners.id.getSQL().as('a'), thing: things.id.getSQL().as('b') })
          .from(owners)
          .innerJoin(things, and(...from.map((property, index) => eq(things[property], owners[to[index]]))))
          .orderBy(owners.id, things.id);
        const body = JSON.parse(
          await answer(modelsWith('Owner', many), `include=[id,${many}[id]]`, plainRows('owners')),
        );
        expect(related.length, many).toBeGreaterThan(0);
        expect(
          body.flatMap((owner) => owner[many].map(({ id }) => ({ owner: owner.id, thing: id }))),
          many,
        ).toEqual(related);
      }
    });

    test('for the undeclared columns of an open model', async () => {
      const columns = Object.keys(lab.scalars);
      for (const shown of [columns, ['id', 'exact', 'words', 'stamp', 'flag']]) {
        const hidden = columns
          .filter((name) => !shown.includes(name))
          .map((name) => [name, field.json({ include: 'never' })]);
        const Open = model('Thing', Object.fromEntries(hidden), { open: true });
        const things = fieldFor(waysOf(lab).Owner.things, () => Open, lab.db);
        await expectOneAnswer(model('Owner', { things }), 'include=[things]', {}, 'Open');
      }
    });

    test('for a list that is sorted by a computed field', async () => {
      const size = field.number({ compute: (thing) => thing.children.length, needs: ['children.id'] });
      const Thing = model('Thing', { id: field.number(), size }, { id: 'id' });
      const things = fieldFor(waysOf(lab).Owner.things, () => Thing, lab.db, {}, { sort: '-size', limit: 3 });
      await expectOneAnswer(model('Owner', { things }), 'include=[things[id]]', {}, 'Computed');
    });

    test('for generated models and selections', async () => {
      const all = seeds(30);
      let joins = 0;
      for (const seed of all) {
        const random = randomOf(seed);
        const Model = randomModels(lab, random)[random.pick(['Owner', 'Thing'])];
        const context = { db: random.chance(0.5) ? lab.db : lab.connect(), tenant: random.below(2) };
        joins += await expectOneAnswer(Model, `include=${randomInclude(Model, random)}`, context, `Seed ${seed}:`);
      }
      if (lab.engine.joins) expect(joins).toBeGreaterThan(all.length / 4);
      else expect(joins).toBe(0);
    }, 3_600_000);
  });

  test('SQL filters, sorts, limits and counts as Popcorn does in memory', async () => {
    const rows = await lab.db.query.things.findMany();
    const owners = await plainRows('owners')();
    const comparable = Object.keys(lab.scalars).filter((name) => {
      const { kind, options } = lab.scalars[name];
      return !options.list && kind !== 'json' && kind !== 'bytes';
    });
    const offer = { maxLimit: 50, sortable: comparable, filterable: comparable };
    const Thing = model('Thing', lab.scalars, { id: 'id' });
    const all = seeds(100);
    let inSql = 0;

    for (const seed of all) {
      const random = randomOf(seed);
      const way = waysOf(lab).Owner[random.pick(['things', 'things', 'peers', 'foldedThings', 'linked', 'seen'])];
      const relation = fieldFor(way, () => Thing, lab.db, {}, offer);
      const { load } = relation.options;
      const ownerWith = (list) =>
        model('Owner', { id: field.number(), list, count: field.count('list') }, { id: 'id' });
      const inMemory = field.many(() => Thing, { ...relation.options, load: (keys, info) => load(keys, info) });
      const query = `include=[count,list[id]]&${randomArguments('list', comparable, lab.scalars, rows, random)}`;

      const expected = await answer(ownerWith(inMemory), query, () => owners).catch((error) => error.code);
      lab.sent.length = 0;
      const actual = await answer(ownerWith(relation), query, () => owners).catch((error) => error.code ?? error);
      expect(actual, `Seed ${seed}: ${query}`).toEqual(expected);
      expect(actual, `Seed ${seed}: ${query}`).toMatch(/^\[|^invalid_argument$/);
      inSql += lab.sent.some((text) => text.includes('count(*)'));
    }
    expect(inSql).toBeGreaterThan(all.length * 0.7);
  }, 3_600_000);
});
