import { entry } from '../entry.js';
import { type Layout, rowLayouts } from '../select/layout.js';
import { layoutBelow, narrow, offers, type Route, type Scope } from '../select/place.js';

/** Each layout that a route can write rows by, once for each set of relations that it offers from there. */
export function offeredLayouts(route: Route): [layout: Layout, scope: Scope][] {
  const found: [Layout, Scope][] = [];
  const seen = new Map<Layout, Set<Scope>>();
  const add = (declared: Layout, scope: Scope) => {
    for (const layout of rowLayouts(declared)) {
      const scopes = entry(seen, layout, () => new Set());
      if (scopes.size < scopes.add(scope).size) found.push([layout, scope]);
    }
  };
  add(route.layout, route.scope);
  for (const [{ slots }, scope] of found) {
    for (const slot of slots) {
      const below = offers(scope, slot) && layoutBelow(route, slot);
      if (below) add(below, narrow(scope, slot.name));
    }
  }
  return found;
}
