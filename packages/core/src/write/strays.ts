import { entry } from '../entry.js';
import { isMap, isPlain } from '../load/kinds.js';
import { isUnknown, unwrap } from '../load/mikro-orm.js';
import { isIterableEntity, isRow, listOf, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { declaredProperties, rowLayouts } from '../select/layout.js';
import { layoutBelow, narrow, type Place, type Route } from '../select/place.js';
import { placeOf } from '../select/resolve.js';
import { BARE } from '../syntax/include-tree.js';

const declared = new WeakMap<Route, Set<string>>();

/**
 * Recognises the rows, and the related objects that they hold, where a wrapper repeats them. A row is then written as
 * the request selects it, and a related object with its bare set. So is a collection whose `toJSON` would flatten one.
 */
export function strayFinder(root: Place, rows: unknown, run: Run): NonNullable<Run['strays']> {
  const { route } = run;
  const names = entry(declared, route, () => {
    return new Set(route.layouts.flatMap(({ model }) => (model ? [...declaredProperties(model)] : [])));
  });
  let places: Map<object, Place> | undefined;
  let top: Set<unknown> | undefined;
  const find = (value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
    // Most wrappers hold only counts and links, and then the rows need not be searched.
    if (isPlain(value) && !Object.keys(value).some((name) => names.has(name))) {
      // A row has no declared property if all its fields are computed.
      top ??= new Set(elementsOf(rows, run)).add(rows);
      return top.has(value) ? root : undefined;
    }
    places ??= placesOf(root, rows, run);
    return places.get(unwrap(value) as object);
  };
  return (value) => {
    const flattens = typeof (value as Row).toJSON === 'function';
    return find(value) ?? (flattens ? elementsOf(value, run).map(find).find(Boolean) : undefined);
  };
}

/**
 * What a `toJSON` in a wrapper made of `held`, with the rows put back where it has copied them, since a copy would meet no
 * model. A list that holds one is put back whole, because its copy may be in another order.
 */
export function withStrays(held: unknown, shown: unknown, run: Run, depth = 0): unknown {
  if (held === shown || !isObject(held) || !isObject(shown) || depth > run.limits.nesting) return shown;
  if (depth > 0 && run.strays?.(held)) return held;
  const restore = (own: unknown, copy: unknown) => withStrays(own, copy, run, depth + 1);
  if (Array.isArray(shown)) {
    const list = isUnknown(held) ? undefined : listOf(held, run);
    const isCopied = (own: unknown, index: number) => {
      const copy: unknown = shown[index] ?? shown[0];
      return isObject(copy) && restore(own, copy) !== copy;
    };
    return list?.some(isCopied) ? list : shown;
  }
  let restored: Row | undefined;
  for (const [name, copy] of isPlain(shown) ? Object.entries(shown) : []) {
    const own = isObject(copy) ? restore(isMap(held) ? held.get(name) : held[name], copy) : copy;
    if (Object.is(own, copy)) continue;
    restored ??= { ...shown };
    restored[name] = own;
  }
  return restored ?? shown;
}

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

function elementsOf(value: unknown, run: Run): readonly unknown[] {
  if (isUnknown(value)) return [];
  return isMap(value) ? [...value.values()] : (listOf(value, run) ?? []);
}

/** Breadth first, so that a row keeps the root's place. It runs no getter, since one might start a query. */
function placesOf(root: Place, rows: unknown, run: Run): Map<object, Place> {
  const places = new Map<object, Place>();
  const containers = new Set<unknown>();
  const add = (given: unknown, place: Place) => {
    const value = unwrap(given);
    if (isRow(value) || isIterableEntity(value, undefined, place.layout.model))
      entry(places, value as object, () => place);
    else if (containers.size < containers.add(value).size) for (const held of elementsOf(value, run)) add(held, place);
  };
  add(rows, root);
  for (const [row, { layout, scope }] of places) {
    for (const slot of rowLayouts(layout).flatMap(({ slots }) => slots)) {
      const target = layoutBelow(run.route, slot);
      const held: unknown = target && Object.getOwnPropertyDescriptor(row, slot.source)?.value;
      if (!target || typeof held !== 'object' || held === null) continue;
      const place = placeOf(run.route, slot, target, BARE, narrow(scope, slot.name));
      add(slot.kind === 'map' && isPlain(held) ? Object.values(held) : held, place);
    }
  }
  return places;
}
