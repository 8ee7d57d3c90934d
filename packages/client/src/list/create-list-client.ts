// By its public name, since the compiler would not take a copy of this type for the original.
import type { Client } from '@popcorn/client';
import type { Dialect, ListOptions, Model } from '@popcorn/core';
import type { AnyOptions } from '../argument-parameters.js';
import { createClient, isContext, type ServerOptions } from '../create-client.js';
import type { ClientOptions, Json } from '../options.js';
import { send } from '../send.js';
import type { ListRoute } from './list-route.js';
import { type AnyPage, pageReader } from './page-reader.js';
import { NDJSON, readLines } from './read-lines.js';
import { type AnyListOptions, routeOptions } from './route-options.js';

/**
 * An API, as `createListClient` gives it.
 *
 * @example
 * const api: ListClient<'rest'> = createListClient({ baseUrl: '/api', dialect: 'rest' });
 */
export interface ListClient<D extends Dialect = 'popcorn'> extends Client<D> {
  /**
   * Describes the URL of a route that has a `list`. `M` is the model of its rows. `Options` are the route's `list`,
   * and its `defaults` and `relations` if it has any.
   *
   * @example
   * api.list<typeof Post, { list: typeof list }>('/posts');
   */
  list<M extends Model = Model, Options extends ServerOptions & { readonly list: ListOptions } = { list: ListOptions }>(
    path: string,
  ): ListRoute<M, Options, D>;
}

interface AnyRoute {
  get(select: unknown, options: AnyOptions): Promise<unknown>;
  url(select: unknown, options: AnyOptions): string;
}

/**
 * Makes a client as `createClient` does, which can also filter, sort, search and page the routes that have a `list`.
 *
 * @example
 * const posts = createListClient({ baseUrl: '/api' }).list<typeof Post, { list: typeof list }>('/posts');
 * const { items, next } = await posts.get('[title]', { filter: { status: 'open' }, limit: 10 });
 */
export function createListClient<D extends Dialect = 'popcorn'>(options?: ClientOptions<D>): ListClient<D>;
export function createListClient(client: ClientOptions = {}): Json {
  const api: Json = createClient(client);
  return { ...api, list: (path: string) => listRoute(client, api.route(path, { at: 'items' })) };
}

function listRoute(client: ClientOptions, route: AnyRoute) {
  const url = (select: unknown, options?: AnyListOptions) => route.url(select, routeOptions(options));

  const readPage = pageReader(route.get);
  // With `queryFn: route.get`, an infinite query would otherwise get its first page again and again.
  const get = (select: Json, options: AnyListOptions = {}) =>
    readPage(select, isContext(select) ? { after: select.pageParam } : options);

  async function* pages(select: unknown, options: AnyListOptions = {}) {
    const first = await get(select, options);
    let { next } = first;
    yield first;
    while (next) {
      // The rows are counted once.
      const page = await get(select, { ...pageAfter(next, options), total: false });
      next = page.next;
      yield options.total ? { ...page, total: first.total } : page;
    }
  }

  return {
    url,
    get,
    pages,
    async *rows(select: unknown, options?: AnyListOptions) {
      for await (const { items } of pages(select, options)) yield* items;
    },
    async *stream(select: unknown, given: AnyListOptions = {}) {
      const options = routeOptions({ ...given, query: { ...given.query, format: 'ndjson' } });
      const headers = new Headers(given.headers);
      if (!headers.has('Accept')) headers.set('Accept', `${NDJSON}, application/json, application/problem+json`);
      const response = await send(client, 'GET', route.url(select, options), undefined, { ...options, headers });
      yield* readLines(response, client);
    },
    infiniteQuery: (select: unknown, options: AnyListOptions = {}) => ({
      // The cache holds pages under this key, so it must not be that of a plain query for the same URL.
      queryKey: [url(select, options), 'pages'],
      queryFn: ({ pageParam, signal }: { pageParam: string | null; signal: AbortSignal }) =>
        get(select, { ...(pageParam ? pageAfter(pageParam, options) : options), signal }),
      initialPageParam: null,
      getNextPageParam: ({ next }: AnyPage) => next,
    }),
  };
}

/** An offset only says where the first page starts. */
const pageAfter = (after: string, options: AnyListOptions) => ({ ...options, offset: undefined, after });
