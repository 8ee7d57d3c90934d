// Each function writes one JSON value at `at` and returns the position after it. It either takes at most `SMALL`
// bytes, or leaves the position at or before `FULL`.
import { bytes, FULL, flush } from './output.js';

const SHORT = 48;
export const SMALL = SHORT * 6 + 2;

const encoder = new TextEncoder();

export function putString(at: number, text: string): number {
  const { length } = text;
  if (length > SHORT) return putJson(at, JSON.stringify(text));
  const out = bytes;
  let end = at;
  out[end++] = 34;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code > 126 || code === 34 || code === 92) return putJson(at, JSON.stringify(text));
    out[end++] = code;
  }
  out[end] = 34;
  return end + 1;
}

/** Text that is JSON already, of any length. */
export function putJson(start: number, json: string): number {
  let at = start > FULL ? flush(start) : start;
  for (let rest = json; ; at = flush(at)) {
    const { read, written } = encoder.encodeInto(rest, bytes.subarray(at, FULL));
    at += written;
    if (read === rest.length) return at;
    rest = rest.slice(read);
  }
}

export function putNumber(at: number, value: number): number {
  if ((value | 0) !== value || value < 0) return putAscii(at, Number.isFinite(value) ? String(value) : 'null');
  const out = bytes;
  let rest = value | 0;
  let end = at + 1;
  for (let bound = 10; bound <= rest; bound *= 10) end++;
  for (let index = end - 1; index >= at; index--) {
    const next = (rest / 10) | 0;
    out[index] = 48 + rest - next * 10;
    rest = next;
  }
  return end;
}

export function putAscii(at: number, text: string): number {
  const out = bytes;
  for (let index = 0; index < text.length; index++) out[at + index] = text.charCodeAt(index);
  return at + text.length;
}

/** Any JSON-ready value. */
export function putValue(at: number, value: unknown): number {
  if (typeof value === 'string') return putString(at, value);
  if (typeof value === 'number') return putNumber(at, value);
  if (value === null || value === undefined) return putAscii(at, 'null');
  return typeof value === 'boolean' ? putAscii(at, value ? 'true' : 'false') : putJson(at, JSON.stringify(value));
}
