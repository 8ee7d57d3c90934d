import type { ExecutionContext, Type } from '@nestjs/common';
import { MetadataScanner, type ModuleRef, type ModulesContainer } from '@nestjs/core';
import { REQUEST_METHOD } from './nest-metadata.js';
import { DECLARATION, MODULE_OPTIONS, type PopcornModuleOptions } from './options.js';
import { resolve } from './resolve.js';
import { createRoute, type Handler, type Route } from './route.js';

/** On a handler: the name of its method. A wrapper that copies the handler's metadata copies this too. */
const METHOD = Symbol.for('popcorn.nestjs.method');

interface Served {
  readonly byMethod: Map<string, Route>;
  readonly byCallback: WeakMap<object, Route | undefined>;
}

/** The routes of one application. Making them all at start-up is what finds a wrong model or option there. */
export class Routes {
  readonly all: Route[] = [];
  /** Not by class: a class decorator may register a stand-in, while requests name the original. */
  readonly #byPrototype = new Map<unknown, Served>();
  readonly #byRequest = new WeakMap<object, Route>();

  /** Where the module's options are made for each request, these routes only hold the places of the requests' own. */
  constructor(
    modules: ModulesContainer,
    moduleRef: ModuleRef,
    options: PopcornModuleOptions | undefined,
    readonly arePerRequest: boolean,
  ) {
    const scanner = new MetadataScanner();
    const wrappers = [...modules.values()].flatMap(({ controllers }) => [...controllers.values()]);
    for (const controller of new Set(wrappers.map(({ metatype }) => metatype as Type))) {
      const served: Served = { byMethod: new Map(), byCallback: new WeakMap() };
      this.#byPrototype.set(controller.prototype, served);
      for (const method of scanner.getAllMethodNames(controller.prototype)) {
        const callback = controller.prototype[method];
        if (Reflect.getMetadata(REQUEST_METHOD, callback) === undefined) continue;
        checkNotWrapped({ controller, method, callback });
        Reflect.defineMetadata(METHOD, method, callback);
        const route = createRoute({ controller, method, callback }, moduleRef, options);
        served.byCallback.set(callback, route);
        if (!route) continue;
        served.byMethod.set(method, route);
        this.all.push(route);
      }
    }
  }

  /** Makes the request's own route. */
  async prepare(context: ExecutionContext): Promise<void> {
    const shared = this.#shared(context);
    if (!shared) return;
    const { moduleRef, plan, level } = shared;
    const request = context.getArgByIndex<object>(0);
    const options = await resolve(moduleRef, request, MODULE_OPTIONS);
    const route = createRoute(shared, moduleRef, options as PopcornModuleOptions);
    if (route) this.#byRequest.set(request, Object.assign(route, { plan, level, isPerRequest: true }));
  }

  find(context: ExecutionContext): Route | undefined {
    return this.arePerRequest ? this.#byRequest.get(context.getArgByIndex(0)) : this.#shared(context);
  }

  #shared(context: ExecutionContext): Route | undefined {
    const served = context.getType() === 'http' ? this.#byPrototype.get(context.getClass()?.prototype) : undefined;
    if (!served) return undefined;
    const callback = context.getHandler();
    if (!served.byCallback.has(callback)) served.byCallback.set(callback, routeBehind(callback, served));
    return served.byCallback.get(callback);
  }
}

/** Nest may have been given another function than the method: a tracing library's wrapper, or a bound copy. */
function routeBehind(callback: { readonly name: string }, { byMethod }: Served): Route | undefined {
  const route = byMethod.get(Reflect.getMetadata(METHOD, callback) ?? callback.name.replace(/^(?:bound )+/, ''));
  if (route?.level !== 'method' || Reflect.hasMetadata(DECLARATION, callback)) return route;
  // A bound copy has lost the method's interceptors, so one further out has to act.
  const outer = Reflect.getMetadata(DECLARATION, route.controller);
  return Object.create(route, { level: { value: outer && outer !== 'skip' ? 'controller' : 'application' } });
}

/** Nest keeps a route's interceptors on its function, so a decorator that replaces it switches the filter off. */
function checkNotWrapped({ controller, method, callback }: Handler): void {
  if (Reflect.hasMetadata(DECLARATION, callback)) return;
  let owner: object = controller.prototype;
  while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner);
  const declaration: unknown = Reflect.getOwnMetadata(DECLARATION, owner, method);
  if (declaration === undefined || declaration === 'skip') return;
  throw new TypeError(
    `${controller.name}.${method}(): another decorator has replaced the method. Put @UsePopcorn() above that one.`,
  );
}
