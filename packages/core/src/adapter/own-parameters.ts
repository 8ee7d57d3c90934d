import { entry } from '../entry.js';
import { argumentNamesOf } from '../http/select-arguments.js';
import type { Endpoint } from '../index.js';
import { routeOf } from '../select/selection.js';

const tests = new WeakMap<Endpoint, (name: string) => boolean>();

/**
 * Whether a route reads this query parameter, named in full or without its brackets. What a list's `read` looks at is
 * the application's own.
 *
 * @example
 * const others = Object.keys(request.query).filter((name) => !readsParameter(exchange.endpoint, name));
 */
export function readsParameter(endpoint: Endpoint, name: string): boolean {
  return entry(tests, endpoint, () => testFor(endpoint))(name);
}

function testFor(endpoint: Endpoint): (name: string) => boolean {
  const route = routeOf(endpoint);
  const selecting: unknown[] = Object.values(route.dialect.grammar.parameters);
  if (route.list?.formats?.length) selecting.push('format');
  const ofArguments = argumentNamesOf(route);
  return (name) => selecting.includes(name.split(/[[:]/)[0]) || ofArguments?.test(name) === true;
}
