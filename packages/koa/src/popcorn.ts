import type { ListOptions, Selection } from '@popcorn/core';
import { type AnyModel, type CheckedList, createMount, Gate, type MountOptions } from '@popcorn/core/adapter';
import type { DefaultState, Middleware, Next } from 'koa';
import { filterBody, forgetRows, setBody } from './body.js';
import { ANSWER_TO, type Args, framework, type Marked } from './framework.js';

/**
 * The options of `endpoint()`, and `context`.
 *
 * @example
 * const options: PopcornOptions = { dialect: 'rest', context: (ctx) => ctx.state.user };
 */
export type PopcornOptions = MountOptions<Args>;

/** Middleware that types `ctx.state.selection` for the handlers after it. */
export type PopcornMiddleware<M> = Middleware<DefaultState & { selection: Selection<M> }>;

/**
 * Lets clients choose the fields of the body that the handlers after it set. They find the choice in `ctx.state.selection`.
 *
 * @example
 * router.get('/orders', popcorn(Order), (ctx) => { ctx.body = rows; });
 * app.use(popcorn({ envelope: false })); // an existing JSON API, without models
 */
export function popcorn<M extends AnyModel, const List extends ListOptions = ListOptions>(
  model: M,
  options?: PopcornOptions & CheckedList<M, List>,
): PopcornMiddleware<M>;
export function popcorn(options?: PopcornOptions): PopcornMiddleware<undefined>;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(async function popcorn(ctx: Marked, next: Next) {
    const exchange = mount.open(ctx);
    const gate = new Gate(ctx.req, ctx.res, exchange, (error) => {
      const answerTo = ctx[ANSWER_TO];
      return answerTo ? answerTo(error, ctx) : void ctx.onerror(error as Error);
    });
    if (exchange.refusal) return setBody(ctx, gate, exchange.refusal);
    ctx.state.selection = exchange.selection;
    try {
      await next();
      // By now, that of the innermost mount.
      const filtering = filterBody(ctx, Gate.of(ctx.res) as Gate);
      if (filtering) await filtering;
    } catch (error) {
      forgetRows(ctx, Gate.of(ctx.res) as Gate);
      throw error;
    }
  });
}
