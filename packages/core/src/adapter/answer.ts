import { type ErrorOptions, errorResponse } from '@popcorn/core';

/** What to send in place of the handler's body. */
export interface Answer<Body = Uint8Array<ArrayBuffer>> {
  /** Set when the answer is a failure. Otherwise the handler's status stays. */
  readonly status?: number;
  /** Set when the handler's own type no longer holds. */
  readonly contentType?: string;
  readonly body: Body;
  /** The response headers to remove, because they describe a body that is not sent. */
  readonly stale: readonly string[];
}

export const JSON_TYPE = 'application/json; charset=utf-8';

/** Headers about the handler's bytes. */
export const OF_BYTES = [
  'content-length',
  'content-encoding',
  'transfer-encoding',
  'accept-ranges',
  'content-md5',
  'content-digest',
  'repr-digest',
  'digest',
];
/** Those, and the validators: they know nothing of the selection, the caller or related data. */
export const OF_VERSION = [...OF_BYTES, 'etag', 'last-modified'];
/** All that a failure must not inherit from the success it replaces. */
export const OF_SUCCESS = [...OF_VERSION, 'content-type', 'content-range', 'content-disposition', 'content-location'];

/** For a client that has gone. Only logs see it, and 499 is what they know such a request by. */
export const ABANDONED: Answer = { status: 499, body: new Uint8Array(), stale: OF_SUCCESS };

export function failure(error: unknown, options: ErrorOptions): Answer & { status: number; contentType: string } {
  const { status, contentType, body } = errorResponse(error, options);
  return { status, contentType, body: new TextEncoder().encode(JSON.stringify(body ?? null)), stale: OF_SUCCESS };
}
