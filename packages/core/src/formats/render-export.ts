import type { Endpoint } from '../http/endpoint.js';
import type { RegisteredContext } from '../model/types.js';
import { planOf, routeOf, type Selection } from '../select/selection.js';
import type { ExportRoute } from './export-selector.js';
import type { Export } from './types.js';

/**
 * Answers a selection that has a `format`, where an endpoint is used without an adapter. It rejects if the first batch
 * of rows fails. A later failure fails the body.
 *
 * @example
 * const { headers, body } = await renderExport(posts, selection, queryMany(Post), user, { signal: request.signal });
 * return new Response(body, { headers: { ...posts.headers(selection), ...headers } });
 */
export async function renderExport<M>(
  endpoint: Endpoint<M>,
  selection: Selection<M>,
  rows: unknown,
  context?: RegisteredContext,
  options?: { readonly signal?: AbortSignal },
): Promise<Export> {
  const route = planOf(selection)?.route as ExportRoute | undefined;
  if (!route?.format || route.paged !== routeOf(endpoint)) {
    throw new TypeError('renderExport() takes a selection with a "format", from this endpoint\'s own select().');
  }
  return route.format.render(endpoint as Endpoint, selection as Selection, rows, context, { signal: options?.signal });
}
