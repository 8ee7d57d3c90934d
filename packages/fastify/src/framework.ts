import { type Exchange, type Framework, signalOf } from '@popcorn/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { routeOf } from './internal.js';

export type Args = [request: FastifyRequest, reply: FastifyReply];

export const EXCHANGE = Symbol.for('popcorn.fastify');

/** A reply, with the exchange of its innermost mount so far. */
export type Marked = FastifyReply & { [EXCHANGE]?: Exchange };

export const framework: Framework<Args> = {
  url: (request) => request.url,
  header: (request) => request.raw.headers['popcorn-include'],
  signal: (_request, reply) => signalOf(reply.raw),
  chain(request) {
    const { onRequest, preValidation, preHandler } = routeOf(request) ?? {};
    return [onRequest, preValidation, preHandler].flat();
  },
};
