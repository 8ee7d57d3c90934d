// An answer that is a stream, on its way to a Node response.
import type { NodeResponse } from './node-response.js';
import { type Method, wrapMethod } from './wrap-method.js';

type Chunks = ReadableStream<Uint8Array>;

/** The part of Node's HTTP/1 and HTTP/2 responses that ends a connection. */
interface Breakable {
  readonly chunkedEncoding?: boolean;
  /** HTTP/2 only. */
  readonly stream?: unknown;
  readonly socket?: { resetAndDestroy?(): unknown } | null;
  destroy(error?: Error): unknown;
}

/**
 * Ends a Node response so that no client takes what it has got for the whole body.
 *
 * @example
 * const framework = { url, header, signal, breakOff: (error, _request, response) => breakOff(response) };
 */
export function breakOff(response: Breakable): void {
  // Without an error, HTTP/2 resets the stream with the code for success.
  if (response.stream) return void response.destroy(new Error('The response is broken off.'));
  try {
    // In HTTP/1.0, which proxies still speak, closing the connection is how a whole body ends.
    if (!response.chunkedEncoding) response.socket?.resetAndDestroy?.();
  } catch {
    // Only plain TCP can be reset.
  }
  response.destroy();
}

interface NodeReadable {
  push(chunk: Uint8Array | null): unknown;
  destroy(): unknown;
}

/**
 * The options of a Node `Readable` that gives an answer's stream. After a failure it closes without an end, and without
 * an error: `breakOff` has reported that, and a stream that is piped on has nobody to listen for one.
 *
 * @example
 * if (answer.stream) ctx.body = new Readable(readableOptions(answer.stream.body));
 */
export function readableOptions(body: Chunks) {
  const reader = body.getReader();
  return {
    read(this: NodeReadable): void {
      reader.read().then(
        ({ value }) => this.push(value ?? null),
        () => this.destroy(),
      );
    },
    destroy(error: Error | null, done: (error: Error | null) => void): void {
      reader.cancel().catch(() => {});
      done(error);
    },
  };
}

/** A response's methods as they are at one depth of its wrappers. Compression has its own of all three. */
export type Outlet = Record<'write' | 'end' | 'on', Method>;

/** Writes each chunk once the client has taken the one before. */
export async function pipe(body: Chunks, response: NodeResponse, { write, end, on }: Outlet): Promise<void> {
  const reader = body.getReader();
  let resume = () => {};
  let isWhole = false;
  on.call(response, 'drain', () => resume());
  // The stream fails when the client leaves, after which nothing drains.
  reader.closed.catch(() => resume());
  // A stray `end()` of the application's would make a part look like the whole.
  wrapMethod(response, 'end', (next, args) => (isWhole ? next.apply(response, args) : response), false);
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      const drained = new Promise<void>((resolve) => {
        resume = resolve;
      });
      if (write.call(response, read.value) === false) await drained;
    }
    isWhole = true;
    end.call(response);
  } catch (error) {
    reader.cancel(error).catch(() => {});
    breakOff(response);
  }
}
