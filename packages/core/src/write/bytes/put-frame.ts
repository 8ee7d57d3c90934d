import { isRow, rootList } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import { type Frame, writeFrame } from '../frame.js';
import { putList, putRow } from './interpret.js';
import { acquire, finish, makeRoom, release } from './output.js';
import { putAscii, putMembers, putString, putValue } from './put.js';

/** A whole body between an envelope's two ends, or `undefined` if the buffer is in use further up the stack. */
export function bodyOf(
  frame: Frame,
  run: Run,
  compiled = false,
  [open, close]: readonly [string, string] = ['', ''],
): Uint8Array<ArrayBuffer> | undefined {
  if (!acquire(run)) return undefined;
  try {
    return finish(putAscii(putFrame(putAscii(0, open), frame, run, compiled), close));
  } finally {
    release();
  }
}

/** A value as UTF-8 JSON. Encoding into the buffer and copying is many times quicker than `TextEncoder.encode`. */
export function encodedBody(value: unknown, run: Run): Uint8Array<ArrayBuffer> {
  return bodyOf({ kind: 'value', value }, run) ?? new TextEncoder().encode(JSON.stringify(value));
}

function putFrame(start: number, frame: Frame, run: Run, compiled: boolean): number {
  const at = makeRoom(start);
  if (frame.kind === 'rows') {
    const { place, value } = frame;
    if (isRow(value)) return (compiled ? place.layout.writeRow : putRow)(value, place, run, at, 0);
    const list = rootList(value, place, run);
    if (list) return (compiled ? place.layout.writeList : putList)(list, place, undefined, run, at, 0);
  }
  if (frame.kind === 'rows' || frame.kind === 'value') return putValue(at, writeFrame(frame, run));
  const putInner = (from: number, held: unknown) => putFrame(from, held as Frame, run, compiled);
  if (frame.kind === 'own') return frame.put(at, { makeRoom, putAscii, putString, putFrame: putInner });
  return putMembers(at, frame.value, putInner);
}
