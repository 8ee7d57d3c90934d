import {
  type CallHandler,
  type ExecutionContext,
  Inject,
  Injectable,
  type NestInterceptor,
  type OnModuleInit,
  Optional,
} from '@nestjs/common';
import { ApplicationConfig, ModulesContainer, type Reflector } from '@nestjs/core';
import type { Observable } from 'rxjs';
import { Application, OURS } from './application.js';
import { MODULE_OPTIONS, type PopcornModuleOptions } from './options.js';
import type { Level } from './route.js';
import { serve } from './serve.js';

/** One class for each place that it is bound at, so that the outer ones know to step aside. */
function interceptorAt(level: Level) {
  @Injectable()
  class PopcornInterceptor implements NestInterceptor, OnModuleInit {
    readonly #application: Application;
    readonly #config: ApplicationConfig;

    constructor(
      @Inject('Reflector') reflector: Reflector,
      @Inject(ModulesContainer) modules: ModulesContainer,
      @Inject(ApplicationConfig) config: ApplicationConfig,
      @Optional() @Inject(MODULE_OPTIONS) options?: PopcornModuleOptions,
    ) {
      this.#application = Application.of(modules, reflector, options);
      this.#config = config;
    }

    get [OURS]() {
      return true;
    }

    onModuleInit(): Promise<void> {
      return this.#application.start(this.#config);
    }

    intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
      const route = this.#application.routes.find(context);
      return route?.level === level ? serve(route, context, next) : next.handle();
    }
  }
  return PopcornInterceptor as new (
    ...args: never[]
  ) => NestInterceptor;
}

export const ApplicationInterceptor = interceptorAt('application');
export const ControllerInterceptor = interceptorAt('controller');
export const MethodInterceptor = interceptorAt('method');
