// Rows are weighed as they are loaded, since they could fill the heap before a byte of the response is written.
import { limitExceeded } from '../limits.js';
import type { Run } from './run.js';

/** Below this, a low `bytes` limit goes by the response alone. */
const FREE_BYTES = 64 * 1024 * 1024;

export function addLoadedBytes(run: Run, bytes: number): void {
  run.loadedBytes += bytes;
  if (run.loadedBytes > FREE_BYTES && run.loadedBytes > run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
}

/** Roughly the bytes that a value holds. Its few first levels tell enough. */
export function weigh(value: unknown, levels = 8): number {
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null || levels === 0) return 8;
  if (ArrayBuffer.isView(value)) return value.byteLength;
  let bytes = 24;
  if (Array.isArray(value)) for (const held of value) bytes += weigh(held, levels - 1);
  else if (value.constructor === Object) for (const name in value) bytes += weigh(value[name as never], levels - 1);
  return bytes;
}
