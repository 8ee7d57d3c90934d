import { createErrorHandler, Gate, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import { type Args, framework } from './framework.js';
import { prepare } from './prepare.js';

/** The options of `popcornErrors()`. */
export type PopcornErrorsOptions = Options<Args>;

/**
 * Answers uncaught errors in the error body of the route that failed. The cause of a 5xx goes to `request.log`.
 *
 * @example
 * app.setErrorHandler(popcornErrors());
 */
export function popcornErrors(
  options?: PopcornErrorsOptions,
): (error: unknown, request: object, reply: object) => void {
  const answerTo = createErrorHandler(framework, options, (err, request) => request.log.error({ err }));
  return function popcornErrors(error, ...args) {
    // Typed as any objects, so that the handler fits servers of every kind, HTTP/2 among them.
    const [request, reply] = args as Args;
    const gate = Gate.of(reply.raw);
    const answer = answerTo(withStatus(error, reply.statusCode), gate?.exchange, request, reply);
    const { Vary, ...headers } = answer.headers;
    if (Vary) reply.header('Vary', [reply.getHeader('vary') ?? [], Vary].flat().join(', '));
    reply.headers(headers).send(prepare(reply, gate, answer));
  };
}

/** In Fastify, `reply.code(404).send(new Error())` gives an error its status. */
function withStatus(error: unknown, status: number): unknown {
  const { status: own, statusCode, message } = Object(error);
  return own === undefined && statusCode === undefined && status >= 400 && status < 500 ? { status, message } : error;
}
