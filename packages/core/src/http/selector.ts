import type { HeaderReader } from '../dialect/dialect.js';
import type { Route } from '../select/place.js';
import { createSelection, type Selection } from '../select/selection.js';
import { SelectionCache } from '../select/selection-cache.js';
import { decodeHeader, decodeParameters, ownParameters, queryOf } from './query.js';

/** The parts of a request that carry a selection, as they arrived. */
export interface SelectRequest {
  /** The raw query string, with or without its `?`. */
  readonly query?: string;
  /** Instead of `query`: the raw URL, or the path with its query. */
  readonly url?: string;
  /** The `Popcorn-Include` header. */
  readonly header?: string | readonly string[] | null;
  /** Reads any other request header, by its name in lower case. JSON:API needs it for `Accept` and `Content-Type`. */
  readonly headers?: HeaderReader;
}

export function createSelector(route: Route): (request?: SelectRequest) => Selection {
  const cache = new SelectionCache();
  const { grammar, negotiate } = route.dialect;
  const initials = Object.values(grammar.parameters)
    .map((name) => name[0])
    .join('');
  const selecting = { initials, names: grammar.names };

  return ({ url = '', query = queryOf(url), header, headers } = {}) => {
    if (typeof query !== 'string') throw new TypeError('"query" must be the raw query string, not a parsed one.');
    if (negotiate && headers) negotiate(headers);
    const own = ownParameters(query, selecting);
    const lines = header && grammar.parameters.header ? [header].flat() : undefined;
    // No query's own parameters start with `[`, so a header cannot be mistaken for one.
    const text = lines ? JSON.stringify(lines) + own : own;
    const sourceLength = url.length + query.length;
    const cached = cache.get(text, sourceLength);
    if (cached) return cached;

    // A copy, since names cut from `own` would keep the whole URL alive for as long as the selection is cached.
    const parameters = decodeParameters(` ${own}`.slice(1));
    const tree = grammar.parse(parameters, route, lines?.map(decodeHeader) ?? []);
    return cache.set(text, sourceLength, createSelection(route, tree));
  };
}
