import { type Checked, type Derived, type Description, deriveModels, type OrmOptions } from '@popcorn/core/orm';
import type { DataSource, EntityManager } from 'typeorm';
import { checkVersion, dataSourceOf, managerIn } from './data-source.js';
import { createDriver } from './driver.js';
import type { EntityTables, Source, Wheres } from './entity-types.js';
import { metadataFinder } from './metadata.js';
import { tableOf } from './table.js';

type Database = DataSource | EntityManager;
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a callback that annotates its context
type DatabaseOf = (context: any) => Database | PromiseLike<Database>;

/**
 * Derives models from entities, with a batched loader for each relation. The data source need not be initialised yet.
 * Where it does not even exist yet, as in NestJS, give a function that finds it for each request.
 *
 * @example
 * const { Post, User } = fromTypeOrm(dataSource, {
 *   Post: { source: PostEntity, omit: ['draft'], add: { commentCount: field.count('comments') } },
 *   Comment: { source: CommentEntity, omit: [], where: () => ({ approved: true }) },
 *   User: { source: UserEntity, pick: ['id', 'name', 'posts'] },
 * });
 */
export function fromTypeOrm<const D extends Description<Source, object>>(
  dataSource: Database | DatabaseOf,
  description: D & NoInfer<D extends unknown ? Checked<D, EntityTables<D>> & Wheres<D> : never>,
  options?: OrmOptions<Database | PromiseLike<Database | undefined>>,
): Derived<D, EntityTables<D>> {
  checkVersion();
  const isLate = typeof dataSource === 'function';
  const known = isLate ? undefined : managerIn(dataSource);
  if (!isLate && !known) {
    throw new TypeError('fromTypeOrm() takes a DataSource, or a function that gives one, and then the description.');
  }
  async function connect(context: unknown, label: string): Promise<EntityManager> {
    const manager = managerIn((await options?.db?.(context)) ?? (isLate ? await dataSource(context) : dataSource));
    if (!manager) {
      throw new TypeError(
        `${label} cannot be loaded: the function given to fromTypeOrm() must return a DataSource or an EntityManager.`,
      );
    }
    if (dataSourceOf(manager).isInitialized) return manager;
    throw new TypeError(
      `${label} cannot be loaded before the data source is initialised. Await its initialize() first.`,
    );
  }
  const sources = Object.values(description ?? {}).map((entry) => entry?.source);
  const find = metadataFinder(known && dataSourceOf(known), sources);
  const driver = createDriver(connect, options?.prepare === true);
  const table = (source: unknown, label: string) => tableOf(find(source, label));
  return deriveModels({ name: 'fromTypeOrm', table, driver }, description, options);
}
