import type { Answer, Exchange, Gate } from '@popcorn/core/adapter';
import type { FastifyReply } from 'fastify';
import { defaultSerializerOf, routeOf, serializerOf } from './internal.js';
import { headOf, prepare } from './prepare.js';

/**
 * Without a model, a `preSerialization` hook, a response schema or a serializer may be all that keeps a secret back.
 * So Popcorn becomes the reply's serializer, and puts its envelope round what they leave. Returns a function that
 * undoes this.
 */
export function serializeLast(reply: FastifyReply, gate: Gate): () => void {
  const { exchange } = gate;
  const own = serializerOf(reply) ?? null;
  const restore = () => void reply.serializer(own as never);
  const isCustom = own || defaultSerializerOf(routeOf(reply.request) ?? {});
  if (!reply.hasHeader('content-type')) reply.type('application/json; charset=utf-8');

  reply.serializer((value) => {
    restore();
    const text = isCustom ? reply.serialize(value) : schemaSerializer(reply)?.(value);
    // A hook may have changed the status.
    if (!exchange.takesValue(reply.statusCode)) return (text ?? JSON.stringify(value)) as string;
    const head = { ...headOf(reply), isSerialised: true };
    const made = text === undefined ? exchange.render(value) : exchange.renderBody(text, head);
    // Fastify's types ask for a string, but it takes whatever `onSend` does.
    if (made && 'then' in made) return streamOf(reply, gate, made as Promise<Answer>) as never;
    return (made ? prepare(reply, gate, made) : text) as string;
  });
  return restore;
}

/**
 * Where Fastify would only call `JSON.stringify`, this stands in for it, so that a client can select from data with a
 * BigInt or a cycle. Returns a function that undoes this.
 */
export function serializeAnything(reply: FastifyReply, exchange: Exchange): (() => void) | undefined {
  if (serializerOf(reply) || defaultSerializerOf(routeOf(reply.request) ?? {})) return undefined;
  const restore = () => void reply.serializer(null as never);
  // Given a serializer, Fastify sets no type. This adds a charset, as it would have.
  const type = String(reply.getHeader('content-type') ?? 'application/json');
  reply.type(/charset=/i.test(type) ? type : `${type}; charset=utf-8`);
  reply.serializer((value) => {
    restore();
    return schemaSerializer(reply)?.(value) ?? exchange.serialise(value, JSON.stringify);
  });
  return restore;
}

/** A serializer cannot wait, which only an async envelope asks of it. Fastify sends the head with the first chunk. */
function streamOf(reply: FastifyReply, gate: Gate, made: Promise<Answer>): ReadableStream {
  for (const name of ['content-length', 'etag', 'last-modified']) reply.removeHeader(name);
  gate.open();
  return new ReadableStream({
    async start(controller) {
      const answer = await made;
      if (answer.status) {
        prepare(reply, gate, answer);
        gate.open(answer);
      } else gate.open({ stale: [] });
      controller.enqueue(answer.body);
      controller.close();
    },
  });
}

type Serializer = (value: unknown) => string;

/** `reply.serialize` overlooks schemas that are keyed by content type. */
function schemaSerializer(reply: FastifyReply): Serializer | undefined {
  const status = String(reply.statusCode);
  const found = [status, `${status[0]}xx`, 'default']
    .map((key) => reply.getSerializationFunction(key) as Serializer | Record<string, Serializer> | undefined)
    .find(Boolean);
  if (typeof found !== 'object') return found;
  const [type = ''] = String(reply.getHeader('content-type')).toLowerCase().split(';');
  return found[type.trim()] ?? found['*/*'];
}
