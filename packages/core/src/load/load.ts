import type { Need } from '../select/needs.js';
import type { Place } from '../select/place.js';
import type { Batch } from './batch.js';
import { levels, mayLoad } from './levels.js';
import type { Run } from './run.js';
import { runBatch } from './run-batch.js';

export interface LoadOptions {
  /** Passed on to loaders; when it aborts, the call rejects with its reason. Read only if a loader has to run. */
  readonly signal?: AbortSignal;
  /** Gets the headers of a page, on a route with `paging: 'headers'`. */
  readonly onHeaders?: (headers: Record<string, string>) => void;
}

/** Loads all that the rows lack into `run`. Returns a promise only if a loader has to run. */
export function load(
  root: Place,
  rows: unknown,
  run: Run,
  options: LoadOptions | undefined,
  needs?: readonly Need[],
): Promise<void> | undefined {
  run.loadsNeeds = true;
  if (!needs && !mayLoad(root)) return undefined;
  const walk = levels(root, rows, run, needs);
  const first = walk.next();
  if (first.done) return undefined;
  return untilAborted(run, options?.signal, async (signal) => {
    for (let batches: Batch[] | undefined = first.value; batches; batches = walk.next().value) {
      await Promise.all(batches.map((batch) => runBatch(batch, run, signal)));
      signal.throwIfAborted();
    }
  });
}

/** For callers that cannot wait. Their `needs` run no loader. */
export function refuseToLoad(root: Place, rows: unknown, run: Run): void {
  const batch = mayLoad(root) ? levels(root, rows, run).next().value?.[0] : undefined;
  const [demand] = batch?.demands.keys() ?? [];
  if (demand) throw new TypeError(`${demand.slot.label} has to be loaded: use projectAsync(), or put it on the row.`);
}

/** Runs `work` with a signal that aborts when the client leaves, or when a part of the work fails. */
export async function untilAborted<Result>(
  run: Run,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  let forward = () => {};
  try {
    // A loader that ignores its signal must not hold the request.
    return await new Promise<Result>((resolve, reject) => {
      forward = () => {
        controller.abort(outer?.reason);
        reject(outer?.reason);
      };
      outer?.addEventListener('abort', forward);
      work(controller.signal).then(resolve, reject);
    });
  } catch (error) {
    controller.abort(error);
    // `around` is about to give its connection back, and nothing of this request may still be running on it then.
    if (run.isInsideAround) await run.statements?.settled();
    throw error;
  } finally {
    outer?.removeEventListener('abort', forward);
  }
}
