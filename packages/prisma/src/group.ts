import { groupByKey } from '@popcorn/core/orm';
import { keyIn } from './batch.js';
import type { Row } from './client.js';
import type { PrismaTable } from './table.js';

/** Deals rows out to keys by these columns of theirs. A `citext` key is equal in any case, as in the database. */
export function groupBy(
  table: PrismaTable,
  columns: readonly string[],
  keys: readonly unknown[],
  rows: readonly Row[],
): Map<unknown, Row[]> {
  const keyOf = keyIn(columns);
  const folded = columns.map((column) => table.facts.columns[column]?.native === 'Citext');
  if (!folded.includes(true)) return groupByKey(keys, rows, keyOf);
  const fold = (key: unknown) =>
    (columns.length > 1 ? (key as unknown[]) : [key]).map((part, at) => (folded[at] ? `${part}`.toLowerCase() : part));
  const wanted = keys.map(fold);
  const groups = groupByKey(wanted, rows, (row) => fold(keyOf(row)));
  return new Map(keys.map((key, at) => [key, groups.get(wanted[at]) ?? []]));
}
