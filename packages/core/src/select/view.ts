import type { Model, Reads, SelectionView } from '../model/types.js';
import { type Choice, type Place, restPlace } from './place.js';

// Default relations that form cycles can be walked in a number of ways that grows as a factorial.
const MOST_READS = 2000;

/** The public face of one or more places of a model: a loader that serves several sees their union. */
export class View implements SelectionView {
  readonly model: Model | undefined;
  readonly #places: readonly Place[];
  #reads: Reads | undefined;

  constructor(places: readonly Place[]) {
    this.model = places[0]?.layout.model;
    this.#places = places;
  }

  has(path: string): boolean {
    return this.#places.some((place) => has(place, path));
  }

  get reads(): Reads {
    this.#reads ??= readsOf(this.#places, [], { left: MOST_READS });
    return this.#reads;
  }
}

/** Where the related rows of a choice are read: `included` for an expanded reference, else in place. */
export function placeBelow(choice: Choice): Place | undefined {
  return choice.expanded ?? choice.place;
}

function has(place: Place, path: string): boolean {
  const dot = place.layout.byName.has(path) ? -1 : path.indexOf('.');
  const name = dot < 0 ? path : path.slice(0, dot);
  const slot = place.layout.byName.get(name);
  const choice = slot && place.bySlot[slot.index];
  const below = slot ? choice && placeBelow(choice) : restPlace(place, name);
  if (dot < 0) return Boolean(choice ?? below);
  return below !== undefined && has(below, path.slice(dot + 1));
}

function readsOf(places: readonly Place[], above: readonly Place[], budget: { left: number }): Reads {
  if (places[0]?.layout.recursive && budget.left-- === 0) {
    throw new TypeError(
      `${places[0].layout.model?.name}: its default relations lead back to each other in too many ways to fetch. Mark the default fields.`,
    );
  }
  const properties = new Set<string>();
  const related = new Map<string, Set<Place>>();
  const path = [...above, ...places];
  for (const { layout, choices, rest } of places) {
    const id = layout.model?.id;
    const idOptions = id === undefined ? undefined : layout.model?.fields[id]?.options;
    if (idOptions)
      for (const source of idOptions.compute ? (idOptions.needs ?? []) : [idOptions.from ?? (id as string)])
        properties.add(source);
    for (const name of rest?.named.keys() ?? []) if (!layout.hidden.has(name)) properties.add(name);

    for (const choice of choices) {
      const { slot } = choice;
      for (const need of slot.field.options.needs ?? []) properties.add(need);
      if (slot.key !== undefined) properties.add(slot.key);
      if (slot.compute || choice.keyAs !== undefined) continue;
      const below = placeBelow(choice);
      if (!below?.layout.model) {
        if (!slot.load) properties.add(slot.source);
      } else if (isWorthFetching(choice, choices, below, path)) {
        related.set(slot.source, (related.get(slot.source) ?? new Set()).add(below));
      }
    }
  }
  return Object.freeze({
    properties: places.some((place) => place.rest?.others) ? 'all' : Object.freeze([...properties]),
    relations: Object.freeze(
      Object.fromEntries([...related].map(([source, set]) => [source, readsOf([...set], path, budget)])),
    ),
  });
}

/** Defaults that lead back to themselves must stop somewhere, and a denied relation should not be fetched at all. */
function isWorthFetching({ slot }: Choice, siblings: readonly Choice[], below: Place, path: readonly Place[]): boolean {
  // What a sibling needs is put on the row in any case, and the row's value then wins over the loader.
  const needsIt = (choice: Choice) =>
    choice.slot.field.options.needs?.some((need) => need.split('.')[0] === slot.source);
  if (slot.load && slot.allow && !siblings.some(needsIt)) return false;
  return below.spelled || !path.some((place) => place === below || (slot.load && place.layout === below.layout));
}
