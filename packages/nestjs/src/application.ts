import { Logger, type Type } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer, Reflector } from '@nestjs/core';
import { checkNotBound } from './check-handler.js';
import { checkNotBundled } from './classes/transformer-storage.js';
import { isCache, isSerializer, keyBySelection, serializeOnce, writeInside } from './neighbours.js';
import { INTERCEPTORS } from './nest-metadata.js';
import type { PopcornModuleOptions } from './options.js';
import { nameOf, type Route } from './route.js';
import { Routes } from './routes.js';
import { documentRoutes } from './swagger.js';

/** Marks Popcorn's own interceptor classes. */
export const OURS = Symbol.for('popcorn.nestjs.interceptor');

const applications = new WeakMap<ModulesContainer, Application>();

/** The start-up work for one application. Nest makes an interceptor for each module, and they all share it. */
export class Application {
  readonly routes: Routes;
  readonly #modules: ModulesContainer;
  #started: Promise<void> | undefined;

  static of(modules: ModulesContainer, reflector: Reflector, options: PopcornModuleOptions | undefined): Application {
    const application = applications.get(modules) ?? new Application(modules, new Routes(modules, reflector, options));
    applications.set(modules, application);
    return application;
  }

  private constructor(modules: ModulesContainer, routes: Routes) {
    this.routes = routes;
    this.#modules = modules;
    // Not in `start`: a Swagger document is usually made before `init()`.
    documentRoutes(routes.all);
  }

  /** The part that has to wait for `useGlobalInterceptors()`. */
  start(config: ApplicationConfig): Promise<void> {
    this.#started ??= this.#start(config);
    return this.#started;
  }

  async #start(config: ApplicationConfig): Promise<void> {
    const globals = [...config.getGlobalInterceptors(), ...config.getGlobalRequestInterceptors().map(madeBy)];
    const bound = new Set<unknown>(globals);
    const controllers = [...this.#modules.values()].flatMap((module) => [...module.controllers.values()]);
    const instances = new Map<unknown, unknown>(controllers.map(({ metatype, instance }) => [metatype, instance]));
    for (const route of this.routes.all) {
      const outer = [...globals, ...interceptorsOf(route.controller)];
      const all = [...outer, ...interceptorsOf(route.callback)];
      route.alone = all.every(isOurs);
      for (const each of all) bound.add(each);
      if (route.level === 'method' && !outer.some(isOurs)) checkNotBound(route, instances.get(route.controller));
      if (route.result === 'ignored') warnOfBareResponse(route);
    }
    for (const { injectables } of this.#modules.values()) {
      for (const wrapper of injectables.values()) if (wrapper.subtype === 'interceptor') bound.add(madeBy(wrapper));
    }

    for (const each of bound) {
      if (isSerializer(each) || isCache(each)) writeInside(each, this.routes);
      if (isSerializer(each)) serializeOnce(each, this.routes);
      if (isCache(each)) keyBySelection(each, this.routes);
    }
    if ([...bound].some(isSerializer)) await checkNotBundled();
  }
}

const interceptorsOf = (holder: object): object[] => Reflect.getMetadata(INTERCEPTORS, holder) ?? [];
const isOurs = (interceptor: object) => OURS in ((interceptor as Type).prototype ?? interceptor);

interface Wrapper {
  readonly instance: unknown;
  readonly metatype: unknown;
  readonly isTransient: boolean;
  isDependencyTreeStatic(): boolean;
}

/** The instance, or where Nest makes more than one, the prototype of them all. */
function madeBy(wrapper: Wrapper): object {
  const isSingle = wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
  return (isSingle ? wrapper.instance : (wrapper.metatype as Type | undefined)?.prototype) ?? {};
}

function warnOfBareResponse(route: Route): void {
  new Logger('Popcorn').warn(
    `${nameOf(route)} takes a bare @Res() or @Next(), so what it sends is NOT FILTERED, and hidden fields can leak. ` +
      'Use @Res({ passthrough: true }) and return the value, or add @SkipPopcorn().',
  );
}
