import type { Narrowed } from '../load/unfetched.js';
import type { Model, Reads, SelectionView } from '../model/types.js';
import { type Demand, placeBelow } from './choice.js';
import { type Place, restPlace, rowPlaces } from './place.js';
import { readsOf } from './reads.js';

/** The public face of what is read of one model's rows: a loader that serves several places sees their union. */
export class View implements SelectionView {
  readonly model: Model | undefined;
  readonly #uses: readonly Pick<Demand, 'place' | 'properties'>[];
  #reads: Reads | undefined;
  /** Present once something has asked what to fetch, after which rows may be partial. */
  narrowed: Narrowed | undefined;

  constructor(model: Model | undefined, uses: readonly Pick<Demand, 'place' | 'properties'>[]) {
    this.model = model;
    this.#uses = uses;
  }

  has(path: string): boolean {
    return this.#uses.some(({ place }) => place && has(place, path));
  }

  get reads(): Reads {
    if (!this.#reads) {
      const byModel = new Map<Model, Set<string>>();
      this.#reads = readsOf(this.#uses, byModel);
      this.narrowed = byModel;
    }
    return this.#reads;
  }
}

function has(place: Place, path: string): boolean {
  if (place.members) return rowPlaces(place).some((member) => has(member, path));
  const dot = place.layout.byName.has(path) ? -1 : path.indexOf('.');
  const name = dot < 0 ? path : path.slice(0, dot);
  const slot = place.layout.byName.get(name);
  const choice = slot && place.bySlot[slot.index];
  const below = slot ? choice && placeBelow(choice) : restPlace(place, name);
  if (dot < 0) return Boolean(choice ?? below);
  return below !== undefined && has(below, path.slice(dot + 1));
}
