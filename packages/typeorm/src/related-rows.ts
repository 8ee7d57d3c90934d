import type { RelationArguments } from '@popcorn/core';
import type { EntityManager, EntityMetadata, FindOptionsWhere, ObjectLiteral } from 'typeorm';
import type { Route } from './route.js';
import { NOTHING, type Query, Sql } from './sql.js';

export type Where = FindOptionsWhere<ObjectLiteral> | FindOptionsWhere<ObjectLiteral>[];

/** One call of a loader, in the terms of the data source that will answer it. */
export interface Batch {
  readonly manager: EntityManager;
  readonly metadata: EntityMetadata;
  readonly route: Route;
  /** The keys as the database holds them, each as a list of its parts. */
  readonly tuples: readonly unknown[][];
  readonly where: Where | undefined;
  readonly linkWhere: Where | undefined;
  readonly arguments: RelationArguments;
}

export const ROW = 'related';

/** A query, with nothing selected yet, for the rows that belong to the keys, may be seen and pass the filter. */
export function relatedRows(batch: Batch): { query: Query; sql: Sql; keys: string[] } {
  const { manager, metadata, route, tuples, where, linkWhere } = batch;
  const query = manager.createQueryBuilder<ObjectLiteral>(metadata.target, ROW);
  const sql = new Sql(query);
  if (where && isFlat(where, metadata)) query.setFindOptions({ where, loadEagerRelations: false });
  else if (where) query.andWhere(isAmong(query, sql, ROW, metadata, where));

  let before = ROW;
  for (const { role, metadata: joined, on } of route.joins) {
    // The handler may well be showing a parent that is soft-deleted. A join reads this setting when it is added.
    query.expressionMap.withDeleted = role === 'parent';
    const condition = on.map(([own, other]) => `${sql.name(role, own)} = ${sql.name(before, other)}`).join(' AND ');
    query.innerJoin(role === 'junction' ? joined.tablePath : joined.target, role, condition);
    query.expressionMap.withDeleted = false;
    if (role === 'link' && (linkWhere || joined.parentEntityMetadata)) {
      query.andWhere(isAmong(query, sql, role, joined, linkWhere ?? {}));
    }
    before = role;
  }
  query.andWhere(sql.matchKeys(before, route.matched, tuples));
  for (const condition of batch.arguments.filter) query.andWhere(sql.condition(ROW, metadata, condition));
  return { query: query.select([]), sql, keys: route.matched.map((column) => sql.name(before, column)) };
}

/** Whether a `where` is one condition on the entity's own columns. Any other could join, and so repeat rows. */
function isFlat(where: Where, metadata: EntityMetadata): boolean {
  return (
    !Array.isArray(where) &&
    Object.keys(where).every((name) => metadata.findColumnWithPropertyPathStrict(name)?.isVirtual === false)
  );
}

function isAmong(query: Query, sql: Sql, alias: string, metadata: EntityMetadata, where: Where): string {
  // A list means "any of these". TypeORM would take an empty one for no condition at all.
  if (Array.isArray(where) && where.length === 0) return NOTHING;
  if (metadata.primaryColumns.length === 0) {
    throw new TypeError(`${metadata.name} has no primary key, so its "where" must be one object of its own columns.`);
  }
  const inner = `${alias}_allowed`;
  const allowed = query.subQuery().select('1').from(metadata.target, inner);
  allowed.setFindOptions({ where, loadEagerRelations: false });
  // TypeORM leaves a list of alternatives without brackets of its own.
  for (const clause of allowed.expressionMap.wheres) clause.condition = `(${clause.condition})`;
  for (const column of metadata.primaryColumns)
    allowed.andWhere(`${sql.name(inner, column)} = ${sql.name(alias, column)}`);
  return `EXISTS ${allowed.getQuery()}`;
}
