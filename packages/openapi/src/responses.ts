import type { Limits } from '@popcorn/core';
import type { Components } from './components.js';
import { DIALECTS } from './dialects.js';
import { EXPORT_HEADERS, exportContent, formatsOf } from './exports.js';
import { anyOf } from './keywords.js';
import { TOTAL } from './payload-schemas.js';
import { isPaged, type Route } from './route.js';
import type { BodyOptions, Content, OperationOptions, OperationResponse, Schema } from './types.js';
import type { Writing } from './variant.js';

const LIMITS: Record<keyof Limits, string> = {
  length: 'characters of selection text',
  depth: 'nested levels asked for',
  names: 'names in a request',
  relations: 'relations expanded, wildcards counted',
  objects: 'objects in a response',
  bytes: 'bytes in a response',
  nesting: 'levels in the data itself',
};

const PAGE_HEADERS = {
  Link: { description: 'The next page, as `<url>; rel="next"`. Absent on the last.', schema: { type: 'string' } },
  'X-Total-Count': { description: TOTAL.description, schema: { type: 'integer', minimum: 0 } },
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
  for (const [status, description] of Object.entries({ 400: refusals(route), ...DIALECTS[route.dialect].refusals })) {
    responses[status] = { description, content: errorContent(components, route, options) };
  }
  return responses;
}

function success(components: Components, route: Route, options: OperationOptions): OperationResponse {
  const headers: OperationResponse['headers'] = {};
  if (route.places.length > 0 && route.unknownFields !== 'reject') {
    headers['Popcorn-Ignored'] = {
      description:
        'The dotted paths of the unknown names that were skipped, percent-encoded and separated by commas. A long list ends in `...`.',
      schema: { type: 'string' },
    };
  }
  const formats = formatsOf(route, options);
  const varies = [route.parameters.header ?? DIALECTS[route.dialect].vary, formats[0] && 'Accept'].filter(Boolean);
  if (varies.length > 0) {
    headers.Vary = { description: `Includes \`${[...new Set(varies)].join('` and `')}\`.`, schema: { type: 'string' } };
  }
  if (formats.length > 0) Object.assign(headers, EXPORT_HEADERS);
  if (isPaged(route, options) && route.list?.paging === 'headers') Object.assign(headers, PAGE_HEADERS);
  return {
    description: 'The selected fields.',
    ...(Object.keys(headers).length > 0 && { headers }),
    content: { ...successContent(components, route, options), ...exportContent(components, formats) },
  };
}

function successContent(components: Components, route: Route, body: BodyOptions): Content {
  const { suffix, mediaType, envelope } = DIALECTS[route.dialect];
  const envelopes = {
    dialect: envelope,
    none: (data: Schema) => data,
    own: body.envelope?.success ?? (() => ({ description: "The data, in the application's own envelope." })),
  };
  return { [mediaType]: { schema: envelopes[route.envelope.success](payloadOf({ components, route, suffix }, body)) } };
}

function payloadOf(writing: Writing, body: BodyOptions): Schema {
  const { route } = writing;
  const { payload, page } = DIALECTS[route.dialect];
  if (!isPaged(route, body)) return payload(writing, body);
  // A page takes the place of the handler's wrapper.
  const unwrapped = { ...writing, route: { ...route, at: undefined } };
  if (route.list?.paging === 'headers') return payload(unwrapped, { list: true, nullable: body.nullable });
  return anyOf(page(unwrapped), ...(body.nullable ? [payload(writing, { ...body, list: false })] : []));
}

function errorContent(components: Components, route: Route, body: BodyOptions): Content {
  if (route.envelope.error === 'dialect') return DIALECTS[route.dialect].error(components);
  if (route.envelope.error === 'none') return DIALECTS[route.dialect].bareError(components);
  return { 'application/json': { schema: body.envelope?.error ?? { description: "The application's own error." } } };
}

function refusals({ places, limits, unknownFields, takesArguments, list, parameters }: Route): string {
  const model = places.length > 0;
  const lines = ['The request is refused. For a bad selection, the code says why:', ''];
  lines.push('- `invalid_include`: the selection does not parse.');
  if (model) lines.push('- `invalid_name`: a name is not well formed.');
  if (model && (unknownFields === 'reject' || parameters.typeFields))
    lines.push('- `unknown_field`: a name is not on offer.');
  if (takesArguments || list) {
    lines.push('- `invalid_argument`: a limit, offset, sort or filter is not on offer, or its value does not fit.');
  }
  lines.push('- `limit_exceeded`: one of these limits is passed.');
  for (const [name, what] of Object.entries(LIMITS)) {
    const value = limits[name as keyof Limits];
    if (value !== undefined) lines.push(`  - \`${name}\`: ${value} ${what}`);
  }
  return lines.join('\n');
}
