import { type Answer, breakOff, type Framework, signalOf } from '@popcorn/core/adapter';
import type { Context } from 'koa';

export type Args = [ctx: Context];

export const ANSWER_TO = Symbol.for('popcorn.koa.errors');

/** A context, with the way in which `popcornErrors()` answers an error that comes after all middleware has finished. */
export type Marked = Context & { [ANSWER_TO]?: (error: unknown, ctx: Context) => Answer };

interface Layer {
  readonly stack: readonly ((...args: never[]) => unknown)[];
  readonly methods: readonly string[];
}

/** What `@koa/router` hangs on the middleware of `router.routes()`. */
interface Routes {
  readonly router?: {
    match?(path: string, method: string): { pathAndMethod: Layer[] };
  };
}

export const framework: Framework<Args> = {
  url: (ctx) => ctx.req.url ?? '',
  originalUrl: (ctx) => ctx.originalUrl,
  header: (ctx) => ctx.req.headers['popcorn-include'],
  requestHeader: (name, ctx) => ctx.req.headers[name],
  responseHeaders: (ctx) => ctx.res.getHeaderNames(),
  signal: (ctx) => signalOf(ctx.res),
  breakOff(error, ctx) {
    breakOff(ctx.res);
    ctx.app.emit('error', error instanceof Error ? error : new Error('The response failed.', { cause: error }), ctx);
  },
  chain(ctx) {
    const chain: unknown[] = [];
    for (const middleware of ctx.app.middleware) {
      chain.push(middleware);
      for (const layer of (middleware as Routes).router?.match?.(ctx.path, ctx.method).pathAndMethod ?? []) {
        chain.push(...layer.stack);
        if (!passesOn(layer)) return chain;
      }
    }
    return chain;
  },
};

/** Whether a layer is middleware in effect: made by `use`, or by `all` and not ending in a handler that takes no `next`. */
function passesOn({ methods, stack }: Layer): boolean {
  return methods.length === 0 || (methods.includes('GET') && methods.includes('DELETE') && stack.at(-1)?.length !== 1);
}
