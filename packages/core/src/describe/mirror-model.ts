import type { Field, Mark, Model } from '../model/types.js';
import { union } from '../model/union.js';
import { NO_FIELD } from './bare-set.js';
import type { FieldDescription, PlaceDescription } from './types.js';

type ModelAt = (index: number) => Model;

const load = () => new Map();
/** A relation that is on no route's list. */
const HELD_BACK = '_heldBack';

/** A model with all that is offered at its places. It is not made by `model()`, which refuses names such as `-1`. */
export function mirrorModel(places: readonly PlaceDescription[], modelAt: ModelAt): Model {
  const { name, id, open, marked, union: choice } = places[0] as PlaceDescription;
  if (choice) {
    const members = choice.members.map(({ value, place }) => [value, modelAt(place)]);
    return union(name, Object.fromEntries(members), { by: choice.by });
  }
  const described = places.flatMap((place) => place.fields);
  const fields: Record<string, Field> = {};
  for (const field of described) {
    const lists = described.flatMap((each) => (each.name === field.name && 'place' in each && each.defaults) || []);
    const defaults = lists.length > 0 ? `[${lists.map((list) => list.slice(1, -1))}]` : undefined;
    fields[field.name] ??= mirrorField(field, marked, defaults, modelAt);
  }
  const model: Model = { tag: 'popcorn.model', name, fields, id, open, options: {} };
  fields[NO_FIELD] ??= { tag: 'popcorn.field', kind: 'json', options: { include: 'never' } };
  // The marks that shrink the default set may all be on relations that the route holds back.
  if (marked && !described.some((field) => field.default)) {
    fields[HELD_BACK] = { tag: 'popcorn.field', kind: 'one', options: { include: 'default' }, target: () => model };
  }
  return model;
}

function mirrorField(field: FieldDescription, marked: boolean, defaults: string | undefined, modelAt: ModelAt): Field {
  const options = {
    include: marked ? markOf(field) : undefined,
    loose: field.loose,
    ...(field.loaded && { load, key: 'key' }),
  };
  if (!('place' in field)) {
    const { kind, values, counts, list, decimal } = field;
    return { tag: 'popcorn.field', kind, values, ...(counts && { counts }), options: { ...options, list, decimal } };
  }
  return {
    tag: 'popcorn.field',
    kind: field.kind,
    options: { ...options, defaults },
    target: () => modelAt(field.place),
  };
}

function markOf(field: FieldDescription): Mark | undefined {
  if (field.always) return 'always';
  return field.default ? 'default' : undefined;
}
