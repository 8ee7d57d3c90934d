import type { Endpoint, EndpointOptions, RegisteredContext, Selection } from '../index.js';
import type { Exchange } from './exchange.js';

/**
 * Any result of `model()`.
 *
 * @example
 * function popcorn(model: AnyModel, options?: MountOptions<Args>) {}
 */
export type AnyModel = { readonly tag: 'popcorn.model' };

/**
 * The options of an adapter's `popcorn()`. `Args` is what its framework passes to a handler.
 *
 * @example
 * type PopcornOptions = MountOptions<[request: Request]>;
 */
export interface MountOptions<Args extends unknown[]> extends EndpointOptions {
  /** Gives what `compute`, `allow` and `load` receive. May be async. Called once, when the handler has answered. */
  readonly context?: (...args: Args) => RegisteredContext | PromiseLike<RegisteredContext>;
}

/**
 * How to read a framework's requests.
 *
 * @example
 * const framework: Framework<[Request]> = {
 *   url: (request) => request.url,
 *   header: (request) => request.headers.get('popcorn-include'),
 *   signal: (request) => request.signal,
 * };
 */
export interface Framework<Args extends unknown[]> {
  /** The URL, or the path with its query, exactly as it arrived. */
  url(...args: Args): string;
  /** The URL before a router took its prefix off, if one may have. A page's link has its path. */
  originalUrl?(...args: Args): string;
  /** The request's method. Default: the `method` of the first argument. */
  method?(...args: Args): string;
  /** The `Popcorn-Include` header. */
  header(...args: Args): string | readonly string[] | null | undefined;
  /** Any other request header, by its name in lower case. Called only where a route negotiates: for JSON:API, or `formats`. */
  requestHeader?(name: string, ...args: Args): string | readonly string[] | null | undefined;
  /** Aborts when the client goes away. Called only if a loader has to run or a stream is read. */
  signal(...args: Args): AbortSignal;
  /**
   * Called when an answer's `stream` fails after its start. Log the error and break the connection off, unless the server
   * does both for a failed stream. An adapter without this sends no streams, so its routes can have no `formats`.
   */
  breakOff?(error: unknown, ...args: Args): void;
  /** The middleware on the way to this request's handler, outermost first, where known. Called only on a failure. */
  chain?(...args: Args): readonly unknown[];
  /** The names of the response's headers so far, in lower case. A failure keeps these, and loses the handler's. */
  responseHeaders?(...args: Args): readonly string[];
}

/**
 * One call of `popcorn()`.
 *
 * @example
 * const exchange = createMount(framework, [Order]).open(request);
 */
export interface Mount<Args extends unknown[]> {
  /** Reads a request's selection. */
  open(...args: Args): Exchange;
  /** Marks the middleware that serves this mount, so that it is recognised in a `chain`. */
  tag<Middleware extends object>(middleware: Middleware): Middleware;
}

/**
 * When Popcorn acts on a body.
 * - `first`: a model reads the handler's own rows, and nothing else may see them.
 * - `between`: an envelope goes on after all that works on values, and before all that works on text.
 * - `last`: with neither, the application does all that it did before, and the selection is taken from the result.
 */
export type Turn = 'first' | 'between' | 'last';

/** What all requests to a mount share. */
export interface MountedRoute {
  readonly endpoint: Endpoint;
  /** Tells `observe` nothing, since a refusal may yet be overruled by another mount. */
  readonly select: Endpoint['select'];
  /** The selection of a client that selects nothing. */
  readonly bare: Selection;
  /** Whether that client gets the handler's own JSON, so that there is nothing to do. */
  readonly transparent: boolean;
  readonly turn: Turn;
  readonly context: ((...args: never[]) => unknown) | undefined;
}
