import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Field } from '../model/types.js';
import { type Choice, type Demand, placeBelow } from '../select/choice.js';
import type { Need } from '../select/needs.js';
import { type Place, rowPlaces } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { keyToken } from './key-token.js';
import { isAllowed, keyOf, listedKeys, readAllowed, valueOnRow } from './read-field.js';
import { eachRow, modelOfRow, placeOfRow, type Row, shownOf } from './rows.js';
import type { Run } from './run.js';

/** One call of a loader, for all the places and needs of one level that ask the same of it. */
export interface Batch {
  /** The keys by token. */
  readonly keys: Map<unknown, unknown>;
  /** The tokens that each demand waits for. */
  readonly demands: Map<Demand, Set<unknown>>;
}

/** Whether a loader can be reached from this place. */
export function mayLoad(place: Place): boolean {
  if (place.loads === undefined) {
    // A Set visits what is added while it is being iterated.
    const reached = new Set([place]);
    place.loads = false;
    for (const each of reached) {
      for (const choice of rowPlaces(each).flatMap(({ choices }) => choices)) {
        const below = placeBelow(choice);
        if (loadsItself(choice)) place.loads = true;
        else if (below) reached.add(below);
      }
    }
  }
  return place.loads;
}

function loadsItself({ demand, slot }: Choice): boolean {
  return Boolean(demand ?? slot.needs ?? slot.counts?.needs);
}

const newSet = () => new Set<Row>();
const newList = (): Row[] => [];

/** The work on one field of some rows. It pauses once for each level that it asks loaders for. */
type Task = Generator<undefined, undefined>;

/**
 * Walks the rows a level at a time, and pauses with a level's batches until the caller has put their results in
 * `run.loaded`. A row is visited once per place, which is what ends the walk on cyclic data.
 */
export function* levels(root: Place, rows: unknown, run: Run): Generator<Batch[], undefined> {
  const loaded: NonNullable<Run['loaded']> = new Map();
  run.loaded = loaded;
  run.computed = new Map();
  const seen = new Map<Place, Set<Row>>();
  let next = new Map<Place, Row[]>();
  let batches = new Map<Field, Map<string, Batch>>();
  let visited = 0;

  function enqueue(value: unknown, declared: Place, slot: Slot | undefined): void {
    eachRow(value, declared, slot, run, (row) => {
      const place = placeOfRow(declared, row, run);
      // Nothing leads back to the root.
      const known = declared === root ? undefined : entry(seen, place, newSet);
      if (known && known.size === known.add(row).size) return;
      if (++visited > run.limits.objects) throw limitExceeded(run.limits, 'objects');
      entry(next, place, newList).push(row);
    });
  }

  /** Adds the keys of the rows that lack the field to this level's batch. */
  function ask(demand: Demand, own: readonly Row[], shown: readonly Row[]): void {
    const { slot } = demand;
    const known = loaded.get(demand);
    let batch: Batch | undefined;
    let tokens: Set<unknown> | undefined;
    const add = (key: unknown) => {
      const token = keyToken(key);
      if (known?.has(token)) return;
      batch ??= entry(
        entry(batches, slot.field, () => new Map()),
        demand.group,
        () => ({ keys: new Map(), demands: new Map() }),
      );
      // The variants of a place share its demands.
      tokens ??= entry(batch.demands, demand, () => new Set());
      batch.keys.set(token, key);
      tokens.add(token);
    };
    for (let index = 0; index < own.length; index++) {
      if (valueOnRow(slot, own[index] as Row, shown[index] as Row) !== undefined) continue;
      const key = keyOf(slot, own[index] as Row);
      if (slot.listsKeys) listedKeys(slot, key, run).forEach(add);
      else if (key !== null && key !== undefined) add(key);
    }
  }

  function* loadNeeds(needs: readonly Need[], owners: readonly Row[]): Task {
    let level = new Map<Need, Iterable<Row>>(needs.map((need) => [need, owners]));
    while (level.size > 0) {
      for (const [{ choice }, own] of level) if (choice.demand) ask(choice.demand, [...own], [...own]);
      yield;
      const deeper = new Map<Need, Set<Row>>();
      for (const [{ choice, below }, own] of level) {
        for (const value of below.size > 0 ? valuesOf(choice, [...own], [...own]) : []) {
          eachRow(value, undefined, choice.slot, run, (row) => {
            for (const need of below.get(modelOfRow(choice.slot, row)) ?? [])
              entry(deeper, need, () => new Set()).add(row);
          });
        }
      }
      level = deeper;
    }
  }

  /** Distinct, since many rows may share one long list. */
  function valuesOf(choice: Choice, own: readonly Row[], shown: readonly Row[]): Set<unknown> {
    const values = new Set();
    for (let index = 0; index < own.length; index++) {
      values.add(readAllowed(choice, own[index] as Row, shown[index] as Row, run));
    }
    return values;
  }

  function* loadField(choice: Choice, place: Place, all: readonly Row[], onward: Place | undefined): Task {
    const { slot, demand } = choice;
    const needs = run.loadsNeeds ? [...(slot.needs ?? []), ...(slot.counts?.needs ?? [])] : [];
    if (needs.length > 0) yield* loadNeeds(needs, all);
    if (!demand && !onward) return;
    const own = (slot.allow ?? slot.counts?.allow) ? all.filter((row) => isAllowed(slot, row, run)) : all;
    const shown = place.layout.open ? own.map((row) => shownOf(row, place)) : own;
    if (demand) ask(demand, own, shown);
    yield;
    if (onward) for (const value of valuesOf(choice, own, shown)) enqueue(value, onward, slot);
  }

  enqueue(rows, root, undefined);
  let tasks: Task[] = [];
  for (let depth = 0; next.size > 0 || tasks.length > 0; ) {
    tasks = tasks.filter((task) => !task.next().done);
    if (next.size > 0 && depth++ >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
    const level = next;
    next = new Map();
    for (const [place, own] of level) {
      for (const choice of place.choices) {
        const below = placeBelow(choice);
        const onward = below && mayLoad(below) ? below : undefined;
        const task = onward || loadsItself(choice) ? loadField(choice, place, own, onward) : undefined;
        if (task && !task.next().done) tasks.push(task);
      }
    }
    if (batches.size === 0) continue;
    const due = [...batches.values()].flatMap((groups) => [...groups.values()]);
    batches = new Map();
    yield due;
  }
}
