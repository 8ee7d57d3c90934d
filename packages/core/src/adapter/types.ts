import type { Endpoint, EndpointOptions, Selection } from '@popcorn/core';
import type { Exchange } from './exchange.js';

/** Any result of `model()`. */
export type AnyModel = { readonly tag: 'popcorn.model' };

/** The options of an adapter's `popcorn()`. `Args` is what its framework passes to a handler. */
export interface MountOptions<Args extends unknown[]> extends EndpointOptions {
  /** Gives what `compute`, `allow` and `load` receive. May be async. Called once, when the handler has answered. */
  readonly context?: (...args: Args) => unknown;
}

/** How to read a framework's requests. */
export interface Framework<Args extends unknown[]> {
  /** The URL, or the path with its query, exactly as it arrived. */
  url(...args: Args): string;
  /** The `Popcorn-Include` header. */
  header(...args: Args): string | readonly string[] | null | undefined;
  /** Aborts when the client goes away. Called only if a loader has to run or a stream is read. */
  signal(...args: Args): AbortSignal;
  /** The middleware on the way to this request's handler, outermost first, where known. Called only on a failure. */
  chain?(...args: Args): readonly unknown[];
}

/** One call of `popcorn()`. */
export interface Mount<Args extends unknown[]> {
  /** Reads a request's selection. */
  open(...args: Args): Exchange;
  /** Marks the middleware that serves this mount, so that it is recognised in a `chain`. */
  tag<Middleware extends object>(middleware: Middleware): Middleware;
}

/** What all requests to a mount share. */
export interface MountedRoute {
  readonly endpoint: Endpoint;
  /** The selection of a client that selects nothing. */
  readonly bare: Selection;
  /** Whether that client gets the handler's own JSON, so that there is nothing to do. */
  readonly transparent: boolean;
  readonly context: ((...args: never[]) => unknown) | undefined;
}
