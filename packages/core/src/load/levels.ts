import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Field } from '../model/types.js';
import type { Slot } from '../select/layout.js';
import type { Choice, Place } from '../select/place.js';
import { withClassOf } from '../select/place.js';
import { placeBelow } from '../select/view.js';
import { keyToken } from './key-token.js';
import { isAllowed, isOnRow, readAllowed } from './read-field.js';
import { eachRow, type Row, shownOf } from './rows.js';
import type { Run } from './run.js';

/** What one field must load for one level, over all the places of that level that select it. */
export interface Batch {
  readonly slot: Slot;
  /** The keys by token. */
  readonly keys: Map<unknown, unknown>;
  /** The tokens that each choice waits for. */
  readonly choices: Map<Choice, Set<unknown>>;
}

/** Whether a loader can be reached from this place. */
export function mayLoad(place: Place): boolean {
  if (place.loads === undefined) {
    // A Set visits what is added while it is being iterated.
    const reached = new Set([place]);
    place.loads = false;
    for (const { choices } of reached) {
      for (const choice of choices) {
        const below = placeBelow(choice);
        if (isLoaded(choice)) place.loads = true;
        else if (below) reached.add(below);
      }
    }
  }
  return place.loads;
}

function isLoaded(choice: Choice): boolean {
  return choice.slot.load !== undefined && choice.keyAs === undefined;
}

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
  let visited = 0;
  const enqueue = (value: unknown, declared: Place, slot: Slot | undefined) =>
    eachRow(value, declared, slot, run, (row) => {
      const place = withClassOf(run.route, declared, row);
      const known = entry(seen, place, () => new Set());
      if (known.size === known.add(row).size) return;
      if (++visited > run.limits.objects) throw limitExceeded(run.limits, 'objects');
      entry(next, place, () => []).push(row);
    });

  enqueue(rows, root, undefined);
  for (let depth = 0; next.size > 0; depth++) {
    if (depth >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
    const level = next;
    next = new Map();
    const batches = new Map<Field, Batch>();
    const waiting: [Choice, Place, Set<unknown>][] = [];

    for (const [place, placeRows] of level) {
      const shownRows = place.layout.open ? placeRows.map((row) => shownOf(row, place)) : placeRows;
      for (const choice of place.choices) {
        const { slot } = choice;
        const below = placeBelow(choice);
        const onward = below && mayLoad(below) ? below : undefined;
        if (!onward && !isLoaded(choice)) continue;
        const tokens = new Set<unknown>();
        placeRows.forEach((row, index) => {
          if (!isAllowed(slot, row, run)) return;
          const shown = shownRows[index] as Row;
          if (!isLoaded(choice) || isOnRow(slot, shown[slot.source])) {
            if (onward) enqueue(readAllowed(choice, row, shown, run), onward, slot);
            return;
          }
          const key = row[slot.key as string];
          if (key === null || key === undefined) return;
          const token = keyToken(key);
          if (loaded.get(choice)?.has(token)) return;
          const batch = entry(batches, slot.field, (): Batch => ({ slot, keys: new Map(), choices: new Map() }));
          batch.keys.set(token, key);
          // The variants of a place share its choices.
          entry(batch.choices, choice, () => new Set()).add(token);
          if (onward) tokens.add(token);
        });
        if (onward) waiting.push([choice, onward, tokens]);
      }
    }

    if (batches.size > 0) yield [...batches.values()];
    for (const [choice, place, tokens] of waiting) {
      for (const token of tokens) enqueue(loaded.get(choice)?.get(token), place, choice.slot);
    }
  }
}
