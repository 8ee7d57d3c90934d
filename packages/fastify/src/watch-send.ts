import type { Answer, Exchange } from '@popcorn/core/adapter';
import { EXCHANGE, type Marked } from './framework.js';
import { isThrown } from './internal.js';
import { prepare, removeHeaders } from './prepare.js';
import { serializeLast } from './serialize-last.js';

/** Wraps `reply.send`, which also gets what a handler returns, so that a value is caught before it is serialised. */
export function watchSend(reply: Marked): void {
  const original = reply.send as (payload?: unknown) => Marked;
  let awaited: Promise<unknown> | undefined;
  let restoreSerializer: (() => void) | undefined;

  const send = (payload: unknown, exchange: Exchange) =>
    original.call(reply.headers(exchange.headers(reply.getHeader('vary'))), payload);

  const fail = (cause: unknown, exchange: Exchange) => {
    removeHeaders(reply.code(500), exchange.stale);
    // Fastify would send anything but an Error as a body.
    return send(
      cause instanceof Error ? cause : Object.assign(new Error('The response failed.', { cause }), cause),
      exchange,
    );
  };

  reply.send = (given?: unknown) => {
    const exchange = reply[EXCHANGE] as Exchange;
    restoreSerializer?.();
    if (given instanceof Error || isThrown(reply) || reply.sent) {
      awaited = undefined;
      return send(given, exchange);
    }
    // An async handler that calls `send` and returns nothing makes Fastify send again, while a loader is running.
    if (awaited) return reply;

    const payload = isResponse(given) ? unpack(reply, given) : given;
    try {
      if (!exchange.endpoint.model && isValue(payload) && takesValue(reply, exchange)) {
        restoreSerializer = serializeLast(reply, exchange);
        return send(payload, exchange);
      }
      const made = answerTo(reply, exchange, payload);
      if (!made || !('then' in made)) return send(made ? prepare(reply, made) : payload, exchange);
      awaited = made;
      const settle = (finish: () => unknown) => {
        if (awaited !== made) return;
        awaited = undefined;
        finish();
      };
      made
        .then(
          (answer) => settle(() => send(answer ? prepare(reply, answer) : payload, exchange)),
          (error) => settle(() => fail(error, exchange)),
        )
        .catch((error) => reply.raw.destroy(error));
      return reply;
    } catch (error) {
      return fail(error, exchange);
    }
  };
}

function answerTo(
  reply: Marked,
  exchange: Exchange,
  payload: unknown,
): Answer | Promise<Answer | undefined> | undefined {
  const status = reply.statusCode;
  const type = reply.getHeader('content-type');
  if (isValue(payload)) return takesValue(reply, exchange) ? exchange.render(payload) : undefined;
  if (payload === undefined || !exchange.takesText(status, type)) return undefined;
  if (typeof payload === 'string') return exchange.renderText(payload, status, type);
  if (ArrayBuffer.isView(payload)) {
    return exchange.renderText(new Uint8Array(payload.buffer, payload.byteOffset, payload.byteLength), status, type);
  }
  if (isResponse(payload)) return exchange.renderResponse(payload, type);
  return exchange.takesStream(status, type)
    ? exchange.renderStream(payload as AsyncIterable<Uint8Array>, status, type)
    : undefined;
}

/** Under another type, a value is for the reply's own serializer, and only a model makes it Popcorn's business. */
function takesValue(reply: Marked, exchange: Exchange): boolean {
  if (!exchange.takesValue(reply.statusCode)) return false;
  if (/json/i.test(String(reply.getHeader('content-type') ?? 'json'))) return true;
  if (exchange.endpoint.model) reply.removeHeader('content-type');
  return exchange.endpoint.model !== undefined;
}

/** Whether Fastify would serialise it. */
function isValue(payload: unknown): boolean {
  if (payload === undefined || typeof payload === 'string' || ArrayBuffer.isView(payload)) return false;
  const { pipe, getReader } = Object(payload);
  return typeof pipe !== 'function' && typeof getReader !== 'function' && !isResponse(payload);
}

const isResponse = (payload: unknown): payload is Response => Object(payload)[Symbol.toStringTag] === 'Response';

const HOP_BY_HOP = /^(?:connection|keep-alive|proxy-connection|te|transfer-encoding|upgrade)$/;

/** Fastify reads the head of a `Response` only as it writes. This moves it to the reply now, where it can be changed. */
function unpack(reply: Marked, response: Response): Response {
  if (response.bodyUsed) return response;
  reply.code(response.status);
  for (const [name, value] of response.headers) if (!HOP_BY_HOP.test(name)) reply.header(name, value);
  // `fetch` decodes a body, and leaves the length of the encoded one.
  if (response.headers.has('content-encoding')) reply.removeHeader('content-length');
  return new Response(response.body, { status: response.status });
}
