// The rows of each parent, one step away.
import { hasJoins, type Row } from '../client.js';
import { isPostgres } from '../schema/column.js';
import { type PrismaTable, survivesJoins } from '../schema/table.js';
import {
  among,
  type Info,
  orderFor,
  type Parents,
  type PrismaQuery,
  type Step,
  selectOf,
  whereFor,
} from './arguments.js';
import { chunksOf, dealOut, type Find, findMany, keyIn, lookUp } from './find.js';
import { dealByJoinTable } from './join-table.js';
import { COUNT, sumUp } from './sum-up.js';

/** A list of this length costs less to fetch whole than a statement of its own does. */
const SHORT_LIST = 16;

/**
 * Prisma has no limit for each parent. So this fetches the lists together, in the hope that they fit their pages. If
 * they do not, it counts them, and then fetches the short ones together and a page of each long one.
 */
export async function readLists(query: PrismaQuery, select: Find['select'], info: Info): Promise<Row[][]> {
  const { table, offset, limit = Infinity, most } = query;
  const { keys: all, path } = query.parents as Parents;
  const step = path[0] as Step;
  const { references, key, back } = step.relation;
  const short = Math.max(SHORT_LIST, 2 * limit);
  const staysWithinMost = all.length * limit < most;
  const joins = staysWithinMost && canJoin(query, step, info);
  const lists = new Map<unknown, Row[]>();
  let left = most;

  async function readEach(parts: unknown[][], isCounted: boolean): Promise<void> {
    if (staysWithinMost) await Promise.all(parts.map((keys) => read(keys, isCounted)));
    else for (const keys of parts) if (left > 0) await read(keys, isCounted);
  }

  async function read(keys: unknown[], isCounted: boolean): Promise<void> {
    if (joins && (keys.length > 1 || !references)) return keep(keys, await joinPages(query, step, select, keys, info));
    const cuts = keys.length > 1 && (offset > 0 || limit < left);
    const together = keys.length * (isCounted ? short : limit) + 1;
    const take = Math.min(left, cuts ? together : limit);
    const owned = references
      ? among(table, references, keys)
      : { [`${back}`]: { some: among(step.from as PrismaTable, key, keys) } };
    const find = {
      select: { ...select, ...selectOf(references ?? table.primaryKey) },
      where: whereFor(query, owned),
      orderBy: orderFor(query),
      skip: cuts ? 0 : offset,
      take,
    };
    const rows = await findMany(table, find, info);
    if (cuts && rows.length >= take) return readEach(isCounted ? halves(keys) : await byLength(keys), true);
    const dealt = references
      ? dealOut(table, references, keys, rows)
      : await dealByJoinTable(query, find, keys, rows, info);
    keep(keys, cuts ? dealt.map((list) => list.slice(offset, offset + limit)) : dealt);
  }

  function keep(keys: unknown[], found: Row[][]): void {
    for (const [at, rows] of found.entries()) {
      lists.set(keys[at], rows);
      left -= rows.length;
    }
  }

  /** The counts only decide how rows are fetched, so it does no harm that an extension may have them otherwise. */
  async function byLength(keys: unknown[]): Promise<unknown[][]> {
    const counts = await sumUp({ ...query, parents: { keys, path }, aggregates: COUNT }, info).catch((error) => {
      // An extension may refuse the operations that the application does not use.
      if (table.isExtended) return [];
      throw error;
    });
    const isLong = (_: unknown, at: number) => Number(counts[at]?.[0]) > short;
    const others = keys.filter((each, at) => !isLong(each, at));
    return [...keys.filter(isLong).map((each) => [each]), ...(others.length > 0 ? [others] : [])];
  }

  await readEach(chunksOf(all, whereFor(query), info), false);
  return all.map((each) => lists.get(each) ?? []);
}

const halves = (keys: unknown[]) => [keys.slice(0, keys.length >> 1), keys.slice(keys.length >> 1)];

/** Only with `relationJoins` does a nested `take` reach the SQL. MariaDB lacks the join, and Prisma calls it MySQL. */
function canJoin({ table }: PrismaQuery, { from, relation }: Step, { connection }: Info): boolean {
  if (!from || from.isExtended || table.isExtended || relation.kind === 'one') return false;
  const isExact = survivesJoins(table, selectOf(table.primaryKey)) && table.primaryKey.length > 0;
  return isExact && hasJoins(connection) && isPostgres(table.source.provider);
}

/** Each key's page, by a lateral join. Where that would change a value, it gives only ids, and a second query the rows. */
async function joinPages(query: PrismaQuery, step: Step, select: Find['select'], keys: unknown[], info: Info) {
  const { table, offset: skip, limit: take } = query;
  const [parent, { key }, by] = [step.from as PrismaTable, step.relation, table.primaryKey];
  const isExact = survivesJoins(table, select);
  const page = {
    select: isExact ? select : selectOf(by),
    where: whereFor(query),
    orderBy: orderFor(query),
    skip,
    take,
  };
  const find = { select: { ...selectOf(key), [step.name]: page }, where: among(parent, key, keys), joins: true };
  const pages = dealOut(parent, key, keys, await findMany(parent, find, info)).map(
    ([row]) => (row?.[step.name] ?? []) as Row[],
  );
  if (isExact) return pages;
  const ids = pages.map((rows) => rows.map(keyIn(by)));
  const rows = await lookUp(query, { select, by, keys: ids.flat() }, info);
  return ids.map((each) => each.map((id) => rows.get(id)).filter((row) => row !== undefined));
}
