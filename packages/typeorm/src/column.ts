import { type Column, sqlColumnFacts } from '@popcorn/core/orm';
import { databaseOf, dataSourceOf } from './data-source.js';
import type { ColumnMetadata, RelationMetadata } from './metadata.js';

type Traits = Omit<Column, 'type' | 'nullable'>;

const BY_TYPES: [types: string, traits: Traits][] = [
  ['int|int2|int4|integer|tinyint|smallint|mediumint|float|float8|float64|double|double precision', { kind: 'number' }],
  ['bigint|int8|int64|unsigned big int', { kind: 'bigint' }],
  ['real|float4', { kind: 'number' }],
  // MySQL takes the number 1 for the year 2001.
  ['year', { kind: 'number', opaque: true }],
  ['decimal|numeric|dec|fixed', { kind: 'string', decimal: true }],
  ['boolean|bool', { kind: 'boolean' }],
  [
    'varchar|character varying|varying character|nvarchar|national varchar|varchar2|nvarchar2|text|tinytext|mediumtext|longtext|citext|uuid',
    { kind: 'string' },
  ],
  ['date', { kind: 'string', format: 'day' }],
  [
    'char|character|nchar|national char|native character|ntext|clob|nclob|uniqueidentifier|money|xml|inet|inet4|inet6|cidr|macaddr|macaddr8|ltree|tsvector|tsquery|time|timetz|time with time zone|time without time zone|int4range|int8range|numrange|tsrange|tstzrange|daterange',
    { kind: 'string', opaque: true },
  ],
  [
    'datetime|datetime2|datetimeoffset|smalldatetime|timestamp|timestamptz|timestamp with time zone|timestamp without time zone|timestamp with local time zone',
    { kind: 'date' },
  ],
  ['bytea|blob|tinyblob|mediumblob|longblob|binary|varbinary|bytes|image|raw', { kind: 'bytes', opaque: true }],
  ['json|jsonb|simple-json|hstore', { kind: 'json', opaque: true }],
  ['simple-array|set', { kind: 'string', list: true, opaque: true }],
  ['vector|halfvec', { kind: 'number', list: true, opaque: true }],
];
const TRAITS = new Map(BY_TYPES.flatMap(([types, traits]) => types.split('|').map((type) => [type, traits])));

/** By what TypeScript's decorator metadata calls the property's type. */
const TYPE_OF_CLASS: Record<string, string> = {
  String: 'varchar',
  Number: 'integer',
  Boolean: 'boolean',
  Date: 'datetime',
  BigInt: 'bigint',
  Buffer: 'blob',
  Uint8Array: 'blob',
};

export function typeOf({ type }: ColumnMetadata): string {
  return typeof type === 'function' ? (TYPE_OF_CLASS[type.name] ?? type.name.toLowerCase()) : String(type);
}

export function describeColumn(column: ColumnMetadata): Column {
  const { transformer, isArray, isVirtualProperty } = column;
  const stored = traitsOf(column);
  // A @ViewColumn has no type.
  const isUnknown = transformer || column.type === undefined;
  return {
    ...(isUnknown ? { kind: declaredKind(column), storage: stored.storage, opaque: true } : stored),
    type: typeOf(column),
    nullable: column.isNullable || column.type === undefined,
    ...(isArray && { list: !transformer, opaque: true, storage: undefined }),
    ...(isVirtualProperty && { nullable: true, opaque: true, storage: undefined }),
    ...(!column.isSelect && { hiddenBy: 'select: false' }),
  };
}

/** What a column is before its transformer. */
export function traitsOf(column: ColumnMetadata): Traits {
  const dataSource = dataSourceOf(column.entityMetadata);
  const [type, database] = [typeOf(column), databaseOf(dataSource)];
  // A migration may have added a member in another place.
  if (column.enum && type.endsWith('enum'))
    return { kind: 'enum', values: column.enum, storage: 'enum', unordered: true };
  const isText = type === 'uuid' && database !== 'postgres' && dataSource.options.type !== 'mariadb';
  const facts = sqlColumnFacts(isText ? 'varchar' : `${type}${column.unsigned ? ' unsigned' : ''}`, database);
  const traits: Traits = { kind: undefined, ...facts, ...TRAITS.get(type) };
  if (type === 'uuid') return { ...traits, format: 'uuid' };
  if (traits.kind === 'date') return { ...traits, coarse: database === 'sqlite' || (column.precision ?? 6) <= 3 };
  if (database === 'sqlite' && traits.decimal) return { kind: 'number', storage: 'float' };
  return database === 'sqlite' && traits.kind === 'bigint' ? { ...traits, kind: 'number' } : traits;
}

function declaredKind({ target, propertyName }: ColumnMetadata): Column['kind'] {
  const { getMetadata } = Reflect as { getMetadata?(key: string, target: object, name: string): { name: string } };
  const declared =
    typeof target === 'function' ? getMetadata?.('design:type', target.prototype, propertyName) : undefined;
  return TRAITS.get(TYPE_OF_CLASS[declared?.name ?? ''] ?? 'json')?.kind;
}

/** An embedded entity is written whole, so it is copied without its hidden columns and its relations. */
export function describeEmbedded(leaves: readonly ColumnMetadata[]): Column {
  const paths = leaves.map(({ propertyPath }) => propertyPath.split('.').slice(1));
  const hidden = leaves.length === 0 && { hiddenBy: 'select: false' };
  const shown = (value: Record<string, never>) => copy(value, paths);
  return { type: 'embedded', kind: 'json', nullable: false, opaque: true, shown, ...hidden };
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

export function describeRelationId(relation: RelationMetadata): Column {
  const [key, second] = relation.inverseEntityMetadata.primaryColumns;
  const kind = key && !second ? describeColumn(key).kind : 'json';
  const list = relation.isOneToMany || relation.isManyToMany;
  return { type: '@RelationId', kind: kind === 'enum' ? 'json' : kind, list, nullable: !list, opaque: true };
}
