// One whole statement for a query.
import type { Query, QueryStep } from '../query.js';
import type { Table } from '../table.js';
import { type Database, type KeyColumn, OWNER, type Tuple } from './database.js';
import { Expressions, type InScope } from './expressions.js';
import { canMatchByValue, type Match, matchByJoin, matchByValue } from './keys.js';
import type { SqlCell, SqlColumn, SqlMapping, SqlStatement } from './mapping.js';

const RANK = 'popcorn_rank';
const PAGE = 'popcorn_page';
/** The name of a cell that core adds to the mapping's own. */
export const extraName = (index: number) => `popcorn_extra${index}`;

// Without an index, each seek reads the whole table. Up to here that risk is taken, as many schemas omit their indexes.
const MOST_BLIND_SEEKS = 200;

export interface Written {
  readonly statement: SqlStatement;
  /** For each key, the value of the owner's cell on its rows, as text. Absent where all rows belong to one. */
  readonly owners: readonly string[] | undefined;
  /** The index of the first of core's own cells: the aggregates or the position, and then the owner. */
  readonly extrasAt: number;
  readonly extras: number;
}

/** The columns that a query's keys are compared with. */
export function keyColumnsOf(step: QueryStep, mapping: SqlMapping<Table>): readonly SqlColumn[] {
  return mapping.keyOf?.(step).columns ?? mapping.hops(step)[0]?.on.map(([own]) => own) ?? [];
}

/** The tables that a query reads, and all that their rows must meet but for the keys. */
function tablesOf({ table, scope, parents, where }: Query, mapping: SqlMapping<Table>, sql: Expressions) {
  const tables: string[] = [];
  const conditions: string[] = [];
  const add = (each: Table) => {
    const name = mapping.tableName(each);
    const qualifier = mapping.keepsTableNames ? name : sql.alias();
    tables.push(qualifier === name ? name : `${name} ${qualifier}`);
    return qualifier;
  };
  const [first] = parents?.path ?? [];
  // The handler may well be showing a parent that the ORM hides, so its table gets no condition.
  const parent = first?.from && mapping.keyOf?.(first).columns ? first.from : undefined;
  let row = parent || !first ? add(parent ?? table) : undefined;
  let keyed = parent && { table: parent, row };
  let joinRow: string | undefined;
  if (!first) conditions.push(...sql.scope(table, scope, row as string));
  for (const step of parents?.path ?? []) {
    joinRow = row;
    const hops = mapping.hops(step);
    for (const hop of hops) {
      const [before, own] = [row, add(hop.table)];
      if (before)
        conditions.push(...hop.on.map(([column, other]) => `${own}.${column.name} = ${before}.${other?.name}`));
      conditions.push(...sql.scope(hop.table, hop === hops.at(-1) ? step.scope : [], own));
      keyed ??= { table: hop.table, row: own };
      row = own;
    }
  }
  const names: InScope = { row: row as string, joinRow };
  if (where) conditions.push(sql.condition(where, names));
  const columns = first ? keyColumnsOf(first, mapping) : [];
  const keyColumns = columns.map(
    (column): KeyColumn => ({ column, from: tables[0] as string, reference: `${keyed?.row}.${column.name}` }),
  );
  return { tables, conditions, names, keyColumns, keyedTable: keyed?.table as Table };
}

