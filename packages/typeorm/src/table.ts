import type { Column, Relation, Table } from '@popcorn/core/orm';
import type { DataSource, EntityMetadata, EntitySubscriberInterface } from 'typeorm';
import { describeColumn, describeEmbedded, describeRelationId } from './column.js';
import { dataSourceOf } from './data-source.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';
import { keyOf, propertyOf } from './route.js';

interface EntityRelation extends Relation {
  target(): EntityTable;
}

export interface EntityTable extends Table {
  readonly relations: ReadonlyMap<string, EntityRelation>;
  readonly isReadWhole: boolean;
  readonly metadata: EntityMetadata;
  /** What to select for each of `columns`: one column, or several for an embedded entity. */
  readonly stored: ReadonlyMap<string, readonly ColumnMetadata[]>;
}

/** The tables of a data source, for as long as it has these subscribers to `afterLoad`. */
interface Tables {
  readonly subscribers: readonly EntitySubscriberInterface[];
  readonly known: WeakMap<EntityMetadata, EntityTable>;
}

const current = new WeakMap<DataSource, Tables>();

/** An entity as it is now. A subscriber can be added at any time, as NestJS's are, and the table is then a new one. */
export function tableOf(metadata: EntityMetadata): EntityTable {
  const dataSource = dataSourceOf(metadata);
  const subscribers = dataSource.subscribers.filter(({ afterLoad }) => afterLoad);
  let tables = current.get(dataSource);
  if (
    tables?.subscribers.length !== subscribers.length ||
    tables.subscribers.some((each, at) => each !== subscribers[at])
  ) {
    tables = { subscribers, known: new WeakMap() };
    current.set(dataSource, tables);
  }
  return tableIn(tables, metadata);
}

function tableIn(tables: Tables, metadata: EntityMetadata): EntityTable {
  if (!tables.known.has(metadata)) tables.known.set(metadata, describeTable(tables, metadata));
  return tables.known.get(metadata) as EntityTable;
}

/** With the primary key, without which TypeORM cannot tell one row from the next, and all that a hook may read. */
export function columnsToSelect({ metadata, stored, isReadWhole }: EntityTable, properties: readonly string[]) {
  const always = metadata.columns.filter(
    (each) => each.isPrimary || each.isDiscriminator || (isReadWhole && each.isSelect),
  );
  return [...new Set([...always, ...properties.flatMap((property) => stored.get(property) ?? [])])];
}

function describeTable(tables: Tables, metadata: EntityMetadata): EntityTable {
  // The parent of a single-table hierarchy lists what its children declare as well.
  const isOwn = ({ target }: { target: unknown }) =>
    !metadata.childEntityMetadatas.some((each) => each.target === target);
  const isReadWhole = [metadata, ...metadata.childEntityMetadatas].some((each) => hasHook(each, tables));
  const columns = new Map<string, Column>();
  const stored = new Map<string, ColumnMetadata[]>();
  const own = metadata.columns.filter(isOwn);
  for (const column of own) {
    const property = propertyOf(column);
    if (property === undefined || columns.has(property)) continue;
    const leaves = column.embeddedMetadata && own.filter((each) => propertyOf(each) === property && each.isSelect);
    const described = leaves ? describeEmbedded(leaves) : describeColumn(column);
    // A hook may mask any value, and a filter, an order or a sum in SQL would give the stored one away.
    columns.set(property, isReadWhole && !column.isPrimary ? { ...described, opaque: true } : described);
    stored.set(property, leaves ?? [column]);
  }
  for (const { propertyName, relation } of metadata.relationIds) {
    if (columns.has(propertyName)) continue;
    columns.set(propertyName, describeRelationId(relation));
    stored.set(propertyName, relation.isWithJoinColumn ? relation.joinColumns : []);
  }
  // A part of the key that lies inside an embedded or a related entity is no field, but it still breaks ties.
  const primaryKey = metadata.primaryColumns.map((column) => {
    if (columns.has(column.propertyPath)) return column.propertyPath;
    const name = column.embeddedMetadata ? column.propertyPath : `${column.propertyPath}.${column.databaseName}`;
    columns.set(name, { ...describeColumn(column), hiddenBy: 'the property that holds it' });
    stored.set(name, [column]);
    return name;
  });
  const blank = Object.getOwnPropertyDescriptors(metadata.create(undefined, { fromDeserializer: true }));
  const initialised = Object.keys(blank).filter((property) => blank[property]?.value !== undefined);
  const relations = metadata.relations.filter((relation) => isOwn(relation) && !relation.embeddedMetadata);
  const uniques = [...metadata.uniques, ...metadata.indices.filter(({ isUnique, where }) => isUnique && !where)];
  return {
    name: metadata.name,
    metadata,
    columns,
    stored,
    initialised,
    isReadWhole,
    relations: new Map(relations.map((each) => [each.propertyName, describeRelation(tables, each, initialised)])),
    primaryKey,
    uniqueKeys: uniques
      .map((unique) => unique.columns.map(({ propertyPath }) => propertyPath))
      .filter((key) => key.length > 0 && key.every((property) => columns.has(property))),
  };
}

/** As TypeORM's `Broadcaster` decides. The listeners include those of embedded entities and of parent classes. */
function hasHook({ target, afterLoadListeners }: EntityMetadata, { subscribers }: Tables): boolean {
  const isCovered = (to: unknown) =>
    !to || to === Object || to === target || Object.prototype.isPrototypeOf.call(to, target);
  return afterLoadListeners.length > 0 || subscribers.some((subscriber) => isCovered(subscriber.listenTo?.()));
}

function describeRelation(tables: Tables, relation: RelationMetadata, initialised: readonly string[]): EntityRelation {
  const target = relation.inverseEntityMetadata;
  // A property that is a column as well holds the bare key, unless the query has joined it.
  const holdsKey =
    relation.isWithJoinColumn && relation.joinColumns.some((each) => !each.isVirtual && !propertyOf(each));
  return {
    ...keyOf(relation),
    kind: relation.isOneToMany || relation.isManyToMany ? 'many' : 'one',
    target: () => tableIn(tables, target),
    required: relation.isWithJoinColumn && relation.joinColumns.every((each) => !each.isNullable),
    // A row that is soft-deleted, or of another class of its hierarchy, is not found although a key names it.
    mayHide: Boolean(target.deleteDateColumn || target.parentEntityMetadata),
    ignoresRow: relation.isLazy || holdsKey || initialised.includes(relation.propertyName),
  };
}
