import type { MountSpec } from '../types.js';

/** Calls an adapter's `popcorn()` as a user would for this spec. */
export function mount<Request, Middleware>(
  popcorn: (...args: never[]) => Middleware,
  { model, options, context }: MountSpec,
  headersOf: (request: Request) => Record<string, string | string[] | undefined>,
): Middleware {
  const all = { ...options, context: context && ((request: Request) => context(headersOf(request))) };
  return popcorn(...((model ? [model, all] : [all]) as never[]));
}
