import { type Arguments, argumentOf, isArgument, isOffered, keeping, parseArgument, rootOfferOf } from './arguments.js';
import { encodePairs, type Pair, pairsOf } from './query.js';
import { partsOf, type Route } from './route.js';

/** All that the page shows follows from this, and it lives in the page's URL. Headers do not: they hold credentials. */
export interface State {
  readonly route: Route;
  /** The selection. */
  readonly text: string;
  /** Values for the path's parts, by name. */
  readonly params: Readonly<Record<string, string>>;
  /** The handler's own parameters, not yet encoded. */
  readonly query: string;
  readonly arguments: Arguments;
}

const joined = (pairs: readonly Pair[]) => pairs.map(({ name, value }) => `${name}=${value}`).join('&');

/** Takes what the route's own list has a box for out of the other parameters, and puts it in that box. */
export function withListInBoxes(state: State): State {
  const { description } = state.route;
  const offer = rootOfferOf(description);
  const pairs = pairsOf(state.query);
  const moved = pairs.flatMap((pair) => {
    const argument = parseArgument(argumentOf(description, pair.name), pair.value);
    const isAlone = pairs.every((other) => other === pair || other.name !== pair.name);
    const name = argument.field ? `filter[${argument.field}][${argument.operator}]` : argument.name;
    return offer && isAlone && pair.value && isOffered(offer, argument) ? [{ pair, name }] : [];
  });
  if (moved.length === 0) return state;
  return {
    ...state,
    query: joined(pairs.filter((each) => !moved.some(({ pair }) => pair === each))),
    arguments: { ...state.arguments, ...Object.fromEntries(moved.map(({ pair, name }) => [name, pair.value])) },
  };
}

/** A route as the application listed it. */
export function firstState(route: Route): State {
  const { owns, isParameters } = route.syntax;
  const pairs = pairsOf(route.key.slice(route.path.length + 1));
  const own = pairs.filter(owns);
  const ofRelations = pairs.filter(({ name }) => parseArgument(name).path);
  return withListInBoxes({
    route,
    text: isParameters ? joined(own) : own.map(({ value }) => value).join(','),
    params: Object.fromEntries(partsOf(route).map((name) => [name, '1'])),
    query: joined(pairs.filter((pair) => !owns(pair) && !ofRelations.includes(pair))),
    arguments: Object.fromEntries(ofRelations.map(({ name, value }) => [name, value])),
  });
}

export function readState(search: string, routes: readonly Route[]): State {
  const given = new URLSearchParams(search);
  const first = firstState(routes.find(({ path }) => path === given.get('route')) ?? (routes[0] as Route));
  const line = (name: string, otherwise: string) => given.get(name)?.replace(/[\r\n]/g, ' ') ?? otherwise;
  // The root's arguments go with the other parameters, and those of relations with the selection.
  const unsaid = keeping(first.arguments, ({ path }) => !given.has(path ? 'select' : 'query'));
  return withListInBoxes({
    route: first.route,
    text: line('select', first.text),
    params: Object.fromEntries(Object.entries(first.params).map(([name, value]) => [name, line(`:${name}`, value)])),
    query: line('query', first.query),
    arguments: { ...unsaid, ...Object.fromEntries([...given].filter(([name]) => isArgument(name))) },
  });
}

const isOwn = (name: string) => /^(route|query|select)$|^:/.test(name) || isArgument(name);

/** The page's address for a state. It keeps the application's own parameters, by which the page may have been served. */
export function searchOf(state: State, current: string): string {
  const entries = [
    ['route', state.route.path],
    ...Object.entries(state.params).map(([name, value]) => [`:${name}`, value]),
    ['query', state.query],
    ['select', state.text],
    ...Object.entries(state.arguments),
    ...[...new URLSearchParams(current)].filter(([name]) => !isOwn(name)),
  ] as [string, string][];
  return `?${encodePairs(entries.map(([name, value]) => ({ name, value }))).replaceAll('%2F', '/')}`;
}
