import type { SelectionView } from '@popcorn/core';
import { columnsRead, relationsRead } from '@popcorn/core/orm';
import type {
  EntityMetadata,
  FindManyOptions,
  FindOptionsRelations,
  FindOptionsSelect,
  ObjectLiteral,
  Repository,
} from 'typeorm';
import { describeColumn } from './column.js';
import { databaseOf, dataSourceOf } from './data-source.js';
import type { ColumnMetadata } from './metadata.js';
import { columnsToSelect, type EntityTable, tableOf } from './table.js';

/**
 * The options of `find` that fetch what a selection reads, with its ids, keys and `needs`. A relation, even an eager
 * one, is left to its loader, and is joined only if it has none. Your own options come back merged with these.
 *
 * @example
 * const rows = await posts.find(pushDown(posts, selection, { order: { title: 'ASC' }, take: 20 }));
 */
export function pushDown<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  selection: SelectionView,
  findOptions?: NoInfer<FindManyOptions<Entity>>,
): FindManyOptions<Entity> & { select: FindOptionsSelect<Entity>; loadEagerRelations: boolean } {
  if (!repository?.metadata) {
    throw new TypeError('pushDown() takes a repository: pushDown(dataSource.getRepository(Post), selection).');
  }
  const { metadata } = repository;
  const given: FindManyOptions = findOptions ?? {};
  const { columns, select, relations, mustList } = plan(tableOf(metadata), selection, given);
  // A page of a query that joins can only be sorted by what it selects.
  const sortedBy = columnsIn(given.order ?? metadata.orderBy, metadata);
  const sorted = sortedBy.filter((column): column is ColumnMetadata => column?.isSelect === true);
  for (const { propertyPath } of sorted) select[propertyPath] ??= true;
  // The database may leave ties in the order of whichever index covers the selection.
  const ties = findOptions && (given.order || !metadata.orderBy) ? metadata.primaryColumns : [];
  const unsorted = ties.filter((column) => !sortedBy.includes(column)).map(({ propertyPath }) => [propertyPath, 'ASC']);
  return {
    ...findOptions,
    ...(unsorted.length > 0 && { order: { ...given.order, ...Object.fromEntries(unsorted) } }),
    ...(Object.keys(relations).length > 0 && { relations: relations as FindOptionsRelations<Entity> }),
    select: (mustList || keepsRowsApart(metadata, [...columns, ...sorted]) ? select : {}) as FindOptionsSelect<Entity>,
    loadEagerRelations: given.loadEagerRelations ?? (sortedBy.includes(undefined) || hasHooks(metadata, relations)),
  };
}

function plan(table: EntityTable, selection: SelectionView, given: { select?: unknown; relations?: unknown }) {
  const columns = columnsToSelect(table, columnsRead(table, selection));
  const [select, relations] = [treeOf(given.select), treeOf(given.relations)];
  let mustList = Object.keys(select).length > 0 || columns.some(({ isSelect }) => !isSelect);
  for (const { propertyPath } of columns) select[propertyPath] ||= true;
  for (const { name, relation, selection: below, loaders } of relationsRead(table, selection)) {
    if (!loaders.includes(undefined)) continue;
    const joined = plan(relation.target(), below, { select: select[name], relations: relations[name] });
    relations[name] = joined.relations;
    // Otherwise it is read whole, since TypeORM would count each joined row whose columns are listed.
    if (joined.mustList) select[name] = joined.select;
    mustList ||= joined.mustList;
  }
  return { columns, select, relations, mustList };
}

/** A copy of `select` or `relations`, which TypeORM 0.3 also takes as a list of paths. */
function treeOf(given: unknown): ObjectLiteral {
  if (!Array.isArray(given)) return typeof given === 'object' ? { ...given } : {};
  const tree: ObjectLiteral = {};
  for (const path of given as string[]) path.split('.').reduce((node, name) => (node[name] ??= {}), tree);
  return tree;
}

/** The columns that an order names, with `undefined` for each relation. */
function columnsIn(order: object = {}, metadata: EntityMetadata, embedded = ''): (ColumnMetadata | undefined)[] {
  return Object.entries(order).flatMap(([name, below]) => {
    const path = embedded + name;
    if (below === undefined) return [];
    if (metadata.findEmbeddedWithPropertyPath(path)) return columnsIn(below, metadata, `${path}.`);
    if (typeof below === 'object' && metadata.findRelationWithPropertyPath(path)) return [undefined];
    return [metadata.findColumnWithPropertyPath(path) ?? metadata.findColumnWithDatabaseName(path)];
  });
}

/** Whether a hook gets any of the entities, and so must find their eager relations. */
function hasHooks(metadata: EntityMetadata, relations: ObjectLiteral): boolean {
  const isHooked = ([name, below]: [string, ObjectLiteral]) =>
    below && hasHooks(metadata.findRelationWithPropertyPath(name)?.inverseEntityMetadata ?? metadata, below);
  return tableOf(metadata).isReadWhole || Object.entries(relations).some(isHooked);
}

/**
 * TypeORM merges the rows of a view that agree in what is selected. From version 1, its total is a COUNT(DISTINCT) of
 * the listed columns, which misses each row with a null, or in PostgreSQL fails on a type that has no equality.
 */
function keepsRowsApart(metadata: EntityMetadata, columns: readonly ColumnMetadata[]): boolean {
  if (metadata.primaryColumns.length === 0) return false;
  if (!metadata.dataSource) return true;
  const isPostgres = databaseOf(dataSourceOf(metadata)) === 'postgres';
  return columns.map(describeColumn).every(({ type, kind, nullable }) => {
    return isPostgres ? kind !== undefined && !/^(json|xml|undefined)$/.test(type) : !nullable;
  });
}
