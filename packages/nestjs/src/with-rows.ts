import type { Exchange } from '@popcorn/core/adapter';
import { answering } from './classes/loading.js';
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
    const kind = route.kindOfRows(visit.marked.size > 0);
    return withProviders(visit, () => write(rows, visit.exchangeFor(kind)));
  });
}

/** Runs a step of core's with the providers that the route's classes use at hand. */
export function withProviders<Result>(visit: Visit, step: () => Result): Result | Promise<Awaited<Result>> {
  const classes = [...visit.route.classes(visit.book), ...visit.marked].filter(({ personal }) => personal);
  return classes.length > 0 ? visit.provide(classes).then(() => answering.run(visit, step) as Awaited<Result>) : step();
}
