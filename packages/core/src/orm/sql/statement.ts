// One whole statement for a query.
import type { Query } from '../query.js';
import type { Table } from '../table.js';
import type { Database, KeyColumn, Tuple } from './database.js';
import { Expressions, type InScope } from './expressions.js';
import { type JoinedCells, keyCells, type MappingFor, withJoins } from './joins.js';
import { canMatchByValue, type Match, matchByJoin, matchByValue } from './keys.js';
import type { SqlMapping, SqlStatement } from './mapping.js';
import { matching, PAGINGS, type Pieces, pagingFor, selected } from './paging.js';
import { sourceOf } from './source.js';

/** The name of a cell that core adds to the mapping's own. */
export const extraName = (index: number) => `popcorn_extra${index}`;

export interface Written {
  readonly statement: SqlStatement;
  /** For each key, the value of the owner's cell on its rows, as text. Absent where all rows belong to one. */
  readonly owners: readonly string[] | undefined;
  /** The index of the first of core's own cells, and how many hold the aggregates or the position. The owner follows. */
  readonly extrasAt: number;
  readonly extras: number;
  readonly joined: readonly JoinedCells[];
}

export function writeStatement(
  query: Query,
  keys: readonly Tuple[],
  mapping: SqlMapping<Table>,
  database: Database,
  mappingFor: MappingFor,
): Written {
  const sql = new Expressions(database, mapping);
  const { bind } = sql;
  const source = sourceOf(query, mapping, sql);
  const { names, keyColumns } = source;
  const paging = pagingFor(query, keys.length, source, mapping, database);

  let match: Match | undefined;
  if (query.parents) {
    const needsKeyTable = paging === 'lateral' || paging === 'subquery' || !canMatchByValue(keyColumns, keys);
    match = needsKeyTable
      ? matchByJoin(database, keyColumns, keys, bind)
      : matchByValue(database, keyColumns[0] as KeyColumn, keys, bind);
  }
  const owned = keys.length > 1 ? match : undefined;

  const own = query.aggregates ? [] : mapping.cells(names.row);
  const extras = extrasOf(query, sql, names, database);
  const added = owned ? [...extras, owned.selectedOwner] : own.length + extras.length > 0 ? extras : ['1'];
  const cells = [...own, ...added.map((each, at) => ({ sql: each, name: extraName(at) }))];
  if (query.joins) cells.push(...keyCells(query.joins, -1, names.row, mapping));

  const order =
    query.order.length > 0 ? ` order by ${query.order.map((term) => sql.orderTerm(term, names)).join(', ')}` : '';
  const atMost = database.hasLimit && !hasFewRows(query, keys.length) ? ` limit ${bind(query.most)}` : '';
  const pieces: Pieces = { query, source, match, cells, order, atMost, database, mapping, bind };
  const rows = query.aggregates
    ? `select ${selected(pieces)} from ${matching(pieces)}${owned ? ` group by ${owned.owner}` : ''}`
    : PAGINGS[paging](pieces);
  const { text, joined } = query.joins
    ? withJoins(rows, cells.length, query, sql, mappingFor, database)
    : { text: rows, joined: [] };
  return {
    statement: sql.finish(text, database),
    owners: owned?.owners,
    extrasAt: own.length,
    extras: extras.length,
    joined,
  };
}

/** The aggregates, or each row's position. */
function extrasOf(
  { aggregates, order, needsPositions }: Query,
  sql: Expressions,
  names: InScope,
  database: Database,
): string[] {
  if (!aggregates)
    return order.flatMap((term) => (needsPositions && 'operand' in term ? sql.position(term.operand, names) : []));
  return aggregates.map(({ kind, operand }) => {
    const summed = sql.summed(kind, operand, names.row);
    // Drivers round a whole number past 2^53.
    const isExact = operand && kind !== 'count' && (operand.column.kind === 'bigint' || operand.column.decimal);
    return isExact ? database.asText(summed) : summed;
  });
}

/** Whether the keys alone keep the rows under `most`. A table that has a key gets no order if each parent has just one row. */
function hasFewRows({ table, parents, order, limit, most }: Query, keys: number): boolean {
  const isSingle = order.length === 0 && parents?.path.length === 1 && table.primaryKey.length > 0;
  return keys * (isSingle ? 1 : (limit ?? Infinity)) < most;
}
