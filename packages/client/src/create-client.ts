import type { Dialect } from '@popcorn/core';
import { buildUrl } from './build-url.js';
import type { ClientOptions, RequestOptions } from './options.js';
import { readResponse } from './read-response.js';
import type { At, Route } from './route.js';
import type { AnySelect } from './select.js';
import { send } from './send.js';

/** The options of a server's route that change what its rows hold. */
interface ServerOptions {
  readonly defaults?: string;
  readonly relations?: readonly string[];
}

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
  if (![undefined, 'popcorn', 'rest', 'sideload'].includes(client.dialect)) {
    throw new TypeError(`"dialect" must be one of 'popcorn', 'rest', 'sideload'.`);
  }
  return {
    route(path, wrapper) {
      const url = (select?: string | AnySelect, options: RequestOptions = {}) =>
        buildUrl(client, path, select, options);
      const write = (method: string) => async (body: unknown, select?: string | AnySelect, options?: RequestOptions) =>
        readResponse(await send(client, method, url(select, options), body, options), client, wrapper?.at);
      const read = (method: string) => (select?: string | AnySelect, options?: RequestOptions) =>
        write(method)(undefined, select, options);
      return {
        url,
        get: read('GET'),
        delete: read('DELETE'),
        post: write('POST'),
        put: write('PUT'),
        patch: write('PATCH'),
      };
    },
  };
}
