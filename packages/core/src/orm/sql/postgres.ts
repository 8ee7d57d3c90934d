import type { Column, Storage } from '../table.js';
import {
  type Database,
  fractionDigits,
  hex,
  isNumber,
  KEYS,
  keyPart,
  lettersToFold,
  likePattern,
  type Numeric,
  OWNER,
} from './database.js';
import { standard } from './standard.js';

const MOST_FRACTION_DIGITS = 16_383;
const MOST_WHOLE_DIGITS = 131_072;

export const postgres: Database = {
  ...standard,
  mostBound: 30_000,
  // The planner's time grows faster than the number of branches in a union.
  mostKeys: 400,
  seek: 'lateral',
  hasLimit: true,

  canPack: (value) => typeof value !== 'object' || value instanceof Uint8Array,
  packKeys(columns, keys, bind) {
    const arrays = columns.map(({ column, from, reference }, index) => {
      const parts = keys.map((key) => key[index]);
      if (column.storage === 'integer') return `${bind(`{${parts.join()}}`)}::bigint[]`;
      // The parameter takes the column's true type, which may be `citext` where the schema says `text`.
      return `coalesce(${bind(arrayOf(parts))}, array(select ${reference} from ${from} limit 0))`;
    });
    const names = [...columns.map((_, index) => keyPart(index)), OWNER];
    return `select * from unnest(${arrays.join(', ')}) with ordinality as ${KEYS} (${names.join(', ')})`;
  },
  // A key that came through a Date has lost its microseconds.
  keyOperand: (reference, { storage, format }) =>
    storage === 'timestamp' && !format ? `date_trunc('milliseconds', ${reference})` : reference,

  isIn(operand, values, column, bind) {
    const { storage } = column;
    if (!isNumber(storage)) {
      if (!values.every(this.canPack)) return standard.isIn.call(this, operand, values, column, bind);
      return `${operand} = any(${bind(arrayOf(values))})`;
    }
    const numbers = values as Numeric[];
    // A long list is hashed only if it has the column's own type, which an untyped parameter takes.
    const isNarrow = storage === 'integer' && numbers.every((each) => typeof each === 'number' && isHeld(each, column));
    if (isNarrow) return `${operand} = any(${bind(`{${numbers.join()}}`)})`;
    return `${operand} = any(${bind(`{${numbers.map(digitsOf).join()}}`)}::${typeFor(numbers, storage)}[])`;
  },
  holdsNumber: (value) => fractionDigits(value) <= MOST_FRACTION_DIGITS && String(value).length <= MOST_WHOLE_DIGITS,
  bindNumber: (value, storage, bind) => `${bind(digitsOf(value))}::${typeFor([value], storage)}`,
  asShownReal: (reference) => `${reference}::text::float8`,
  // A column without a zone ignores this one.
  utcText: (text) => `${text}+00`,
  asText: (expression) => `(${expression})::text`,
  byCodePoint: (expression) => `${expression}::text collate "C"`,
  hasPart(expression, part, isAtStart, bind) {
    // `like` refuses some collations. In the "C" locale only ASCII letters have a case, so the others are mapped here.
    const text = `${expression}::text collate "default"`;
    const letters = lettersToFold(part);
    const [from, to] = [0, 1].map((side) => letters.map((pair) => pair[side]).join(''));
    const folded = letters.length > 0 ? `translate(${text}, ${bind(from)}, ${bind(to)})` : text;
    return `${folded} ilike ${bind(likePattern(part, isAtStart))} escape '!'`;
  },
  rankOf: (expression, members, bind) =>
    `array_position(${bind(arrayOf(members))}::text[], ${expression}::text collate "C")`,
  sortTerm: (expression, descending) => (descending ? `${expression} desc` : expression),
  asFloat: (expression) => `${expression}::float8`,

  position(expression, storage) {
    // As JSON, a time is in ISO form whatever the session's `DateStyle`.
    if (storage === 'timestamp' || storage === 'day') return `to_json(${expression}) #>> '{}'`;
    return `(${expression})${storage === 'real' ? '::float8' : ''}::text`;
  },
  bindPosition(value, storage, bind) {
    return isNumber(storage) ? this.bindNumber(value, storage, bind) : bind(value);
  },
  isPosition(value, storage) {
    if (storage === 'timestamp' || storage === 'day') return /^-?infinity$/.test(`${value}`) || undefined;
    return (isNumber(storage) && storage !== 'integer' && /^(NaN|-?Infinity)$/.test(`${value}`)) || undefined;
  },
};

function isHeld(value: number, { heldRange }: Pick<Column, 'heldRange'>): boolean {
  return heldRange !== undefined && Number.isInteger(value) && value >= heldRange[0] && value <= heldRange[1];
}

function typeFor(values: readonly Numeric[], storage: Storage | undefined): string {
  if (storage === 'float' || storage === 'real') return 'float8';
  const fits = (value: Numeric) => /^-?\d+$/.test(`${value}`) && BigInt(value) === BigInt.asIntN(64, BigInt(value));
  return storage === 'integer' && values.every(fits) ? 'bigint' : 'numeric';
}

/** Without zeros at the end of a fraction, which count toward the most digits. */
function digitsOf(value: Numeric): string {
  const text = String(value);
  if (!text.includes('.') || text.includes('e')) return text;
  let end = text.length;
  while (text[end - 1] === '0' && text[end - 2] !== '.') end--;
  return text.slice(0, end);
}

function arrayOf(values: readonly unknown[]): string {
  const quoted = (value: unknown) => {
    const text = value instanceof Uint8Array ? `\\x${hex(value)}` : String(value);
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
  };
  return `{${values.map(quoted).join()}}`;
}
