import type { Relation } from '@popcorn/core/orm';
import type { EntityMetadata } from 'typeorm';
import { describeColumn, typeOf } from './column.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';

/** A table on the way of a relation. */
export interface Hop {
  readonly metadata: EntityMetadata;
  /** Its columns, each with the one that it equals in the table before. */
  readonly on: readonly (readonly [own: ColumnMetadata, before: ColumnMetadata])[];
}

/** The property of an entity that holds a column. A foreign key that only a relation declares has none. */
export function propertyOf(column: ColumnMetadata): string | undefined {
  if (column.isVirtual || column.relationMetadata?.propertyName === column.propertyName) return undefined;
  return column.propertyPath.split('.')[0];
}

/** The properties that a key is read from. One holds several columns if it is an embedded entity. */
export function propertiesOf(columns: readonly ColumnMetadata[]): string[] {
  return [...new Set(columns.flatMap(({ isVirtual, propertyPath }) => (isVirtual ? [] : propertyPath.split('.', 1))))];
}

/** From such a key to the value of each of its columns. */
export function partsOf(columns: readonly ColumnMetadata[]): (key: unknown) => unknown[] {
  const valuesOf = (key: unknown) => (properties.length > 1 ? (key as unknown[]) : [key]);
  const properties = propertiesOf(columns);
  if (columns.every((column) => propertyOf(column) === column.propertyPath)) return valuesOf;
  return (key) => {
    const entity = Object.fromEntries(valuesOf(key).map((value, at) => [properties[at], value]));
    return columns.map((column) => column.getEntityValue(entity));
  };
}

/** The related table, after the join table of a many-to-many relation. */
export function hopsOf(relation: RelationMetadata): [Hop, ...Hop[]] {
  const { inverseEntityMetadata: metadata, junctionEntityMetadata: junction, isOwning } = relation;
  const { joinColumns, inverseJoinColumns } = isOwning ? relation : (relation.inverseRelation ?? relation);
  const pointingBack = (keys: ColumnMetadata[]) => keys.map((key) => [key, referenced(key)] as const);
  const pointedAt = (keys: ColumnMetadata[]) => keys.map((key) => [referenced(key), key] as const);
  if (!junction) return [{ metadata, on: isOwning ? pointedAt(joinColumns) : pointingBack(joinColumns) }];
  const [near, far] = isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns];
  return [
    { metadata: junction, on: pointingBack(near) },
    { metadata, on: pointedAt(far) },
  ];
}

/** The properties that a relation is loaded by. If only the database can match its columns, they are the primary key. */
export function keyOf(relation: RelationMetadata): Pick<Relation, 'key' | 'references'> {
  const [{ on }, second] = hopsOf(relation);
  const { primaryColumns } = relation.entityMetadata;
  if (primaryColumns.length > 0 && !on.every(([, key]) => isPlainKey(key)))
    return { key: propertiesOf(primaryColumns) };
  const key = propertiesOf(on.map(([, before]) => before));
  const hasProperties = !second && on.every(([own]) => propertyOf(own) === own.propertyPath);
  return hasProperties ? { key, references: on.map(([own]) => own.propertyPath) } : { key };
}

function referenced(column: ColumnMetadata): ColumnMetadata {
  return column.referencedColumn as ColumnMetadata;
}

/** On every entity, and equal in the database exactly when it is in JavaScript. Text is not: it has a collation. */
function isPlainKey(column: ColumnMetadata): boolean {
  if (propertyOf(column) === undefined || !column.isSelect) return false;
  return typeOf(column) === 'uuid' || (!column.transformer && describeColumn(column).storage === 'integer');
}
