import { entry } from '../entry.js';
import { aggregateOf } from '../list/criterion.js';
import { offerOfField } from '../list/offer.js';
import { type ListUse, propertiesRead, usualUse } from '../list/use.js';
import type { Field, Model } from '../model/types.js';
import { warnOnce } from '../warn-once.js';
import { type Choice, choiceOf } from './choice.js';
import { fieldFilling, idProperties, membersOf, type Slot, slotOf } from './slot.js';

/** One step of a dotted need that has a loader or an order, or leads on to one. It is read as a choice that is never written. */
export interface Need {
  readonly property: string;
  readonly choice: Choice;
  /** The further steps, by the model of the related row. */
  readonly below: ReadonlyMap<Model, readonly Need[]>;
}

/** The steps of these dotted paths that the row cannot give as it is, through `never` fields too. */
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
    const found = fieldFilling(model, property, further.length > 0);
    if (!found) continue;
    const slot = slotWithAggregate(model, ...found, 0);
    if (slot.key === property && further.length === 0) {
      const cure = slot.target ? ` For the related object, name its fields: needs: ['${property}.id'].` : '';
      warnOnce(slot.field, `"needs" names the key of ${slot.label}, and gets the key with nothing loaded.${cure}`);
      continue;
    }
    const below = new Map<Model, Need[]>();
    for (const member of slot.target ? membersOf(slot.target) : []) {
      const own = needsOf(member, further);
      if (own) below.set(member, own);
    }
    const list = slot.over ?? slot;
    const offer = offerOfField(list);
    // The first row of a list, and a cursor, are nothing without the limit.
    const isCut = slot.kind === 'one' || slot.aggregate?.kind === 'cursor';
    const use = offer && (isCut || !slot.over) ? usualUse(offer, isCut ? 'all' : 'order') : undefined;
    if (!slot.load && !slot.over && !use && below.size === 0) continue;
    const ids = slot.target ? idProperties(slot.target) : [];
    const properties = whole ? 'all' : [...ids, ...further, ...[...below.values()].flatMap(keysOf)];
    needs.push({ property, choice: choiceOf(slot, { properties, arguments: use }), below });
  }
  return needs.length > 0 ? needs : undefined;
}

/** The dotted properties that the loaders of these needs go by, and that their lists are sorted by. */
export function keysOf(needs: readonly Need[] = []): string[] {
  return needs.flatMap(({ property, choice, below }) => {
    const { key, source } = choice.slot.over ?? choice.slot;
    const deeper = [...below.values()].flatMap(keysOf).map((each) => `${property}.${each}`);
    return [...[key ?? []].flat(), ...deeper, ...propertiesRead(choice.arguments).map((each) => `${source}.${each}`)];
  });
}

const criteriaNeeds = new WeakMap<ListUse, readonly Need[]>();

/** What has to be loaded for a list's rows before they can be filtered and sorted in memory. */
export function needsOfCriteria(use: ListUse): readonly Need[] {
  const paths = () =>
    use.criteria.flatMap(({ steps, aggregate, property, properties }) => {
      if (aggregate) return [...steps.map(({ source }) => source), property].join('.');
      // The keys are left out, since a key may share its property with the relation.
      const prefix = steps.map(({ source }) => `${source}.`).join('');
      return prefix ? [`${prefix}${property}`, ...properties.filter((each) => each.startsWith(prefix))] : [];
    });
  return criteriaNeeds.get(use) ?? entry(criteriaNeeds, use, () => needsOf(use.offer.target, paths()) ?? []);
}

export function slotWithAggregate(model: Model, name: string, described: Field, index: number): Slot {
  const aggregate = aggregateOf(model, name, described);
  const slot = slotOf(model, name, aggregate?.field ?? described, index);
  slot.aggregate = aggregate;
  slot.over = aggregate?.over;
  return slot;
}