export function writeStatement(
  query: Query,
  keys: readonly Tuple[],
  mapping: SqlMapping<Table>,
  database: Database,
): Written {
  const sql = new Expressions(database, mapping);
  const { bind } = sql;
  const { tables, conditions, names, keyColumns, keyedTable } = tablesOf(query, mapping, sql);
  const { table, parents, aggregates, offset, limit, most } = query;

  const isPaged = limit !== undefined || offset > 0;
  const isOneList = database.hasLimit && keys.length <= 1;
  let seek = isPaged && !isOneList ? database.seek : undefined;
  if (
    seek &&
    keys.length > MOST_BLIND_SEEKS &&
    !mapping.isIndexed(
      keyedTable,
      keyColumns.map(({ column }) => column),
    )
  )
    seek = undefined;
  const primaryKey = seek === 'subquery' ? table.primaryKey.map((property) => mapping.column(table, property)) : [];
  if (
    seek === 'subquery' &&
    (tables.length > 1 || primaryKey.length === 0 || primaryKey.some(({ nullable }) => nullable))
  )
    seek = undefined;

  let match: Match | undefined;
  if (parents) {
    const byValue = !seek && canMatchByValue(keyColumns, keys);
    match = byValue
      ? matchByValue(database, keyColumns[0] as KeyColumn, keys, bind)
      : matchByJoin(database, keyColumns, keys, bind);
  }
  /** From the tables to the end of `where`. SQLite keeps the order of a cross join, which is the one to read them in. */
  const matching = (keyTable: string | undefined) => {
    const all = match ? [match.condition, ...conditions] : conditions;
    const from = (keyTable ? [keyTable, ...tables] : tables).join(' cross join ');
    return all.length > 0 ? `${from} where ${all.join(' and ')}` : from;
  };

  const own = aggregates ? [] : mapping.cells(names.row);
  const extras = aggregates
    ? aggregates.map(({ kind, operand }) => {
        const summed = sql.summed(kind, operand, names.row);
        // Drivers round a whole number past 2^53.
        const isExact = operand && kind !== 'count' && (operand.column.kind === 'bigint' || operand.column.decimal);
        return isExact ? database.asText(summed) : summed;
      })
    : query.order.flatMap((term) =>
        query.needsPositions && 'operand' in term ? sql.position(term.operand, names) : [],
      );
  const hasOwner = match !== undefined && !isOneList;
  const cells: SqlCell[] = [
    ...own,
    ...[...extras, ...(hasOwner ? [match?.selectedOwner as string] : [])].map((each, at) => ({
      sql: each,
      name: extraName(at),
    })),
  ];
  if (cells.length === 0) cells.push({ sql: '1', name: extraName(0) });
  const list = (value: (cell: SqlCell, at: number) => string) =>
    cells.map((cell, at) => `${value(cell, at)} as ${database.quote(cell.name)}`).join(', ');
  const selected = list((cell) => cell.sql);
  const inner = () => cells.map((cell, at) => `${cell.sql} as popcorn_${at}`).join(', ');
  const outer = () => list((_, at) => `popcorn_${at}`);

  const terms = query.order.map((term) => sql.orderTerm(term, names));
  const order = terms.length > 0 ? ` order by ${terms.join(', ')}` : '';
  const page = () =>
    `${order} limit ${bind(Math.min(limit ?? most, most))}${offset > 0 ? ` offset ${bind(offset)}` : ''}`;
  // Each key has one row at most if there is no order.
  const isBounded =
    !database.hasLimit ||
    (terms.length === 0 && !isPaged && parents?.path.length === 1 && table.primaryKey.length > 0 && keys.length < most);
  const atMost = () => (isBounded ? '' : ` limit ${bind(most)}`);

  let text: string;
  if (aggregates)
    text = `select ${selected} from ${matching(match?.keys)}${hasOwner ? ` group by ${match?.owner}` : ''}`;
  else if (!isPaged) text = `select ${selected} from ${matching(match?.keys)}${order}${atMost()}`;
  else if (isOneList) text = `select ${selected} from ${matching(match?.keys)}${page()}`;
  else if (seek === 'lateral') {
    // A lateral join is always a nested loop, which keeps the order of each page.
    text = `select ${outer()} from ${match?.keys} cross join lateral (select ${inner()} from ${matching(undefined)}${page()}) ${PAGE}${atMost()}`;
  } else if (seek === 'subquery') {
    const key = primaryKey.map(({ name }) => `${names.row}.${name}`).join(', ');
    text = `select ${selected} from ${match?.keys} cross join ${tables[0]} where (${key}) in (select ${key} from ${matching(undefined)}${page()})${order}${atMost()}`;
  } else {
    const rank = `row_number() over (partition by ${match?.owner ?? OWNER}${order}) as ${RANK}`;
    const end = limit === undefined ? '' : ` and ${RANK} <= ${bind(offset + limit)}`;
    text = `select ${outer()} from (select ${inner()}, ${rank} from ${matching(match?.keys)}) ${PAGE} where ${RANK} > ${bind(offset)}${end} order by ${RANK}${atMost()}`;
  }
  return {
    statement: sql.finish(text, database),
    owners: hasOwner ? match?.owners : undefined,
    extrasAt: own.length,
    extras: extras.length,
  };
}
