import type { Dialect } from '@popcorn/core';
import { type AnyOptions, argumentParameters } from './argument-parameters.js';
import { buildUrl } from './build-url.js';
import { DIALECTS } from './dialects.js';
import type { ClientOptions, Json } from './options.js';
import { readResponse } from './read-response.js';
import type { At, Route } from './route.js';
import { toInclude } from './select.js';
import { send } from './send.js';

/** The options of a server's route that change what its rows hold. */
export interface ServerOptions {
  readonly defaults?: string;
  readonly relations?: readonly string[];
}

/**
 * An API, as `createClient` gives it.
 *
 * @example
 * const api: Client<'rest'> = createClient({ baseUrl: '/api', dialect: 'rest' });
 */
export interface Client<D extends Dialect = 'popcorn'> {
  /**
   * Describes a URL. `Shape` is its payload, with a model in the place of each row. `Options` are the route's
   * `defaults` and `relations`, if it has any. Side-loading needs `at` to put the rows back into a wrapper.
   *
   * @example
   * api.route<(typeof Order)[]>('/orders');
   * api.route<typeof Order>('/orders/:id');
   * api.route<{ items: (typeof Order)[]; total: number }>('/search', { at: 'items' });
   */
  route<Shape = unknown, Options extends ServerOptions | object = object>(
    path: string,
    ...wrapper: [At<Shape>] extends [never]
      ? []
      : 'sideload' extends D
        ? [options: { readonly at: At<Shape> }]
        : [options?: { readonly at: At<Shape> }]
  ): Route<Shape, Omit<Options, 'dialect'> & { dialect: D }>;
}

/**
 * Makes a client for an API. Import its models as types only, so that no server code reaches the browser.
 *
 * @example
 * const api = createClient({ baseUrl: '/api' });
 * const orders = await api.route<(typeof Order)[]>('/orders').get('[id,items[sku]]');
 */
export function createClient<D extends Dialect = 'popcorn'>(options?: ClientOptions<D>): Client<D>;
export function createClient(client: ClientOptions = {}): { route(path: string, wrapper?: { at: string }): unknown } {
  const name = client.dialect ?? 'popcorn';
  if (!Object.hasOwn(DIALECTS, name)) {
    throw new TypeError(`"dialect" must be one of '${Object.keys(DIALECTS).join("', '")}'.`);
  }
  const { ask, read } = DIALECTS[name];
  return {
    route(path, wrapper) {
      const withBody = (method: string) => async (body: unknown, select?: unknown, given?: AnyOptions) => {
        if (isContext(given) && select !== undefined) {
          throw new TypeError("A mutation's variables are no selection. Call the route in a function of your own.");
        }
        const options = given && !isContext(given) ? given : {};
        const selection = ask(toInclude(isContext(select) ? undefined : select), client.parameter);
        const response = await send(client, method, buildUrl(client, path, selection, options), body, options);
        const asked = { selection, hasArguments: argumentParameters(options).length > 0, at: wrapper?.at };
        return readResponse(response, client, (json, take) => read(json, take, client, asked));
      };
      const withoutBody = (method: string) => (select?: unknown, options?: AnyOptions) =>
        withBody(method)(undefined, select, options);
      return {
        url: (select?: unknown, options: AnyOptions = {}) =>
          buildUrl(client, path, ask(toInclude(select), client.parameter), options),
        get: withoutBody('GET'),
        delete: withoutBody('DELETE'),
        post: withBody('POST'),
        put: withBody('PUT'),
        patch: withBody('PATCH'),
      };
    },
  };
}

/** With `queryFn: route.get` or `mutationFn: route.post`, TanStack Query adds an argument that the types do not show. */
export function isContext(given: Json): boolean {
  return Array.isArray(given?.queryKey) || typeof given?.client?.getQueryCache === 'function';
}
