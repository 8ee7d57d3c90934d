import type { Column } from '@popcorn/core/orm';
import type { ColumnMetadata } from './metadata.js';

type Traits = Omit<Column, 'type' | 'nullable'>;

// Every integer column is compared as 64 bits, since SQLite's hold that much whatever they are called.
const SIGNED = [-(2n ** 63n), 2n ** 63n - 1n] as const;
const UNSIGNED = [0n, 2n ** 64n - 1n] as const;
const LONGEST_DECIMAL = 1000;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

function isDay(value: unknown): boolean {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(`${value}`) && new Date(`${value}`).toJSON()?.startsWith(`${value}`) === true;
}

const TEXT: Traits = { kind: 'string' };
const BY_TYPES: [types: string, traits: Traits][] = [
  ['number|int|int2|int4|integer|tinyint|smallint|mediumint', { kind: 'number', range: SIGNED }],
  ['bigint|int8|int64|unsigned big int', { kind: 'bigint', range: SIGNED }],
  ['float|float8|float64|double|double precision', { kind: 'number' }],
  // MySQL takes the number 1 for the year 2001.
  ['real|float4|year', { kind: 'number', opaque: true }],
  [
    'decimal|numeric|dec|fixed',
    { kind: 'string', decimal: true, holds: (value) => `${value}`.length < LONGEST_DECIMAL },
  ],
  ['boolean|bool', { kind: 'boolean' }],
  [
    'string|varchar|character varying|varying character|nvarchar|national varchar|varchar2|nvarchar2|text|tinytext|mediumtext|longtext|citext',
    TEXT,
  ],
  ['uuid', { kind: 'string', holds: (value) => UUID.test(`${value}`) }],
  ['date', { kind: 'string', holds: isDay }],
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

/** What TypeScript's decorator metadata calls the property's type. */
const BY_CLASS: Record<string, Traits['kind']> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Date: 'date',
  BigInt: 'bigint',
  Buffer: 'bytes',
  Uint8Array: 'bytes',
};
const TYPE_OF_CLASS: Record<string, string> = {
  Date: 'datetime',
  Buffer: 'blob',
  Uint8Array: 'blob',
  BigInt: 'bigint',
};

export function typeOf({ type }: ColumnMetadata): string {
  return typeof type === 'function' ? (TYPE_OF_CLASS[type.name] ?? type.name.toLowerCase()) : String(type);
}

export function isSqlite(driver: string): boolean {
  return /sqlite|^(sqljs|capacitor|cordova|expo|nativescript|react-native)$/.test(driver);
}

/** Whether the column has a collation. */
export function isText(column: ColumnMetadata): boolean {
  return !column.isArray && TRAITS.get(typeOf(column)) === TEXT;
}

export function describeColumn(column: ColumnMetadata): Column {
  return {
    ...traitsOf(column),
    type: typeOf(column),
    nullable: column.isNullable,
    ...(column.isArray && !column.transformer && { list: true, opaque: true }),
    ...(column.isVirtualProperty && { nullable: true, opaque: true }),
    ...(!column.isSelect && { hiddenBy: 'select: false' }),
  };
}

function traitsOf(column: ColumnMetadata): Traits {
  const type = typeOf(column);
  if (column.transformer) return { kind: BY_CLASS[declaredClass(column) ?? ''] ?? 'json', opaque: true };
  if (column.enum && (type === 'enum' || type === 'simple-enum')) return { kind: 'enum', values: column.enum };
  const traits = TRAITS.get(type) ?? { kind: undefined };
  if (isSqlite(column.entityMetadata.dataSource.options.type)) {
    if (traits.decimal) return { kind: 'number' };
    if (traits.kind === 'bigint') return { ...traits, kind: 'number' };
  }
  return traits.range && column.unsigned ? { ...traits, range: UNSIGNED } : traits;
}

function declaredClass({ target, propertyName }: ColumnMetadata): string | undefined {
  const { getMetadata } = Reflect as { getMetadata?(key: string, target: object, name: string): { name: string } };
  return typeof target === 'function' ? getMetadata?.('design:type', target.prototype, propertyName)?.name : undefined;
}
