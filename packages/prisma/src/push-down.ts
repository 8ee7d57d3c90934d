import type { SelectionView } from '@popcorn/core';
import { columnsRead, relationsWithoutLoader } from '@popcorn/core/orm';
import { selectOf } from './arguments.js';
import { checkOmit, derivedColumns } from './check-omit.js';
import { isClient, withoutJoins } from './client.js';
import type { AnyClient, Select } from './schema-types.js';
import type { Source } from './source.js';
import { type PrismaTable, sourceIn, tableOf } from './table.js';

/**
 * The `select` of a query that fetches what a selection reads, with its ids, keys and `needs`, and no more. A relation
 * is left to its loader, and is nested in the query only if it has none.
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
  const select = selectFor(tableOf(prisma, sourceIn(source, "pushDown()'s second argument")), selection);
  const isNested = Object.values(select).some((each) => each !== true);
  return { select: select as Select<From>, ...(isNested && withoutJoins(prisma)) };
}

function selectFor(table: PrismaTable, selection: SelectionView): object {
  const columns = columnsRead(table, selection);
  const isDerived = selection.model && derivedColumns.get(selection.model);
  if (isDerived) checkOmit(table, isDerived);
  // Prisma refuses an empty `select`.
  const fallback = table.primaryKey.length > 0 ? table.primaryKey : [...table.columns.keys()].slice(0, 1);
  const select: Record<string, unknown> = selectOf(columns.length > 0 ? columns : fallback);
  for (const { name, relation, selection: below } of relationsWithoutLoader(table, selection)) {
    const target = relation.target();
    const orderBy = target.primaryKey.map((column) => ({ [column]: 'asc' }));
    select[name] = { select: selectFor(target, below), ...(relation.kind === 'many' && { orderBy }) };
  }
  return select;
}
