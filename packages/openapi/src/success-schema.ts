import type { Components } from './components.js';
import { anyOf, objectOf, orNull } from './keywords.js';
import { modelSchema } from './model-schema.js';
import type { Route } from './route.js';
import { reachable, scopeOf } from './scope.js';
import type { BodyOptions, Schema } from './types.js';

/** The whole body of a successful response. */
export function successSchema(components: Components, route: Route, body: BodyOptions): Schema {
  const { dialect, envelope } = route.options;
  const data = dialect === 'sideload' ? sideloaded(components, route, body) : nested(components, route, body);
  if (envelope !== false && envelope?.success) {
    return body.envelope?.success?.(data) ?? { description: "The data, in the application's own envelope." };
  }
  if (envelope === false || dialect === 'sideload') return data;
  if (dialect === 'rest') return objectOf([['data', data]], ['data'], false);
  return objectOf(
    Object.entries({ Success: { type: 'boolean', enum: [true] }, Data: data }),
    ['Success', 'Data'],
    false,
  );
}

function rowSchema(components: Components, { model, options }: Route): Schema {
  if (!model) return {};
  const sideload = options.dialect === 'sideload';
  return modelSchema(components, { model, scopes: [scopeOf(options.relations)], sideload });
}

function nested(components: Components, route: Route, { list, nullable, wrapper = {} }: BodyOptions): Schema {
  const row = rowSchema(components, route);
  const rows = { type: 'array', items: row };
  let data = list ? rows : row;
  if (list === undefined && route.model) data = anyOf(row, rows);

  const path = route.options.at?.split('.') ?? [];
  const mayBeNull = (schema: Schema) =>
    (nullable ?? list === undefined) ? orNull(schema, components.version) : schema;
  return path.reduceRight((inner, key, level) => {
    const outer = objectOf([...(level === 0 ? Object.entries(wrapper) : []), [key, inner]], [key], true);
    return level === 0 ? mayBeNull(outer) : outer;
  }, mayBeNull(data));
}

function sideloaded(components: Components, route: Route, { list, nullable, wrapper = {} }: BodyOptions): Schema {
  const row = rowSchema(components, route);
  const included = includedSchema(components, route);
  const holding = (key: string, rows: Schema) =>
    objectOf([[key, rows], ['included', included], ...Object.entries(wrapper)], [key], route.options.at !== undefined);

  const collection = holding('collection', { type: 'array', items: row });
  const mayBeNull = nullable ?? list === undefined;
  if (list && !mayBeNull) return collection;
  // A null is not a list, so it is written as a resource.
  const resource = holding('resource', mayBeNull ? orNull(row, components.version) : row);
  return list === false ? resource : anyOf(collection, resource);
}

function includedSchema(components: Components, { model: root, options }: Route): Schema {
  const types = [...(root ? reachable(root, scopeOf(options.relations)) : [])]
    .filter(([model]) => model.id !== undefined)
    .map(([model, scopes]): [string, Schema] => [
      model.name,
      { type: 'array', items: modelSchema(components, { model, scopes: [...scopes], sideload: true }) },
    ]);
  return {
    description: 'The objects that `fields:<path>` parameters asked for, by type. Present when the request has one.',
    ...objectOf(types, [], false),
  };
}
