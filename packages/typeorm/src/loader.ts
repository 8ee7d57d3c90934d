import type { Loader, LoadInfo, RelationArguments } from '@popcorn/core';
import { fitArguments, groupByKey, type Link, requireLoaders, whereOf } from '@popcorn/core/orm';
import type { EntityManager, ObjectLiteral, QueryRunner } from 'typeorm';
import { COUNT, fetchCounts, fetchRows, keyAlias, type Raw } from './fetch.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';
import { pathsRead } from './paths-read.js';
import type { Batch } from './related-rows.js';
import { routeOf } from './route.js';
import { type EntityTable, propertiesOf, tableOf } from './table.js';

// Well under what PostgreSQL, MySQL (65,535 each) and SQLite (32,766) bind in one statement.
const MOST_PARAMETERS = 20_000;

export function createLoader(
  link: Link<EntityTable>,
  managerOf: (link: Link, context: unknown) => Promise<EntityManager>,
): Loader {
  async function batchOf(keys: unknown[], { context, arguments: given }: LoadInfo): Promise<Batch> {
    const manager = await managerOf(link as Link, context);
    const relationOf = (from: EntityTable, name: string) =>
      manager.dataSource.getMetadata(from.metadata.target).findRelationWithPropertyPath(name) as RelationMetadata;
    const relation = relationOf(link.through?.table ?? link.parent, link.name);
    const route = routeOf(relation, link.through && relationOf(link.parent, link.through.name));
    const { driver } = manager.dataSource;
    const partsOf = splitter(route.key);
    return {
      manager,
      route,
      metadata: relation.inverseEntityMetadata,
      tuples: keys.map((key) =>
        partsOf(key).map((part, at) => driver.preparePersistentValue(part, route.key[at] as ColumnMetadata)),
      ),
      where: await whereOf(link, context, link.label),
      linkWhere: await whereOf(link.through, context, link.label),
      arguments: fitArguments(link, given) as RelationArguments,
    };
  }

  async function load(keys: unknown[], info: LoadInfo) {
    requireLoaders(link.table, info.selection, link.label);
    const batch = await batchOf(keys, info);
    const { raw, entities } = await inTurn(batch, () =>
      fetchRows(batch, pathsRead(tableOf(batch.metadata), info.selection)),
    );
    return dealOut(batch, keys, raw, entities, (rows): unknown => (link.kind === 'one' ? rows[0] : rows));
  }

  async function count(keys: unknown[], info: LoadInfo) {
    const batch = await batchOf(keys, info);
    const raw = await inTurn(batch, () => fetchCounts(batch));
    return dealOut(batch, keys, raw, raw, ([row]) => Number(row?.[COUNT] ?? 0));
  }

  const parts = (link.through ?? link).relation.key.length;
  const appliesArguments = (given: RelationArguments) =>
    link.table.primaryKey.length > 0 && fitArguments(link, given) !== undefined;
  return Object.assign(
    load,
    { batchSize: Math.floor(MOST_PARAMETERS / parts) },
    link.kind === 'many' && { count, appliesArguments },
  );
}

/** From a key to the value of each of its columns. One property holds several where the key is an embedded entity. */
function splitter(columns: readonly ColumnMetadata[]): (key: unknown) => unknown[] {
  const properties = propertiesOf(columns);
  const paths = columns.map(({ propertyPath }) => propertyPath.split('.'));
  return (key) =>
    paths.map((path) => {
      let value = properties.length > 1 ? (key as unknown[])[properties.indexOf(path[0] as string)] : key;
      for (let step = 1; step < path.length; step++) value = (value as ObjectLiteral)[path[step] as string];
      return value;
    });
}

function dealOut<Row, Value>(
  { manager, route }: Batch,
  keys: readonly unknown[],
  raw: readonly Raw[],
  rows: readonly Row[],
  take: (rows: Row[]) => Value,
): Map<unknown, Value> {
  const { driver } = manager.dataSource;
  const parts = route.key.map((column, at) => {
    const alias = keyAlias(at);
    return (_: Row, index: number) => driver.prepareHydratedValue(raw[index]?.[alias], column);
  });
  const [only] = parts.length === 1 ? parts : [];
  const wanted = keys.map(splitter(route.key)).map((tuple) => (only ? tuple[0] : tuple));
  const groups = groupByKey(wanted, rows, only ?? ((row, index) => parts.map((part) => part(row, index))));
  return new Map(keys.map((key, index) => [key, take(groups.get(wanted[index]) ?? [])]));
}

const queues = new WeakMap<QueryRunner, Promise<unknown>>();

/** The loaders of a level run side by side, and a transaction's one connection takes one statement at a time. */
function inTurn<Result>({ manager: { queryRunner } }: Batch, run: () => Promise<Result>): Promise<Result> {
  if (!queryRunner) return run();
  const result = (queues.get(queryRunner) ?? Promise.resolve()).then(run);
  queues.set(
    queryRunner,
    result.catch(() => {}),
  );
  return result;
}
