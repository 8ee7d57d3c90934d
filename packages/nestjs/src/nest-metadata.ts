// The keys under which Nest's own decorators leave their notes. They are the same in 11 and 12, but their module is not.
import type { Type } from '@nestjs/common';
import type { Audience } from './classes/transformer-rules.js';

export const INTERCEPTORS = '__interceptors__';
export const REQUEST_METHOD = 'method';
export const HTTP_CODE = '__httpCode__';
export const SERIALIZE_OPTIONS = 'class_serializer:options';
/** `@Sse()`, `@Render()` and `@Redirect()`: what such a handler returns is not a body. */
export const NOT_A_BODY = ['__sse__', '__renderTemplate__', '__redirect__'];

const PARAMETERS = '__routeArguments__';
const PASSTHROUGH = '__responsePassthrough__';
const RES_OR_NEXT = /^[12]:/;

/** What `@SerializeOptions()` holds. */
export interface SerializeOptions extends Audience {
  readonly type?: Type;
  readonly strategy?: string;
  readonly excludeExtraneousValues?: boolean;
}

/** Whether the handler takes a bare `@Res()` or `@Next()`, so that Nest ignores what it returns. */
export function answersByItself(controller: Type, method: string): boolean {
  const parameters = Object.keys(Reflect.getMetadata(PARAMETERS, controller, method) ?? {});
  return parameters.some((key) => RES_OR_NEXT.test(key)) && !Reflect.getMetadata(PASSTHROUGH, controller, method);
}
