import type { FieldDescription } from '@popcorn/core/describe';
import { annotate, anyOf, orNull } from './keywords.js';
import type { Scalar } from './route.js';
import type { OpenApiVersion, Schema } from './types.js';
import type { Writing } from './variant.js';

/** Whether every object of its model has this field. */
export function isSure({ always, guarded, optional }: FieldDescription): boolean {
  return always && !guarded && !optional;
}

/** A field's value, with its null and its notes. */
export function propertySchema({ components: { version } }: Writing, field: FieldDescription, value: Schema): Schema {
  const { description, deprecated, guarded, nullable } = field;
  const text = [
    description,
    typeof deprecated === 'string' && `Deprecated: ${deprecated}`,
    guarded && 'Left out for callers who may not see it.',
  ].filter(Boolean);
  const notes = { ...(text.length > 0 && { description: text.join('\n\n') }), ...(deprecated && { deprecated: true }) };
  return annotate(nullable ? orNull(value, version) : value, notes, version);
}

/** A scalar field's value as it is written. */
export function scalarSchema(field: Scalar, version: OpenApiVersion): Schema {
  if (field.counts !== undefined) return { type: 'integer', minimum: 0 };
  const one = valueSchema(field, version);
  return field.list ? { type: 'array', items: one } : one;
}

function valueSchema({ kind, values = [] }: Scalar, version: OpenApiVersion): Schema {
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
      return enumSchema(values);
    case 'json':
      return {};
  }
}

export function enumSchema(values: readonly unknown[]): Schema {
  const byType = ['string', 'number']
    .map((type) => ({ type, enum: [...new Set(values)].filter((value) => typeof value === type) }))
    .filter((members) => members.enum.length > 0);
  return byType.length > 0 ? anyOf(...byType) : { not: {} };
}
