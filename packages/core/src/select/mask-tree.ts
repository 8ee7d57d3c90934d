import { addField, type Draft } from '../syntax/include-tree.js';
import type { Mask } from '../syntax/parse-mask.js';
import type { Scanner } from '../syntax/scanner.js';
import { type Layout, rowLayouts } from './layout.js';
import { layoutBelow, narrow, type Route, type Scope } from './place.js';
import { offeredNames } from './survey.js';

/** Says a mask as an include tree. That takes the models, since `*` stands for a map's keys or an object's fields. */
export function addMask(route: Route, scanner: Scanner, root: Draft, whole: Mask): void {
  /** `spread` is set below a `*`, where a name applies to the relations that have it and is no mistake in the others. */
  const add = (level: Draft, mask: Mask, layouts: Layout[], scope: Scope, spread: boolean) => {
    const offered = offeredNames(layouts, scope);
    const isOpen = layouts.length === 0 || layouts.some(({ open }) => open);
    for (const { name, wildcard, below } of mask) {
      // A tree cannot say what is wanted inside properties that no model names, so those are taken whole.
      level.all ||= wildcard && (isOpen || !below);
      const names = wildcard
        ? new Set([...level.fields.keys(), ...(below ? offered : []), ...(below && isOpen ? [name] : [])])
        : [route.layout.model ? name.trim() : name];
      for (const each of names) {
        const slots = layouts.flatMap(({ byName }) => byName.get(each) ?? []);
        if (spread || wildcard) scanner.count(0);
        if (spread && !isOpen && !offered.includes(each)) continue;
        if (wildcard && slots[0] && !slots.some(({ target, kind }) => target || kind === 'json')) continue;
        const child = addField(level, each);
        const targets = slots.flatMap((slot) => layoutBelow(route, slot) ?? []).flatMap(rowLayouts);
        child.selected = true;
        for (const inside of below && slots[0]?.kind === 'map' ? below.map((key) => key.below) : [below]) {
          if (inside) add(child, inside, targets, narrow(scope, each), spread || wildcard);
          else child.bare = true;
        }
      }
    }
  };
  add(root, whole, rowLayouts(route.layout), route.scope, false);
}
