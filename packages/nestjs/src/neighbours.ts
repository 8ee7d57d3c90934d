// Two of Nest's own interceptors need Popcorn's help, wherever they are bound. Both hand on plain copies, which have
// lost their classes' marks, so the body is written inside them. And the cache goes by the URL alone.
import {
  type CallHandler,
  ClassSerializerInterceptor,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import type { Model } from '@popcorn/core';
import type { Args } from './platform.js';
import { classOptionsOf } from './route.js';
import type { Routes } from './routes.js';
import { serve } from './serve.js';
import { beginVisit, visitOf } from './visit.js';

interface Cache extends NestInterceptor {
  trackBy(context: ExecutionContext): unknown;
}

interface Serializer extends NestInterceptor {
  getContextOptions(context: ExecutionContext): object | undefined;
  serialize(body: unknown, options: { [CONTEXT]?: ExecutionContext }): unknown;
}

const CONTEXT = Symbol('popcorn.context');

export function isSerializer(interceptor: unknown): interceptor is Serializer {
  return interceptor instanceof ClassSerializerInterceptor;
}

/** By its shape, since `@nestjs/cache-manager` need not be installed. */
export function isCache(interceptor: unknown): interceptor is Cache {
  return ['intercept', 'trackBy', 'isRequestCacheable'].every(
    (name) => typeof Object(interceptor)[name] === 'function',
  );
}

/** If Popcorn's interceptor is bound further out, it leaves the writing to this place. */
export function writeInside(interceptor: NestInterceptor, routes: Routes): void {
  const { intercept } = interceptor;
  interceptor.intercept = function (context: ExecutionContext, next: CallHandler) {
    const route = routes.find(context);
    const visit = route && visitOf(context.getArgByIndex(0));
    if (!route || !visit?.turns) return intercept.call(this, context, next);
    visit.turns++;
    return intercept.call(this, context, { handle: () => serve(route, context, next) });
  };
}

/** Popcorn has applied `@SerializeOptions()` to the rows. Applied again, to the envelope, they would empty it. */
export function serializeOnce(serializer: Serializer, routes: Routes): void {
  const { getContextOptions, serialize } = serializer;
  serializer.getContextOptions = function (context) {
    const options = getContextOptions.call(this, context);
    return options && routes.find(context)?.result === 'body' ? { ...options, [CONTEXT]: context } : options;
  };
  serializer.serialize = function (body, options) {
    const visit = visitOf(options?.[CONTEXT]?.getArgByIndex(0));
    if (!visit?.exchange.takesValue(visit.response.statusCode)) return serialize.call(this, body, options);
    const { route } = visit;
    const rest = {
      ...options,
      ...(route.model === route.serialize.type && route.model && { type: undefined }),
      ...(classOptionsOf(route.serialize).closed && { strategy: undefined, excludeExtraneousValues: false }),
    };
    return serialize.call(this, body, rest);
  };
}

/** Adds the selection to the cache's key, and gives no key to a body that may differ from caller to caller. */
export function keyBySelection(cache: Cache, routes: Routes): void {
  const { trackBy } = cache;
  cache.trackBy = async function (context: ExecutionContext) {
    const key = await trackBy.call(this, context);
    const route = routes.find(context);
    if (!key || !route) return key;
    const { exchange } = beginVisit(route, context.getArgByIndex<Args[0]>(0), context.getArgByIndex<Args[1]>(1));
    const { endpoint, selection } = exchange;
    if (exchange.refusal || (route.options.context && readsContext(endpoint.model, endpoint.options.envelope))) {
      return undefined;
    }
    return selection.key === endpoint.select().key ? key : `${key}#${selection.key}`;
  };
}

function readsContext(root: Model | undefined, envelope: false | { success?: unknown } | undefined): boolean {
  if (envelope !== false && envelope?.success) return true;
  // A Set visits what is added while it is being iterated.
  const models = new Set(root && [root]);
  for (const { fields } of models) {
    for (const described of Object.values(fields)) {
      const { include, allow, load, compute, loose } = described.options;
      if (include === 'never') continue;
      if (allow || load || (compute && !loose)) return true;
      if ('target' in described) models.add(described.target());
    }
  }
  return false;
}
