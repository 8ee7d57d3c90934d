import { textOf } from './media-type.js';

/**
 * The status and the headers that a handler has given its body.
 *
 * @example
 * const head = { status: response.statusCode, header: (name) => response.getHeader(name) };
 */
export interface Head {
  readonly status: number;
  /** Gets a name in lower case. */
  header(name: string): unknown;
  /** Set if the body is the application's own rendering of a value, whatever its type says. */
  readonly isSerialised?: boolean;
}

export const RESET_CONTENT = 205;
export const PARTIAL_CONTENT = 206;

/** The unit of a 206's range in lower case, or empty if it names none. A list is often paged as `items 0-9/31`. */
const unitOf = (head: Head) => /[^\s=]*/.exec(textOf(head.header('content-range')).trim().toLowerCase())?.[0];

export const isByteRange = (head: Head) => head.status === PARTIAL_CONTENT && unitOf(head) === 'bytes';
/** Whether the body may be only a part of a text. */
export const mayBeByteRange = (head: Head) => isByteRange(head) || (head.status === PARTIAL_CONTENT && !unitOf(head));

export const headOfType = (status: number, type: unknown): Head => ({
  status,
  header: (name) => (name === 'content-type' ? type : undefined),
});

export const hasSuccessBody = (status: number) => status >= 200 && status < 300 && status !== 204;
export const isDownload = (head: Head) => /^\s*attachment/i.test(textOf(head.header('content-disposition')));

/** What `Content-Encoding` names, or nothing for a body that is as it is. */
export function codingOf(head: Head): string | undefined {
  const coding = textOf(head.header('content-encoding')).trim().toLowerCase();
  return coding === '' || coding === 'identity' ? undefined : coding;
}

/** What a fetch `Response` gives a string, and Hono's Node server gives any body. */
const FETCH_DEFAULT = /^text\/plain; ?charset=UTF-8$/;

/** The head of a fetch `Response`, without a type that nobody has declared. */
export function withoutFetchDefault(head: Head): Head {
  const isDefault = FETCH_DEFAULT.test(textOf(head.header('content-type')));
  if (!isDefault || head.header('transfer-encoding') || isDownload(head)) return head;
  return { status: head.status, header: (name) => (name === 'content-type' ? undefined : head.header(name)) };
}
