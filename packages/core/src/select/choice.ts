import type { RelationArguments } from '../model/arguments.js';
import type { Model } from '../model/types.js';
import { type Arguments, filterOnly, propertiesRead } from './arguments.js';
import type { Place } from './place.js';
import { idProperties, type Slot } from './slot.js';

/** One selected field at one place. */
export interface Choice {
  readonly slot: Slot;
  /** For a relation: what is written in its place. */
  readonly place: Place | undefined;
  /** For a reference: what is written of the object itself, further down the response. */
  readonly expanded: Place | undefined;
  /** For a reference that can be written from its foreign key: the source of the related model's id. */
  readonly keyAs: string | undefined;
  /** What is done to each list. For a count, its relation's filter. */
  readonly arguments: Arguments | undefined;
  /** What to ask of a loader, for the rows that lack the field. */
  readonly demand: Demand | undefined;
}

/** One use of a loader. Those of a level that have the same field and `group` share a call. */
export interface Demand {
  readonly slot: Slot;
  readonly group: string;
  /** Whether it asks `loader.count`. */
  readonly counts: boolean;
  /** What the loader applies itself. */
  readonly applies: RelationArguments | undefined;
  /** Where the loaded rows are written. */
  readonly place: Place | undefined;
  /** What else is read of them. */
  readonly properties: readonly string[] | 'all';
}

type Parts = Partial<Pick<Choice, 'place' | 'expanded' | 'keyAs' | 'arguments'> & Pick<Demand, 'properties'>>;

export function choiceOf(slot: Slot, parts: Parts = {}): Choice {
  const { place, expanded, keyAs } = parts;
  const given = slot.counts ? filterOnly(parts.arguments) : (parts.arguments ?? slot.offer?.usual);
  const demand = keyAs === undefined ? demandOf(slot, given, expanded ?? place, parts.properties) : undefined;
  return { slot, place, expanded, keyAs, arguments: given, demand };
}

function demandOf(
  own: Slot,
  given: Arguments | undefined,
  place: Place | undefined,
  needed: Demand['properties'] | undefined,
): Demand | undefined {
  const slot = own.counts ?? own;
  const { load, listsKeys } = slot;
  if (!load) return undefined;
  const applies = given && !listsKeys && isApplied(slot, given) ? given : undefined;
  const counts = own.counts !== undefined && load.count !== undefined && !listsKeys && given === applies;
  const group = `${counts ? 'count' : 'rows'} ${applies?.parameters.join('&') ?? 'whole'}`;
  const properties = own.counts
    ? [...idProperties(slot.target as Model), ...propertiesRead(given)]
    : (needed ?? propertiesRead(given));
  return {
    slot,
    group,
    counts,
    applies: applies?.given,
    place,
    properties,
  };
}

function isApplied({ load, target }: Slot, { given, filter, sort }: Arguments): boolean {
  if ([...filter, ...sort].some(({ criterion }) => criterion.computed)) return false;
  const applies = load?.appliesArguments;
  return (typeof applies === 'function' ? applies(given, target as Model) : applies) === true;
}

/** Where the related rows of a choice are read: at the expanded object if there is one, else in place. */
export function placeBelow(choice: Choice): Place | undefined {
  return choice.expanded ?? choice.place;
}
