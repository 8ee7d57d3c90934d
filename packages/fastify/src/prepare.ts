import { Readable } from 'node:stream';
import { type Answer, type Gate, type Head, readableOptions } from '@popcorn/core/adapter';
import type { FastifyReply } from 'fastify';
import { routeOf } from './internal.js';

export const headOf = (reply: FastifyReply): Head => ({
  status: reply.statusCode,
  header: (name) => reply.getHeader(name),
});

/** Sets the head of a reply for an answer, and returns the payload to send. */
export function prepare(
  reply: FastifyReply,
  gate: Gate | undefined,
  answer: Answer,
  asText = true,
): Buffer | string | Readable {
  const { status, contentType, body, stream, stale } = answer;
  const headers = Object.entries(reply.getHeaders());
  for (const name of gate?.exchange.staleOf(headers, answer) ?? stale) reply.removeHeader(name);
  if (status) reply.code(status);
  const type = contentType ?? String(reply.getHeader('content-type') ?? 'application/json; charset=utf-8');
  reply.type(type);
  if (gate) reply.headers(gate.exchange.headers(reply.getHeader('vary'), reply.getHeader('link')));
  if (stream) reply.headers(stream.headers);
  const bytes = stream
    ? new Readable(readableOptions(stream.body))
    : Buffer.from(body.buffer, body.byteOffset, body.byteLength);
  if (!routeOf(reply.request)?.onSend) {
    gate?.leave();
    return bytes;
  }
  gate?.open({ contentType: type, stale: [] });
  // Hooks are used to a string, which a serializer of the reply's own would be given as well.
  reply.serializer(null as never);
  return asText && !stream && !reply.hasHeader('content-encoding') ? bytes.toString() : bytes;
}

/** Takes Fastify's error path, without the headers of the success. */
export function sendError(reply: FastifyReply, { exchange }: Gate, cause: unknown): void {
  for (const name of exchange.staleOf(Object.entries(reply.getHeaders()))) reply.removeHeader(name);
  // Fastify would send anything but an Error as a body.
  const error = cause instanceof Error ? cause : Object.assign(new Error('The response failed.', { cause }), cause);
  reply.code(500).send(error);
}
