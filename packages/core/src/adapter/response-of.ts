import type { Answer } from './answer.js';
import { type Conditions, isFresh } from './conditions.js';
import { etagOfAnswer } from './etag.js';
import type { Exchange } from './exchange.js';
import { RESET_CONTENT } from './head.js';

/**
 * An answer as a fetch `Response`, with the status and the lasting headers of the one that it stands in for. Given the
 * `conditions` that were hidden from the handler, it may be a 304.
 *
 * @example
 * const answer = await exchange.renderBody(response, head);
 * return answer ? responseOf(exchange, answer, response) : response;
 */
export function responseOf(
  exchange: Exchange | undefined,
  answer: Answer,
  { status, headers: given }: Pick<Response, 'status' | 'headers'>,
  conditions?: Conditions,
): Response {
  const headers = new Headers(given);
  for (const name of exchange?.staleOf(given, answer) ?? answer.stale) headers.delete(name);
  if (answer.contentType) headers.set('Content-Type', answer.contentType);
  if (answer.status) return new Response(answer.body, { status: answer.status, headers });
  if (answer.stream) {
    for (const [name, value] of Object.entries(answer.stream.headers)) headers.set(name, value);
    // A server would measure the empty stream of a HEAD, and send that as the length.
    const hasBody = !answer.stream.isHead && status !== RESET_CONTENT;
    return new Response(hasBody ? answer.stream.body : null, { status, headers });
  }
  const isPart = exchange?.turn === 'last' && !headers.has('etag');
  const etag = answer.etag ?? (isPart && etagOfAnswer(exchange, given.get('etag'), answer.body));
  if (etag) headers.set('ETag', etag);
  if (!etag || !conditions || !isFresh(conditions, { status, header: (name) => headers.get(name) })) {
    // workerd would otherwise compress a compressed answer again.
    const init = { status, headers, encodeBody: answer.contentType ? 'manual' : 'automatic' };
    return new Response(status === RESET_CONTENT ? null : answer.body, init);
  }
  for (const name of ['content-type', 'content-encoding']) headers.delete(name);
  return new Response(null, { status: 304, headers });
}
