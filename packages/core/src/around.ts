import type { RegisteredContext } from './model/types.js';

/**
 * Wraps the loading and writing of a response, in a transaction for example. It must call `read` and wait for it. What
 * it gives to `read` is the context from there on. It may call `read` again to retry, and what it returns is not used.
 *
 * @example
 * const around: Around = (caller, read) => db.transaction((tx) => read({ ...caller, tx }));
 */
export type Around = (context: RegisteredContext, read: (context?: RegisteredContext) => Promise<void>) => unknown;

/**
 * Runs `work` each time that `around` calls `read`. The outcome is that of the last call, unless `around` itself
 * fails: it can neither hide a failure nor supply a body.
 */
export async function withinAround<Body>(
  around: Around,
  context: unknown,
  outer: AbortSignal | undefined,
  work: (context: unknown, signal: AbortSignal) => Body | Promise<Body>,
): Promise<Body> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const forward = () => controller.abort(outer?.reason);
  const misuse = () => new TypeError('"around" ended before "read" had. Call read(), and return or await its promise.');
  let last: Promise<Body> | undefined;
  let underWay = 0;
  let hasEnded = false;

  const attempt = async (inner: unknown) => {
    if (hasEnded) throw misuse();
    signal.throwIfAborted();
    underWay++;
    try {
      return await work(inner, signal);
    } finally {
      underWay--;
    }
  };
  const read = (inner = context) => {
    last = attempt(inner);
    const done = last.then(() => {});
    // An `around` that drops the promise must not end the process.
    done.catch(() => {});
    return done;
  };

  outer?.addEventListener('abort', forward);
  try {
    await around(context, read);
    if (!last || underWay > 0) throw misuse();
    return last;
  } finally {
    hasEnded = true;
    outer?.removeEventListener('abort', forward);
    // Its connection may be another request's by now, so no further statement may start.
    if (underWay > 0) controller.abort(misuse());
  }
}
