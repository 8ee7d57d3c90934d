import type { IncludeTree } from './include-tree.js';

/** Applies `top` to a place whose bare set is `base`: a list replaces it; paths and negations adjust it. */
export function overlay(base: IncludeTree | undefined, top: IncludeTree): IncludeTree {
  if (!base || !top.bare) return top;
  const fields = new Map(base.fields);
  for (const [name, child] of top.fields) {
    const below = base.fields.get(name);
    fields.set(name, below ? { ...overlay(below, child), selected: below.selected || child.selected } : child);
  }
  const restored = (name: string) => top.all || top.default || top.fields.get(name)?.selected;
  return {
    ...top,
    bare: base.bare,
    all: base.all || top.all,
    default: base.default || top.default,
    fields,
    omit: new Set([...[...base.omit].filter((name) => !restored(name)), ...top.omit]),
  };
}
