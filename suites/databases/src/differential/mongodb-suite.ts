// The generated part of suite.ts, on MongoDB. The blog's part is judged by SQL, and ../mongoose.test.ts stands in for it.
import { afterAll, beforeAll, describe, test } from 'vitest';
import type { Untyped } from '../driver.ts';
import { MONGODB_URL, openMongoDb, sayIfSkipped } from '../mongodb.ts';
import { diceFor, RUNS } from './dice.ts';
import { expectSteadyStatements } from './judges/statements.ts';
import { generatedLists, listsByType } from './lists/tests.ts';
import { memoryStore } from './memory-store.ts';
import { openSession, mongooseOrm as orm } from './orms/mongoose.ts';
import type { Statement } from './orms/orm.ts';
import { generateRequest } from './requests/generate.ts';
import { columnRequests, everyRelation, keyRequests } from './requests/sweeps.ts';
import { TYPES } from './schema/column-types.ts';
import { type Abilities, everyType, generateSchema } from './schema/generate.ts';
import type { Schema, Table } from './schema/schema.ts';
import { openTrial, type Trial } from './trial.ts';

const SCHEMAS = Math.min(Math.ceil(RUNS / 25), 40);
// The lists' tests ask for the dialect only to excuse an ORM. Nothing is excused on this one.
const dialect = 'postgres';

async function changeHidden(model: Untyped, { hasWhere }: Table): Promise<string[]> {
  await model.collection.updateMany({}, { $set: { secret: 'other' } });
  if (hasWhere) {
    await model.collection.updateMany({ tenant: { $ne: 1 } }, { $set: { rank: 7 } });
    await model.collection.deleteMany({ tenant: { $ne: 1 }, seq: { $gt: 9 } });
  }
  return [];
}

export function differentialOnMongoDb(title: string): void {
  sayIfSkipped(title);
  describe.skipIf(!MONGODB_URL)(title, { timeout: 120_000 + RUNS * 100 }, async () => {
    const abilities: Abilities = { types: orm.types(dialect), has: (feature) => orm.features.includes(feature) };
    const sent: Statement[] = [];
    let database: Awaited<ReturnType<typeof openMongoDb>>;
    beforeAll(async () => {
      database = await openMongoDb((command) => sent.push({ sql: String(command.aggregate), values: [] }));
    }, 120_000);
    afterAll(() => database?.close());

    function withSchema(name: string, schema: Schema, declare: (trial: () => Trial) => void): void {
      describe(name, () => {
        let trial: Trial;
        beforeAll(async () => {
          const session = await openSession(database.mongoose, schema);
          const store = memoryStore((table) => changeHidden(session.source(table), table));
          trial = await openTrial(title, schema, store, session, { prepare: false });
        }, 120_000);
        declare(() => trial);
      });
    }

    const allTypes = everyType(await diceFor('every type'), abilities);
    withSchema('every type', allTypes, (trial) => {
      for (const type of abilities.types) {
        test(`a column of ${type}`, async () =>
          trial().expectRight(columnRequests(await diceFor(type), allTypes, type)));
        listsByType(type, (options) => ({ orm, dialect, trial: trial(), options }));
        if (TYPES[type].keys) test(`a key of ${type}`, () => trial().expectRight(keyRequests(allTypes, type)));
      }
    });

    for (let index = 0; index < SCHEMAS; index++) {
      const schema = generateSchema(await diceFor(`schema ${index}`), index, abilities);
      // A `post('find')` hook is refused on a join table, and wherever a root's list would lead through it.
      const joinTables = schema.tables.flatMap(({ relations }) =>
        relations.flatMap(({ link }) => (link.by === 'through' ? link.steps[0].target : [])),
      );
      for (const table of schema.tables.filter((each) => each.hook && (index % 4 > 0 || joinTables.includes(each)))) {
        table.hook = undefined;
        for (const row of table.rows) row.isPrivate = 'false';
      }
      withSchema(`schema ${schema.name}`, schema, (trial) => {
        const length = Math.ceil(RUNS / SCHEMAS);
        test('every relation', () => trial().expectRight(everyRelation(schema)));
        test('generated requests', async () => {
          const dice = await diceFor(`requests of ${schema.name}`);
          return trial().expectRight(Array.from({ length }, () => generateRequest(dice, schema)));
        });
        test('commands do not grow with the parents', () => expectSteadyStatements(trial(), sent));
        if (schema.tables.some(({ hook }) => hook)) return;
        generatedLists(schema, Math.ceil(length / 2), () => ({ orm, dialect, trial: trial(), options: {} }));
      });
    }
  });
}
