import { PopcornError } from '../index.js';

export function bytesOf(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk);
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  throw new PopcornError(
    'invalid_data',
    'The response is a stream of objects, which cannot be filtered. Send them as one list, or pass each through project() and stream it as application/x-ndjson.',
  );
}

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Up to here each chunk is looked at, since it may be all that a live stream has to say for a while. */
const FIRST_BYTES = 1024;

/** Whether to look again at the start of a body that has grown. Later, only when its size passes a power of two. */
export function isTelling(had: number, added: number): boolean {
  return had < FIRST_BYTES || Math.clz32(had) > Math.clz32(had + added);
}

interface Collecting {
  readonly signal?: AbortSignal;
  /** Gets the body so far. */
  readonly isWanted?: (start: Uint8Array) => boolean | Promise<boolean>;
}

/** Joins a body's chunks. Stops early once there are more than `most` bytes, or the body is not wanted. */
export async function collect(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  most: number,
  { signal, isWanted }: Collecting = {},
): Promise<{ bytes: Uint8Array<ArrayBuffer>; isWanted: boolean }> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    signal?.throwIfAborted();
    const part = bytesOf(chunk);
    parts.push(part);
    if (isWanted && isTelling(length, part.length) && !(await isWanted(concat(parts)))) {
      return { bytes: concat(parts), isWanted: false };
    }
    length += part.length;
    if (length > most) break;
  }
  return { bytes: concat(parts), isWanted: true };
}
