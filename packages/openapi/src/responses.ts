import type { Limits } from '@popcorn/core';
import type { Components } from './components.js';
import { errorContent } from './error-content.js';
import type { Route } from './route.js';
import { successSchema } from './success-schema.js';
import type { OperationOptions, OperationResponse } from './types.js';

const LIMITS: Record<keyof Limits, string> = {
  length: 'characters of selection text',
  depth: 'nested levels asked for',
  names: 'names in a request',
  relations: 'relations expanded, wildcards counted',
  objects: 'objects in a response',
  bytes: 'bytes in a response',
  nesting: 'levels in the data itself',
};

/** A route's responses, by status. */
export function responsesOf(
  components: Components,
  route: Route,
  options: OperationOptions,
): Record<string, OperationResponse> {
  const responses: Record<string, OperationResponse> = {};
  for (const status of [options.status ?? 200].flat()) {
    responses[status] =
      status === 204 || status === 205 ? { description: 'No content.' } : success(components, route, options);
  }
  for (const status of options.errors ?? []) {
    const description = String(status).startsWith('5')
      ? 'The server could not complete the request.'
      : 'The request failed.';
    responses[status] = { description, content: errorContent(components, route, options) };
  }
  responses[400] = { description: refusals(route), content: errorContent(components, route, options) };
  return responses;
}

function success(components: Components, route: Route, options: OperationOptions): OperationResponse {
  const headers: OperationResponse['headers'] = {};
  if (route.model && route.options.unknownFields !== 'reject') {
    headers['Popcorn-Ignored'] = {
      description:
        'The dotted paths of the unknown names that were skipped, percent-encoded and separated by commas. A long list ends in `...`.',
      schema: { type: 'string' },
    };
  }
  if (route.options.dialect !== 'sideload') {
    headers.Vary = { description: 'Includes `Popcorn-Include`.', schema: { type: 'string' } };
  }
  return {
    description: 'The selected fields.',
    ...(Object.keys(headers).length > 0 && { headers }),
    content: { 'application/json': { schema: successSchema(components, route, options) } },
  };
}

function refusals({ model, options: { limits, unknownFields } }: Route): string {
  const lines = ['The request is refused. For a bad selection, the code says why:', ''];
  lines.push('- `invalid_include`: the selection does not parse.');
  if (model) lines.push('- `invalid_name`: a name is not well formed.');
  if (model && unknownFields === 'reject') lines.push('- `unknown_field`: a name is not on offer.');
  lines.push('- `limit_exceeded`: one of these limits is passed.');
  for (const [name, what] of Object.entries(LIMITS)) {
    const value = limits[name as keyof Limits];
    if (Number.isFinite(value)) lines.push(`  - \`${name}\`: ${value} ${what}`);
  }
  return lines.join('\n');
}
