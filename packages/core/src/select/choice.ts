import type { Aggregate } from '../list/criterion.js';
import { type Extent, type ListUse, propertiesRead, usualUse } from '../list/use.js';
import { originOf, ownReader } from '../model/origin.js';
import type { Model } from '../model/types.js';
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
  /** What is done to each list. For an aggregate, to the list that it sums up. */
  readonly arguments: ListUse | undefined;
  /** What to ask of a loader, for the rows that lack the field. */
  readonly demand: Demand | undefined;
}

/** One use of a loader. Those of a level that ask the same of it share a call. */
export interface Demand {
  /** The field that has the loader, which for an aggregate is its relation. */
  readonly slot: Slot;
  readonly arguments: ListUse | undefined;
  /** What is wanted in place of the rows. A cursor needs the rows, and so is none. */
  readonly aggregate: Aggregate | undefined;
  /** Where the loaded rows are written. */
  readonly place: Place | undefined;
  /** What else is read of them. */
  readonly properties: readonly string[] | 'all';
  /** What the row holds is not used. */
  readonly ignoresRow: boolean;
  /** It is used all the same by a call that cannot wait for a loader. */
  readonly settlesForRow: boolean;
  /** What to ask for related objects that are on the row, but lack a column. */
  readonly completion: Demand | undefined;
  readonly completes: boolean;
}

type Parts = Partial<Pick<Choice, 'place' | 'expanded' | 'keyAs' | 'arguments'> & Pick<Demand, 'properties'>>;

export function choiceOf(slot: Slot, parts: Parts = {}): Choice {
  const { place, expanded, keyAs } = parts;
  const { offer } = slot.over ?? slot;
  const use = 'arguments' in parts ? parts.arguments : offer && usualUse(offer, extentOf(slot));
  const demand = keyAs === undefined ? demandOf(slot, use, expanded ?? place, parts.properties) : undefined;
  return { slot, place, expanded, keyAs, arguments: use, demand };
}

export function extentOf({ aggregate }: Slot): Extent {
  return aggregate && aggregate.kind !== 'cursor' ? 'filter' : 'all';
}

function demandOf(
  own: Slot,
  use: ListUse | undefined,
  place: Place | undefined,
  needed: Demand['properties'] | undefined,
): Demand | undefined {
  const slot = own.over ?? own;
  if (!slot.load) return undefined;
  const reader = slot.listsKeys ? undefined : ownReader(slot.load);
  const aggregate = extentOf(own) === 'filter' ? own.aggregate : undefined;
  const read = own.over ? summedProperties(own) : (needed ?? []);
  const properties = read === 'all' ? read : [...new Set([...read, ...propertiesRead(use)])];
  // A handler's query may have joined just some of a list, to find its rows by them.
  const asksDatabase = aggregate !== undefined && reader?.isPartial !== undefined && originOf(slot.model) !== undefined;
  const ignoresRow = Boolean(slot.load.ignoresRow || asksDatabase || (use && reader?.mustArrange(use)));
  const demand = {
    slot,
    arguments: use,
    aggregate,
    place,
    properties,
    ignoresRow,
    settlesForRow: !slot.load.ignoresRow && asksDatabase,
    completion: undefined,
    completes: false,
  };
  if (ignoresRow || !reader?.isPartial) return demand;
  return { ...demand, completion: { ...demand, arguments: undefined, completes: true } };
}

/** What an aggregate reads of the related rows. */
export function summedProperties({ over, aggregate }: Slot): string[] {
  return [...idProperties(over?.target as Model), ...(aggregate?.of?.properties ?? [])];
}

/** Where the related rows of a choice are read: at the expanded object if there is one, else in place. */
export function placeBelow(choice: Choice): Place | undefined {
  return choice.expanded ?? choice.place;
}
