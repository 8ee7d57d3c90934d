import type { Selection } from '@popcorn/core';
import {
  type AnyModel,
  type CheckedList,
  createMount,
  type MountOptions,
  responseOf,
  withoutConditions,
} from '@popcorn/core/adapter';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { type Args, framework } from './framework.js';
import { Interception, interceptionOf } from './interception.js';
import type { Query } from './query.js';
import { replace } from './replace.js';
import { watchOutgoing } from './watch-outgoing.js';

/**
 * The options of `endpoint()`, and `context`.
 *
 * @example
 * const options = { dialect: 'rest', context: (c) => c.get('user') } satisfies PopcornOptions;
 */
export type PopcornOptions = MountOptions<Args>;

/** Types `c.var.selection`, and tells `popcornJson` the route's options. They are not there at run time. */
export type PopcornEnv<M, Options = object> = {
  Variables: { selection: Selection<M> & { readonly '~options'?: Options } };
};

/** A misspelt option would otherwise pass, as part of the inferred type. */
type Exactly<Options> = Options &
  Pick<PopcornOptions, 'context' | 'list' | 'around' | 'observe'> &
  Record<Exclude<keyof Options, keyof PopcornOptions>, never>;

/**
 * Lets clients choose the fields of what the handlers after it return. They find the choice in `c.get('selection')`.
 *
 * @example
 * app.get('/orders', popcorn(Order), (c) => c.json(rows));
 * app.use(popcorn({ envelope: false })); // an existing JSON API, without models
 */
export function popcorn<M extends AnyModel, const Options extends PopcornOptions = object>(
  model: M,
  options?: Exactly<Options> & NoInfer<CheckedList<M, Options['list']>>,
): MiddlewareHandler<PopcornEnv<M, Options>, string, Query<Options>>;
export function popcorn<const Options extends PopcornOptions = object>(
  options?: Exactly<Options>,
): MiddlewareHandler<PopcornEnv<undefined, Options>, string, Query<Options>>;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(async function popcorn(c: Context, next: Next) {
    const exchange = mount.open(c);
    const isOutermost = !interceptionOf(c);
    const own = new Interception(c, exchange);
    // After `next()`, that of the innermost mount.
    const innermost = () => interceptionOf(c) as Interception;
    const finish = isOutermost ? watchOutgoing(c, () => innermost().exchange) : undefined;
    try {
      if (exchange.refusal) {
        replace(c, responseOf(exchange, exchange.refusal, c.res));
        own.isAnswered = true;
        return;
      }
      c.set('selection', exchange.selection);
      const { raw } = c.req;
      const { request, hidden, show } = exchange.varies ? withoutConditions(raw) : { request: raw };
      c.req.raw = request;
      const restore = show ?? (() => Object.assign(c.req, { raw }));
      await (hidden ? next().finally(restore) : next());
      const settling = c.finalized && innermost().settle(hidden);
      if (settling) await settling;
    } finally {
      finish?.();
      if (c.finalized) innermost().addHeaders();
      if (isOutermost) innermost().isAnswered = true;
    }
  });
}
