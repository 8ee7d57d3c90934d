import { Logger } from '@nestjs/common';
import type { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { arrange } from './chain/arrange.js';
import { isStock, roleOf } from './chain/neighbours.js';
import { reportLikelyClasses } from './classes/dropped-transforms.js';
import { isBundled } from './classes/transformer-storage.js';
import { interceptorsOf } from './nest-metadata.js';
import { DECLARATION, MODULE_OPTIONS, type PopcornModuleOptions } from './options.js';
import type { Route } from './route.js';
import { Routes } from './routes.js';
import { documentedTypesOf, documentRoutes } from './swagger.js';

const BUNDLED =
  'Popcorn cannot read @Exclude() from a bundled class-transformer. Mark "class-transformer" as external in the bundler.';

const applications = new WeakMap<ModulesContainer, Application>();

/** The start-up work for one application. Nest makes an interceptor for each module, and they all share it. */
export class Application {
  /** For errors that come before a route's own options are known. It is filled in by `start`. */
  readonly errorOptions: Pick<PopcornModuleOptions, 'dialect' | 'envelope'> = {};
  readonly #modules: ModulesContainer;
  readonly #moduleRef: ModuleRef;
  readonly #config: ApplicationConfig;
  readonly #hasModule: boolean;
  #routes: Routes | undefined;
  #checked: Promise<void> | undefined;

  static of(...args: ConstructorParameters<typeof Application>): Application {
    const application = applications.get(args[0]) ?? new Application(...args);
    applications.set(args[0], application);
    return application;
  }

  constructor(modules: ModulesContainer, moduleRef: ModuleRef, config: ApplicationConfig) {
    this.#modules = modules;
    this.#moduleRef = moduleRef;
    this.#config = config;
    this.#hasModule = hasOptions(modules);
    arrange(() => this.routes, modules, config);
    if (!this.#hasModule) this.start(undefined);
  }

  /** Takes the module's options, if they come while the providers are being made. */
  start(options: PopcornModuleOptions | undefined): void {
    if (this.#routes) return;
    this.#routes = new Routes(this.#modules, this.#moduleRef, options, false);
    Object.assign(this.errorOptions, { dialect: options?.dialect, envelope: options?.envelope });
    // A Swagger document is usually made before `init()`.
    documentRoutes(this.#routes.all);
  }

  /** Options that have not come by now depend on a request-scoped provider. */
  get routes(): Routes {
    this.#routes ??= new Routes(this.#modules, this.#moduleRef, {}, true);
    return this.#routes;
  }

  /** The checks that have to wait until every provider is made. */
  check(): Promise<void> {
    this.#checked ??= this.#check();
    return this.#checked;
  }

  async #check(): Promise<void> {
    const controllers = [...this.#modules.values()].flatMap((module) => [...module.controllers.values()]);
    const instances = new Map<unknown, unknown>(controllers.map(({ metatype, instance }) => [metatype, instance]));
    const globals: unknown[] = this.#config.getGlobalInterceptors();
    const bound = [...globals];
    for (const route of this.routes.all) {
      const outer = interceptorsOf(route.controller);
      bound.push(...outer, ...interceptorsOf(route.callback));
      const isOnlyOnMethod = !this.#hasModule && !outer.some((each) => roleOf(each) === 'popcorn');
      if (isOnlyOnMethod) checkNotBound(route, instances.get(route.controller));
      checkProviders(route);
      if (
        typeof route.declared === 'object' &&
        ![...globals, ...outer, ...interceptorsOf(route.callback)].some(runsFirst)
      )
        reportLikelyClasses(route.report, route.declared, namedClassesOf(route), route.book);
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

export function hasOptions(modules: ModulesContainer): boolean {
  return [...modules.values()].some(({ providers }) => providers.has(MODULE_OPTIONS));
}

/** Throws if the controller has put another function in the place of the method, which has none of its interceptors. */
function checkNotBound(route: Route, instance: unknown): void {
  const callback: unknown = Object(instance)[route.method];
  if (typeof callback !== 'function' || Reflect.hasMetadata(DECLARATION, callback)) return;
  throw new TypeError(`${route.name} is replaced on its instance, which loses @UsePopcorn(). Do not bind it.`);
}

/** A subclass of the serializer runs before a model, which then reads what it has transformed. */
function runsFirst(interceptor: unknown): boolean {
  const type = typeof interceptor === 'function' ? interceptor : Object(interceptor).constructor;
  return roleOf(interceptor) === 'serializer' && !isStock(type.prototype);
}

/** The classes that a route's other decorators, and its return type, give for its rows. */
function namedClassesOf({ controller, method, callback, serialize }: Route): unknown[] {
  const returned: unknown = Reflect.getMetadata('design:returntype', controller.prototype, method);
  return [serialize.type, returned, ...documentedTypesOf(callback)];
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
