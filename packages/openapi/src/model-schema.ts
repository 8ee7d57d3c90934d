import type { FieldDescription, PlaceDescription } from '@popcorn/core/describe';
import { circularSchema } from './circular-schema.js';
import { enumSchema, isSure, propertySchema, scalarSchema } from './field-schema.js';
import { anyOf, objectOf, orNull } from './keywords.js';
import {
  fieldsOfAll,
  type Group,
  groupBy,
  isRelation,
  placeAt,
  type Relation,
  type Scalar,
  type Site,
  sitesOf,
} from './route.js';
import type { Schema } from './types.js';
import { referToVariant, type Writing } from './variant.js';

/** The objects at some places, which all have the same model or union. */
export function placeSchema(writing: Writing, places: Group<PlaceDescription>): Schema {
  const [{ name, description, union }] = places;
  const members = [...membersOf(writing, places)];
  const schemas = () => members.map(([value, sites]) => [value, modelSchema(writing, sites)] as const);
  if (!union) return anyOf(...schemas().map(([, schema]) => schema));
  return referToVariant(writing, places, { name }, () => ({
    title: name,
    ...(description && { description }),
    oneOf: schemas().map(([, schema]) => schema),
    discriminator: {
      propertyName: union.by,
      mapping: Object.fromEntries(schemas().map(([value, { $ref }]) => [value, $ref])),
    },
  }));
}

function membersOf({ route }: Writing, places: readonly PlaceDescription[]): Map<string, Group<Site>> {
  const sites = places.flatMap((place) => sitesOf(route, place));
  return groupBy(sites, ({ tag }) => tag?.value ?? '');
}

/** The objects of one model. An entry of `included` may be reached by several paths, each with its own site. */
export function modelSchema(writing: Writing, sites: Group<Site>): Schema {
  const [{ place, tag }] = sites;
  const tags = [...new Set(sites.map((site) => JSON.stringify(site.tag) ?? ''))].sort();
  const variant = { name: place.name, member: tags.length === 1 ? tag : undefined, key: tags.join() };
  const places = sites.map((site) => site.place) as Group<PlaceDescription>;
  return referToVariant(writing, places, variant, () => objectSchema(writing, sites));
}

// Inherited fields are copied in. With `allOf`, a parent would name the fields that its child hides.
function objectSchema(writing: Writing, sites: Group<Site>): Schema {
  const [{ place }] = sites;
  const properties = new Map(place.type === undefined ? [] : typeAndId(writing, place));
  const required = new Set(properties.keys());
  const fields = groupBy(fieldsOfAll(sites.map((site) => site.place)), ({ name }) => name);

  const tags = sites.flatMap(({ tag }) => (tag && !properties.has(tag.by) ? tag : []));
  for (const [by, alike] of groupBy(tags, (tag) => tag.by)) {
    const own = fields.get(by)?.[0];
    const isEverywhere = alike.length === sites.length;
    if (own && !isEverywhere) continue;
    const values = enumSchema(alike.map(({ value }) => value));
    properties.set(by, own ? propertySchema(writing, { ...own, nullable: false }, values) : values);
    if (isEverywhere) required.add(by);
  }
  for (const [name, alike] of fields) {
    if (properties.has(name)) continue;
    properties.set(name, propertySchema(writing, alike[0], valueSchema(writing, alike)));
    if (alike.every(isSure) && alike.length === sites.length) required.add(name);
  }
  const { name, description, open } = place;
  return { title: name, ...(description && { description }), ...objectOf(properties, [...required], open) };
}

/** What a field holds. Each site of its model has its own description of it. */
export function valueSchema(writing: Writing, alike: Group<FieldDescription>): Schema {
  const { route, components } = writing;
  const [field] = alike;
  if (!isRelation(field)) return scalarSchema(field, components.version);
  const places = (alike as Relation[]).map(({ place }) => placeAt(route, place));
  const one = relatedSchema(writing, places as Group<PlaceDescription>);
  const holding = { one, many: { type: 'array', items: one }, map: { type: 'object', additionalProperties: one } };
  // Nothing says what the property of a class holds, or that it holds anything.
  return field.loose ? orNull(anyOf(...Object.values(holding)), components.version) : holding[field.kind];
}

function relatedSchema(writing: Writing, places: Group<PlaceDescription>): Schema {
  const members = sitesOf(writing.route, places[0]).map(({ place }) => place);
  if (members.every(({ type }) => type !== undefined)) {
    return anyOf(...members.map((member) => referenceSchema(writing, member)));
  }
  const object = placeSchema(writing, places);
  return members.some(needsMarker) ? anyOf(object, circularSchema(writing.components)) : object;
}

/** The schema of an open model that requires nothing takes the marker as it is. */
function needsMarker({ recursive, open, fields }: PlaceDescription): boolean {
  return recursive && (!open || fields.some(isSure));
}

function referenceSchema(writing: Writing, place: PlaceDescription): Schema {
  return writing.components.refer(place.modelKey, 'reference', `${place.name}Reference`, () => ({
    description: `Stands for the ${place.name} with this id, which is in \`included\` if it was asked for.`,
    ...objectOf(typeAndId(writing, place), ['type', 'id'], false),
  }));
}

function typeAndId(writing: Writing, { type, id, fields }: PlaceDescription): [string, Schema][] {
  const field = fields.find(({ name }) => name === id) as Scalar;
  return [
    ['type', { type: 'string', enum: [type] }],
    ['id', propertySchema(writing, field, scalarSchema(field, writing.components.version))],
  ];
}
