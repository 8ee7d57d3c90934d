// Owners and their things. Both have a column of every type, and a relation by each column that can be a key.
import { endpoint, field } from '@popcorn/core';
import { getTableColumns, relations } from 'drizzle-orm';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { fromDrizzle } from '../src/index.js';
import { ENGINES } from './engines.js';
import { randomOf } from './random.js';

const OWNERS = 14;
const THINGS = 60;

/** Declares tests for each database. `lab` is filled before they run. */
export function onEachEngine(declare) {
  describe.for(ENGINES.map((engine) => [engine.name, engine]))('on %s', ([, engine]) => {
    if (engine.missing) return void test.skip(`needs ${engine.missing}`);
    const lab = { engine, ...tablesOf(engine), sent: [] };
    beforeAll(async () => {
      const { run, connect, close } = await engine.open();
      const logger = { logQuery: (text) => lab.sent.push(text) };
      Object.assign(lab, { run, close, connect: (more) => connect({ schema: { ...lab.schema, ...more }, logger }) });
      await run(scriptOf(lab));
      lab.db = lab.connect();
      lab.scalars = scalarsOf(lab);
    });
    afterAll(() => lab.close?.());
    declare(lab);
  });
}

/** The body that a route gives, as text. `find` is its handler. */
export async function answer(Model, query, find, { context, ...options } = {}) {
  const route = endpoint(Model, { envelope: false, ...options });
  const selection = route.select({ query });
  return new TextDecoder().decode(await route.render(selection, await find(selection), context));
}

function tablesOf({ table, view, int, core, types }) {
  const typed = (mark = (column) => column) =>
    Object.fromEntries(Object.entries(types).map(([name, { column, key }]) => [name, key ? mark(column()) : column()]));
  const own = () => ({ id: int().primaryKey(), tenant: int(), code: int(), tie: int(), gone: int() });
  const owners = table('owners', { ...own(), ...typed((column) => column.unique()) }, (self) => [
    core.unique().on(self.tenant, self.code),
  ]);
  const thingColumns = () => ({ ...own(), ownerId: int('owner_id'), parentId: int('parent_id'), ...typed() });
  const things = table('things', thingColumns());
  const seen = view('seen', thingColumns()).existing();
  const links = table('links', { ownerId: int('owner_id'), thingId: int('thing_id') }, (self) => [
    core.primaryKey({ columns: [self.ownerId, self.thingId] }),
  ]);

  // Each is the name of a to-one relation of things, that of its other side, and the properties that they pair.
  const pairs = [
    ['owner', 'things', ['ownerId'], ['id']],
    ['peer', 'peers', ['tenant', 'code'], ['tenant', 'code']],
    ['tied', 'ties', ['tie'], ['tie']],
    ...Object.keys(types).flatMap((name) =>
      types[name].key ? [[`${name}Owner`, `${name}Things`, [name], [name]]] : [],
    ),
  ];
  const at = (source, properties) => properties.map((property) => source[property]);
  const schema = {
    owners,
    things,
    links,
    seen,
    ofOwners: relations(owners, ({ many }) => ({
      ...Object.fromEntries(pairs.map(([relationName, name]) => [name, many(things, { relationName })])),
      links: many(links),
    })),
    ofThings: relations(things, ({ one, many }) => ({
      ...Object.fromEntries(
        pairs.map(([name, , from, to]) => [
          name,
          one(owners, { relationName: name, fields: at(things, from), references: at(owners, to) }),
        ]),
      ),
      parent: one(things, { relationName: 'parent', fields: [things.parentId], references: [things.id] }),
      children: many(things, { relationName: 'parent' }),
    })),
    ofLinks: relations(links, ({ one }) => ({
      owner: one(owners, { fields: [links.ownerId], references: [owners.id] }),
      thing: one(things, { fields: [links.thingId], references: [things.id] }),
    })),
  };
  return { schema, owners, things, links, seen, pairs, at };
}

/** The rows go in shuffled, into tables without keys, so that a query that lacks an order shows. */
function scriptOf({ engine: { types }, owners, things, links }) {
  const { below, pick, chance, shuffled } = randomOf(1);
  const orNull = (value) => (chance(0.15) ? 'null' : value);
  const rows = (count, make) => shuffled(Array.from({ length: count }, (_, index) => make(index)));
  const fill = (name, table, values) => {
    const columns = Object.values(getTableColumns(table));
    return `create table ${name} (${columns.map((each) => `${each.name} ${types[each.name]?.ddl ?? each.getSQLType()}`)});
      insert into ${name} values ${values.map((row) => `(${row})`)};`;
  };
  const all = Object.values(types);
  const owner = (index) => [
    ...[index + 1, index % 2, index >> 1, orNull(below(3)), Number(chance(0.3))],
    ...all.map(({ values, key }) => (key ? (values[index] ?? 'null') : orNull(pick(values)))),
  ];
  const thing = (index) => [
    ...[index + 1, orNull(below(2)), orNull(below(8)), orNull(below(3)), Number(chance(0.3))],
    ...[orNull(pick([1, 2, 2, 3, 3, 3, 4, 99])), orNull(1 + below(15))],
    ...all.map(({ values, key = [] }) => orNull(pick([...values, ...key]))),
  ];
  return `${fill('owners', owners, rows(OWNERS, owner))}
    ${fill('things', things, rows(THINGS, thing))}
    ${fill(
      'links',
      links,
      rows(40, (index) => [1 + (index % 5), 1 + ((index * 7) % 23)]),
    )}
    create view seen as select * from things where gone = 0;`;
}

/** A field for each column that owners and things share. */
function scalarsOf({ db, owners, engine }) {
  const add = { boxed: field.json(), ...(engine.types.money && { money: field.json() }) };
  return fromDrizzle(db, { Owner: { source: owners, omit: [], add } }).Owner.fields;
}
