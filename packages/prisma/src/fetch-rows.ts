// Each query here starts at the model whose rows it gives, so that the application's query extensions apply.
import { groupByKey } from '@popcorn/core/orm';
import { among, selectOf } from './arguments.js';
import { type Batch, type Groups, keyIn, linksOf } from './batch.js';
import { delegateOf, type Row, withoutJoins } from './client.js';
import { groupBy } from './group.js';

/** Each key's related rows, in order. Only a single key's are limited by the database. */
export async function fetchRows(batch: Batch, columns: readonly string[]): Promise<Groups> {
  const { link, keys, offset, limit } = batch;
  const { references } = link.relation;
  const isPaged = offset > 0 || limit !== undefined;
  if (references && !link.through && (!isPaged || keys.length === 1)) {
    return byForeignKey(batch, columns, isPaged ? { skip: offset, take: limit } : {});
  }
  const groups = await (link.through ? byJoinModel : references ? byForeignKey : byJoinTable)(batch, columns);
  if (!isPaged) return groups;
  const end = limit === undefined ? undefined : offset + limit;
  return new Map(Array.from(groups, ([key, rows]) => [key, rows.slice(offset, end)]));
}

async function byForeignKey(batch: Batch, columns: readonly string[], page = {}): Promise<Groups> {
  const { client, link, keys, orderBy } = batch;
  const { references = [] } = link.relation;
  const rows = await delegateOf(client, link.table.name).findMany({
    select: selectOf([...columns, ...references]),
    where: batch.where(among(references, keys)),
    ...(link.kind === 'many' && { orderBy }),
    ...page,
  });
  return groupBy(link.table, references, keys, rows);
}

/** An implicit many-to-many relation, whose table Prisma does not show. */
async function byJoinTable(batch: Batch, columns: readonly string[]): Promise<Groups> {
  const { client, link, keys, orderBy } = batch;
  const { key, back = '' } = link.relation;
  const parents = among(key, keys);
  const found = await delegateOf(client, link.table.name).findMany({
    select: { ...selectOf(columns), [back]: { where: parents, select: selectOf(key) } },
    where: batch.where({ [back]: { some: parents } }),
    orderBy,
    ...withoutJoins(client),
  });
  const keyOf = keyIn(key);
  // The list of parents is only a part of that relation, so it must not stay on the row.
  const pairs = found.flatMap(({ [back]: holders, ...row }) => (holders as Row[]).map((each) => [keyOf(each), row]));
  return groupByKey(
    keys,
    pairs.map(([, row]) => row as Row),
    (_, at) => pairs[at]?.[0],
  );
}

async function byJoinModel(batch: Batch, columns: readonly string[]): Promise<Groups> {
  const { client, link, keys, orderBy } = batch;
  const { table: joinTable, relation: toLinks } = link.through as NonNullable<typeof link.through>;
  const { key, references = [], back = '' } = link.relation;
  const where = linksOf(batch);
  const isList = link.table.relations.get(back)?.kind === 'many';
  const [links, rows] = await Promise.all([
    delegateOf(client, joinTable.name).findMany({ select: selectOf([...key, ...(toLinks.references ?? [])]), where }),
    delegateOf(client, link.table.name).findMany({
      select: selectOf([...columns, ...references]),
      where: batch.where({ [back]: isList ? { some: where } : { is: where } }),
      orderBy,
    }),
  ]);
  const ids = rows.map(keyIn(references));
  const linksByRow = groupBy(joinTable, key, ids, links);
  const rowOf = new Map(rows.flatMap((row, at) => (linksByRow.get(ids[at]) ?? []).map((each) => [each, row] as const)));
  const groups = groupBy(joinTable, toLinks.references ?? [], keys, [...rowOf.keys()]);
  return new Map(Array.from(groups, ([each, found]) => [each, found.map((one) => rowOf.get(one) as Row)]));
}
