import { PGlite } from '@electric-sql/pglite';
import { relations } from 'drizzle-orm';
import { date, integer, numeric, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { get } from '../test/clinic.js';
import { fromDrizzle } from './index.js';

const vans = pgTable('vans', { id: integer().primaryKey() });
const parcels = pgTable('parcels', {
  id: integer().primaryKey(),
  van: integer(),
  due: date(),
  scanned: timestamp({ mode: 'string' }),
  signed: timestamp({ mode: 'string', withTimezone: true }),
  label: uuid(),
  weight: numeric(),
  sides: numeric().array(),
  town: text(),
});
const schema = {
  vans,
  parcels,
  ofVans: relations(vans, ({ many }) => ({ parcels: many(parcels) })),
  ofParcels: relations(parcels, ({ one }) => ({
    carrier: one(vans, { fields: [parcels.van], references: [vans.id] }),
  })),
};
const LABEL = 'abcdef00-0000-4000-8000-00000000000';

const client = new PGlite();
const db = drizzle(client, { schema });
beforeAll(() =>
  client.exec(`
    set time zone 'Asia/Kolkata';
    create table parcels (id int, van int, due date, scanned timestamp, signed timestamptz, label uuid, weight numeric,
      sides numeric[], town text collate "unicode");
    insert into parcels values
      (1, 1, '2031-03-09', '2031-03-09 08:00:00', '2031-03-09 20:00:00Z', '${LABEL}a', 10.50, '{1.10,20}', 'avon'),
      (2, 1, '2031-03-10', '2031-03-09 08:00:00.000001', '2031-03-09 18:00:00Z', '${LABEL}b', 9, '{}', 'Bath'),
      (3, 1, '2031-11-01', '2031-03-10 00:00:00', '2031-03-10 01:00:00Z', '${LABEL}c', 100, '{0.10000000000000000001}', 'Écija'),
      (4, 1, null, null, null, null, null, null, 'York');`),
);
afterAll(() => client.close());

function vanWith(options) {
  const names = ['due', 'scanned', 'signed', 'label', 'weight', 'town'];
  const description = {
    Van: { source: vans, omit: [], fields: { parcels: { sortable: names, filterable: names } } },
    Parcel: { source: parcels, omit: [] },
  };
  return fromDrizzle(db, description, options).Van;
}

const ids = async (query, van, options) =>
  (await get(vanWith(options), `include=[parcels[id]]&${query}`, van)).parcels.map(({ id }) => id);

describe.for([
  ['in the database', { id: 1 }],
  ["on the handler's rows", async () => ({ id: 1, parcels: await db.select().from(parcels) })],
])('%s', ([, van]) => {
  test.for([
    ['[due]=2031-03-10', [2]],
    ['[due]=2031-03-10T00:00:00.000Z', [2]],
    ['[due][gte]=2031-03-09T12:00:00Z', [2, 3]],
    ['[due][in]=2031-11-01,2031-03-09', [1, 3]],
    ['[scanned]=2031-03-09T08:00:00Z', [1]],
    ['[scanned]=2031-03-09+08:00:00.000001', [2]],
    ['[scanned][lt]=2031-03-10', [1, 2]],
    ['[signed]=2031-03-09T15:00:00-05:00', [1]],
    ['[signed][lt]=2031-03-10', [1, 2]],
    [`[label]=${LABEL.toUpperCase()}B`, [2]],
    [`[label][in]=${LABEL}A,${LABEL.toUpperCase()}c`, [1, 3]],
    ['[weight]=10.5', [1]],
    ['[weight][gt]=9.99', [1, 3]],
    ['[weight][in]=9.000,0100', [2, 3]],
  ])('a filter goes by its column: %s', async ([filter, expected]) => {
    expect(await ids(`filter:parcels${filter}`, van)).toEqual(expected);
  });

  test.for([
    ['weight', [2, 1, 3, 4]],
    ['-signed', [4, 3, 1, 2]],
    ['-scanned', [4, 3, 2, 1]],
  ])('a sort goes by its column: %s', async ([sort, expected]) => {
    expect(await ids(`sort:parcels=${sort}`, van)).toEqual(expected);
  });

  test('a list of decimals keeps its digits', async () => {
    const body = await get(vanWith(), 'include=[parcels[sides]]', van);
    expect(body.parcels.map(({ sides }) => sides)).toEqual([['1.10', '20'], [], ['0.10000000000000000001'], null]);
  });

  test.for([
    [undefined, [2, 4, 1, 3], [2, 4]],
    ['database', [1, 2, 3, 4], []],
  ])('text follows the collation option: %s', async ([collation, sorted, beforeAvon]) => {
    expect(await ids('sort:parcels=town', van, { collation })).toEqual(sorted);
    expect(await ids('filter:parcels[town][lt]=avon', van, { collation })).toEqual(beforeAvon);
  });
});

test.for([
  '[due]=tomorrow',
  '[due]=2031-02-29',
  '[scanned][gt]=2031-03-09T25:00:00Z',
  '[signed]=1930000000',
  `[label]=${LABEL}`,
  `[label][in]=${LABEL}a,none`,
  '[weight]=heavy',
  '[weight][in]=1,,2',
])('nonsense is a 400: %s', async (filter) => {
  await expect(ids(`filter:parcels${filter}`, { id: 1 })).rejects.toMatchObject({
    status: 400,
    code: 'invalid_argument',
  });
});
