import { ConfigurableModuleBuilder, type DynamicModule, Inject, Module } from '@nestjs/common';
import { APP_INTERCEPTOR, ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import { field, model } from '@popcorn/core';
import { createMount } from '@popcorn/core/adapter';
import { Application, hasOptions } from './application.js';
import { ApplicationInterceptor } from './interceptors.js';
import { ERROR_OPTIONS, MODULE_OPTIONS, type PopcornModuleOptions } from './options.js';
import { framework } from './platform.js';

const GIVEN = Symbol('PopcornModule options');

const { ConfigurableModuleClass, ASYNC_OPTIONS_TYPE } = new ConfigurableModuleBuilder<PopcornModuleOptions>({
  optionsInjectionToken: GIVEN,
})
  .setFactoryMethodName('createPopcornOptions')
  .build();

/**
 * Sets the defaults of every `@UsePopcorn()`, and serves the routes that have none. Import it once.
 *
 * @example
 * const imports = [PopcornModule.forRoot({ envelope: false })];
 */
@Module({})
export class PopcornModule {
  /** Nest gives its modules, among which the options must be. A subclass may give the options themselves. */
  constructor(@Inject(ModulesContainer) given?: PopcornModuleOptions | ModulesContainer) {
    if (given instanceof ModulesContainer ? hasOptions(given) : given) return;
    throw new TypeError('PopcornModule filters nothing by itself. Import PopcornModule.forRoot() or forRootAsync().');
  }

  /**
   * Takes options that are known at once.
   *
   * @example
   * PopcornModule.forRoot({ dialect: 'rest' })
   */
  static forRoot(options: PopcornModuleOptions = {}): DynamicModule {
    return complete(ConfigurableModuleClass.register(options));
  }

  /**
   * Takes `useFactory`, or `useClass` or `useExisting` for a provider with `createPopcornOptions()`. With a request-scoped
   * provider, the options are made for each request.
   *
   * @example
   * PopcornModule.forRootAsync({ imports: [DbModule], inject: [Db], useFactory: (db) => ({ context: () => ({ db }) }) })
   */
  static forRootAsync(options: typeof ASYNC_OPTIONS_TYPE): DynamicModule {
    return complete(ConfigurableModuleClass.registerAsync(options));
  }
}

/** Nothing injects the options, since a request-scoped provider in them would make that request-scoped too. */
function complete({ imports, providers = [] }: DynamicModule): DynamicModule {
  const started = (application: Application, options: PopcornModuleOptions) => {
    application.start(checked(options));
    return options;
  };
  return {
    module: PopcornModule,
    global: true,
    imports,
    providers: [
      ...providers,
      { provide: Application, inject: [ModulesContainer, ModuleRef, ApplicationConfig], useFactory: Application.of },
      { provide: MODULE_OPTIONS, inject: [Application, GIVEN], useFactory: started },
      { provide: ERROR_OPTIONS, inject: [Application], useFactory: ({ errorOptions }: Application) => errorOptions },
      { provide: APP_INTERCEPTOR, useClass: ApplicationInterceptor },
    ],
    exports: [ERROR_OPTIONS],
  };
}

function checked(options: PopcornModuleOptions): PopcornModuleOptions {
  if (typeof options !== 'object' || !options) throw new TypeError('PopcornModule: the options must be an object.');
  const { routes = 'all', openApi: _, groups: __, ...defaults } = options;
  if (routes !== 'all' && routes !== 'decorated') {
    throw new TypeError(`PopcornModule: "routes" must be 'all' or 'decorated'.`);
  }
  const misplaced = ['at', 'defaults', 'relations'].find((name) => name in defaults);
  if (misplaced) throw new TypeError(`PopcornModule: "${misplaced}" describes one route. Give it to @UsePopcorn().`);
  // Some dialects need a model.
  createMount(framework, [model('Row', { id: field.string() }, { id: 'id' }), defaults]);
  return options;
}
