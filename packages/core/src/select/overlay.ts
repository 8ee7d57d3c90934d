import type { IncludeTree } from '../syntax/include-tree.js';
import type { Layout } from './layout.js';
import { isDefault, layoutBelow, type Route } from './place.js';

/** Applies `top` to a place whose bare set is `base`: a list replaces it; paths and negations adjust it. */
export function overlay(
  route: Route,
  layout: Layout | undefined,
  base: IncludeTree | undefined,
  top: IncludeTree,
): IncludeTree {
  if (!base || !top.bare) return top;
  const fields = new Map(base.fields);
  for (const [name, child] of top.fields) {
    const below = base.fields.get(name);
    const merged = overlay(route, layoutBelow(route, layout?.byName.get(name)), below, child);
    fields.set(name, below?.selected ? { ...merged, selected: true } : merged);
  }
  const restored = (name: string) =>
    top.all ||
    top.fields.get(name)?.selected ||
    (top.default && (!layout || isDefault(route, layout, layout.byName.get(name))));
  return {
    ...top,
    bare: base.bare,
    all: base.all || top.all,
    default: base.default || top.default,
    fields,
    omit: new Set([...[...base.omit].filter((name) => !restored(name)), ...top.omit]),
  };
}
