// What happens at each place that Popcorn holds in a route's chain of interceptors.
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { Gate, hideConditions, isQuery } from '@popcorn/core/adapter';
import { concatMap, type Observable, tap } from 'rxjs';
import { then } from '../classes/then.js';
import { guardResponse } from '../guard-response.js';
import { fromStored, keyForLink, toStored } from '../page.js';
import { keepExactType, rawOf } from '../platform.js';
import { hideParameters } from '../query.js';
import { refusal } from '../refusal.js';
import { isBody, isValue, respond } from '../respond.js';
import { concealAtHandler, lendAtHandler, passThrough, serializeAgain, serializeEarly } from '../serialize.js';
import type { Visit } from '../visit.js';
import type { Cache, Role, Serializer } from './neighbours.js';

/** Popcorn's own interceptor: validates the selection, and writes the body unless a stop further in has. */
export function atPopcorn(visit: Visit, next: CallHandler): Observable<unknown> {
  const { request, route, exchange } = visit;
  if (exchange.endpoint.contentType) keepExactType(visit.response, exchange.endpoint.contentType);
  if (exchange.refusal) throw refusal(exchange.refusal, visit);
  hideParameters(visit);
  if (route.takesResponse && route.model && route.result !== 'other') guardResponse(visit);
  if (route.result !== 'body') return next.handle();
  const hidden = exchange.varies ? hideConditions(request) : undefined;
  const restore = () => Object.assign(request.headers, hidden);
  const rest = hidden ? { handle: () => next.handle().pipe(tap({ next: restore, error: restore })) } : next;
  return after(rest, writerOf(visit));
}

/** Inside every other interceptor. */
export function atHandler(visit: Visit, next: CallHandler): Observable<unknown> {
  const { guard } = visit.route.plan;
  if (guard === 'nothing') return next.handle();
  return after(next, (result) => {
    if (!isValue(visit, result) || isQuery(result)) return result;
    return guard === 'conceal' ? concealAtHandler(visit, result) : lendAtHandler(visit, result);
  });
}

export function atNeighbour(visit: Visit, neighbour: NestInterceptor, role: Role, next: CallHandler) {
  return role === 'cache'
    ? atCache(visit, neighbour as Cache, next)
    : atSerializer(visit, neighbour as Serializer, next);
}

/** A serializer is run on the rows, at the innermost stop. In its own place it gets only what Popcorn has left alone. */
function atSerializer(visit: Visit, serializer: Serializer, next: CallHandler): Observable<unknown> {
  const { plan } = visit.route;
  const isInside = visit.writer !== undefined;
  const isApart = isInside && plan.serializesApart;
  const write = isInside && !isApart ? writerOf(visit) : undefined;
  if (!visit.serializers.includes(serializer)) visit.serializers.unshift(serializer);
  return after(next, (result) => {
    if (!write && isQuery(result)) return result;
    if (isApart && visit.serializers[0] === serializer && isValue(visit, result)) {
      return serializeEarly(visit, result, 'plain');
    }
    const body = write ? write(result) : result;
    if (!visit.isWritten && !visit.isSerialized) return passThrough(visit, serializer, body);
    return plan.serializesAgain ? then(body, (value) => (isBody(value) ? value : serializeAgain(visit, value))) : body;
  });
}

/** The cache stores the finished body, under a key that has the selection. A body for one caller is not stored. */
function atCache(visit: Visit, cache: Cache, next: CallHandler) {
  const keyed = (key: unknown) => {
    const suffix = key ? visit.cacheSuffix() : undefined;
    if (suffix === undefined) return undefined;
    const added = suffix + keyForLink(visit, key);
    return added ? `${key}${added}` : key;
  };
  // Some versions await the key and some do not, so it is a promise only if the cache's own is.
  const trackBy = (context: ExecutionContext) => {
    const key = cache.trackBy(context);
    return key instanceof Promise ? key.then(keyed) : keyed(key);
  };
  const set = (key: unknown, body: unknown, ...rest: unknown[]) =>
    visit.isPersonal ? undefined : cache.cacheManager.set(key, toStored(visit, body), ...rest);
  const get = async (...args: unknown[]) => fromStored(visit, await cache.cacheManager.get(...args));
  const cacheManager = new Proxy(cache.cacheManager ?? {}, {
    get: (manager, key) =>
      key === 'set' ? set : key === 'get' && visit.route.options.list ? get : bound(manager, key),
  });
  const forThisRequest: Cache = Object.create(cache, {
    trackBy: { value: trackBy },
    cacheManager: { value: cacheManager },
  });
  // Unless the handler runs, what comes back is a stored body.
  visit.isWritten = true;
  const write = visit.writer ? writerOf(visit) : undefined;
  const handle = () => {
    visit.isWritten = false;
    return write ? after(next, write) : next.handle();
  };
  return forThisRequest.intercept(visit.context, { handle });
}

function bound(holder: object, key: string | symbol): unknown {
  const held = Reflect.get(holder, key);
  return typeof held === 'function' ? held.bind(holder) : held;
}

/** Makes this stop the one that writes the body, unless the request reaches another further in. */
function writerOf(visit: Visit): (result: unknown) => unknown {
  const write = (result: unknown) => {
    if (visit.writer !== write && visit.isWritten) return result;
    const gate = visit.route.takesResponse ? Gate.of(rawOf(visit.response)) : undefined;
    // The handler has sent its answer by itself, and the gate may still be loading for it.
    if (gate?.drops()) return result;
    gate?.leave();
    const body = respond(visit, result);
    visit.isWritten ||= body !== result || isValue(visit, result);
    return body;
  };
  visit.writer = write;
  return write;
}

/** Runs the rest of the chain, then `step` on each result. It stays synchronous where `step` is. */
function after(next: CallHandler, step: (result: unknown) => unknown): Observable<unknown> {
  return next.handle().pipe(
    concatMap((result) => {
      const body = step(result);
      return body instanceof Promise ? body : [body];
    }),
  );
}
