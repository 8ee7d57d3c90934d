import type { ExecutionContext, Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer, type Reflector } from '@nestjs/core';
import { REQUEST_METHOD } from './nest-metadata.js';
import type { PopcornModuleOptions } from './options.js';
import { createRoute, type Route } from './route.js';

/** The routes of one application. Making them all at start-up is what finds a wrong model or option there. */
export class Routes {
  readonly all: Route[] = [];
  readonly #byController = new Map<unknown, Map<unknown, Route>>();

  constructor(modules: ModulesContainer, reflector: Reflector, options: PopcornModuleOptions | undefined) {
    const scanner = new MetadataScanner();
    const wrappers = [...modules.values()].flatMap(({ controllers }) => [...controllers.values()]);
    for (const controller of new Set(wrappers.map(({ metatype }) => metatype as Type))) {
      const byCallback = new Map<unknown, Route>();
      this.#byController.set(controller, byCallback);
      for (const method of scanner.getAllMethodNames(controller.prototype)) {
        const callback = controller.prototype[method];
        if (reflector.get(REQUEST_METHOD, callback) === undefined) continue;
        const route = createRoute({ controller, method, callback }, reflector, options);
        if (!route) continue;
        byCallback.set(callback, route);
        this.all.push(route);
      }
    }
  }

  find(context: ExecutionContext): Route | undefined {
    if (context.getType() !== 'http') return undefined;
    return this.#byController.get(context.getClass())?.get(context.getHandler());
  }
}
