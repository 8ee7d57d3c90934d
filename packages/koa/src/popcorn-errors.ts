import { createErrorHandler, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import type { Context, Middleware } from 'koa';
import { setBody } from './body.js';
import { type Args, framework, type Marked, STATE } from './framework.js';

export type PopcornErrorsOptions = Options<Args>;

/**
 * Answers uncaught errors in the error body of the route that failed. The cause of a 5xx goes to the application's
 * `error` event.
 *
 * @example
 * app.use(popcornErrors()); // before the routes
 */
export function popcornErrors(options?: PopcornErrorsOptions): Middleware {
  const answerTo = createErrorHandler(framework, options, report);
  return async function popcornErrors(ctx: Marked, next) {
    try {
      await next();
    } catch (error) {
      if (ctx.headerSent) throw error;
      const state = ctx[STATE];
      const answer = answerTo(error, state?.exchange, ctx);
      ctx.respond = true;
      const { Vary, ...headers } = answer.headers;
      ctx.set(headers);
      if (Vary) ctx.vary(Vary);
      setBody(ctx, answer);
      if (state) ctx.set(state.exchange.headers(ctx.res.getHeader('vary')));
    }
  };
}

/** Koa's default listener throws when given anything but an Error. */
function report(cause: unknown, ctx: Context): void {
  ctx.app.emit('error', cause instanceof Error ? cause : new Error('A non-error was thrown.', { cause }), ctx);
}
