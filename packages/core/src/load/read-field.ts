// The rules for reading a field of a row. Loading and all writers go through them.
import { entry } from '../entry.js';
import type { Choice, Demand } from '../select/choice.js';
import type { Need } from '../select/needs.js';
import type { Slot } from '../select/slot.js';
import { arrange } from './arrange.js';
import { propertyOf, shownProperty } from './entities.js';
import { keyToken } from './key-token.js';
import { isStub, primaryKeyOf } from './mikro-orm.js';
import { overlayRow } from './overlay-row.js';
import { eachRow, invalidData, isRow, listOf, mapRows, modelOfRow, type Row } from './rows.js';
import type { Run } from './run.js';

/** A selected field's value for this caller, from wherever it comes. `undefined` leaves the field out. */
export function readField(choice: Choice, row: Row, shown: Row, run: Run): unknown {
  const { slot } = choice;
  if (slot.isDirect && slot.allow === undefined && shown === row) return propertyOf(row, slot.source, slot);
  return isAllowed(slot, row, run) ? readAllowed(choice, row, shown, run) : undefined;
}

/** A count is as hidden as its relation. */
export function isAllowed(slot: Slot, row: Row, run: Run): boolean {
  const { allow, counts } = slot;
  if (counts && !isAllowed(counts, row, run)) return false;
  if (!allow) return true;
  const seen = withNeeds(slot.needs, row, run);
  const verdict: unknown = seen && allow(seen, run.context);
  if (typeof (verdict as Row | undefined)?.then === 'function') {
    throw invalidData(`The result of "allow" on ${slot.label}`, verdict, 'true or false');
  }
  return verdict === true;
}

export function readAllowed(choice: Choice, row: Row, shown: Row, run: Run): unknown {
  const { counts } = choice.slot;
  const value = readSource(choice, counts ?? choice.slot, row, shown, run);
  if (!counts || value === undefined || typeof value === 'function') return value;
  if (typeof value === 'number' && choice.demand?.counts) return value;
  let count = 0;
  eachRow(value, undefined, counts, run, () => count++);
  return count;
}

function readSource(choice: Choice, slot: Slot, row: Row, shown: Row, run: Run): unknown {
  let value = slot.compute ? computed(choice, slot, row, run) : valueOnRow(slot, row, shown);
  if (value === undefined && slot.key !== undefined && !slot.compute) {
    const { keyAs, demand } = choice;
    const key = keyOf(slot, row);
    if (keyAs !== undefined) return key === null || key === undefined ? key : { [keyAs]: primaryKeyOf(key) };
    if (!demand) return undefined;
    value = loadedFor(demand, key, run);
    if (demand.applies) return value;
  }
  return choice.arguments ? arrange(value, choice.arguments, slot, run) : value;
}

function computed(choice: Choice, slot: Slot, row: Row, run: Run): unknown {
  // A dry run must not call what may count its calls. A relation's result is kept for the real run.
  if (!slot.target && run.meter) return undefined;
  if (!slot.target || !run.computed) return compute(slot, row, run);
  return entry(
    entry(run.computed, choice, () => new Map()),
    row,
    () => compute(slot, row, run),
  );
}

function compute({ compute: derive, needs }: Slot, row: Row, run: Run): unknown {
  const seen = withNeeds(needs, row, run);
  return seen && derive?.(seen, run.context);
}

/** The field's value if the row has it, and otherwise `undefined`. */
export function valueOnRow(slot: Slot, row: Row, shown: Row): unknown {
  if (slot.load?.ignoresRow) return undefined;
  const value = shown === row ? propertyOf(row, slot.source, slot) : shownProperty(row, shown, slot);
  if (slot.key === undefined) return value;
  if (typeof value === 'function') return undefined;
  if (slot.key !== slot.source) return value;
  // Where the key and the relation share a property, as in Mongoose, it holds the relation only once populated.
  return (Array.isArray(value) ? value.every(isObject) : slot.target !== undefined && isObject(value))
    ? value
    : undefined;
}

const isObject = (value: unknown) => isRow(value) || isStub(value);

/** What a row's loader goes by. A tuple with a missing part is no key. */
export function keyOf({ key, source }: Slot, row: Row): unknown {
  if (typeof key === 'string') return key === source ? primaryKeyOf(propertyOf(row, key)) : propertyOf(row, key);
  const parts = key?.map((property) => primaryKeyOf(propertyOf(row, property)));
  return parts?.every((part) => part !== null && part !== undefined) ? parts : null;
}

/** The ids that a `keys` property lists. */
export function listedKeys(slot: Slot, held: unknown, run: Run): unknown[] {
  const keys = listOf(held ?? [], run);
  if (!keys) throw invalidData(`The "keys" of ${slot.label}`, held, 'a list of ids');
  return keys.filter((key) => key !== null && key !== undefined).map(primaryKeyOf);
}

function loadedFor(demand: Demand, key: unknown, run: Run): unknown {
  if (key === null || key === undefined) return demand.slot.listsKeys ? [] : missing(demand);
  const loaded = run.loaded?.get(demand);
  if (!demand.slot.listsKeys) return loaded?.get(keyToken(key));
  const rows = listedKeys(demand.slot, key, run).map((id) => loaded?.get(keyToken(id)));
  return rows.includes(undefined) ? undefined : rows.filter((found) => found !== null);
}

/** The value for a key that is null, or that the loader did not return. */
export function missing({ slot, counts }: Demand): unknown {
  return slot.kind === 'many' && !slot.listsKeys ? (counts ? 0 : []) : null;
}

/**
 * The row as `compute` and `allow` see it, with what was loaded for their needs. It is `undefined` for a row that the
 * loaders never reached, since a rule must not be asked on part of its facts.
 */
function withNeeds(needs: readonly Need[] | undefined, row: Row, run: Run): Row | undefined {
  if (!needs || !run.loadsNeeds) return row;
  let isWhole = true;
  const added = new Map<string, unknown>();
  for (const { property, choice, below } of needs) {
    const { slot, demand } = choice;
    const held = readAllowed(choice, row, row, run);
    if (held === undefined && demand) return undefined;
    const deeper = (related: Row) => {
      const seen = withNeeds(below.get(modelOfRow(slot, related)), related, run);
      isWhole &&= seen !== undefined;
      return seen;
    };
    const value = below.size > 0 ? mapRows(held, slot, run, deeper) : held;
    if (slot.load?.ignoresRow || value !== row[property]) added.set(property, value);
  }
  if (!isWhole) return undefined;
  return added.size > 0 ? overlayRow(row, added) : row;
}
