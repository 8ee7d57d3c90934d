// A mask over data with no model, by the rules of json-mask, odd ones included: its clients may depend on any of them.
import { limitExceeded } from '../limits.js';
import type { Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';
import type { Mask, MaskItem } from '../syntax/parse-mask.js';
import { addMemory, addSize, checkNesting } from './count.js';
import { set, writeUnmodelled } from './plain.js';

/** A name that is repeated keeps its first position and its last meaning. */
export function lastWins(mask: Mask): Mask {
  return Object.values(
    Object.fromEntries(mask.map((item) => [item.name, { ...item, below: item.below && lastWins(item.below) }])),
  );
}

/** Reads only what the mask names. `whole` is the place of a value that passes with all that is in it. */
export function writeMasked(
  value: unknown,
  key: string,
  mask: Mask | undefined,
  whole: Place,
  run: Run,
  depth: number,
  inList?: boolean,
): unknown {
  if (!mask) return writeUnmodelled(value, key, '', whole, run, depth);
  const toJSON = (value as Row | undefined)?.toJSON;
  const shown = typeof toJSON === 'function' ? toJSON.call(value, key) : value;
  if (!shown) return shown;
  if (typeof shown !== 'object') return undefined;
  if (++run.objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
  checkNesting(run, depth++);
  addMemory(run, 200);

  const isList = Array.isArray(shown);
  if (isList && !inList) {
    const list = [];
    addSize(run, shown.length);
    for (let index = 0; index < shown.length; index++) {
      const element = writeMasked(shown[index] ?? null, `${index}`, mask, whole, run, depth, true);
      if (element !== undefined) list.push(element);
    }
    return list.length > 0 || shown.length === 0 ? list : undefined;
  }

  // A list inside a list is read as an object, whose keys are its indexes.
  const written = (isList ? [] : {}) as Row;
  for (let index = 0; index < mask.length; index++) {
    const { name, wildcard, below } = mask[index] as MaskItem;
    if (wildcard) {
      for (const own of Object.keys(shown))
        set(written, own, writeMasked(shown[own], own, below, whole, run, depth), run);
    } else if (isShown.call(shown, name))
      set(written, name, writeMasked(shown[name], name, below, whole, run, depth), run);
  }
  return written;
}

const isShown = Object.prototype.propertyIsEnumerable;
