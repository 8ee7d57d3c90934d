import type { Selection } from '@popcorn/core';
import { type AnyModel, createMount, hideConditions, type MountOptions } from '@popcorn/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Args, EXCHANGE, framework, type Marked } from './framework.js';
import { prepare } from './prepare.js';
import { watchSend } from './watch-send.js';

declare module 'fastify' {
  interface FastifyRequest {
    /** What the client chose. Set only on routes that have `popcorn()`. */
    selection: Selection;
  }
}

const NOT_A_PLUGIN = "popcorn() is a hook, not a plugin. Give it as a route's preHandler, or to addHook('preHandler').";

/** The options of `endpoint()`, and `context`. */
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
export function popcorn(model: AnyModel, options?: PopcornOptions): Hook;
export function popcorn(options?: PopcornOptions): Hook;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(function popcorn(
    request: FastifyRequest,
    reply: FastifyReply & Marked,
    done: (error?: Error) => void,
  ) {
    // `register` passes the server and the plugin's options.
    if (!request.raw) return done(new TypeError(NOT_A_PLUGIN));
    const exchange = mount.open(request, reply);
    const hidden = exchange.varies ? hideConditions(request.raw) : undefined;
    if (!reply[EXCHANGE]) watchSend(reply);
    if (hidden) {
      const { send } = reply;
      reply.send = (...payload) => {
        Object.assign(request.raw.headers, hidden);
        return send.apply(reply, payload);
      };
    }
    reply[EXCHANGE] = exchange;
    if (exchange.refusal) return void reply.send(prepare(reply, exchange.refusal));
    request.selection = exchange.selection;
    done();
  });
}
