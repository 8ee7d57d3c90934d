// The rules for reading a field of a row. Loading and all writers go through them.
import { entry } from '../entry.js';
import { argumentsOf, type ListUse } from '../list/use.js';
import type { Choice, Demand } from '../select/choice.js';
import { type Need, needsOfCriteria } from '../select/needs.js';
import type { Slot } from '../select/slot.js';
import { warnOnce } from '../warn-once.js';
import { arrange, type WithRelated } from './arrange.js';
import { propertyOf, shownProperty } from './entities.js';
import { keyToken } from './key-equality.js';
import { isStub, primaryKeyOf } from './mikro-orm.js';
import { overlayRow } from './overlay-row.js';
import { invalidData, isRow, listOf, mapRows, modelOfRow, type Row } from './rows.js';
import type { Run } from './run.js';
import { sumUp } from './sum-up.js';
import { askWatched, queryBehind } from './unfetched.js';

/** A selected field's value for this caller, from wherever it comes. `undefined` leaves the field out. */
export function readField(choice: Choice, row: Row, shown: Row, run: Run): unknown {
  const { slot } = choice;
  if (slot.isDirect && slot.allow === undefined && shown === row) return propertyOf(row, slot.source, slot);
  return isAllowed(slot, row, run) ? readAllowed(choice, row, shown, run) : undefined;
}

/** An aggregate is as hidden as its relation. */
export function isAllowed(slot: Slot, row: Row, run: Run): boolean {
  const { allow, over } = slot;
  if (over && !isAllowed(over, row, run)) return false;
  if (!allow) return true;
  const seen = withNeeds(slot.needs, row, run);
  if (!seen) return false;
  const query = queryBehind(slot, run);
  const verdict: unknown = query ? askWatched('allow', slot, seen, query, run) : allow(seen, run.context);
  if (typeof (verdict as Row | undefined)?.then === 'function') {
    throw invalidData(`The result of "allow" on ${slot.label}`, verdict, 'true or false');
  }
  return verdict === true;
}

/** With `isWhole`, it gives a list before Popcorn arranges it, and nothing where Popcorn will not. */
export function readAllowed(choice: Choice, row: Row, shown: Row, run: Run, isWhole = false): unknown {
  const { slot: own, demand, keyAs, arguments: use } = choice;
  const slot = own.over ?? own;
  let value = slot.compute ? computed(choice, slot, row, run) : valueOnRow(slot, demand, row, shown, run);
  let isArranged = false;
  if (value === undefined && slot.key !== undefined && !slot.compute) {
    const key = keyOf(slot, row);
    if (keyAs !== undefined) return key === null || key === undefined ? key : { [keyAs]: primaryKeyOf(key) };
    if (!demand) return undefined;
    value = loadedFor(demand, key, run);
    const loaded = (use || own.over) && key !== null && key !== undefined ? run.loaded?.get(demand) : undefined;
    if (loaded?.isSummed) return isWhole ? undefined : value;
    isArranged = loaded?.isArranged === true;
  } else if (demand?.completion) value = run.loaded?.get(demand.completion)?.values.get(value) ?? value;

  if (isWhole) return isArranged ? undefined : value;
  if (use) {
    if (!isArranged)
      value = arrange(value, argumentsOf(use, run.plan.values), listSlot(slot), run, withRelated(use, run));
    if (slot.kind === 'one' && Array.isArray(value)) return value[0] ?? null;
  }
  return own.aggregate && value !== undefined && typeof value !== 'function' ? sumUp(own.aggregate, value, run) : value;
}

/** The first row of a list is a to-one relation, which is loaded and arranged as the list that it is taken from. */
export function listSlot(slot: Slot): Slot | undefined {
  return slot.kind === 'one' ? undefined : slot;
}

