import { ClassSerializerInterceptor, type ExecutionContext, type NestInterceptor, type Type } from '@nestjs/common';

/** Marks Popcorn's own interceptors. */
export const OURS = Symbol.for('popcorn.nestjs.interceptor');

/** What an interceptor is to Popcorn. A serializer must see the rows before a selection does, and a cache after. */
export type Role = 'popcorn' | 'serializer' | 'schema' | 'cache' | 'other';

export interface Serializer extends NestInterceptor {
  readonly defaultOptions?: object;
  getContextOptions(context: ExecutionContext): object | undefined;
}

export interface Cache extends NestInterceptor {
  readonly cacheManager: Record<'get' | 'set', (...args: unknown[]) => unknown>;
  trackBy(context: ExecutionContext): unknown;
}

/** Takes an instance or a class. It goes by shape, since NestJS 11 has no schema serializer and the cache is optional. */
export function roleOf(interceptor: unknown): Role {
  const members = Object((interceptor as Type | undefined)?.prototype ?? interceptor);
  const has = (...names: string[]) => names.every((name) => typeof members[name] === 'function');
  if (OURS in members) return 'popcorn';
  if (members === ClassSerializerInterceptor.prototype || members instanceof ClassSerializerInterceptor)
    return 'serializer';
  if (has('serialize', 'transformToPlain', 'getContextOptions')) return 'schema';
  return has('trackBy', 'isRequestCacheable') ? 'cache' : 'other';
}

export const isNeighbour = (role: Role) => role !== 'popcorn' && role !== 'other';

/** Whether a serializer makes of a body what Nest's own does. */
export const isStock = (serializer: object) => inherits(serializer, 'intercept', 'serialize', 'transformToPlain');

/** Whether a serializer has these methods as Nest wrote them. */
export function inherits(serializer: object, ...methods: string[]): boolean {
  return methods.every(
    (name) => Reflect.get(serializer, name) === Reflect.get(ClassSerializerInterceptor.prototype, name),
  );
}
