import { isResource, type Shape } from './shape.js';

/** The ticked fields of one level, in declaration order. A scalar's entry is empty. */
export interface Ticks extends ReadonlyMap<string, Ticks> {}

export const NO_TICKS: Ticks = new Map();
/** Stands for a relation's bare set where that is not written out: default relations can lead on without end. */
export const FOLDED: Ticks = new Map();

export function ticksAt(ticks: Ticks, path: readonly string[]): Ticks {
  return path.reduce((level, name) => level.get(name) ?? NO_TICKS, ticks);
}

/** The ticks with the field at `path` set to `value`, or cleared. */
export function withTick(ticks: Ticks, [name, ...rest]: readonly string[], value: Ticks | undefined): Ticks {
  const changed = new Map(ticks);
  const below = rest.length > 0 ? withTick(ticks.get(name as string) ?? NO_TICKS, rest, value) : value;
  if (below) changed.set(name as string, below);
  else changed.delete(name as string);
  return changed;
}

/** Whether the ticks below a relation stand for a reference that is not expanded. */
export function isReference(shape: Shape, ticks: Ticks): boolean {
  const identifies = (name: string) => name === shape.tag || shape.places.some(({ id }) => id === name);
  return isResource(shape) && [...ticks.keys()].every(identifies);
}

/** The same objects with every scalar field: what an API without selection would send. */
export function wholeObjects(shape: Shape, ticks: Ticks): Ticks {
  const whole = new Map<string, Ticks>();
  for (const [name, { over, below }] of shape.entries) {
    const inner = ticks.get(name);
    if (inner && below)
      whole.set(name, inner === FOLDED || isReference(below, inner) ? inner : wholeObjects(below, inner));
    else if (inner || (!below && over === undefined)) whole.set(name, NO_TICKS);
  }
  return whole;
}
