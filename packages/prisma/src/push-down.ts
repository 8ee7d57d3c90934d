import type { Loader, SelectionView } from '@popcorn/core';
import { columnsRead, readerOf, relationsRead } from '@popcorn/core/orm';
import { asClient, type Client, hasJoins, identityOf, isTransaction, withoutJoins } from './client.js';
import type { PrismaDriver } from './driver.js';
import { selectOf } from './read/arguments.js';
import type { Source } from './schema/source.js';
import { type PrismaRelation, type PrismaTable, sourceIn, survivesJoins, tableOf } from './schema/table.js';
import type { AnyClient, Select } from './schema/types.js';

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
  const client = asClient(prisma);
  if (!client) throw new TypeError('pushDown() takes a client first: pushDown(prisma, schema.Post, selection).');
  const table = tableOf(client, sourceIn(source, "pushDown()'s second argument"));
  const select = selectFor(client, table, selection, true);
  // The fluent API and some writes refuse the strategy, so it is only named where a value depends on it.
  const nested = Object.fromEntries(Object.entries(select).filter(([, each]) => each !== true));
  return { select: select as Select<From>, ...(!survivesJoins(table, nested) && withoutJoins(client)) };
}

function selectFor(client: Client, table: PrismaTable, selection: SelectionView, isRoot = false): object {
  const columns = columnsRead(table, selection);
  // Prisma refuses an empty `select`.
  const fallback = table.primaryKey.length > 0 ? table.primaryKey : [...table.columns.keys()].slice(0, 1);
  const select = selectOf(columns.length > 0 ? columns : fallback);
  for (const { name, relation, selection: below, loaders } of relationsRead(table, selection)) {
    const isRequired = loaders.includes(undefined);
    if (!isRequired && !(canNest(table, relation, isRoot) && loaders.every((each) => isPlain(each, client)))) continue;
    const target = relation.target();
    const nested = selectFor(client, target, below);
    // A loader gives exact values too, but it would not see what the handler's transaction has written.
    if (!isRequired && !isTransaction(client) && hasJoins(client) && !survivesJoins(target, nested)) continue;
    const orderBy = target.primaryKey.map((column) => ({ [column]: 'asc' }));
    select[name] = { select: nested, ...(relation.kind === 'many' && { orderBy }) };
  }
  return select;
}

function canNest(
  parent: PrismaTable,
  { kind, key, references = [], target }: PrismaRelation,
  isRoot: boolean,
): boolean {
  // Prisma matches nested rows in JavaScript, by keys that may have lost digits, and cannot split a long list of tuples.
  const matched = [parent.facts.columns[`${key[0]}`], target().facts.columns[`${references[0]}`]];
  if (
    key.length > 1 ||
    matched.some((column) => column?.native === 'Citext' || /Float|Decimal/.test(`${column?.type}`))
  )
    return false;
  // Nor can it split the keys of an ordered list. Below the root a client decides how many there are, and these two
  // databases bind too few for an ordinary page.
  return kind === 'one' || (isRoot && !/^sql(ite|server)$/.test(parent.source.provider));
}

/** A loader that ignores the row has a `where`, an extension or a connection of its own to apply. */
function isPlain(loader: Loader | undefined, client: Client): boolean {
  const reader = loader && !('ignoresRow' in loader) ? readerOf(loader) : undefined;
  const own = (reader?.driver as PrismaDriver | undefined)?.client;
  return reader?.path.length === 1 && own !== undefined && identityOf(own) === identityOf(client);
}
