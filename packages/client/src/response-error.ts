import type { PopcornErrorCode } from '@popcorn/core';
import type { Json } from './options.js';

type Code = PopcornErrorCode | 'internal_error' | 'http_error' | 'invalid_response' | (string & Record<never, never>);

const TAG = Symbol.for('popcorn.response-error');

/**
 * A response that is not a success, or that is not of the client's dialect. Network failures are `fetch`'s own errors.
 *
 * @example
 * try { await orders.get(); } catch (error) {
 *   if (error instanceof ResponseError && error.status === 404) showEmptyPage();
 * }
 */
export class ResponseError extends Error {
  override readonly name = 'ResponseError';
  declare readonly status: number;
  /** The server's code; `http_error` if it gave none, and `invalid_response` for a 2xx that could not be read. */
  declare readonly code: Code;
  declare readonly headers: Headers;
  /** Parsed if it is JSON, else as text. */
  declare readonly body: unknown;

  constructor(code: string, message: string, { status, headers }: Pick<Response, 'status' | 'headers'>, body: Json) {
    super(message);
    Object.assign(this, { status, code, headers, body });
    Object.defineProperty(this, TAG, { value: true });
  }

  // By tag, so that `instanceof` holds between the ESM and CJS copies of this package.
  static override [Symbol.hasInstance](value: unknown): value is ResponseError {
    return TAG in Object(value);
  }
}
