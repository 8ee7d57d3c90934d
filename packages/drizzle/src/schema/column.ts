import { type Column as OrmColumn, type SqlDatabaseName, sqlColumnFacts } from '@popcorn/core/orm';
import { type Column, getTableName } from 'drizzle-orm';

type Values = Pick<OrmColumn, 'kind' | 'list' | 'decimal' | 'values'>;
type Stored = Pick<OrmColumn, 'storage' | 'range' | 'heldRange' | 'step' | 'opaque'>;

const SECOND = 1000;
const DAY = 86_400 * SECOND;

export function databaseOf({ columnType }: Column): SqlDatabaseName {
  if (columnType.startsWith('Pg') || columnType.startsWith('Gel')) return 'postgres';
  return columnType.startsWith('SQLite') ? 'sqlite' : 'mysql';
}

export function columnOf(column: Column): OrmColumn {
  const type = column.dataType === 'custom' ? `customType(${column.getSQLType()})` : column.getSQLType();
  const [values, stored] = [valuesOf(column), storedOf(column)];
  const { storage } = stored;
  const isText = values.kind === 'string' && (storage === 'day' || storage === 'timestamp' || storage === 'uuid');
  return { type, nullable: !column.notNull, ...values, ...stored, format: isText ? storage : undefined };
}

export function storedOf(column: Column): Stored {
  const { columnType, dataType } = column;
  if (dataType === 'boolean') return { storage: 'boolean' };
  if (dataType === 'json' || dataType === 'array') return {};
  if (columnType.includes('Enum')) return { storage: 'enum' };
  if (columnType === 'SQLiteTimestamp') {
    return { storage: 'timestamp', step: Reflect.get(column, 'mode') === 'timestamp' ? SECOND : 1 };
  }
  const facts = sqlColumnFacts(column.getSQLType(), databaseOf(column));
  if (dataType === 'custom') return { ...facts, opaque: !(isUnconverted(column) && facts.storage === 'text') };
  return facts.storage === 'day' ? { ...facts, step: DAY } : facts;
}

/** `ColumnField` in derive/types.ts says the same to the compiler. */
function valuesOf(column: Column): Values {
  switch (column.dataType) {
    case 'string':
      if (column.enumValues?.length) return { kind: 'enum', values: column.enumValues };
      return { kind: 'string', decimal: /Numeric|Decimal/.test(column.columnType) };
    case 'number':
    case 'boolean':
    case 'date':
    case 'bigint':
    case 'json':
      return { kind: column.dataType };
    case 'buffer':
      return { kind: 'bytes' };
    case 'array': {
      // Vectors, points and lines have no column for their elements.
      const element: Values = 'baseColumn' in column ? valuesOf(column.baseColumn as Column) : { kind: 'number' };
      return element.list ? { kind: element.kind && 'json' } : { ...element, list: true };
    }
    default: {
      if (!storedOf(column).opaque) return { kind: 'string' };
      const isBytes = isUnconverted(column) && /^(bytea|\w*blob|(var)?binary)\b/i.test(column.getSQLType());
      return { kind: isBytes ? 'bytes' : undefined };
    }
  }
}

/** A custom type that has neither `fromDriver` nor `toDriver`. */
function isUnconverted(column: Column): boolean {
  return !Reflect.get(column, 'mapFrom') && !Reflect.get(column, 'mapTo');
}

export function labelOf({ table, name }: Column): string {
  return `${getTableName(table)}.${name}`;
}
