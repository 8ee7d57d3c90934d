import type { Model, Selection } from '@popcorn/core';
import type { AnyModel, Exchange, Framework, MountOptions } from '@popcorn/core/adapter';
import { createMount, responseOf, withoutConditions } from '@popcorn/core/adapter';

// biome-ignore lint/suspicious/noExplicitAny: each server has its own further arguments
type Args = [request: Request, ...rest: any[]];
type Handler = ((...args: Args) => unknown) & { readonly chain?: readonly unknown[] };
type Wrap = <Given extends Request = Request, Rest extends unknown[] = []>(
  handler: (request: Given, ...rest: Rest) => unknown,
) => (request: Given, ...rest: Rest) => Promise<Response>;

/** The options of `endpoint()`, and `context`, which gets the handler's arguments. */
export type PopcornOptions = MountOptions<Args>;

/** What the mounts of one request share. `sent` is the response of the last one that finished. */
const visits = new WeakMap<Request, { chain?: readonly unknown[]; selection?: Selection; sent?: Response }>();

const framework: Framework<Args> = {
  url: (request) => request.url,
  header: (request) => request.headers.get('popcorn-include'),
  requestHeader: (name, request) => request.headers.get(name),
  responseHeaders: () => [],
  signal: (request) => request.signal,
  chain: (request) => visits.get(request)?.chain ?? [],
};

/**
 * Wraps a fetch handler, so that clients choose the fields of the rows or the `Response` that it returns.
 *
 * @example
 * export const GET = popcorn(Order)(() => rows);
 */
export function popcorn(model: AnyModel, options?: PopcornOptions): Wrap;
export function popcorn(options?: PopcornOptions): Wrap;
export function popcorn(...given: unknown[]): unknown {
  const mount = createMount(framework, given);
  return (handler: Handler) => {
    if (typeof handler !== 'function') throw new TypeError('Give popcorn() a handler: popcorn(Order)(handler).');
    const chain = [mount.tag({}), ...(handler.chain ?? [])];
    async function wrapped(...[original, ...rest]: Args): Promise<Response> {
      const visit = Object.assign(visits.get(original) ?? {}, { chain, sent: undefined as Response | undefined });
      visits.set(original, visit);
      const exchange = mount.open(original, ...rest);
      const { refusal, selection, varies } = exchange;
      const { request, hidden, show } = varies ? withoutConditions(original) : { request: original };
      visits.set(request, Object.assign(visit, { selection }));
      const result = await (async () => refusal ?? handler(request, ...rest))().finally(show);
      const own = isResponse(result) ? result : undefined;
      if (own && (own.status < 200 || (visit.sent && own.body === visit.sent.body))) return own;
      const head = own ?? headFor(refusal ?? result, exchange);
      const answer = refusal ?? (await answerTo(exchange, result, head));
      // A copy, since another's Response may be immutable or shared.
      visit.sent = answer ? responseOf(exchange, answer, head, hidden) : new Response(head.body, head);
      const { headers } = visit.sent;
      for (const [name, value] of Object.entries(exchange.headers(headers.get('vary')))) headers.set(name, value);
      return visit.sent;
    }
    return Object.assign(wrapped, { chain });
  };
}

const isResponse = (value: unknown): value is Response =>
  value instanceof Response || Object(value)[Symbol.toStringTag] === 'Response';

/** The Response that stands for a returned value. It has a body only where the selection is taken from plain JSON. */
function headFor(value: unknown, { turn, refusal }: Exchange): Response {
  if (value === undefined) return new Response(null, { status: 204 });
  if (turn === 'last' && !refusal) return Response.json(value);
  return new Response(null, { headers: { 'Content-Type': 'application/json; charset=utf-8' } });
}

function answerTo(exchange: Exchange, result: unknown, head: Response) {
  const isValue = result !== head;
  if (isValue && result !== undefined && !head.body) return exchange.render(result);
  const header = (name: string) => head.headers.get(name);
  return exchange.renderBody(head, { status: head.status, header, isSerialised: isValue });
}

/**
 * What the client chose, given the request of a wrapped handler.
 *
 * @example
 * export const GET = popcorn(Order)((request) => findOrders({ withItems: selectionOf(request).has('items') }));
 */
export function selectionOf<M = Model | undefined>(request: Request): Selection<M> {
  const selection = visits.get(request)?.selection;
  if (!selection) throw new TypeError('selectionOf() takes the request of a handler that popcorn() has wrapped.');
  return selection as Selection<M>;
}
