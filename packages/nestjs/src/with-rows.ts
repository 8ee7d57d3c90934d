import { type Exchange, isQuery } from '@popcorn/core/adapter';
import { isStock } from './chain/neighbours.js';
import { classesOf } from './classes/class-models.js';
import { reportRows } from './classes/dropped-transforms.js';
import { answering } from './classes/loading.js';
import type { Class } from './classes/marks.js';
import { rowsAt } from './classes/stray.js';
import { then } from './classes/then.js';
import { serialize } from './serialize.js';
import type { Visit } from './visit.js';

/** Serializes a result, and hands the rows to `write` with the exchange that suits them. */
export function withRows(
  visit: Visit,
  result: unknown,
  write: (rows: unknown, exchange: Exchange) => unknown,
): unknown {
  const { route } = visit;
  // It has no rows yet, and its model is an allow-list.
  if (isQuery(result)) return withProviders(visit, () => write(result, visit.exchange));
  if (typeof route.declared === 'object' && visit.serializers.every(isStock)) {
    reportRows(route.report, route.declared, route.shape.path ? rowsAt(result, route.shape.path) : result, visit.book);
  }
  return then(serialize(visit, result, route.shape.isModel ? 'model' : 'rows'), (rows) => {
    const kind = loadingClassOf(visit, rows) ?? route.kindOfRows(visit.marked.size > 0);
    return withProviders(visit, () => write(rows, visit.exchangeFor(kind)));
  });
}

/** Core runs only the loaders that a route's model leads to. Where there is none, the class of the rows stands in. */
function loadingClassOf({ route, marked, book }: Visit, result: unknown): Class | undefined {
  const loading = [...marked].filter(({ loaders }) => loaders.length > 0);
  if (loading.length === 0) return undefined;
  const rows = route.model ? [] : rowsAt(result, route.shape.path).filter(Boolean);
  const isOfAll = (type?: Class) => type && rows.length > 0 && rows.every((row) => row instanceof type);
  const root = [...marked].map(({ type }) => type).find(isOfAll);

  for (const { type, loaders } of loading) {
    route.report(`loaders of ${type?.name}`, () => {
      const reached = classesOf(root ?? route.model, book).flatMap((each) => each.loaders);
      if (loaders.every((each) => reached.includes(each))) return undefined;
      return `cannot run the @Load() of ${type?.name}. Name that class in @UsePopcorn() or @Relation().`;
    });
  }
  return root;
}

/** Runs a step of core's with the providers that the route's classes use at hand. */
export function withProviders<Result>(visit: Visit, step: () => Result): Result | Promise<Awaited<Result>> {
  const classes = [...visit.route.classes(visit.book), ...visit.marked].filter(({ personal }) => personal);
  return classes.length > 0 ? visit.provide(classes).then(() => answering.run(visit, step) as Awaited<Result>) : step();
}
