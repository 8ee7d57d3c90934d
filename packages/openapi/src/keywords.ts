import type { OpenApiVersion, Schema } from './types.js';

/** A schema for objects with these properties. */
export function objectOf(properties: Iterable<readonly [string, Schema]>, required: string[], open: boolean): Schema {
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: open,
  };
}

export function anyOf(...schemas: Schema[]): Schema {
  const options = schemas.flatMap((schema) => (schema.anyOf as Schema[] | undefined) ?? [schema]);
  const distinct = [...new Map(options.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length === 1 ? (distinct[0] as Schema) : { anyOf: distinct };
}

export function orNull(schema: Schema, version: OpenApiVersion): Schema {
  if (Object.keys(schema).length === 0) return schema;
  if (typeof schema.type !== 'string') {
    // In 3.0, `nullable` counts only beside a `type`, and does not reach through a reference.
    return anyOf(schema, version === '3.0' ? { type: 'object', nullable: true, enum: [null] } : { type: 'null' });
  }
  return {
    ...schema,
    ...(version === '3.0' ? { nullable: true } : { type: [schema.type, 'null'] }),
    ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }),
  };
}

export function annotate(schema: Schema, notes: Schema, version: OpenApiVersion): Schema {
  // In 3.0, whatever stands beside a `$ref` is ignored.
  const isHidden = version === '3.0' && '$ref' in schema && Object.keys(notes).length > 0;
  return { ...(isHidden ? { allOf: [schema] } : schema), ...notes };
}

/**
 * Changes nothing for a validator, and takes a schema out of the unions in openapi-fetch's `data`, which drops any type
 * that has `$write`. The `default` makes the generated type have it. Under `oneOf`, validators do not fill defaults in.
 */
export const HIDDEN_FROM_OPENAPI_FETCH = {
  oneOf: [{ properties: { $write: { description: 'Never present. A note for openapi-fetch.', default: null } } }],
};
