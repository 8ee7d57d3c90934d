import { anyOf, objectOf, orNull } from './keywords.js';
import { modelSchema, placeSchema } from './model-schema.js';
import { reachable, typedSites } from './route.js';
import type { BodyOptions, Schema } from './types.js';
import type { Writing } from './variant.js';

function rowSchema(writing: Writing): Schema {
  const [root] = writing.route.places;
  return root ? placeSchema(writing, [root]) : {};
}

/** The rows, in their wrapper if they have one. */
export function nested(writing: Writing, { list, nullable, wrapper = {} }: BodyOptions): Schema {
  const { components, route } = writing;
  const row = rowSchema(writing);
  const rows = { type: 'array', items: row };
  let data = list ? rows : row;
  if (list === undefined && route.places.length > 0) data = anyOf(row, rows);

  const path = route.at?.split('.') ?? [];
  const mayBeNull = (schema: Schema) =>
    (nullable ?? list === undefined) ? orNull(schema, components.version) : schema;
  return path.reduceRight((inner, key, level) => {
    const outer = objectOf([...(level === 0 ? Object.entries(wrapper) : []), [key, inner]], [key], true);
    return level === 0 ? mayBeNull(outer) : outer;
  }, mayBeNull(data));
}

/** The rows, with `included` and the wrapper's other keys beside them. */
export function sideloaded(writing: Writing, { list, nullable, wrapper = {} }: BodyOptions): Schema {
  const { components, route } = writing;
  const row = rowSchema(writing);
  const included = includedSchema(writing);
  const holding = (key: string, rows: Schema) =>
    objectOf([[key, rows], ['included', included], ...Object.entries(wrapper)], [key], route.at !== undefined);

  const collection = holding('collection', { type: 'array', items: row });
  const mayBeNull = nullable ?? list === undefined;
  if (list && !mayBeNull) return collection;
  // A null is not a list, so it is written as a resource.
  const resource = holding('resource', mayBeNull ? orNull(row, components.version) : row);
  return list === false ? resource : anyOf(collection, resource);
}

export const TOTAL = {
  type: 'integer',
  minimum: 0,
  description: 'The number of objects on all pages. Present when the request asks for it.',
};

/** A page of the route's list. */
export function nestedPage(writing: Writing): Schema {
  return pageOf(writing, 'items', {});
}

export function sideloadedPage(writing: Writing): Schema {
  return pageOf(writing, 'collection', { included: includedSchema(writing) });
}

function pageOf(writing: Writing, key: string, beside: Record<string, Schema>): Schema {
  const next = {
    ...orNull({ type: 'string' }, writing.components.version),
    description: 'The cursor for the next page, or null on the last.',
  };
  const properties = { [key]: { type: 'array', items: rowSchema(writing) }, ...beside, next, total: TOTAL };
  return objectOf(Object.entries(properties), [key, 'next'], false);
}

function includedSchema(writing: Writing): Schema {
  const { route } = writing;
  const [root] = route.places;
  const byType = typedSites(route, root ? reachable(route, root) : []);
  const lists = [...byType].map(
    ([type, alike]) => [type, { type: 'array', items: modelSchema(writing, alike) }] as const,
  );
  return {
    description: `The objects that \`${route.parameters.pathFields}:<path>\` parameters asked for, by type. Present when the request has one.`,
    ...objectOf(lists, [], false),
  };
}
