import type { Route } from '../select/place.js';
import { createSelection, type Selection } from '../select/selection.js';
import { SelectionCache } from '../select/selection-cache.js';
import type { FieldsParameter } from '../syntax/parse-fields.js';
import { decodeHeader, decodeParameters, ownParameters, queryOf } from './query.js';

/** The parts of a request that carry a selection, as they arrived. */
export interface SelectRequest {
  /** The raw query string, with or without its `?`. */
  readonly query?: string;
  /** Instead of `query`: the raw URL, or the path with its query. */
  readonly url?: string;
  /** The `Popcorn-Include` header. */
  readonly header?: string | readonly string[] | null;
}

export function createSelector(route: Route): (request?: SelectRequest) => Selection {
  const cache = new SelectionCache();
  const { grammar } = route.dialect;
  const selecting = { initials: grammar.parameter.slice(0, 1), names: grammar.names };

  return ({ url = '', query = queryOf(url), header } = {}) => {
    if (typeof query !== 'string') throw new TypeError('"query" must be the raw query string, not a parsed one.');
    const own = ownParameters(query, selecting);
    const lines = own || !grammar.header || !header ? undefined : [header].flat();
    // No query's own parameters start with `[`, so a header cannot be mistaken for one.
    const text = lines ? JSON.stringify(lines) : own;
    const sourceLength = url.length + query.length;
    const cached = cache.get(text, sourceLength);
    if (cached) return cached;

    // A copy, since names cut from `own` would keep the whole URL alive for as long as the selection is cached.
    const parameters: FieldsParameter[] =
      lines?.map((line) => [undefined, decodeHeader(line)]) ??
      decodeParameters(` ${own}`.slice(1)).map(([name, value]) => [grammar.names.exec(name)?.[1], value]);
    const tree = grammar.parse(parameters, route.limits);
    return cache.set(text, sourceLength, createSelection(route, tree));
  };
}
