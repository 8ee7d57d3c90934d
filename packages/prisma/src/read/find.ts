// Sending a `findMany`, and dealing its rows out to keys.
import { gatherKeys, groupByKey } from '@popcorn/core/orm';
import { delegateOf, mostValues, type Row, type Where, withoutJoins } from '../client.js';
import type { ColumnFacts } from '../schema/source.js';
import type { PrismaTable } from '../schema/table.js';
import { among, type Info, type PrismaQuery, selectOf, valuesIn, whereFor } from './arguments.js';

export interface Find {
  readonly select: Record<string, unknown>;
  readonly where: Where;
  readonly orderBy?: readonly object[];
  readonly skip?: number;
  readonly take?: number;
  /** What is nested may go through `relationJoins`. */
  readonly joins?: boolean;
}

const MOST_ROWS = 2 ** 31 - 1;
/** A database is slow to plan many more than these in one `OR`. */
const MOST_BRANCHES = 250;

/** The model's own `findMany`, so that the application's extensions apply. */
export async function findMany(table: PrismaTable, find: Find, { connection, send }: Info): Promise<Row[]> {
  const { where, skip = 0, take = MOST_ROWS } = find;
  const select = { ...find.select, ...(table.isExtended && selectOf(smallColumns(table))) };
  const orderBy = find.orderBy?.length ? find.orderBy : table.primaryKey.map((name) => ({ [name]: 'asc' }));
  const isNested = Object.values(select).some((each) => each !== true);
  const args = { select, where, orderBy, ...(isNested && !find.joins && withoutJoins(connection)) };
  const ask = (page: object) => send(() => delegateOf(connection, table.name).findMany({ ...args, ...page }));
  let found = await ask({ skip, take: Math.min(take, MOST_ROWS) });
  if (!table.isExtended || table.primaryKey.length === 0) return found;

  // An extension may cap the `take`, or drop rows afterwards, so only a call that gives nothing new proves the end.
  const rows = new Map<string, Row>();
  for (let from = skip, before = -1; ; ) {
    for (const row of found) rows.set(idOf(table.primaryKey.map((name) => row[name])), row);
    if (rows.size >= take || rows.size === before) return [...rows.values()].slice(0, take);
    [from, before] = [from + found.length, rows.size];
    found = await ask({ skip: from });
  }
}

const idOf = (parts: unknown[]) => JSON.stringify(parts.map((part) => (typeof part === 'bigint' ? `${part}` : part)));

/** What an extension could decide by, where only ids are wanted: keys, flags, numbers and dates. */
function smallColumns({ columns, primaryKey, relations }: PrismaTable): string[] {
  const small = [...columns].filter(([, { storage = 'text', hiddenBy }]) => storage !== 'text' && !hiddenBy);
  return [...primaryKey, ...small.map(([name]) => name), ...[...relations.values()].flatMap(({ key }) => key)];
}

/** As many keys as fit a statement beside `where`. Half the room is left for extensions and Prisma's nested statements. */
export function chunksOf(keys: readonly unknown[], where: Where, { connection }: Info): unknown[][] {
  const width = Array.isArray(keys[0]) ? keys[0].length : 1;
  const room = Math.max(1, Math.floor((mostValues(connection) - valuesIn(where)) / 2 / width));
  // Integers and text go into one `in`, as do tuples that differ in one part.
  const isListed = (key: unknown) => typeof key === 'bigint' || typeof key === 'string' || Number.isInteger(key);
  const isScattered = width > 1 ? gatherKeys(keys as unknown[][]).length > MOST_BRANCHES : !keys.every(isListed);
  const size = isScattered ? Math.min(room, MOST_BRANCHES) : room;
  return Array.from({ length: Math.ceil(keys.length / size) }, (_, at) => keys.slice(at * size, (at + 1) * size));
}

export function keyIn(columns: readonly string[]): (row: Row) => unknown {
  const [only = ''] = columns;
  return columns.length === 1 ? (row) => row[only] : (row) => columns.map((column) => row[column]);
}

/** An id from a URL is text, such as "10.50", where a row has a `Decimal`. */
function plainDecimal(value: unknown): string {
  const text =
    typeof value === 'object' && value !== null && 'toFixed' in value
      ? (value as unknown as number).toFixed()
      : `${value}`;
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return text;
  let places = fraction.length;
  while (fraction[places - 1] === '0') places--;
  return `${BigInt(sign + whole + fraction.slice(0, places))}e-${places}`;
}

/** For a type whose equal values have several spellings: gives them all the same one. */
function spellingOf(facts: ColumnFacts | undefined): ((part: unknown) => string) | undefined {
  if (facts?.native === 'Citext') return (part) => `${part}`.toLowerCase();
  return facts?.type === 'Decimal' ? plainDecimal : undefined;
}

/** The rows of each key, by these columns of theirs. Keys are equal as in the database, so a `citext` one in any case. */
export function dealOut(
  table: PrismaTable,
  by: readonly string[],
  keys: readonly unknown[],
  rows: readonly Row[],
): Row[][] {
  const spellings = by.map((column) => spellingOf(table.facts.columns[column]));
  const foldParts = (key: unknown) => [key].flat().map((part, at) => spellings[at]?.(part) ?? part);
  const fold = spellings.some(Boolean) ? foldParts : (key: unknown) => key;
  const [wanted, keyOf] = [keys.map(fold), keyIn(by)];
  const groups = groupByKey(wanted, rows, (row) => fold(keyOf(row)));
  return wanted.map((key) => groups.get(key) ?? []);
}

/** The row of each value of a unique key, if it meets the query's conditions. It stops once it has `most` rows. */
export async function lookUp(
  query: Pick<PrismaQuery, 'table' | 'scope' | 'where' | 'most'>,
  { select, by, keys }: { select: Find['select']; by: readonly string[]; keys: readonly unknown[] },
  info: Info,
): Promise<Map<unknown, Row | undefined>> {
  const { table, most } = query;
  const distinct = [...new Map(keys.map((key) => [idOf([key].flat()), key])).values()];
  let rows: Row[] = [];
  for (const chunk of chunksOf(distinct, whereFor(query), info)) {
    if (rows.length >= most) break;
    const where = whereFor(query, among(table, by, chunk));
    rows = rows.concat(await findMany(table, { select: { ...select, ...selectOf(by) }, where }, info));
  }
  return new Map(dealOut(table, by, keys, rows).map(([row], at) => [keys[at], row]));
}
