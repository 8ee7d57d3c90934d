// The one buffer that byte writers write to. When it fills, its content is copied out and it is used again, so
// generated code can treat it as a constant and a huge response leaves nothing huge behind.

import type { Run } from '../../load/run.js';
import { checkBytes } from '../count.js';

/** Past this position a writer must `flush` before it starts on something new. */
export const FULL = 1024 * 1024;
/** What may be written after a check against `FULL`, without another. */
export const ROOM = 64 * 1024;

export const bytes = /* @__PURE__ */ (() => new Uint8Array(FULL + ROOM))();
export const view = /* @__PURE__ */ (() => new DataView(bytes.buffer))();

/** The response that has the buffer. */
export let holder: Run | undefined;
let chunks: Uint8Array[] | undefined;
let flushed = 0;

/** Takes the buffer for one response. Fails while another is being written, as when a `compute` itself renders. */
export function acquire(run: Run): boolean {
  if (holder) return false;
  holder = run;
  return true;
}

export function release(): void {
  holder = undefined;
  chunks = undefined;
  flushed = 0;
}

/** Sets aside what is in the buffer, and returns the position to go on from. */
export function flush(end: number): number {
  count(end);
  chunks ??= [];
  chunks.push(bytes.slice(0, end));
  return 0;
}

export function makeRoom(at: number): number {
  return at > FULL ? flush(at) : at;
}

/** The body, in memory of its own. */
export function finish(end: number): Uint8Array<ArrayBuffer> {
  if (holder) holder.writing = undefined;
  count(end);
  if (!chunks) return new Uint8Array(bytes.subarray(0, end));
  const body = new Uint8Array(flushed);
  let at = 0;
  for (const chunk of [...chunks, bytes.subarray(0, end)]) {
    body.set(chunk, at);
    at += chunk.length;
  }
  return body;
}

function count(length: number): void {
  flushed += length;
  if (holder && flushed > holder.bytesDue) checkBytes(holder, flushed);
}
