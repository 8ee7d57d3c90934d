import type { Driver, Found } from '@popcorn/core/orm';
import { type Client, isTransaction } from './client.js';
import type { Info, PrismaQuery } from './read/arguments.js';
import { readLists } from './read/lists.js';
import { withMicroseconds } from './read/microseconds.js';
import { isPosition, selectFor, withPositions } from './read/positions.js';
import { readRoot } from './read/root.js';
import { sumUp } from './read/sum-up.js';
import { needsRows, whyNot } from './read/supports.js';
import { onJoinRows, readThrough } from './read/through.js';
import { withoutWildcards } from './read/wildcards.js';
import { type PrismaTable, tableOf } from './schema/table.js';
import { checkWhere } from './scope.js';

export interface PrismaDriver extends Driver<PrismaTable, Client> {
  /** The client that every request uses, if there is just one. */
  readonly client: Client | undefined;
}

export function createDriver(client: Client | undefined, connect: PrismaDriver['connect']): PrismaDriver {
  return {
    client,
    connect,
    transactionOf: (connection) => (isTransaction(connection) ? 'guarded' : undefined),
    tableOn: (connection, table) => tableOf(connection, table.source),
    checkWhere,
    supports: (query, connection) => whyNot(query, connection ?? client) ?? true,
    isPosition,
    run,
    aggregate,
  };
}

async function run(given: PrismaQuery, info: Info): Promise<Found[]> {
  const query = { ...given, where: await withoutWildcards(await withMicroseconds(given.where, info), info) };
  return query.parents?.path[1] ? readThrough(query, info, read) : read(query, info);
}

async function read(query: PrismaQuery, info: Info): Promise<Found[]> {
  const select = selectFor(query);
  const lists = query.parents ? await readLists(query, select, info) : [await readRoot(query, select, info)];
  return withPositions(query, lists, info);
}

async function aggregate(query: PrismaQuery, info: Info): Promise<(unknown[] | undefined)[]> {
  if (!needsRows(query)) return sumUp(onJoinRows({ ...query, where: await withoutWildcards(query.where, info) }), info);
  const lists = await run({ ...query, columns: [], most: Infinity, aggregates: undefined }, info);
  return lists.map(({ rows }) => query.aggregates?.map(() => rows.length));
}
