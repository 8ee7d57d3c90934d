import type { ScalarField } from '../model/types.js';
import { isBytes } from './kinds.js';

/** `digits` times ten to the power of `exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export type Comparable = number | bigint | string | Decimal | null;

/** A value in the form that its field's kind compares in. Drivers give numbers as text, and caches give dates so. */
export function comparable(value: unknown, { kind, options, values = [] }: ScalarField): Comparable {
  if (value === null || value === undefined) return null;
  if (kind === 'enum') {
    const index = values.findIndex((member) => String(member) === String(value));
    return index < 0 ? values.length : index;
  }
  if (options.decimal) return decimalOf(String(value));
  if (kind === 'bigint' && /^-?\d+$/.test(String(value))) return BigInt(String(value));
  if (isBytes(value)) return Array.from(value, (byte) => String.fromCharCode(byte)).join('');
  if (kind === 'string' || kind === 'json') return String(value);
  const number = kind === 'date' ? new Date(value as Date).getTime() : Number(value);
  return Number.isNaN(number) ? null : number;
}

function decimalOf(text: string): Decimal | null {
  const [, whole, fraction = '', power = 0] = /^([-+]?\d*)(?:\.(\d+))?(?:e([-+]?\d{1,4}))?$/i.exec(text) ?? [];
  const digits = `${whole}${fraction}`;
  return /^[-+]?\d+$/.test(digits) ? { digits: BigInt(digits), exponent: Number(power) - fraction.length } : null;
}

/** Null is greater than any value. */
export function compare(a: Comparable, b: Comparable): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (typeof a === 'object' && typeof b === 'object') {
    const scaled = ({ digits, exponent }: Decimal) =>
      digits * 10n ** BigInt(exponent - Math.min(a.exponent, b.exponent));
    return compare(scaled(a), scaled(b));
  }
  return a < b ? -1 : Number(a > b);
}

/** By code point, as UTF-8 bytes sort. `<` goes by UTF-16 unit, which puts emoji before some letters. */
function compareText(a: string, b: string): number {
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
