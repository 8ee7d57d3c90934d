import type { SelectionView } from '@popcorn/core';
import { relationsRead } from '@popcorn/core/orm';
import type { FindOptionsSelect, ObjectLiteral, Repository } from 'typeorm';
import { pathsRead } from './paths-read.js';
import { type EntityTable, tableOf } from './table.js';

/**
 * The options of `find` that fetch what a selection reads, with its ids, keys and `needs`, and no more. A relation,
 * even an eager one, is left to its loader, and is joined only if it has none.
 *
 * @example
 * const rows = await posts.find({ ...pushDown(posts, selection), order: { id: 'DESC' }, take: 20 });
 */
export function pushDown<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  selection: SelectionView,
): { select: FindOptionsSelect<Entity>; loadEagerRelations: false } {
  if (!repository?.metadata) {
    throw new TypeError('pushDown() takes a repository: pushDown(dataSource.getRepository(Post), selection).');
  }
  const { select, relations } = plan(tableOf(repository.metadata), selection);
  const joins = Object.keys(relations).length > 0 && { relations };
  return { select: select as FindOptionsSelect<Entity>, ...joins, loadEagerRelations: false };
}

function plan(table: EntityTable, selection: SelectionView): { select: object; relations: object } {
  const select: ObjectLiteral = Object.fromEntries(pathsRead(table, selection).map((path) => [path, true]));
  const relations: ObjectLiteral = {};
  for (const { name, relation, selection: below, loaders } of relationsRead(table, selection)) {
    if (!loaders.includes(undefined)) continue;
    ({ select: select[name], relations: relations[name] } = plan(relation.target(), below));
  }
  return { select, relations };
}
