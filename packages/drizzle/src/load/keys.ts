import { type Column, getTableName } from 'drizzle-orm';
import type { Tuple } from '../engines/engine.js';
import { familyOf } from '../schema/family.js';

const WHOLE = /^[-+]?\d+(?=(\.0*)?$)/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i;
const UUID = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/;

/** A key's parts as the driver takes them, or `undefined` if its columns cannot hold it, so that it finds nothing. */
export function encodeKey(columns: readonly Column[], key: unknown): Tuple | undefined {
  const isTuple = Array.isArray(key) && (columns.length > 1 || !/array|json|custom/.test(columns[0]?.dataType ?? ''));
  const parts = isTuple ? key : [key];
  if (parts.length !== columns.length) {
    throw new TypeError(
      `The loader by ${columns.map(labelOf).join(', ')} got a key of ${parts.length} part(s). Give the field's "key" one property for each column, in the same order.`,
    );
  }
  const encoded = columns.map((column, index) => (parts[index] == null ? undefined : encode(column, parts[index])));
  return encoded.includes(undefined) ? undefined : encoded;
}

function encode(column: Column, part: unknown): unknown {
  switch (familyOf(column)) {
    case 'integer':
      return wholeNumber(column, part);
    case 'decimal':
      return DECIMAL.test(String(part)) ? String(part) : undefined;
    case 'uuid':
      return UUID.exec(String(part).toLowerCase().replace(/[-{}]/g, ''))?.slice(1).join('-');
    case 'enum':
      return column.enumValues?.find((member) => member === part);
    case 'text':
      return String(part).includes('\0') ? undefined : String(part);
    default:
      return column.mapToDriverValue(part);
  }
}

function wholeNumber(column: Column, part: unknown): number | bigint | undefined {
  if (Number.isSafeInteger(part)) return part as number;
  const digits = Number.isInteger(part) ? (part as number) : WHOLE.exec(String(part))?.[0];
  if (digits === undefined) return undefined;
  const value = BigInt(digits);
  const isHeld = value === BigInt.asIntN(64, value) || (isUnsigned(column) && value === BigInt.asUintN(64, value));
  if (!isHeld) return undefined;
  if (typeof part !== 'number') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  throw new TypeError(
    `A key for ${labelOf(column)} is past 2^53 and has been rounded, so it could find another row. Declare the column that holds it with mode: 'bigint'.`,
  );
}

function isUnsigned(column: Column): boolean {
  return column.columnType === 'MySqlSerial' || column.getSQLType().endsWith('unsigned');
}

export function labelOf({ table, name }: Column): string {
  return `${getTableName(table)}.${name}`;
}
