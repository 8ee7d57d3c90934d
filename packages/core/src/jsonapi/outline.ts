import type { Row } from '../load/rows.js';
import type { Choice } from '../select/choice.js';
import type { Place } from '../select/place.js';
import type { Shape } from './shape.js';

/** A document whose resources have been found and linked, with their attributes still unwritten. */
export interface Outline {
  readonly data: Data<Resource>;
  readonly included: readonly Resource[] | undefined;
  /** `links`, `meta` and `jsonapi`, JSON-ready. */
  readonly others: readonly (readonly [name: string, value: object])[];
}

/** The shape of primary data, and of linkage. */
export type Data<Item> = Item | readonly Item[] | null;

export interface Identifier {
  readonly type: string;
  readonly id: string;
}

export interface Relationship {
  readonly choice: Choice;
  readonly data: Data<Identifier>;
}

/** A resource as one path reached it. The first to do so stands for the resource, and leads to the others. */
export interface Resource extends Identifier {
  readonly value: Row;
  readonly shown: Row;
  readonly place: Place;
  readonly shape: Shape;
  /** Shared by all paths. */
  relationships: Relationship[];
  next: Resource | undefined;
}

export function isList<Item>(data: Data<Item>): data is readonly Item[] {
  return Array.isArray(data);
}
