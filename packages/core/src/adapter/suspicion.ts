import type { Exchange } from './exchange.js';
import { codingOf, type Head, isByteRange, isDownload, mayBeByteRange, PARTIAL_CONTENT } from './head.js';
import { mediaTypeOf } from './media-type.js';

/**
 * What a head leaves open about its body.
 * - `json`: it says that the body is JSON.
 * - `any`: it says nothing, so the body's opening decides, even that of a stream.
 * - `whole`: its type may be a framework's default for a string or bytes. Under it, a stream is a download or live.
 */
export type Suspicion = 'json' | 'any' | 'whole';

/** `undefined` for a body that is none of Popcorn's business. */
export function suspicionOf(exchange: Exchange, head: Head): Suspicion | undefined {
  // A page of rows is a whole text, as with any other status.
  const isWhole = head.status === PARTIAL_CONTENT && !(exchange.endpoint.model ? isByteRange : mayBeByteRange)(head);
  const status = isWhole ? 200 : head.status;
  const type = head.header('content-type');
  if (head.isSerialised ? exchange.takesValue(status) : exchange.takesStream(status, type)) return 'json';
  if (!exchange.takesText(status, type)) return undefined;
  // Compression turns a string into a stream.
  return !mediaTypeOf(type) || (codingOf(head) && !isDownload(head)) ? 'any' : 'whole';
}
