import { entry } from '../entry.js';
import { type Endpoint, type EndpointOptions, endpoint } from '../index.js';
import type { Model } from '../model/types.js';
import { mirrorModel, mirrorSettings } from './mirror-model.js';
import type { PlaceDescription, RouteDescription } from './types.js';

/**
 * An endpoint that reads selections as the described route does, for where the models are not at hand, as in a
 * browser. It is not for writing data: it has no sources, loaders or `allow` rules, and knows no hidden field.
 * `options` win over the description. A JSON:API route needs its `dialect` there.
 *
 * @example
 * mirrorRoute(description).select({ query: 'include=[id,items]' }).has('items.sku');
 */
export function mirrorRoute(description: RouteDescription, options?: EndpointOptions): Endpoint {
  const { places, dialect, parameters, limits, defaults, unknownFields, listsRelations, list } = description;
  // A union marks its members' `by` as always written, so a model's other places say better what it declares.
  const members = new Set(places.flatMap(({ union }) => union?.members.map(({ place }) => places[place]) ?? []));
  const byModel = new Map<string, PlaceDescription[]>();
  for (const place of places) entry(byModel, place.modelKey, () => [])[members.has(place) ? 'push' : 'unshift'](place);
  const models = new Map<string, Model>();
  const modelAt = (index: number): Model => {
    const { modelKey } = places[index] as PlaceDescription;
    return entry(models, modelKey, () =>
      mirrorModel(description, byModel.get(modelKey) as PlaceDescription[], modelAt),
    );
  };
  const root = places.length > 0 ? modelAt(0) : undefined;
  return endpoint(root, {
    dialect: dialect as EndpointOptions['dialect'],
    parameter: parameters.include ?? parameters.pathFields,
    mask: parameters.mask,
    limits: { ...UNLIMITED, ...limits },
    defaults,
    unknownFields,
    relations: listsRelations ? pathsFrom(places, 0) : undefined,
    list: list && {
      ...mirrorSettings(list, places[0] as PlaceDescription),
      paging: list.paging,
      read: list.pageParameters ? undefined : () => ({}),
    },
    compile: false,
    ...options,
  });
}

const UNLIMITED = { length: Infinity, names: Infinity, relations: Infinity };

function pathsFrom(places: readonly PlaceDescription[], index: number): string[] {
  const { fields = [], union } = places[index] ?? {};
  if (union) return union.members.flatMap(({ place }) => pathsFrom(places, place));
  return fields.flatMap((field) =>
    'place' in field ? [field.name, ...pathsFrom(places, field.place).map((path) => `${field.name}.${path}`)] : [],
  );
}
