import { BARE, type IncludeTree } from '../syntax/include-tree.js';
import { type Layout, rowLayouts } from './layout.js';
import { isDefault, layoutBelow, layoutInside, narrow, offers, type Route, type Scope } from './place.js';

export interface UnknownName {
  readonly name: string;
  readonly path: string;
  /** Several where a union is on the way. */
  readonly layouts: readonly Layout[];
  readonly scope: Scope;
}

export interface Survey {
  readonly unknown: UnknownName[];
  /** Relations that the tree expands. A reference alone expands nothing. */
  relations: number;
}

/** Holds a tree against the models, and reports the names that none of them offers. */
export function survey(route: Route, layout: Layout, tree: IncludeTree, scope: Scope): Survey {
  const found: Survey = { unknown: [], relations: 0 };
  visit(route, rowLayouts(layout), tree, scope, '', found);
  return found;
}

function visit(route: Route, layouts: Layout[], tree: IncludeTree, scope: Scope, prefix: string, found: Survey): void {
  const check = (name: string) => {
    const isKnown = layouts.some(({ open, byName }) => {
      const slot = byName.get(name);
      return open || (slot && offers(scope, slot));
    });
    if (!isKnown) found.unknown.push({ name, path: prefix + name, layouts, scope });
  };
  for (const name of tree.fields.keys()) check(name);
  for (const name of tree.omit) if (!tree.fields.has(name)) check(name);

  const targets = new Map<string, Layout[]>();
  for (const layout of layouts) {
    for (const slot of layout.slots) {
      const inside = tree.fields.has(slot.name) && layoutInside(route, slot);
      if (inside) targets.set(slot.name, [...(targets.get(slot.name) ?? []), inside]);
      if (!slot.target || !offers(scope, slot)) continue;
      const below = tree.fields.get(slot.name);
      if (!below && !tree.all && !(tree.default && isDefault(route, layout, slot))) continue;
      const target = layoutBelow(route, slot) as Layout;
      const negated = tree.omit.has(slot.name) && slot.mark !== 'always';
      const known = targets.get(slot.name);
      if (!known && !negated && (below?.expand || !target.identified)) found.relations++;
      targets.set(slot.name, known ? [...new Set([...known, ...rowLayouts(target)])] : rowLayouts(target));
    }
  }
  for (const [name, below] of targets) {
    visit(route, below, tree.fields.get(name) ?? BARE, narrow(scope, name), `${prefix}${name}.`, found);
  }
}

export function offeredNames(layouts: readonly Layout[], scope: Scope): string[] {
  return layouts.flatMap(({ slots }) => slots.filter((slot) => offers(scope, slot)).map((slot) => slot.name));
}
