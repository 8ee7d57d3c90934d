import type { Loader, LoadInfo, RelationArguments } from '@popcorn/core';
import { columnsRead, fitArguments, type Link, requireLoaders, whereOf } from '@popcorn/core/orm';
import { allOf, conditionsOf, orderOf } from './arguments.js';
import type { Batch } from './batch.js';
import { checkOmit } from './check-omit.js';
import type { Client, Where } from './client.js';
import { fetchCounts } from './fetch-counts.js';
import { canFetchPages, fetchPages } from './fetch-pages.js';
import { fetchRows } from './fetch-rows.js';
import { type PrismaTable, tableOf } from './table.js';

// Half of what Prisma binds in one statement. Beyond that it splits the statement, or refuses it.
const MOST_PARAMETERS: Record<string, number> = { sqlite: 500, sqlserver: 1000 };
const USUAL_PARAMETERS = 16_000;

export function createLoader(link: Link<PrismaTable>, clientOf: (context: unknown) => Promise<Client>): Loader {
  const { label, table, relation, through } = link;
  if ((through || !relation.references) && relation.back === undefined) {
    throw new TypeError(
      `${label} needs ${table.name}'s side of the relation, which is marked @ignore. Remove the mark.`,
    );
  }
  const parameters = MOST_PARAMETERS[table.source.provider] ?? USUAL_PARAMETERS;

  /** `undefined` if no row can pass the filter. */
  async function batchOf(keys: unknown[], { context, arguments: given }: LoadInfo): Promise<Batch | undefined> {
    const client = await clientOf(context);
    checkOmit(tableOf(client, table.source), link.isColumn);
    const { filter, sort, offset, limit } = fitArguments(link, given) as RelationArguments;
    const conditions = conditionsOf(table, filter);
    if (!conditions) return undefined;
    const own = await whereOf(link, context, label);
    const where = (...further: Where[]) => allOf(own, ...conditions, ...further);
    const linkWhere = await whereOf(through, context, label);
    return { client, link, keys, where, linkWhere, orderBy: orderOf(table, sort), offset, limit };
  }

  async function load(keys: unknown[], info: LoadInfo): Promise<ReadonlyMap<unknown, unknown>> {
    requireLoaders(table, info.selection, label);
    const batch = await batchOf(keys, info);
    if (!batch) return new Map(keys.map((key) => [key, []]));
    const read = columnsRead(tableOf(batch.client, table.source), info.selection);
    const columns = read.length > 0 ? read : table.primaryKey;
    const groups = await (canFetchPages(batch)
      ? fetchPages(batch, columns, Math.floor(parameters / table.primaryKey.length))
      : fetchRows(batch, columns));
    return link.kind === 'many' ? groups : new Map(Array.from(groups, ([key, rows]) => [key, rows[0]]));
  }

  async function count(keys: unknown[], info: LoadInfo): Promise<ReadonlyMap<unknown, number>> {
    const batch = await batchOf(keys, info);
    return batch ? fetchCounts(batch) : new Map();
  }

  // The keys take one half of the parameters, and the filter must leave some of the other to the `where`.
  const appliesArguments = (given: RelationArguments) =>
    given.filter.flatMap(({ value }) => value).length <= parameters / 2 && fitArguments(link, given) !== undefined;
  const batchSize = Math.floor(parameters / (through ?? link).relation.key.length);
  return Object.assign(load, { batchSize }, link.kind === 'many' && { count, appliesArguments });
}
