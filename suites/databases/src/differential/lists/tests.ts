import { expect, test } from 'vitest';
import { diceFor, RUNS, SEED } from '../dice.ts';
import { generateFilter, operatorsFor } from '../requests/generate.ts';
import { TYPES, type TypeName } from '../schema/column-types.ts';
import { printSchema } from '../schema/print.ts';
import { type Column, columnOf, familyOf, type Relation, type Schema, type Table } from '../schema/schema.ts';
import { askForEach, askRelation, askRoot, rootFor, type Setting } from './ask.ts';
import {
  aggregateOf,
  columnsOf,
  criteriaOf,
  generateQuestion,
  listsOf,
  parametersFor,
  plainQuestion,
  type Question,
} from './question.ts';

const IS_LONG = RUNS > 100;

/** Names the question and the seed in a failure. */
async function about<Result>(question: Question, asking: Promise<Result>, schema?: Schema): Promise<Result> {
  return asking.catch((error) => {
    const asked = `${question.table.name}?${parametersFor(question)}&limit=${question.limit}`;
    error.message += `\n${asked}\nPOPCORN_SEED=${SEED} POPCORN_RUNS=${RUNS}\n${schema ? printSchema(schema) : ''}`;
    throw error;
  });
}

/** Sums of floats depend on their order, and SQLite fails on one that passes 64 bits. */
function aggregatesOf(over: Relation, column: Column, { dialect }: Setting) {
  const isExact =
    /^(whole|small|unsigned|huge|exact|price)$/.test(column.type) || (column.type === 'wide' && dialect !== 'sqlite');
  const isOrdered = !TYPES[column.type].unsortable && !/text|uuid/.test(TYPES[column.type].family);
  const kinds = [
    'count',
    ...(isExact ? ['sum'] : []),
    ...(isOrdered ? ['min', 'max'] : []),
    ...(column.type === 'whole' ? ['avg'] : []),
  ];
  return kinds.map((kind) => aggregateOf(kind as 'sum', over, column));
}

const TAMPERED = [
  ...[
    null,
    true,
    1.5,
    -1e308,
    1e-320,
    2 ** 63,
    '',
    'x',
    '\0',
    '\ud800',
    '😀',
    '1.5',
    '1e400',
    '1e39',
    '9'.repeat(20),
    '9'.repeat(400),
  ],
  ...[
    'NaN',
    'infinity',
    '0000-00-00',
    '2024-02-30 25:61:00',
    '9999-12-31T23:59:59.999999',
    '2024-05-06T00:00:00+99:00',
  ],
];

/** For the schema of every type. */
export function listsByType(type: TypeName, settingWith: (options: Setting['options']) => Setting): void {
  if (!familyOf({ name: '', type, nullable: true }).parse) return;
  test(`lists by a column of ${type}`, async () => {
    const dice = await diceFor(`lists by ${type}`);
    const setting = settingWith({ prepare: dice.chance(IS_LONG ? 0.5 : 0.2) });
    const [owners, table] = setting.trial.schema.tables as [Table, Table];
    const column = columnOf(table, `${type}Value`);
    const own = { path: [], table, column };
    const { unsortable, family } = TYPES[type];
    const sorts = [false, true].map((descending) => plainQuestion(table, { sort: [{ ...own, descending }] }));
    const filters = dice
      .shuffled(operatorsFor(column))
      .slice(0, IS_LONG ? undefined : 2)
      .map((operator) => {
        const group = { tests: [{ ...own, ...generateFilter(dice, table, column, operator) }] };
        return plainQuestion(table, {
          group: dice.chance(0.3) ? { tests: [], kind: 'not', members: [group] } : group,
          limit: 20,
        });
      });
    const sorted = dice.pick(sorts);
    for (const each of [...(IS_LONG ? sorts : [sorted]), ...filters])
      await about(each, askRoot(setting, each, !unsortable));

    const from = owners.relations[0] as Relation;
    const view = { parent: owners, from, hasWhere: false, aggregates: aggregatesOf(from, column, setting) };
    if (!unsortable) await about(sorted, askRelation(setting, sorted, view));

    const root = rootFor(setting, sorted);
    if (!root) return;
    if (family === 'text') await about(sorted, askRelation(settingWith({ collation: 'database' }), sorted, view));
    const parts = JSON.parse(Buffer.from((await root.page('')).next, 'base64url').toString());
    for (const value of dice.shuffled(TAMPERED).slice(0, IS_LONG ? undefined : 3)) {
      const after = Buffer.from(JSON.stringify(parts.with(-2, value))).toString('base64url');
      const outcome = await root.page(`after=${after}`).then(
        () => 200,
        (error) => error.status ?? `${error} ${error.cause}`,
      );
      expect([200, 400], `a cursor with ${JSON.stringify(value)} gave ${outcome}`).toContain(outcome);
    }
  });
}

/** For a generated schema. The last test changes its rows. */
export function generatedLists(schema: Schema, count: number, setting: () => Setting): void {
  const questions = async (purpose: string, length: number) => {
    const dice = await diceFor(`${purpose} of ${schema.name}`);
    return Array.from({ length }, () => generateQuestion(dice, dice.pick(schema.tables)));
  };

  test('generated root lists', async () => {
    let answered = 0;
    for (const [at, each] of (await questions('root lists', count * 10)).entries()) {
      if (answered === count) break;
      answered += Number(await about(each, askRoot(setting(), each, at % 3 === 0), schema));
    }
    // Prisma may refuse most of a schema, such as one whose keys are decimals.
    expect(answered).toBeGreaterThan(0);
  });

  test('one row by its id', async () => {
    for (const table of schema.tables) {
      const hasOwnId = table.isKeyless || table.key.length > 1 || Boolean(columnOf(table, `${table.key}`).hiddenBy);
      const question = plainQuestion(table, { hasOwnId });
      await about(question, askForEach(setting(), question), schema);
    }
  });

  test('generated views, aggregates and cursors', async () => {
    const dice = await diceFor(`views of ${schema.name}`);
    const lists = schema.tables.flatMap((parent) => listsOf(parent).map((from) => ({ parent, from })));
    for (let left = lists.length > 0 ? count : 0; left > 0; left--) {
      const { parent, from } = dice.pick(lists);
      const question = { ...generateQuestion(dice, from.target), limit: dice.pick([1, 2, 3]) };
      // There, a path that starts with the join table's name means that table.
      const joinTable = from.link.by === 'through' && from.link.steps[0].name;
      if (criteriaOf(question).some(({ path }) => path[0]?.name === joinTable)) continue;
      const aggregates = aggregatesOf(from, dice.pick(columnsOf(from.target)), setting());
      await about(
        question,
        askRelation(setting(), question, { parent, from, hasWhere: dice.chance(0.4), aggregates }),
        schema,
      );
    }
  });

  test('no page, total or cursor changes with hidden data', async () => {
    const { store, session } = setting().trial;
    const roots = (await questions('hidden data', count)).flatMap((each) => rootFor(setting(), each) ?? []);
    const answers = async () => {
      const all = [];
      for (const { page } of roots) all.push(await page('total=true').catch(({ message }) => message));
      return all;
    };
    const before = await answers();
    for (const table of schema.tables)
      for (const sql of await store.changeHidden(table)) await session.changeCopy?.(sql);
    expect(await answers()).toEqual(before);
  });
}
