import { type Exchange, type Framework, signalOf } from '@popcorn/core/adapter';
import type { Context } from 'koa';

export type Args = [ctx: Context];

export const STATE = Symbol.for('popcorn.koa');

/** A context, with what all the mounts of its request share. */
export type Marked = Context & { [STATE]?: { exchange: Exchange; isAnswered: boolean } };

/** What `@koa/router` hangs on the middleware of `router.routes()`. */
interface Routes {
  readonly router?: {
    match?(path: string, method: string): { pathAndMethod: { stack: unknown[]; methods: string[] }[] };
  };
}

export const framework: Framework<Args> = {
  url: (ctx) => ctx.req.url ?? '',
  header: (ctx) => ctx.req.headers['popcorn-include'],
  signal: (ctx) => signalOf(ctx.res),
  chain(ctx) {
    const chain: unknown[] = [];
    for (const middleware of ctx.app.middleware) {
      chain.push(middleware);
      for (const { stack, methods } of (middleware as Routes).router?.match?.(ctx.path, ctx.method).pathAndMethod ??
        []) {
        chain.push(...stack);
        if (methods.length > 0) return chain;
      }
    }
    return chain;
  },
};
