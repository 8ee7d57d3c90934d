import { createErrorHandler, type Exchange, Gate } from '@popcorn/core/adapter';
import type { Context } from 'hono';
import { framework } from './framework.js';

const answerTo = createErrorHandler(framework, undefined, (error) => console.error(error));

const WATCH = Symbol('popcorn.outgoing');

/** One for all requests. V8 keeps a getter until a full collection, and a closure would keep each response with it. */
const WATCHED = {
  get(this: { [WATCH](): unknown }) {
    return this[WATCH]();
  },
};

/**
 * On Node, a handler can write to `c.env.outgoing`, past Hono. That response gets a gate once it is asked for. Returns a
 * function to call when the handlers have finished.
 */
export function watchOutgoing(c: Context, innermost: () => Exchange): (() => void) | undefined {
  const { incoming, outgoing } = c.env ?? {};
  if (!incoming || typeof outgoing?.writeHead !== 'function') return undefined;
  let gate: Gate | undefined;
  let isFinished = false;

  function get() {
    const exchange = innermost();
    if (isFinished || gate?.exchange === exchange) return outgoing;
    gate = new Gate(incoming, outgoing, exchange, (error) => answerTo(error, exchange, c));
    return outgoing;
  }
  Reflect.defineProperty(c.env, WATCH, { value: get, configurable: true });
  Reflect.defineProperty(c.env, 'outgoing', WATCHED);

  return () => {
    isFinished = true;
    if (!gate || (c.finalized && c.res.headers.has('x-hono-already-sent'))) return;
    // The server is about to write Hono's own response, which has been filtered.
    if (c.error || gate.held === undefined) gate.leave();
  };
}
