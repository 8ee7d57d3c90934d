// Wards, their patients and those patients' visits, in a SQLite database that counts what it is asked.
import { DatabaseSync } from 'node:sqlite';
import { setImmediate } from 'node:timers/promises';
import { endpoint } from '@popcorn/core';
import { relations } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';

export const range = (length, from = 1) => Array.from({ length }, (_, at) => from + at);

export const wards = sqliteTable('wards', { id: integer().primaryKey(), name: text(), isClosed: integer() });
export const patients = sqliteTable('patients', {
  id: integer().primaryKey(),
  wardId: integer(),
  name: text(),
  diagnosis: text(),
  isPrivate: integer(),
  blood: text({ enum: range(120).map((n) => `type ${n}`) }),
});
export const visits = sqliteTable('visits', { id: integer().primaryKey(), patientId: integer(), note: text() });

const schema = {
  wards,
  patients,
  visits,
  ofWards: relations(wards, ({ many }) => ({ patients: many(patients) })),
  ofPatients: relations(patients, ({ one, many }) => ({
    ward: one(wards, { fields: [patients.wardId], references: [wards.id] }),
    visits: many(visits),
  })),
  ofVisits: relations(visits, ({ one }) => ({
    patient: one(patients, { fields: [visits.patientId], references: [patients.id] }),
  })),
};

/** `seen.onStatement` is called as each statement starts. */
export function openClinic(inserts, { mostBound = Infinity } = {}) {
  const client = new DatabaseSync(':memory:');
  client.exec(`
    create table wards (id integer primary key, name text, isClosed integer);
    create table patients (id integer primary key, wardId integer, name text, diagnosis text, isPrivate integer, blood text);
    create table visits (id integer primary key, patientId integer, note text);
    ${inserts}`);
  const seen = { statements: 0, rows: 0, underWay: 0, mostUnderWay: 0, onStatement() {} };
  const run = async (sql, values) => {
    if (values.length > mostBound) throw new Error('too many SQL variables');
    seen.statements++;
    seen.mostUnderWay = Math.max(seen.mostUnderWay, ++seen.underWay);
    seen.onStatement();
    await setImmediate();
    seen.underWay--;
    const statement = client.prepare(sql);
    statement.setReturnArrays(true);
    const rows = statement.all(...values);
    seen.rows += rows.length;
    return { rows };
  };
  return { db: drizzle(run, { schema }), seen };
}

/** An insert of `count` rows, whose `values` may name the row's number, `n`. */
export const insertMany = (into, count, values) =>
  `with recursive numbers (n) as (select 1 union all select n + 1 from numbers where n < ${count})
   insert into ${into} select ${values} from numbers;`;

/** The body for a query. `rows` may be a handler, which gets the selection. */
export async function get(Model, query, rows, { signal, ...options } = {}) {
  const route = endpoint(Model, { envelope: false, ...options });
  const selection = route.select({ query });
  const found = typeof rows === 'function' ? await rows(selection) : rows;
  return JSON.parse(new TextDecoder().decode(await route.render(selection, found, undefined, { signal })));
}
