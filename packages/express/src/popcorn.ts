import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ListOptions, Selection } from '@popcorn/core';
import { type AnyModel, type CheckedList, createMount, Gate, type MountOptions } from '@popcorn/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { type Args, framework } from './framework.js';
import { watchMethods } from './watch-methods.js';

/**
 * The options of `endpoint()`, and `context`.
 *
 * @example
 * const options: PopcornOptions = { dialect: 'rest', context: (_req, res) => res.locals.user };
 */
export type PopcornOptions = MountOptions<Args>;

/** Middleware that types `res.locals.selection` for the handlers after it, and leaves their other types alone. */
export type PopcornMiddleware<M> = (
  req: IncomingMessage,
  // Express infers the locals from the second member. The first lets any response be passed.
  res: ServerResponse | Response<Parameters<Response['json']>[0], Response['locals'] & { selection: Selection<M> }>,
  next: NextFunction,
) => void;

/**
 * Lets clients choose the fields of what the handlers after it send. They find the choice in `res.locals.selection`.
 *
 * @example
 * app.get('/orders', popcorn(Order), (req, res) => res.json(rows));
 * app.use(popcorn({ envelope: false })); // an existing JSON API, without models
 */
export function popcorn<M extends AnyModel, const List extends ListOptions = ListOptions>(
  model: M,
  options?: PopcornOptions & CheckedList<M, List>,
): PopcornMiddleware<M>;
export function popcorn(options?: PopcornOptions): PopcornMiddleware<undefined>;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return mount.tag(function popcorn(req: Request, res: Response, next: NextFunction) {
    const exchange = mount.open(req, res);
    // The router that the request is in by then has the nearest error handlers.
    const gate = new Gate(req, res, exchange, (error) => void (req.next ?? next)(error));
    const send = watchMethods(res, gate);
    if (exchange.refusal) return send(exchange.refusal);
    res.locals.selection = exchange.selection;
    next();
  });
}
