import type { Readable } from 'node:stream';
import type { EndpointOptions, Selection } from '@popcorn/core';

type Headers = Readonly<Record<string, string | string[] | undefined>>;

/** One use of Popcorn. */
export interface MountSpec {
  readonly model?: { readonly tag: 'popcorn.model' };
  readonly options?: EndpointOptions;
  /** To be passed as the `context` option, called with the request's headers. */
  readonly context?: (headers: Headers) => unknown;
}

/** What a handler is told. */
export interface RouteRequest {
  /** Read from the framework's usual place. */
  readonly selection: Selection;
  /** As a handler sees them, with names in lower case. */
  readonly headers: Headers;
}

/** What a handler answers, to be given to the framework in its most usual way. Without a status, set none. */
export type Reply = { readonly status?: number; readonly headers?: Readonly<Record<string, string | string[]>> } & (
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'text'; readonly text: string | Buffer }
  | { readonly kind: 'stream'; readonly stream: Readable }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'redirect'; readonly location: string }
  | { readonly kind: 'empty' }
);

export interface Route extends MountSpec {
  /** A GET route answers HEAD as well. */
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly path: string;
  /** May throw or reject. */
  readonly handle: (request: RouteRequest) => Reply | Promise<Reply>;
}

/** An application with one route. */
export interface App {
  readonly route: Route;
  /** A second mount, for the whole application. */
  readonly outer?: Pick<MountSpec, 'options'>;
  /** The options of Popcorn's error handler, or `false` to leave it out. */
  readonly errors: false | { readonly expose?: boolean };
  /** To be called with each cause that the error handler logs. */
  readonly log: (error: unknown) => void;
}

export interface Running {
  /** On 127.0.0.1. */
  readonly port: number;
  close(): unknown;
}

/** A framework under test. */
export interface Adapter {
  readonly name: string;
  start(app: App): Promise<Running>;
  /** The tests that cannot hold for it, by name, each with the reason. */
  readonly skip?: Readonly<Record<string, string>>;
}
