import { type Database, fractionDigits, isNumber, likePattern, type Numeric } from './database.js';
import { standard } from './standard.js';

const MOST_FRACTION_DIGITS = 30;
const MOST_DIGITS = 65;

const wholeDigits = (value: Numeric) => /^-?0*(\d*)/.exec(`${value}`)?.[1]?.length ?? 0;
/** As many places after the point as the digits before it leave room for. */
const scaleFor = (value: Numeric) => Math.min(MOST_FRACTION_DIGITS, MOST_DIGITS - wholeDigits(value));

const inUtf8 = (expression: string) => `convert(${expression} using utf8mb4)`;
const byCodePoint = (expression: string) => `cast(${inUtf8(expression)} as binary)`;

/** MySQL and MariaDB, which some ORMs do not tell apart. */
export const mysql: Database = {
  ...standard,
  quote: (name) => `\`${name.replaceAll('`', '``')}\``,
  // Well under the 65,535 of a prepared statement.
  mostBound: 30_000,
  mostKeys: 10_000,
  hasLimit: true,

  holdsNumber: (value) => typeof value === 'number' || fractionDigits(value) <= scaleFor(value),
  // Text would be compared with a number as a float.
  bindNumber: (value, _, bind) =>
    typeof value === 'number'
      ? bind(value)
      : `cast(${bind(String(value))} as decimal(${MOST_DIGITS}, ${Math.max(scaleFor(value), 0)}))`,
  asShownReal: (reference) => `(cast(${reference} as char) + 0)`,
  asText: (expression) => `cast(${expression} as char)`,
  byCodePoint,
  fromCodePoints: inUtf8,
  // The binary collation keeps "e" and "é" apart, as the other databases do.
  hasPart: (expression, part, isAtStart, bind) =>
    `replace(lower(${inUtf8(expression)}), ${bind('ς')}, ${bind('σ')}) collate utf8mb4_bin like ${bind(likePattern(part, isAtStart))} escape '!'`,
  rankOf: (expression, members, bind) =>
    `nullif(field(${byCodePoint(expression)}, ${members.map((each) => bind(each)).join(', ')}), 0)`,
  asFloat: (expression) => `(${expression} + 0e0)`,

  position(expression, storage) {
    if (storage === 'text') return expression;
    return `cast(${storage === 'real' ? this.asFloat(expression) : expression} as char)`;
  },
  bindPosition(value, storage, bind) {
    if (storage === 'float' || storage === 'real') return `(${bind(String(value))} + 0e0)`;
    // A small whole number is bound as one, which any index can seek.
    const exact = storage === 'integer' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
    return isNumber(storage) ? this.bindNumber(exact, storage, bind) : bind(value);
  },
  isPosition: (value, storage) =>
    storage === 'timestamp' || storage === 'day'
      ? /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d{1,6})?)?$/.test(`${value}`)
      : undefined,
};
