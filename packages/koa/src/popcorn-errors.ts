import { createErrorHandler, Gate, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import type { Context, Middleware } from 'koa';
import { setBody } from './body.js';
import { ANSWER_TO, type Args, framework, type Marked } from './framework.js';

/** The options of `popcornErrors()`. */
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
  function prepare(error: unknown, ctx: Context) {
    const answer = answerTo(error, Gate.of(ctx.res)?.exchange, ctx);
    const { Vary, ...headers } = answer.headers;
    ctx.set(headers);
    if (Vary) ctx.vary(Vary);
    return answer;
  }

  return async function popcornErrors(ctx: Marked, next) {
    ctx[ANSWER_TO] = prepare;
    try {
      await next();
    } catch (error) {
      if (ctx.headerSent) throw error;
      ctx.respond = true;
      setBody(ctx, Gate.of(ctx.res), prepare(error, ctx));
    }
  };
}

/** Koa's default listener throws when given anything but an Error. */
function report(cause: unknown, ctx: Context): void {
  ctx.app.emit('error', cause instanceof Error ? cause : new Error('A non-error was thrown.', { cause }), ctx);
}
