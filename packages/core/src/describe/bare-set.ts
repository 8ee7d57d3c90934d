import { type Layout, rowLayouts } from '../select/layout.js';
import { layoutBelow, narrow, type Route, type Scope } from '../select/place.js';
import { resolveAs } from '../select/resolve.js';
import { BARE, hasList, type IncludeTree } from '../syntax/include-tree.js';
import { offeredSlots } from './offered.js';
import type { BareSet } from './types.js';

/** Stands in a list that has nothing else left, since an empty one would mean the default set. */
export const NO_FIELD = '_none';

export function bareSetOf(route: Route, layout: Layout, scope: Scope, defaults: IncludeTree | undefined): BareSet {
  const members = rowLayouts(layout);
  const names = members.flatMap((member) => {
    const { bySlot } = resolveAs(route, member, defaults ?? BARE, scope, false);
    return offeredSlots(member, scope).flatMap((slot) => (bySlot[slot.index] ? slot.name : []));
  });
  return { byDefault: [...new Set(names)], ...(defaults && { defaults: print(route, members, scope, defaults) }) };
}

/** A `defaults` list without the names that are hidden or not on offer, which its own text may hold. */
function print(route: Route, layouts: readonly Layout[], scope: Scope, tree: IncludeTree): string {
  const slots = layouts.flatMap((layout) => offeredSlots(layout, scope));
  const isUndeclared = (name: string) =>
    layouts.some(({ open }) => open) && layouts.every(({ hidden }) => !hidden.has(name));
  const isShown = (name: string) => slots.some((slot) => slot.name === name) || isUndeclared(name);
  const layoutsBelow = (name: string) => {
    const targets = slots.flatMap((slot) => (slot.name === name && layoutBelow(route, slot)) || []);
    if (targets.length > 0) return targets.flatMap(rowLayouts);
    return layouts.map((layout) => layout.undeclared ?? layout);
  };

  const items = [...(tree.all ? ['!all'] : []), ...(tree.default ? ['!default'] : [])];
  for (const [name, below] of [...tree.fields].filter(([each]) => isShown(each))) {
    if (below.bare) items.push(name);
    if (hasList(below)) items.push(name + print(route, layoutsBelow(name), narrow(scope, name), below));
  }
  if (items.length === 0 && !tree.bare) items.push(NO_FIELD);
  return `[${[...items, ...[...tree.omit].filter(isShown).map((name) => `-${name}`)]}]`;
}
