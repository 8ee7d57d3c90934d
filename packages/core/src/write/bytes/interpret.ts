// Writes bytes by a loop over the selection, or over the data's own keys where undeclared properties pass. It serves
// open models and data with no model, and closed models where code generation is off or refused.
import { settle } from '../../load/entities.js';
import { readField } from '../../load/read-field.js';
import { isRow, memberOfRow, type Row, shownOf } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { Choice } from '../../select/choice.js';
import type { Slot } from '../../select/layout.js';
import { type Place, withClassOf } from '../../select/place.js';
import { checkNesting, countObject } from '../count.js';
import { isOrdinaryDate } from '../date.js';
import { circular, enter, leave } from '../path.js';
import { writeField, writeObject, writeRelated, writeShown } from '../plain.js';
import { isObjectLike, shownValue } from '../shown.js';
import { type Member, memberAfter, membersOf, putKey } from './members.js';
import { flush, makeRoom, FULL as SHARED_FULL, bytes as sharedBytes } from './output.js';
import { putJson, putNumber, putQuotedDate, putString, putValue } from './put.js';

// V8 folds a module's own constants into its code, but looks up an imported one at each use.
const bytes = sharedBytes;
const FULL = SHARED_FULL;
const COMMA = 44;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;

export const CIRCULAR = /* @__PURE__ */ JSON.stringify(/* @__PURE__ */ circular());

/** In place of a position: nothing was written. */
const LEFT_OUT = -1;
/** In place of a value: it has to be read by the rules. */
const UNREAD = Symbol();

const isListed = Object.prototype.propertyIsEnumerable;

/** By the model's generated code, if the route uses any. */
export function putRow(row: Row, declared: Place, run: Run, at: number, depth: number): number {
  const member = memberOfRow(declared, row);
  const { writeRow } = member.layout;
  if (run.compiled && writeRow && writeRow !== putRow) return writeRow(row, member, run, at, depth);
  const place = withClassOf(run.route, member, row);
  return putObject(row, shownOf(row, place), '', place, run, at, depth);
}

export function putList(
  list: readonly unknown[],
  place: Place,
  slot: Slot | undefined,
  run: Run,
  start: number,
  depth: number,
): number {
  checkNesting(run, depth);
  let at = start;
  bytes[at++] = OPEN_LIST;
  for (let index = 0; index < list.length; index++) {
    if (index > 0) bytes[at++] = COMMA;
    const held = list[index];
    at = isRow(held)
      ? putRow(held, place, run, at, depth + 1)
      : makeRoom(putValue(at, writeRelated(held, place, slot, false, run, depth + 1)));
  }
  bytes[at] = CLOSE_LIST;
  return makeRoom(at + 1);
}

function putObject(row: Row, shown: Row, label: string, found: Place, run: Run, start: number, depth: number): number {
  const place = shown === row ? found : withClassOf(run.route, found, shown);
  const members = place.written ?? membersOf(place);
  if (place.rest && !members.inOrder)
    return makeRoom(putValue(start, writeObject(row, shown, label, found, run, depth)));
  countObject(run, depth);
  // An object that cannot be cut goes on the path only once something is written inside it.
  const isChecked = place.layout.recursive && !place.spelled;
  if (isChecked && !enter(row, place, run)) return putJson(start, CIRCULAR);
  let isOnPath = isChecked;

  let at = makeRoom(start);
  let separator = OPEN_OBJECT;
  let met = 0;
  if (place.rest) {
    let member = members.start;
    let left = members.most;
    for (const name in shown) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 optimises this very spelling away
      if (!Object.prototype.hasOwnProperty.call(shown, name)) continue;
      const { next } = member;
      member = next !== undefined && next.name === name ? next : memberAfter(member, name, place);
      const { choice, below } = member;
      if (choice !== undefined) met++;
      else if (below === undefined) continue;
      const held = below !== undefined || (member.isPlain && choice?.slot.source === name) ? shown[name] : UNREAD;
      let end: number;
      if (typeof held === 'string') end = putString(putKey(at, separator, member), held);
      else if (typeof held === 'number') end = putNumber(putKey(at, separator, member), held);
      else {
        isOnPath ||= enter(row, place, run);
        if (below === undefined) end = putChoice(held, member, separator, row, shown, run, at, depth + 1);
        else end = putUndeclared(held, member, separator, label, run, at, depth + 1, below);
      }
      if (end !== LEFT_OUT) {
        at = end > FULL ? flush(end) : end;
        separator = COMMA;
      }
      if (--left === 0) break;
    }
  }
  // In an open place, these are the declared fields that are not among the row's own keys.
  const { chosen } = members;
  for (let index = met < chosen.length ? 0 : met; index < chosen.length; index++) {
    const member = chosen[index] as Member;
    if (met > 0 && isListed.call(shown, member.name)) continue;
    isOnPath ||= place.layout.recursive && enter(row, place, run);
    const held = member.isPlain ? shown[(member.choice as Choice).slot.source] : UNREAD;
    const end = putChoice(held, member, separator, row, shown, run, at, depth + 1);
    if (end === LEFT_OUT) continue;
    at = end > FULL ? flush(end) : end;
    separator = COMMA;
  }
  if (isOnPath) leave(run);
  if (separator === OPEN_OBJECT) bytes[at++] = OPEN_OBJECT;
  bytes[at] = CLOSE_OBJECT;
  return makeRoom(at + 1);
}

