import { BARE, type IncludeTree } from '../syntax/include-tree.js';
import type { Layout } from './layout.js';
import { isDefault, layoutBelow, narrow, offers, type Route, type Scope } from './place.js';

export interface UnknownName {
  readonly name: string;
  readonly path: string;
  readonly layout: Layout;
  readonly scope: Scope;
}

export interface Survey {
  readonly unknown: UnknownName[];
  /** Relations that the tree expands. A side-loaded reference alone expands nothing. */
  relations: number;
}

/** Holds a tree against the models, and reports the names that they do not offer. */
export function survey(route: Route, layout: Layout, tree: IncludeTree, scope: Scope): Survey {
  const found: Survey = { unknown: [], relations: 0 };
  visit(route, layout, tree, scope, '', found);
  return found;
}

function visit(route: Route, layout: Layout, tree: IncludeTree, scope: Scope, prefix: string, found: Survey): void {
  if (!layout.open) {
    const check = (name: string) => {
      const slot = layout.byName.get(name);
      if (!slot || !offers(scope, slot)) found.unknown.push({ name, path: prefix + name, layout, scope });
    };
    for (const name of tree.fields.keys()) check(name);
    for (const name of tree.omit) if (!tree.fields.has(name)) check(name);
  }
  for (const slot of layout.slots) {
    if (!slot.target || !offers(scope, slot)) continue;
    const below = tree.fields.get(slot.name);
    if (!below && !tree.all && !(tree.default && isDefault(route, layout, slot))) continue;
    const target = layoutBelow(route, slot) as Layout;
    const negated = tree.omit.has(slot.name) && slot.mark !== 'always';
    if (!negated && (below?.expand || !target.identified)) found.relations++;
    visit(route, target, below ?? BARE, narrow(scope, slot.name), `${prefix}${slot.name}.`, found);
  }
}

export function offeredNames({ layout, scope }: { layout: Layout; scope: Scope }): string[] {
  return layout.slots.filter((slot) => offers(scope, slot)).map((slot) => slot.name);
}
