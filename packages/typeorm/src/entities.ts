import type { EntityMetadata, ObjectLiteral, QueryRunner } from 'typeorm';
import { dataSourceOf } from './data-source.js';
import { findAgain } from './find-again.js';
import type { ColumnMetadata } from './metadata.js';
import type { Raw } from './send.js';
import { columnsToSelect, type EntityTable } from './table.js';

/** How to select some properties of an entity, and to make of each raw row what `find` would. */
interface Reader {
  cells(qualifier: string): { sql: string; name: string }[];
  entityOf(raw: Raw, runner: QueryRunner | undefined): ObjectLiteral;
  /** Present if the entities need more statements, or hooks. It gives one for each. */
  complete: ((entities: ObjectLiteral[], runner: QueryRunner) => Promise<ObjectLiteral[]>) | undefined;
}

const readers = new WeakMap<EntityTable, WeakMap<readonly string[], Reader>>();

/** Core keeps the list of properties with its plan, so most queries find their reader. */
export function readerFor(table: EntityTable, properties: readonly string[]): Reader {
  const known = readers.get(table) ?? new WeakMap<readonly string[], Reader>();
  const reader = known.get(properties) ?? createReader(table, properties);
  readers.set(table, known.set(properties, reader));
  return reader;
}

function createReader(table: EntityTable, properties: readonly string[]): Reader {
  const { metadata, isReadWhole } = table;
  const { driver } = dataSourceOf(metadata);
  const selected = columnsToSelect(table, properties);
  const names = new Map(selected.map(({ propertyPath }, at) => [propertyPath, `c${at}`]));
  const cellsFor = (columns: readonly ColumnMetadata[]) =>
    columns.flatMap((column) => {
      const name = names.get(column.propertyPath);
      return name ? [{ column, name }] : [];
    });
  const classOf = (each: EntityMetadata) => {
    const isOwn = ({ target }: ColumnMetadata) => !each.childEntityMetadatas.some((child) => child.target === target);
    return { metadata: each, cells: cellsFor(each.columns.filter((column) => !column.isVirtual && isOwn(column))) };
  };
  const base = classOf(metadata);
  const children = new Map(metadata.childEntityMetadatas.map((each) => [each.discriminatorValue, classOf(each)]));
  const discriminator = names.get(metadata.discriminatorColumn?.propertyPath ?? '');

  const ids = metadata.relationIds.filter(({ propertyName }) => isReadWhole || properties.includes(propertyName));
  // The commonest @RelationId is just a foreign key of the row.
  const ownIds = ids.flatMap(({ propertyName, relation: { isWithJoinColumn, joinColumns } }) =>
    cellsFor(isWithJoinColumn && joinColumns.length === 1 ? joinColumns : []).map((cell) => ({
      ...cell,
      propertyName,
    })),
  );
  const needsFind = ownIds.length < ids.length || (isReadWhole && metadata.eagerRelations.length > 0);

  function entityOf(raw: Raw, runner: QueryRunner | undefined): ObjectLiteral {
    const concrete = (discriminator && children.get(raw[discriminator] as string)) || base;
    const entity = concrete.metadata.create(runner, { fromDeserializer: true });
    for (const { column, name } of concrete.cells) {
      column.setEntityValue(entity, driver.prepareHydratedValue(raw[name], column));
    }
    for (const { column, name, propertyName } of ownIds) {
      entity[propertyName] = driver.prepareHydratedValue(raw[name], column.referencedColumn as ColumnMetadata);
    }
    return entity;
  }

  async function complete(entities: ObjectLiteral[], runner: QueryRunner) {
    const whole = needsFind ? await findAgain(entities, table, selected, runner) : entities;
    await runner.broadcaster.broadcast('Load', metadata, [...new Set(whole)]);
    return whole;
  }

  return {
    cells: (qualifier) => selected.map((each, at) => ({ sql: selectionOf(each, metadata, qualifier), name: `c${at}` })),
    entityOf,
    complete: isReadWhole || needsFind ? complete : undefined,
  };
}

const selections = new WeakMap<ColumnMetadata, string[]>();

/** TypeORM selects some types through a function, so it is asked once how. A virtual column's text may vary. */
function selectionOf(column: ColumnMetadata, metadata: EntityMetadata, qualifier: string): string {
  if (column.isVirtualProperty && column.query) return `(${column.query(qualifier)})`;
  if (!selections.has(column)) {
    const query = dataSourceOf(metadata).createQueryBuilder(metadata.target, 'popcorn_row');
    const sql = query.select(`popcorn_row.${column.propertyPath}`, 'cell').getQuery();
    const selection = sql.slice('SELECT '.length, sql.indexOf(` AS ${query.escape('cell')}`));
    selections.set(column, selection.split(query.escape('popcorn_row')));
  }
  return (selections.get(column) as string[]).join(qualifier);
}
