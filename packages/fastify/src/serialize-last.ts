import type { Answer, Exchange } from '@popcorn/core/adapter';
import type { FastifyReply } from 'fastify';
import { defaultSerializerOf, routeOf, serializerOf } from './internal.js';
import { prepare } from './prepare.js';

/**
 * Without a model, a `preSerialization` hook, a response schema or a serializer may be all that keeps a secret back.
 * So Popcorn becomes the reply's serializer, and selects from what they leave. Returns a function that undoes this.
 */
export function serializeLast(reply: FastifyReply, exchange: Exchange): () => void {
  const own = serializerOf(reply) ?? null;
  const restore = () => void reply.serializer(own as never);
  const isCustom = own || defaultSerializerOf(routeOf(reply.request) ?? {});
  if (!reply.hasHeader('content-type')) reply.type('application/json; charset=utf-8');

  reply.serializer((value) => {
    restore();
    const text = isCustom ? reply.serialize(value) : schemaSerializer(reply)?.(value);
    const made = exchange.render(text === undefined ? value : JSON.parse(String(text)));
    // Fastify's types ask for a string, but it takes whatever `onSend` does.
    return ('then' in made ? streamOf(reply, made) : prepare(reply, made)) as never;
  });
  return restore;
}

/** A serializer cannot wait, which only an async `context` asks of it. Fastify sends the head with the first chunk. */
function streamOf(reply: FastifyReply, answer: Promise<Answer>): ReadableStream {
  for (const name of ['content-length', 'etag', 'last-modified']) reply.removeHeader(name);
  return new ReadableStream({
    async start(controller) {
      const { status, contentType, body } = await answer;
      if (status) reply.code(status);
      if (contentType) reply.type(contentType).raw.setHeader('content-type', contentType);
      controller.enqueue(body);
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
