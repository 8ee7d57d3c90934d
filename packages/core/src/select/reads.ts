import { entry } from '../entry.js';
import { propertiesRead } from '../list/use.js';
import { isAppliedBy } from '../load/batch.js';
import { ownReader } from '../model/origin.js';
import type { Model, Reads } from '../model/types.js';
import { type Choice, type Demand, placeBelow, summedProperties } from './choice.js';
import { keysOf } from './needs.js';
import { type Place, rowPlaces } from './place.js';
import { idProperties, type Slot } from './slot.js';

/** What one reader wants of a model's rows: what a place writes, and properties besides. */
type Use = Pick<Demand, 'place' | 'properties'>;

/** Default relations that form cycles can be walked in a number of ways that grows as a factorial. */
const MOST_READS = 2000;

interface Budget {
  /** Entries for models that can recur. Below 0, the tree is abandoned. */
  left: number;
  /** How many relations without a sub-list are followed, one inside the other. */
  readonly bareLevels: number;
  /** Gets all that is read of each model's rows, wherever they stand. */
  readonly byModel: Map<Model, Set<string>>;
}

/** Where cycles of default relations are too many to fetch, they are followed for as many levels as fit. */
export function readsOf(uses: readonly Use[], byModel: Budget['byModel']): Reads {
  const within = (bareLevels: number) => {
    const budget = { left: MOST_READS, bareLevels, byModel };
    const reads = readsAt(uses, [], 0, budget);
    return budget.left < 0 ? undefined : reads;
  };
  const whole = within(Infinity);
  if (whole) return whole;
  let deepest = readsAt(uses, [], 0, { left: Infinity, bareLevels: 1, byModel });
  for (let levels = 2, reads = within(levels); reads; reads = within(++levels)) deepest = reads;
  return deepest;
}

function readsAt(uses: readonly Use[], above: readonly Place[], bareLevel: number, budget: Budget): Reads {
  const declared = [...new Set(uses.flatMap(({ place }) => place ?? []))];
  const places = declared.flatMap(rowPlaces);
  const path = [...above, ...declared];
  const properties = new Set<string>();
  const related = new Map<string, Use[]>();
  const add = (names: Iterable<string>) => {
    for (const name of names) properties.add(name);
  };
  if (places.some(({ layout }) => layout.recursive)) budget.left--;

  for (const { layout } of declared) if (layout.model) add(idProperties(layout.model));
  for (const { layout, choices, rest } of places) {
    add([...(rest?.named.keys() ?? [])].filter((name) => !layout.hidden.has(name)));
    const needs = choices.flatMap(({ slot }) => [slot, ...(slot.over ? [slot.over] : [])]);
    // What is needed is put on the row in any case, and the row's value then wins over the loader.
    const isNeeded = ({ source }: Slot) =>
      needs.some(({ field }) => field.options.needs?.some((need) => need.split('.')[0] === source));

    for (const choice of choices) {
      const slot = choice.slot.over ?? choice.slot;
      for (const own of new Set([choice.slot, slot])) add([...(own.field.options.needs ?? []), ...keysOf(own.needs)]);
      add([slot.key ?? []].flat());
      if (slot.compute || choice.keyAs !== undefined || choice.demand?.ignoresRow) continue;
      const below = placeBelow(choice);
      const sorted = propertiesRead(choice.arguments);
      if (choice.slot.over) {
        if (slot.load && !isNeeded(slot)) continue;
        const counted = { place: undefined, properties: [...summedProperties(choice.slot), ...sorted] };
        entry(related, slot.source, () => []).push(counted);
      } else if (!below?.layout.model) {
        if (!slot.load) properties.add(slot.source);
      } else if (isNeeded(slot) || !isBetterLoaded(choice)) {
        const ends = below.spelled || (bareLevel < budget.bareLevels && !leadsBack(slot, below, path));
        if (ends) entry(related, slot.source, () => []).push({ place: below, properties: sorted });
      }
    }
  }
  for (const use of uses) if (use.properties !== 'all') add(use.properties);

  const relations = [...(budget.left < 0 ? [] : related)].map(([source, own]) => {
    const isBare = own.every(({ place }) => !place?.spelled);
    return [source, readsAt(own, path, isBare ? bareLevel + 1 : 0, budget)];
  });
  const isAll = places.some(({ rest }) => rest?.others) || uses.some((use) => use.properties === 'all');
  for (const { layout } of isAll ? [] : places) {
    const read = layout.model && entry(budget.byModel, layout.model, () => new Set());
    for (const name of [...properties, ...related.keys()]) read?.add(name.split('.')[0] as string);
  }
  return Object.freeze({
    properties: isAll ? 'all' : Object.freeze([...properties]),
    relations: Object.freeze(Object.fromEntries(relations)),
  });
}

/** A denied relation should not be fetched at all, nor a whole list of which the loader would fetch a part. */
function isBetterLoaded({ slot, demand, arguments: use }: Choice): boolean {
  if (!demand || slot.allow) return demand !== undefined;
  if (!use || slot.listsKeys) return false;
  if (ownReader(slot.load)) return true;
  // A request's values are not known here, so a loader that may apply them is taken to.
  return typeof use.source === 'string' ? Boolean(slot.load?.appliesArguments) : isAppliedBy(slot, use.source);
}

/** Defaults that lead back to themselves must stop somewhere. */
function leadsBack(slot: Slot, below: Place, path: readonly Place[]): boolean {
  return path.some((place) => place === below || (slot.load && place.layout === below.layout));
}
