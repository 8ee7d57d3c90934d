import type { FieldDescription, PlaceDescription } from '@popcorn/core/describe';
import type { Components } from './components.js';
import { CODE, MESSAGE } from './error-schemas.js';
import { enumSchema, propertySchema } from './field-schema.js';
import { anyOf, objectOf, orNull } from './keywords.js';
import { valueSchema } from './model-schema.js';
import { TOTAL } from './payload-schemas.js';
import {
  fieldsOfAll,
  type Group,
  groupBy,
  isRelation,
  placeAt,
  type Relation,
  type Route,
  type Site,
  sitesOf,
  typedSites,
} from './route.js';
import type { BodyOptions, Content, Schema } from './types.js';
import { referToVariant, type Writing } from './variant.js';

export const JSON_API = 'application/vnd.api+json';

const STRING = { type: 'string' };

/** A whole JSON:API document. */
export function jsonApiDocument(writing: Writing, { list, nullable, wrapper = {} }: BodyOptions): Schema {
  const { route, components } = writing;
  const types = typedSites(route, route.places);
  const resources = (sites: readonly Site[]) =>
    anyOf(
      ...[...new Set(sites.map(({ place }) => place.type))].map((type) =>
        resourceSchema(writing, types.get(type as string) as Group<Site>),
      ),
    );

  const one = resources(sitesOf(route, placeAt(route, 0)));
  const many = { type: 'array', items: one };
  const rows = list === undefined ? anyOf(one, many) : list ? many : one;
  const related = route.places.flatMap(({ fields }) => fields.flatMap((field) => targetsOf(route, field)));
  const { links, meta, jsonapi, ...others } = wrapper;
  const properties = {
    data: (nullable ?? list === undefined) ? orNull(rows, components.version) : rows,
    included: {
      description: 'The resources that `include` asked for. Present when the request has it.',
      type: 'array',
      ...(related.length > 0 ? { items: resources(related) } : { items: {}, maxItems: 0 }),
    },
    ...(route.at !== undefined && {
      ...(jsonapi && { jsonapi }),
      links: links ?? objectOf([], [], true),
      meta: { ...objectOf(Object.entries(others), [], true), ...(meta && { allOf: [meta] }) },
    }),
  };
  return objectOf(Object.entries(properties), ['data'], false);
}

/** A document that is a page of the route's list. */
export function jsonApiPage(writing: Writing): Schema {
  const next = {
    ...orNull({ type: 'string', format: 'uri-reference' }, writing.components.version),
    description: 'The URL of the next page, or null on the last.',
  };
  const { properties } = jsonApiDocument(writing, { list: true });
  const members = {
    ...(properties as Record<string, Schema>),
    links: objectOf([['next', next]], ['next'], false),
    meta: objectOf([['total', TOTAL]], ['total'], false),
  };
  // A route that reads a spelling of its own may be unable to make a link.
  return objectOf(Object.entries(members), writing.route.list?.pageParameters ? ['data', 'links'] : ['data'], false);
}

/** The resources that a field may refer to. With none, it is an attribute. */
function targetsOf(route: Route, field: FieldDescription): Site[] {
  const sites = isRelation(field) ? sitesOf(route, placeAt(route, field.place)) : [];
  return sites.filter(({ place }) => place.type !== undefined);
}

// `fields[type]` can leave out any field, so none is required.
function resourceSchema(writing: Writing, sites: Group<Site>): Schema {
  const { name, description, open } = sites[0].place;
  const tags = sites.flatMap(({ tag }) => (tag && tag.by !== 'type' ? tag : []));
  const places = sites.map(({ place }) => place) as Group<PlaceDescription>;
  const key = [...new Set(tags.map(({ by, value }) => JSON.stringify([by, value])))].sort().join();

  return referToVariant(writing, places, { name, key }, () => {
    const attributes = new Map<string, Schema>();
    const relationships = new Map<string, Schema>();
    for (const [by, alike] of groupBy(tags, (tag) => tag.by))
      attributes.set(by, enumSchema(alike.map(({ value }) => value)));
    const fields = fieldsOfAll(places).filter((field) => !['type', 'id'].includes(field.name));
    for (const [own, alike] of groupBy(fields, (field) => field.name)) {
      const [field] = alike;
      if (isRelation(field) && targetsOf(writing.route, field).length > 0) {
        relationships.set(own, relationshipSchema(writing, field));
      } else attributes.set(own, propertySchema(writing, field, valueSchema(writing, alike)));
    }
    const members = {
      ...identity(sites[0].place),
      attributes: objectOf(attributes, [], open),
      relationships: objectOf(relationships, [], false),
    };
    return {
      title: name,
      ...(description && { description }),
      ...objectOf(Object.entries(members), ['type', 'id'], false),
    };
  });
}

function relationshipSchema(writing: Writing, field: Relation): Schema {
  const { route, components } = writing;
  const one = anyOf(...targetsOf(route, field).map(({ place }) => identifierSchema(components, place)));
  const many = { type: 'array', items: one };
  const linkage = field.loose ? anyOf(one, many) : field.kind === 'one' ? one : many;
  const data = field.nullable || field.loose ? orNull(linkage, components.version) : linkage;
  return propertySchema(writing, { ...field, nullable: false }, objectOf([['data', data]], ['data'], false));
}

function identifierSchema(components: Components, place: PlaceDescription): Schema {
  return components.refer(place.modelKey, `identifier ${place.type}`, `${place.name}Identifier`, () =>
    objectOf(Object.entries(identity(place)), ['type', 'id'], false),
  );
}

function identity({ type }: PlaceDescription) {
  return { type: { type: 'string', enum: [type] }, id: STRING };
}

export function jsonApiErrors(components: Components): Content {
  return { [JSON_API]: { schema: components.referToOwn('PopcornJsonApiErrors', errorsSchema) } };
}

function errorsSchema(): Schema {
  const properties = {
    status: STRING,
    code: CODE,
    title: STRING,
    detail: MESSAGE,
    source: objectOf(Object.entries({ parameter: STRING, header: STRING }), [], false),
    meta: objectOf([], [], true),
  };
  const error = objectOf(Object.entries(properties), ['status', 'code', 'title', 'detail'], false);
  return objectOf([['errors', { type: 'array', items: error }]], ['errors'], false);
}
