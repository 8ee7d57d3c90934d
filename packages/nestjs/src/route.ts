import type { Type } from '@nestjs/common';
import type { Reflector } from '@nestjs/core';
import type { Model } from '@popcorn/core';
import { createMount, type Mount } from '@popcorn/core/adapter';
import { classModels } from './classes/class-models.js';
import type { ClassOptions } from './classes/compile-class.js';
import { answersByItself, NOT_A_BODY, SERIALIZE_OPTIONS, type SerializeOptions } from './nest-metadata.js';
import { DECLARATION, type Declaration, type PopcornModuleOptions } from './options.js';
import { type Args, framework } from './platform.js';

/** Where an interceptor is bound. Of a route's several, only the innermost acts. */
export type Level = 'application' | 'controller' | 'method';

/** One method of one controller. */
export interface Handler {
  readonly controller: Type;
  readonly method: string;
  readonly callback: Type;
}

/** A handler that Popcorn serves, worked out once. */
export interface Route extends Handler, Declaration {
  readonly level: Level;
  readonly mount: Mount<Args>;
  readonly serialize: SerializeOptions;
  /** What becomes of the handler's result: it is the body, Nest makes something else of it, or Nest ignores it. */
  readonly result: 'body' | 'other' | 'ignored';
  /** Whether no interceptor but Popcorn's sees the body. Known once the application has started. */
  alone: boolean;
}

export function createRoute(
  handler: Handler,
  reflector: Reflector,
  moduleOptions: PopcornModuleOptions | undefined,
): Route | undefined {
  const { controller, method, callback } = handler;
  const { routes = 'all', ...defaults } = moduleOptions ?? { routes: 'decorated' };
  const own = reflector.get<Declaration | 'skip' | undefined>(DECLARATION, callback);
  const declaration = own ?? reflector.get<Declaration | 'skip' | undefined>(DECLARATION, controller);
  if (declaration === 'skip' || (!declaration && routes !== 'all')) return undefined;

  const given = declaration?.options;
  const options = { ...defaults, ...given, limits: { ...defaults.limits, ...given?.limits } };
  const serialize = reflector.getAllAndOverride<SerializeOptions>(SERIALIZE_OPTIONS, [callback, controller]) ?? {};
  const model = declaration?.model ?? serialize.type;
  const { openApi: _, ...mountOptions } = options;
  // With no model, nothing is ever side-loaded, so a reference would lead nowhere.
  const classes = classModels({ ...classOptionsOf(serialize), inline: !model });
  let result: Route['result'] = answersByItself(controller, method) ? 'ignored' : 'body';
  if (NOT_A_BODY.some((key) => reflector.get(key, callback))) result = 'other';

  try {
    const compiled: Model[] = model ? [typeof model === 'function' ? classes.ofClass(model) : model] : [];
    const mount = createMount(framework, [...compiled, { ...mountOptions, modelOf: classes.ofValue }]);
    const level = own ? 'method' : declaration ? 'controller' : 'application';
    return { ...handler, model, options, level, mount, serialize, result, alone: false };
  } catch (cause) {
    throw new TypeError(`${nameOf(handler)}: ${(cause as Error).message}`, { cause });
  }
}

export function classOptionsOf({ groups, version, strategy, excludeExtraneousValues }: SerializeOptions): ClassOptions {
  return { groups, version, closed: strategy === 'excludeAll' || excludeExtraneousValues };
}

export function nameOf({ controller, method }: Handler): string {
  return `${controller.name}.${method}()`;
}
