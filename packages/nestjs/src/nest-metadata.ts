// The keys under which Nest's own decorators leave their notes. They are the same in 10, 11 and 12, but their module is not.
import type { Type } from '@nestjs/common';
import type { Audience } from './classes/rules.js';

const INTERCEPTORS = '__interceptors__';
export const REQUEST_METHOD = 'method';
export const HTTP_CODE = '__httpCode__';
export const SERIALIZE_OPTIONS = 'class_serializer:options';
export const SSE = '__sse__';
/** `@Sse()`, `@Render()` and `@Redirect()`: what such a handler returns is not a body. */
export const NOT_A_BODY = [SSE, '__renderTemplate__', '__redirect__'];

const PARAMETERS = '__routeArguments__';
const PASSTHROUGH = '__responsePassthrough__';
const QUERY = '4:';
const RES_OR_NEXT = /^[12]:/;

/** What `@SerializeOptions()` holds. */
export interface SerializeOptions extends Audience {
  readonly type?: Type;
  readonly exposeUnsetFields?: boolean;
  readonly [other: string]: unknown;
}

/** The interceptors of a controller or a method. `replacement` takes their place, if it differs. */
export function interceptorsOf(holder: object, replacement?: unknown[]): unknown[] {
  const bound: unknown[] = Reflect.getMetadata(INTERCEPTORS, holder) ?? [];
  if (replacement?.some((each, index) => each !== bound[index]))
    Reflect.defineMetadata(INTERCEPTORS, replacement, holder);
  return replacement ?? bound;
}

/** What describes each parameter that takes the whole query: its class, or its schema. */
export function queryTypesOf(controller: Type, method: string): object[] {
  const types = Reflect.getMetadata('design:paramtypes', controller.prototype, method) ?? [];
  const parameters: Record<string, Parameter> = Reflect.getMetadata(PARAMETERS, controller, method) ?? {};
  return Object.entries(parameters)
    .filter(([key, { data }]) => key.startsWith(QUERY) && !data)
    .map(([, { index, pipes, schema }]) => schema ?? (types[index] === Object ? undefined : types[index]) ?? pipes?.[0])
    .filter(Boolean);
}

interface Parameter {
  readonly index: number;
  readonly data?: unknown;
  readonly pipes?: readonly object[];
  readonly schema?: object;
}

/** Whether the handler takes `@Res()` or `@Next()`. Nest ignores what it returns if that is `'bare'`. */
export function responseParameterOf(controller: Type, method: string): 'bare' | 'passthrough' | undefined {
  const parameters = Object.keys(Reflect.getMetadata(PARAMETERS, controller, method) ?? {});
  if (!parameters.some((key) => RES_OR_NEXT.test(key))) return undefined;
  return Reflect.getMetadata(PASSTHROUGH, controller, method) ? 'passthrough' : 'bare';
}
