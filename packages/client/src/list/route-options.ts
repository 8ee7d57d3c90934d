import { type AnyOptions, filterParameters } from '../argument-parameters.js';
import type { Json } from '../options.js';

/** The options of a request to a list, which no model has checked. */
export type AnyListOptions = AnyOptions & { readonly total?: boolean | undefined; readonly relations?: AnyOptions };

/** The options for a plain route, to which the list's own arguments are query parameters like any other. */
export function routeOptions(options: AnyListOptions = {}): AnyOptions {
  const { filter, sort, search, limit, offset, after, total, relations, ...others } = options;
  const own: Record<string, Json> = {};
  for (const [name, value] of filterParameters('filter', filter ?? {})) {
    own[name] ??= [];
    own[name].push(value);
  }
  for (const [name, value] of Object.entries({ sort, search, limit, offset, after, total: total || undefined })) {
    if (`${value ?? ''}`) own[name] = `${value}`;
  }
  // One that is also in `query` is sent twice, so that neither silently takes the other's place.
  for (const [name, value] of Object.entries(others.query ?? {})) own[name] = [own[name] ?? [], value ?? []].flat();
  return { ...others, ...relations, query: own };
}
