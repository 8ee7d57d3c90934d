import { type Endpoint, type EndpointOptions, endpoint, type Model } from '@popcorn/core';
import type { AnyModel } from '@popcorn/core/adapter';
import { describeRoute, type RouteDescription } from '@popcorn/core/describe';

type RouteOptions = EndpointOptions & { readonly context?: unknown };

/**
 * The GET routes to show, by path. Each is a model, a model with its route's options, or an endpoint. A path may have
 * `:name` parts, and a query to start from.
 *
 * @example
 * const routes = { '/orders?limit=3': Order, '/v2/orders/:id': [Order, { dialect: 'rest' }] } satisfies ExplorerRoutes;
 */
export type ExplorerRoutes = Readonly<
  Record<
    string,
    AnyModel | readonly [AnyModel | undefined, RouteOptions] | Pick<Endpoint<unknown>, 'options' | 'model'>
  >
>;

/**
 * What the page shows besides its routes. All of it is sent to whoever opens the page, so it must hold no secret.
 *
 * @example
 * explorer({ '/orders': Order }, { title: 'Shop API', baseUrl: '/api', headers: { Authorization: '' } });
 */
export interface ExplorerOptions {
  readonly title?: string;
  /** Put before each path: a prefix, or another origin that allows this one by CORS. */
  readonly baseUrl?: string;
  /** The request headers to start from. One with an empty value is a prompt, and is not sent. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Links for the page's heading, by their text. */
  readonly links?: Readonly<Record<string, string>>;
  /** A response header in which your application lists the request's SQL statements, as a JSON array. */
  readonly sqlHeader?: string;
}

/** All that the page is told. */
export interface Settings extends ExplorerOptions {
  readonly routes: readonly (readonly [path: string, description: RouteDescription])[];
}

const OPTIONS = ['title', 'baseUrl', 'headers', 'links', 'sqlHeader'];
/** To a browser, a second slash or a backslash would start a host name. */
const PATH = /^\/(?![/\\\s])/;
const WEB_URL = /^https?:\/\/[\w.:[\]-]+(\/|$)/;

export function settingsOf(routes: ExplorerRoutes, options: ExplorerOptions): Settings {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new TypeError(`explorer(): there is no option "${unknown}". It takes ${OPTIONS.join(', ')}.`);
  const baseUrl = options.baseUrl?.replace(/\/+$/, '');
  for (const url of [...(baseUrl ? [baseUrl] : []), ...Object.values(options.links ?? {})]) {
    if (PATH.test(url) || WEB_URL.test(url)) continue;
    throw new TypeError(`explorer(): "${url}" must be a path that starts with "/", or an http or https URL.`);
  }
  const listed = Object.entries(routes ?? {});
  if (listed.length === 0) throw new TypeError("explorer() takes the routes to show: explorer({ '/orders': Order }).");
  return { ...options, baseUrl, routes: listed.map(([path, given]) => [path, describeRoute(endpointOf(path, given))]) };
}

function endpointOf(path: string, given: ExplorerRoutes[string]): Endpoint {
  if (!PATH.test(path)) {
    throw new TypeError(`explorer(): "${path}" must be a path that starts with one "/", such as "/orders/:id".`);
  }
  if (Array.isArray(given)) {
    const [model, { context: _, ...options } = {}] = given as [Model | undefined, RouteOptions?];
    return endpoint(model, { ...options, compile: false });
  }
  const { tag, select } = Object(given);
  if (tag === 'popcorn.model') return endpoint(given as Model, { compile: false });
  if (typeof select === 'function') return given as Endpoint;
  throw new TypeError(`explorer(): give "${path}" a model, a pair [model, options], or the result of endpoint().`);
}
