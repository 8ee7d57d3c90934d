import { type Column, sql } from 'drizzle-orm';
import { elementOf, familyOf } from '../schema/family.js';
import { type Engine, fractionDigits, hex, type Joined, KEYS, keyPart, list, OWNER, type Whole } from './engine.js';

const MOST_FRACTION_DIGITS = 16_383;
const MOST_WHOLE_DIGITS = 131_072;
// The planner's time grows faster than the number of branches in a union.
const MOST_BRANCHES = 400;
const BITS: Readonly<Record<string, number>> = { smallint: 16, smallserial: 16, integer: 32, serial: 32 };

// In JSON, 10.50 turns into 10.5, and a timestamp gains a T.
const SAME_AS_TEXT = /^Pg(Numeric|TimestampString)$/;
// The types whose JSON is what the driver gives.
const SAME_IN_JSON =
  /^(citext|text|varchar|character|char|uuid|ltree|tsvector|integer|int|int[24]|smallint|bool|boolean|jsonb?)\b/i;

export const postgres: Engine = {
  among(column, keys) {
    // A long list is hashed only if it has the column's own type, which an untyped parameter takes.
    const bits = BITS[column.getSQLType()];
    const isWider = bits !== undefined && !(keys as Whole[]).every((key) => fits(key, bits));
    return sql`${column} = any(${`{${keys.join()}}`}${isWider ? sql`::bigint[]` : undefined})`;
  },
  packKeys({ from }, columns, keys) {
    const arrays = columns.map((column, index) => {
      const parts = keys.map((key) => key[index]);
      if (familyOf(column) === 'integer') return sql`${`{${parts.join()}}`}::bigint[]`;
      const literal = `{${parts.map(arrayElement).join()}}`;
      // The parameter takes the column's true type, which may be `citext` where the schema says `text`.
      return sql`coalesce(${literal}, array(select ${column} from ${from} limit 0))`;
    });
    const names = list([...columns.map((_, index) => keyPart(index)), OWNER]);
    return sql`select * from unnest(${list(arrays)}) with ordinality as ${KEYS} (${names})`;
  },
  canPack: (value) => typeof value !== 'object' || value instanceof Uint8Array,
  mostBound: MOST_BRANCHES,
  // A key that came through a Date has lost its microseconds.
  keyOperand: (column) => (column.columnType === 'PgTimestamp' ? sql`date_trunc('milliseconds', ${column})` : column),
  seek: 'lateral',
  select(column) {
    if (column.columnType !== 'PgTimestamp') return sql`${column}`.mapWith(column);
    return sql`${column}`.mapWith((value) => column.mapFromDriverValue(keepCentury(value)));
  },

  sortTerm: (operand, descending) => (descending ? sql`${operand} desc` : sql`${operand}`),
  asText: (column) => sql`${column}::text collate "C"`,
  // The `real` 0.1 reaches rows as 0.1, while widening it gives 0.10000000149.
  numberOperand: (column) => (column.columnType === 'PgReal' ? sql`${column}::text::float8` : column),
  bindNumber(column, value) {
    const text = String(value);
    const family = familyOf(column);
    if (family === 'float') return sql`${text}::float8`;
    if (family === 'integer' && /^-?\d+$/.test(text) && fits(BigInt(text), 64)) return sql`${text}::bigint`;
    const isHeld = fractionDigits(value) <= MOST_FRACTION_DIGITS && text.length <= MOST_WHOLE_DIGITS;
    return isHeld ? sql`${text.includes('e') ? text : text.replace(/(\.\d+?)0+$/, '$1')}::numeric` : undefined;
  },

  mostJoins: Number.POSITIVE_INFINITY,
  // Longer names are cut short, after which two of Drizzle's aliases are one.
  mostAliasBytes: 63,
  inJoin(column) {
    const element = elementOf(column);
    const cast = element === column ? sql`${column}::text` : sql`${column}::text[]`;
    if (element.dataType === 'bigint') return { value: 'text', cast };
    if (SAME_AS_TEXT.test(element.columnType)) return { value: element === column ? 'same' : 'alike', cast };
    return { value: uncastInJoin(element, element !== column) };
  },
};

function uncastInJoin(element: Column, inArray: boolean): Joined['value'] {
  if (element.columnType.startsWith('PgGeometry')) return 'altered';
  if (element.dataType === 'custom') {
    if (!SAME_IN_JSON.test(element.getSQLType())) return 'altered';
    return familyOf(element) === 'text' && !inArray ? 'same' : 'alike';
  }
  // Drizzle reads a null in an array by whether the driver or JSON parsed it.
  return !inArray || /^Pg(Text|Varchar|Integer|SmallInt|Boolean|UUID)$/.test(element.columnType) ? 'same' : 'alike';
}

function fits(value: Whole, bits: number): boolean {
  return value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1);
}

function arrayElement(value: unknown): string {
  const text = value instanceof Uint8Array ? `\\x${hex(value)}` : String(value);
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Outside the ISO form, which a join gives, JavaScript reads the year 0001 as 2001. */
function keepCentury(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('00')) return value;
  return value.replace(' ', 'T').replace(/(:\d\d(?:\.\d+)?[+-]\d\d)$/, '$1:00');
}
