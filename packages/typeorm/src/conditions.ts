import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import { dataSourceOf } from './data-source.js';
import { NO_ROWS, strictWhere } from './strict-where.js';

type Bind = (value: unknown) => string;

/** A parameter of a `where`. If it is named twice, PostgreSQL may need both uses to tell its type. */
export class Parameter {
  constructor(readonly value: unknown) {}
}

/** What TypeORM's `find` asks of a row: the application's conditions, no soft deletion, and the right class. */
export function conditionsOf(metadata: EntityMetadata, scope: readonly unknown[], qualifier: string, bind: Bind) {
  const { deleteDateColumn, discriminatorColumn, parentEntityMetadata, childEntityMetadatas } = metadata;
  if (scope.length > 0) return scope.map((where) => whereAsSql(metadata, where, qualifier, bind));
  const { driver } = dataSourceOf(metadata);
  const conditions = deleteDateColumn ? [`${qualifier}.${driver.escape(deleteDateColumn.databaseName)} IS NULL`] : [];
  if (!discriminatorColumn || !parentEntityMetadata) return conditions;
  const classes = [metadata, ...childEntityMetadatas].map(({ discriminatorValue }) => bind(discriminatorValue));
  return [...conditions, `${qualifier}.${driver.escape(discriminatorColumn.databaseName)} IN (${classes.join(', ')})`];
}

function whereAsSql(metadata: EntityMetadata, where: unknown, qualifier: string, bind: Bind): string {
  const alias = qualifier.slice(1, -1);
  let query = queryFor(metadata, where, alias);
  if (!query) return '0 = 1';
  let sql = /\sWHERE\s(.*)/s.exec(query.getQuery())?.[1] ?? '1 = 1';
  // A condition on a relation joins it, which could repeat rows.
  if (query.expressionMap.joinAttributes.length > 0) {
    if (metadata.primaryColumns.length === 0) {
      throw new TypeError(`${metadata.name} has no primary key, so its "where" can only name its own columns.`);
    }
    query = queryFor(metadata, where, `${alias}_allowed`) as typeof query;
    for (const { databaseName } of metadata.primaryColumns) {
      const name = query.escape(databaseName);
      query.andWhere(`${query.escape(query.alias)}.${name} = ${qualifier}.${name}`);
    }
    sql = `EXISTS (${query.getQuery()})`;
  }
  return withValues(metadata, sql, query.getParameters(), bind);
}

function queryFor(metadata: EntityMetadata, given: unknown, alias: string) {
  const where = strictWhere(given, metadata, metadata.name);
  if (where === NO_ROWS) return undefined;
  const query = dataSourceOf(metadata).createQueryBuilder().select('1').from(metadata.target, alias);
  query.setOption('disable-global-order').setFindOptions({ where, loadEagerRelations: false });
  // TypeORM leaves a list of alternatives without brackets of its own.
  for (const clause of query.expressionMap.wheres) clause.condition = `(${clause.condition})`;
  return query;
}

/** Binds each `:name` and `:...list`. TypeORM's driver converts each value, or writes it into the text. */
function withValues(metadata: EntityMetadata, sql: string, parameters: ObjectLiteral, bind: Bind): string {
  const { driver } = dataSourceOf(metadata);
  const known = new Map<string, Parameter[]>();
  return sql.replace(/:(?:\.\.\.)?([\w.]+)/g, (mention, name: string) => {
    if (!Object.hasOwn(parameters, name)) return mention;
    // TypeORM 0.3 requires the third argument.
    const converted = Reflect.apply(driver.escapeQueryWithParameters, driver, [mention, parameters, {}]);
    const [text, values] = converted as [string, unknown[]];
    const bound = known.get(mention) ?? values.map((value) => new Parameter(value));
    known.set(mention, bound);
    return bound.length > 0 ? bound.map((each) => bind(each)).join(', ') : text;
  });
}
