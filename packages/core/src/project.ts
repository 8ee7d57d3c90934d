import type { Around } from './around.js';
import { aFunction, anObject, checkOptions, oneOf } from './check-options.js';
import { popcorn } from './dialect/popcorn.js';
import { rest } from './dialect/rest.js';
import { execute, type RouteWithAround } from './execute.js';
import type { ListOptions } from './list/route-list.js';
import { type LoadOptions, refuseToLoad } from './load/load.js';
import { startRun } from './load/run.js';
import type { Model, RegisteredContext } from './model/types.js';
import { QUERY } from './query/root-query.js';
import type { Route } from './select/place.js';
import { createRoute, ROUTE_RULES, type RouteOptions } from './select/route.js';
import { createSelection, type Plan, planOf, type Selection } from './select/selection.js';
import { SelectionCache } from './select/selection-cache.js';
import { parseIncludes } from './syntax/parse-include.js';
import type { Exact, NoOptions } from './types/exact.js';
import type { InPlaceOf, PageOf, Projected } from './types/projected.js';
import { writeFrame } from './write/frame.js';
import { payloadOf } from './write/wrapper.js';

/**
 * The last argument of `project()` and `projectAsync()`.
 *
 * @example
 * const options: ProjectOptions = { context: { user }, limits: { depth: 4 } };
 */
export interface ProjectOptions
  extends LoadOptions,
    Pick<RouteOptions, 'defaults' | 'relations' | 'unknownFields' | 'limits' | 'list'> {
  /** What `compute`, `allow` and `load` receive. */
  readonly context?: RegisteredContext;
  /** For `projectAsync`: wraps its loading and writing. Default: that of a selection's own route. */
  readonly around?: Around;
  /** `'rest'` leaves unmarked relations out of the default set. */
  readonly dialect?: 'popcorn' | 'rest';
}

type Include = string | Selection<unknown> | undefined;

/** A selection brings the options of its own route, which the compiler cannot see. */
type Selected<M extends Model> = Projected<M, string, { relations: string[] }>;

/**
 * Projects a row, or a list of them, to JSON-ready values. Throws if a loader would have to run.
 * A `Selection` can stand in for the include; the options of its own route then apply.
 *
 * @example
 * project(Order, rows, '[id,items[sku]]'); // [{ id: 1, items: [{ sku: 'A-1' }] }]
 */
export function project<
  M extends Model,
  Rows,
  Text extends string | undefined,
  const Options extends ProjectOptions = NoOptions,
>(
  model: M,
  rows: Rows,
  include: Text,
  options?: Options & Exact<Options, ProjectOptions>,
): InPlaceOf<Rows, Projected<M, Text, Options>>;
/** Projects rows to their bare set. */
export function project<M extends Model, Rows>(model: M, rows: Rows): InPlaceOf<Rows, Projected<M>>;
/** Projects rows by a request's selection. The options of its own route apply. */
export function project<M extends Model, Rows>(
  model: M,
  rows: Rows,
  include: Include,
  options?: ProjectOptions,
): InPlaceOf<Rows, Selected<M>>;
/** Projects data that has no model. */
export function project(model: Model | undefined, rows: unknown, include?: Include, options?: ProjectOptions): unknown;
export function project(model: Model | undefined, rows: unknown, include?: Include, options?: ProjectOptions): unknown {
  const plan = planFor(model, include, options);
  if (options?.around) throw new TypeError('project() cannot wait for "around": use projectAsync().');
  const run = startRun(plan, options?.context);
  if (QUERY in Object(rows)) throw new TypeError('project() cannot wait for a query: use projectAsync().');
  refuseToLoad(plan.root, rows, run);
  return writeFrame(plan.route.dialect.frame(plan, payloadOf(undefined, rows), run), run);
}

/**
 * `project`, running loaders and queries. With `list`, it gives the first page.
 *
 * @example
 * await projectAsync(Order, rows, 'customer', { context });
 */
export function projectAsync<
  M extends Model,
  Rows,
  Text extends string | undefined,
  const Options extends ProjectOptions & { readonly list: ListOptions },
>(
  model: M,
  rows: Rows,
  include: Text,
  options: Options & Exact<Options, ProjectOptions>,
): Promise<PageOf<M, Rows, Projected<M, Text, Options>, Options['list']>>;
/** Projects rows, or the row of a `queryOne()`, running loaders. */
export function projectAsync<
  M extends Model,
  Rows,
  Text extends string | undefined,
  const Options extends ProjectOptions = NoOptions,
>(
  model: M,
  rows: Rows,
  include: Text,
  options?: Options & Exact<Options, ProjectOptions>,
): Promise<InPlaceOf<Rows, Projected<M, Text, Options>>>;
/** Projects rows to their bare set. */
export function projectAsync<M extends Model, Rows>(model: M, rows: Rows): Promise<InPlaceOf<Rows, Projected<M>>>;
/** Projects rows by a request's selection. The options of its own route apply. */
export function projectAsync<M extends Model, Rows>(
  model: M,
  rows: Rows,
  include: Include,
  options?: ProjectOptions,
): Promise<InPlaceOf<Rows, Selected<M>>>;
/** Projects data that has no model. */
export function projectAsync(
  model: Model | undefined,
  rows: unknown,
  include?: Include,
  options?: ProjectOptions,
): Promise<unknown>;
export async function projectAsync(
  model: Model | undefined,
  rows: unknown,
  include?: Include,
  options?: ProjectOptions,
): Promise<unknown> {
  const plan = planFor(model, include, options);
  const around = options?.around ?? (plan.route as RouteWithAround).around;
  const steps = { around, wrapper: undefined, compiled: false, write: writeFrame };
  return execute(steps, plan, rows, options?.context, options);
}

/** The dialects whose payload is the rows alone. */
const NESTED = { popcorn, rest };

const { defaults, relations, unknownFields, limits, list } = ROUTE_RULES;
const RULES = {
  defaults,
  relations,
  unknownFields,
  limits,
  list,
  dialect: oneOf(...Object.keys(NESTED)),
  signal: anObject,
  onHeaders: aFunction,
  around: aFunction,
  context: ['anything', () => true],
} as const;

const NO_MODEL = {};
const plainRoutes = new WeakMap<object, readonly [Route, SelectionCache]>();

function planFor(model: Model | undefined, include: Include = '', options: ProjectOptions = {}): Plan {
  checkOptions('project()', options, RULES);
  if (typeof include !== 'string') {
    const plan = planOf(include);
    if (!plan || plan.route.layout.model !== model) {
      throw new TypeError('project() takes an include string, or a selection of the same model.');
    }
    return plan;
  }
  const isPlain = Object.keys(options).every((name) => name === 'context' || name === 'signal' || name === 'around');
  const known = isPlain ? plainRoutes.get(model ?? NO_MODEL) : undefined;
  const [route, cache] = known ?? [
    createRoute(model, options, NESTED[options.dialect ?? 'popcorn']),
    new SelectionCache(),
  ];
  if (isPlain && !known) plainRoutes.set(model ?? NO_MODEL, [route, cache]);
  const selection =
    cache.get(include, include.length) ??
    cache.set(include, include.length, createSelection(route, parseIncludes([include], route.limits)));
  return planOf(selection) as Plan;
}
