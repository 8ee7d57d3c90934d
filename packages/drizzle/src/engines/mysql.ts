import { sql } from 'drizzle-orm';
import { familyOf } from '../schema/family.js';
import { type Engine, fractionDigits, list, nullsHigh } from './engine.js';

const MOST_FRACTION_DIGITS = 30;

/** MySQL and MariaDB, which Drizzle does not tell apart. */
export const mysql: Engine = {
  among: (column, keys) => sql`${column} in (${list(keys.map(bindExactly))})`,
  canPack: () => false,
  // Well under the 65,535 of a prepared statement.
  mostBound: 10_000,
  seek: undefined,
  // The driver rounds a bigint unless it is told not to.
  select: (column) => (column.dataType === 'bigint' ? sql`cast(${column} as char)` : sql`${column}`).mapWith(column),

  sortTerm: nullsHigh,
  asText: (column) => sql`cast(convert(${column} using utf8mb4) as binary)`,
  numberOperand: (column) => (column.columnType === 'MySqlFloat' ? sql`(cast(${column} as char) + 0)` : column),
  bindNumber: (_column, value) =>
    typeof value === 'string' && fractionDigits(value) > MOST_FRACTION_DIGITS ? undefined : bindExactly(value),

  // MariaDB cannot run Drizzle's joins, and MySQL does not promise their order.
  mostJoins: 0,
  mostAliasBytes: Number.POSITIVE_INFINITY,
  inJoin(column) {
    const cast = sql`cast(${column} as char)`;
    if (column.dataType === 'bigint') return { value: 'text', cast };
    if (column.dataType === 'string' && /decimal|timeText/.test(familyOf(column))) return { value: 'alike', cast };
    const isPlain =
      column.dataType !== 'custom' || /char|text|json|^(tiny|small|medium)?int/i.test(column.getSQLType());
    return { value: isPlain && !/binary|blob/i.test(column.getSQLType()) ? 'alike' : 'altered' };
  },
};

/** Text would be compared with a number as a float. */
function bindExactly(value: number | bigint | string) {
  return typeof value === 'number' ? sql`${value}` : sql`cast(${String(value)} as decimal(65, 30))`;
}