export function withRelated(use: ListUse, run: Run): WithRelated {
  const needs = needsOfCriteria(use);
  if (needs.length === 0) return undefined;
  return (row) => {
    const seen = withNeeds(needs, row, run, true);
    if (!seen) throw new TypeError(`${use.offer.label} is sorted or filtered by what has not been loaded.`);
    return seen;
  };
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

function compute(slot: Slot, row: Row, run: Run): unknown {
  const seen = withNeeds(slot.needs, row, run);
  if (!seen) return undefined;
  const query = queryBehind(slot, run);
  if (!query || run.watched?.has(slot)) return slot.compute?.(seen, run.context);
  // One row of each response is enough for a warning.
  run.watched ??= new Set();
  run.watched.add(slot);
  return askWatched('compute', slot, seen, query, run);
}

/** The field's value if the row has it, and otherwise `undefined`. */
export function valueOnRow(slot: Slot, demand: Demand | undefined, row: Row, shown: Row, run: Run): unknown {
  if (demand ? demand.ignoresRow && (run.loadsNeeds || !demand.settlesForRow) : slot.load?.ignoresRow) return undefined;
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
export function keyOf(slot: Slot, row: Row): unknown {
  const { key, source } = slot;
  if (typeof key === 'string') {
    const value = propertyOf(row, key);
    if (value === undefined && !slot.table?.wasFetched?.(row, key)) warnOfNoKey(slot, key);
    return key === source ? primaryKeyOf(value) : value;
  }
  const parts = key?.map((property) => primaryKeyOf(propertyOf(row, property)));
  if (parts?.includes(undefined)) warnOfNoKey(slot, key?.[parts.indexOf(undefined)] as string);
  return parts?.every((part) => part !== null && part !== undefined) ? parts : null;
}

/** A document may simply have no such property, which a hand-written field says with `optional` or `nullable`. */
function warnOfNoKey({ field, label, table }: Slot, property: string): void {
  if (field.options.optional || (field.options.nullable && !table)) return;
  warnOnce(
    field,
    `${label} is empty for a row that lacks "${property}". Keep that on the rows, or mark the field "optional".`,
  );
}

/** The ids that a `keys` property lists. */
export function listedKeys(slot: Slot, held: unknown, run: Run): unknown[] {
  const keys = listOf(held ?? [], run);
  if (!keys) throw invalidData(`The "keys" of ${slot.label}`, held, 'a list of ids');
  return keys.filter((key) => key !== null && key !== undefined).map(primaryKeyOf);
}

function loadedFor(demand: Demand, key: unknown, run: Run): unknown {
  const { slot } = demand;
  if (key === null || key === undefined) return slot.listsKeys ? [] : missing(slot);
  const loaded = run.loaded?.get(demand)?.values;
  if (!slot.listsKeys) return loaded?.get(keyToken(key));
  const rows = listedKeys(slot, key, run).map((id) => loaded?.get(keyToken(id)));
  return rows.includes(undefined) ? undefined : rows.filter((found) => found !== null);
}

/** The value for a key that is null, or that the loader did not return. */
export function missing({ kind, listsKeys }: Slot): unknown {
  return kind === 'many' && !listsKeys ? [] : null;
}

/**
 * The row as `compute` and `allow` see it, with what was loaded for their needs. It is `undefined` for a row that the
 * loaders never reached, since a rule must not be asked on part of its facts.
 */
function withNeeds(needs: readonly Need[] | undefined, row: Row, run: Run, isLoaded = run.loadsNeeds): Row | undefined {
  if (!needs) return row;
  let isWhole = true;
  const added = new Map<string, unknown>();
  for (const { property, choice, below } of needs) {
    const { slot, demand } = choice;
    // A call that cannot wait gives what is on the row, in its field's order.
    if (!isLoaded && (slot.over || valueOnRow(slot, demand, row, row, run) === undefined)) continue;
    const held = readAllowed(choice, row, row, run);
    if (held === undefined && demand) return undefined;
    const deeper = (related: Row) => {
      const seen = withNeeds(below.get(modelOfRow(slot, related)), related, run, isLoaded);
      isWhole &&= seen !== undefined;
      return seen;
    };
    const value = below.size > 0 ? mapRows(held, slot, run, deeper) : held;
    if (demand?.ignoresRow || value !== row[property]) added.set(property, value);
  }
  if (!isWhole) return undefined;
  return added.size > 0 ? overlayRow(row, added) : row;
}
