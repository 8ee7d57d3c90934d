import type { Query, QueryStep } from '../query.js';
import type { Table } from '../table.js';
import type { KeyColumn } from './database.js';
import type { Expressions, InScope } from './expressions.js';
import type { SqlColumn, SqlMapping } from './mapping.js';

/** The tables that a query reads, and all that their rows must meet but for the parents' keys. */
export interface Source {
  readonly tables: readonly string[];
  readonly conditions: readonly string[];
  readonly names: InScope;
  /** The columns that the keys are compared with, and their table. */
  readonly keyColumns: readonly KeyColumn[];
  readonly keyedTable: Table;
}

export function keyColumnsOf(step: QueryStep, mapping: SqlMapping<Table>): readonly SqlColumn[] {
  return mapping.keyOf?.(step).columns ?? mapping.hops(step)[0]?.on.map(([own]) => own) ?? [];
}

export function sourceOf(
  { table, scope, parents, where }: Query,
  mapping: SqlMapping<Table>,
  sql: Expressions,
): Source {
  const tables: string[] = [];
  const conditions: string[] = [];
  const read: { table: Table; qualifier: string }[] = [];
  const add = (each: Table) => {
    const name = mapping.tableName(each);
    const qualifier = mapping.keepsTableNames ? name : sql.alias();
    tables.push(qualifier === name ? name : `${name} ${qualifier}`);
    read.push({ table: each, qualifier });
    return qualifier;
  };

  const [first] = parents?.path ?? [];
  if (!first) conditions.push(...sql.scope(table, scope, add(table)));
  // The handler may well be showing a parent that the ORM hides, so its table gets no condition.
  else if (first.from && mapping.keyOf?.(first).columns) add(first.from);
  let joinRow: string | undefined;
  for (const step of parents?.path ?? []) {
    joinRow = read.at(-1)?.qualifier;
    const hops = mapping.hops(step);
    for (const hop of hops) {
      const before = read.at(-1)?.qualifier;
      const own = add(hop.table);
      for (const [column, other] of before ? hop.on : [])
        conditions.push(`${own}.${column.name} = ${before}.${other?.name}`);
      conditions.push(...sql.scope(hop.table, hop === hops.at(-1) ? step.scope : [], own));
    }
  }

  const names: InScope = { row: read.at(-1)?.qualifier as string, joinRow };
  if (where) conditions.push(sql.condition(where, names));
  const [keyed] = read as [(typeof read)[number]];
  const keyColumns = (first ? keyColumnsOf(first, mapping) : []).map(
    (column): KeyColumn => ({ column, from: tables[0] as string, reference: `${keyed.qualifier}.${column.name}` }),
  );
  return { tables, conditions, names, keyColumns, keyedTable: keyed.table };
}
