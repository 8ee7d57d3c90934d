import { entry } from '../entry.js';
import type { Field, Model } from '../model/types.js';
import { type Choice, choiceOf } from './choice.js';
import { countedBy, idProperties, membersOf, type Slot, slotOf } from './slot.js';

/** One step of a dotted need that has a loader, or leads on to one. It is read as a choice that is never written. */
export interface Need {
  readonly property: string;
  readonly choice: Choice;
  /** The further steps, by the model of the related row. */
  readonly below: ReadonlyMap<Model, readonly Need[]>;
}

/** The steps of these dotted paths that lead to a loader, through `never` fields too. */
export function needsOf(model: Model, paths: readonly string[] = []): Need[] | undefined {
  const steps = new Map<string, { whole: boolean; further: string[] }>();
  for (const path of paths) {
    const [property, ...further] = path.split('.') as [string, ...string[]];
    const step = entry(steps, property, () => ({ whole: false, further: [] }));
    if (further.length > 0) step.further.push(further.join('.'));
    else step.whole = true;
  }

  const needs: Need[] = [];
  for (const [property, { whole, further }] of steps) {
    const slot = slotAt(model, property, further.length > 0);
    if (!slot) continue;
    const below = new Map<Model, Need[]>();
    for (const member of slot.target ? membersOf(slot.target) : []) {
      const own = needsOf(member, further);
      if (own) below.set(member, own);
    }
    if (!slot.load && !slot.counts && below.size === 0) continue;
    const ids = slot.target ? idProperties(slot.target) : [];
    const properties = whole ? 'all' : [...ids, ...further, ...[...below.values()].flatMap(keysOf)];
    needs.push({ property, choice: choiceOf(slot, { properties }), below });
  }
  return needs.length > 0 ? needs : undefined;
}

/** The dotted properties that the loaders of these needs go by. */
export function keysOf(needs: readonly Need[] = []): string[] {
  return needs.flatMap(({ property, choice: { slot }, below }) => [
    ...[(slot.counts ?? slot).key ?? []].flat(),
    ...[...below.values()].flatMap(keysOf).map((key) => `${property}.${key}`),
  ]);
}

/** The field that fills a property, by its source or else by its name, if a need could have to load through it. */
function slotAt(model: Model, property: string, leadsOn: boolean): Slot | undefined {
  const fields = Object.entries(model.fields).filter(
    ([, described]) =>
      !described.options.compute && (leadsOn || described.options.load || countedBy(described) !== undefined),
  );
  const found =
    fields.find(([name, { options }]) => (options.from ?? name) === property) ??
    fields.find(([name]) => name === property);
  if (!found) return undefined;
  const slot = slotOf(model, ...found, 0);
  const counted = countedBy(slot.field);
  if (counted !== undefined) slot.counts = slotOf(model, counted, model.fields[counted] as Field, 0);
  return slot;
}
