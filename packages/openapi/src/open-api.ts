import type { Endpoint } from '@popcorn/core';
import { describeRoute } from '@popcorn/core/describe';
import { checkOperation } from './check-operation.js';
import { Components } from './components.js';
import { parametersOf } from './parameters.js';
import { responsesOf } from './responses.js';
import type { OpenApiVersion, Operation, OperationOptions, Parameter, Schema } from './types.js';

/**
 * The options of `openApi`.
 *
 * @example
 * const options: OpenApiOptions = { version: '3.0', prefix: 'Api' };
 */
export interface OpenApiOptions {
  /** Default `'3.1'`. */
  readonly version?: OpenApiVersion;
  /** Goes before the name of every component, to keep them apart from the application's own. */
  readonly prefix?: string;
}

/** An OpenAPI document, less what `document()` fills in. */
export interface DocumentParts {
  readonly info: { readonly title: string; readonly version: string; readonly [key: string]: unknown };
  readonly paths: Readonly<Record<string, object>>;
  readonly components?: { readonly schemas?: Readonly<Record<string, object>>; readonly [kind: string]: unknown };
  readonly [key: string]: unknown;
}

/**
 * Describes the routes of one document, which share its components.
 *
 * @example
 * const addOrders = (api: OpenApi) => ({ '/orders': { get: api.operation(endpoint(Order)) } });
 */
export interface OpenApi {
  /** A route's Operation Object. The schemas that it refers to join `schemas()`. */
  operation<M>(endpoint: Endpoint<M>, options?: OperationOptions): Operation;
  /** What the operations so far need under `components.schemas`, for a document that is put together elsewhere. */
  schemas(): Record<string, Schema>;
  /** The given parts with `openapi` and the components added. Call it after the last `operation()`. */
  document<Parts extends DocumentParts>(
    parts: Parts,
  ): Parts & { openapi: string; components: { schemas: Record<string, object> } };
}

/**
 * Starts an OpenAPI document.
 *
 * @example
 * const api = openApi();
 * const document = api.document({
 *   info: { title: 'Shop', version: '1.0.0' },
 *   paths: { '/orders': { get: api.operation(endpoint(Order), { list: true }) } },
 * });
 */
export function openApi({ version = '3.1', prefix = '', ...unknown }: OpenApiOptions = {}): OpenApi {
  for (const name of Object.keys(unknown)) throw new TypeError(`openApi(): there is no option "${name}".`);
  if (version !== '3.0' && version !== '3.1') throw new TypeError(`openApi(): "version" must be '3.0' or '3.1'.`);
  if (typeof prefix !== 'string' || !/^[\w.-]*$/.test(prefix)) {
    throw new TypeError('openApi(): "prefix" may hold only letters, digits, ".", "-" and "_".');
  }
  const components = new Components(version, prefix);

  return {
    operation: (endpoint, options = {}) => operationOf(components, endpoint, options),
    schemas: () => components.toJSON(),
    document: (parts) => documentOf(components, parts),
  };
}

function documentOf<Parts extends DocumentParts>(components: Components, parts: Parts) {
  if (typeof parts?.info?.title !== 'string' || typeof parts.info.version !== 'string') {
    throw new TypeError('document(): "info" needs a title and a version.');
  }
  if (parts.openapi !== undefined) {
    throw new TypeError('document(): "openapi" follows from the "version" given to openApi().');
  }
  const schemas = components.toJSON();
  const own = parts.components?.schemas ?? {};
  const clash = Object.keys(own).find((name) => Object.hasOwn(schemas, name));
  if (clash !== undefined) {
    throw new TypeError(`document(): two schemas are named "${clash}". Rename yours, or give openApi() a "prefix".`);
  }
  return {
    openapi: components.version === '3.0' ? '3.0.3' : '3.1.0',
    ...parts,
    components: { ...parts.components, schemas: { ...own, ...schemas } },
  };
}

function operationOf<M>(components: Components, endpoint: Endpoint<M>, options: OperationOptions): Operation {
  if (typeof endpoint?.select !== 'function') {
    throw new TypeError('operation(): expected an endpoint, made by endpoint(Model, options).');
  }
  const route = describeRoute(endpoint);
  checkOperation(route, options);
  const { list, nullable, wrapper, envelope, status, errors, parameters = [], responses = {}, ...others } = options;
  const own = parameters as readonly Parameter[];
  const isReplaced = (ours: Parameter) => own.some((theirs) => theirs.name === ours.name && theirs.in === ours.in);

  const all = responsesOf(components, route, options);
  for (const [code, response] of Object.entries(responses)) {
    all[code] = { ...('$ref' in response ? undefined : all[code]), ...response } as Operation['responses'][string];
  }
  return {
    ...others,
    parameters: [...own, ...parametersOf(components, route, options).filter((ours) => !isReplaced(ours))],
    responses: all,
  };
}
