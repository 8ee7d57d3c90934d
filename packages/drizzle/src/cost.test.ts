import { setImmediate } from 'node:timers/promises';
import { field, queryMany } from '@popcorn/core';
import { eq } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { get, insertMany, openClinic, patients, range, visits, wards } from '../test/clinic.js';
import { fromDrizzle } from './index.js';

const TOO_MUCH = { status: 400, code: 'limit_exceeded' };

const modelsOn = (db, fields = {}) =>
  fromDrizzle(db, {
    Ward: { source: wards, omit: [], fields },
    Patient: { source: patients, omit: [], add: { visitCount: field.count('visits') } },
    Visit: { source: visits, omit: [] },
  });

describe('the objects limit', () => {
  const limits = { objects: 1000 };

  test.for([
    ['one long list', '1', 'patients[id]'],
    ['many lists', 'n % 200 + 1', 'patients[id]'],
    ['two levels', 'case when n <= 600 then 1 end', 'patients[visits[id]]'],
  ])('lets one row more leave the database: %s', async ([, wardId, include]) => {
    const { db, seen } = openClinic(
      insertMany('patients (id, wardId)', 8000, `n, ${wardId}`) + insertMany('visits (id, patientId)', 8000, 'n, 1'),
    );
    const rows = range(200).map((id) => ({ id }));
    await expect(get(modelsOn(db).Ward, `include=[${include}]`, rows, { limits })).rejects.toMatchObject(TOO_MUCH);
    expect(seen.rows).toBeLessThanOrEqual(1001);
  });

  test('does not cut short a list that fits', async () => {
    const { db } = openClinic(insertMany('patients (id, wardId)', 999, 'n, 1'));
    expect((await get(modelsOn(db).Ward, 'include=[patients[id]]', { id: 1 }, { limits })).patients).toHaveLength(999);
  });
});

test('rows that weigh too much are a 400, and the next level is not read', async () => {
  const { db, seen } = openClinic(insertMany('patients (id, wardId, diagnosis)', 70, 'n, 1, hex(zeroblob(500000))'));
  const read = (include) => get(modelsOn(db).Ward, `include=${include}`, { id: 1 }, { limits: { bytes: 1_000_000 } });
  await expect(read('[patients[diagnosis,visits]]')).rejects.toMatchObject(TOO_MUCH);
  expect(seen.statements).toBe(1);
  expect((await read('[patients[id,visits]]')).patients).toHaveLength(70);
});

describe('a response with ten relations side by side', () => {
  const names = range(10).map((n) => `bed${n}`);
  const query = `include=[${names.map((name) => `${name}[id,visits]`)}]`;
  function setUp() {
    const { db, seen } = openClinic(insertMany('patients (id, wardId)', 10, 'n, 1'));
    const views = names.map((name, at) => [name, { from: 'patients', where: () => eq(patients.id, at + 1) }]);
    return { seen, Ward: modelsOn(db, Object.fromEntries(views)).Ward };
  }

  test('has four statements under way at most', async () => {
    const { Ward, seen } = setUp();
    expect(Object.values(await get(Ward, query, { id: 1 }))).toEqual(range(10).map((id) => [{ id, visits: [] }]));
    expect(seen.mostUnderWay).toBe(4);
  });

  test('does not wait for the statements of another', async () => {
    const { Ward, seen } = setUp();
    await Promise.all([get(Ward, query, { id: 1 }), get(Ward, query, { id: 1 })]);
    expect(seen.mostUnderWay).toBe(8);
  });

  test.for([1, 4, 6, 10])('sends nothing more if its client leaves during statement %i', async (last) => {
    const { Ward, seen } = setUp();
    const client = new AbortController();
    seen.onStatement = () => seen.statements === last && client.abort();
    await expect(get(Ward, query, { id: 1 }, { signal: client.signal })).rejects.toMatchObject({ name: 'AbortError' });
    do await setImmediate();
    while (seen.underWay > 0);
    expect(seen.statements).toBe(last);
  });
});

describe("on a host that binds 100 values, as Cloudflare's D1", () => {
  const { db } = openClinic(
    insertMany('wards (id, name)', 300, "n, 'Ward ' || n") +
      insertMany('patients (id, wardId, name, blood)', 600, "n, (n + 1) / 2, 'P' || n, 'type ' || (120 - n % 120)") +
      insertMany('visits (id, patientId)', 600, 'n, n'),
    { mostBound: 100 },
  );
  const offer = { maxLimit: 600, sortable: ['id', 'blood'], filterable: ['id', 'name'] };
  const { Ward, Patient } = modelsOn(db, { patients: offer });

  test.for([1, 79, 80, 81, 98, 100, 101, 300])('a page of %i rows has its relations', async (size) => {
    const query =
      'include=[patients[id,visitCount,ward[name]]]&sort:patients=-id&limit:patients=1&filter:patients[id][gt]=0';
    const rows = range(size).map((id) => ({ id }));
    expect(await get(Ward, query, rows)).toEqual(
      range(size).map((id) => ({ patients: [{ id: 2 * id, visitCount: 1, ward: { name: `Ward ${id}` } }] })),
    );
  });

  test.for([
    ['a long list of values', `filter:patients[name][in]=${range(150, 2).map((n) => `P${n}`)}`, [2]],
    [
      'many conditions',
      range(110, 2)
        .map((n) => `filter:patients[name][ne]=P${n}`)
        .join('&'),
      [1],
    ],
    ['a sort by a long enum', 'sort:patients=blood', [2, 1]],
  ])('%s is served beside 80 keys', async ([, query, ids]) => {
    const rows = range(80).map((id) => ({ id }));
    const [first] = await get(Ward, `include=[patients[id]]&${query}`, rows);
    expect(first.patients.map(({ id }) => id)).toEqual(ids);
  });

  test('so is the root', async () => {
    const query = `include=[id,ward[id]]&filter[id][notIn]=${range(200)}&limit=250&sort=id&total=true`;
    const { items, total } = await get(Patient, query, queryMany(Patient), { list: { limit: 20, ...offer } });
    expect(items).toEqual(range(250, 201).map((id) => ({ id, ward: { id: Math.ceil(id / 2) } })));
    expect(total).toBe(400);
  });
});
