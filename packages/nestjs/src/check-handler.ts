// Nest keeps a route's interceptors on its function, so whatever replaces that function switches the filter off.
import { DECLARATION } from './options.js';
import { type Handler, nameOf, type Route } from './route.js';

/** Throws if a decorator has wrapped the method after `@UsePopcorn()`, without copying its metadata. */
export function checkNotWrapped(handler: Handler): void {
  const { controller, method, callback } = handler;
  if (Reflect.hasMetadata(DECLARATION, callback)) return;
  let owner: object = controller.prototype;
  while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
  const declaration: unknown = Reflect.getOwnMetadata(DECLARATION, owner, method);
  if (declaration === undefined || declaration === 'skip') return;
  throw new TypeError(
    `${nameOf(handler)}: another decorator has replaced the method. Put @UsePopcorn() above that one.`,
  );
}

/** For a route that only its method's interceptor serves. Throws if the controller has put another function there. */
export function checkNotBound(route: Route, instance: unknown): void {
  const callback: unknown = Object(instance)[route.method];
  if (typeof callback !== 'function' || Reflect.hasMetadata(DECLARATION, callback)) return;
  throw new TypeError(`${nameOf(route)} is replaced on its instance, which loses @UsePopcorn(). Do not bind it.`);
}
