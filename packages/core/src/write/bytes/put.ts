// Each function writes one JSON value at `at` and returns the position after it. It either takes at most `SMALL`
// bytes, or leaves the position at or before `FULL`.
import { ISO_LENGTH, putDate } from '../date.js';
import { flush, holder, makeRoom, FULL as SHARED_FULL, bytes as sharedBytes, view as sharedView } from './output.js';

// V8 folds a module's own constants into its code, but looks up an imported one at each use.
const bytes = sharedBytes;
const FULL = SHARED_FULL;
const view = sharedView;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const OPEN_LIST = 91;
const BACKSLASH = 92;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const LAST_ASCII = 127;

const encoder = /* @__PURE__ */ new TextEncoder();

// Where there is a Buffer, its `utf8Write` is a much cheaper way into the native encoder than `encodeInto`.
type NodeBuffer = { utf8Write?(text: string, at: number, most: number): number };
const native = /* @__PURE__ */ (() => {
  const buffer = (globalThis as { Buffer?: { from(memory: ArrayBuffer): NodeBuffer } }).Buffer?.from(bytes.buffer);
  return buffer?.utf8Write && (buffer as Required<NodeBuffer>);
})();

/** Up to this length a loop over the characters beats the call into the native encoder. Bun's loops are the quickest. */
const SHORT = native && !('Bun' in globalThis) ? 13 : 40;
export const SMALL = 48;

/** By ASCII code: more than `LAST_ASCII` if JSON escapes it. */
const UNUSUAL = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) =>
  code < SPACE || code === QUOTE || code === BACKSLASH ? 128 : 0,
);

export function putString(at: number, text: string): number {
  const { length } = text;
  if (length > SHORT) return putEncoded(at, text);
  let unusual = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    unusual |= (UNUSUAL[code & 127] as number) | code;
    bytes[at + index + 1] = code;
  }
  if (unusual > LAST_ASCII) return putEncoded(at, text);
  bytes[at] = bytes[at + length + 1] = QUOTE;
  return at + length + 2;
}

/** Encodes first, and only then looks for anything to escape, since bytes can be searched four at a time. */
function putEncoded(at: number, text: string): number {
  const { length } = text;
  if (at + length * 3 + 8 > FULL) return putJson(at, JSON.stringify(text));
  const start = at + 1;
  const end =
    (start +
      (native ? native.utf8Write(text, start, length * 3) : encoder.encodeInto(text, bytes.subarray(start)).written)) |
    0;
  let borrows = 0;
  view.setInt32(end, 0x20202020);
  for (let index = start; index < end; index += 4) {
    const word = view.getInt32(index, true);
    // A byte's top bit is set by a borrow if it is under 0x20, a quote or a backslash; `~word` rules out UTF-8 bytes.
    borrows |= ((word - 0x20202020) | ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & ~word;
  }
  // An encoder replaces a lone surrogate, where JSON escapes it.
  if (
    (borrows & 0x80808080) !== 0 ||
    (end - start !== length && !(text as { isWellFormed?(): boolean }).isWellFormed?.())
  ) {
    return putJson(at, JSON.stringify(text));
  }
  view.setUint8(at, QUOTE);
  view.setUint8(end, QUOTE);
  return end + 1;
}

/** Text that is JSON already, of any length. */
export function putJson(start: number, json: string): number {
  let at = makeRoom(start);
  for (let rest = json; ; at = flush(at)) {
    const { read, written } = encoder.encodeInto(rest, bytes.subarray(at, FULL));
    at += written;
    if (read === rest.length) return at;
    rest = rest.slice(read);
  }
}

/** The same for text that is likely to be short and ASCII. */
export function putText(at: number, json: string): number {
  if (json.length > SMALL) return putJson(at, json);
  for (let index = 0; index < json.length; index++) {
    const code = json.charCodeAt(index);
    if (code > LAST_ASCII) return putJson(at, json);
    bytes[at + index] = code;
  }
  return at + json.length;
}

export function putNumber(at: number, value: number): number {
  if ((value | 0) === value && value >= 0) return putDigits(at, value | 0);
  // Prices and the like. No two decimals of so few digits share a double, so these digits are the shortest form.
  const hundredths = (value * 100 + 0.5) | 0;
  if (hundredths <= 0 || hundredths / 100 !== value) return putAscii(at, Number.isFinite(value) ? `${value}` : 'null');
  const whole = (hundredths / 100) | 0;
  const fraction = hundredths - whole * 100;
  const tenths = (fraction / 10) | 0;
  const end = putDigits(at, whole);
  bytes[end] = DOT;
  bytes[end + 1] = ZERO + tenths;
  bytes[end + 2] = ZERO + fraction - tenths * 10;
  return fraction === tenths * 10 ? end + 2 : end + 3;
}

function putDigits(at: number, value: number): number {
  if (value < 10) {
    bytes[at] = ZERO + value;
    return at + 1;
  }
  let end = at + 2;
  for (let power = 100; power <= value; power *= 10) end++;
  for (let index = end - 1, rest = value; index >= at; index--) {
    const next = (rest / 10) | 0;
    bytes[index] = ZERO + rest - next * 10;
    rest = next;
  }
  return end;
}

export function putQuotedDate(at: number, date: Date): number {
  const end = at + ISO_LENGTH + 1;
  putDate(bytes, at + 1, date.getTime());
  bytes[at] = bytes[end] = QUOTE;
  return end + 1;
}

export function putAscii(at: number, text: string): number {
  for (let index = 0; index < text.length; index++) bytes[at + index] = text.charCodeAt(index);
  return at + text.length;
}

/** Any JSON-ready value. */
export function putValue(at: number, value: unknown): number {
  if (typeof value === 'string') return putString(at, value);
  if (typeof value === 'number') return putNumber(at, value);
  if (value === null || value === undefined) return putAscii(at, 'null');
  if (typeof value === 'boolean') return putAscii(at, `${value}`);
  if (holder && holder.size > LARGE && isContainer(value)) return putMembers(at, value, putValue);
  return putJson(at, JSON.stringify(value) ?? 'null');
}

/**
 * Past this size, values are written piece by piece. As one string, with escapes and two bytes to a character, they
 * could take twelve times as much, and exhaust the heap before the `bytes` limit saw any of it.
 */
const LARGE = 4_000_000;

function isContainer(value: object): boolean {
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
    typeof (value as { toJSON?: unknown }).toJSON !== 'function'
  );
}

/** A list or an object, whose members `put` writes. */
export function putMembers(start: number, container: object, put: (at: number, held: unknown) => number): number {
  const keys = Array.isArray(container) ? undefined : Object.keys(container);
  const { length } = keys ?? (container as unknown[]);
  let at = makeRoom(start);
  let separator = keys ? OPEN_OBJECT : OPEN_LIST;
  const close = keys ? CLOSE_OBJECT : CLOSE_LIST;
  for (let index = 0; index < length; index++) {
    const key = keys?.[index];
    const held = (container as Record<string, unknown>)[key ?? index];
    if (keys && (held === undefined || typeof held === 'function' || typeof held === 'symbol')) continue;
    bytes[at++] = separator;
    separator = COMMA;
    if (key !== undefined) {
      at = putString(at, key);
      bytes[at++] = COLON;
    }
    at = makeRoom(put(at, held));
  }
  if (separator !== COMMA) bytes[at++] = separator;
  bytes[at] = close;
  return makeRoom(at + 1);
}
