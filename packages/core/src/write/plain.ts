// The reference writer: a selection and rows in, JSON-ready values out.

import { isPlain, isThenable } from '../load/kinds.js';
import { unwrap } from '../load/mikro-orm.js';
import { readField } from '../load/read-field.js';
import { entriesOf, invalidData, isRow, listOf, placeOfRow, type Row, shapeOf, shownOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { isRelation } from '../model/field.js';
import { quote } from '../popcorn-error.js';
import type { Choice } from '../select/choice.js';
import { type Slot, unmodelledLayout } from '../select/layout.js';
import { type Place, restPlace, withClassOf } from '../select/place.js';
import { passAll } from '../select/resolve.js';
import { addMemory, addSize, checkNesting, countObject } from './count.js';
import { circular, enter, leave } from './path.js';
import { writeList, writePrimitive, writeScalar } from './scalar.js';
import { isRawJson, shownValue } from './shown.js';
import { withStrays } from './strays.js';

const OPAQUE = /* @__PURE__ */ passAll(/* @__PURE__ */ unmodelledLayout('opaque'));

/** The value of a relation (with its `slot`) or of the root: a row, a list or a map. */
export function writeRelated(
  value: unknown,
  place: Place,
  slot: Slot | undefined,
  top: boolean,
  run: Run,
  depth: number,
): unknown {
  if (!place.layout.model) return writeUnmodelled(value, '', 'The response', place, run, depth);
  if (value === null || value === undefined) return value;
  if (typeof value === 'function') return undefined;
  const shape = shapeOf(value, place, slot, top, run);
  if (shape === 'row') return writeRow(unwrap(value) as Row, place, run, depth);
  const write = (held: unknown) =>
    isRow(held) ? writeRow(held, place, run, depth + 1) : writeRelated(held, place, slot, false, run, depth + 1);
  return 'length' in shape ? writeList(shape, run, depth, write) : writeEntries(shape.entries, run, depth, write);
}

export function writeRow(row: Row, declared: Place, run: Run, depth: number): unknown {
  const place = placeOfRow(declared, row, run);
  if (!run.meter) return writeObject(row, shownOf(row, place), '', place, run, depth);
  return run.meter(row, place, writeObject.bind(undefined, row, shownOf(row, place), '', place, run, depth));
}

export function writeObject(row: Row, shown: Row, label: string, found: Place, run: Run, depth: number): Row {
  countObject(run, depth);
  const place = shown === row ? found : withClassOf(run.route, found, shown);
  const { layout, choices } = place;
  if (layout.recursive && !enter(row, place, run)) return circular();

  const written: Row = {};
  let members = 0;
  if (place.rest) members = writeOpen(written, row, shown, label, place, run, depth);
  else {
    for (let index = 0; index < choices.length; index++) {
      const choice = choices[index] as Choice;
      const { name } = choice.slot;
      let value = readField(choice, row, shown, run);
      // Most values are text or numbers that stay as they are.
      if (typeof value === 'string' && !choice.place) run.size += value.length;
      else if (!Number.isFinite(value) || choice.place) value = writeField(value, choice, run, depth + 1);
      if (value === undefined) continue;
      written[name] = value;
      run.size += name.length + 4;
      members++;
    }
  }
  if (layout.recursive) leave(run);
  return finish(written, members, run);
}

function finish(written: Row, members: number, run: Run): Row {
  addSize(run, 1);
  // V8 keeps an object that has grown wide as a hash table.
  addMemory(run, 64 + members * (members < 20 ? 16 : 72));
  return written;
}

export function writeField(value: unknown, { slot, place }: Choice, run: Run, depth: number): unknown {
  if (place && slot.kind === 'one' && isRow(value)) return writeRow(value, place, run, depth);
  // A loose field holds anything, even when marks have given its place a model.
  if (place && !isRelation(slot.field)) return writeUnmodelled(value, slot.name, slot.label, place, run, depth);
  if (place) return writeRelated(value, place, slot, true, run, depth);
  if (typeof value !== 'object') return writePrimitive(value, run);
  if (slot.kind !== 'json') return writeScalar(value, slot, run, depth);
  return writeUnmodelled(value, slot.name, slot.label, OPAQUE, run, depth);
}

/**
 * Keeps the order of the data, as `JSON.stringify` would. Declared fields that are not own properties come last.
 * Returns how many it wrote.
 */
function writeOpen(written: Row, row: Row, shown: Row, label: string, place: Place, run: Run, depth: number): number {
  const { layout, choices, bySlot } = place;
  let names: Iterable<string> = Object.keys(shown);
  if (choices.length > 0) {
    const leading = layout.identified ? ['type', 'id'] : [];
    for (const name of leading) {
      if (!Object.hasOwn(shown, name) || !restPlace(place, name)) continue;
      throw invalidData(`${layout.model?.name}.${name}`, shown[name], 'nothing (side-loading writes its own)');
    }
    names = new Set([...leading, ...names, ...choices.map(({ slot }) => slot.name)]);
  }

  let members = 0;
  for (const name of names) {
    const slot = layout.byName.get(name);
    const choice = slot && bySlot[slot.index];
    const below = slot ? undefined : restPlace(place, name);
    const value = choice
      ? writeField(readField(choice, row, shown, run), choice, run, depth + 1)
      : below && writeUnmodelled(shown[name], name, label, below, run, depth + 1);
    if (value !== undefined) members++;
    set(written, name, value, run);
  }
  return members;
}

/** A value that no model describes: an undeclared property, the inside of a JSON field, or a route without a model. */
export function writeUnmodelled(
  value: unknown,
  key: string | number,
  label: string,
  unmodelled: Place,
  run: Run,
  depth: number,
): unknown {
  if (typeof value === 'object' && value !== null) {
    const stray = run.strays?.(value);
    if (stray) return writeRelated(value, stray, undefined, true, run, depth);
  }
  let shown = shownValue(value, key, unmodelled);
  if (run.strays) shown = withStrays(value, shown, run);
  if (typeof shown !== 'object' || shown === null) return writePrimitive(shown, run);
  const stray = shown === value ? undefined : run.strays?.(shown);
  if (stray) return writeRelated(shown, stray, undefined, true, run, depth);
  if (!run.meter) return writeShown(value, shown, key, label, unmodelled, run, depth);
  return run.meter(
    Object(value),
    unmodelled,
    writeShown.bind(undefined, value, shown, key, label, unmodelled, run, depth),
  );
}

/** The same for an object, once `shownValue` has been asked. */
export function writeShown(
  value: unknown,
  shown: object,
  key: string | number,
  label: string,
  unmodelled: Place,
  run: Run,
  depth: number,
): unknown {
  const { values } = unmodelled.layout;
  if (isThenable(shown)) {
    throw invalidData(key === '' ? label : `${label || 'A row'}, at ${quote(String(key))},`, shown, 'its value');
  }
  if (isRawJson(shown)) return shown;

  const list = values === 'native' ? (Array.isArray(shown) ? shown : undefined) : listOf(shown, run);
  const entries = list || values === 'native' ? undefined : entriesOf(shown);
  if (!list && !entries) {
    const place = withClassOf(run.route, unmodelled, value as Row);
    if (values === 'opaque' && place === unmodelled && !isPlain(shown)) throw invalidData(label, shown, 'plain data');
    return writeObject(value as Row, shown as Row, label, place, run, depth);
  }

  if (!enter(value, unmodelled, run)) return circular();
  const write = (held: unknown, at: string | number) => writeUnmodelled(held, at, label, unmodelled, run, depth + 1);
  const written = list ? writeList(list, run, depth, write) : writeEntries(entries ?? [], run, depth, write);
  leave(run);
  return written;
}

function writeEntries(
  entries: [string, unknown][],
  run: Run,
  depth: number,
  write: (held: unknown, key: string) => unknown,
): Row {
  checkNesting(run, depth);
  const written: Row = {};
  run.maps?.add(written);
  for (const [key, held] of entries) set(written, key, write(held, key), run);
  return finish(written, entries.length, run);
}

/** For keys that come from data, where `__proto__` is a key like any other. */
export function set(target: Row, key: string, value: unknown, run: Run): void {
  if (value === undefined) return;
  addSize(run, key.length + 4);
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
