import type { FieldDescription, PlaceDescription, RouteDescription } from '@popcorn/core/describe';
import type { BodyOptions } from './types.js';

export type Route = RouteDescription;
export type Relation = Extract<FieldDescription, { place: number }>;
export type Scalar = Exclude<FieldDescription, Relation>;

export type Group<Item> = [Item, ...Item[]];

/** A place that is no union. */
export interface Site {
  readonly place: PlaceDescription;
  /** For a union's member: the union's name, the property that picks it, and its value. */
  readonly tag?: { readonly union: string; readonly by: string; readonly value: string };
}

/** Whether the answer is a page of the route's list. One row is not, so an endpoint with `list` can serve a write too. */
export function isPaged(route: Route, body: BodyOptions): boolean {
  return route.list !== undefined && body.list !== false;
}

export function placeAt(route: Route, index: number): PlaceDescription {
  return route.places[index] as PlaceDescription;
}

/** The models that an object at a place may have. */
export function sitesOf(route: Route, place: PlaceDescription): Site[] {
  const { union } = place;
  if (!union) return [{ place }];
  return union.members.map((member) => ({
    place: placeAt(route, member.place),
    tag: { union: place.name, by: union.by, value: member.value },
  }));
}

/** The fields that can be named at a place. Members of a union may each have one of the same name. */
export function fieldsOf(route: Route, place: PlaceDescription): FieldDescription[] {
  return sitesOf(route, place).flatMap((site) => site.place.fields);
}

/** The fields of several places of one model, in its order. */
export function fieldsOfAll(places: readonly PlaceDescription[]): FieldDescription[] {
  return places.flatMap(({ fields }) => fields).sort((a, b) => a.position - b.position);
}

export function isRelation(field: FieldDescription): field is Relation {
  return 'place' in field;
}

/** The places at the end of one or more relations. */
export function reachable(
  route: Route,
  from: PlaceDescription,
  found = new Set<PlaceDescription>(),
): Set<PlaceDescription> {
  for (const field of fieldsOf(route, from).filter(isRelation)) {
    const below = placeAt(route, field.place);
    if (!found.has(below)) reachable(route, below, found.add(below));
  }
  return found;
}

/** The sites of these places whose objects are written with a type, by that type. */
export function typedSites(route: Route, places: Iterable<PlaceDescription>): Map<string, Group<Site>> {
  const sites = [...places].flatMap((place) => sitesOf(route, place)).filter(({ place }) => place.type !== undefined);
  return groupBy(sites, ({ place }) => place.type as string);
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Group<Item>> {
  const groups = new Map<string, Group<Item>>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}
