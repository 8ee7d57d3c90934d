import { type Dialect, rulesOf } from '../dialect/names.js';
import { abandon, isThenable } from '../load/kinds.js';
import { PopcornError } from '../popcorn-error.js';
import type { Envelope, ErrorInfo } from './envelope.js';
import { JSON_TYPE } from './headers.js';
import { titleOf } from './status-title.js';

/** How `errorResponse()` words an error. */
export interface ErrorOptions {
  readonly dialect?: Dialect;
  readonly envelope?: Envelope | false;
  /** Tell clients the message and stack of a 5xx. For development only. */
  readonly expose?: boolean;
}

/** What to send for an error. */
export interface ErrorResponse {
  readonly status: number;
  readonly contentType: string;
  /** JSON-ready. */
  readonly body: unknown;
}

/**
 * Words anything thrown as a dialect's error response. A 4xx, by its `status` or `statusCode`, keeps its message;
 * a 5xx says nothing of its cause, which is the caller's to log.
 *
 * @example
 * const { status, contentType, body } = errorResponse(error, { dialect: 'rest' });
 */
export function errorResponse(error: unknown, { dialect, envelope, expose }: ErrorOptions = {}): ErrorResponse {
  const info = describe(error, expose === true);
  const { status } = info;
  if (envelope !== false && envelope?.error) {
    const body = envelope.error(info);
    if (!isThenable(body)) return { status, contentType: JSON_TYPE, body };
    abandon(body);
    console.error(
      'Popcorn: the envelope\'s "error" gave a promise, so the dialect\'s shape was sent. Make it synchronous.',
    );
  }
  return { status, ...rulesOf(dialect).error(info, envelope === false) };
}

function describe(error: unknown, expose: boolean): ErrorInfo {
  const thrown: Record<string, unknown> = Object(error);
  const given = [thrown.status, thrown.statusCode].find(Number.isInteger) as number;
  const status = given >= 400 && given < 600 ? given : 500;
  const message = typeof thrown.message === 'string' ? thrown.message : '';

  if (status >= 500) {
    if (!expose) return { status, code: 'internal_error', message: 'The server could not complete the request.' };
    const detail = typeof thrown.stack === 'string' ? thrown.stack : undefined;
    return { status, code: 'internal_error', message: message || titleOf(status), detail };
  }
  if (error instanceof PopcornError) {
    const { code, position, source } = error;
    return { status, code, message, position, ...(source && { source }) };
  }
  const title = titleOf(status);
  // `expose: false` is how http-errors marks a message as private.
  return {
    status,
    code: title.toLowerCase().replaceAll(' ', '_'),
    message: (thrown.expose !== false && message) || title,
  };
}
