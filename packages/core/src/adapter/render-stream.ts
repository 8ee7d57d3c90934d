import { PopcornError } from '../index.js';
import type { Answer } from './answer.js';
import { collect } from './collect.js';
import { mayBeJson } from './content-coding.js';
import type { Exchange } from './exchange.js';
import { type Head, RESET_CONTENT } from './head.js';
import { checkSize, mostBytes, renderText } from './render-text.js';
import { OF_VERSION } from './stale.js';
import type { Suspicion } from './suspicion.js';

/** How long a body may take to end and still count as a string. One that is in memory does not wait at all. */
const GRACE_MS = 20;

/** The part of a Node stream that lets its start be read and put back. */
export interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterable<unknown>;
  unshift(chunk: Uint8Array): void;
  destroy?(): unknown;
}

/** Reads a body that says it is JSON to its end, and projects it. */
export async function renderChunks(
  exchange: Exchange,
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  head: Head,
  finished?: Uint8Array,
): Promise<Answer> {
  const { signal } = exchange;
  const source = 'getReader' in chunks ? chunksOf(chunks as unknown as ReadableStream, signal) : chunks;
  const { bytes } = await collect(source, mostBytes(exchange, head), { signal });
  checkSize(exchange, bytes, head);
  const answer = await renderText(exchange, bytes, head, finished);
  // With no body, as for HEAD, the headers still describe the unfiltered one.
  return answer ?? { body: bytes, stale: bytes.length > 0 ? [] : OF_VERSION };
}

/** A web stream's own iterator cannot be stopped while it waits, which would keep an upstream request open. */
async function* chunksOf(stream: ReadableStream<unknown>, signal: AbortSignal) {
  const reader = stream.getReader();
  const cancel = () => void reader.cancel().catch(() => {});
  signal.addEventListener('abort', cancel);
  try {
    while (!signal.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      yield value;
    }
    signal.throwIfAborted();
  } finally {
    signal.removeEventListener('abort', cancel);
    cancel();
  }
}

/** After `undefined`, the stream has all its bytes again. */
export async function renderNodeStream(exchange: Exchange, stream: NodeStream, head: Head, suspicion: Suspicion) {
  // Only once the response has closed: before that it would raise an error, which Koa 2 would answer with a 500.
  exchange.signal.addEventListener('abort', () => stream.destroy?.());
  if (exchange.signal.aborted) stream.destroy?.();
  const chunks = stream.iterator?.({ destroyOnReturn: false });
  if (suspicion === 'json') return renderChunks(exchange, chunks ?? stream, head);
  // An old kind of stream cannot be read in part. It is met again at the response's gate.
  if (!chunks) return undefined;
  const isWanted = (start: Uint8Array) => mayBeJson(start, head);
  const read = await collect(chunks, mostBytes(exchange, head), { signal: exchange.signal, isWanted });
  const answer = read.isWanted ? await renderText(exchange, read.bytes, head) : undefined;
  if (answer || stream.readableEnded) return answer ?? { body: read.bytes, stale: [] };
  stream.unshift(read.bytes);
  return undefined;
}

/** After `undefined`, the response is unread. */
export async function renderResponse(
  exchange: Exchange,
  response: Response,
  head: Head,
  suspicion: Suspicion,
  finished?: Uint8Array,
): Promise<Answer | undefined> {
  if (response.bodyUsed) {
    throw new PopcornError(
      'invalid_data',
      'The body of the Response has been read already. Return a new one, or a clone.',
    );
  }
  if (!response.body && head.status === RESET_CONTENT) return undefined;
  if (suspicion === 'json') return renderChunks(exchange, (response.body ?? []) as Iterable<unknown>, head, finished);
  // A Response does not tell a string from a live stream. Under a type that is not JSON, the time that it takes does.
  const isTimed = suspicion === 'whole';
  if (!response.body || (isTimed && response.headers.has('transfer-encoding'))) return undefined;
  const reader = (response.clone().body as ReadableStream<unknown>).getReader();
  let isLate = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    if (isTimed) timer = setTimeout(resolve, GRACE_MS);
  });

  // One half of a cloned body is cancelled only when the other is too, so neither is awaited.
  const cancelClone = () => void reader.cancel().catch(() => {});
  const cancelBoth = () => {
    cancelClone();
    response.body?.cancel().catch(() => {});
  };
  const { signal } = exchange;
  signal.addEventListener('abort', cancelBoth);

  async function* chunks() {
    for (;;) {
      const step = await Promise.race([reader.read(), late]);
      signal.throwIfAborted();
      isLate = !step;
      if (!step || step.done) return;
      yield step.value;
    }
  }

  try {
    signal.throwIfAborted();
    const read = await collect(chunks(), mostBytes(exchange, head), { isWanted: (start) => mayBeJson(start, head) });
    const answer = read.isWanted && !isLate ? await renderText(exchange, read.bytes, head, finished) : undefined;
    if (answer) cancelBoth();
    return answer;
  } catch (error) {
    cancelBoth();
    throw error;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancelBoth);
    cancelClone();
  }
}
