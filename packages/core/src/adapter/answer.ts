import type { Export } from '../formats/types.js';
import { type ErrorOptions, errorResponse } from '../index.js';
import { OF_SUCCESS } from './stale.js';

/**
 * What to send in place of the handler's body.
 *
 * @example
 * const { status = 200, contentType, body, stale } = await exchange.render(rows);
 */
export interface Answer<Body = Uint8Array<ArrayBuffer>> {
  /** Set when the answer is a failure. Otherwise the handler's status stays. */
  readonly status?: number;
  /** Set when the handler's own type no longer holds. */
  readonly contentType?: string;
  readonly body: Body;
  /** Set for an export: the headers to add, and the stream to send in place of `body`, which is then empty. */
  readonly stream?: Export & { readonly isHead: boolean };
  /** A tag for this body, which `responseOf` sends and checks the conditions against. */
  readonly etag?: string;
  /** The response headers to remove, because they describe a body that is not sent. */
  readonly stale: readonly string[];
}

/** An answer that may have to be waited for. `undefined` means that the body is to go out as it is. */
export type Verdict = Answer | Promise<Answer | undefined> | undefined;

export const JSON_TYPE = 'application/json; charset=utf-8';

/** For a client that has gone. Nobody receives it. */
export const ABANDONED: Answer = { status: 499, body: new Uint8Array(), stale: OF_SUCCESS };

export function failure(error: unknown, options: ErrorOptions): Answer & { status: number; contentType: string } {
  const { status, contentType, body } = errorResponse(error, options);
  return { status, contentType, body: new TextEncoder().encode(JSON.stringify(body ?? null)), stale: OF_SUCCESS };
}

export function isThenable<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Promise<Value> | undefined)?.then === 'function';
}
