import { breakOff, type Framework, signalOf } from '@popcorn/core/adapter';
import type { Request, Response } from 'express';

export type Args = [req: Request, res: Response];

export const framework: Framework<Args> = {
  url: (req) => req.url,
  originalUrl: (req) => req.originalUrl,
  header: (req) => req.headers['popcorn-include'],
  requestHeader: (name, req) => req.headers[name],
  responseHeaders: (_req, res) => res.getHeaderNames(),
  signal: (_req, res) => signalOf(res),
  breakOff(error, req, res) {
    breakOff(res);
    req.next?.(error instanceof Error ? error : new Error('The response failed.', { cause: error }));
  },
  chain(req) {
    const chain: unknown[] = [];
    try {
      // Express 4 keeps its router in `_router`, and throws when asked for `router`.
      const app = req.app as unknown as { _router?: Router; router: Router; path(): string };
      // The application's own mount path may have parameters, so it is taken off by segments.
      const above = app.path().split('/').filter(Boolean).length;
      const path = `/${(req.baseUrl + req.path)
        .split('/')
        .slice(above + 1)
        .join('/')}`;
      follow(app._router ?? app.router, path, req.method.toLowerCase(), chain);
    } catch {
      // A path that cannot be decoded. Express is about to say so itself.
    }
    return chain;
  },
};

interface Router {
  readonly stack: readonly Layer[];
}

interface Layer {
  readonly handle: Partial<Router> & { readonly length: number };
  readonly method?: string;
  readonly route?: Router;
  /** What `match` took from the path. Since router 2.3, it is in the result instead. */
  readonly path: string;
  match(path: string): boolean | { readonly path: string };
}

/** Collects middleware up to the first route that answers this method and path. Returns whether there is one. */
function follow({ stack }: Router, path: string, method: string, chain: unknown[]): boolean {
  for (const layer of stack) {
    const match = layer.match(path || '/');
    if (!match) continue;
    const rest = path.slice((match === true ? layer : match).path.replace(/\/$/, '').length);
    if (layer.route) {
      const served = method === 'head' && !layer.route.stack.some((step) => step.method === 'head') ? 'get' : method;
      const steps = layer.route.stack.filter((step) => !step.method || step.method === served);
      chain.push(...steps.map((step) => step.handle));
      if (steps.length > 0 && !passesOn(layer.route, steps.at(-1) as Layer)) return true;
    } else if (!layer.handle.stack) chain.push(layer.handle);
    else if (follow(layer.handle as Router, rest, method, chain)) return true;
  }
  return false;
}

/** Whether a route is middleware in effect: made by `all`, and not ending in a handler that takes no `next`. */
function passesOn({ stack }: Router, last: Layer): boolean {
  // `app.all` adds its steps once for each method.
  const isForAll = !last.method || stack.some(({ method, handle }) => method === 'trace' && handle === last.handle);
  return isForAll && last.handle.length !== 1 && last.handle.length !== 2;
}
