import type { Column, SQL } from 'drizzle-orm';
import type { Pairing } from '../schema/pairing.js';
import type { Database } from '../schema/source.js';

export type Order = readonly (Column | SQL)[];
export type Row = Record<string, unknown>;

/** What a loader of this package does. The planner reads it, to know whether a join would do the same. */
export interface Lookup {
  readonly many: boolean;
  /** The columns that equal the key: the related table's, or the join table's. */
  readonly columns: readonly Column[];
  /** From the join table to the related one. */
  readonly through?: Pairing | undefined;
  /** All must hold. */
  readonly where: readonly (SQL | ((context: unknown) => unknown))[];
  readonly orderBy: Order;
  readonly db: Database | ((context: unknown) => Database);
}

export const LOOKUP: unique symbol = Symbol.for('popcorn.drizzle.lookup');

export function lookupOf(loader: unknown): Lookup | undefined {
  return (loader as { [LOOKUP]?: Lookup } | undefined)?.[LOOKUP];
}

/** A column of the related table. */
export function targetColumn({ columns, through }: Pick<Lookup, 'columns' | 'through'>): Column {
  return (through?.references ?? columns)[0] as Column;
}
