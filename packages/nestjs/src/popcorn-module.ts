import { ConfigurableModuleBuilder, type DynamicModule, Inject, Module, type NestInterceptor } from '@nestjs/common';
import { APP_INTERCEPTOR, ModuleRef, ModulesContainer } from '@nestjs/core';
import { field, model } from '@popcorn/core';
import { createMount } from '@popcorn/core/adapter';
import { OURS } from './chain/neighbours.js';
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
  readonly #modules: ModulesContainer;

  // It does not inject the options: were they request-scoped, Nest would not make it at start-up.
  constructor(@Inject(ModulesContainer) modules: ModulesContainer) {
    if (!optionsIn(modules)) {
      throw new TypeError('PopcornModule filters nothing by itself. Import PopcornModule.forRoot() or forRootAsync().');
    }
    this.#modules = modules;
  }

  /** @internal */
  onModuleInit(): void {
    if (optionsIn(this.#modules)?.isDependencyTreeStatic()) return;
    throw new TypeError(
      'PopcornModule.forRootAsync() injects a request-scoped provider, but its options serve every request. Resolve it for each: context: async (request, response, resolve) => ({ caller: await resolve(Caller) }).',
    );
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
   * Takes `useFactory`, or `useClass` or `useExisting` for a provider with `createPopcornOptions()`.
   *
   * @example
   * PopcornModule.forRootAsync({ imports: [DbModule], inject: [Db], useFactory: (db) => ({ context: () => ({ db }) }) })
   */
  static forRootAsync(options: typeof ASYNC_OPTIONS_TYPE): DynamicModule {
    return complete(ConfigurableModuleClass.registerAsync(options));
  }
}

function optionsIn(modules: ModulesContainer) {
  return [...modules.values()].map(({ providers }) => providers.get(MODULE_OPTIONS)).find(Boolean);
}

function complete({ imports, providers = [] }: DynamicModule): DynamicModule {
  const errorOptions = ({ dialect, envelope }: PopcornModuleOptions) => ({ dialect, envelope });
  return {
    module: PopcornModule,
    global: true,
    imports,
    providers: [
      ...providers,
      { provide: MODULE_OPTIONS, inject: [GIVEN], useFactory: checked },
      { provide: ERROR_OPTIONS, inject: [MODULE_OPTIONS], useFactory: errorOptions },
      ApplicationInterceptor,
      { provide: APP_INTERCEPTOR, inject: [ModuleRef], useFactory: globalInterceptor },
    ],
    exports: [MODULE_OPTIONS, ERROR_OPTIONS],
  };
}

/** It does not inject the real one. If that were request-scoped, NestJS 12 would stop with advice that does not help. */
function globalInterceptor(moduleRef: ModuleRef): NestInterceptor {
  let real: NestInterceptor | undefined;
  const intercept: NestInterceptor['intercept'] = (context, next) => {
    real ??= moduleRef.get<NestInterceptor>(ApplicationInterceptor);
    return real.intercept(context, next);
  };
  return Object.assign({ intercept }, { [OURS]: true });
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
