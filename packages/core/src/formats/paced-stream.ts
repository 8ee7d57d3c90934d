import type { Chunk } from './batches.js';

interface Producer {
  readonly first: Chunk;
  next(): Promise<Chunk>;
  /** Aborted here when the reader cancels. Aborting it elsewhere fails the stream. */
  readonly stop: AbortController;
  /** Called once. */
  onEnd(failure?: { readonly error: unknown }): void;
}

/** A stream that makes each chunk only when it is asked for, so that a reader who stalls holds nothing but memory. */
export function pacedStream({ first, next, stop, onEnd }: Producer): ReadableStream<Chunk['bytes']> {
  const { signal } = stop;
  let wake = () => {};
  signal.addEventListener('abort', () => wake());

  // One loop, started by the request. Work done in `pull` would have the reader's AsyncLocalStorage, and not the caller's.
  async function produce(controller: ReadableStreamDefaultController<Chunk['bytes']>): Promise<void> {
    try {
      for (let chunk = first; ; chunk = await next()) {
        signal.throwIfAborted();
        const wanted = new Promise<void>((resolve) => {
          wake = resolve;
        });
        if (chunk.bytes.length > 0) controller.enqueue(chunk.bytes);
        if (chunk.isLast) break;
        await wanted;
        await otherWork();
        signal.throwIfAborted();
      }
      controller.close();
      onEnd();
    } catch (error) {
      try {
        onEnd({ error });
      } finally {
        controller.error(error);
      }
    }
  }

  return new ReadableStream(
    {
      start: (controller) => void produce(controller).catch(console.error),
      pull: () => wake(),
      cancel: (reason) => stop.abort(reason),
    },
    { highWaterMark: 0 },
  );
}

/** An array or a synchronous driver never waits, and a fast reader would then keep all other requests out. */
function otherWork(): Promise<void> {
  const { setImmediate = setTimeout } = globalThis as { setImmediate?: (resume: () => void) => unknown };
  return new Promise((resolve) => void setImmediate(() => resolve()));
}
