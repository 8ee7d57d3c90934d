import { type Driver, type Operand, type QueryCondition, type QueryStep, sqlDriver } from '@popcorn/core/orm';
import type { EntityManager } from 'typeorm';
import { databaseOf, dataSourceOf } from './data-source.js';
import { mappingFor } from './mapping.js';
import { strictWhere } from './strict-where.js';
import { type EntityTable, tableOf } from './table.js';

export function createDriver(
  connect: (context: unknown, label: string) => Promise<EntityManager>,
  prepare: boolean,
): Driver<EntityTable, EntityManager> {
  const sql = sqlDriver<EntityTable, EntityManager>({
    databaseOf: (table, manager) => databaseOf(dataSourceOf(manager ?? table.metadata)),
    mappingFor: (query, manager) => mappingFor(query, manager, prepare),
  });
  return {
    ...sql,
    supports(query, manager) {
      const sorted = query.order.flatMap((term) => ('operand' in term ? stepsTo(term.operand) : []));
      const masked = [...stepsIn(query.where), ...sorted].find(mayBeMasked);
      return masked ? `an afterLoad hook may mask ${masked.from?.name}.${masked.name}` : sql.supports(query, manager);
    },
    // Hooks and relation ids need statements of their own, which only the table of a query gets.
    canJoin: (step, manager) =>
      !step.table.isReadWhole &&
      !step.from?.isReadWhole &&
      step.table.metadata.relationIds.length === 0 &&
      sql.canJoin?.(step, manager) === true,
    connect,
    tableOn: (manager, { metadata }) => tableOf(dataSourceOf(manager).getMetadata(metadata.target)),
    transactionOf({ queryRunner }) {
      if (!queryRunner) return undefined;
      // A runner is refused only once it is released. That may be long after its commit, and in SQLite it is never.
      const isOpen = queryRunner.isTransactionActive && databaseOf(dataSourceOf(queryRunner)) !== 'sqlite';
      return isOpen || queryRunner.isReleased ? 'guarded' : 'unguarded';
    },
    checkWhere(given, { metadata }, label) {
      if (given !== undefined) strictWhere(given, metadata, label);
      return given;
    },
  };
}

const stepsTo = ({ via, aggregate }: Operand<EntityTable>) => [...via, ...(aggregate?.path ?? [])];

function stepsIn(condition: QueryCondition<EntityTable> | undefined): QueryStep<EntityTable>[] {
  if (!condition) return [];
  if (condition.kind === 'test') return stepsTo(condition.operand);
  return 'path' in condition
    ? [...condition.path, ...stepsIn(condition.condition)]
    : condition.conditions.flatMap(stepsIn);
}

/** A hook can change an eager relation, or the column that a relation is loaded by. */
function mayBeMasked({ from, name, relation }: QueryStep<EntityTable>): boolean {
  if (!from?.isReadWhole) return false;
  const isEager = from.metadata.findRelationWithPropertyPath(name)?.isEager;
  return (
    isEager ||
    relation.key.some((property) => from.columns.get(property)?.opaque && !from.primaryKey.includes(property))
  );
}
