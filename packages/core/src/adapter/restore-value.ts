import { isPlain } from '../load/kinds.js';
import type { ScalarKind } from '../model/types.js';
import { base64 } from '../write/scalar.js';
import { ExactNumber, plainNotation } from './exact-number.js';

type Restore = (value: unknown) => unknown;

/** Undoes what JSON does to a kind of value, or to a list of them. A value that is not in such a form stays as it is. */
export function restorerOf(kind: ScalarKind | undefined, isDecimal: boolean | undefined): Restore | undefined {
  const restore = isDecimal ? toDecimal : kind && RESTORERS[kind];
  return restore && ((value) => (Array.isArray(value) ? value.map(restore) : restore(value)));
}

const RESTORERS: Partial<Record<ScalarKind, Restore>> = { date: toDate, bigint: toBigInt, bytes: toBytes };

const ISO_DATE = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\d(?:[T ]|$)/;

function toDate(value: unknown): unknown {
  if (typeof value !== 'string' || !ISO_DATE.test(value)) return value;
  const date = new Date(value);
  if (Number.isNaN(date.getTime())) return value;
  // It goes out as it came, with its offset and its microseconds.
  return date.toISOString() === value ? date : Object.defineProperty(date, 'toJSON', { value: () => value });
}

function toBigInt(value: unknown): unknown {
  const isWhole = typeof value === 'string' ? /^(?:0|-?[1-9]\d*)$/.test(value) : Number.isSafeInteger(value);
  return isWhole ? BigInt(value as string | number) : value;
}

function toDecimal(value: unknown): unknown {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber;
  return isNumeric || typeof value === 'string' ? plainNotation(String(value)) : value;
}

/** From base64, or from what `JSON.stringify` makes of a Buffer or a Uint8Array. */
function toBytes(value: unknown): unknown {
  if (typeof value === 'string') {
    if (value.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(value)) return value;
    const bytes = Uint8Array.from(atob(value), (character) => character.charCodeAt(0));
    return base64(bytes) === value ? asBuffer(bytes) : value;
  }
  if (typeof value !== 'object' || value === null || !isPlain(value)) return value;
  const { type, data } = value as { type?: unknown; data?: unknown };
  if (type === 'Buffer' && Array.isArray(data)) return asBuffer(Uint8Array.from(data));
  const isIndexed = Object.entries(value).every(([key, byte], at) => key === String(at) && typeof byte === 'number');
  return isIndexed ? Uint8Array.from(Object.values(value)) : value;
}

/** Where the runtime has Buffer, drivers give one, and rules use its methods. */
function asBuffer(bytes: Uint8Array): Uint8Array {
  return (globalThis as { Buffer?: { from(bytes: ArrayBufferLike): Uint8Array } }).Buffer?.from(bytes.buffer) ?? bytes;
}
