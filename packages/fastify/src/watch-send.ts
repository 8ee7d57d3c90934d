import type { Answer, Exchange, Gate } from '@popcorn/core/adapter';
import type { FastifyReply } from 'fastify';
import { isThrown, routeOf, serializerOf } from './internal.js';
import { headOf, prepare, sendError } from './prepare.js';
import { serializeAnything, serializeLast } from './serialize-last.js';

/** Wraps `reply.send`, which also gets what a handler returns, so that a value is caught before it is serialised. */
export function watchSend(reply: FastifyReply, gate: Gate): void {
  const { exchange } = gate;
  exchange.mayBeStored = Boolean(exchange.endpoint.options.list && routeOf(reply.request)?.onSend);
  let awaited: Promise<unknown> | undefined;
  let restoreSerializer: (() => void) | undefined;

  function when<Value>(made: Value | Promise<Value>, finish: (value: Value) => unknown): void {
    if (!(made instanceof Promise)) return void finish(made);
    awaited = made;
    const settle = (step: () => unknown) => {
      if (awaited !== made) return;
      awaited = undefined;
      step();
    };
    made
      .then(
        (value) => settle(() => finish(value)),
        (error) => settle(() => sendError(reply, gate, error)),
      )
      .catch((error) => reply.raw.destroy(error));
  }

  function take(given: unknown, send: (payload: unknown) => unknown): void {
    if (exchange.turn === 'last' || (exchange.turn === 'between' && isStreamed(given))) {
      // An `onSend` hook may have something to hide too, so the selection is left to the gate.
      gate.isSerialised = isValue(given) && takesValue(reply, exchange);
      if (gate.isSerialised) restoreSerializer = serializeAnything(reply, exchange);
      send(given);
    } else if (exchange.turn === 'between' && meetsSerializer(reply, exchange, given)) {
      // A serializer cannot wait.
      when(exchange.context(), () => {
        restoreSerializer = serializeLast(reply, gate);
        send(given);
      });
    } else {
      const payload = withoutHead(reply, exchange, given);
      const asText = typeof given === 'string' || isValue(given);
      when(answerTo(reply, exchange, payload), (answer) => {
        // What hooks make of a body that is not the rows is theirs. A stream may yet turn out to be.
        if (!answer && exchange.takesValue(reply.statusCode) && !Object(payload).pipe && !gate.held) gate.open();
        send(answer ? prepare(reply, gate, answer, asText) : payload);
      });
    }
  }

  gate.wrap(reply, 'send', (next, [given]) => {
    restoreSerializer?.();
    restoreSerializer = undefined;
    if (given instanceof Error || isThrown(reply) || reply.sent) awaited = undefined;
    // An async handler that calls `send` and returns nothing makes Fastify send again, while a loader is running.
    else if (awaited) return reply;
    else {
      try {
        take(given, (payload) => next.call(reply, payload));
      } catch (error) {
        sendError(reply, gate, error);
      }
      return reply;
    }
    return next.call(reply, given);
  });
}

function answerTo(
  reply: FastifyReply,
  exchange: Exchange,
  payload: unknown,
): Answer | Promise<Answer | undefined> | undefined {
  if (isValue(payload)) return takesValue(reply, exchange) ? exchange.render(payload) : undefined;
  return payload === undefined ? undefined : exchange.renderBody(payload, headOf(reply));
}

/** Under another type, a value is for the reply's own serializer, and only a model makes it Popcorn's business. */
function takesValue(reply: FastifyReply, exchange: Exchange): boolean {
  if (!exchange.takesValue(reply.statusCode)) return false;
  if (/json/i.test(String(reply.getHeader('content-type') ?? 'json'))) return true;
  if (exchange.endpoint.model) reply.removeHeader('content-type');
  return exchange.endpoint.model !== undefined;
}

/** A reply's own serializer is given strings too. */
function meetsSerializer(reply: FastifyReply, exchange: Exchange, payload: unknown): boolean {
  if (typeof payload !== 'string') return isValue(payload) && takesValue(reply, exchange);
  return Boolean(serializerOf(reply)) && exchange.takesStream(reply.statusCode, reply.getHeader('content-type'));
}

/** Whether Fastify would serialise it. */
function isValue(payload: unknown): boolean {
  return payload !== undefined && typeof payload !== 'string' && !ArrayBuffer.isView(payload) && !isStreamed(payload);
}

function isStreamed(payload: unknown): boolean {
  const { pipe, getReader } = Object(payload);
  return typeof pipe === 'function' || typeof getReader === 'function' || isResponse(payload);
}

const isResponse = (payload: unknown): payload is Response => Object(payload)[Symbol.toStringTag] === 'Response';

const HOP_BY_HOP = /^(?:connection|keep-alive|proxy-connection|te|transfer-encoding|upgrade)$/;

/**
 * Fastify reads the head of a `Response` only as it writes. This moves it to the reply now, where it can be changed. A web
 * stream becomes a `Response` too, of which the start can be read and put back.
 */
function withoutHead(reply: FastifyReply, exchange: Exchange, payload: unknown): unknown {
  if (typeof Object(payload).getReader === 'function') {
    return exchange.takesBody(headOf(reply))
      ? new Response(payload as ReadableStream, { status: reply.statusCode })
      : payload;
  }
  if (!isResponse(payload) || payload.bodyUsed) return payload;
  reply.code(payload.status);
  for (const [name, value] of payload.headers) if (!HOP_BY_HOP.test(name)) reply.header(name, value);
  // `fetch` decodes a body, and leaves the length of the encoded one.
  if (payload.headers.has('content-encoding')) reply.removeHeader('content-length');
  return new Response(payload.body, { status: payload.status });
}
