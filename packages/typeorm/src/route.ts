import type { EntityMetadata } from 'typeorm';
import { describeColumn, typeOf } from './column.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';

/** A table between the related rows and the keys. */
export interface Join {
  readonly role: 'link' | 'junction' | 'parent';
  readonly metadata: EntityMetadata;
  /** Its columns, each with the one that it equals in the table before. */
  readonly on: readonly (readonly [own: ColumnMetadata, before: ColumnMetadata])[];
}

/** How to get from the related table back to the keys that the parent rows hold. */
export interface Route {
  /** The parent's columns that hold the key. */
  readonly key: readonly ColumnMetadata[];
  readonly joins: readonly Join[];
  /** The columns that equal the key: of the last join, or without one of the related table. */
  readonly matched: readonly ColumnMetadata[];
}

/** The property of an entity that holds a column. A foreign key that only a relation declares has none. */
export function propertyOf(column: ColumnMetadata): string | undefined {
  if (column.isVirtual || column.relationMetadata?.propertyName === column.propertyName) return undefined;
  return column.propertyPath.split('.')[0];
}

/** `through` leads from the parent to a join entity, and `relation` on from there. */
export function routeOf(relation: RelationMetadata, through?: RelationMetadata): Route {
  const joins: Join[] = [];
  let pairs = pairsOf(relation);
  if (relation.junctionEntityMetadata) {
    const { joinColumns, inverseJoinColumns } = relation.isOwning ? relation : (relation.inverseRelation ?? relation);
    const [near, far] = relation.isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns];
    joins.push({
      role: 'junction',
      metadata: relation.junctionEntityMetadata,
      on: far.map((each) => [each, referenced(each)]),
    });
    pairs = near.map((each) => [referenced(each), each]);
  }
  if (through) {
    const link = routeOf(through);
    joins.push({ role: 'link', metadata: through.inverseEntityMetadata, on: pairs });
    return { ...link, joins: [...joins, ...link.joins] };
  }
  const parent = relation.entityMetadata;
  if (parent.primaryColumns.length === 0 || pairs.every(([own]) => isPlainKey(own))) {
    return { key: pairs.map(([own]) => own), joins, matched: pairs.map(([, related]) => related) };
  }
  // Only the database can match these, so it is asked for the parent's own key beside each row.
  joins.push({ role: 'parent', metadata: parent, on: pairs });
  return { key: parent.primaryColumns, joins, matched: parent.primaryColumns };
}

/** Each column of the relation's own table, with the related table's column that equals it. */
function pairsOf(relation: RelationMetadata): Join['on'] {
  if (relation.isWithJoinColumn) return relation.joinColumns.map((each) => [each, referenced(each)]);
  return (relation.inverseRelation?.joinColumns ?? []).map((each) => [referenced(each), each]);
}

function referenced(column: ColumnMetadata): ColumnMetadata {
  return column.referencedColumn as ColumnMetadata;
}

/** On every entity, and equal in the database exactly when it is in JavaScript. Text is not: it has a collation. */
function isPlainKey(column: ColumnMetadata): boolean {
  if (propertyOf(column) === undefined || !column.isSelect) return false;
  return typeOf(column) === 'uuid' || describeColumn(column).range !== undefined;
}
