import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import { ownReader } from '../model/origin.js';
import type { Field } from '../model/types.js';
import { type Choice, type Demand, placeBelow } from '../select/choice.js';
import { type Need, needsOfCriteria } from '../select/needs.js';
import { type Place, rowPlaces } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { type Batch, callFor, nameOfCall } from './batch.js';
import { keyToken } from './key-equality.js';
import { isAllowed, keyOf, listedKeys, listSlot, readAllowed, valueOnRow } from './read-field.js';
import { eachRow, modelOfRow, placeOfRow, type Row, shownOf } from './rows.js';
import type { Run } from './run.js';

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

function loadsItself({ demand, slot, arguments: use }: Choice): boolean {
  return Boolean(demand ?? slot.needs ?? slot.over?.needs ?? (use && needsOfCriteria(use).length));
}

const newSet = () => new Set<Row>();
const newList = (): Row[] => [];

/** The work on one field of some rows. It pauses once for each level that it asks loaders for. */
type Task = Generator<undefined, undefined>;

/**
 * Walks the rows a level at a time, and pauses with a level's batches until the caller has put their results in
 * `run.loaded`. A row is visited once per place, which is what ends the walk on cyclic data. With `only`, it loads those
 * needs of the rows and nothing else.
 */
export function* levels(root: Place, rows: unknown, run: Run, only?: readonly Need[]): Generator<Batch[], undefined> {
  const loaded: NonNullable<Run['loaded']> = run.loaded ?? new Map();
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

  /** Gives a function that adds a key to this level's batch. */
  function asking(demand: Demand): (key: unknown, token?: unknown) => void {
    const known = loaded.get(demand)?.values;
    let batch: Batch | undefined;
    let tokens: Set<unknown> | undefined;
    return (key, token = keyToken(key)) => {
      if (known?.has(token)) return;
      if (!batch || !tokens) {
        const call = callFor(demand, run);
        batch = entry(
          entry(batches, demand.slot.field, () => new Map()),
          nameOfCall(call),
          () => ({ ...call, keys: new Map(), demands: new Map() }),
        );
        // The variants of a place share its demands.
        tokens = entry(batch.demands, demand, () => new Set());
      }
      batch.keys.set(token, key);
      tokens.add(token);
    };
  }

  /** Asks for the field of the rows that lack it, or that have only a part of its objects. */
  function ask(demand: Demand, own: readonly Row[], shown: readonly Row[]): void {
    const { slot, completion } = demand;
    const add = asking(demand);
    const complete = completion && run.loadsNeeds ? asking(completion) : undefined;
    const isPartial = ownReader(slot.load)?.isPartial;
    for (let index = 0; index < own.length; index++) {
      const row = own[index] as Row;
      const held = valueOnRow(slot, demand, row, shown[index] as Row, run);
      if (held !== undefined) {
        if (complete && isPartial?.(held, demand)) complete([row, held], held);
        continue;
      }
      const key = keyOf(slot, row);
      if (slot.listsKeys) for (const id of listedKeys(slot, key, run)) add(id);
      else if (key !== null && key !== undefined) add(key);
    }
  }

  function* loadNeeds(needs: readonly Need[], owners: readonly Row[]): Task {
    let level = new Map<Need, Iterable<Row>>(needs.map((need) => [need, owners]));
    while (level.size > 0) {
      for (const [{ choice }, own] of level) if (choice.demand) ask(choice.demand, [...own], [...own]);
      yield;
      for (const [{ choice }, own] of level) if (choice.arguments) yield* loadCriteria(choice, [...own], [...own]);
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

  /** A list that is arranged in memory may be sorted or filtered by its rows' own relations. */
  function* loadCriteria(choice: Choice, own: readonly Row[], shown: readonly Row[]): Task {
    const needs = choice.arguments ? needsOfCriteria(choice.arguments) : [];
    if (needs.length === 0) return;
    const related = new Set<Row>();
    for (const list of valuesOf(choice, own, shown, true)) {
      eachRow(list, undefined, listSlot(choice.slot.over ?? choice.slot), run, (row) => related.add(row));
    }
    if (related.size > 0) yield* loadNeeds(needs, [...related]);
  }

  /** Distinct, since many rows may share one long list. */
  function valuesOf(choice: Choice, own: readonly Row[], shown: readonly Row[], isWhole = false): Set<unknown> {
    const values = new Set();
    for (let index = 0; index < own.length; index++) {
      values.add(readAllowed(choice, own[index] as Row, shown[index] as Row, run, isWhole));
    }
    return values;
  }

  function* loadField(choice: Choice, place: Place, all: readonly Row[], onward: Place | undefined): Task {
    const { slot, demand } = choice;
    const needs = run.loadsNeeds ? [...(slot.needs ?? []), ...(slot.over?.needs ?? [])] : [];
    if (needs.length > 0) yield* loadNeeds(needs, all);
    if (!demand && !onward && !choice.arguments) return;
    const own = (slot.allow ?? slot.over?.allow) ? all.filter((row) => isAllowed(slot, row, run)) : all;
    const shown = place.layout.open ? own.map((row) => shownOf(row, place)) : own;
    if (demand) ask(demand, own, shown);
    yield;
    if (choice.arguments) yield* loadCriteria(choice, own, shown);
    if (onward) for (const value of valuesOf(choice, own, shown)) enqueue(value, onward, slot);
  }

  let tasks: Task[] = only ? [loadNeeds(only, rows as Row[])] : [];
  if (!only) enqueue(rows, root, undefined);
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
