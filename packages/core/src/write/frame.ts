import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';
import { forecast } from './forecast.js';
import { writeRelated } from './plain.js';

/** The outline of a payload, with the rows in it still unwritten, so that any writer can fill them in. */
export type Frame =
  | { readonly kind: 'rows'; readonly place: Place; readonly value: unknown }
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'list'; readonly value: readonly Frame[] }
  | { readonly kind: 'object'; readonly value: Readonly<Record<string, Frame>> }
  | OwnFrame;

/** A shape that one dialect has, and writes itself. */
interface OwnFrame {
  readonly kind: 'own';
  readonly value: unknown;
  write(): unknown;
  put(at: number, writer: ByteWriter): number;
}

/** Handed over rather than imported, since the dialect may come from another copy of core, with another buffer. */
export interface ByteWriter {
  makeRoom(at: number): number;
  putAscii(at: number, text: string): number;
  putString(at: number, text: string): number;
  putFrame(at: number, frame: Frame): number;
}

export function objectFrame(entries: Iterable<readonly [string, Frame]>): Frame {
  return { kind: 'object', value: Object.fromEntries(entries) };
}

/** Marks the rows as those that are being written, so that a fan-out among them can be foreseen. */
export function startRows(frame: Run['writing'], run: Run): void {
  run.writing = frame;
  run.forecast = forecast;
}

function writeRows(frame: NonNullable<Run['writing']>, run: Run): unknown {
  startRows(frame, run);
  return writeRelated(frame.value, frame.place, undefined, true, run, 0) ?? null;
}

export function writeFrame(frame: Frame, run: Run): unknown {
  if (frame.kind === 'rows') return writeRows(frame, run);
  if (frame.kind === 'value') return frame.value;
  if (frame.kind === 'own') return frame.write();
  if (frame.kind === 'list') return frame.value.map((item) => writeFrame(item, run));
  return Object.fromEntries(Object.entries(frame.value).map(([key, held]) => [key, writeFrame(held, run)]));
}
