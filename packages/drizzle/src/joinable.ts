import type { Loader } from '@popcorn/core';
import { type Column, is, Many, normalizeRelation, type Relation, type SQL } from 'drizzle-orm';
import type { Database } from './tables.js';

export type Order = readonly (Column | SQL)[];

/** What a loader does, if that is no more than a join would. */
export interface Joinable {
  readonly column: Column;
  readonly many: boolean;
  readonly orderBy: Order;
}

export const JOINABLE: unique symbol = Symbol.for('popcorn.drizzle.joinable');

/**
 * The order in which a join gives exactly what this loader would, or `undefined` if no join does.
 * A loader of the application's own may filter by tenant or skip deleted rows, so nothing stands in for it.
 */
export function orderAsJoin(db: Database, relation: Relation, loader: Loader): Order | undefined {
  const joinable = (loader as { [JOINABLE]?: Joinable })[JOINABLE];
  if (!joinable || joinable.many !== is(relation, Many)) return undefined;
  const { references } = normalizeRelation(db._.schema ?? {}, db._.tableNamesMap, relation);
  return references.length === 1 && references[0] === joinable.column ? joinable.orderBy : undefined;
}
