import type { SelectionView } from '@popcorn/core';
import { type Column, columnsRead, type Relation, type Table } from '@popcorn/core/orm';
import type { EntityMetadata } from 'typeorm';
import { describeColumn } from './column.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';
import { propertyOf, routeOf } from './route.js';

export interface EntityTable extends Table {
  readonly metadata: EntityMetadata;
  /** What to select for each of `columns`: one property path, or several for an embedded entity. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
}

const tables = new WeakMap<EntityMetadata, EntityTable>();

export function tableOf(metadata: EntityMetadata): EntityTable {
  const table = tables.get(metadata) ?? describeTable(metadata);
  tables.set(metadata, table);
  return table;
}

function describeTable(metadata: EntityMetadata): EntityTable {
  // The parent of a single-table hierarchy lists what its children declare as well.
  const isOwn = ({ target }: { target: unknown }) =>
    !metadata.childEntityMetadatas.some((each) => each.target === target);
  const stored = metadata.columns.filter((column) => isOwn(column) && propertyOf(column) !== undefined);
  const columns = new Map<string, Column>();
  const paths = new Map<string, string[]>();
  for (const column of stored) {
    const property = propertyOf(column) as string;
    if (columns.has(property)) continue;
    const leaves = column.embeddedMetadata && stored.filter((each) => propertyOf(each) === property && each.isSelect);
    columns.set(property, leaves ? describeEmbedded(leaves) : describeColumn(column));
    paths.set(
      property,
      (leaves ?? [column]).map(({ propertyPath }) => propertyPath),
    );
  }
  for (const { propertyName, relation } of metadata.relationIds) {
    if (columns.has(propertyName)) continue;
    columns.set(propertyName, describeRelationId(relation));
    paths.set(propertyName, relation.isWithJoinColumn ? relation.joinColumns.map((each) => each.propertyPath) : []);
  }
  const relations = metadata.relations.filter((relation) => isOwn(relation) && !relation.embeddedMetadata);
  return {
    name: metadata.name,
    metadata,
    columns,
    paths,
    relations: new Map(relations.map((relation) => [relation.propertyName, describeRelation(relation)])),
    primaryKey: propertiesOf(metadata.primaryColumns),
  };
}

export function propertiesOf(columns: readonly ColumnMetadata[]): string[] {
  return [...new Set(columns.flatMap((column) => propertyOf(column) ?? []))];
}

/** An embedded entity is written whole, so it is copied without its hidden columns and its relations. */
function describeEmbedded(leaves: readonly ColumnMetadata[]): Column {
  const paths = leaves.map(({ propertyPath }) => propertyPath.split('.').slice(1));
  const hidden = leaves.length === 0 && { hiddenBy: 'select: false' };
  return {
    type: 'embedded',
    kind: 'json',
    nullable: false,
    opaque: true,
    shown: (value) => copy(value, paths),
    ...hidden,
  };
}

function copy(value: Record<string, never> | null | undefined, paths: readonly string[][]): unknown {
  if (value === null || value === undefined) return value;
  const copied: Record<string, unknown> = {};
  for (const [name = '', ...rest] of paths) {
    const below = () => paths.filter((path) => path[0] === name).map((path) => path.slice(1));
    copied[name] ??= rest.length > 0 ? copy(value[name], below()) : value[name];
  }
  return copied;
}

function describeRelationId(relation: RelationMetadata): Column {
  const [key, second] = relation.inverseEntityMetadata.primaryColumns;
  const kind = key && !second ? describeColumn(key).kind : 'json';
  const list = relation.isOneToMany || relation.isManyToMany;
  return { type: '@RelationId', kind: kind === 'enum' ? 'json' : kind, list, nullable: !list, opaque: true };
}

function describeRelation(relation: RelationMetadata): Relation {
  const { key, matched, joins } = routeOf(relation);
  const target = relation.inverseEntityMetadata;
  // A row that is soft-deleted, or of another class of its hierarchy, is not found although a key names it.
  const mayHide = Boolean(target.deleteDateColumn || target.parentEntityMetadata);
  return {
    kind: relation.isOneToMany || relation.isManyToMany ? 'many' : 'one',
    target: () => tableOf(target),
    key: propertiesOf(key),
    ...(joins.length === 0 ? { references: propertiesOf(matched) } : {}),
    required: relation.isWithJoinColumn && relation.joinColumns.every((each) => !each.isNullable),
    mayHide,
    ignoresRow: relation.isLazy,
  };
}

/** The property paths to select. Without its primary key, TypeORM cannot tell one row from the next. */
export function pathsRead(table: EntityTable, selection: SelectionView): string[] {
  const { metadata, columns, paths } = table;
  // An @AfterLoad method may read any column.
  const listened = metadata.afterLoadListeners.length > 0 ? [...columns].filter(([, each]) => !each.hiddenBy) : [];
  const properties = columnsRead(
    table,
    selection,
    listened.map(([name]) => name),
  );
  const identifying = [...metadata.primaryColumns, metadata.discriminatorColumn ?? []].flat();
  const read = new Set([
    ...identifying.map((each) => each.propertyPath),
    ...properties.flatMap((each) => paths.get(each) ?? []),
  ]);
  // A view may have no key, and an empty selection would mean every column.
  return read.size > 0
    ? [...read]
    : metadata.columns
        .filter((each) => each.isSelect)
        .slice(0, 1)
        .map((each) => each.propertyPath);
}
