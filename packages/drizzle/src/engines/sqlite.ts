import { type Column, sql } from 'drizzle-orm';
import { familyOf } from '../schema/family.js';
import { type Engine, fractionDigits, hex, type Joined, KEYS, keyPart, list, nullsHigh, OWNER } from './engine.js';

// A union has at most 500 branches.
const MOST_BRANCHES = 400;
// The digits that always survive being stored as a float.
const EXACT_DIGITS = 15;

export const sqlite: Engine = {
  among: (column, keys) => sql`${column} in (select value from json_each(${`[${keys.join()}]`}))`,
  packKeys(_source, columns, keys) {
    const parts = columns.map((_, index) => {
      const part = sql.raw(`json_extract(value, '$[${index}]')`);
      return keys[0]?.[index] instanceof Uint8Array ? sql`unhex(${part})` : part;
    });
    const json = `[${keys.map((key) => `[${key.map(jsonOf).join()}]`).join()}]`;
    const names = list([OWNER, ...columns.map((_, index) => keyPart(index))]);
    // SQLite takes json_each for a few rows, and would scan an unindexed table once for each. It takes a recursive
    // table for many, and builds an index first.
    const rows = sql`select key + 1, ${list(parts)} from json_each(${json}) union all select * from ${KEYS} where 0`;
    return sql`with recursive ${KEYS} (${names}) as (${rows}) select * from ${KEYS}`;
  },
  canPack: (value) =>
    typeof value === 'string' || typeof value === 'bigint' || Number.isInteger(value) || value instanceof Uint8Array,
  mostBound: MOST_BRANCHES,
  seek: 'subquery',
  select: (column) => (isWide(column) ? sql`cast(${column} as text)` : sql`${column}`).mapWith(column),

  sortTerm: nullsHigh,
  asText: (column) => sql`${column} collate binary`,
  numberOperand: (column) => column,
  bindNumber(_column, value) {
    if (typeof value === 'number') return sql`${value}`;
    const digits = String(value).replace(/^[-0.]+|\.|0+$/g, '').length;
    return fractionDigits(value) > 0 && digits > EXACT_DIGITS ? undefined : sql`cast(${String(value)} as numeric)`;
  },

  // Before 3.46, the parser's stack overflows a little deeper.
  mostJoins: 4,
  mostAliasBytes: Number.POSITIVE_INFINITY,
  inJoin(column): Joined {
    if (isWide(column)) return { value: 'text', cast: sql`cast(${column} as text)` };
    const type = column.getSQLType();
    if (/blob/i.test(type)) return { value: 'altered' };
    const family = familyOf(column);
    if (family === 'other' && column.dataType === 'custom') {
      return { value: /text|char|int|date|time|json/i.test(type) ? 'alike' : 'altered' };
    }
    if (family !== 'float' && family !== 'decimal') return { value: 'same' };
    // JSON keeps 15 digits of a float, and `quote` as many as it takes.
    const digits = sql`case typeof(${column}) when 'real' then quote(${column}) else cast(${column} as text) end`;
    return { value: 'alike', cast: column.dataType === 'number' ? sql`json(${digits})` : digits };
  },
};

/** Drivers round or refuse an integer past 2^53. */
function isWide({ columnType }: Column): boolean {
  return columnType === 'SQLiteNumericBigInt';
}

function jsonOf(value: unknown): string {
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value instanceof Uint8Array ? hex(value) : value);
}
