import { type Column, is, Many, normalizeRelation, type Relation, type SQL } from 'drizzle-orm';
import { configOf, type Database } from './tables.js';
import type { PlacedField } from './wanted.js';

export type Order = readonly (Column | SQL)[];

/** What a loader does, if that is no more than a join would. */
export interface Joinable {
  readonly column: Column;
  readonly many: boolean;
  readonly orderBy: Order;
}

export const JOINABLE: unique symbol = Symbol.for('popcorn.drizzle.joinable');

/**
 * The order in which a join gives exactly what this field's loader would, or `undefined` if no join does.
 * A loader of the application's own may filter by tenant or skip deleted rows, so nothing stands in for it.
 */
export function orderAsJoin(db: Database, relation: Relation, { field, key }: PlacedField): Order | undefined {
  if (!field.options.load) return [];
  const joinable = (field.options.load as { [JOINABLE]?: Joinable })[JOINABLE];
  if (!joinable || joinable.many !== is(relation, Many)) return undefined;
  const { fields, references } = normalizeRelation(db._.schema ?? {}, db._.tableNamesMap, relation);
  const from = key && configOf(db, relation.sourceTable).columns[key];
  const isSame = references.length === 1 && references[0] === joinable.column && fields[0] === from;
  return isSame ? joinable.orderBy : undefined;
}
