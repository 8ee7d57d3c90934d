// Aggregates in the database. These statements pass over any extension of `findMany`.
import { delegateOf, type Row } from '../client.js';
import type { PrismaTable } from '../schema/table.js';
import { among, type Info, type PrismaQuery, type Step, selectOf, whereFor } from './arguments.js';
import { chunksOf, dealOut, findMany } from './find.js';

export const COUNT = [{ kind: 'count', operand: undefined }] as const;

/** The aggregates of the root, or of each parent one step away. */
export async function sumUp(query: PrismaQuery, info: Info): Promise<(unknown[] | undefined)[]> {
  const { table, parents, aggregates = COUNT } = query;
  const delegate = delegateOf(info.connection, table.name);
  const names = aggregates.map(({ kind, operand }) => [`_${kind}`, operand?.property ?? '_all'] as const);
  const wanted: Record<string, object> = {};
  for (const [kind, name] of names) wanted[kind] = { ...wanted[kind], [name]: true };
  const valuesIn = (row: Row) =>
    names.map(([kind, name]) => {
      const value = (row[kind] as Row)[name] as { toFixed(): string } | null;
      // A decimal's own text may have an exponent.
      return kind === '_sum' && typeof value === 'object' ? (value?.toFixed() ?? 0) : value;
    });
  if (!parents) return [valuesIn(await info.send(() => delegate.aggregate({ ...wanted, where: whereFor(query) })))];

  const step = parents.path[0] as Step;
  const by = step.relation.references;
  const found = chunksOf(parents.keys, whereFor(query), info).map(async (keys) => {
    if (!by) return (await countJoinTable(query, step, keys, info)).map((count) => names.map(() => count));
    const where = whereFor(query, among(table, by, keys));
    const groups = await info.send(() => delegate.groupBy({ ...wanted, by: [...by], where }));
    return dealOut(table, by, keys, groups).map(([group]) => group && valuesIn(group));
  });
  return (await Promise.all(found)).flat();
}

/** Prisma shows the table of an implicit many-to-many relation only through the parent's `_count`. */
async function countJoinTable(query: PrismaQuery, { name, from, relation }: Step, keys: unknown[], info: Info) {
  const [parent, { key }] = [from as PrismaTable, relation];
  const select = { ...selectOf(key), _count: { select: { [name]: { where: whereFor(query) } } } };
  const rows = await findMany(parent, { select, where: among(parent, key, keys), joins: true }, info);
  return dealOut(parent, key, keys, rows).map(([row]) => (row?._count as Row | undefined)?.[name] ?? 0);
}
