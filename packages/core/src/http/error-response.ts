import { PopcornError } from '../popcorn-error.js';
import type { Dialect } from '../select/place.js';
import type { Envelope, ErrorInfo } from './envelope.js';

export interface ErrorOptions {
  readonly dialect?: Dialect;
  readonly envelope?: Envelope | false;
  /** Tell clients the message and stack of a 5xx. For development only. */
  readonly expose?: boolean;
}

export interface ErrorResponse {
  readonly status: number;
  readonly contentType: string;
  /** JSON-ready. */
  readonly body: unknown;
}

export const JSON_TYPE = 'application/json; charset=utf-8';

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

/**
 * Words anything thrown as a dialect's error response. A 4xx, by its `status` or `statusCode`, keeps its message;
 * a 5xx says nothing of its cause, which is the caller's to log.
 *
 * @example
 * const { status, contentType, body } = errorResponse(error, { dialect: 'rest' });
 */
export function errorResponse(
  error: unknown,
  { dialect = 'popcorn', envelope, expose }: ErrorOptions = {},
): ErrorResponse {
  const info = describe(error, expose === true);
  const { status, code, message, detail, position } = info;
  if (envelope !== false && envelope?.error) return { status, contentType: JSON_TYPE, body: envelope.error(info) };
  if (dialect === 'popcorn' && envelope !== false) {
    const body = { Success: false, Error: { Code: code, Message: message, ...(detail && { Detail: detail }) } };
    return { status, contentType: JSON_TYPE, body };
  }
  const body = {
    type: 'about:blank',
    title: titleOf(status),
    status,
    detail: message,
    code,
    ...(position !== undefined && { position }),
    ...(detail && { stack: detail }),
  };
  return { status, contentType: 'application/problem+json; charset=utf-8', body };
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
  if (error instanceof PopcornError) return { status, code: error.code, message, position: error.position };
  const title = titleOf(status);
  // `expose: false` is how http-errors marks a message as private.
  return {
    status,
    code: title.toLowerCase().replaceAll(' ', '_'),
    message: (thrown.expose !== false && message) || title,
  };
}

function titleOf(status: number): string {
  return TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
}
