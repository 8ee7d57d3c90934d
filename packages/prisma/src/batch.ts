import type { Link } from '@popcorn/core/orm';
import { allOf, among } from './arguments.js';
import { type Client, isIntercepted, type Row, type Where } from './client.js';
import type { PrismaTable } from './table.js';

/** One call of a loader, in Prisma's terms. */
export interface Batch {
  readonly client: Client;
  readonly link: Link<PrismaTable>;
  readonly keys: readonly unknown[];
  /** The related model's `where` and the client's filter, with further conditions. */
  where(...further: Where[]): Where;
  /** The join model's `where`. */
  readonly linkWhere: Where | undefined;
  readonly orderBy: readonly object[];
  readonly offset: number;
  readonly limit: number | undefined;
}

/** A value for each key that has any. */
export type Groups = ReadonlyMap<unknown, Row[]>;

export function keyIn(columns: readonly string[]): (row: Row) => unknown {
  const [only = ''] = columns;
  return columns.length === 1 ? (row) => row[only] : (row) => columns.map((column) => row[column]);
}

/** The join rows that belong to the keys and may be seen. */
export function linksOf({ link, keys, linkWhere }: Batch, ...further: Where[]): Where {
  return allOf(linkWhere, among(link.through?.relation.references ?? [], keys), ...further);
}

/** Whether a query that starts at another model, or is no `findMany`, gives the rows that the application's would. */
export function isDirect({ client, link }: Batch, ...also: PrismaTable[]): boolean {
  return ![link.table, link.through?.table, ...also].some((table) => table && isIntercepted(client, table.name));
}
