import type { PlaceDescription } from '@popcorn/core/describe';
import { fieldsOf, isRelation, placeAt, type Relation, type Route } from './route.js';

export interface RelationPath {
  readonly dotted: string;
  readonly field: Relation;
  readonly place: PlaceDescription;
}

export interface Paths {
  readonly paths: readonly RelationPath[];
  /** The route takes longer paths than these. */
  readonly more: boolean;
}

const MOST_PATHS = 50;

/** A dot in a name would be read as a step, and the rest as other syntax. */
export function fitsInPath(name: string): boolean {
  return !/^-|[.,[\]]/.test(name);
}

/**
 * A route's relation paths, shortest first. Without a `relations` list, linked models have no end of them, so a path
 * stops at the first model that it meets twice, and a level that would take the list past `MOST_PATHS` is left out.
 * A path occurs once for each member of a union that has it.
 */
export function relationPaths(route: Route, depth: number): Paths {
  const { listsRelations, limits } = route;
  const longest = Math.min(depth, limits.relations ?? depth, limits.names ?? depth);
  const paths: RelationPath[] = [];
  let more = false;
  let level = route.places.slice(0, 1).map((place) => ({ prefix: '', place, above: [] as PlaceDescription[] }));

  for (let length = 1; length <= longest && level.length > 0; length++) {
    const next = level.flatMap(({ prefix, place, above }) => {
      const relations = fieldsOf(route, place)
        .filter(isRelation)
        .filter(({ name }) => fitsInPath(name));
      if (!listsRelations && above.includes(place)) {
        more ||= relations.length > 0;
        return [];
      }
      return relations
        .map((field) => ({
          dotted: prefix + field.name,
          prefix: `${prefix}${field.name}.`,
          field,
          place: placeAt(route, field.place),
          above: [...above, place],
        }))
        .filter(({ dotted }) => dotted.length <= (limits.length ?? Infinity));
    });
    level = [...new Map(next.map((path) => [`${path.field.place} ${path.dotted}`, path])).values()];
    if (!listsRelations && length > 1 && paths.length + level.length > MOST_PATHS) return { paths, more: true };
    paths.push(...next);
  }
  return { paths, more };
}
