import type { SelectionView } from '@popcorn/core';
import { columnsRead, originOf, relationsRead } from '@popcorn/core/orm';
import { selectOf } from './arguments.js';
import { checkOmit } from './check-omit.js';
import { type Client, isClient, withoutJoins } from './client.js';
import { canNest } from './nesting.js';
import type { AnyClient, Select } from './schema-types.js';
import type { Source } from './source.js';
import { type PrismaTable, sourceIn, tableOf } from './table.js';

/**
 * The `select` of a query that fetches what a selection reads, with its ids, keys and `needs`, and no more. A relation
 * is nested in the query where that gives exactly what its loader would, and is otherwise left to the loader.
 *
 * @example
 * const rows = await prisma.post.findMany({ ...pushDown(prisma, schema.Post, selection), take: 20 });
 */
export function pushDown<From extends Source>(
  prisma: AnyClient,
  source: From,
  selection: SelectionView,
): { select: Select<From> } {
  if (!isClient(prisma))
    throw new TypeError('pushDown() takes a client first: pushDown(prisma, schema.Post, selection).');
  const select = selectFor(prisma, tableOf(prisma, sourceIn(source, "pushDown()'s second argument")), selection);
  const isNested = Object.values(select).some((each) => each !== true);
  return { select: select as Select<From>, ...(isNested && withoutJoins(prisma)) };
}

function selectFor(client: Client, table: PrismaTable, selection: SelectionView, isRoot = true): object {
  const columns = columnsRead(table, selection);
  const origin = originOf(selection.model);
  if (origin) checkOmit(table, (column) => origin.exposed.has(column) && !origin.table.columns.get(column)?.hiddenBy);
  // Prisma refuses an empty `select`.
  const fallback = table.primaryKey.length > 0 ? table.primaryKey : [...table.columns.keys()].slice(0, 1);
  const select: Record<string, unknown> = selectOf(columns.length > 0 ? columns : fallback);
  for (const { name, relation, selection: below, loaders } of relationsRead(table, selection)) {
    const isList = relation.kind === 'many';
    // Prisma cannot split the keys of an ordered list over statements, and below the root a client decides how many.
    const isWorthIt = (isRoot || !isList) && loaders.every((each) => canNest(each, client));
    if (!isWorthIt && !loaders.includes(undefined)) continue;
    const target = relation.target();
    const orderBy = target.primaryKey.map((column) => ({ [column]: 'asc' }));
    select[name] = {
      select: selectFor(client, target, below, false),
      ...(isList && { orderBy }),
    };
  }
  return select;
}
