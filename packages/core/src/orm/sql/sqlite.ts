import { type Database, fractionDigits, hex, isNumber, KEYS, keyPart, lettersToFold, OWNER } from './database.js';
import { MARK } from './parameters.js';
import { standard } from './standard.js';

// The digits that always survive being stored as a float.
const EXACT_DIGITS = 15;
// Cloudflare's D1 binds no more values than this.
const MOST_ON_ANY_HOST = 100;
// Before 3.46, the parser's stack overflows at a few dozen nested calls.
const MOST_REPLACEMENTS = 12;

/** What comes through JSON unchanged. A fraction may lose its last bit. */
const isPackable = (value: unknown) =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value);

export const sqlite: Database = {
  ...standard,
  mostBound: 30_000,
  mostKeys: 80,
  seek: 'subquery',
  hasLimit: true,
  hasExactDecimals: false,

  canPack: (value) => isPackable(value) || value instanceof Uint8Array,
  packKeys(columns, keys, bind) {
    const parts = columns.map((_, index) => {
      const part = `json_extract(value, '$[${index}]')`;
      return keys[0]?.[index] instanceof Uint8Array ? `unhex(${part})` : part;
    });
    const names = [OWNER, ...columns.map((_, index) => keyPart(index))];
    // SQLite takes json_each for a few rows, and would scan an unindexed table once for each. It takes a recursive
    // table for many, and builds an index first.
    const rows = `select key + 1, ${parts.join(', ')} from json_each(${bind(`[${keys.map(jsonOf).join()}]`)})`;
    return `with recursive ${KEYS} (${names.join(', ')}) as (${rows} union all select * from ${KEYS} where 0) select * from ${KEYS}`;
  },
  withFewerValues(text, values, bind) {
    if ((text.match(MARK)?.length ?? 0) <= MOST_ON_ANY_HOST) return text;
    const packed: unknown[] = [];
    const rewritten = text.replace(MARK, (mark, index) => {
      const value = values[index];
      return isPackable(value)
        ? `(select json_extract(list, '$[${packed.push(value) - 1}]') from popcorn_values)`
        : mark;
    });
    return `with popcorn_values (list) as (select ${bind(jsonOf(packed))}) ${rewritten}`;
  },

  isIn(operand, values, column, bind) {
    if (!values.every(isPackable)) return standard.isIn.call(this, operand, values, column, bind);
    const value =
      isNumber(column.storage) && values.some((each) => typeof each === 'string') ? 'cast(value as numeric)' : 'value';
    return `${operand} in (select ${value} from json_each(${bind(jsonOf(values))}))`;
  },
  holdsNumber: (value) =>
    typeof value === 'number' ||
    fractionDigits(value) === 0 ||
    String(value)
      .replace(/^[-0.]+|\./g, '')
      .replace(/0+$/, '').length <= EXACT_DIGITS,
  bindNumber: (value, _, bind) => (typeof value === 'number' ? bind(value) : `cast(${bind(String(value))} as numeric)`),
  asText: (expression) => `cast(${expression} as text)`,
  byCodePoint: (expression) => `${expression} collate binary`,
  // Its `lower` and `like` know only ASCII letters, and D1 takes no pattern over 50 bytes.
  hasPart(expression, part, isAtStart, bind) {
    const letters = lettersToFold(part);
    if (letters.length > MOST_REPLACEMENTS) {
      const anyCase = (letter: string) => letters.flatMap(([other, own]) => (own === letter ? other : [])).join('');
      const pattern = Array.from(part, (each) =>
        /[*?[]/.test(each) || anyCase(each) ? `[${each}${anyCase(each)}]` : each,
      );
      return `lower(${expression}) glob ${bind(`${isAtStart ? '' : '*'}${pattern.join('')}*`)}`;
    }
    const folded = letters.reduce(
      (text, [other, own]) => `replace(${text}, ${bind(other)}, ${bind(own)})`,
      `lower(${expression})`,
    );
    return `instr(${folded}, ${bind(part)}) ${isAtStart ? '= 1' : '> 0'}`;
  },
  rankOf: (expression, members, bind) =>
    `(select popcorn_member.key from json_each(${bind(JSON.stringify(members))}) as popcorn_member where popcorn_member.value = cast(${expression} as text))`,
  sortTerm: (expression, descending, nullable) =>
    `${expression}${descending ? ' desc' : ''}${nullable ? ` nulls ${descending ? 'first' : 'last'}` : ''}`,

  // Drivers round or refuse an integer past 2^53.
  position: (expression, storage) =>
    isNumber(storage)
      ? `case typeof(${expression}) when 'integer' then cast(${expression} as text) else ${expression} end`
      : expression,
  bindPosition(value, storage, bind) {
    return isNumber(storage) ? this.bindNumber(value, storage, bind) : bind(value);
  },
  // A date is a number or text, as the ORM likes.
  isPosition: (value, storage) =>
    storage === 'timestamp' || storage === 'day' ? /^[-\d][-+\d :.TZ]*$/.test(`${value}`) : undefined,
};

function jsonOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonOf).join()}]`;
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value instanceof Uint8Array ? hex(value) : value);
}
