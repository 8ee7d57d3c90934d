import { groupByKey } from '@popcorn/core/orm';
import type { Row } from '../client.js';
import type { PrismaTable } from '../schema/table.js';
import { among, type Info, type Parents, type PrismaQuery, type Step, selectOf } from './arguments.js';
import { type Find, findMany, keyIn } from './find.js';

/**
 * Deals the rows of an implicit many-to-many relation out to their parents. Prisma fetches every pair of the side that
 * a query starts at, so it starts at the parents, unless their lists may be far longer than what was found of them.
 */
export async function dealByJoinTable(query: PrismaQuery, find: Find, keys: unknown[], rows: Row[], info: Info) {
  if (keys.length === 1 || rows.length === 0) return keys.map(() => rows);
  const { table, where } = query;
  const { name, from, relation } = (query.parents as Parents).path[0] as Step;
  const parent = from as PrismaTable;
  const [keyOf, idOf] = [keyIn(relation.key), keyIn(table.primaryKey)];
  const parents = { select: selectOf(relation.key), where: among(parent, relation.key, keys) };
  const ids = selectOf(table.primaryKey);

  let pairs: [parent: Row, row: Row][];
  if (parent.isExtended || where || rows.length === find.take) {
    const back = `${relation.back}`;
    const found = await findMany(table, { ...find, select: { ...ids, [back]: parents }, take: rows.length }, info);
    pairs = found.flatMap((row) => (row[back] as Row[]).map((holder): [Row, Row] => [holder, row]));
  } else {
    const found = await findMany(parent, { ...parents, select: { ...parents.select, [name]: { select: ids } } }, info);
    pairs = found.flatMap((holder) => (holder[name] as Row[]).map((row): [Row, Row] => [holder, row]));
  }
  const pairsOf = groupByKey(rows.map(idOf), pairs, ([, row]) => idOf(row));
  const ordered = rows.flatMap((row) => (pairsOf.get(idOf(row)) ?? []).map(([holder]) => ({ holder, row })));
  const lists = groupByKey(keys, ordered, ({ holder }) => keyOf(holder));
  return keys.map((key) => (lists.get(key) ?? []).map(({ row }) => row));
}
