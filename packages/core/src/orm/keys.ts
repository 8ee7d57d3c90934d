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
    const token = tokenOf(key);
    const group = byToken.get(token) ?? [];
    byToken.set(token, group);
    groups.set(key, group);
  }
  rows.forEach((row, index) => {
    const key = keyOf(row, index);
    if (key !== null && key !== undefined) (groups.get(key) ?? byToken.get(tokenOf(key)))?.push(row);
  });
  return groups;
}

function tokenOf(key: unknown): string {
  if (typeof key !== 'object' || key === null) return String(key);
  if (Array.isArray(key)) return JSON.stringify(key.map(tokenOf));
  if (ArrayBuffer.isView(key)) return new Uint8Array(key.buffer, key.byteOffset, key.byteLength).join();
  const { toJSON } = key as { toJSON?: () => unknown };
  return toJSON ? tokenOf(toJSON.call(key)) : JSON.stringify(Object.values(key).map(tokenOf));
}

/**
 * Tuples that differ only in their last part, gathered: `a = ? AND b IN (…)` is far shorter than a test for each.
 *
 * @example
 * gatherTuples([[1, 'a'], [1, 'b']]); // [{ leading: [1], last: ['a', 'b'] }]
 */
export function gatherTuples(tuples: readonly (readonly unknown[])[]): { leading: unknown[]; last: unknown[] }[] {
  const gathered = new Map<string, { leading: unknown[]; last: unknown[] }>();
  for (const tuple of tuples) {
    const leading = tuple.slice(0, -1);
    const token = tokenOf(leading);
    const group = gathered.get(token) ?? { leading, last: [] };
    gathered.set(token, group);
    group.last.push(tuple.at(-1));
  }
  return [...gathered.values()];
}
