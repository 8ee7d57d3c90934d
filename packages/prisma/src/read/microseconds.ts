// Prisma reads and compares only milliseconds, but the database sorts by microseconds. The raw statements here give no
// row to anyone: one reads the last digits of rows that `findMany` gave, and the other only narrows a `findMany`.
import { defaultSchema, mostValues, type Row, type Where } from '../client.js';
import { isPostgres } from '../schema/column.js';
import type { PrismaTable } from '../schema/table.js';
import { among, type Condition, type Info, type Test, testsOf, type Value } from './arguments.js';
import { chunksOf, dealOut, keyIn } from './find.js';

export const hasMicroseconds = ({ column }: Value) => column.storage === 'timestamp' && !column.coarse;

/** Runs a statement on the operand's table. Each row has the primary key, the `time`, and the `micro` below its milliseconds. */
function select({ table, property = '' }: Value, info: Info, whereOf: (sql: Sql) => string): Promise<Row[]> {
  const { facts, primaryKey, source } = table;
  const postgres = isPostgres(source.provider);
  const mark = postgres ? '"' : '`';
  const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
  const column = (name: string) => quote(facts.columns[name]?.dbName ?? name);
  const values: unknown[] = [];
  const time = column(property);
  const micro = postgres ? `extract(microseconds from ${time})::int % 1000` : `microsecond(${time}) % 1000`;
  const bind = (value: unknown) => (values.push(value) && postgres ? `$${values.length}` : '?');
  const where = whereOf({ time, micro, key: primaryKey.map(column).join(), bind });
  const cells = primaryKey.map((name) => `${column(name)} AS ${quote(name)}`);
  const schema = postgres ? `${quote(facts.dbSchema ?? defaultSchema(info.connection))}.` : '';
  const sql = `SELECT ${cells}, ${time} AS _time, ${micro} AS _micro FROM ${schema}${quote(`${facts.dbName}`)} WHERE ${where}`;
  return info.send(() => info.connection.$queryRawUnsafe(sql, ...values));
}

interface Sql {
  readonly time: string;
  readonly micro: string;
  readonly key: string;
  bind(value: unknown): string;
}

/** Gives a function that tells the time of one of these rows as `2030-01-31T12:00:00.123456Z`. */
export async function readMicroseconds(operand: Value, rows: Row[], info: Info): Promise<(row: Row) => string> {
  const { table, property = '' } = operand;
  const keys = rows.map(keyIn(table.primaryKey));
  const found = chunksOf(keys, {}, info).map((chunk) =>
    select(operand, info, ({ key, bind }) => `(${key}) IN (${chunk.map((each) => `(${[each].flat().map(bind)})`)})`),
  );
  const dealt = dealOut(table, table.primaryKey, keys, (await Promise.all(found)).flat());
  return (row) => {
    const [time, [exact] = []] = [row[property] as Date, dealt[rows.indexOf(row)]];
    if (Number(exact?._time) === Number(time))
      return time.toISOString().replace('Z', `${`${exact?._micro}`.padStart(3, '0')}Z`);
    throw new Error(
      `${info.label} has no exact cursor: a raw statement did not find the ${table.name}.${property} that findMany gave. Either the row has just changed, or an extension changes what findMany reads.`,
    );
  };
}

/** Puts a cursor's tests in Prisma's terms: by the millisecond, and by primary key for the other times within it. */
export async function withMicroseconds(where: Condition | undefined, info: Info): Promise<Condition | undefined> {
  const tests = testsOf(where).filter(
    (test) => 'isPosition' in test && test.isPosition && hasMicroseconds(test.operand),
  );
  if (!where || tests.length === 0) return where;
  const neighbours = new Map<string, Row[]>();
  const given = new Map<Condition, Where>();
  for (const test of tests) {
    const { operand, value } = test;
    const [start, micro] = [new Date(`${`${value}`.slice(0, -4)}Z`), Number(`${value}`.slice(-4, -1))];
    const end = new Date(start.getTime() + 1);
    // Rows with the very same time can be any number, as after one insert. They are the ones that are not listed.
    const most = Math.floor(mostValues(info.connection) / 2 / tests.length / operand.table.primaryKey.length);
    const id = `${operand.table.name}.${operand.property} ${value}`;
    const others =
      neighbours.get(id) ??
      (await select(
        operand,
        info,
        (sql) =>
          `${sql.time} >= ${sql.bind(start)} AND ${sql.time} < ${sql.bind(end)} AND ${sql.micro} <> ${micro} LIMIT ${most}`,
      ));
    if (others.length >= most)
      throw new Error(`${info.label} has no exact cursor: too many rows are within a millisecond of ${id}.`);
    neighbours.set(id, others);
    given.set(test, compare(test, operand.table, { start, end, micro, others }));
  }
  const replace = (each: Condition): Condition =>
    'conditions' in each
      ? { ...each, conditions: each.conditions.map(replace) }
      : Object.assign({}, each, { given: given.get(each) });
  return replace(where);
}

function compare(
  { operand, operator }: Test,
  table: PrismaTable,
  at: { start: Date; end: Date; micro: number; others: Row[] },
) {
  const time = (test: object) => ({ [`${operand.property}`]: test });
  const rows = (side: number) => {
    const found = at.others.filter(({ _micro }) => Math.sign(Number(_micro) - at.micro) === side);
    return among(table, table.primaryKey, found.map(keyIn(table.primaryKey)));
  };
  const [earlier, later] = [rows(-1), rows(1)];
  // Each has a bound outside any `OR`, which an index can use.
  const [from, until] = [time({ gte: at.start }), time({ lt: at.end })];
  const forms: Record<string, Where[]> = {
    gte: [from, { NOT: earlier }],
    lte: [until, { NOT: later }],
    gt: [from, { OR: [time({ gte: at.end }), later] }],
    lt: [until, { OR: [time({ lt: at.start }), earlier] }],
    eq: [from, until, { NOT: earlier }, { NOT: later }],
  };
  return { AND: forms[operator] ?? [{ NOT: { AND: forms.eq } }] };
}
