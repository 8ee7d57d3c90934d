import { createErrorHandler, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import type { ErrorRequestHandler } from 'express';
import { type Args, framework } from './framework.js';
import { interceptionOf } from './interception.js';

export type PopcornErrorsOptions = Options<Args>;

/**
 * Answers uncaught errors in the error body of the route that failed. The cause of a 5xx goes to `console.error`.
 *
 * @example
 * app.use(popcornErrors()); // after the routes
 */
export function popcornErrors(options?: PopcornErrorsOptions): ErrorRequestHandler {
  const answerTo = createErrorHandler(framework, options, (error) => console.error(error));
  return function popcornErrors(error, req, res, next) {
    if (res.headersSent) return next(error);
    const interception = interceptionOf(res);
    const { status, contentType, body, stale, headers } = answerTo(error, interception?.exchange, req, res);
    for (const name of stale) if (res.hasHeader(name)) res.removeHeader(name);
    res.set(headers);
    if (interception) interception.state = 'released';
    res.status(status).setHeader('Content-Type', contentType).send(Buffer.from(body));
  };
}
