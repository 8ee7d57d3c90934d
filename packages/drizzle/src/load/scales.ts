import type { ScalarField } from '@popcorn/core';
import { type Column, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type Engine, list } from '../engines/engine.js';
import { familyOf } from '../schema/family.js';

export type Inequality = 'lt' | 'lte' | 'gt' | 'gte';

/** How SQL orders and compares a column as Popcorn does its field. A test is `undefined` where it would not be exact. */
export interface Scale<Value = never> {
  readonly order: SQLWrapper;
  among(values: readonly Value[]): SQL | undefined;
  compare(operator: Inequality, value: Value): SQL | undefined;
}

const SIGNS = { lt: sql`<`, lte: sql`<=`, gt: sql`>`, gte: sql`>=` };
const NEVER = sql`1 = 0`;

/** `undefined` if the database would compare other values than the rows hold. */
export function scaleOf(
  engine: Engine,
  column: Column,
  { kind, options, values = [] }: ScalarField,
): Scale | undefined {
  const family = familyOf(column);
  if (kind === 'number' || kind === 'bigint' || options.decimal) {
    const isNumber = family === 'integer' || family === 'decimal' || (family === 'float' && kind === 'number');
    return isNumber ? numbers(engine, column) : undefined;
  }
  if (kind === 'enum') return members(engine, column, values);
  if (kind === 'boolean') return family === 'boolean' ? members(engine, column, [false, true]) : undefined;
  if (kind === 'date') return family === 'instant' ? instants(column) : undefined;
  if (kind !== 'string') return undefined;
  // Rows hold it padded with spaces, which the database ignores.
  if (column.columnType === 'PgChar') return undefined;
  const text = engine.asText(column);
  if (family === 'text' || family === 'enum' || /^(Pg|MySql)Time$/.test(column.columnType)) return texts(text, text);
  // These are in the order of their text, and as text they can be compared with anything that a client sends.
  return family === 'uuid' || family === 'timeText' ? texts(text, column) : undefined;
}

function isIn(operand: SQLWrapper, values: readonly SQLWrapper[]): SQL {
  return values.length > 0 ? sql`${operand} in (${list(values)})` : NEVER;
}

function numbers(engine: Engine, column: Column): Scale<number | bigint | string> {
  const operand = engine.numberOperand(column);
  return {
    order: column,
    among(values) {
      const bound = values.map((value) => engine.bindNumber(column, value));
      return bound.every((each) => each !== undefined) ? isIn(operand, bound) : undefined;
    },
    compare(operator, value) {
      const bound = engine.bindNumber(column, value);
      return bound && sql`${operand} ${SIGNS[operator]} ${bound}`;
    },
  };
}

function texts(text: SQLWrapper, order: SQLWrapper): Scale<string> {
  return {
    order,
    among(values) {
      const held = values.filter((value) => !value.includes('\0')).map((value) => sql`${value}`);
      return isIn(text, held);
    },
    compare(operator, value) {
      const [before = ''] = value.split('\0', 1);
      // No text holds a NUL, so a value with one falls just after what comes before it.
      const cut = operator.startsWith('lt') ? 'lte' : 'gt';
      return sql`${text} ${SIGNS[before === value ? operator : cut]} ${before}`;
    },
  };
}

function members(engine: Engine, column: Column, all: readonly unknown[]): Scale<unknown> | undefined {
  const family = familyOf(column);
  if (!/text|enum|integer|boolean/.test(family)) return undefined;
  const isHeld = (member: unknown) =>
    family === 'enum' ? column.enumValues?.includes(member as string) : typeof member === column.dataType;
  const bind = (member: unknown) =>
    family === 'integer' ? (engine.bindNumber(column, member as number) as SQL) : sql.param(member, column);
  const among = (values: readonly unknown[]) => isIn(column, values.filter(isHeld).map(bind));

  const isNative = family === 'boolean' || (family === 'enum' && String(column.enumValues) === String(all));
  const ranks = all.map((member, rank) => sql` when ${among([member])} then ${sql.raw(String(rank))}`);
  return {
    order: isNative ? column : sql`case${sql.join(ranks)} end`,
    among,
    compare(operator, value) {
      const end = all.indexOf(value) + (operator === 'lte' || operator === 'gt' ? 1 : 0);
      return among(operator.startsWith('lt') ? all.slice(0, end) : all.slice(end));
    },
  };
}

const SECOND = 1000;
const DAY = 86_400 * SECOND;
// What every database can parse.
const EARLIEST = Date.parse('0001-01-01T00:00:00Z');
const LATEST = Date.parse('9999-12-31T23:59:59.999Z');

/** A row shows its column to the millisecond, while the column may count in microseconds, seconds or days. */
function instants(column: Column): Scale<Date> {
  const isDay = column.getSQLType() === 'date';
  const step = isDay ? DAY : Reflect.get(column, 'mode') === 'timestamp' ? SECOND : 1;
  const split = (operator: 'lt' | 'gte', time: number) => {
    const at = Math.ceil(time / step) * step;
    if (at < EARLIEST || at > LATEST) return at > LATEST === (operator === 'lt') ? sql`${column} is not null` : NEVER;
    const date = new Date(at);
    const bound = isDay ? date.toISOString().split('T')[0] : sql.param(date, column);
    return sql`${column} ${SIGNS[operator]} ${bound}`;
  };
  return {
    order: column,
    among: (values) => anyOf(values.map((value) => sql`${split('gte', +value)} and ${split('lt', +value + 1)}`)),
    compare: (operator, value) =>
      split(operator.startsWith('lt') ? 'lt' : 'gte', operator === 'lte' || operator === 'gt' ? +value + 1 : +value),
  };
}

/** In halves, since SQLite limits the depth of an expression. */
function anyOf(tests: readonly SQL[]): SQL {
  if (tests.length < 2) return tests[0] ?? NEVER;
  const half = Math.ceil(tests.length / 2);
  return sql`(${anyOf(tests.slice(0, half))}) or (${anyOf(tests.slice(half))})`;
}
