import { endpoint, field } from '@popcorn/core';
import { DataSource, IsNull } from 'typeorm';
import { expect, test } from 'vitest';
import { typeOrm } from '../../databases/src/differential/orms/typeorm.ts';
import { differential } from '../../databases/src/differential/suite.ts';

// TypeORM reads a time without a zone as local time.
process.env.TZ = 'UTC';

test('TypeORM is 0.3, whose managers have `connection` in place of `dataSource`', () => {
  const { manager } = new DataSource({ type: 'sqljs' });
  expect(['connection' in manager, 'dataSource' in manager]).toEqual([true, false]);
});

differential({ ...typeOrm, name: 'TypeORM 0.3', dialects: ['postgres', 'sqlite'] }, (trial) => {
  /** The first owner's things, and their count, under a model with this `where`. */
  async function reachedWith(where) {
    const { schema, session } = trial();
    const [owners, things] = schema.tables;
    const { Owner } = session.derive({
      Owner: { source: session.source(owners), pick: ['things'], add: { count: field.count('things') } },
      Thing: { source: session.source(things), pick: ['seq'], where: () => where },
    });
    const route = endpoint(Owner, { envelope: false });
    const selection = route.select({ query: 'include=[count,things[seq]]' });
    return (await route.renderValue(selection, await session.find(owners, 1), {}))[0];
  }

  function unranked() {
    const { schema, store } = trial();
    const [owners] = schema.tables;
    const rows = store.joined(owners.relations[0], store.rows(owners)[0]).filter(({ rank }) => rank === null);
    return { count: rows.length, things: rows.map(({ seq }) => ({ seq: Number(seq) })) };
  }

  test('IsNull() in a where keeps to the rows with a null', async () => {
    expect(await reachedWith({ rank: IsNull() })).toEqual(unranked());
  });

  test.for([[{ rank: null }], [[{ rank: null }]], [{ rank: null, owner: { seq: null } }]])(
    'a null in a where never widens it: %j',
    async ([where]) => {
      const right = where.owner ? { count: 0, things: [] } : unranked();
      const outcome = await reachedWith(where).catch((error) => (/null/i.test(error.message) ? 'refused' : error));
      expect([right, 'refused']).toContainEqual(outcome);
    },
  );
});
