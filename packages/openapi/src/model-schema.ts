import type { Field, Model, RelationField, ScalarField } from '@popcorn/core';
import type { Components } from './components.js';
import { annotate, anyOf, objectOf, orNull } from './keywords.js';
import { scalarSchema } from './scalar-schema.js';
import {
  isRelation,
  narrow,
  offeredFields,
  offeredRelations,
  offers,
  reachable,
  type Scope,
  scopeKey,
} from './scope.js';
import type { Schema } from './types.js';

/** How a model is written at some place. An entry of `included` may be reached by several paths, each with its scope. */
export interface Use {
  readonly model: Model;
  readonly scopes: readonly Scope[];
  readonly sideload: boolean;
}

/** A reference to the component that describes a model's objects. */
export function modelSchema(components: Components, use: Use): Schema {
  const { model, scopes } = use;
  // Where no id is in reach, side-loading writes what the other dialects do.
  const sideload = use.sideload && [model, ...reachable(model, undefined).keys()].some(({ id }) => id !== undefined);
  const scopeKeys = [...new Set(scopes.map((scope) => scopeKey(model, scope)))].sort().join('|');
  const name = model.name + (sideload ? 'Sideloaded' : '') + (scopeKeys && scopeSuffix(use));
  return components.refer(model, `${sideload} ${scopeKeys}`, name, () => objectSchema(components, use));
}

function scopeSuffix({ model, scopes }: Use): string {
  const names = offeredRelations(model, undefined)
    .filter(([name]) => scopes.some((scope) => offers(scope, name)))
    .map(([name]) => name.charAt(0).toUpperCase() + name.slice(1));
  return names.length > 0 ? `With${names.join('')}` : 'Flat';
}

// Inherited fields are copied in. With `allOf`, a parent would name the fields that its child hides.
function objectSchema(components: Components, { model, scopes, sideload }: Use): Schema {
  const properties = new Map(sideload && model.id !== undefined ? typeAndId(components, model) : []);
  const required = [...properties.keys()];

  for (const [name, field] of offeredFields(model, undefined)) {
    const offering = scopes.filter((scope) => !isRelation(field) || offers(scope, name));
    if (offering.length === 0 || properties.has(name)) continue;
    const value = isRelation(field)
      ? relationSchema(
          components,
          field,
          offering.map((scope) => narrow(scope, name)),
          sideload,
        )
      : scalarSchema(field, components.version);
    properties.set(name, propertySchema(components, field, value));
    if (isSure(field) && offering.length === scopes.length) required.push(name);
  }
  const { description } = model.options;
  return { title: model.name, ...(description && { description }), ...objectOf(properties, required, model.open) };
}

function isSure({ options }: Field): boolean {
  return options.include === 'always' && !options.allow && !options.optional;
}

function propertySchema({ version }: Components, { kind, options }: Field, value: Schema): Schema {
  const { description, deprecated, allow, nullable, load } = options;
  const text = [
    description,
    typeof deprecated === 'string' && deprecated && `Deprecated: ${deprecated}`,
    allow && 'Left out for callers who may not see it.',
  ].filter(Boolean);
  const notes = { ...(text.length > 0 && { description: text.join('\n\n') }), ...(deprecated && { deprecated: true }) };
  // A key that a loader does not find gives null, or an empty list.
  return annotate((nullable ?? (load && kind !== 'many')) ? orNull(value, version) : value, notes, version);
}

function relationSchema(components: Components, field: RelationField, scopes: Scope[], sideload: boolean): Schema {
  const model = field.target();
  let one: Schema;
  if (sideload && model.id !== undefined) one = referenceSchema(components, model);
  else {
    one = modelSchema(components, { model, scopes, sideload });
    if (mayRecur(model)) one = anyOf(one, circularSchema(components));
  }
  const holding = { one, many: { type: 'array', items: one }, map: { type: 'object', additionalProperties: one } };
  // Nothing says what the property of a class holds, or that it holds anything.
  return field.options.loose ? orNull(anyOf(...Object.values(holding)), components.version) : holding[field.kind];
}

/** Open models all read an object in the same way, so one can meet an object again that another began. */
function mayRecur(model: Model): boolean {
  if (reachable(model, undefined).has(model)) return true;
  return model.open && offeredFields(model, undefined).some(([, field]) => isSure(field));
}

function referenceSchema(components: Components, model: Model): Schema {
  return components.refer(model, 'reference', `${model.name}Reference`, () => ({
    description: `Stands for the ${model.name} with this id, which is in \`included\` if it was asked for.`,
    ...objectOf(typeAndId(components, model), ['type', 'id'], false),
  }));
}

function typeAndId(components: Components, { name, fields, id = '' }: Model): [string, Schema][] {
  const field = fields[id] as ScalarField;
  return [
    ['type', { type: 'string', enum: [name] }],
    ['id', propertySchema(components, field, scalarSchema(field, components.version))],
  ];
}

// Many tools take any key named `$ref` for a reference, even under `properties`, so this schema has none.
function circularSchema(components: Components): Schema {
  return components.refer('circular', '', 'PopcornCircular', () => ({
    description: '`{"$ref":"circular"}`: an object met again inside itself. Give it a sub-list to have it written.',
    type: 'object',
    required: ['$ref'],
    maxProperties: 1,
    additionalProperties: { type: 'string', enum: ['circular'] },
  }));
}
