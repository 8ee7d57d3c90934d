import type { InjectionToken } from '@nestjs/common';
import type { EndpointOptions, Model, RegisteredContext } from '@popcorn/core';
import type { OperationOptions } from '@popcorn/openapi';
import type { Class } from './classes/marks.js';

// biome-ignore lint/suspicious/noExplicitAny: the application names the types of its platform
type Untyped = any;
type Resolve = <Provider = Untyped>(token: InjectionToken<Provider>) => Promise<Provider>;

/** The options of `@UsePopcorn()`. What they leave out comes from `PopcornModule`. */
export interface PopcornOptions extends Omit<EndpointOptions, 'modelOf'> {
  /**
   * Gives what `compute`, `allow` and `load` receive. May be async. Called once, when the handler has answered.
   * `resolve` gives a provider of any scope.
   */
  readonly context?: (
    request: Untyped,
    response: Untyped,
    resolve: Resolve,
  ) => RegisteredContext | PromiseLike<RegisteredContext>;
  /** This caller's serialization groups, which join those of `@SerializeOptions()`. Called after the guards. */
  readonly groups?: (request: Untyped, response: Untyped) => readonly string[] | undefined;
  /** What `@nestjs/swagger` cannot tell from the route, or `false` to leave its documentation alone. */
  readonly openApi?: false | Pick<OperationOptions, 'list' | 'nullable' | 'wrapper' | 'envelope' | 'errors'>;
}

/** The options of `PopcornModule`: the defaults of every route. */
export interface PopcornModuleOptions extends Omit<PopcornOptions, 'defaults' | 'relations' | 'at' | 'list'> {
  /** `'all'` (the default) serves every route. `'decorated'` serves only those with `@UsePopcorn()`. */
  readonly routes?: 'all' | 'decorated';
}

/** What one `@UsePopcorn()` said. */
export interface Declaration {
  readonly model: Model | Class | undefined;
  readonly options: PopcornOptions;
}

export const MODULE_OPTIONS = Symbol.for('popcorn.nestjs.options');
export const ERROR_OPTIONS = Symbol.for('popcorn.nestjs.errors');
/** On a method or a controller: a `Declaration`, or `'skip'`. */
export const DECLARATION = Symbol.for('popcorn.nestjs.declaration');
