// Aggregates, worked out in memory or from what a database gave.
import { comparable, compare, partsOfDecimal } from '../list/compare.js';
import type { Aggregate } from '../list/criterion.js';
import { heldValue } from './arrange.js';
import { eachRow } from './rows.js';
import type { Run } from './run.js';

/** The aggregate of a list that is filtered already. Null values count for nothing. */
export function sumUp({ kind, over, of }: Aggregate, list: unknown, run: Run): unknown {
  if (kind === 'cursor') return run.cursors?.get(list as object) ?? null;
  let count = 0;
  const values: unknown[] = [];
  eachRow(list, undefined, over, run, (row) => {
    count++;
    const value = of && heldValue(of, row, run);
    if (of && comparable(value, of) !== null) values.push(value);
  });
  if (!of) return count;
  if (kind === 'min' || kind === 'max') {
    const sign = kind === 'min' ? -1 : 1;
    const isFurther = (a: unknown, b: unknown) => sign * compare(comparable(a, of), comparable(b, of)) > 0;
    return values.reduce((best, value) => (isFurther(value, best) ? value : best), values[0] ?? null);
  }
  const sum =
    of.field.kind === 'number' ? values.reduce((all: number, each) => all + Number(each), 0) : exactSum(values);
  if (kind === 'sum') return sum;
  return values.length > 0 ? Number(sum) / values.length : null;
}

/** As text, with as many places as the most exact of the values has. */
function exactSum(values: readonly unknown[]): string {
  let [sum, places] = [0n, 0];
  for (const value of values) {
    const [sign, digits, scale] = partsOfDecimal(String(value)) ?? ['', '0', 0];
    const common = Math.max(places, scale);
    sum = sum * 10n ** BigInt(common - places) + BigInt(sign + digits) * 10n ** BigInt(common - scale);
    places = common;
  }
  const digits = String(sum < 0n ? -sum : sum).padStart(places + 1, '0');
  const point = digits.length - places;
  return `${sum < 0n ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}
