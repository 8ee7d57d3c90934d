import type { InjectionToken } from '@nestjs/common';
import { type ContextId, ContextIdFactory, type ModuleRef } from '@nestjs/core';

const contextIds = new WeakMap<object, ContextId>();

/** A provider of any scope, as one request sees it. */
export function resolve(moduleRef: ModuleRef, request: object, token: InjectionToken): Promise<unknown> {
  let contextId = contextIds.get(request);
  if (!contextId) {
    contextId = ContextIdFactory.getByRequest(request);
    contextIds.set(request, contextId);
    // Nest has made a context only if the controller itself depends on the request.
    const isNew = contextId !== ContextIdFactory.getByRequest(request);
    if (isNew) moduleRef.registerRequestByContextId(Object.assign(request, contextId.payload), contextId);
  }
  return moduleRef.resolve(token, contextId, { strict: false });
}
