import { isBytes, isDate } from '../load/kinds.js';
import type { Criterion } from './criterion.js';
import { exactTime } from './values.js';

/** Two values are equal exactly if these are identical. */
export type Comparable = number | bigint | string | null;

// Each group of a filter asks for the same row's value in turn, and a decimal is slow to convert.
let lastDecimal: readonly [text: string, sortable: string | null] = ['', null];

/** A value in the form that its field's kind compares in. Drivers give numbers as text, and caches give dates so. */
export function comparable(value: unknown, { field, format }: Pick<Criterion, 'field' | 'format'>): Comparable {
  const { kind, options, values = [] } = field;
  if (value === null || value === undefined) return null;
  if (kind === 'enum') {
    const index = values.findIndex((member) => String(member) === String(value));
    return index < 0 ? values.length : index;
  }
  if (options.decimal) {
    const text = String(value);
    if (text !== lastDecimal[0]) lastDecimal = [text, sortableDecimal(text)];
    return lastDecimal[1];
  }
  if (kind === 'bigint' && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  if (isBytes(value)) return Array.from(value, (byte) => String.fromCharCode(byte)).join('');
  if (format === 'uuid') return String(value).toLowerCase();
  // What is no date, such as "infinity" or "-infinity", sorts rightly as it is.
  if (format) return exactTime(String(isDate(Object(value)) ? (value as Date).toJSON() : value)) ?? String(value);
  if (kind === 'string' || kind === 'json') return String(value);
  const number = kind === 'date' ? new Date(value as Date).getTime() : Number(value);
  return Number.isNaN(number) ? null : number;
}

/** The sign, all the digits, and how many of them come after the point. */
export function partsOfDecimal(text: string): [sign: string, digits: string, scale: number] | undefined {
  const [, sign = '', whole = '', fraction = '', power = 0] =
    /^([-+]?)(\d*)(?:\.(\d+))?(?:e([-+]?\d{1,4}))?$/i.exec(text) ?? [];
  return whole || fraction ? [sign, whole + fraction, fraction.length - Number(power)] : undefined;
}

/** Text that sorts as the number does: its sign, its size and then its digits, the last two turned over if it is negative. */
function sortableDecimal(text: string): string | null {
  const [sign, all, scale = 0] = partsOfDecimal(text) ?? [];
  if (all === undefined) return null;
  const start = all.search(/[1-9]/);
  if (start < 0) return '1';
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const key = `${5e8 + all.length - start - scale}${all.slice(start, end)}`;
  return sign === '-' ? `0${key.replace(/\d/g, (digit) => `${9 - Number(digit)}`)}:` : `2${key}`;
}

/** Null is greater than any value. */
export function compare(a: Comparable, b: Comparable): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  return a < b ? -1 : Number(a > b);
}

/** By code point, as UTF-8 bytes sort. `<` goes by UTF-16 unit, which puts emoji before some letters. */
function compareText(a: string, b: string): number {
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
