import type { HeaderReader } from '../dialect/dialect.js';
import type { Route } from '../select/place.js';
import { createSelection, planOf, type Selection } from '../select/selection.js';
import { SelectionCache } from '../select/selection-cache.js';
import { handlersPairs, nameOf } from './handlers-pairs.js';
import { parametersRead } from './list-parameters.js';
import { decodeHeader, decodeParameters, ownParameters, queryOf, type Wanted } from './query.js';
import { argumentNamesOf, nearMissesOf, selectWithArguments } from './select-arguments.js';

/** The parts of a request that carry a selection, as they arrived. */
export interface SelectRequest {
  /** The raw query string, with or without its `?`. */
  readonly query?: string;
  /** Instead of `query`: the raw URL, or the path with its query. */
  readonly url?: string;
  /** The `Popcorn-Include` header. */
  readonly header?: string | readonly string[] | null;
  /** Reads any other request header, by its name in lower case. JSON:API and a list's `formats` need it. */
  readonly headers?: HeaderReader;
  /** Default `GET`. The answer to a write is never an export. */
  readonly method?: string;
}

/** What a request named to no effect besides its unknown names, for `Popcorn-Ignored`. */
export const alsoIgnored = new WeakMap<Selection, readonly string[]>();

interface SelectorOptions {
  readonly parameter?: string;
  readonly at?: string;
}

export type Selector = (request?: SelectRequest) => Selection;

export function createSelector(route: Route, options: SelectorOptions = {}): Selector {
  const selectorFor = (each: Route) => selectorOf(each, options);
  return route.list?.formats?.[0]?.selector(route, selectorFor) ?? selectorFor(route);
}

function selectorOf(route: Route, options: SelectorOptions): Selector {
  const cache = new SelectionCache();
  const { list } = route;
  const { grammar, negotiate } = route.dialect;
  const argumentNames = argumentNamesOf(route);
  const nearMisses = nearMissesOf(route);
  const selecting = ownNames(route, argumentNames, nearMisses);

  return (request) => {
    const { url = '', query = queryOf(url), header, headers } = request ?? {};
    if (typeof query !== 'string') throw new TypeError('"query" must be the raw query string, not a parsed one.');
    if (negotiate && headers) negotiate(headers);
    const own = ownParameters(query, selecting);
    const lines = header && grammar.parameters.header ? [header].flat() : undefined;
    // No query's own parameters start with `[`, so a header cannot be mistaken for one.
    const text = lines ? JSON.stringify(lines) + own : own;
    const sourceLength = url.length + query.length;
    const cached = list ? undefined : cache.get(text, sourceLength);
    if (cached) return cached;

    // A copy, since names cut from `own` would keep the whole URL alive for as long as the selection is cached.
    const copy = ` ${own}`.slice(1);
    const decoded = lines?.map(decodeHeader) ?? [];
    const ofList = list && { url: url || `?${query.replace(/^\?/, '')}`, header: decoded };
    // Without a request, as at start-up, there is nothing for `read` to read.
    const ofRead = list?.read && request ? parametersRead(list.read, query) : [];
    let hasValues = false;
    const read = (pairs: string, given: readonly string[] = []) => {
      const parameters = decodeParameters(pairs);
      const named = argumentNames ? parameters.filter(([name]) => argumentNames.test(name)) : [];
      hasValues = named.length > 0 || list !== undefined;
      if (!hasValues) return createSelection(route, grammar.parse(parameters, route, given));
      const others = parameters.filter((each) => !named.includes(each));
      return selectWithArguments(route, cache, copy, [...named, ...ofRead], others, given, ofList);
    };
    const selection = select(route, options, copy, decoded, read, nearMisses);
    return hasValues ? selection : cache.set(text, sourceLength, selection);
  };
}

function select(
  route: Route,
  { parameter, at }: SelectorOptions,
  own: string,
  header: readonly string[],
  read: (pairs: string, header?: readonly string[]) => Selection,
  nearMisses: RegExp | undefined,
): Selection {
  const missed = nearMisses ? own.split('&').filter((pair) => nearMisses.test(nameOf(pair))) : [];
  const query =
    missed.length > 0
      ? own
          .split('&')
          .filter((pair) => !missed.includes(pair))
          .join('&')
      : own;
  let selection: Selection;
  let handlers: string[] = [];
  try {
    selection = read(query, header);
  } catch (error) {
    // A route that names its parameter has claimed every spelling of it.
    if (parameter) throw error;
    const pairs = query.split('&');
    handlers = handlersPairs(route, pairs, read);
    if (handlers.length === 0) throw error;
    selection = read(pairs.filter((pair) => !handlers.includes(pair)).join('&'), header);
  }
  const names = [...handlers, ...missed].map(nameOf);
  // A selection from before the route had `at` starts at the wrapper. Where any name passes, it would look as if served.
  const key = at?.split('.')[0] ?? '';
  const { open, byName } = route.layout;
  if (open && !byName.has(key) && planOf(selection)?.tree.fields.has(key)) names.push(key);
  if (names.length > 0) alsoIgnored.set(selection, [...new Set(names)]);
  return selection;
}

/** The query parameters that a route reads. */
function ownNames({ dialect: { grammar } }: Route, given: RegExp | undefined, nearMisses: RegExp | undefined): Wanted {
  const names = [
    ...Object.values(grammar.parameters),
    ...(given ? ['limit', 'offset', 'sort', 'filter', 'after', 'total', 'page'] : []),
  ];
  const patterns = [grammar.names, given, nearMisses].flatMap((each) => each?.source ?? []);
  return {
    initials: names.map((name) => name[0]).join(''),
    names: new RegExp(patterns.join('|'), grammar.names.flags),
  };
}
