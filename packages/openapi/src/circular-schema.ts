import type { Components } from './components.js';
import { HIDDEN_FROM_OPENAPI_FETCH } from './keywords.js';
import type { Schema } from './types.js';

/** The marker `{"$ref":"circular"}`, in a form that leaves the fields of a relation readable in generated types. */
export function circularSchema(components: Components): Schema {
  return components.referToOwn('PopcornCircular', () => ({
    description: '`{"$ref":"circular"}`: an object met again inside itself. Give it a sub-list to have it written.',
    type: 'object',
    // Many tools take any key named `$ref` for a reference, even under `properties`, so this schema has none.
    required: ['$ref'],
    maxProperties: 1,
    // The double negation keeps the rule from type generators, which would give every field the type 'circular' too.
    not: { not: { type: 'object', additionalProperties: { type: 'string', enum: ['circular'] } } },
    // The rest changes nothing for a validator. From this, openapi-typescript makes `Record<string, never>`.
    allOf: [{ type: 'object' }],
    // openapi-fetch would turn that into `{}`, beside which no field can be read.
    ...HIDDEN_FROM_OPENAPI_FETCH,
  }));
}
