import type { Column as OrmColumn } from '@popcorn/core/orm';
import type { Column } from 'drizzle-orm';
import { familyOf, isUnconverted } from '../schema/family.js';

type Values = Pick<OrmColumn, 'kind' | 'list' | 'decimal' | 'values'>;

export function columnOf(column: Column): OrmColumn {
  const type = column.dataType === 'custom' ? `customType(${column.getSQLType()})` : column.getSQLType();
  return { type, nullable: !column.notNull, ...valuesOf(column) };
}

/** `ColumnField` in types.ts says the same to the compiler. */
function valuesOf(column: Column): Values {
  switch (column.dataType) {
    case 'string':
      if (column.enumValues?.length) return { kind: 'enum', values: column.enumValues };
      return { kind: 'string', decimal: familyOf(column) === 'decimal' };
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
    default:
      if (familyOf(column) === 'text') return { kind: 'string' };
      return {
        kind:
          isUnconverted(column) && /^(bytea|\w*blob|(var)?binary)\b/i.test(column.getSQLType()) ? 'bytes' : undefined,
      };
  }
}
