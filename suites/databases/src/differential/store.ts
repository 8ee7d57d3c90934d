import type { Filter } from './requests/request.ts';
import type { Caller, Column, Relation, Row, Table } from './schema/schema.ts';

/**
 * What the database itself says of a schema's rows: their order, and which keys are equal. The judges need no more, so
 * a database without SQL can serve too. Values are those that were inserted, so that no driver's decoding is trusted.
 */
export interface Store {
  /** Every row, in the order of the primary key. */
  rows(table: Table): readonly Row[];
  /** The rows that a key or a junction leads to, in the order of their primary key, before any rule. */
  joined(relation: Relation, row: Row): readonly Row[];
  /** Each row's place in the database's own order of a column. Values that it takes for equal share one. */
  ranks(table: Table, column: Column): Promise<Map<Row, number>>;
  /** The rows whose text meets a filter, as the database compares it. */
  meeting(table: Table, filter: Filter): Promise<Row[]>;
  /** Changes what tenant 1 may not see, in the database alone, and gives the statements. */
  changeHidden(table: Table): Promise<string[]>;
}

/** The rows that the ORM's plain `find` gives. */
export const foundRows = (store: Store, table: Table) => store.rows(table).filter((row) => !row.deletedAt);

function linkedRows(store: Store, relation: Relation, row: Row, caller: Caller): readonly Row[] {
  const { link, target } = relation;
  if (link.by === 'list') return JSON.parse(row.picks ?? '[]').flatMap((seq: number) => target.rows[seq - 1] ?? []);
  if (link.by !== 'through') return store.joined(relation, row);
  const [first, second] = link.steps;
  const order = store.rows(target);
  return reachedRows(store, first, row, caller)
    .flatMap((middle) => store.joined(second, middle))
    .sort((a, b) => order.indexOf(a) - order.indexOf(b));
}

/** A relation's whole list, less the rows that the ORM, a model's `where` or a loader's own keeps back. */
export function reachedRows(store: Store, relation: Relation, row: Row, caller: Caller): Row[] {
  const { target, handWritten } = relation;
  const rows = linkedRows(store, relation, row, caller)
    .filter((each) => !each.deletedAt)
    .filter((each) => !target.hasWhere || Number(each.tenant) === caller.tenant)
    .filter((each) => !handWritten?.where || Number(each.keeper) === caller.keeper);
  return handWritten?.orderBy ? rows.sort((a, b) => Number(b.keeper) - Number(a.keeper)) : rows;
}
