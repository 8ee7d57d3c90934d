import type { Endpoint } from '../http/endpoint.js';
import type { Model } from '../model/types.js';
import { type Plan, planOf, type Selection } from '../select/selection.js';
import { batchesOf, type Chunk } from './batches.js';
import type { ExportRoute } from './export-selector.js';
import { observeExport } from './observe-export.js';
import { pacedStream } from './paced-stream.js';
import type { Export, ExportOptions } from './types.js';

/** Resolves once the first batch is written, so that a failure up to then can still be an ordinary error. */
export async function startExport(
  { model, options: { observe } }: Endpoint,
  selection: Selection,
  rows: unknown,
  context: unknown,
  { signal, isHead, onFailure }: ExportOptions,
): Promise<Export> {
  const plan = planOf(selection) as Plan;
  const observer = observe && observeExport(observe, selection);
  const stop = new AbortController();
  const forward = () => stop.abort(signal?.reason);
  if (signal?.aborted) forward();
  signal?.addEventListener('abort', forward);

  const nextBatch = batchesOf(plan, rows, context, stop.signal, observer?.onRun);
  async function next(): Promise<Chunk> {
    const chunk = await nextBatch();
    observer?.onChunk(chunk.bytes.length);
    return chunk;
  }
  function finish(failure?: { readonly error: unknown }): void {
    signal?.removeEventListener('abort', forward);
    observer?.onEnd(failure && { ...failure, isAborted: stop.signal.aborted });
  }
  function onEnd(failure?: { readonly error: unknown }): void {
    finish(failure);
    if (failure && !stop.signal.aborted) onFailure?.(failure.error);
  }

  const first = await next().catch((error) => {
    finish({ error });
    throw error;
  });
  const { format } = plan.route as ExportRoute;
  return {
    // Cells are the users' text, which no browser may take for a page.
    headers: { ...format.headers(model as Model), 'X-Content-Type-Options': 'nosniff' },
    body: pacedStream({ first: isHead ? { bytes: new Uint8Array(), isLast: true } : first, next, stop, onEnd }),
  };
}
