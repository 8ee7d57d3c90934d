import type { Json } from './options.js';

/** The side-loaded objects of a response, by type. */
export type Included = Readonly<Record<string, readonly Json[]>>;

export const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** As JSON, so that `1` and `"1"` differ, and an id that is an object is compared by what it holds. */
export const keyOf = (object: Json) => JSON.stringify([object.type, object.id]);

export function byKey(included: Included = {}): Map<string, Json> {
  return new Map(Object.values(included).flatMap((list) => list.map((object) => [keyOf(object), object] as const)));
}

/** The included object, if `value` is a reference to one. */
export function referredBy(value: Json, objects: ReadonlyMap<string, Json>): Json {
  const { type, id, ...others } = value;
  return id !== undefined && !Object.keys(others).length && objects.get(keyOf(value));
}
