import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { arrange } from './chain/arrange.js';
import { roleOf } from './chain/neighbours.js';
import { isBundled } from './classes/transformer-storage.js';
import { interceptorsOf } from './nest-metadata.js';
import { DECLARATION, type PopcornModuleOptions } from './options.js';
import type { Route } from './route.js';
import { Routes } from './routes.js';
import { documentRoutes } from './swagger.js';

const BUNDLED =
  'Popcorn cannot read @Exclude() from a bundled class-transformer. Mark "class-transformer" as external in the bundler.';

const applications = new WeakMap<ModulesContainer, Application>();

/** The start-up work for one application. Nest makes an interceptor for each module, and they all share it. */
export class Application {
  readonly routes: Routes;
  readonly #modules: ModulesContainer;
  readonly #config: ApplicationConfig;
  readonly #hasModule: boolean;
  #checked: Promise<void> | undefined;

  static of(...args: ConstructorParameters<typeof Application>): Application {
    const application = applications.get(args[0]) ?? new Application(...args);
    applications.set(args[0], application);
    return application;
  }

  constructor(
    modules: ModulesContainer,
    moduleRef: ModuleRef,
    config: ApplicationConfig,
    options?: PopcornModuleOptions,
  ) {
    this.routes = new Routes(modules, moduleRef, options);
    this.#modules = modules;
    this.#config = config;
    this.#hasModule = options !== undefined;
    arrange(this.routes, modules, config);
    // A Swagger document is usually made before `init()`.
    documentRoutes(this.routes.all);
  }

  /** The checks that have to wait until every provider is made. */
  check(): Promise<void> {
    this.#checked ??= this.#check();
    return this.#checked;
  }

  async #check(): Promise<void> {
    const controllers = [...this.#modules.values()].flatMap((module) => [...module.controllers.values()]);
    const instances = new Map<unknown, unknown>(controllers.map(({ metatype, instance }) => [metatype, instance]));
    const bound: unknown[] = [...this.#config.getGlobalInterceptors()];
    for (const route of this.routes.all) {
      const outer = interceptorsOf(route.controller);
      bound.push(...outer, ...interceptorsOf(route.callback));
      const isOnlyOnMethod = !this.#hasModule && !outer.some((each) => roleOf(each) === 'popcorn');
      if (isOnlyOnMethod) checkNotBound(route, instances.get(route.controller));
      checkProviders(route);
      if (route.result !== 'ignored' || route.model) continue;
      new Logger('Popcorn').warn(
        `${route.name} takes a bare @Res() or @Next(), so what it sends is NOT FILTERED, and hidden fields can leak. ` +
          'Use @Res({ passthrough: true }) and return the value, name a model or class, or add @SkipPopcorn().',
      );
    }
    if (!(await isBundled())) return;
    if (bound.some((each) => roleOf(each) === 'serializer')) throw new Error(BUNDLED);
    new Logger('Popcorn').warn(BUNDLED);
  }
}

/** Throws if the controller has put another function in the place of the method, which has none of its interceptors. */
function checkNotBound(route: Route, instance: unknown): void {
  const callback: unknown = Object(instance)[route.method];
  if (typeof callback !== 'function' || Reflect.hasMetadata(DECLARATION, callback)) return;
  throw new TypeError(`${route.name} is replaced on its instance, which loses @UsePopcorn(). Do not bind it.`);
}

function checkProviders(route: Route): void {
  for (const { type, properties } of route.classes(route.book)) {
    for (const { property, marks } of properties.values()) {
      try {
        for (const token of marks?.providers ?? []) route.moduleRef.introspect(token() as string);
      } catch (cause) {
        const where = `${route.name}: ${type?.name}.${property}`;
        throw new TypeError(`${where} uses a provider that no module has. Add it to a module's "providers".`, {
          cause,
        });
      }
    }
  }
}
