// The ways in which a statement takes a page of each parent's rows.
import type { Query } from '../query.js';
import type { Table } from '../table.js';
import type { Database } from './database.js';
import type { Match } from './keys.js';
import type { Bind, SqlCell, SqlMapping } from './mapping.js';
import type { Source } from './source.js';

export type Paging = keyof typeof PAGINGS;

// Without an index, each seek reads the whole table. Up to here that risk is taken, as many schemas omit their indexes.
const MOST_BLIND_SEEKS = 200;

export function pagingFor(
  query: Query,
  keys: number,
  source: Source,
  mapping: SqlMapping<Table>,
  database: Database,
): Paging {
  const { table, limit, offset } = query;
  if (limit === undefined && offset === 0) return 'whole';
  if (database.hasLimit && keys <= 1) return 'oneList';
  const columns = source.keyColumns.map(({ column }) => column);
  if (!database.seek || (keys > MOST_BLIND_SEEKS && !mapping.isIndexed(source.keyedTable, columns))) return 'window';
  if (database.seek === 'lateral') return 'lateral';
  const hasKey =
    table.primaryKey.length > 0 && !table.primaryKey.some((property) => mapping.column(table, property).nullable);
  return hasKey && source.tables.length === 1 ? 'subquery' : 'window';
}

/** The pieces that every form of the statement is put together from. */
export interface Pieces {
  readonly query: Query;
  readonly source: Source;
  readonly match: Match | undefined;
  readonly cells: readonly SqlCell[];
  /** The whole `order by`, if there is one. */
  readonly order: string;
  /** The `limit` on all the rows together, if one is needed. */
  readonly atMost: string;
  readonly database: Database;
  readonly mapping: SqlMapping<Table>;
  readonly bind: Bind;
}

const RANK = 'popcorn_rank';
const PAGE = 'popcorn_page';

/** From the tables to the end of `where`. SQLite keeps the order of a cross join, which is the one to read them in. */
export function matching({ source: { tables, conditions }, match }: Pieces, keyTable = match?.keys): string {
  const all = match ? [match.condition, ...conditions] : conditions;
  const from = (keyTable ? [keyTable, ...tables] : tables).join(' cross join ');
  return all.length > 0 ? `${from} where ${all.join(' and ')}` : from;
}

export function selected({ cells, database }: Pieces): string {
  return cells.map(({ sql, name }) => `${sql} as ${database.quote(name)}`).join(', ');
}

/** For a subquery, whose cells the outer query then takes by their names. */
function namesOf({ cells, database }: Pieces): string {
  return cells.map(({ name }) => database.quote(name)).join(', ');
}

function page({ order, bind, query: { limit, offset, most } }: Pieces): string {
  return `${order} limit ${bind(Math.min(limit ?? most, most))}${offset > 0 ? ` offset ${bind(offset)}` : ''}`;
}

/** The same inside a query that has the table of keys, one of which is then in scope. */
const pageOfKey = (pieces: Pieces) => `${matching(pieces, '')}${page(pieces)}`;

export const PAGINGS = {
  whole: (pieces: Pieces) => `select ${selected(pieces)} from ${matching(pieces)}${pieces.order}${pieces.atMost}`,

  oneList: (pieces: Pieces) => `select ${selected(pieces)} from ${matching(pieces)}${page(pieces)}`,

  // A lateral join is always a nested loop, which keeps the order of each page.
  lateral(pieces: Pieces) {
    const each = `select ${selected(pieces)} from ${pageOfKey(pieces)}`;
    const names = pieces.cells.map(({ name }) => `${PAGE}.${pieces.database.quote(name)}`).join(', ');
    return `select ${names} from ${pieces.match?.keys} cross join lateral (${each}) ${PAGE}${pieces.atMost}`;
  },

  subquery(pieces: Pieces) {
    const { query, source, match, mapping, order, atMost } = pieces;
    const key = query.table.primaryKey
      .map((property) => `${source.names.row}.${mapping.column(query.table, property).name}`)
      .join(', ');
    const isOnPage = `(${key}) in (select ${key} from ${pageOfKey(pieces)})`;
    return `select ${selected(pieces)} from ${match?.keys} cross join ${source.tables[0]} where ${isOnPage}${order}${atMost}`;
  },

  window(pieces: Pieces) {
    const { query, match, order, atMost, bind } = pieces;
    const rank = `row_number() over (partition by ${match?.owner}${order}) as ${RANK}`;
    const ranked = `select ${selected(pieces)}, ${rank} from ${matching(pieces)}`;
    const end = query.limit === undefined ? '' : ` and ${RANK} <= ${bind(query.offset + query.limit)}`;
    return `select ${namesOf(pieces)} from (${ranked}) ${PAGE} where ${RANK} > ${bind(query.offset)}${end} order by ${RANK}${atMost}`;
  },
};
