import { createErrorHandler, type PopcornErrorsOptions as Options } from '@popcorn/core/adapter';
import type { FastifyRequest } from 'fastify';
import { type Args, EXCHANGE, framework, type Marked } from './framework.js';
import { prepare } from './prepare.js';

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
    const [request, reply] = args as [FastifyRequest, Marked];
    const answer = answerTo(withStatus(error, reply.statusCode), reply[EXCHANGE], request, reply);
    reply.headers(answer.headers).send(prepare(reply, answer));
  };
}

/** In Fastify, `reply.code(404).send(new Error())` gives an error its status. */
function withStatus(error: unknown, status: number): unknown {
  const { status: own, statusCode, message } = Object(error);
  return own === undefined && statusCode === undefined && status >= 400 && status < 500 ? { status, message } : error;
}
