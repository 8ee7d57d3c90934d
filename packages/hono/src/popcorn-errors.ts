import { createErrorHandler, type PopcornErrorsOptions as Options, responseOf } from '@popcorn/core/adapter';
import type { Context } from 'hono';
import { type Args, framework } from './framework.js';
import { interceptionOf } from './interception.js';
import { replace } from './replace.js';

/** The options of `popcornErrors()`. */
export type PopcornErrorsOptions = Options<Args>;

/**
 * Answers uncaught errors in the error body of the route that failed. The cause of a 5xx goes to `console.error`.
 *
 * @example
 * app.onError(popcornErrors());
 */
export function popcornErrors(options?: PopcornErrorsOptions): (error: Error, c: Context) => Response {
  const answerTo = createErrorHandler(framework, options, (error) => console.error(error));
  return function popcornErrors(error, c) {
    // An HTTPException may bring a response of its own: a redirect, or the challenge of `basicAuth`.
    const own = (error as { getResponse?(): Response }).getResponse?.();
    if (own && own.status < 400) return c.newResponse(own.body, own);

    const exchange = interceptionOf(c)?.exchange;
    const answer = answerTo(error, exchange, c);
    const head = new Response(null, { headers: c.res.headers });
    for (const [name, value] of own?.headers ?? []) head.headers.append(name, value);
    for (const [name, value] of Object.entries(answer.headers)) {
      for (const each of [value].flat()) head.headers.append(name, each);
    }
    const response = responseOf(exchange, answer, head);
    replace(c, response);
    return response;
  };
}
