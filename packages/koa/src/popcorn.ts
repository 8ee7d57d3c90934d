import type { Selection } from '@popcorn/core';
import { type AnyModel, createMount, type Exchange, hideConditions, type MountOptions } from '@popcorn/core/adapter';
import type { Context, DefaultState, Middleware, Next } from 'koa';
import { answerTo, cutOff, removeHeaders, setBody, setBodyAfterHead } from './body.js';
import { type Args, framework, type Marked, STATE } from './framework.js';

/** The options of `endpoint()`, and `context`. */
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
export function popcorn<M extends AnyModel>(model: M, options?: PopcornOptions): PopcornMiddleware<M>;
export function popcorn(options?: PopcornOptions): PopcornMiddleware<undefined>;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(async function popcorn(ctx: Marked, next: Next) {
    const exchange = mount.open(ctx);
    ctx[STATE] ??= { exchange, isAnswered: false };
    // Read after `next()`, `state.exchange` is that of the innermost mount.
    const state = Object.assign(ctx[STATE], { exchange });
    try {
      if (!exchange.refusal) {
        ctx.state.selection = exchange.selection;
        const hidden = exchange.varies ? hideConditions(ctx.req) : undefined;
        await (hidden ? next().finally(() => Object.assign(ctx.req.headers, hidden)) : next());
      }
      if (ctx.respond === false || ctx.res.writableEnded) return;
      const made = state.isAnswered ? undefined : (exchange.refusal ?? answerTo(ctx, state.exchange));
      const answer = made && 'then' in made ? await made : made;
      if (answer) {
        (ctx.headerSent ? setBodyAfterHead : setBody)(ctx, answer);
        state.isAnswered = true;
      }
      ctx.set(state.exchange.headers(ctx.res.getHeader('vary')));
    } catch (error) {
      if (!ctx.headerSent) prepareForError(ctx, state.exchange, error);
      else if (!state.isAnswered && holdsRows(ctx, state.exchange)) cutOff(ctx);
      throw error;
    }
  });
}

/** An error handler further out may set no body of its own, which would send these as they are. */
function holdsRows(ctx: Context, exchange: Exchange): boolean {
  return exchange.varies && ctx.body !== undefined && exchange.takesValue(ctx.status);
}

function prepareForError(ctx: Context, exchange: Exchange, error: unknown): void {
  if (holdsRows(ctx, exchange)) {
    removeHeaders(ctx, exchange.stale);
    ctx.body = undefined;
    ctx.status = 500;
  }
  ctx.set(exchange.headers(ctx.res.getHeader('vary')));
  // Koa's own error handler drops every header but those on the error. It may be shared, so it gets nothing of this request.
  const { headers = {} } = Object(error);
  const { Vary } = exchange.headers(headers?.Vary);
  if (Vary && error instanceof Error && headers?.constructor === Object)
    Reflect.set(error, 'headers', { ...headers, Vary });
}
