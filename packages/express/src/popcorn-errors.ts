import { createErrorHandler, Gate, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import type { ErrorRequestHandler } from 'express';
import { type Args, framework } from './framework.js';

/** The options of `popcornErrors()`. */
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
    const gate = Gate.of(res);
    const isHeld = gate?.held !== undefined;
    if (res.headersSent && !isHeld) {
      // An export that has been broken off is logged as any other failure, and there is nothing left to answer.
      const isBrokenOff = res.destroyed && gate?.exchange.selection.format;
      return isBrokenOff ? void answerTo(error, gate.exchange, req, res) : next(error);
    }
    const answer = answerTo(error, gate?.exchange, req, res);
    for (const [name, value] of Object.entries(answer.headers)) {
      if (name === 'Vary') res.vary(String(value));
      else res.set(name, value);
    }
    if (isHeld) return gate.send(answer);
    if (gate) gate.open(answer);
    else for (const name of answer.stale) if (res.hasHeader(name)) res.removeHeader(name);
    res.status(answer.status).setHeader('Content-Type', answer.contentType).send(Buffer.from(answer.body));
  };
}
