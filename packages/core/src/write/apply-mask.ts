// A mask over data with no model, by the rules of json-mask, odd ones included: its clients may depend on any of them.
import { isThenable } from '../load/kinds.js';
import type { Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';
import type { Mask, MaskItem } from '../syntax/parse-mask.js';
import { addMemory, countObject } from './count.js';
import { set } from './plain.js';
import { isRawJson, shownValue } from './shown.js';

/** A name that is repeated keeps its first position and its last meaning. */
export function lastWins(mask: Mask): Mask {
  const byName = Object.fromEntries(mask.map((item) => [item.name, item]));
  // A name that has been a key is interned, and so is quick to find among an object's keys.
  return Object.entries(byName).map(([name, { wildcard, below }]) => ({
    name,
    wildcard,
    below: below && lastWins(below),
  }));
}

/** The data less what the mask leaves out. What passes whole is neither copied nor looked at: that is a writer's job. */
export function applyMask(
  value: unknown,
  key: string | number,
  mask: Mask | undefined,
  place: Place,
  run: Run,
  inList?: boolean,
): unknown {
  if (typeof value !== 'object' || !value) return typeof value === 'function' || (mask && value) ? undefined : value;
  if (!mask) return value;
  const shown = shownValue(value, key, place) as Row;
  if (!shown || typeof shown !== 'object') return shown ? undefined : shown;
  countObject(run, 0);

  const isList = Array.isArray(shown);
  if (isList && !inList) {
    const list = [];
    addMemory(run, 8 * shown.length);
    for (let index = 0; index < shown.length; index++) {
      const element = applyMask(shown[index] ?? null, index, mask, place, run, true);
      if (element !== undefined) list.push(element);
    }
    return list.length > 0 || shown.length === 0 ? list : undefined;
  }

  const keys = Object.keys(shown);
  // A promise is left for the writer to refuse.
  if (isThenable(shown)) return shown;
  if (keys[0] === 'rawJSON' && isRawJson(shown)) return undefined;
  addMemory(run, 16 * keys.length);
  // A list inside a list is read as an object, whose keys are its indexes.
  const picked = (isList ? [] : {}) as Row;
  for (let index = 0; index < mask.length; index++) {
    const { name, wildcard, below } = mask[index] as MaskItem;
    const first = wildcard ? 0 : keys.indexOf(name);
    for (let at = first; at >= 0 && at < (wildcard ? keys.length : first + 1); at++) {
      const own = keys[at] as string;
      set(picked, own, applyMask(shown[own], own, below, place, run), run);
    }
  }
  return picked;
}
