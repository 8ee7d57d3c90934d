const JSON_TYPES = /^\s*(?:(?:application|text)\/(?:x-)?json|[^\s;,]+\+json)\s*(?:[;,]|$)/i;
// What frameworks fill in when a handler sends a string or bytes and names no type.
const DEFAULT_TYPES = /^\s*(?:text\/plain|text\/html|application\/octet-stream)?\s*(?:;|$)/i;

export const isJsonType = (type: string) => JSON_TYPES.test(type);
export const isDefaultType = (type: string) => DEFAULT_TYPES.test(type);

/**
 * Whether the start of a body could be that of a JSON object or list. White space alone could.
 *
 * @example
 * opensLikeJson('<html>'); // false
 */
export function opensLikeJson(start: string | Uint8Array): boolean {
  const text = typeof start === 'string' ? start : new TextDecoder().decode(start.subarray(0, 256));
  return /^\s*(?:[[{]|$)/.test(text);
}

/** `undefined` for what is not JSON. The parser's own error is dropped, because it quotes the text. */
export function parseJson(body: string | Uint8Array): unknown {
  try {
    const text = typeof body === 'string' ? body.replace(/^\uFEFF/, '') : decode(body);
    return /[:,[\s]-?\d{16}/.test(text) ? JSON.parse(text, keepDigits) : JSON.parse(text);
  } catch {
    return undefined;
  }
}

const decode = (bytes: Uint8Array) => new TextDecoder('utf-8', { fatal: true }).decode(bytes);

/** A 64-bit id would be rounded as a number. Runtimes that do not pass `source` cannot do better. */
function keepDigits(_key: string, value: unknown, { source = '' }: { source?: string } = {}): unknown {
  return typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(source) ? BigInt(source) : value;
}

/** Joins a body's chunks, and stops reading once there are more than `most` bytes. */
export async function collect(
  chunks: AsyncIterable<string | Uint8Array>,
  most: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    const part = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
    if (!ArrayBuffer.isView(part)) throw new TypeError('A response stream must give strings or bytes.');
    parts.push(part);
    length += part.length;
    if (length > most) break;
  }
  const whole = new Uint8Array(length);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
