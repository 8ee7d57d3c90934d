import type { Dialect } from '@popcorn/core';

/** A body of the application's own shape: its callback says what it is. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would reject a callback that annotates its parameter
export type Json = any;

export type Parameter = [name: string, value: string];

/**
 * How to reach an API and read its answers.
 *
 * @example
 * const options: ClientOptions = { baseUrl: '/api', dialect: 'rest', parameter: 'expand' };
 */
export interface ClientOptions<D extends Dialect = Dialect> {
  /** Put before each route's path. In a browser it may be relative, or left out. */
  readonly baseUrl?: string | URL;
  /** As on the server. Default `'popcorn'`. */
  readonly dialect?: D;
  /** The name of the include parameter, as on the server. */
  readonly parameter?: string;
  /**
   * In side-loading, gives each place its own copy of a related object, as deep as the selection goes. The result then
   * has no cycles, so caches can compare it and `JSON.stringify` can write it. Default: one shared object per id.
   */
  readonly trees?: boolean;
  /** `false` as on the server, or how to read the application's own shapes. */
  readonly envelope?:
    | false
    | {
        readonly success?: (body: Json) => unknown;
        readonly error?: (body: Json) => { readonly code?: string; readonly message?: string };
      };
  /** Sent with every request. A function is asked each time. */
  readonly headers?: RequestInit['headers'] | (() => RequestInit['headers'] | Promise<RequestInit['headers']>);
  /** Default: the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
  /** Told the paths that the server did not know, which are then missing from the result whatever its type says. */
  readonly onIgnored?: (paths: string[], url: string) => void;
}

export type ResponseHead = Pick<Response, 'status' | 'headers' | 'type'>;

export type Scalar = string | number | bigint | boolean | Date;

export type PathValue = string | number | bigint;
export type QueryValue = Scalar | readonly Scalar[] | null | undefined;

/**
 * What a request takes besides its selection. Anything else, such as `signal` or `headers`, goes to `fetch`.
 *
 * @example
 * const options: RequestOptions = { params: { id: 7 }, query: { page: 2 }, signal };
 */
export interface RequestOptions extends Omit<RequestInit, 'method' | 'body'> {
  // An interface passes for no narrower record than these. A route checks the values that it is given directly.
  /** The values of the path's `:name` segments. */
  readonly params?: Readonly<Record<string, Json>>;
  /** Other query parameters. A list repeats its parameter; `null` and `undefined` leave it out. */
  readonly query?: Readonly<Record<string, Json>>;
  /** Told the status and the headers of the response, before its body is read. */
  readonly onResponse?: ((response: ResponseHead) => void) | undefined;
}
