import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type NestInterceptor,
  type OnModuleInit,
} from '@nestjs/common';
import { ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import type { Observable } from 'rxjs';
import { Application } from './application.js';
import { OURS } from './chain/neighbours.js';
import { atPopcorn } from './chain/stops.js';
import type { Level } from './route.js';
import { beginVisit } from './visit.js';

/** One class for each place that it is bound at, so that the outer ones know to step aside. */
function interceptorAt(level: Level) {
  @Injectable()
  class PopcornInterceptor implements NestInterceptor, OnModuleInit {
    readonly #application: Application;

    constructor(
      @Inject(ModuleRef) moduleRef: ModuleRef,
      @Inject(ModulesContainer) modules: ModulesContainer,
      @Inject(ApplicationConfig) config: ApplicationConfig,
    ) {
      this.#application = Application.of(modules, moduleRef, config);
    }

    get [OURS]() {
      return true;
    }

    onModuleInit(): Promise<void> {
      return this.#application.check();
    }

    intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
      const route = this.#application.routes.find(context);
      return route?.level === level ? atPopcorn(beginVisit(route, context), next) : next.handle();
    }
  }
  return PopcornInterceptor as new (
    ...args: never[]
  ) => NestInterceptor;
}

export const ApplicationInterceptor = interceptorAt('application');
export const ControllerInterceptor = interceptorAt('controller');
export const MethodInterceptor = interceptorAt('method');
