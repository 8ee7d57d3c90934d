import { codeOf, type Observer, report } from '../http/observe.js';
import type { Run } from '../load/run.js';
import type { Selection } from '../select/selection.js';

/** Adds the batches of an export up, so that `observe` hears of it once, when it has ended. */
export function observeExport(observe: Observer, selection: Selection) {
  const started = performance.now();
  const loaders: { field: string; keys: number; milliseconds: number }[] = [];
  let [objects, bytes] = [0, 0];
  let last: Run | undefined;

  function loading(field: string, keys: number) {
    const [start, call] = [performance.now(), { field, keys, milliseconds: 0 }];
    loaders.push(call);
    return () => {
      call.milliseconds = performance.now() - start;
    };
  }
  return {
    onRun(run: Run): void {
      run.observation = { loading };
      last = run;
    },
    /** Only the last run of a batch has been written. */
    onChunk(length: number): void {
      objects += last?.objects ?? 0;
      bytes += length;
    },
    onEnd(failure?: { readonly error: unknown; readonly isAborted: boolean }): void {
      const error = failure && codeOf(failure.error, failure.isAborted);
      report(observe, { selection, objects, bytes, milliseconds: performance.now() - started, loaders, error });
    },
  };
}
