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
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export const isPostgres = (provider: string) => provider === 'postgresql' || provider === 'cockroachdb';

export function describeColumn(facts: ColumnFacts, provider: string): Column {
  const { type, nullable = false, list } = facts;
  const column = { type, nullable, ...traitsOf(facts, provider), ...(list && { list, storage: undefined }) };
  return { ...column, opaque: column.storage === undefined };
}

/** A column has no `storage` where Prisma would compare other values than its rows hold. */
function traitsOf({ type, native, precision = 6, values }: ColumnFacts, provider: string): Traits {
  if (values) return { kind: 'enum', values, storage: 'enum', holds: (value) => values.includes(`${value}`) };
  switch (type) {
    case 'Int':
    case 'BigInt': {
      const range = provider === 'sqlite' && type === 'Int' ? signed(53n) : RANGES[native ?? type];
      const isKnown = range && !(provider === 'sqlserver' && native === 'TinyInt');
      return { kind: type === 'Int' ? 'number' : 'bigint', ...(isKnown && { storage: 'integer', range }) };
    }
    case 'Float':
      return { kind: 'number', storage: /Double|Float8/.test(native ?? 'Double') ? 'float' : undefined };
    case 'Decimal': {
      const holds = (value: unknown) => `${value}`.length < LONGEST_DECIMAL;
      // Other databases compare a decimal with Prisma's text for it as floats.
      const isExact = isPostgres(provider) && native !== 'Money';
      return { kind: 'string', decimal: true, holds, storage: isExact ? 'decimal' : undefined };
    }
    case 'String':
      if (native === 'Uuid') {
        return { kind: 'string', storage: 'uuid', format: 'uuid', holds: (value) => UUID.test(`${value}`) };
      }
      return { kind: 'string', storage: /Text|Char|String/i.test(native ?? 'Text') ? 'text' : undefined };
    case 'DateTime':
      if (native === 'Date') return { kind: 'date', storage: 'day', coarse: true, step: DAY };
      if (native === 'Time' || native === 'Timetz') return { kind: 'date' };
      return { kind: 'date', storage: 'timestamp', coarse: !native || precision <= 3 };
    case 'Boolean':
      return { kind: 'boolean', storage: 'boolean' };
    case 'Bytes':
      return { kind: 'bytes' };
    case 'Json':
      return { kind: 'json' };
    default:
      return { kind: undefined };
  }
}

export const isPlainText = (native = 'Text') => ['Text', 'VarChar', 'String'].includes(native);

/** Whether a value comes through `relationJoins`, which carries it as JSON, unchanged. A decimal loses digits. */
export function survivesJoin({ type, native, list, values }: ColumnFacts): boolean {
  if (list) return false;
  if (type === 'String') return isPlainText(native) || native === 'Uuid';
  if (type === 'DateTime') return native === undefined || native === 'Timestamp';
  return values !== undefined || ['Int', 'BigInt', 'Boolean'].includes(type);
}
