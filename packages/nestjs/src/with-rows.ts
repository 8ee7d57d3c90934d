import type { Exchange } from '@popcorn/core/adapter';
import { answering } from './classes/loading.js';
import type { Class } from './classes/marks.js';
import type { Rules } from './classes/rules.js';
import { rowsAt } from './classes/stray.js';
import { serialize, then } from './serialize.js';
import type { Visit } from './visit.js';

/** Serializes a result, and hands the rows to `write` with the exchange that suits them. */
export function withRows(
  visit: Visit,
  result: unknown,
  write: (rows: unknown, exchange: Exchange) => unknown,
): unknown {
  const { route } = visit;
  return then(serialize(visit, result, route.shape.isModel ? 'model' : 'rows'), (rows) => {
    const kind = loadingClassOf(visit, rows) ?? route.kindOfRows(visit.marked.size > 0);
    return withProviders(visit, () => write(rows, visit.exchangeFor(kind)));
  });
}

/** Core runs only the loaders that a route's model leads to. Where there is none, the class of the rows stands in. */
function loadingClassOf({ route, marked }: Visit, result: unknown): Class | undefined {
  const loads = ({ properties }: Rules) => [...properties.values()].some(({ marks }) => marks?.load);
  if (route.model || ![...marked].some(loads)) return undefined;
  const rows = rowsAt(result, route.shape.path).filter(Boolean);
  const types = [...marked].map(({ type }) => type as Class);
  return types.find((type) => rows.every((row) => row instanceof type));
}

/** Runs a step of core's with the providers that the route's classes use at hand. */
export function withProviders<Result>(visit: Visit, step: () => Result): Result | Promise<Awaited<Result>> {
  const classes = [...visit.route.classes(visit.book), ...visit.marked].filter(({ personal }) => personal);
  return classes.length > 0 ? visit.provide(classes).then(() => answering.run(visit, step) as Awaited<Result>) : step();
}
