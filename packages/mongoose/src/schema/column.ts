// Mongoose's types as columns, and their values on the way to the database and back.
import type { Column } from '@popcorn/core/orm';
import type { Mongoose } from 'mongoose';

/** Mongoose's own types leave out most of what a schema knows, and a document may hold anything. */
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Untyped = any;

const INT64 = [-(2n ** 63n), 2n ** 63n - 1n] as const;
const DECIMAL_DIGITS = 34;
const fitsDecimal = (value: unknown) =>
  String(value).length < 1000 &&
  String(value)
    .replace(/\D/g, '')
    .replace(/^0+|0+$/g, '').length <= DECIMAL_DIGITS;

const TRAITS: Record<string, Omit<Column, 'type' | 'nullable'>> = {
  String: { kind: 'string', storage: 'text' },
  ObjectId: { kind: 'string', storage: 'text' },
  UUID: { kind: 'string', storage: 'uuid', format: 'uuid' },
  Number: { kind: 'number', storage: 'float' },
  Double: { kind: 'number', storage: 'float' },
  Int32: { kind: 'number', storage: 'integer', range: [-(2n ** 31n), 2n ** 31n - 1n] },
  BigInt: { kind: 'bigint', storage: 'integer', range: INT64 },
  Decimal128: { kind: 'string', storage: 'decimal', decimal: true, holds: fitsDecimal },
  Boolean: { kind: 'boolean', storage: 'boolean' },
  Date: { kind: 'date', storage: 'timestamp', coarse: true },
  Buffer: { kind: 'bytes' },
  Mixed: { kind: 'json' },
  Array: { kind: 'json' },
  Map: { kind: 'json' },
};

export function scalarColumn({ instance, enumValues }: Untyped): Omit<Column, 'nullable'> {
  const values = instance === 'String' ? enumValues.filter((each: unknown) => typeof each === 'string') : [];
  return { type: instance, kind: undefined, ...TRAITS[instance], ...(values.length > 0 && { kind: 'enum', values }) };
}

/** A value as the database holds it, or `undefined` if the column could not. No object of a client's comes through. */
export function toStored({ type, kind, storage }: Column, value: unknown, { mongo }: Mongoose): unknown {
  const text = String(value);
  if (type === 'ObjectId') return /^[\da-f]{24}$/i.test(text) ? new mongo.ObjectId(text) : undefined;
  if (type === 'UUID') return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? new mongo.UUID(text) : undefined;
  if (storage === 'decimal') {
    return /^-?\d{1,999}(\.\d{1,999})?(e[-+]?\d{1,3})?$/i.test(text)
      ? mongo.Decimal128.fromStringWithRounding(text)
      : undefined;
  }
  if (kind === 'bigint') {
    const whole = /^-?\d{1,19}$/.test(text) ? BigInt(text) : undefined;
    return whole !== undefined && whole >= INT64[0] && whole <= INT64[1] ? whole : undefined;
  }
  if (kind === 'number') return Number.isNaN(Number(text)) ? undefined : Number(text);
  if (kind === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (kind === 'date') return Number.isNaN(new Date(value as Date).getTime()) ? undefined : new Date(value as Date);
  return type === 'String' ? text : value;
}

/** A lean document holds the driver's wrappers. Ids stay as they are, since the application's rules compare them. */
export function fromStored(type: string, value: Untyped): unknown {
  if (value === null || value === undefined) return null;
  if (type === 'BigInt' && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  switch (typeof value === 'object' && type !== 'Mixed' && value._bsontype) {
    case 'Decimal128':
      return withoutExponent(String(value));
    case 'Long':
      return Number(String(value));
    case 'Binary':
      return type === 'UUID' ? String(value.toUUID()) : value.buffer.subarray(0, value.position);
    default:
      return value;
  }
}

function withoutExponent(text: string): string {
  const [, sign, whole, fraction = '', power] = /^(-?)(\d+)(?:\.(\d+))?E([-+]\d+)$/.exec(text) ?? [];
  if (whole === undefined) return text;
  const places = fraction.length - Number(power);
  const digits = (whole + fraction).padStart(places + 1, '0');
  return sign + (places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits + '0'.repeat(-places));
}
