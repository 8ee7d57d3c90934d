import type { Column, Relation, Table } from '@popcorn/core/orm';
import type { EntityMetadata } from 'typeorm';
import { describeColumn } from './column.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';
import { propertyOf, routeOf } from './route.js';

interface EntityRelation extends Relation {
  target(): EntityTable;
}

export interface EntityTable extends Table {
  readonly relations: ReadonlyMap<string, EntityRelation>;
  readonly metadata: EntityMetadata;
  /** What to select for each of `columns`: one property path, or several for an embedded entity. */
  readonly paths: ReadonlyMap<string, readonly string[]>;
  /** The properties that the class gives a value itself, and that therefore look fetched when they are not. */
  readonly initialised: readonly string[];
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
  const initialised = initialisedIn(metadata);
  return {
    name: metadata.name,
    initialised,
    metadata,
    columns,
    paths,
    relations: new Map(relations.map((relation) => [relation.propertyName, describeRelation(relation, initialised)])),
    primaryKey: propertiesOf(metadata.primaryColumns),
  };
}

function initialisedIn(metadata: EntityMetadata): string[] {
  const blank = Object.getOwnPropertyDescriptors(metadata.create(undefined, { fromDeserializer: true }));
  return Object.keys(blank).filter((property) => blank[property]?.value !== undefined);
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

function describeRelation(relation: RelationMetadata, initialised: readonly string[]): EntityRelation {
  const { key, matched, joins } = routeOf(relation);
  const target = relation.inverseEntityMetadata;
  // A row that is soft-deleted, or of another class of its hierarchy, is not found although a key names it.
  const mayHide = Boolean(target.deleteDateColumn || target.parentEntityMetadata);
  // A property that is a column as well holds the bare key, unless the query has joined it.
  const holdsKey =
    relation.isWithJoinColumn && relation.joinColumns.some((each) => !each.isVirtual && !propertyOf(each));
  return {
    kind: relation.isOneToMany || relation.isManyToMany ? 'many' : 'one',
    target: () => tableOf(target),
    key: propertiesOf(key),
    ...(joins.length === 0 ? { references: propertiesOf(matched) } : {}),
    required: relation.isWithJoinColumn && relation.joinColumns.every((each) => !each.isNullable),
    mayHide,
    ignoresRow: relation.isLazy || holdsKey || initialised.includes(relation.propertyName),
  };
}
