// Raw statements, for the tests that Prisma cannot spell. They give no row to anyone: they find keys, which only narrow
// a `findMany`, or the last digits of a time that `findMany` gave.
import { PopcornError } from '@popcorn/core';
import { defaultSchema, mostValues, type Row, type Where } from '../client.js';
import { isPostgres } from '../schema/column.js';
import type { Condition, Info, Test, Value } from './arguments.js';

interface Sql {
  /** The operand's column, and those of the primary key. */
  readonly column: string;
  readonly key: string;
  bind(value: unknown): string;
}

/** Reads the primary key of the operand's table, and the further `cells` that `write` gives. */
export function selectRaw(
  operand: Value,
  info: Info,
  write: (sql: Sql) => { where: string; cells?: string[] },
): Promise<Row[]> {
  const { facts, primaryKey, source } = operand.table;
  const postgres = isPostgres(source.provider);
  const mark = postgres ? '"' : '`';
  const quote = (name: string) => mark + name.replaceAll(mark, mark + mark) + mark;
  const columnOf = (name: string) => quote(facts.columns[name]?.dbName ?? name);
  const values: unknown[] = [];
  const bind = (value: unknown) => (values.push(value) && postgres ? `$${values.length}` : '?');
  const { where, cells = [] } = write({
    column: columnOf(`${operand.property}`),
    key: primaryKey.map(columnOf).join(),
    bind,
  });
  const selected = [...primaryKey.map((name) => `${columnOf(name)} AS ${quote(name)}`), ...cells];
  const schema = postgres ? `${quote(facts.dbSchema ?? defaultSchema(info.connection))}.` : '';
  const sql = `SELECT ${selected} FROM ${schema}${quote(`${facts.dbName}`)} WHERE ${where}`;
  return info.send(() => info.connection.$queryRawUnsafe(sql, ...values));
}

/** The same for rows whose keys go into a `where`. They must fit one statement, with those of `shares - 1` other tests. */
export async function selectFew(operand: Value, info: Info, shares: number, write: Parameters<typeof selectRaw>[2]) {
  const { primaryKey } = operand.table;
  const most = Math.floor(mostValues(info.connection) / 2 / shares / primaryKey.length);
  const rows = await selectRaw(operand, info, (sql) => {
    const { where, ...rest } = write(sql);
    return { ...rest, where: `${where} LIMIT ${most + 1}` };
  });
  if (rows.length <= most) return rows;
  throw new PopcornError(
    'invalid_argument',
    `Too many rows of ${info.label} are like this value to be told apart. Give a more exact one.`,
  );
}

/** The condition, with what `translate` gives for its tests, at any depth. */
export async function withGiven(
  condition: Condition,
  translate: (test: Test) => Promise<Where> | undefined,
): Promise<Condition> {
  if (condition.kind === 'test') {
    const given = await translate(condition);
    return given ? Object.assign({ given }, condition) : condition;
  }
  if ('conditions' in condition) {
    return {
      ...condition,
      conditions: await Promise.all(condition.conditions.map((each) => withGiven(each, translate))),
    };
  }
  return { ...condition, condition: condition.condition && (await withGiven(condition.condition, translate)) };
}
