import { isRow, listOf } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import { type Frame, writeFrame } from '../frame.js';
import { acquire, bytes, FULL, finish, flush, release } from './output.js';
import { putAscii, putJson, putString, putValue } from './put.js';

/** A whole body between an envelope's two ends, or `undefined` if the buffer is in use further up the stack. */
export function compiledBody(open: string, frame: Frame, close: string, run: Run): Uint8Array<ArrayBuffer> | undefined {
  if (!acquire(run.limits)) return undefined;
  try {
    return finish(putAscii(putFrame(putAscii(0, open), frame, run), close));
  } finally {
    release();
  }
}

/** JSON text as UTF-8. Encoding into the buffer and copying is many times quicker than `TextEncoder.encode`. */
export function encodedBody(json: string, { limits }: Run): Uint8Array<ArrayBuffer> {
  if (!acquire(limits)) return new TextEncoder().encode(json);
  try {
    return finish(putJson(0, json));
  } finally {
    release();
  }
}

function putFrame(start: number, frame: Frame, run: Run): number {
  let at = start > FULL ? flush(start) : start;
  if (frame.kind === 'rows') {
    const { place, value } = frame;
    if (isRow(value)) return place.layout.writeRow(value, place, run, at, 0);
    const list = listOf(value, run);
    if (list) return place.layout.writeList(list, place, undefined, run, at, 0);
  }
  if (frame.kind === 'rows' || frame.kind === 'value') return putValue(at, writeFrame(frame, run));

  let separator = frame.kind === 'list' ? 91 : 123;
  const close = separator + 2;
  if (frame.kind === 'list') {
    for (const item of frame.value) {
      bytes[at] = separator;
      separator = 44;
      at = putFrame(at + 1, item, run);
    }
  } else {
    for (const [key, held] of Object.entries(frame.value)) {
      bytes[at] = separator;
      separator = 44;
      at = putString(at + 1, key);
      bytes[at] = 58;
      at = putFrame(at + 1, held, run);
    }
  }
  if (separator !== 44) bytes[at++] = separator;
  bytes[at] = close;
  return at + 1;
}
