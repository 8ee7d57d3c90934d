import { eq } from 'drizzle-orm';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { get, openClinic, patients, wards } from '../test/clinic.js';
import { fromDrizzle, pushDown } from './index.js';

const { db, seen } = openClinic(`
  insert into wards values (1, 'East', 0);
  insert into patients (id, wardId, name, isPrivate) values (1, 1, 'Ada', 0);`);
const query = 'include=[patients[name]]';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => {
  warn.mockClear();
});
afterAll(() => warn.mockRestore());

const wardWith = (patient, options) =>
  fromDrizzle(db, { Ward: { source: wards, omit: [] }, Patient: { source: patients, omit: [], ...patient } }, options)
    .Ward;
const where = () => eq(patients.isPrivate, 0);

/** A handler that reads its own change, and then takes it back. */
async function preview(selection) {
  let rows: unknown;
  const run = db.transaction(async (tx) => {
    await tx.insert(patients).values({ id: 2, wardId: 1, name: 'Bo', isPrivate: 0 });
    rows = await tx.query.wards.findMany(pushDown(tx, wards, selection));
    tx.rollback();
  });
  await expect(run).rejects.toThrow('Rollback');
  return rows;
}

test.for([
  ['their own database', undefined],
  ["the context's database", { db: (context) => context?.db }],
])("pushDown joins in the handler's transaction, where loaders use %s", async ([, options]) => {
  expect(await get(wardWith({}, options), query, preview)).toEqual([{ patients: [{ name: 'Ada' }, { name: 'Bo' }] }]);
  expect(warn).not.toHaveBeenCalled();
});

test('what it cannot join there gets one warning, which names around', async () => {
  const Ward = wardWith({ where });
  expect(await get(Ward, query, preview)).toEqual([{ patients: [{ name: 'Ada' }] }]);
  await get(Ward, query, preview);
  expect(warn.mock.calls).toEqual([
    [
      'Popcorn: Ward.patients cannot be joined, so it is loaded outside the handler\'s transaction. To read it inside one, use the route\'s "around" option.',
    ],
  ]);
});

test('a transaction that reaches a loader outside around gets one warning', async () => {
  const ended = await db.transaction(async (tx) => tx);
  const Ward = wardWith({}, { db: () => ended });
  await get(Ward, query, { id: 1 });
  await get(Ward, query, { id: 1 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('a loader was given a transaction outside "around"')]]);
});

test('inside around, loaders see the transaction, one statement at a time', async () => {
  const around = (_, read) =>
    db.transaction(async (tx) => {
      await tx.insert(patients).values({ id: 2, wardId: 1, name: 'Bo', isPrivate: 0 });
      const body = await read({ tx });
      await tx.delete(patients).where(eq(patients.id, 2));
      return body;
    });
  const { Ward } = fromDrizzle(
    db,
    {
      Ward: { source: wards, omit: [], fields: { listed: { from: 'patients', where } } },
      Patient: { source: patients, omit: [] },
    },
    { db: ({ tx }) => tx },
  );
  const both = [{ id: 1 }, { id: 2 }];
  expect(await get(Ward, 'include=[patients[id],listed[id]]', { id: 1 }, { around })).toEqual({
    patients: both,
    listed: both,
  });
  expect(seen.mostUnderWay).toBe(1);
  expect(warn).not.toHaveBeenCalled();
});
