import type { ObjectLiteral, QueryRunner } from 'typeorm';
import { dataSourceOf } from './data-source.js';
import type { ColumnMetadata } from './metadata.js';
import type { EntityTable } from './table.js';

// TypeORM looks for each id with an OR of its own, and SQLite refuses a thousand of them.
const MOST_IDS = 400;

/** Has TypeORM read entities once more, for each @RelationId, and the eager relations that a hook may look at. */
export async function findAgain(
  entities: readonly ObjectLiteral[],
  { metadata, isReadWhole }: EntityTable,
  columns: readonly ColumnMetadata[],
  runner: QueryRunner,
): Promise<ObjectLiteral[]> {
  const dataSource = dataSourceOf(metadata);
  const tokenOf = (entity: ObjectLiteral) =>
    JSON.stringify(
      metadata.primaryColumns.map((each) =>
        dataSource.driver.preparePersistentValue(each.getEntityValue(entity), each),
      ),
      (_, value) => (typeof value === 'bigint' ? String(value) : value),
    );
  const tokens = entities.map(tokenOf);
  const ids = [...new Map(entities.map((entity, at) => [tokens[at], metadata.getEntityIdMap(entity)])).values()];
  const found = new Map<string, ObjectLiteral>();
  for (let start = 0; start < ids.length && metadata.primaryColumns.length > 0; start += MOST_IDS) {
    const query = dataSource.createQueryBuilder<ObjectLiteral>(metadata.target, 'related', runner);
    query.select(columns.map(({ propertyPath }) => `related.${propertyPath}`));
    query.setFindOptions({ loadEagerRelations: isReadWhole, relationLoadStrategy: 'join', cache: false });
    for (const join of query.expressionMap.joinAttributes) {
      // The row has been found already, and its lists are in the order that their loaders would give.
      join.direction = 'LEFT';
      for (const each of join.metadata?.primaryColumns ?? [])
        query.addOrderBy(`${join.alias.name}.${each.propertyPath}`);
    }
    query.whereInIds(ids.slice(start, start + MOST_IDS)).callListeners(false);
    for (const entity of await query.getMany()) found.set(tokenOf(entity), entity);
  }
  if (isReadWhole && found.size < ids.length) {
    throw new Error(`${metadata.name} has an afterLoad hook, but a row was not found again by its primary key.`);
  }
  return entities.map((entity, at) => found.get(tokens[at] as string) ?? entity);
}
