import { NAMES_IN } from '../list/offer.js';
import type { Field, ListSettings, Mark, Model } from '../model/types.js';
import { union } from '../model/union.js';
import { NO_FIELD } from './bare-set.js';
import type { ArgumentsDescription, FieldDescription, PlaceDescription, RouteDescription } from './types.js';

type ModelAt = (index: number) => Model;

const tag = 'popcorn.field';
/** Stands for the relations that the route holds back, whose marks and arguments still have their effect. */
const HELD_BACK = '_heldBack';

/** A model with all that is offered at its places. It is not made by `model()`, which refuses names such as `-1`. */
export function mirrorModel(route: RouteDescription, places: readonly PlaceDescription[], modelAt: ModelAt): Model {
  const { name, id, open, marked, union: choice } = places[0] as PlaceDescription;
  if (choice) {
    const members = choice.members.map(({ value, place }) => [value, modelAt(place)]);
    return union(name, Object.fromEntries(members), { by: choice.by });
  }
  const fields: Record<string, Field> = Object.fromEntries(
    mergedFields(places).map((field) => [field.name, mirrorField(route, field, marked, modelAt)]),
  );
  const model: Model = { tag: 'popcorn.model', name, fields, id, open, options: {} };
  fields[NO_FIELD] ??= { tag, kind: 'json', options: { include: 'never' } };
  if (route.listsRelations) {
    const options = { ...(marked && { include: 'default' as const }), ...(route.takesArguments && { maxLimit: 1 }) };
    fields[HELD_BACK] ??= { tag, kind: 'many', options, target: () => model };
  }
  return model;
}

/** The fields of all the places, each with all that any place says of it. */
function mergedFields(places: readonly PlaceDescription[]): FieldDescription[] {
  const merged = new Map<string, FieldDescription>();
  for (const field of places.flatMap(({ fields }) => fields)) {
    const known = merged.get(field.name);
    merged.set(field.name, known ? { ...field, ...known, ...joinedDefaults(known, field) } : field);
  }
  return [...merged.values()].sort((a, b) => a.position - b.position);
}

function joinedDefaults(...alike: FieldDescription[]): { defaults?: string } {
  const items = alike.flatMap((field) => ('place' in field && field.defaults?.slice(1, -1)) || []);
  return items.length > 0 ? { defaults: `[${items}]` } : {};
}

function mirrorField(route: RouteDescription, field: FieldDescription, marked: boolean, modelAt: ModelAt): Field {
  const options = {
    include: marked ? markOf(field) : undefined,
    loose: field.loose,
    ...(field.loaded && !('counts' in field || 'aggregates' in field) && { key: 'key', load: () => new Map() }),
  };
  if (!('place' in field)) {
    const { kind, values, counts, aggregates, list, decimal } = field;
    return {
      tag,
      kind,
      values,
      ...(counts && { counts }),
      ...(aggregates && { aggregates }),
      options: { ...options, list, decimal },
    };
  }
  const { kind, defaults, place, arguments: given } = field;
  const settings = given && mirrorSettings(given, route.places[place] as PlaceDescription);
  return { tag, kind, options: { ...options, defaults, ...settings }, target: () => modelAt(place) };
}

/** A list may be sorted or filtered through relations that the route holds back, so its names get a flat model of their own. */
export function mirrorSettings(given: ArgumentsDescription, { name, id = 'id' }: PlaceDescription): ListSettings {
  const { limit, maxLimit, sort, sortable, filterable, searchable } = given;
  const others = [
    id,
    ...sortable,
    ...(searchable ?? []),
    ...(sort?.split(',') ?? []).map((term) => term.replace(/^-/, '')),
  ];
  const fields = Object.fromEntries([
    ...others.map((each) => [each, { tag, kind: 'string', options: {} }]),
    ...filterable.map(({ name: each, kind, values, decimal, format }) => [
      each,
      { tag, kind, values, format, options: { decimal } },
    ]),
  ]);
  const settings = { limit, maxLimit, sort, sortable, searchable, filterable: filterable.map((each) => each.name) };
  return Object.assign(settings, { [NAMES_IN]: { tag: 'popcorn.model', name, fields, id, open: false, options: {} } });
}

function markOf(field: FieldDescription): Mark | undefined {
  if (field.always) return 'always';
  return field.default ? 'default' : undefined;
}
