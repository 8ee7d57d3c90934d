import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { loaded } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const STORED = { id: 1, dose: '5 mg', isSealed: true };

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => {
  warn.mockClear();
});
afterAll(() => warn.mockRestore());

const only = ({ reads }) => Object.fromEntries(reads.properties.map((name) => [name, STORED[name]]));
const chart = (options) => model('Chart', { id: field.number(), dose: field.string(options) });

/** A handler that builds its query from `selection.reads`. */
async function narrowed(Chart, query) {
  const route = endpoint(Chart, { envelope: false });
  const selection = route.select({ query });
  return route.renderValue(selection, [only(selection), only(selection)]);
}

const PROBLEM = 'reads "isSealed", which was not fetched. Add needs: [\'isSealed\'].';

test.for([(row) => !row.isSealed, ({ isSealed = false }) => !isSealed, (row) => row.id === 1 && row.isSealed !== true])(
  'an allow that reads what the handler did not fetch fails the request: %#',
  async (allow) => {
    await expect(narrowed(chart({ allow, needs: ['id'] }), 'include=dose')).rejects.toThrow(
      `Chart.dose: "allow" ${PROBLEM}`,
    );
  },
);

test("so does one on the rows of a loader that goes by the selection's reads", async () => {
  const Chart = chart({ allow: (row) => !row.isSealed });
  const load = (ids, { selection }) => new Map(ids.map((id) => [id, only(selection)]));
  const Bed = model('Bed', { chart: field.one(() => Chart, { key: 'chartId', load }) });
  await expect(loaded(Bed, { chartId: 1 }, 'include=[chart[dose]]')).rejects.toThrow(`Chart.dose: "allow" ${PROBLEM}`);
});

test('with its needs, the rule decides', async () => {
  const Chart = chart({ allow: (row) => !row.isSealed, needs: ['isSealed'] });
  expect(await narrowed(Chart, 'include=id,dose')).toEqual([{ id: 1 }, { id: 1 }]);
  expect(warn).not.toHaveBeenCalled();
});

test('a whole row may lack a property', async () => {
  const Chart = chart({ allow: (row) => !row.isSealed });
  expect(await loaded(Chart, { dose: '1 mg' }, 'include=dose')).toEqual({ dose: '1 mg' });
  expect(warn).not.toHaveBeenCalled();
});

test('a compute gets one warning, however many rows and requests there are', async () => {
  const Chart = chart({ compute: (row) => (row.isSealed ? 'sealed' : 'open'), needs: ['id'] });
  await narrowed(Chart, 'include=dose');
  await narrowed(Chart, 'include=id,dose');
  expect(warn.mock.calls).toEqual([[`Popcorn: Chart.dose: "compute" ${PROBLEM}`]]);
});

test("a row that lacks a relation's key gets one warning, and a null key gets none", async () => {
  const load = (ids) => new Map(ids.map((id) => [id, STORED]));
  const Chart = chart();
  const Bed = model('Bed', { chart: field.one(() => Chart, { key: 'chartId', load }) });
  expect(await loaded(Bed, { chartId: null }, 'include=chart')).toEqual({ chart: null });
  expect(warn).not.toHaveBeenCalled();
  expect(await loaded(Bed, [{ id: 1 }, { id: 2 }], 'include=chart')).toEqual([{ chart: null }, { chart: null }]);
  expect(warn.mock.calls).toEqual([
    [
      'Popcorn: Bed.chart is empty for a row that lacks "chartId". Keep that on the rows, or mark the field "optional".',
    ],
  ]);
});

test("a need that names a relation's own key gets the key, and loads nothing", async () => {
  const load = vi.fn((ids) => new Map(ids.map((id) => [id, { id }])));
  const Nurse = model('Nurse', { id: field.number() });
  const Bed = model('Bed', {
    nurse: field.one(() => Nurse, { key: 'nurse', load }),
    note: field.string({ allow: (row, caller) => row.nurse === caller.id, needs: ['nurse'] }),
  });
  const rows = [7, 8].map((nurse) => ({ nurse, note: `For ${nurse}` }));
  const context = { id: 7 };
  expect(await loaded(Bed, rows, 'include=note', { context })).toEqual([{ note: 'For 7' }, {}]);
  expect(load).not.toHaveBeenCalled();
  expect(await loaded(Bed, rows, 'include=note,nurse', { context })).toEqual([
    { nurse: { id: 7 }, note: 'For 7' },
    { nurse: { id: 8 } },
  ]);
});
