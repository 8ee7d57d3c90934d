import { endpoint, field, model } from '@popcorn/core';
import { expect, test } from 'vitest';
import { drizzle } from './orms/drizzle.ts';
import { differential } from './suite.ts';

// Drizzle reads a time without a zone as UTC wherever it runs, and so must a filter.
process.env.TZ = 'Asia/Kathmandu';

differential(drizzle, (trial, dialect, sent) => {
  /** The things of the first owner, under a hand-written model. They are the same with and without `pushDown`. */
  async function thingsUnder(Thing, include, options = {}) {
    const { schema, session } = trial();
    const [owners] = schema.tables;
    const things = field.many(() => Thing, { key: 'id', load: session.loader(owners.relations[0]), ...options });
    const route = endpoint(model('Owner', { things }), { envelope: false });
    const selection = route.select({ query: `include=${include}` });
    const [loaded] = await route.renderValue(selection, await session.find(owners, 1));
    sent.length = 0;
    const [pushed] = await route.renderValue(selection, await session.find(owners, 1, { selection }));
    expect(pushed).toEqual(loaded);
    return loaded.things;
  }

  function firstThings() {
    const { schema, store } = trial();
    const [owners] = schema.tables;
    return store.joined(owners.relations[0], store.rows(owners)[0]);
  }

  test('a list of a hand-written model is joined, where the database can', async () => {
    const things = await thingsUnder(model('Thing', { seq: field.number() }), '[things[seq]]');
    expect(things).toEqual(firstThings().map(({ seq }) => ({ seq: Number(seq) })));
    expect(sent).toHaveLength(dialect === 'mariadb' ? 2 : 1);
  });

  test('an open model gives the columns that it does not hide', async () => {
    const columns = trial().schema.tables[1].columns.map(({ name }) => name);
    const few = columns.filter((name) => /^(id|(price|words|momentText|flag)Value)$/.test(name));
    for (const shown of [columns, few]) {
      const hidden = columns.filter((name) => !shown.includes(name));
      const fields = Object.fromEntries(hidden.map((name) => [name, field.json({ include: 'never' })]));
      const things = await thingsUnder(model('Thing', fields, { open: true }), '[things]');
      expect(things.map((thing) => Object.keys(thing).sort())).toEqual(firstThings().map(() => shown.toSorted()));
    }
  });

  test('a list is sorted by a computed field whose need is a relation without a field', async () => {
    const { schema, store } = trial();
    const toOwner = schema.tables[1].relations.find(({ name }) => name === 'wholeOwner');
    const size = field.number({ needs: ['wholeOwner.seq'], compute: (thing) => thing.wholeOwner?.seq ?? 0 });
    const Thing = model('Thing', { id: field.number(), size }, { id: 'id' });
    const sizeOf = (row) => Number(store.joined(toOwner, row)[0]?.seq ?? 0);
    const largest = firstThings().toSorted((a, b) => sizeOf(b) - sizeOf(a));
    const things = await thingsUnder(Thing, '[things[id]]', { sort: '-size', limit: 3 });
    expect(things).toEqual(largest.slice(0, 3).map(({ id }) => ({ id: Number(id) })));
  });
});
