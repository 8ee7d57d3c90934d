// Prisma reads and compares only milliseconds, but the database sorts by microseconds.
import type { Row, Where } from '../client.js';
import { isPostgres } from '../schema/column.js';
import { among, type Condition, type Info, type Test, testsOf, type Value } from './arguments.js';
import { chunksOf, dealOut, keyIn } from './find.js';
import { selectFew, selectRaw, withGiven } from './raw.js';

export const hasMicroseconds = ({ column }: Value) => column.storage === 'timestamp' && !column.coarse;

/** The part of a time that is below its millisecond. */
function microOf({ table }: Value, column: string): string {
  return `${isPostgres(table.source.provider) ? `extract(microseconds from ${column})::int` : `microsecond(${column})`} % 1000`;
}

/** Gives a function that tells the time of one of these rows as `2030-01-31T12:00:00.123456Z`. */
export async function readMicroseconds(operand: Value, rows: Row[], info: Info): Promise<(row: Row) => string> {
  const { table, property = '' } = operand;
  const keys = rows.map(keyIn(table.primaryKey));
  const found = chunksOf(keys, {}, info).map((chunk) =>
    selectRaw(operand, info, ({ column, key, bind }) => ({
      cells: [`${column} AS _time`, `${microOf(operand, column)} AS _micro`],
      where: `(${key}) IN (${chunk.map((each) => `(${[each].flat().map(bind)})`)})`,
    })),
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
export function withMicroseconds(where: Condition | undefined, info: Info): Promise<Condition> | Condition | undefined {
  const isFine = (test: Test) => 'isPosition' in test && test.isPosition && hasMicroseconds(test.operand);
  const tests = testsOf(where).filter(isFine);
  if (!where || tests.length === 0) return where;
  const neighbours = new Map<Value, Promise<Row[]>>();
  async function translate(test: Test): Promise<Where> {
    const [{ operand }, text] = [test, `${test.value}`];
    const [start, micro] = [new Date(`${text.slice(0, -4)}Z`), Number(text.slice(-4, -1))];
    const end = new Date(start.getTime() + 1);
    // Rows with the very same time can be any number, as after one insert. They are the ones that are not listed.
    const others =
      neighbours.get(operand) ??
      selectFew(operand, info, tests.length, ({ column, bind }) => ({
        cells: [`${microOf(operand, column)} AS _micro`],
        where: `${column} >= ${bind(start)} AND ${column} < ${bind(end)} AND ${microOf(operand, column)} <> ${micro}`,
      }));
    neighbours.set(operand, others);
    return compare(test, { start, end, micro, others: await others });
  }
  return withGiven(where, (test) => (isFine(test) ? translate(test) : undefined));
}

function compare({ operand, operator }: Test, at: { start: Date; end: Date; micro: number; others: Row[] }): Where {
  const { table, property = '' } = operand;
  const time = (test: object) => ({ [property]: test });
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
