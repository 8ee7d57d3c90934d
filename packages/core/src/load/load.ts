import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Loader } from '../model/types.js';
import type { Demand } from '../select/choice.js';
import type { Place } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { View } from '../select/view.js';
import { keyToken } from './key-token.js';
import { isMap } from './kinds.js';
import { type Batch, levels, mayLoad } from './levels.js';
import { missing } from './read-field.js';
import { eachRow, invalidData } from './rows.js';
import type { Run } from './run.js';

export interface LoadOptions {
  /** Passed on to loaders; when it aborts, the call rejects with its reason. Read only if a loader has to run. */
  readonly signal?: AbortSignal;
}

/** Loads all that the rows lack into `run`. Returns a promise only if a loader has to run. */
export function load(
  root: Place,
  rows: unknown,
  run: Run,
  options: LoadOptions | undefined,
): Promise<void> | undefined {
  run.loadsNeeds = true;
  if (!mayLoad(root)) return undefined;
  const walk = levels(root, rows, run);
  const first = walk.next();
  return first.done ? undefined : drive(walk, first.value, run, options?.signal);
}

/** For callers that cannot wait. Their `needs` run no loader. */
export function refuseToLoad(root: Place, rows: unknown, run: Run): void {
  const batch = mayLoad(root) ? levels(root, rows, run).next().value?.[0] : undefined;
  const [demand] = batch?.demands.keys() ?? [];
  if (demand) throw new TypeError(`${demand.slot.label} has to be loaded: use projectAsync(), or put it on the row.`);
}

async function drive(walk: Generator<Batch[], undefined>, first: Batch[], run: Run, outer: AbortSignal | undefined) {
  outer?.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const forward = () => controller.abort(outer?.reason);
  // A loader that ignores its signal must not hold the request.
  const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  aborted.catch(() => {});
  outer?.addEventListener('abort', forward);

  let objects = 0;
  const count = () => {
    if (++objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
  };
  try {
    for (let batches: Batch[] | undefined = first; batches; batches = walk.next().value) {
      await Promise.race([aborted, Promise.all(batches.map((batch) => runBatch(batch, run, signal, count)))]);
    }
  } catch (error) {
    controller.abort(error);
    throw error;
  } finally {
    outer?.removeEventListener('abort', forward);
  }
}

// The same view for each request, so that a loader can keep what it works out from it.
const views = new WeakMap<Demand, View>();

async function runBatch({ keys, demands }: Batch, run: Run, signal: AbortSignal, count: () => void) {
  const uses = [...demands.keys()];
  const first = uses[0] as Demand;
  const { slot, counts, applies } = first;
  const loader = slot.load as Loader;
  const view = () => new View(slot.target, uses);
  const selection = uses.length > 1 ? view() : entry(views, first, view);
  const info = { context: run.context, selection, signal, ...(applies && { arguments: applies }) };
  const all = [...keys.values()];
  const size = slot.field.options.batchSize ?? loader.batchSize ?? all.length;
  const values = new Map<unknown, unknown>();
  const done = run.observation?.loading(slot.label, all.length);

  // One part after another: a split batch should not take every connection of a pool.
  for (let start = 0; start < all.length; start += size) {
    signal.throwIfAborted();
    const part = all.slice(start, start + size);
    let result: unknown;
    try {
      result = await (counts ? loader.count?.(part, info) : loader(part, info));
    } catch (cause) {
      // Frameworks read `undefined` as "no error", and Express reads 'route' as an instruction.
      throw typeof cause === 'object' && cause !== null
        ? cause
        : new Error(`The loader of ${slot.label} failed.`, { cause });
    } finally {
      done?.();
    }
    if (!isMap(result)) {
      throw invalidData(`The result of the loader of ${slot.label}`, result, 'a Map from key to value');
    }
    for (const [key, value] of result) {
      const token = keyToken(key);
      if (!keys.has(token) || values.has(token)) continue;
      values.set(token, counts ? countIn(value, slot) : value);
      // Each id of a list gives one row, where the field's kind would expect a list.
      if (slot.target && !counts) eachRow(slot.listsKeys ? [value] : value, undefined, slot, run, count);
    }
  }

  for (const [demand, tokens] of demands) {
    const loaded = entry(run.loaded as NonNullable<Run['loaded']>, demand, () => new Map());
    for (const token of tokens) loaded.set(token, values.get(token) ?? missing(first));
  }
}

/** Drivers give a count as a number, a bigint or text. */
function countIn(value: unknown, { label }: Slot): number {
  const count = typeof value === 'object' && value !== null ? Number.NaN : Number(value ?? 0);
  if (!Number.isInteger(count)) throw invalidData(`A count from the loader of ${label}`, value, 'a whole number');
  return count;
}
