import { entry } from '../entry.js';
import type { Slot } from '../select/layout.js';
import type { Choice } from '../select/place.js';
import { keyToken } from './key-token.js';
import { invalidData, isRow, type Row } from './rows.js';
import type { Run } from './run.js';

/** A selected field's value for this caller, from wherever it comes. `undefined` leaves the field out. */
export function readField(choice: Choice, row: Row, shown: Row, run: Run): unknown {
  return isAllowed(choice.slot, row, run) ? readAllowed(choice, row, shown, run) : undefined;
}

export function isAllowed({ allow, label }: Slot, row: Row, run: Run): boolean {
  if (!allow) return true;
  const verdict: unknown = allow(row, run.context);
  if (typeof (verdict as Row | undefined)?.then === 'function') {
    throw invalidData(`The result of "allow" on ${label}`, verdict, 'true or false');
  }
  return verdict === true;
}

export function readAllowed(choice: Choice, row: Row, shown: Row, run: Run): unknown {
  const { slot, keyAs } = choice;
  const { compute } = slot;
  if (compute) {
    if (!slot.target || !run.computed) return compute(row, run.context);
    return entry(
      entry(run.computed, choice, () => new Map()),
      row,
      () => compute(row, run.context),
    );
  }
  const value = shown[slot.source];
  if (slot.key === undefined || isOnRow(slot, value)) return value;

  const key = row[slot.key];
  if (key === null || key === undefined)
    return slot.load || (keyAs !== undefined && key === null) ? missing(slot) : undefined;
  if (keyAs !== undefined) return { [keyAs]: key };
  return run.loaded?.get(choice)?.get(keyToken(key));
}

/** Where the key and the relation share a property, as in Mongoose, it holds the relation only once populated. */
export function isOnRow(slot: Slot, value: unknown): boolean {
  if (value === undefined || typeof value === 'function') return false;
  if (slot.key !== slot.source) return true;
  return Array.isArray(value) ? value.every(isRow) : slot.target !== undefined && isRow(value);
}

/** The value for a key that is null, or that the loader did not return. */
export function missing(slot: Slot): unknown {
  return slot.kind === 'many' ? [] : null;
}
