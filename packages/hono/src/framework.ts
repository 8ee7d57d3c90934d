import { breakOff, type Framework } from '@popcorn/core/adapter';
import type { Context } from 'hono';

export type Args = [c: Context];

/** A sub-application with an error handler wraps each of its handlers, and keeps the original here. */
type Handler = ((...args: never[]) => unknown) & { readonly __COMPOSED_HANDLER?: Handler };
type MatchResult = [[[Handler, unknown], unknown][]];

const unwrap = (handler: Handler): Handler =>
  handler.__COMPOSED_HANDLER ? unwrap(handler.__COMPOSED_HANDLER) : handler;

export const framework: Framework<Args> = {
  url: (c) => c.req.url,
  method: (c) => c.req.method,
  header: (c) => c.req.header('popcorn-include'),
  requestHeader: (name, c) => c.req.header(name),
  // Reading `c.res` would make Hono copy every later response.
  responseHeaders: (c) => [...c.newResponse(null).headers.keys()],
  signal: (c) => c.req.raw.signal,
  // The server logs a failed stream. Some versions of Node's would then end the response as if it were whole.
  breakOff: (_error, c) => void (c.env?.outgoing?.destroy && breakOff(c.env.outgoing)),
  chain({ req }) {
    // What `matchedRoutes` of hono/route reads: the request's one getter with a symbol for a name.
    const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
    const matched: MatchResult | undefined = key && Reflect.get(req, key);
    const chain = matched?.[0].map(([[handler]]) => unwrap(handler)) ?? [];
    // As in Hono's own tools, what takes no `next` is the handler.
    const end = chain.findIndex((handler) => handler.length < 2);
    return end < 0 ? chain : chain.slice(0, end);
  },
};
