import { among, selectOf } from './arguments.js';
import { type Batch, type Groups, isDirect, linksOf } from './batch.js';
import { delegateOf, type Row } from './client.js';
import { fetchRows } from './fetch-rows.js';
import { groupBy } from './group.js';

export async function fetchCounts(batch: Batch): Promise<Map<unknown, number>> {
  const { client, link, keys } = batch;
  const { name, table, relation } = link.through ?? link;
  const { key, references } = relation;

  if (references && isDirect(batch)) {
    const where = link.through
      ? linksOf(batch, { [link.name]: { is: batch.where() } })
      : batch.where(among(references, keys));
    const rows = await delegateOf(client, table.name).groupBy({ by: [...references], where, _count: true });
    return sum(groupBy(table, references, keys, rows), (row) => row._count);
  }
  if (!references && isDirect(batch, link.parent)) {
    const rows = await delegateOf(client, link.parent.name).findMany({
      select: { ...selectOf(key), _count: { select: { [name]: { where: batch.where() } } } },
      where: among(key, keys),
    });
    return sum(groupBy(link.parent, key, keys, rows), (row) => (row._count as Row)[name]);
  }
  return sum(await fetchRows({ ...batch, orderBy: [] }, link.table.primaryKey), () => 1);
}

function sum(groups: Groups, countOf: (row: Row) => unknown): Map<unknown, number> {
  return new Map(Array.from(groups, ([key, rows]) => [key, rows.reduce((all, row) => all + Number(countOf(row)), 0)]));
}
