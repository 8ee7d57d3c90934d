import { isRow, rootList } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import { type Frame, startRows, writeFrame } from '../frame.js';
import { putList, putRow, putUnmodelled } from './interpret.js';
import { acquire, finish, makeRoom, release } from './output.js';
import { putAscii, putMembers, putString, putText, putValue } from './put.js';

/** The JSON text before and after a payload. */
export type Ends = [open: string, close: string];

const NO_ENDS: Ends = ['', ''];

/** A whole body between an envelope's two ends, or `undefined` if the buffer is in use further up the stack. */
export function bodyOf(frame: Frame, run: Run, ends = NO_ENDS): Uint8Array<ArrayBuffer> | undefined {
  if (!acquire(run)) return undefined;
  try {
    return finish(putText(putFrame(putText(0, ends[0]), frame, run), ends[1]));
  } finally {
    release();
  }
}

/** A value as UTF-8 JSON. Encoding into the buffer and copying is many times quicker than `TextEncoder.encode`. */
export function encodedBody(value: unknown, run: Run): Uint8Array<ArrayBuffer> {
  return bodyOf({ kind: 'value', value }, run) ?? new TextEncoder().encode(JSON.stringify(value));
}

function putFrame(start: number, frame: Frame, run: Run): number {
  const at = makeRoom(start);
  if (frame.kind === 'rows') {
    const { place, value } = frame;
    startRows(frame, run);
    if (!place.layout.model) return putUnmodelled(value, '', 'The response', place, run, at, 0);
    if (isRow(value)) return putRow(value, place, run, at, 0);
    const list = rootList(value, place, run);
    if (list) return ((run.compiled && place.layout.writeList) || putList)(list, place, undefined, run, at, 0);
  }
  if (frame.kind === 'rows' || frame.kind === 'value') return putValue(at, writeFrame(frame, run));
  const putInner = (from: number, held: unknown) => putFrame(from, held as Frame, run);
  if (frame.kind === 'own') return frame.put(at, { makeRoom, putAscii, putString, putFrame: putInner });
  return putMembers(at, frame.value, putInner);
}
