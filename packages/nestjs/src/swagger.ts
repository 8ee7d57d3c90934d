// `@nestjs/swagger` builds its document from the metadata that its decorators leave. Writing the same metadata needs no
// import, so it works from ESM and CJS alike, and does nothing where the package is not installed.
import { RequestMethod } from '@nestjs/common';
import { endpoint } from '@popcorn/core';
import { type OpenApi, type Operation, openApi, type Schema } from '@popcorn/openapi';
import { ClassModels, classesOf } from './classes/class-models.js';
import { pluginNotes } from './classes/compile-class.js';
import { Rulebook } from './classes/rules.js';
import { HTTP_CODE, REQUEST_METHOD } from './nest-metadata.js';
import type { Route } from './route.js';
import { addDeclaredTypes, isDescribedTruly } from './swagger-properties.js';

const PARAMETERS = 'swagger/apiParameters';
const RESPONSES = 'swagger/apiResponse';
const EXTRA_MODELS = 'swagger/apiExtraModels';
const EXTENSION = 'swagger/apiExtension';
const ORIGINAL = Symbol.for('popcorn.nestjs.swagger');
const WRITES = [RequestMethod.POST, RequestMethod.PUT, RequestMethod.PATCH, RequestMethod.DELETE];

interface Notes {
  readonly [PARAMETERS]?: readonly { name?: string; in?: string }[];
  readonly [RESPONSES]?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  readonly [EXTRA_MODELS]?: readonly unknown[];
}

export function documentRoutes(routes: readonly Route[]): void {
  // Its documents say 3.0 unless told otherwise. The prefix keeps the model `Order` apart from a DTO of that name.
  const api = openApi({ version: '3.0', prefix: 'Popcorn' });
  const operations = new Map<Route['callback'], readonly [Route, Operation | undefined]>();
  for (const route of routes) {
    const operation = route.result === 'body' && route.options.openApi !== false ? operationOf(api, route) : undefined;
    // The notes sit on the method, which controllers with different models may inherit from one base class.
    const isDisputed =
      operations.has(route.callback) &&
      JSON.stringify(operations.get(route.callback)?.[1]) !== JSON.stringify(operation);
    operations.set(route.callback, [route, isDisputed ? undefined : operation]);
  }

  const schemas = api.schemas();
  const classes = routes
    .filter(({ model }) => typeof model === 'function')
    .flatMap((route) => classesOf(route.model, bookOf(route)).map((rules) => [rules, bookOf(route)] as const));
  addDeclaredTypes(schemas, classes);
  const components = new Map(Object.entries(schemas).map(([name, schema]) => [name, componentOf(name, schema)]));
  for (const [callback, [route, operation]] of operations) {
    const original = originalNotes(callback);
    const models = [...namesIn(operation, schemas)].map((name) => components.get(name));
    const notes = operation ? withOperation(route, original, operation, models) : original;
    for (const [key, value] of Object.entries(notes)) Reflect.defineMetadata(key, value, callback);
  }
}

function bookOf({ serialize, options }: Route): Rulebook {
  return Rulebook.for({ ...serialize, anyGroup: options.groups !== undefined });
}

function operationOf(api: OpenApi, route: Route): Operation {
  const { callback, model } = route;
  const { context: _, groups: __, openApi: given, ...options } = route.options;
  const method = Reflect.getMetadata(REQUEST_METHOD, callback);
  // A write is never answered with an export.
  if (options.list && WRITES.includes(method)) options.list = { ...options.list, formats: [] };
  const status: number = Reflect.getMetadata(HTTP_CODE, callback) ?? (method === RequestMethod.POST ? 201 : 200);
  const shown = model && ClassModels.for(bookOf(route), { documented: typeof model === 'function' }).of(model);
  const noted = originalNotes(callback)[RESPONSES]?.[status];
  const list =
    isRowType(route, noted?.type) && noted?.type !== Object && !options.at ? { list: noted?.isArray === true } : {};
  try {
    const described = endpoint(shown, { ...options, compile: false });
    return api.operation(described, { ...list, ...given, ...(status >= 200 && status < 300 && { status }) });
  } catch (cause) {
    throw new TypeError(`${route.name}: "openApi": ${(cause as Error).message}`, { cause });
  }
}

