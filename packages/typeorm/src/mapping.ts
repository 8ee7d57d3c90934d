import type { Query, QueryStep, SqlColumn, SqlMapping } from '@popcorn/core/orm';
import type { EntityManager, EntityMetadata, ObjectLiteral } from 'typeorm';
import { traitsOf } from './column.js';
import { conditionsOf } from './conditions.js';
import { databaseOf, dataSourceOf } from './data-source.js';
import { readerFor } from './entities.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';
import { hopsOf, partsOf, propertiesOf } from './route.js';
import { type Raw, send, withRunner } from './send.js';
import { type EntityTable, tableOf } from './table.js';

export function mappingFor(
  query: Query<EntityTable>,
  manager: EntityManager,
  prepare: boolean,
): SqlMapping<EntityTable, Raw> {
  const dataSource = dataSourceOf(manager);
  const quote = (name: string) => name && dataSource.driver.escape(name);
  const { cells, entityOf, complete } = readerFor(query.table, query.columns);
  const entitiesOf = (raws: readonly Raw[]) => raws.map((raw) => entityOf(raw, manager.queryRunner));
  let completed: ObjectLiteral[] | undefined;
  return {
    database: databaseOf(dataSource),
    keepsTableNames: false,
    tableName: ({ metadata }) => metadata.tablePath.split('.').map(quote).join('.'),
    column: (table, property) => sqlColumnOf(storedIn(table, property)),
    hops,
    keyOf,
    isIndexed: ({ metadata }, columns) =>
      leadingColumns(metadata).some((each) => columns.some(({ name }) => name === each)),
    conditions: ({ metadata }, scope, qualifier, bind) => conditionsOf(metadata, scope, qualifier, bind),
    cells,
    execute: (statement) =>
      withRunner(manager, async (runner) => {
        const raws = await send(statement, runner, prepare);
        // As in `find`, hooks run while the statement's connection is still held.
        if (complete && !query.aggregates) completed = await complete(entitiesOf(raws), runner);
        return raws;
      }),
    cellOf: (raw, _, name) => raw[name],
    hydrate: (raws) => completed ?? entitiesOf(raws),
  };
}

const storedIn = ({ stored }: EntityTable, property: string) => stored.get(property)?.[0] as ColumnMetadata;

function relationOf({ from, name }: QueryStep<EntityTable>) {
  return from?.metadata.findRelationWithPropertyPath(name) as RelationMetadata;
}

function hops(step: QueryStep<EntityTable>) {
  const { from, table, relation } = step;
  if (!from)
    return [
      {
        table,
        on: (relation.references ?? []).map((each) => [sqlColumnOf(storedIn(table, each)), undefined] as const),
      },
    ];
  return hopsOf(relationOf(step)).map(({ metadata, on }) => ({
    table: tableOf(metadata),
    on: on.map(([own, before]) => {
      // A key is held as its own column holds it, and a foreign key may lack that column's transformer.
      const { encode, isConverted = false } = sqlColumnOf(before);
      return [{ ...sqlColumnOf(own), encode, isConverted }, sqlColumnOf(before)] as const;
    }),
  }));
}

/** The key's properties were settled at start-up, when a late data source's naming strategy was not known. */
function keyOf(step: QueryStep<EntityTable>) {
  const { from, name, table, relation } = step;
  if (!from) return { partsOf: partsOf((relation.references ?? []).map((each) => storedIn(table, each))) };
  const isKey = (columns: readonly ColumnMetadata[]) => String(propertiesOf(columns)) === String(relation.key);
  const joined = hopsOf(relationOf(step))[0].on.map(([, before]) => before);
  if (isKey(joined) && !joined.some(({ isVirtual }) => isVirtual)) return { partsOf: partsOf(joined) };
  const { primaryColumns } = from.metadata;
  if (primaryColumns.length > 0 && isKey(primaryColumns)) {
    return { columns: primaryColumns.map(sqlColumnOf), partsOf: partsOf(primaryColumns) };
  }
  throw new TypeError(
    `${from.name}.${name}: its foreign key is not in [${relation.key}] on this data source. Give it a @Column, and the same name in @JoinColumn.`,
  );
}

function leadingColumns({ primaryColumns, indices, uniques }: EntityMetadata): string[] {
  const all = [{ columns: primaryColumns }, ...indices, ...uniques];
  return all.flatMap(({ columns: [first] }) => (first ? sqlColumnOf(first).name : []));
}

const sqlColumns = new WeakMap<ColumnMetadata, SqlColumn>();

function sqlColumnOf(column: ColumnMetadata): SqlColumn {
  if (!sqlColumns.has(column)) sqlColumns.set(column, createSqlColumn(column));
  return sqlColumns.get(column) as SqlColumn;
}

function createSqlColumn(column: ColumnMetadata): SqlColumn {
  const dataSource = dataSourceOf(column.entityMetadata);
  const traits = traitsOf(column);
  // SQLite keeps a time as text, with or without its fraction.
  const isLooseTime = traits.storage === 'timestamp' && databaseOf(dataSource) === 'sqlite';
  return {
    ...traits,
    name: dataSource.driver.escape(column.databaseName),
    label: `${column.entityMetadata.name}.${column.propertyPath}`,
    nullable: column.isNullable,
    isConverted: column.transformer !== undefined,
    encode: (value) => dataSource.driver.preparePersistentValue(value, column),
    decode: (value) => dataSource.driver.prepareHydratedValue(value, column),
    ...(isLooseTime && { normalised: (reference) => `strftime('%Y-%m-%d %H:%M:%f', ${reference})` }),
  };
}
