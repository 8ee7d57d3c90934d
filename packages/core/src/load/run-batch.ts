import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Aggregate } from '../list/criterion.js';
import { ownReader, wrappedReader } from '../model/origin.js';
import type { Loader } from '../model/types.js';
import type { Demand } from '../select/choice.js';
import { rowPlaces } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { View } from '../select/view.js';
import type { Batch } from './batch.js';
import { keyToken } from './key-equality.js';
import { isMap } from './kinds.js';
import { missing } from './read-field.js';
import { RUN } from './reader.js';
import { eachRow, invalidData, type Row } from './rows.js';
import type { Run } from './run.js';
import { addLoadedBytes, weigh } from './weigh.js';

// The same view each time that the same demands meet, so that a loader can keep what it works out from it.
interface Views {
  view?: View;
  readonly with: WeakMap<Demand, Views>;
}
const views: Views = { with: new WeakMap() };

export function viewOf(demands: readonly Demand[]): View {
  const found = demands.reduce((above, demand) => entry(above.with, demand, () => ({ with: new WeakMap() })), views);
  found.view ??= new View(demands[0]?.slot.target, demands);
  return found.view;
}

/** Calls a loader, and puts what it gives in `run.loaded`. */
export async function runBatch(batch: Batch, run: Run, signal: AbortSignal): Promise<void> {
  const { keys, demands, wants } = batch;
  const uses = [...demands.keys()];
  const { slot } = uses[0] as Demand;
  const loader = slot.load as Loader;
  const reader = slot.listsKeys ? undefined : ownReader(loader);
  const selection = viewOf(uses);
  const aggregates = wants === 'aggregates' ? uses.map(({ aggregate }) => aggregate as Aggregate) : [];
  const all = [...keys];
  const size = slot.field.options.batchSize ?? loader.batchSize ?? all.length;
  const values = new Map<unknown, unknown>();
  const done = run.observation?.loading(slot.label, all.length);
  const arrive = countingRows(uses, run);
  let isApplied = batch.arguments !== undefined || wants === 'aggregates';

  // One part after another: a split batch should not take every connection of a pool.
  for (let start = 0; start < all.length; start += size) {
    signal.throwIfAborted();
    const part = all.slice(start, start + size);
    const given = part.map(([, key]) => key);
    try {
      if (reader) {
        const call = {
          run,
          signal,
          selection,
          arguments: batch.arguments,
          aggregates,
          completes: wants === 'completion',
        };
        const result = await reader.read(given, call);
        isApplied &&= result.isApplied;
        for (const [at, [token]] of part.entries()) values.set(token, result.values[at]);
      } else {
        const info = { context: run.context, selection, signal };
        Object.assign(
          info,
          batch.arguments && { arguments: batch.arguments.given },
          wrappedReader(loader) && { [RUN]: run },
        );
        const result = await (wants === 'aggregates' ? loader.count?.(given, info) : loader(given, info));
        if (!isMap(result)) {
          throw invalidData(`The result of the loader of ${slot.label}`, result, 'a Map from key to value');
        }
        for (const [key, value] of result) {
          const token = keyToken(key);
          if (!keys.has(token) || values.has(token)) continue;
          values.set(token, wants === 'aggregates' ? aggregates.map(() => countIn(value, slot)) : value);
          // Each id of a list gives one row, where the field's kind would expect a list.
          if (slot.target && wants === 'rows') eachRow(slot.listsKeys ? [value] : value, undefined, slot, run, arrive);
        }
      }
    } catch (cause) {
      // Frameworks read `undefined` as "no error", and Express reads 'route' as an instruction.
      throw typeof cause === 'object' && cause !== null
        ? cause
        : new Error(`The loader of ${slot.label} failed.`, { cause });
    } finally {
      done?.();
    }
  }

  if (selection.narrowed) run.narrowed = new Set(run.narrowed).add(selection.narrowed);
  const isSummed = wants === 'aggregates' && isApplied;
  for (const [at, demand] of uses.entries()) {
    const loaded = entry(run.loaded as NonNullable<Run['loaded']>, demand, () => ({
      values: new Map(),
      isArranged: isApplied,
      isSummed,
    }));
    for (const token of demands.get(demand) as Set<unknown>) {
      const value = values.get(token);
      loaded.values.set(
        token,
        isSummed ? ((value as unknown[] | undefined) ?? [0])[value ? at : 0] : (value ?? missing(slot)),
      );
    }
  }
}

/** Weighing every row would slow down the many responses that are nowhere near the limit. */
const WEIGHED_ONE_IN = 16;

/**
 * Counts an application's loaded rows toward the limits. Only what is to be written of them is weighed, since the rest may
 * be in a cache and cost this request nothing. The database layer counts its own rows.
 */
function countingRows(demands: readonly Demand[], run: Run): (row: Row) => void {
  let sources: string[] | undefined;
  const written = () =>
    demands
      .flatMap(({ place, arguments: use }) => (place && !use ? rowPlaces(place) : []))
      .flatMap(({ choices }) =>
        choices.flatMap(({ slot }) => (slot.isDirect && !slot.target && !slot.allow ? slot.source : [])),
      );
  return (row) => {
    if (++run.loadedObjects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
    if (run.loadedObjects % WEIGHED_ONE_IN > 0) return;
    sources ??= [...new Set(written())];
    for (const source of sources) addLoadedBytes(run, WEIGHED_ONE_IN * weigh(row[source]));
  };
}

/** Drivers give a count as a number, a bigint or text. */
function countIn(value: unknown, { label }: Slot): number {
  const count = typeof value === 'object' && value !== null ? Number.NaN : Number(value ?? 0);
  if (!Number.isInteger(count)) throw invalidData(`A count from the loader of ${label}`, value, 'a whole number');
  return count;
}
