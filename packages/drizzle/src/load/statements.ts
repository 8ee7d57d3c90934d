import { type Column, type SQL, sql } from 'drizzle-orm';
import { type Engine, list, OWNER, type Tuple } from '../engines/engine.js';
import type { Pairing } from '../schema/pairing.js';
import { columnsAt, type Database, isIndexed, type Source } from '../schema/source.js';
import type { Order, Row } from './lookup.js';
import { canMatchByValue, type Match, matchByJoin, matchByValue } from './match.js';
import { decoderOf, run } from './run.js';

/** The rows that a loader can reach in one call. */
export interface Search {
  readonly db: Database;
  readonly engine: Engine;
  readonly target: Source;
  /** The table that `columns` belong to: the target, or the join table. */
  readonly keyed: Source;
  readonly columns: readonly Column[];
  readonly through: Pairing | undefined;
  readonly conditions: readonly SQL[];
}

/** Which of each key's rows to give, and what of them. */
export interface Shape {
  readonly properties: readonly string[];
  readonly order: Order;
  readonly offset?: number | undefined;
  readonly limit?: number | undefined;
}

const RANK = sql.identifier('popcorn_rank');
const PAGE = sql.identifier('popcorn_page');
const cell = (index: number) => sql.identifier(`popcorn_${index}`);

// Without an index, each seek reads the whole table. Up to here that risk is taken, as many schemas omit their indexes.
const MOST_BLIND_SEEKS = 200;

/** The rows of each key, from one statement. */
export async function selectRows(search: Search, keys: readonly Tuple[], shape: Shape): Promise<Row[][]> {
  const { engine, target } = search;
  const isPaged = shape.limit !== undefined || Boolean(shape.offset);
  const seek = isPaged ? seekFor(search, keys.length) : undefined;
  const match = matchFor(search, keys, seek !== undefined);
  const values = shape.properties.map((property) => {
    const column = target.columns[property];
    return column ? engine.select(column) : (target.expressions[property] as SQL);
  });

  const isNested = isPaged && seek !== 'subquery';
  const selected = values.map((value, index) => ({
    property: shape.properties[index] as string,
    value: isNested ? sql`${cell(index)}` : value,
    decoder: decoderOf(value),
  }));
  const rest = isPaged ? PAGING[seek ?? 'window'](search, match, shape, values) : whole(search, match, shape);
  const rows = await run(search.db, isNested ? sql`${OWNER}` : match.owner, selected, rest);

  const groups = new Map(match.owners.map((owner): [string, Row[]] => [owner, []]));
  for (const { owner, row = {} } of rows) groups.get(String(owner))?.push(row);
  return match.owners.map((owner) => groups.get(owner) as Row[]);
}

/** How many rows each key has, from one statement. */
export async function countRows(search: Search, keys: readonly Tuple[]): Promise<number[]> {
  const match = matchFor(search, keys, false);
  const count = { property: 'count', value: sql`count(*)`, decoder: { mapFromDriverValue: Number } };
  const rows = await run(search.db, match.owner, [count], sql`${matching(search, match, match.keys)} group by 1`);
  const counts = new Map(rows.map(({ owner, row }) => [String(owner), row?.count as number]));
  return match.owners.map((owner) => counts.get(owner) ?? 0);
}

function matchFor({ engine, keyed, columns }: Search, keys: readonly Tuple[], needsTable: boolean): Match {
  return !needsTable && canMatchByValue(columns)
    ? matchByValue(engine, columns[0] as Column, keys)
    : matchByJoin(engine, keyed, columns, keys);
}

function seekFor({ engine: { seek }, keyed, columns, target, through }: Search, keys: number): Engine['seek'] {
  if (keys > MOST_BLIND_SEEKS && !isIndexed(keyed, columns)) return undefined;
  if (seek !== 'subquery') return seek;
  const key = columnsAt(target, target.primaryKey);
  return !through && key.length > 0 && key.every(({ notNull }) => notNull) ? seek : undefined;
}

/** From the tables to the end of `where`. SQLite keeps the order of a cross join, which is the one to read them in. */
function matching({ keyed, target, through, conditions }: Search, match: Match, keys?: SQL): SQL {
  const tables = [...(keys ? [keys] : []), ...(through ? [keyed.from] : []), target.from];
  const links = through?.references.map((column, index) => sql`${column} = ${through.fields[index]}`) ?? [];
  // In brackets, or a raw `a or b` would escape the match on the keys.
  const tests = [match.condition, ...links, ...conditions.map((condition) => sql`(${condition})`)];
  return sql`${sql.join(tables, sql` cross join `)} where ${sql.join(tests, sql` and `)}`;
}

function orderBy({ order }: Shape): SQL | undefined {
  return order.length > 0 ? sql` order by ${list(order)}` : undefined;
}

function whole(search: Search, match: Match, shape: Shape): SQL {
  return sql`${matching(search, match, match.keys)}${orderBy(shape)}`;
}

/** The page of the one key that is in scope. */
function pageOfKey(search: Search, match: Match, shape: Shape): SQL {
  const { limit = Number.MAX_SAFE_INTEGER, offset = 0 } = shape;
  return sql`${matching(search, match)}${orderBy(shape)} limit ${limit} offset ${offset}`;
}

const cells = (values: readonly SQL[]) => values.map((value, index) => sql`${value} as ${cell(index)}`);

const PAGING = {
  lateral(search: Search, match: Match, shape: Shape, values: readonly SQL[]): SQL {
    const page = sql`select ${list(cells(values))} from ${pageOfKey(search, match, shape)}`;
    // A lateral join is always a nested loop, which keeps the order of each page.
    return sql`${match.keys} cross join lateral (${page}) as ${PAGE}`;
  },
  subquery(search: Search, match: Match, shape: Shape): SQL {
    const { target } = search;
    const key = list(columnsAt(target, target.primaryKey));
    const page = sql`select ${key} from ${pageOfKey(search, match, shape)}`;
    return sql`${match.keys} cross join ${target.from} where (${key}) in (${page})${orderBy(shape)}`;
  },
  window(search: Search, match: Match, shape: Shape, values: readonly SQL[]): SQL {
    const { limit, offset = 0 } = shape;
    const rank = sql`row_number() over (partition by ${match.owner}${orderBy(shape)}) as ${RANK}`;
    const selected = list([sql`${match.owner} as ${OWNER}`, ...cells(values), rank]);
    const ranked = sql`select ${selected} from ${matching(search, match, match.keys)}`;
    const end = limit === undefined ? undefined : sql` and ${RANK} <= ${offset + limit}`;
    return sql`(${ranked}) as ${PAGE} where ${RANK} > ${offset}${end} order by ${RANK}`;
  },
};
