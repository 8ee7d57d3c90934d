import type { Selection } from '@popcorn/core';
import { type AnyModel, createMount, type MountOptions } from '@popcorn/core/adapter';
import type { Context, MiddlewareHandler, Next } from 'hono';
import { type Args, framework } from './framework.js';
import { hideFromHandler } from './hide-from-handler.js';
import { Interception, interceptionOf } from './interception.js';
import { replace, responseOf } from './responses.js';

/** The options of `endpoint()`, and `context`. */
export type PopcornOptions = MountOptions<Args>;

/** Types `c.var.selection`, and tells `popcornJson` the route's options. They are not there at run time. */
export type PopcornEnv<M, Options = object> = {
  Variables: { selection: Selection<M> & { readonly '~options'?: Options } };
};

/** Lets the RPC client send a selection. */
type Query<Options> = {
  in: {
    query?: Options extends { dialect: 'sideload' }
      ? { fields?: string; [path: `fields:${string}`]: string }
      : { include?: string };
  };
};

/** A misspelt option would otherwise pass, as part of the inferred type. */
type Exactly<Options> = Options &
  Pick<PopcornOptions, 'context'> &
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
  options?: Exactly<Options>,
): MiddlewareHandler<PopcornEnv<M, Options>, string, Query<Options>>;
export function popcorn<const Options extends PopcornOptions = object>(
  options?: Exactly<Options>,
): MiddlewareHandler<PopcornEnv<undefined, Options>, string, Query<Options>>;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(async function popcorn(c: Context, next: Next) {
    const exchange = mount.open(c);
    const outer = interceptionOf(c);
    const interception = outer ?? new Interception(c, exchange);
    interception.exchange = exchange;
    try {
      if (exchange.refusal) {
        replace(c, responseOf(exchange.refusal, c.res));
        interception.isAnswered = true;
        return;
      }
      c.set('selection', exchange.selection);
      const show = exchange.varies ? hideFromHandler(c) : undefined;
      await (show ? next().finally(show) : next());
      const settling = c.finalized && interception.settle();
      if (settling) await settling;
    } finally {
      if (c.finalized) interception.addHeaders();
      if (!outer) interception.isAnswered = true;
    }
  });
}
