import { execute, type RouteWithAround } from '../execute.js';
import { limitExceeded } from '../limits.js';
import { argumentsOf, type ListUse } from '../list/use.js';
import type { Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { PopcornError } from '../popcorn-error.js';
import { QUERY, type RootQuery } from '../query/root-query.js';
import type { Plan } from '../select/selection.js';
import { type Frame, writeFrame } from '../write/frame.js';
import type { ExportRoute } from './export-selector.js';
import { outlineOf } from './outline.js';
import { type Progress, sourceOf } from './source.js';

/** The first batch is small, since nothing is known yet of how large a row is. */
const FIRST_ROWS = 200;
const MOST_ROWS = 1000;
/** Large rows come in smaller batches, of about this size. */
const BATCH_BYTES = 1024 * 1024;

export interface Chunk {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly isLast: boolean;
}

/** Returns a function that reads and writes the next batch, as a response of its own with `around` and limits. */
export function batchesOf(
  selected: Plan,
  given: unknown,
  context: unknown,
  signal: AbortSignal,
  onRun: ((run: Run) => void) | undefined,
): () => Promise<Chunk> {
  const { around, paged, limits } = selected.route as ExportRoute & RouteWithAround;
  const { root, encoder } = outlineOf(selected);
  const source = sourceOf(given, { ...selected, root });
  const { limit = Infinity } = argumentsOf(selected.list as ListUse, selected.values).values;
  const pageRows = paged.list?.offer.limit ?? 1;
  let from: Progress = { count: 0, cursor: undefined };
  let [size, mostRows] = [FIRST_ROWS, MOST_ROWS];

  function readBatch(rows: number) {
    const nexts = new WeakMap<Run, Progress | undefined>();
    const query: RootQuery = {
      async [QUERY](run, inner) {
        const batch = await source.read(from, rows, run, inner);
        nexts.set(run, batch.next);
        // As a page, they would be put in a wrapper.
        return { row: batch.rows };
      },
    };
    function write(frame: Frame, run: Run) {
      let text = from.count === 0 ? encoder.opening : '';
      for (const row of writeFrame(frame, run) as Row[]) text += encoder.line(row);
      const bytes = new TextEncoder().encode(text);
      if (bytes.length > limits.bytes) throw limitExceeded(limits, 'bytes');
      return { bytes, next: nexts.get(run) };
    }
    const steps = { around, wrapper: undefined, compiled: false, write };
    return execute(steps, source.planFor(from, rows), query, context, { signal }, onRun);
  }

  return async function nextChunk(): Promise<Chunk> {
    const rows = Math.min(size, limit - from.count);
    try {
      const { bytes, next } = await readBatch(rows);
      size = Math.max(1, Math.min(mostRows, Math.floor((rows * BATCH_BYTES) / bytes.length)));
      from = next ?? from;
      return { bytes, isLast: !next || next.count >= limit };
    } catch (error) {
      // The size of a batch is not the client's choice, so what fits the limits as pages must fit them as an export.
      if (!(error instanceof PopcornError && error.code === 'limit_exceeded') || rows <= pageRows) throw error;
      size = mostRows = Math.max(pageRows, Math.floor(rows / 4));
      return nextChunk();
    }
  };
}
