import { afterAll, beforeAll, describe, test } from 'vitest';
import { abilityTests } from './blog/abilities.ts';
import { type Blog, openBlog } from './blog/blog.ts';
import { filteringMistakes } from './blog/filtering.ts';
import { pagingMistakes } from './blog/paging.ts';
import { relationTests } from './blog/relations.ts';
import { blogSchema } from './blog/schema.ts';
import { ENGINES } from './databases.ts';
import { diceFor, RUNS } from './dice.ts';
import { expectSteadyStatements } from './judges/statements.ts';
import { generatedLists, listsByType } from './lists/tests.ts';
import type { Connection, Orm, Session, Statement } from './orms/orm.ts';
import { generateRequest } from './requests/generate.ts';
import { columnRequests, everyRelation, keyRequests } from './requests/sweeps.ts';
import { type Dialect, TYPES, type TypeName } from './schema/column-types.ts';
import { type Abilities, everyType, generateSchema } from './schema/generate.ts';
import type { Schema } from './schema/schema.ts';
import { createStore, createTypes, type SqlDatabase } from './sql.ts';
import { openTrial, type Trial } from './trial.ts';

// Prisma puts all schemas in one client, so a long run asks more of each in place of making more.
const SCHEMAS = Math.min(Math.ceil(RUNS / 25), 40);
const TIMEOUT = 120_000 + RUNS * 100;

/** Declares further tests on the schema of every type. `sent` gathers the ORM's statements. */
export type MoreTests = (trial: () => Trial, dialect: Dialect, sent: Statement[]) => void;

/** Declares the tests that hold an ORM's package to plain SQL and to the in-memory rules, on each of its databases. */
export function differential(orm: Orm, more?: MoreTests): void {
  for (const dialect of orm.dialects) {
    const { name, missing } = ENGINES[dialect];
    const title = `${orm.name} on ${name}`;
    if (!missing) describe(title, { timeout: TIMEOUT }, () => onDatabase(title, orm, dialect, more));
    else {
      process.stdout.write(`Skipped ${title}. Set ${missing} to include it.\n`);
      test.skip(`${title} needs ${missing}`);
    }
  }
}

/** The part of the schema of every type that bears on one. */
function partFor(type: TypeName, schema: Schema): Schema {
  const bears = ({ name }: { name: string }) => new RegExp(`^(id|things|${type}[A-Z].*)$`).test(name);
  const tables = schema.tables.map((table) => ({
    ...table,
    columns: table.columns.filter(bears),
    relations: table.relations.filter(bears),
  }));
  return { ...schema, tables };
}

async function onDatabase(title: string, orm: Orm, dialect: Dialect, more?: MoreTests): Promise<void> {
  const abilities: Abilities = {
    types: orm.types(dialect).filter((type) => TYPES[type].sql[dialect]),
    has: (feature) => orm.features.includes(feature) && (feature !== 'namespaces' || dialect === 'postgres'),
  };
  const allTypes = everyType(await diceFor('every type'), abilities);
  const blog = blogSchema(abilities);
  const generated = await Promise.all(
    Array.from({ length: SCHEMAS }, async (_, index) =>
      generateSchema(await diceFor(`schema ${index}`), index, abilities),
    ),
  );
  const sent: Statement[] = [];
  let database: SqlDatabase;
  let connection: Connection;

  beforeAll(async () => {
    database = await ENGINES[dialect].open();
    await createTypes(database);
    connection = await orm.connect(
      database,
      [allTypes, blog, ...generated],
      (sql, values = []) => void sent.push({ sql, values }),
    );
  }, TIMEOUT);
  afterAll(async () => {
    await connection?.close();
    await database?.close();
  });

  const optionsOf = (schema: Schema) => ({ prepare: generated.indexOf(schema) % 2 === 1 });

  function withSchema(name: string, schema: Schema, declare: (trial: () => Trial) => void): void {
    describe(name, () => {
      let session: Session;
      let trial: Trial;
      beforeAll(async () => {
        const store = await createStore(database, schema);
        session = await connection.open(schema);
        trial = await openTrial(title, schema, store, session, optionsOf(schema));
      });
      afterAll(() => session?.close?.());
      declare(() => trial);
    });
  }

  describe('a blog', () => {
    let opened: Blog;
    beforeAll(async () => {
      await createStore(database, blog);
      opened = openBlog(blog, database, await connection.open(blog), sent);
    });
    afterAll(() => opened?.session.close?.());
    for (const declare of [abilityTests, pagingMistakes, filteringMistakes, relationTests])
      declare({ orm, dialect, blog: () => opened });
  });

  withSchema('every type', allTypes, (trial) => {
    more?.(trial, dialect, sent);
    for (const type of abilities.types) {
      const part = partFor(type, allTypes);
      test(`a column of ${type}`, async () =>
        trial().expectRight(columnRequests(await diceFor(type), allTypes, type), part));
      listsByType(type, (options) => ({ orm, dialect, trial: trial(), options }));
      if (TYPES[type].keys) test(`a key of ${type}`, () => trial().expectRight(keyRequests(allTypes, type), part));
    }
  });

  for (const schema of generated) {
    withSchema(`schema ${schema.name}`, schema, (trial) => {
      test('every relation', () => trial().expectRight(everyRelation(schema)));
      test('generated requests', async () => {
        const dice = await diceFor(`requests of ${schema.name}`);
        const length = Math.ceil(RUNS / SCHEMAS);
        return trial().expectRight(Array.from({ length }, () => generateRequest(dice, schema)));
      });
      test('statements do not grow with the parents', () => expectSteadyStatements(trial(), sent));
      const setting = () => ({ orm, dialect, trial: trial(), options: optionsOf(schema) });
      generatedLists(schema, Math.ceil(RUNS / SCHEMAS / 4), setting);
    });
  }
}
