import type { ScalarField } from '@popcorn/core';
import { anyOf } from './keywords.js';
import type { OpenApiVersion, Schema } from './types.js';

/** A scalar field's value as it is written. */
export function scalarSchema(field: ScalarField, version: OpenApiVersion): Schema {
  const one = valueSchema(field, version);
  return field.options.list ? { type: 'array', items: one } : one;
}

function valueSchema({ kind, values = [] }: ScalarField, version: OpenApiVersion): Schema {
  switch (kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return { type: kind };
    case 'date':
      return { type: 'string', format: 'date-time' };
    case 'bigint':
      return { type: 'string', pattern: '^-?[0-9]+$' };
    case 'bytes':
      return { type: 'string', ...(version === '3.0' ? { format: 'byte' } : { contentEncoding: 'base64' }) };
    case 'enum':
      return enumSchema([...new Set(values)]);
    case 'json':
      return {};
  }
}

function enumSchema(values: readonly unknown[]): Schema {
  const byType = ['string', 'number']
    .map((type) => ({ type, enum: values.filter((value) => typeof value === type) }))
    .filter((members) => members.enum.length > 0);
  return byType.length > 0 ? anyOf(...byType) : { not: {} };
}
