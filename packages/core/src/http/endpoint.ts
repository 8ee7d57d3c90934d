import { aBoolean, anObject, aString, checkOptions } from '../check-options.js';
import { aDialect, DEFAULT_DIALECT, type Dialect } from '../dialect/names.js';
import { aParameterName, type ParameterOptions, routeDialect } from '../dialect/route-dialect.js';
import { type Limits, limitExceeded } from '../limits.js';
import { type LoadOptions, load } from '../load/load.js';
import { type Run, startRun } from '../load/run.js';
import type { Model } from '../model/types.js';
import { createRoute, ROUTE_RULES, type RouteOptions } from '../select/route.js';
import { planOf, type Selection } from '../select/selection.js';
import { variantFor } from '../select/variant.js';
import { compile } from '../write/bytes/compile.js';
import { bodyOf, encodedBody } from '../write/bytes/put-frame.js';
import { type Frame, writeFrame } from '../write/frame.js';
import { createWrapper, payloadOf } from '../write/wrapper.js';
import { checkEnvelope, type Envelope, successEnvelope } from './envelope.js';
import { addVary, ignoredHeader } from './headers.js';
import { createSelector, type SelectRequest } from './selector.js';

export interface EndpointOptions extends RouteOptions, ParameterOptions {
  /** How requests are read and answers are shaped. Default `'popcorn'`. */
  readonly dialect?: Dialect;
  /** `false` for the bare payload (errors are then problem JSON), or the application's own shapes. */
  readonly envelope?: Envelope | false;
  /** Where the rows sit in a wrapper: `'items'` for `{ items, total }`, or a dotted path. */
  readonly at?: string;
  /** `false` turns code generation off. The bytes are the same either way. */
  readonly compile?: boolean;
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
  /** The whole body as UTF-8, in memory of its own. Returns at once, with no promise, unless a loader has to run. */
  render(
    selection: Selection<M>,
    rows: unknown,
    context?: unknown,
    options?: LoadOptions,
  ): Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;
  /** The same body as JSON-ready values, for frameworks that serialise it themselves. */
  renderValue(selection: Selection<M>, rows: unknown, context?: unknown, options?: LoadOptions): unknown;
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
} as const;

/**
 * Prepares a route, once, at start-up. Throws if the model, any model that it reaches, or an option is wrong.
 *
 * @example
 * const orders = endpoint(Order, { dialect: 'rest' });
 * const body = await orders.render(orders.select({ query: 'include=items' }), rows);
 */
export function endpoint<M extends Model | undefined = undefined>(model?: M, options?: EndpointOptions): Endpoint<M>;
export function endpoint(model?: Model, options: EndpointOptions = {}): Endpoint {
  checkOptions('Popcorn', options, RULES);
  checkEnvelope(options.envelope);
  const { dialect: name = DEFAULT_DIALECT } = options;
  const route = createRoute(model, options, routeDialect(name, options), variantFor);
  const { dialect, limits } = route;
  dialect.check?.(route);
  const wrapper = options.at === undefined ? undefined : createWrapper(route, options.at);
  const { wrap, ends } = successEnvelope(dialect, options.envelope);
  const direct = ends !== undefined && !route.layout.open;
  const compiled = direct && options.compile !== false && compile(route);

  const toValue = (frame: Frame, run: Run) => wrap(writeFrame(frame, run), run.context);
  const toBytes = (frame: Frame, run: Run) => {
    const body = (direct && bodyOf(frame, run, compiled, ends)) || encodedBody(toValue(frame, run) ?? null, run);
    if (body.length > limits.bytes) throw limitExceeded(limits, 'bytes');
    return body;
  };
  const renderer =
    <Body>(write: (frame: Frame, run: Run) => Body) =>
    (selection: Selection, given: unknown, context?: unknown, loadOptions?: LoadOptions) => {
      const plan = planOf(selection);
      if (plan?.route !== route) throw new TypeError("Pass the result of this endpoint's own select().");
      const run = startRun(route, context);
      const payload = payloadOf(wrapper, given);
      const loading = load(plan.root, payload.rows, run, loadOptions);
      if (!loading) return write(dialect.frame(plan, payload, run), run);
      return loading.then(() => write(dialect.frame(plan, payload, run), run));
    };

  return Object.freeze({
    model,
    options: Object.freeze({ ...options, dialect: name, limits: Object.freeze(limits) }),
    compiled,
    contentType: dialect.contentType,
    select: createSelector(route),
    render: renderer(toBytes),
    renderValue: renderer(toValue),
    headers: (selection: Selection | undefined, vary?: string) => {
      const headers: Record<string, string> = dialect.vary ? { Vary: addVary(vary, dialect.vary) } : {};
      if (selection?.ignored.length) headers['Popcorn-Ignored'] = ignoredHeader(selection.ignored);
      return headers;
    },
  });
}
