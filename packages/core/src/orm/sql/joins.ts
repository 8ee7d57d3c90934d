// To-one relations, fetched in their parent's statement.
import type { Query, QueryJoin } from '../query.js';
import type { Table } from '../table.js';
import type { Database } from './database.js';
import type { Expressions } from './expressions.js';
import type { SqlCell, SqlHop, SqlMapping } from './mapping.js';

/** A joined table's share of each raw row. */
export interface JoinedCells {
  readonly mapping: SqlMapping<Table>;
  /** The mapping's own cells, and then those that the statement has for them, the first of which is at `at`. */
  readonly own: readonly SqlCell[];
  readonly names: readonly string[];
  readonly at: number;
  /** The cell that is null where there is no related row. */
  readonly found: string;
  readonly foundAt: number;
}

export type MappingFor = (query: Query) => SqlMapping<Table>;

/** Only whole numbers and UUIDs compare in a join just as they do for a loader, whose keys have been through JavaScript. */
export function isJoinable([hop, further]: readonly SqlHop<Table>[]): boolean {
  const isAlike = ([own, before]: SqlHop<Table>['on'][number]) =>
    (own.storage === 'integer' || own.storage === 'uuid') &&
    own.storage === before?.storage &&
    !own.isConverted &&
    !before.isConverted;
  return hop !== undefined && !further && hop.on.every(isAlike);
}

const keyName = (join: number, part: number) => `popcorn_key${join}_${part}`;

/** The cells that the joins of one table's rows go by. `from` is that table's index among the joins, or -1 for the query's own. */
export function keyCells(
  joins: readonly QueryJoin[],
  from: number,
  qualifier: string,
  mapping: SqlMapping<Table>,
): SqlCell[] {
  return joins.flatMap(({ parent, step }, index) =>
    (parent === from ? (mapping.hops(step)[0]?.on ?? []) : []).map(([, before], part) => ({
      sql: `${qualifier}.${before?.name}`,
      name: keyName(index, part),
    })),
  );
}

/**
 * Joins to a finished statement, so that only the rows of its page are looked up. Each lookup is a nested loop, which keeps
 * their order, and a subquery of its own, in which the application's conditions mean no other table.
 */
export function withJoins(
  text: string,
  width: number,
  query: Query,
  sql: Expressions,
  mappingFor: MappingFor,
  database: Database,
) {
  const { joins = [] } = query;
  const joined: JoinedCells[] = [];
  let at = width;
  const lookups = joins.map(({ step, columns }, index) => {
    const mapping = mappingFor({ ...query, table: step.table, columns, joins: undefined });
    const name = mapping.tableName(step.table);
    const qualifier = mapping.keepsTableNames ? name : sql.alias();
    const own = mapping.cells(qualifier);
    const names = own.map((_, cell) => `popcorn_join${index}_${cell}`);
    const found = `popcorn_found${index}`;
    const cells = [
      ...own.map((cell, each) => ({ sql: cell.sql, name: names[each] as string })),
      { sql: '1', name: found },
      ...keyCells(joins, index, qualifier, mapping),
    ];
    joined.push({ mapping, own, names, at, found, foundAt: at + own.length });
    at += cells.length;

    const keys = (mapping.hops(step)[0]?.on ?? []).map(
      ([column], part) => `${qualifier}.${column.name} = ${keyName(index, part)}`,
    );
    const conditions = [...keys, ...sql.scope(step.table, step.scope, qualifier)].join(' and ');
    const list = cells.map((cell) => `${cell.sql} as ${database.quote(cell.name)}`).join(', ');
    const from = qualifier === name ? name : `${name} ${qualifier}`;
    return ` left join lateral (select ${list} from ${from} where ${conditions} limit 1) popcorn_join${index} on true`;
  });
  return { text: `select * from (${text}) popcorn_rows${lookups.join('')}`, joined };
}

/** One join's row for each raw row, or `null`. */
export async function joinedRows(raws: readonly unknown[], { mapping, own, names, at, found, foundAt }: JoinedCells) {
  const isFound = raws.map((raw) => (mapping.cellOf(raw, foundAt, found) ?? null) !== null);
  const shareOf = (raw: unknown) =>
    Array.isArray(raw)
      ? raw.slice(at, foundAt)
      : Object.fromEntries(own.map(({ name }, cell) => [name, mapping.cellOf(raw, at + cell, names[cell] as string)]));
  const rows = await mapping.hydrate(raws.filter((_, index) => isFound[index]).map(shareOf));
  let next = 0;
  return isFound.map((each) => (each ? (rows[next++] as object) : null));
}
