import { UseInterceptors } from '@nestjs/common';
import type { ListOptions } from '@popcorn/core';
import type { AnyModel, CheckedList } from '@popcorn/core/adapter';
import { type Class, noteList } from './classes/marks.js';
import { ControllerInterceptor, MethodInterceptor } from './interceptors.js';
import { interceptorsOf } from './nest-metadata.js';
import { DECLARATION, type Declaration, type PopcornOptions } from './options.js';

/**
 * Lets clients select the fields of a route, or of every route of a controller. It takes a model, a decorated class, or
 * nothing, and then the class of each value is used. One on a method replaces the controller's.
 *
 * @example
 * class OrdersController { @Get() @UsePopcorn(Order, { dialect: 'rest' }) list() { return orders; } }
 */
export function UsePopcorn<M extends AnyModel | Class, const List extends ListOptions = ListOptions>(
  model: M,
  options?: PopcornOptions & CheckedList<M, List>,
): ClassDecorator & MethodDecorator;
export function UsePopcorn(options?: PopcornOptions): ClassDecorator & MethodDecorator;
export function UsePopcorn(...args: unknown[]): ClassDecorator & MethodDecorator {
  const declaration = declarationOf(args);
  const { model, options } = declaration;
  if (typeof model === 'function' && options.list) noteList(model, options.list);
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    const holder = declare('UsePopcorn', declaration, target, key, descriptor);
    const interceptor = descriptor ? MethodInterceptor : ControllerInterceptor;
    if (interceptorsOf(holder).includes(interceptor)) return;
    UseInterceptors(interceptor)(target, key as string, descriptor as PropertyDescriptor);
  };
}

/**
 * Leaves a route, or a controller's routes, as if Popcorn were not there. No field is hidden.
 *
 * @example
 * class HealthController { @Get() @SkipPopcorn() check() { return { up: true }; } }
 */
export function SkipPopcorn(): ClassDecorator & MethodDecorator {
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => {
    declare('SkipPopcorn', 'skip', target, key, descriptor);
  };
}

function declarationOf(args: unknown[]): Declaration {
  const [first, second] = args;
  // Taking this for "no model" would switch the allow-list off without a word.
  if (args.length > 0 && (first === undefined || first === null)) {
    throw new TypeError(
      '@UsePopcorn(): the model is undefined. Is it imported in a cycle? For a route without a model, write @UsePopcorn() or @UsePopcorn(options).',
    );
  }
  const isOptions = (value: unknown) =>
    Object.prototype.toString.call(value) === '[object Object]' && !('tag' in Object(value));
  const hasModel = Object(first).tag === 'popcorn.model' || (typeof first === 'function' && Boolean(first.prototype));
  const options = (hasModel ? second : first) ?? {};
  if (!isOptions(options) || (!hasModel && args.length > 1)) {
    throw new TypeError('@UsePopcorn() takes a model or a class, then options. Either may be left out.');
  }
  return { model: hasModel ? first : undefined, options } as Declaration;
}

function declare(
  decorator: string,
  declaration: Declaration | 'skip',
  target: object,
  key: string | symbol | undefined,
  descriptor: PropertyDescriptor | undefined,
): object {
  const holder: unknown = key === undefined ? target : descriptor?.value;
  if (typeof holder !== 'function') {
    throw new TypeError(`@${decorator}() goes on a controller or a method, and needs "experimentalDecorators".`);
  }
  if (Reflect.hasOwnMetadata(DECLARATION, holder)) {
    const name = key === undefined ? holder.name : `${target.constructor.name}.${String(key)}()`;
    throw new TypeError(`${name} has more than one @UsePopcorn() or @SkipPopcorn().`);
  }
  Reflect.defineMetadata(DECLARATION, declaration, holder);
  // Here it outlasts a decorator that replaces the function, so that the loss can be noticed.
  if (key !== undefined) Reflect.defineMetadata(DECLARATION, declaration, target, key);
  return holder;
}
