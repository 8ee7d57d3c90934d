import { field, model } from '@popcorn/core';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { get, openClinic, patients, visits, wards } from '../test/clinic.js';
import { fromDrizzle, loadMany, loadOne, pushDown } from './index.js';

const { db, seen } = openClinic(`
  insert into wards values (1, 'East', 1);
  insert into patients values (1, 1, 'Ada', 'Flu', 1, null), (2, 1, 'Bo', 'Cold', 0, null), (3, 1, 'Cy', null, null, null);
  insert into visits values (1, 1, 'Sealed'), (2, 2, 'Routine');`);

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => {
  warn.mockClear();
  seen.statements = 0;
});
afterAll(() => warn.mockRestore());

function derived(diagnosis, patient) {
  return fromDrizzle(db, {
    Ward: { source: wards, omit: [] },
    Patient: { source: patients, omit: [], fields: { diagnosis: diagnosis ?? {} }, ...patient },
    Visit: { source: visits, omit: [] },
  });
}

function handWritten(diagnosis) {
  const Ward = model('Ward', {
    patients: field.many(() => Patient, { key: 'id', load: loadMany(db, patients.wardId) }),
  });
  const Patient = model('Patient', {
    diagnosis: field.string({ nullable: true, ...diagnosis }),
    ward: field.one(() => Ward, { key: 'wardId', load: loadOne(db, wards.id) }),
    visits: field.many(() => model('Visit', {}), { key: 'id', load: loadMany(db, visits.patientId) }),
  });
  return { Ward, Patient };
}

const pushedDown = (name, table) => (selection) => db.query[name].findMany(pushDown(db, table, selection));

describe.for([
  ['derived', derived],
  ['hand-written', handWritten],
])('a rule of a %s model', ([, modelsWith]) => {
  describe.for([
    ['loaded', ({ Ward }) => get(Ward, 'include=[patients[diagnosis]]', { id: 1 }).then((ward) => ward.patients)],
    [
      'joined',
      ({ Ward }) =>
        get(Ward, 'include=[patients[diagnosis]]', pushedDown('wards', wards)).then(([ward]) => ward.patients),
    ],
    ['pushed down', ({ Patient }) => get(Patient, 'include=[diagnosis]', pushedDown('patients', patients))],
  ])('on rows that are %s', ([, read]) => {
    test.for([
      ['isPrivate', ['name'], (row) => !row.isPrivate],
      ['ward.isClosed', ['ward.name'], (row) => !row.ward.isClosed],
      ['visits.note', ['visits.id'], (row) => row.visits.every(({ note }) => note !== 'Sealed')],
      ['visits', ['name'], (row) => !row.visits?.length],
    ])('fails if it reads %s and its needs leave that out', async ([missing, needs, allow]) => {
      await expect(read(modelsWith({ allow, needs }))).rejects.toThrow(
        `Patient.diagnosis: "allow" reads "${missing}", which was not fetched. Add needs: ['${missing}'].`,
      );
    });

    test('decides if its needs are complete, also on a null', async () => {
      const models = modelsWith({ allow: (row) => !row.isPrivate, needs: ['isPrivate'] });
      expect(await read(models)).toEqual([{}, { diagnosis: 'Cold' }, { diagnosis: null }]);
      expect(warn).not.toHaveBeenCalled();
    });
  });
});

test('a compute with incomplete needs gets one warning', async () => {
  const label = field.string({ compute: (row) => `${row.name}: ${row.diagnosis}`, needs: ['name'] });
  const { Ward } = derived({}, { add: { label } });
  await get(Ward, 'include=[patients[label]]', { id: 1 });
  await get(Ward, 'include=[patients[id,label]]', { id: 1 });
  expect(warn.mock.calls).toEqual([
    ['Popcorn: Patient.label: "compute" reads "diagnosis", which was not fetched. Add needs: [\'diagnosis\'].'],
  ]);
});

describe("a handler's related rows", () => {
  const query = 'include=[patients[name,diagnosis]]';

  test('are completed by their primary key, and keep their members, order and values', async () => {
    const ward = { id: 1, patients: [{ id: 2, name: 'B.' }, { id: 1 }] };
    expect((await get(derived().Ward, query, ward)).patients).toEqual([
      { name: 'B.', diagnosis: 'Cold' },
      { name: 'Ada', diagnosis: 'Flu' },
    ]);
    expect(seen.statements).toBe(1);
    expect(ward.patients[1]).toEqual({ id: 1 });
  });

  test('are completed for a rule, though they have all that is selected', async () => {
    const { Visit } = derived({ allow: (row) => !row.isPrivate, needs: ['isPrivate'] });
    const rows = [1, 2].map((id) => ({ id, patient: { id, diagnosis: 'Given' } }));
    expect(await get(Visit, 'include=[patient[diagnosis]]', rows)).toEqual([
      { patient: {} },
      { patient: { diagnosis: 'Given' } },
    ]);
  });

  test('cost no statement if they are complete', async () => {
    const given = [{ name: 'Cy', diagnosis: null }];
    expect(await get(derived().Ward, query, { id: 1, patients: given })).toEqual({ patients: given });
    expect(seen.statements).toBe(0);
  });

  test('get a warning, and no further rows, if they lack their key', async () => {
    const body = await get(derived().Ward, query, { id: 1, patients: [{ name: 'Bo' }] });
    expect(body.patients.map(({ name }) => name)).toEqual(['Bo']);
    expect(warn.mock.calls).toEqual([
      [
        "Popcorn: Ward.patients: the handler's rows lack selected columns. Select their primary key, so that those can be loaded.",
      ],
    ]);
  });
});

test("a row without a relation's key gets a warning, although the relation is nullable", async () => {
  expect(await get(derived().Patient, 'include=[ward]', { id: 1 })).toEqual({ ward: null });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Patient.ward is empty for a row that lacks "wardId".')]]);
});
