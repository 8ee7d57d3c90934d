// What Drizzle's own joins can do in each database. It carries their rows as JSON.
import type { SqlDatabaseName } from '@popcorn/core/orm';
import { type Column, type SQL, sql } from 'drizzle-orm';
import { storedOf } from '../schema/column.js';

export interface JoinFacts {
  /** How many levels it can join in one statement and keep their order. */
  readonly mostJoins: number;
  readonly mostAliasBytes: number;
  inJoin(column: Column): Joined;
}

/** What becomes of a column in a join. */
interface Joined {
  /**
   * `same`: the value that a plain query gives. `alike`: the same but in rare cases or in its spelling. `text`: a
   * bigint as its digits, which is right only once written. `altered`: another value.
   */
  readonly value: 'same' | 'alike' | 'text' | 'altered';
  /** What to select in the column's place. Drizzle does not decode it. */
  readonly cast?: SQL;
}

// In JSON, 10.50 turns into 10.5, and a timestamp gains a T.
const SAME_AS_TEXT = /^Pg(Numeric|TimestampString)$/;
// The types whose JSON is what the driver gives.
const SAME_IN_JSON =
  /^(citext|text|varchar|character|char|uuid|ltree|tsvector|integer|int|int[24]|smallint|bool|boolean|jsonb?)\b/i;

const postgres: JoinFacts = {
  mostJoins: Infinity,
  // Longer names are cut short, after which two of Drizzle's aliases are one.
  mostAliasBytes: 63,
  inJoin(column) {
    const element = elementOf(column);
    const inArray = element !== column;
    const cast = inArray ? sql`${column}::text[]` : sql`${column}::text`;
    if (element.dataType === 'bigint') return { value: 'text', cast };
    if (SAME_AS_TEXT.test(element.columnType)) return { value: inArray ? 'alike' : 'same', cast };
    if (element.columnType.startsWith('PgGeometry')) return { value: 'altered' };
    if (element.dataType === 'custom') {
      if (!SAME_IN_JSON.test(element.getSQLType())) return { value: 'altered' };
      return { value: inArray || storedOf(element).opaque ? 'alike' : 'same' };
    }
    // Drizzle reads a null in an array by whether the driver or JSON parsed it.
    const isSame = !inArray || /^Pg(Text|Varchar|Integer|SmallInt|Boolean|UUID)$/.test(element.columnType);
    return { value: isSame ? 'same' : 'alike' };
  },
};

const sqlite: JoinFacts = {
  // Before 3.46, the parser's stack overflows a little deeper.
  mostJoins: 4,
  mostAliasBytes: Infinity,
  inJoin(column) {
    if (column.columnType === 'SQLiteNumericBigInt') return { value: 'text', cast: sql`cast(${column} as text)` };
    const type = column.getSQLType();
    if (/blob/i.test(type)) return { value: 'altered' };
    const { storage, opaque } = storedOf(column);
    if (opaque) return { value: /text|char|int|date|time|json/i.test(type) ? 'alike' : 'altered' };
    if (storage !== 'float' && storage !== 'decimal') return { value: 'same' };
    // JSON keeps 15 digits of a float, and `quote` as many as it takes.
    const digits = sql`case typeof(${column}) when 'real' then quote(${column}) else cast(${column} as text) end`;
    return { value: 'alike', cast: column.dataType === 'number' ? sql`json(${digits})` : digits };
  },
};

const mysql: JoinFacts = {
  // MariaDB cannot run Drizzle's joins, and MySQL does not promise their order.
  mostJoins: 0,
  mostAliasBytes: Infinity,
  inJoin(column) {
    const cast = sql`cast(${column} as char)`;
    const type = column.getSQLType();
    if (column.dataType === 'bigint') return { value: 'text', cast };
    if (column.dataType === 'string' && /^(decimal|date|time)/.test(type)) return { value: 'alike', cast };
    const isPlain = column.dataType !== 'custom' || /char|text|json|^(tiny|small|medium)?int/i.test(type);
    return { value: isPlain && !/binary|blob/i.test(type) ? 'alike' : 'altered' };
  },
};

export const JOIN_FACTS: Record<SqlDatabaseName, JoinFacts> = { postgres, sqlite, mysql, other: mysql };

/** The column itself, or what an array column holds. */
function elementOf(column: Column): Column {
  return 'baseColumn' in column ? elementOf(column.baseColumn as Column) : column;
}