/** The Swagger CLI plugin notes each handler's return type. That describes the rows, and not what Popcorn sends. */
function isRowType({ model, shape }: Route, type: unknown): boolean {
  if (model === undefined || typeof type !== 'function') return false;
  return type === Object || type === shape.type || type.name === model.name;
}

/** Whether the route's class, as the application has documented it by hand, describes the whole body too. */
function isBodyType(route: Route): boolean {
  const { model, options } = route;
  const isNested = options.dialect === undefined || options.dialect === 'popcorn' || options.dialect === 'rest';
  const isPage = options.list !== undefined && options.list.paging !== 'headers';
  if (typeof model !== 'function' || options.envelope !== false || options.at || isPage || !isNested) return false;
  return Object.keys(pluginNotes(model.prototype)).length === 0 && isDescribedTruly(model, bookOf(route));
}

/** The types that the application has documented a handler's successes with. */
export function documentedTypesOf(callback: object): unknown[] {
  const responses = Object.entries(originalNotes(callback)[RESPONSES] ?? {});
  return responses.filter(([status]) => status.startsWith('2')).map(([, { type }]) => type);
}

/** The application's own notes, kept so that a second application in the process starts from them too. */
function originalNotes(callback: object): Notes {
  const keys = [PARAMETERS, RESPONSES, EXTRA_MODELS];
  const notes =
    Reflect.getOwnMetadata(ORIGINAL, callback) ??
    Object.fromEntries(keys.map((key) => [key, Reflect.getMetadata(key, callback)]));
  Reflect.defineMetadata(ORIGINAL, notes, callback);
  return notes;
}

function withOperation(route: Route, original: Notes, { parameters, responses }: Operation, models: unknown[]): Notes {
  const own = original[PARAMETERS] ?? [];
  const added = parameters.filter((ours) => !own.some((theirs) => theirs.name === ours.name && theirs.in === ours.in));
  const all: Record<string, Record<string, unknown>> = { ...original[RESPONSES] };
  for (const [status, ours] of Object.entries(responses)) {
    const { type, isArray: _, ...others } = all[status] ?? {};
    const theirs =
      ours.content && status.startsWith('2') && isRowType(route, type) && !(type === route.model && isBodyType(route))
        ? others
        : all[status];
    if (theirs?.type || theirs?.schema || theirs?.content || theirs?.standardSchema) continue;
    all[status] = { ...ours, ...theirs, description: theirs?.description || ours.description };
  }
  return {
    [PARAMETERS]: [...own, ...added],
    [RESPONSES]: all,
    [EXTRA_MODELS]: [...(original[EXTRA_MODELS] ?? []), ...models],
  };
}

/** Swagger takes components from classes only, and copies what `@ApiExtension()` says of one. Version 7 has no `@ApiSchema()`. */
function componentOf(name: string, schema: Schema): object {
  const component = class PopcornComponent {};
  Reflect.defineMetadata(EXTENSION, schema, component);
  return Object.defineProperty(component, 'name', { value: name });
}

/** The components that something refers to, directly or not. */
function namesIn(part: unknown, schemas: Record<string, Schema>, found = new Set<string>()): Set<string> {
  for (const [key, held] of Object.entries(typeof part === 'object' && part ? part : {})) {
    const name = key === '$ref' && typeof held === 'string' ? held.slice(held.lastIndexOf('/') + 1) : undefined;
    if (name === undefined) namesIn(held, schemas, found);
    else if (!found.has(name) && Object.hasOwn(schemas, name)) namesIn(schemas[name], schemas, found.add(name));
  }
  return found;
}
