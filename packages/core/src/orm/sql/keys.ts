// How a statement finds the rows of some keys, and tells whose each row is.
import { type Database, KEYS, type KeyColumn, keyPart, type Numeric, OWNER, type Tuple } from './database.js';
import type { Bind, SqlColumn } from './mapping.js';

const WHOLE = /^[-+]?\d+(?=(\.0*)?$)/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i;
const UUID = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/;

/** One part of a key as the driver takes it, or `undefined` if its column cannot hold it, so that it finds nothing. */
export function encodeKeyPart(column: SqlColumn, given: unknown, bigintAdvice?: string): unknown {
  const part = column.isConverted && given !== null && given !== undefined ? column.encode(given) : given;
  if (part === null || part === undefined) return undefined;
  if (column.isConverted && typeof part === 'object') return part;
  switch (column.storage) {
    case 'integer':
      return wholeNumber(column, part, bigintAdvice);
    case 'decimal':
      return DECIMAL.test(String(part)) ? String(part) : undefined;
    case 'uuid':
      return UUID.exec(String(part).toLowerCase().replace(/[-{}]/g, ''))?.slice(1).join('-');
    case 'enum':
      return column.values ? column.values.find((member) => member === part)?.toString() : part;
    case 'text':
      return String(part).includes('\0') ? undefined : String(part);
    default:
      return column.isConverted ? part : column.encode(part);
  }
}

function wholeNumber(
  { range, label }: SqlColumn,
  part: unknown,
  advice = 'Read the column that holds it as a bigint.',
) {
  if (Number.isSafeInteger(part)) return part as number;
  const digits = Number.isInteger(part) ? (part as number) : WHOLE.exec(String(part))?.[0];
  if (digits === undefined) return undefined;
  const value = BigInt(digits);
  if (range ? value < range[0] || value > range[1] : value !== BigInt.asIntN(64, value)) return undefined;
  if (typeof part !== 'number') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  throw new TypeError(`A key for ${label} is past 2^53 and has been rounded, so it could find another row. ${advice}`);
}

export interface Match {
  /** The table of keys, if there is one. */
  readonly keys: string | undefined;
  readonly condition: string;
  /** What the rows of one key agree in, and what to select so that the driver loses nothing of it. */
  readonly owner: string;
  readonly selectedOwner: string;
  /** For each key, the value of `owner` on its rows, as text. */
  readonly owners: readonly string[];
}

/** Whole numbers and UUIDs are equal here exactly when the database finds them equal. */
export function canMatchByValue([first, second]: readonly KeyColumn[], keys: readonly Tuple[]): boolean {
  const storage = second ? undefined : first?.column.storage;
  return (storage === 'integer' || storage === 'uuid') && keys.every(([part]) => typeof part !== 'object');
}

export function matchByValue(
  database: Database,
  { column, reference }: KeyColumn,
  keys: readonly Tuple[],
  bind: Bind,
): Match {
  const values = keys.map(([value]) => value);
  const isWide = values.some((value) => typeof value === 'bigint');
  const selectedOwner = isWide ? database.asText(reference) : reference;
  const [only, second] = values as Numeric[];
  // One key is most often a row's id, and the database plans an equality best.
  const bound =
    second === undefined &&
    (column.storage === 'integer' ? database.bindNumber(only as Numeric, 'integer', bind) : bind(only));
  const condition = bound ? `${reference} = ${bound}` : database.isIn(reference, values, column, bind);
  return { keys: undefined, condition, owner: reference, selectedOwner, owners: values.map(String) };
}

/** Numbers the keys and lets the database pair them with rows, by its own collations and scales. */
export function matchByJoin(
  database: Database,
  columns: readonly KeyColumn[],
  keys: readonly Tuple[],
  bind: Bind,
): Match {
  const table =
    (isPacked(database, keys) && database.packKeys?.(columns, keys, bind)) || listKeys(database, columns, keys, bind);
  const tests = columns.map(({ column, reference }, index) => {
    const operand = (columns.length > 1 && database.keyOperand?.(reference, column)) || reference;
    return `${operand} = ${keyPart(index)}`;
  });
  const owners = keys.map((_, index) => String(index + 1));
  return { keys: `(${table}) ${KEYS}`, condition: tests.join(' and '), owner: OWNER, selectedOwner: OWNER, owners };
}

export function isPacked(database: Database, keys: readonly Tuple[]): boolean {
  return keys.every((key) => key.every(database.canPack));
}

/** The first branch has no rows. It gives the keys the types and collations of their columns. */
function listKeys(database: Database, columns: readonly KeyColumn[], keys: readonly Tuple[], bind: Bind): string {
  const parts = columns.map(({ reference }, index) => `${reference} as ${keyPart(index)}`);
  const bound = (part: unknown, at: number) => {
    const storage = columns[at]?.column.storage;
    const isExact = (storage === 'decimal' || storage === 'integer') && typeof part !== 'object';
    return isExact ? database.bindNumber(part as string, storage, bind) : bind(part);
  };
  const branches = keys.map((key, index) => `select ${index + 1}, ${key.map(bound).join(', ')}`);
  return [`select 0 as ${OWNER}, ${parts.join(', ')} from ${columns[0]?.from} where 1 = 0`, ...branches].join(
    ' union all ',
  );
}
