import type { Around } from '../around.js';
import { aBoolean, aFunction, anObject, aString, checkOptions } from '../check-options.js';
import { aDialect, DEFAULT_DIALECT, type Dialect } from '../dialect/names.js';
import { aParameterName, type ParameterOptions, routeDialect } from '../dialect/route-dialect.js';
import { execute, type RouteWithAround, type Steps } from '../execute.js';
import type { Limits } from '../limits.js';
import type { ListOptions } from '../list/route-list.js';
import type { LoadOptions } from '../load/load.js';
import type { Model, RegisteredContext } from '../model/types.js';
import { createRoute, ROUTE_RULES, type RouteOptions } from '../select/route.js';
import { planOf, type Selection } from '../select/selection.js';
import { variantFor } from '../select/variant.js';
import type { CheckedList } from '../types/checked-list.js';
import { compile } from '../write/bytes/compile.js';
import { createWrapper } from '../write/wrapper.js';
import { createBodyWriter } from './body-writer.js';
import { checkEnvelope, type Envelope } from './envelope.js';
import { addVary, ignoredHeader } from './headers.js';
import { type Observer, observeRender, observeSelect } from './observe.js';
import { alsoIgnored, createSelector, type SelectRequest } from './selector.js';

/** The options of a route, for `endpoint()` and for every adapter. */
export interface EndpointOptions extends RouteOptions, ParameterOptions {
  /** How requests are read and answers are shaped. Default `'popcorn'`. */
  readonly dialect?: Dialect;
  /** `false` for the bare payload (errors are then problem JSON), or the application's own shapes. */
  readonly envelope?: Envelope | false;
  /** Where the rows sit in a wrapper: `'items'` for `{ items, total }`, or a dotted path. */
  readonly at?: string;
  /** `false` turns code generation off. The bytes are the same either way. */
  readonly compile?: boolean;
  /** Called once for each request that is rendered or refused. It cannot fail a response. */
  readonly observe?: Observer;
  /** Wraps the loading and writing of each response, in a transaction for example. It does not cover the handler. */
  readonly around?: Around;
}

/** One route: reads its requests' selections and writes its responses. */
export interface Endpoint<M = Model | undefined> {
  readonly model: M;
  /** As given, with the dialect and every limit filled in. */
  readonly options: EndpointOptions & { readonly dialect: Dialect; readonly limits: Limits };
  /** Whether `render` uses generated code. */
  readonly compiled: boolean;
  /** The exact media type of a success, where the dialect has its own. Otherwise it is JSON's. */
  readonly contentType?: string;
  /** Validates a request's selection. Throws a `PopcornError` for a bad one. */
  select(request?: SelectRequest): Selection<M>;
  /** The whole body as UTF-8, in memory of its own. Returns at once, with no promise, unless there is an `around`, a loader has to run or `success` gives one. */
  render(
    selection: Selection<M>,
    rows: unknown,
    context?: RegisteredContext,
    options?: LoadOptions,
  ): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
  /** The same body as JSON-ready values, for frameworks that serialise it themselves. */
  renderValue(selection: Selection<M>, rows: unknown, context?: RegisteredContext, options?: LoadOptions): unknown;
  /** The headers that go with a response: `Vary`, merged with its present value, and `Popcorn-Ignored`. */
  headers(selection: Selection<M> | undefined, vary?: string): Record<string, string>;
}

const RULES = {
  ...ROUTE_RULES,
  dialect: aDialect,
  parameter: aParameterName,
  mask: aParameterName,
  envelope: ['false, or { success, error }', (value: unknown) => value === false || anObject[1](value)],
  at: aString,
  compile: aBoolean,
  observe: aFunction,
  around: aFunction,
} as const;

/**
 * Prepares a route, once, at start-up. Throws if the model, any model that it reaches, or an option is wrong.
 *
 * @example
 * const orders = endpoint(Order, { dialect: 'rest' });
 * const body = await orders.render(orders.select({ query: 'include=items' }), rows);
 */
export function endpoint<M extends Model | undefined = undefined, const List extends ListOptions = ListOptions>(
  model?: M,
  options?: EndpointOptions & CheckedList<M, List>,
): Endpoint<M>;
export function endpoint(model?: Model, options: EndpointOptions = {}): Endpoint {
  checkOptions('Popcorn', options, RULES);
  checkEnvelope(options.envelope);
  if (options.list && options.at !== undefined) {
    throw new TypeError('Popcorn: a route with "list" shapes its own page, so it takes no "at".');
  }
  const { dialect: name = DEFAULT_DIALECT, observe, around } = options;
  const route: RouteWithAround = Object.assign(createRoute(model, options, routeDialect(name, options), variantFor), {
    around,
  });
  const { dialect, limits } = route;
  dialect.check?.(route);
  const wrapper = options.at === undefined ? undefined : createWrapper(route, options.at);
  const { toBytes, toValue } = createBodyWriter(route, options.envelope);
  const compiled = options.compile !== false && compile(route);

  function renderer<Body>(write: Steps<Body>['write']) {
    const steps: Steps<Body> = { around, wrapper, compiled, write };
    return (selection: Selection, given: unknown, context?: unknown, loadOptions?: LoadOptions) => {
      const plan = planOf(selection);
      if (plan?.route.format) throw new TypeError('The selection has a "format": use renderExport().');
      if (plan?.route !== route) throw new TypeError("Pass the result of this endpoint's own select().");
      if (!observe) return execute(steps, plan, given, context, loadOptions);
      return observeRender(observe, selection, loadOptions, (onRun) =>
        execute(steps, plan, given, context, loadOptions, onRun),
      );
    };
  }

  return Object.freeze({
    model,
    options: Object.freeze({ ...options, dialect: name, limits: Object.freeze(limits) }),
    compiled,
    contentType: dialect.contentType,
    select: observeSelect(createSelector(route, options), observe),
    render: renderer(toBytes),
    renderValue: renderer(toValue),
    headers: (selection: Selection | undefined, vary?: string) => {
      const headers: Record<string, string> = dialect.vary ? { Vary: addVary(vary, dialect.vary) } : {};
      if (route.list?.formats?.[0]) headers.Vary = addVary(headers.Vary ?? vary, 'Accept');
      const also = selection && alsoIgnored.get(selection);
      const ignored = also ? [...selection.ignored, ...also] : selection?.ignored;
      if (ignored?.length) headers['Popcorn-Ignored'] = ignoredHeader(ignored);
      return headers;
    },
  });
}
