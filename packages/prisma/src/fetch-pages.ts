import { allOf, among, selectOf } from './arguments.js';
import { type Batch, type Groups, isDirect, keyIn } from './batch.js';
import { delegateOf, hasJoins, type Row } from './client.js';
import { survivesJoin } from './column.js';
import { groupBy } from './group.js';
import type { PrismaTable } from './table.js';

function surviveJoin({ facts }: PrismaTable, columns: readonly string[]): boolean {
  return columns.every((name) => {
    const column = facts.columns[name];
    return column !== undefined && survivesJoin(column);
  });
}

/** Only with `relationJoins` does a nested `take` reach the SQL. */
export function canFetchPages(batch: Batch): boolean {
  const { client, link, keys, limit } = batch;
  const needsJoin = keys.length > 1 || link.through !== undefined || link.relation.references === undefined;
  const { table, parent } = link;
  return (
    limit !== undefined &&
    needsJoin &&
    hasJoins(client) &&
    isDirect(batch, parent) &&
    surviveJoin(table, table.primaryKey)
  );
}

/** Each key's page, by a lateral join. Where that would change a value, it gives only ids, and a second query the rows. */
export async function fetchPages(batch: Batch, columns: readonly string[], batchSize: number): Promise<Groups> {
  const { table } = batch.link;
  if (surviveJoin(table, columns)) return joined(batch, columns);

  const pages = await joined(batch, table.primaryKey);
  const ids = new Map([...pages.values()].flat().map((row) => [row, keyIn(table.primaryKey)(row)]));
  const wanted = [...new Set(ids.values())];
  const select = selectOf([...columns, ...table.primaryKey]);
  let rows: Row[] = [];
  for (let from = 0; from < wanted.length; from += batchSize) {
    const where = batch.where(among(table.primaryKey, wanted.slice(from, from + batchSize)));
    rows = rows.concat(await delegateOf(batch.client, table.name).findMany({ select, where }));
  }
  const byId = groupBy(table, table.primaryKey, wanted, rows);
  return new Map(Array.from(pages, ([key, page]) => [key, page.flatMap((row) => byId.get(ids.get(row)) ?? [])]));
}

async function joined(batch: Batch, columns: readonly string[]): Promise<Groups> {
  const { client, link, keys, orderBy, offset: skip, limit: take } = batch;
  const { name, relation } = link.through ?? link;
  const select = selectOf(columns);
  const page = link.through
    ? {
        select: { [link.name]: { select } },
        where: allOf(batch.linkWhere, { [link.name]: { is: batch.where() } }),
        orderBy: orderBy.map((term) => ({ [link.name]: term })),
      }
    : { select, where: batch.where(), orderBy };
  const parents = await delegateOf(client, link.parent.name).findMany({
    select: { ...selectOf(relation.key), [name]: { ...page, skip, take } },
    where: among(relation.key, keys),
  });
  const rowsOf = (parent: Row | undefined) => {
    const rows = (parent?.[name] ?? []) as Row[];
    return link.through ? rows.map((each) => each[link.name] as Row) : rows;
  };
  return new Map(Array.from(groupBy(link.parent, relation.key, keys, parents), ([key, [own]]) => [key, rowsOf(own)]));
}
