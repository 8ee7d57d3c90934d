import { entry } from '../entry.js';
import { valueToken } from '../load/key-equality.js';

/**
 * Deals rows out to the keys that a loader was given, in the rows' order. Keys match by value and across types, since
 * an integer column may well refer to a bigint one. A key with no rows gets an empty list.
 *
 * @example
 * return groupByKey(keys, rows, (row) => row.orderId);
 */
export function groupByKey<Row>(
  keys: readonly unknown[],
  rows: readonly Row[],
  keyOf: (row: Row, index: number) => unknown,
): Map<unknown, Row[]> {
  const byToken = new Map<string, Row[]>();
  const groups = new Map<unknown, Row[]>();
  for (const key of keys) {
    const token = valueToken(key);
    const group = byToken.get(token) ?? [];
    byToken.set(token, group);
    groups.set(key, group);
  }
  rows.forEach((row, index) => {
    const key = keyOf(row, index);
    if (key !== null && key !== undefined) (groups.get(key) ?? byToken.get(valueToken(key)))?.push(row);
  });
  return groups;
}

/**
 * Tuples that differ only in their last part, gathered: `a = ? AND b IN (…)` is far shorter than a test for each.
 *
 * @example
 * gatherTuples([[1, 'a'], [1, 'b']]); // [{ leading: [1], last: ['a', 'b'] }]
 */
export function gatherTuples(tuples: readonly (readonly unknown[])[]): { leading: unknown[]; last: unknown[] }[] {
  return gatherBy(tuples, (tuples[0]?.length ?? 0) - 1).map(({ fixed, values }) => ({
    leading: fixed.map(([, part]) => part),
    last: values,
  }));
}

/** Tuples that agree in the `fixed` parts, each given with its index, and differ in the part at `varying`. */
interface GatheredKeys {
  fixed: [index: number, value: unknown][];
  varying: number;
  values: unknown[];
}

/**
 * The same by whichever part gives the fewest groups, so that `(id, tenant)` costs what `(tenant, id)` does.
 *
 * @example
 * gatherKeys([[1, 'a'], [2, 'a']]); // [{ fixed: [[1, 'a']], varying: 0, values: [1, 2] }]
 */
export function gatherKeys(tuples: readonly (readonly unknown[])[]): GatheredKeys[] {
  const ways = (tuples[0] ?? []).map((_, varying) => gatherBy(tuples, varying));
  return ways.reduce((best, way) => (way.length <= best.length ? way : best), ways[0] ?? []);
}

function gatherBy(tuples: readonly (readonly unknown[])[], varying: number): GatheredKeys[] {
  const gathered = new Map<string, GatheredKeys>();
  for (const tuple of tuples) {
    const fixed = [...tuple.entries()].filter(([index]) => index !== varying);
    entry(gathered, valueToken(fixed), () => ({ fixed, varying, values: [] })).values.push(tuple[varying]);
  }
  return [...gathered.values()];
}
