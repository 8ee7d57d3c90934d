import type { Exchange } from './exchange.js';
import { codingOf, type Head, isDownload } from './head.js';

/**
 * What a head leaves open about its body.
 * - `json`: it says that the body is JSON.
 * - `any`: it says nothing, so the body's opening decides, even that of a stream.
 * - `whole`: its type may be a framework's default for a string or bytes. Under it, a stream is a download or live.
 */
export type Suspicion = 'json' | 'any' | 'whole';

/** `undefined` for a body that is none of Popcorn's business. */
export function suspicionOf(exchange: Exchange, head: Head): Suspicion | undefined {
  const { status } = head;
  const type = head.header('content-type');
  if (head.isSerialised ? exchange.takesValue(status) : exchange.takesStream(status, type)) return 'json';
  if (!exchange.takesText(status, type)) return undefined;
  // Compression turns a string into a stream.
  return !type || (codingOf(head) && !isDownload(head)) ? 'any' : 'whole';
}
