import type { Column } from '@popcorn/core/orm';
import type { ColumnFacts } from './source.js';

type Traits = Omit<Column, 'type' | 'nullable'>;

const signed = (bits: bigint) => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] as const;
const unsigned = (bits: bigint) => [0n, 2n ** bits - 1n] as const;
const RANGES: Record<string, Column['range']> = {
  TinyInt: signed(8n),
  SmallInt: signed(16n),
  Int2: signed(16n),
  MediumInt: signed(24n),
  Int: signed(32n),
  Integer: signed(32n),
  Int4: signed(32n),
  BigInt: signed(64n),
  Int8: signed(64n),
  UnsignedTinyInt: unsigned(8n),
  UnsignedSmallInt: unsigned(16n),
  UnsignedMediumInt: unsigned(24n),
};
const LONGEST_DECIMAL = 1000;
const DAY = 86_400_000;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

export function describeColumn(facts: ColumnFacts, provider: string): Column {
  const { type, nullable = false, list } = facts;
  return { type, nullable, ...traitsOf(facts, provider), ...(list && { list, opaque: true }) };
}

function traitsOf({ type, native, precision = 6, values }: ColumnFacts, provider: string): Traits {
  const isPostgres = provider === 'postgresql' || provider === 'cockroachdb';
  // A migration puts a new member last, wherever the schema has it.
  if (values) return { kind: 'enum', values, unordered: true };
  switch (type) {
    case 'Int':
    case 'BigInt': {
      const range = provider === 'sqlite' && type === 'Int' ? signed(53n) : RANGES[native ?? type];
      const isOdd = !range || (provider === 'sqlserver' && native === 'TinyInt');
      return { kind: type === 'Int' ? 'number' : 'bigint', ...(isOdd ? { opaque: true } : { range }) };
    }
    case 'Float':
      return { kind: 'number', opaque: native !== undefined && !/Double|Float8/.test(native) };
    case 'Decimal': {
      const holds = (value: unknown) => `${value}`.length < LONGEST_DECIMAL;
      return { kind: 'string', decimal: true, holds, opaque: !isPostgres || native === 'Money' };
    }
    case 'String':
      if (provider === 'sqlite') return { kind: 'string' };
      if (native === 'Uuid') return { kind: 'string', holds: (value) => UUID.test(`${value}`) };
      // Prisma cannot name a collation. PostgreSQL's only change the order, and other databases' ignore case too.
      return { kind: 'string', unordered: true, opaque: !isPostgres || !isPlainText(native) };
    case 'DateTime':
      if (native === 'Date') return { kind: 'date', coarse: true, holds: (value) => Number(value) % DAY === 0 };
      return { kind: 'date', coarse: !native || precision <= 3, opaque: native === 'Time' || native === 'Timetz' };
    case 'Boolean':
      return { kind: 'boolean' };
    case 'Bytes':
      return { kind: 'bytes', opaque: true };
    case 'Json':
      return { kind: 'json', opaque: true };
    default:
      return { kind: undefined };
  }
}

const isPlainText = (native = 'Text') => ['Text', 'VarChar', 'String'].includes(native);

/** Whether a value comes through `relationJoins`, which carries it as JSON, unchanged. A decimal loses digits. */
export function survivesJoin({ type, native, list, values }: ColumnFacts): boolean {
  if (list) return false;
  if (type === 'String') return isPlainText(native) || native === 'Uuid';
  if (type === 'DateTime') return native === undefined || native === 'Timestamp';
  return values !== undefined || ['Int', 'BigInt', 'Boolean'].includes(type);
}
