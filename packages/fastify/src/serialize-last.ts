import type { Answer, Gate } from '@popcorn/core/adapter';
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
    // The context has been waited for, and nothing loads without a model.
    const answer = (text === undefined ? exchange.render(value) : exchange.renderBody(text, head)) as
      | Answer
      | undefined;
    return (answer ? prepare(reply, gate, answer) : text) as string;
  });
  return restore;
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
