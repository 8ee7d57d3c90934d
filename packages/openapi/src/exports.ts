import type { Components } from './components.js';
import { HIDDEN_FROM_OPENAPI_FETCH } from './keywords.js';
import { parameter } from './parameter.js';
import { isPaged, type Route } from './route.js';
import type { Content, OperationOptions, Parameter } from './types.js';

export type Formats = NonNullable<NonNullable<Route['list']>['formats']>;

export const EXPORT_HEADERS = {
  'Content-Disposition': { description: 'For an export: the name of its file.', schema: { type: 'string' } },
};

/** The formats that an operation's list can be exported in. A write is never answered with one. */
export function formatsOf(route: Route, options: OperationOptions): Formats {
  const isRead = !options.requestBody && [options.status ?? 200].flat().includes(200);
  return (isRead && isPaged(route, options) && route.list?.formats) || [];
}

export function formatParameters(formats: Formats): Parameter[] {
  if (formats.length === 0) return [];
  const text = 'Any but `json` exports the whole list in place of a page. Naming its media type in `Accept` does too.';
  const schema = { type: 'string', enum: ['json', ...formats.map(({ name }) => name)] };
  return [parameter('format', 'query', [text], schema)];
}

export function exportContent(components: Components, formats: Formats): Content {
  const schema = () =>
    components.referToOwn('PopcornExport', () => ({
      description: 'The selected fields of the whole list, a row to a record, with no envelope.',
      type: 'string',
      // Otherwise each page that it reads could be text too, and none of its fields could be read.
      ...HIDDEN_FROM_OPENAPI_FETCH,
    }));
  return Object.fromEntries(formats.map(({ mediaType }) => [mediaType, { schema: schema() }]));
}
