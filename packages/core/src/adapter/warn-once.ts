import { entry } from '../entry.js';
import type { Endpoint } from '../index.js';

const given = new WeakMap<Endpoint, Set<string>>();

/** Logs a problem the first time that a route has it. `url` tells which route that is, and its query is left out. */
export function warnOnce(route: Endpoint, url: string, problem: string): void {
  const problems = entry(given, route, () => new Set());
  if (problems.has(problem)) return;
  problems.add(problem);
  console.warn(`Popcorn: on the route of ${JSON.stringify(url.split('?', 1)[0])}, ${problem}`);
}