function putChoice(
  read: unknown,
  member: Member,
  separator: number,
  row: Row,
  shown: Row,
  run: Run,
  at: number,
  depth: number,
): number {
  if (typeof read === 'string') return putString(putKey(at, separator, member), read);
  if (typeof read === 'number') return putNumber(putKey(at, separator, member), read);
  const choice = member.choice as Choice;
  const { slot, place } = choice;
  const held =
    read === UNREAD || shown !== row ? readField(choice, row, shown, run) : settle(read, shown, slot.source, slot);
  if (!place) {
    if (isOrdinaryDate(held)) return putQuotedDate(putKey(at, separator, member), held);
  } else if (slot.kind === 'one') {
    if (place.layout.model && isRow(held)) return putRow(held, place, run, putKey(at, separator, member), depth);
  } else if (slot.kind === 'many') {
    if (place.layout.model && Array.isArray(held))
      return putList(held, place, slot, run, putKey(at, separator, member), depth);
  } else if (!slot.target && slot.kind !== 'map') {
    return putUndeclared(held, member, separator, slot.label, run, at, depth, place);
  }
  const value = writeField(held, choice, run, depth);
  return value === undefined ? LEFT_OUT : putValue(putKey(at, separator, member), value);
}

function putUndeclared(
  value: unknown,
  member: Member,
  separator: number,
  label: string,
  run: Run,
  at: number,
  depth: number,
  place: Place,
): number {
  if (isPlainData(value, place)) return putPlainData(value, label, place, run, putKey(at, separator, member), depth);
  if (isOrdinaryDate(value)) return putQuotedDate(putKey(at, separator, member), value);
  const shown = shownValue(value, member.name, place);
  if (shown === undefined) return LEFT_OUT;
  return putShown(value, shown, member.name, label, place, run, putKey(at, separator, member), depth);
}

/** A value that no model describes, at the root or in a list. */
export function putUnmodelled(
  value: unknown,
  key: string | number,
  label: string,
  place: Place,
  run: Run,
  at: number,
  depth: number,
): number {
  if (isPlainData(value, place)) return putPlainData(value, label, place, run, at, depth);
  return putShown(value, shownValue(value, key, place), key, label, place, run, at, depth);
}

/** An object or an array as a literal makes it, which stands for itself. */
function isPlainData(value: unknown, { layout }: Place): value is Row {
  if (typeof value !== 'object' || value === null || (value as Row).toJSON !== undefined) return false;
  if (Array.isArray(value)) return true;
  if (value.constructor !== Object || typeof (value as Row).then === 'function') return false;
  return layout.values === 'native' || (value as Row)[Symbol.iterator] === undefined;
}

function putPlainData(value: Row, label: string, place: Place, run: Run, at: number, depth: number): number {
  if (Array.isArray(value)) return putElements(value, value, label, place, run, at, depth);
  const own = run.route.variantFor ? withClassOf(run.route, place, value) : place;
  return putObject(value, value, label, own, run, at, depth);
}

function putShown(
  value: unknown,
  shown: unknown,
  key: string | number,
  label: string,
  place: Place,
  run: Run,
  start: number,
  depth: number,
): number {
  if (typeof shown !== 'object' || shown === null)
    return putValue(start, typeof shown === 'bigint' ? `${shown}` : shown);
  if (Array.isArray(shown)) return putElements(value, shown, label, place, run, start, depth);
  if (!isObjectLike(shown)) return putValue(start, writeShown(value, shown, key, label, place, run, depth));
  return putObject(value as Row, shown, label, withClassOf(run.route, place, value as Row), run, start, depth);
}

function putElements(
  value: unknown,
  shown: unknown[],
  label: string,
  place: Place,
  run: Run,
  start: number,
  depth: number,
): number {
  if (!enter(value, place, run)) return putJson(start, CIRCULAR);
  checkNesting(run, depth);
  let at = start;
  bytes[at++] = OPEN_LIST;
  for (let index = 0; index < shown.length; index++) {
    if (index > 0) bytes[at++] = COMMA;
    at = makeRoom(putUnmodelled(shown[index], index, label, place, run, at, depth + 1));
  }
  leave(run);
  bytes[at] = CLOSE_LIST;
  return at + 1;
}
