import { isBytes, isPlain, unbox } from '../load/kinds.js';
import { invalidData, listOf, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Slot } from '../select/slot.js';
import { addMemory, addSize, checkNesting } from './count.js';
import { formatDate, isOrdinaryDate } from './date.js';

/** The JSON-ready form of anything but an object. */
export function writePrimitive(value: unknown, run: Run): unknown {
  if (typeof value === 'string') {
    addSize(run, value.length);
    return value;
  }
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'boolean' || value === null) return value;
  return typeof value === 'bigint' ? writePrimitive(String(value), run) : undefined;
}

/** The JSON-ready form of a scalar field's value. An entity has none, whether or not it has `toJSON`. */
export function writeScalar(value: unknown, slot: Slot, run: Run, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return writePrimitive(value, run);
  if (slot.decimal && typeof (value as Row).toFixed === 'function') return writePrimitive(plainDecimal(value), run);
  if (isOrdinaryDate(value)) return writePrimitive(formatDate(value), run);
  if (isBytes(value)) return writePrimitive(base64(value), run);
  const list = Array.isArray(value) || !('toJSON' in value) ? listOf(value, run) : undefined;
  if (list) return writeList(list, run, depth, (element) => writeScalar(element, slot, run, depth + 1));

  const { toJSON } = value as Row;
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value, '') : unbox(value);
  if (typeof json !== 'object' || json === null) return writePrimitive(json, run);
  // A Buffer that has been through JSON, in a cache or in its entity's `toJSON`.
  const { type, data } = json as Row;
  if (type === 'Buffer' && Array.isArray(data)) return writePrimitive(base64(Uint8Array.from(data)), run);
  if (json !== value && isExtendedJson(json))
    return slot.decimal && slot.table ? writePrimitive(String(value), run) : { ...json };
  throw invalidData(slot.label, value, 'a scalar');
}

export function writeList(
  list: readonly unknown[],
  run: Run,
  depth: number,
  write: (element: unknown, index: number) => unknown,
): unknown[] {
  checkNesting(run, depth);
  const { length } = list;
  addSize(run, 2 * length);
  addMemory(run, length > 0 ? 176 + 12 * length : 48);
  // Grown by `push`: `new Array(length)` counts as having holes, which puts `JSON.stringify` on a much slower path.
  const written = [];
  for (let index = 0; index < length; index++) written.push(write(list[index], index) ?? null);
  return written;
}

/** The `toJSON` of decimal.js and its kin gives small numbers as `1e-8`. */
function plainDecimal(value: unknown): unknown {
  const decimal = value as { toFixed(): string };
  return unbox(decimal) === value ? decimal.toFixed() : unbox(decimal);
}

/** MongoDB's Decimal128 and its kin give `{ $numberDecimal: '1.5' }`. */
function isExtendedJson(json: object): boolean {
  const entries = Object.entries(json);
  return (
    isPlain(json) && entries.length === 1 && entries.every(([key, held]) => key[0] === '$' && typeof held === 'string')
  );
}

export function base64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
}
