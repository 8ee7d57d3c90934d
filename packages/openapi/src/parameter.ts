import { objectOf } from './keywords.js';
import type { Route } from './route.js';
import type { Parameter, Schema } from './types.js';
import type { Text } from './wording.js';

export function parameter(name: string, where: Parameter['in'], text: Text, schema: Schema): Parameter {
  return {
    name,
    in: where,
    required: false,
    description: text.filter(Boolean).join('\n\n'),
    // Without it, a validator refuses the brackets, commas and colons that clients send as they are.
    ...(where === 'query' && { allowReserved: true }),
    schema,
  };
}

export function textSchema({ limits: { length } }: Route): Schema {
  return { type: 'string', ...(length !== undefined && { maxLength: Math.floor(length) }) };
}

/** A query parameter that holds a selection. It may be empty, repeated, or sent as a list or an object. */
export function selectionParameter(route: Route, name: string, text: Text): Parameter {
  const one = textSchema(route);
  const schema = { anyOf: [one, { type: 'array', items: one }, objectOf([], [], true)] };
  return { ...parameter(name, 'query', text, schema), allowEmptyValue: true };
}

/** A query parameter that is sent as `name[key]=value`. */
export function objectParameter(name: string, text: Text, schema: Schema): Parameter {
  // Without an example, Swagger UI makes one up that has every key, and sends it.
  const example = schema.type === 'object' && { example: {} };
  return { ...parameter(name, 'query', text, schema), style: 'deepObject', explode: true, ...example };
}
