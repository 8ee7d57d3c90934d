import { breakOff, type Framework, signalOf } from '@popcorn/core/adapter';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { routeOf } from './internal.js';

export type Args = [request: FastifyRequest, reply: FastifyReply];

export const framework: Framework<Args> = {
  url: (request) => request.url,
  originalUrl: (request) => request.originalUrl,
  header: (request) => request.raw.headers['popcorn-include'],
  requestHeader: (name, request) => request.raw.headers[name],
  responseHeaders: (_request, reply) => Object.keys(reply.getHeaders()),
  signal: (_request, reply) => signalOf(reply.raw),
  breakOff(err, request, reply) {
    breakOff(reply.raw);
    request.log.error({ err });
  },
  chain(request) {
    const { onRequest, preValidation, preHandler } = routeOf(request) ?? {};
    return [onRequest, preValidation, preHandler].flat();
  },
};
