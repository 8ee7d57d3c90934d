// What a response may cost is counted here, for all writers.
import { limitExceeded } from '../limits.js';
import type { Run } from '../load/run.js';

export function countObject(run: Run, depth: number): void {
  if (++run.objects > run.objectsDue) checkObjects(run);
  checkNesting(run, depth);
}

/** Called at the limit, and each time on the way there that the response has doubled. */
export function checkObjects(run: Run): void {
  if (run.objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
  run.objectsDue = Math.min(2 * run.objects, run.limits.objects);
  run.forecast?.(run, run.objects);
}

/** The same for bytes, or for a lower bound on them. */
export function checkBytes(run: Run, bytes: number): void {
  if (bytes > run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
  run.bytesDue = Math.min(2 * bytes, run.limits.bytes);
  run.forecast?.(run, Math.max(run.objects, bytes / BYTES_PER_OBJECT));
}

/** Writing this many bytes takes about as long as writing a small object. */
export const BYTES_PER_OBJECT = 256;

/** Counts toward the `bytes` limit, so that an oversized response is refused before it is built. */
export function addSize(run: Run, bytes: number): void {
  run.size += bytes;
  if (run.size > run.bytesDue) checkBytes(run, run.size);
}

// Below this, a low `bytes` limit stays exact.
const FREE_MEMORY = 64 * 1024 * 1024;

/**
 * Counts the memory that plain values take. `[]` is two bytes of JSON and some fifty of heap, so a fan-out of small
 * values would exhaust the heap long before its size reached the `bytes` limit.
 */
export function addMemory(run: Run, bytes: number): void {
  run.memory += bytes;
  if (run.memory > FREE_MEMORY && run.memory > 3 * run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
}

export function checkNesting(run: Run, depth: number): void {
  if (depth >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
}
