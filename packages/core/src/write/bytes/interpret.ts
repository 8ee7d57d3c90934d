// What generated code does, as a loop over the selection: for where code generation is off or refused.
import { limitExceeded } from '../../limits.js';
import { readField } from '../../load/read-field.js';
import { isRow, memberOfRow, placeOfRow, type Row } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { Choice } from '../../select/choice.js';
import type { Slot } from '../../select/layout.js';
import type { Place } from '../../select/place.js';
import { isOrdinaryDate, putDate } from '../date.js';
import { enter, leave, writeField, writeRelated, writeRow } from '../plain.js';
import { checkNesting } from '../scalar.js';
import { bytes, makeRoom } from './output.js';
import { putJson, putMembers, putString, putValue } from './put.js';

export function putRow(row: Row, declared: Place, run: Run, start: number, depth: number): number {
  if (declared.members) return putRow(row, memberOfRow(declared, row), run, start, depth);
  if (declared.layout.open) return putValue(start, writeRow(row, declared, run, depth));
  const place = placeOfRow(declared, row, run);
  const { layout, choices } = place;
  if (++run.objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
  checkNesting(run, depth);
  if (layout.recursive && !enter(row, place, run)) return putJson(start, '{"$ref":"circular"}');

  let at = start;
  let separator = 123;
  for (let index = 0; index < choices.length; index++) {
    const choice = choices[index] as Choice;
    const { slot, place: below } = choice;
    const held = readField(choice, row, row, run);
    const isUsual = below
      ? slot.target && (slot.kind === 'one' ? isRow(held) : slot.kind === 'many' && Array.isArray(held))
      : typeof held === 'string' || typeof held === 'number' || isOrdinaryDate(held);
    const value = isUsual ? held : writeField(held, choice, run, depth + 1);
    if (value === undefined) continue;

    at = makeRoom(at);
    bytes[at] = separator;
    separator = 44;
    at = putString(at + 1, slot.name);
    bytes[at++] = 58;
    if (!isUsual || typeof value !== 'object') at = putValue(at, value);
    else if (!below) {
      putDate(bytes, at + 1, (value as Date).getTime());
      bytes[at] = bytes[at + 25] = 34;
      at += 26;
    } else if (slot.kind === 'one') at = putRow(value as Row, below, run, at, depth + 1);
    else at = putList(value as unknown[], below, slot, run, at, depth + 1);
  }
  if (layout.recursive) leave(run);
  if (separator === 123) bytes[at++] = 123;
  bytes[at] = 125;
  return makeRoom(at + 1);
}

export function putList(
  list: readonly unknown[],
  place: Place,
  slot: Slot | undefined,
  run: Run,
  start: number,
  depth: number,
  put = putRow,
): number {
  checkNesting(run, depth);
  return putMembers(start, list, (at, held) =>
    isRow(held)
      ? put(held, place, run, at, depth + 1)
      : putValue(at, writeRelated(held, place, slot, false, run, depth + 1)),
  );
}
