import type { Components } from './components.js';
import { objectOf } from './keywords.js';
import type { Content, Schema } from './types.js';

export function popcornError(components: Components): Content {
  return { 'application/json': { schema: components.referToOwn('PopcornError', errorSchema) } };
}

export function problem(components: Components): Content {
  return { 'application/problem+json': { schema: components.referToOwn('PopcornProblem', problemSchema) } };
}

// Not an enum: the error handler gives the application's own errors this shape too.
export const CODE = { type: 'string', description: 'What went wrong, such as `invalid_include` or `internal_error`.' };
export const MESSAGE = { type: 'string', description: 'The cause in words, and the likely fix.' };
const STACK = { type: 'string', description: 'The stack of a 5xx, on a server that exposes it.' };

function errorSchema(): Schema {
  const error = objectOf(Object.entries({ Code: CODE, Message: MESSAGE, Detail: STACK }), ['Code', 'Message'], false);
  const properties = { Success: { type: 'boolean', enum: [false] }, Error: error };
  return objectOf(Object.entries(properties), ['Success', 'Error'], false);
}

function problemSchema(): Schema {
  const properties = {
    type: { type: 'string', format: 'uri-reference' },
    title: { type: 'string' },
    status: { type: 'integer', minimum: 400, maximum: 599 },
    detail: MESSAGE,
    code: CODE,
    position: {
      type: 'integer',
      minimum: 0,
      description: 'For `invalid_include`: where the fault is, counted from 0.',
    },
    stack: STACK,
  };
  return {
    description: 'Problem details, as in RFC 9457.',
    ...objectOf(Object.entries(properties), ['type', 'title', 'status', 'detail', 'code'], true),
  };
}
