import type { Exchange } from './exchange.js';

/**
 * The ETag of an answer that replaces a body with the ETag `whole`. Where the selection alone settles what is taken from
 * that body, the answer is not needed, so a HEAD gets the same tag as a GET.
 */
export function etagOfAnswer(exchange: Exchange, whole: unknown, body: Uint8Array): string | undefined {
  if (!whole) return undefined;
  if (exchange.turn === 'last') return weakTag(new TextEncoder().encode(`${whole} ${exchange.selection.key}`));
  return body.length > 0 ? weakTag(body) : undefined;
}

/** Two multiplicative hashes of 32 bits, and the length. */
function weakTag(bytes: Uint8Array): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (const byte of bytes) {
    first = Math.imul(first ^ byte, 0x01000193);
    second = Math.imul(second ^ byte, 0x5bd1e995);
    second ^= second >>> 15;
  }
  return `W/"${[bytes.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-')}"`;
}
