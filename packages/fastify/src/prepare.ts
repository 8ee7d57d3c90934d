import type { Answer } from '@popcorn/core/adapter';
import type { FastifyReply } from 'fastify';

/** Sets the head of a reply for an answer, and returns the payload to send. */
export function prepare(reply: FastifyReply, { status, contentType, body, stale }: Answer): Buffer {
  removeHeaders(reply, stale);
  if (status) reply.code(status);
  reply.type(contentType ?? String(reply.getHeader('content-type') ?? 'application/json; charset=utf-8'));
  return Buffer.from(body.buffer, body.byteOffset, body.byteLength);
}

export function removeHeaders(reply: FastifyReply, names: readonly string[]): void {
  for (const name in reply.getHeaders()) if (names.includes(name)) reply.removeHeader(name);
}
