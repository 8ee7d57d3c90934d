import type { SelectionView } from '@popcorn/core';
import type { FindOptionsSelect, ObjectLiteral, Repository } from 'typeorm';
import { pathsRead, tableOf } from './table.js';

/**
 * The options of `find` that fetch what a selection reads, with its ids, keys and `needs`, and no more. Relations,
 * eager ones too, are left to their loaders: a join would repeat the rows, and pass over a model's `where`.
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
  const paths = pathsRead(tableOf(repository.metadata), selection);
  const select = Object.fromEntries(paths.map((path) => [path, true])) as FindOptionsSelect<Entity>;
  return { select, loadEagerRelations: false };
}
