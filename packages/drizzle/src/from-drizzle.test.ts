import { field, projectAsync } from '@popcorn/core';
import { eq, relations, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { fromDrizzle } from './index.js';

const custom = (type, conversions) => pg.customType({ dataType: () => type, ...conversions })();
const id = () => pg.integer().primaryKey();

const users = pg.pgTable('users', { id: id(), teamId: pg.integer().notNull(), mentorId: pg.integer() });
const teams = pg.pgTable('teams', { id: id() });
const profiles = pg.pgTable('profiles', { userId: id().references(() => users.id) });
const notes = pg.pgTable('notes', { id: id() });
const unlisted = pg.pgTable('unlisted', { id: id() });
const samples = pg.pgTable('samples', {
  text: pg.text().notNull(),
  mood: pg.pgEnum('mood', ['sad', 'glad'])().array(),
  price: pg.numeric(),
  rounded: pg.numeric({ mode: 'number' }),
  wide: pg.bigint({ mode: 'bigint' }),
  at: pg.timestamp(),
  day: pg.date(),
  grid: pg.integer().array().array(),
  embedding: pg.vector({ dimensions: 2 }),
  email: custom('citext'),
  file: custom('bytea'),
  shape: custom('polygon', { fromDriver: String }),
});
const totals = pg.pgView('totals').as((query) => query.select({ id: teams.id, sum: sql`1`.as('sum') }).from(teams));

const schema = {
  ...{ users, teams, profiles, notes, samples, totals },
  ofUsers: relations(users, ({ one, many }) => ({
    team: one(teams, { fields: [users.teamId], references: [teams.id] }),
    mentor: one(users, { relationName: 'mentor', fields: [users.mentorId], references: [users.id] }),
    pupils: many(users, { relationName: 'mentor' }),
    profile: one(profiles, { fields: [users.id], references: [profiles.userId] }),
    notes: many(notes),
    unlisted: many(unlisted),
  })),
  ofProfiles: relations(profiles, ({ one }) => ({
    user: one(users, { fields: [profiles.userId], references: [users.id] }),
  })),
};
const db = drizzle.mock({ schema });
const whole = (source, more) => ({ source, omit: [], ...more });

const outline = ({ fields }) =>
  Object.entries(fields).map(([name, { kind, options, values }]) =>
    [name, kind, values, ...['list', 'decimal', 'nullable'].filter((flag) => options[flag])].filter(Boolean).join(' '),
  );

test('each column gets its kind', () => {
  expect(outline(fromDrizzle(db, { Sample: { source: samples, omit: ['shape'] } }).Sample)).toEqual([
    'text string',
    'mood enum sad,glad list nullable',
    'price string decimal nullable',
    'rounded number nullable',
    'wide bigint nullable',
    'at date nullable',
    'day string nullable',
    'grid json nullable',
    'embedding number list nullable',
    'email string nullable',
    'file bytes nullable',
  ]);
});

test('a to-one relation is certain only if its key says so, and a relation that is not described may be faulty', () => {
  const { User, Profile } = fromDrizzle(db, { User: whole(users), Team: whole(teams), Profile: whole(profiles) });
  expect(outline(User).slice(3)).toEqual(['team one', 'mentor one nullable', 'pupils many', 'profile one nullable']);
  expect(outline(Profile)).toEqual(['userId number', 'user one']);
  expect([User.id, Profile.id]).toEqual(['id', 'userId']);
});

test('a view is a source, and a column that has no kind can be declared', () => {
  const { Total } = fromDrizzle(db, { Total: whole(totals, { add: { sum: field.number() } }) });
  expect(outline(Total)).toEqual(['id number', 'sum number']);
});

test.for([
  [
    { Sample: whole(samples) },
    'Sample.shape: no kind of field fits the type "customType(polygon)". Leave it out, or declare it: add: { shape: field.json() }.',
  ],
  [{ User: whole('users') }, 'User: "source" must be a Drizzle table or view.'],
  [
    { Other: whole(unlisted) },
    'The table "unlisted" is not in this database\'s schema. Pass it in drizzle(client, { schema }).',
  ],
  [
    { User: whole(users), Note: whole(notes) },
    'Drizzle cannot tell the columns of the relation "users.notes": There is not enough information to infer relation "users.notes". Declare its other side in relations(), or omit it.',
  ],
  [
    { User: whole(users, { through: { peers: 'pupils.mentor' } }) },
    'User.peers: "through" must lead from the join table to another, but both are users.',
  ],
])('a mistake is named at start-up: %#', ([description, message]) => {
  expect(() => fromDrizzle(db, description)).toThrow(new TypeError(message));
});

test.for([() => false, () => null, async () => eq(teams.id, 1)])(
  'a "where" that gives no condition lets nothing through: %#',
  async (where) => {
    const { User } = fromDrizzle(db, { User: whole(users), Team: whole(teams, { where }) });
    await expect(projectAsync(User, { teamId: 1 }, '[team]')).rejects.toThrow(
      new TypeError('The "where" for "teams" must give a condition, such as eq(…), or undefined. It cannot be async.'),
    );
  },
);
