import type { ListOptions, Selection } from '@popcorn/core';
import {
  type AnyModel,
  type CheckedList,
  createErrorHandler,
  createMount,
  Gate,
  type MountOptions,
} from '@popcorn/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Args, framework } from './framework.js';
import { prepare, sendError } from './prepare.js';
import { watchSend } from './watch-send.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** What the client chose. Set only on routes that have `popcorn()`. */
    selection: Selection;
  }
}

const NOT_A_PLUGIN = "popcorn() is a hook, not a plugin. Give it as a route's preHandler, or to addHook('preHandler').";

/**
 * The options of `endpoint()`, and `context`.
 *
 * @example
 * const options: PopcornOptions = { dialect: 'rest', context: (request) => request.headers.authorization };
 */
export type PopcornOptions = MountOptions<Args>;

/** Says nothing of the route's types, so that they stay as its schema or generics have them. */
type Hook = (request: object, reply: object, done: () => void) => void;

/**
 * A hook that lets clients choose the fields of what the handler sends. It finds the choice in `request.selection`.
 *
 * @example
 * app.get('/orders', { preHandler: popcorn(Order) }, async () => rows);
 * app.addHook('preHandler', popcorn({ envelope: false })); // an existing JSON API, without models
 */
export function popcorn<M extends AnyModel, const List extends ListOptions = ListOptions>(
  model: M,
  options?: PopcornOptions & CheckedList<M, List>,
): Hook;
export function popcorn(options?: PopcornOptions): Hook;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  const answerTo = createErrorHandler(framework, undefined, (err, request) => request.log.error({ err }));
  return mount.tag(function popcorn(request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) {
    // `register` passes the server and the plugin's options.
    if (!request.raw) return done(new TypeError(NOT_A_PLUGIN));
    const exchange = mount.open(request, reply);
    // Fastify has no error path for a reply that is hijacked.
    const gate: Gate = new Gate(request.raw, reply.raw, exchange, (error) =>
      reply.sent ? answerTo(error, exchange, request, reply) : void sendError(reply, gate, error),
    );
    watchSend(reply, gate);
    if (exchange.refusal) return void reply.send(prepare(reply, gate, exchange.refusal));
    request.selection = exchange.selection;
    done();
  });
}
