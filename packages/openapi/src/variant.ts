import type { PlaceDescription } from '@popcorn/core/describe';
import type { Components } from './components.js';
import {
  fieldsOf,
  fieldsOfAll,
  type Group,
  isRelation,
  placeAt,
  type Route,
  reachable,
  type Site,
  sitesOf,
  typedSites,
} from './route.js';
import type { Schema } from './types.js';
import { capitalised } from './wording.js';

/** One route, on its way into a document. */
export interface Writing {
  readonly components: Components;
  readonly route: Route;
  /** Ends the names of the components that the route's dialect writes in its own way. */
  readonly suffix: string;
}

interface Variant {
  readonly name: string;
  /** For a component that is one member of one union. */
  readonly member?: Site['tag'];
  /** What else sets it apart from its model's other components. */
  readonly key?: string;
}

/** A reference to the component for a model as these places offer it. Routes that offer the same share it. */
export function referToVariant(
  { components, route, suffix }: Writing,
  places: Group<PlaceDescription>,
  { name, member, key = '' }: Variant,
  build: () => Schema,
): Schema {
  // Where no reference is in reach, every dialect writes the same.
  const types = suffix && typesFrom(route, places);
  const offers = [...new Set(places.map((place) => offerKey(route, place)))].sort().join('|');
  const base = member ? member.union + capitalised(member.value) : name;
  const wanted = base + (types && suffix) + (offers && offerName(route, places));
  return components.refer(places[0].modelKey, `${types && suffix + types} ${offers} ${key}`, wanted, build);
}

const typesInReach = new WeakMap<PlaceDescription, string[]>();

/** The types of these places and of all below them, as text. Two JSON:API routes may name them differently. */
function typesFrom(route: Route, places: readonly PlaceDescription[]): string {
  const types = places.flatMap((place) => {
    const known = typesInReach.get(place) ?? [...typedSites(route, [place, ...reachable(route, place)]).keys()];
    typesInReach.set(place, known);
    return known;
  });
  return [...new Set(types)].sort().join();
}

/** The same text for the places of one model that offer the same: empty when nothing is held back. */
function offerKey(route: Route, place: PlaceDescription): string {
  if (!place.narrowed) return '';
  const offered = fieldsOf(route, place).map((field) =>
    isRelation(field) ? JSON.stringify(field.name) + offerKey(route, placeAt(route, field.place)) : '',
  );
  return `(${offered.join()})`;
}

function offerName(route: Route, places: readonly PlaceDescription[]): string {
  const relations = fieldsOfAll(places.flatMap((place) => sitesOf(route, place)).map(({ place }) => place)).filter(
    isRelation,
  );
  const names = new Set(relations.map(({ name }) => capitalised(name)));
  return names.size > 0 ? `With${[...names].join('')}` : 'Flat';
}
