import type { ListOptions } from '@popcorn/core';
import type { AnyModel, CheckedList, Framework, MountOptions } from '@popcorn/core/adapter';
import { breakOff, createMount, responseOf, withoutConditions } from '@popcorn/core/adapter';
import { conditionsOf, withEtag } from './etag.js';
import { isResponse, outcomeOf } from './respond.js';
import { type Visit, visits, withSelection } from './visit.js';

// biome-ignore lint/suspicious/noExplicitAny: each server has its own further arguments
type Args = [request: Request, ...rest: any[]];
type Handler = ((...args: Args) => unknown) & { readonly chain?: readonly unknown[] };
type Wrap = <Given extends Request = Request, Rest extends unknown[] = []>(
  handler: (request: Given, ...rest: Rest) => unknown,
) => (request: Given, ...rest: Rest) => Promise<Response>;

/** The options of `endpoint()`, `etag`, and `context`, which gets the handler's arguments. */
export interface PopcornOptions extends MountOptions<Args> {
  /** `true` sends a hash of the body as its ETag, and answers 304 to a client that has it. */
  readonly etag?: boolean;
}

const framework: Framework<Args> = {
  url: (request) => request.url,
  header: (request) => request.headers.get('popcorn-include'),
  requestHeader: (name, request) => request.headers.get(name),
  responseHeaders: () => [],
  signal: (request) => request.signal,
  // The server logs a failed stream. Some versions of @hono/node-server would then end the response as if it were whole.
  breakOff: (_error, _request, env) => void (env?.outgoing?.destroy && breakOff(env.outgoing)),
  chain: (request) => visits.get(request)?.chain ?? [],
};

/**
 * Wraps a fetch handler, so that clients choose the fields of the rows or the `Response` that it returns.
 *
 * @example
 * export const GET = popcorn(Order)(() => rows);
 */
export function popcorn<M extends AnyModel, const List extends ListOptions = ListOptions>(
  model: M,
  options?: PopcornOptions & CheckedList<M, List>,
): Wrap;
export function popcorn(options?: PopcornOptions): Wrap;
export function popcorn(...given: unknown[]): unknown {
  const [etag, forMount] = takeEtag(given);
  const mount = createMount(framework, forMount);
  return (handler: Handler) => {
    if (typeof handler !== 'function') throw new TypeError('Give popcorn() a handler: popcorn(Order)(handler).');
    const chain = [mount.tag({}), ...(handler.chain ?? [])];

    async function wrapped(...[original, ...rest]: Args): Promise<Response> {
      const known = visits.get(original);
      const visit: Visit =
        known && (known.active > 0 || known.sent.length === 0) ? known : { chain, sent: [], active: 0 };
      visit.chain = chain;
      visits.set(original, visit);
      const exchange = mount.open(original, ...rest);

      async function respond(): Promise<Response> {
        const { refusal, varies } = exchange;
        if (refusal) return finish(responseOf(exchange, refusal, new Response()));
        const { request, hidden, show } = varies ? withoutConditions(original) : { request: original };
        visits.set(request, visit);
        const result = await (async () => handler(request, ...rest))().finally(show);
        if (isResponse(result) && (result.status < 200 || visit.sent.some(({ body }) => body === result.body))) {
          return result;
        }
        const { head, answer } = await outcomeOf(exchange, result, etag);
        // A copy, since another's Response may be immutable or shared.
        if (!answer) return finish(new Response(head.body, head));
        if (!etag) return finish(responseOf(exchange, answer, head, hidden));
        return finish(responseOf(exchange, await withEtag(answer), head, conditionsOf(original)));
      }

      function finish(response: Response): Response {
        const { headers } = response;
        const added = exchange.headers(headers.get('vary'), headers.get('link'));
        for (const [name, value] of Object.entries(added)) headers.set(name, value);
        visit.sent.push(response);
        return response;
      }

      // A wrapper of another wrapper has no handler of its own to ask for its selection.
      return handler.chain ? respond() : withSelection(visit, exchange.selection, respond);
    }
    return Object.assign(wrapped, { chain });
  };
}

/** Takes this package's own option out of the arguments of `popcorn()`. */
function takeEtag(given: unknown[]): [etag: boolean, others: unknown[]] {
  const last = given.at(-1);
  if (typeof last !== 'object' || last === null || !('etag' in last)) return [false, given];
  const { etag = false, ...others } = last;
  if (typeof etag !== 'boolean') throw new TypeError('Popcorn: "etag" must be true or false.');
  return [etag, [...given.slice(0, -1), others]];
}
