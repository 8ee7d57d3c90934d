import type { Column, Storage } from '../table.js';
import type { SqlDatabaseName } from './mapping.js';

const signed = (bits: bigint) => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] as const;

const BITS: readonly (readonly [RegExp, bigint])[] = [
  [/^tinyint/, 8n],
  [/^(small(int|serial)|int2)\b/, 16n],
  [/^mediumint/, 24n],
  [/^(int|integer|int4|serial)\b/, 32n],
  [/^(big(int|serial)|int8|int64|unsigned big int)\b/, 64n],
];

// A `char` is left out, since rows hold it padded with spaces that the database ignores.
const STORAGES: readonly (readonly [RegExp, Storage])[] = [
  [/^(numeric|decimal|dec|fixed)\b/, 'decimal'],
  [/^(real|float4)\b/, 'real'],
  [/^(float|float8|float64|double)\b/, 'float'],
  [/^bool(ean)?$/, 'boolean'],
  [
    /^((tiny|medium|long|ci)?text|n?varchar2?|(national |varying )(varchar|character)|character varying|string)\b/,
    'text',
  ],
  [/^enum\b/, 'enum'],
  [/^uuid$/, 'uuid'],
  [/^date$/, 'day'],
  [/^(timestamp|(small)?datetime)/, 'timestamp'],
  [/^time( ?\(\d\))?( without time zone)?$/, 'time'],
];

/**
 * How a database holds a type, by the name that it has in `create table`.
 *
 * @example
 * const votes: Column = { type: 'int4', kind: 'number', nullable: false, ...sqlColumnFacts('int4', 'postgres') };
 */
export function sqlColumnFacts(
  type: string,
  database: SqlDatabaseName,
): Pick<Column, 'storage' | 'range' | 'heldRange'> {
  const name = type.toLowerCase();
  if (name.includes('[')) return {};
  const isMysqlSerial = database === 'mysql' && name === 'serial';
  const bits = isMysqlSerial ? 64n : BITS.find(([pattern]) => pattern.test(name))?.[1];
  if (bits) {
    // Any column is compared as 64 bits, since it may be wider than the schema says. SQLite's always is.
    const isUnsigned = database === 'mysql' && (isMysqlSerial || name.includes('unsigned'));
    const rangeOf = (size: bigint) => (isUnsigned ? ([0n, 2n ** size - 1n] as const) : signed(size));
    return { storage: 'integer', range: rangeOf(64n), heldRange: rangeOf(database === 'sqlite' ? 64n : bits) };
  }
  const storage = STORAGES.find(([pattern]) => pattern.test(name))?.[1];
  if (storage !== 'float' && storage !== 'real') {
    return { storage: storage ?? (database !== 'postgres' && /^(n?char|character)\b/.test(name) ? 'text' : undefined) };
  }
  // MySQL's `real` has 64 bits and its `float` 32. SQLite's all have 64.
  const isShort = database === 'mysql' ? /^float\b/.test(name) : database !== 'sqlite' && storage === 'real';
  return { storage: isShort ? 'real' : 'float' };
}
