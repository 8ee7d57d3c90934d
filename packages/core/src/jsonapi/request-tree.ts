import { didYouMean } from '../did-you-mean.js';
import { limitExceeded } from '../limits.js';
import { PopcornError, quote } from '../popcorn-error.js';
import { type Layout, rowLayouts } from '../select/layout.js';
import { layoutBelow, narrow, offers, type Route, type Scope } from '../select/place.js';
import { addField, type Draft, draft, type IncludeTree } from '../syntax/include-tree.js';
import type { Scanner } from '../syntax/scanner.js';
import type { Fieldsets } from './fieldsets.js';
import { typeOf } from './identity.js';

/** The include paths of a request. Its sparse fieldsets go by type, so every level has them all. */
export interface RequestTree extends IncludeTree {
  readonly fieldsets?: Fieldsets;
  /** At the root: what `fields[…]` named that does not exist. */
  readonly ignored?: readonly string[];
}

/** What lies at the end of a path: several layouts where a union is on the way. */
interface Reach {
  readonly layouts: readonly Layout[];
  readonly scope: Scope;
}

/** Grows a request's tree by one relationship path at a time. */
export class TreeBuilder {
  readonly root: Draft = draft();
  readonly #route: Route;
  readonly #reaches = new Map<Draft, Reach>();

  constructor(route: Route) {
    this.#route = route;
    this.#reaches.set(this.root, { layouts: rowLayouts(route.layout), scope: route.scope });
  }

  /** Paths : (Name (`.` Name)*)? (`,` Paths)? */
  addPaths(scanner: Scanner, text: string): void {
    scanner.open(text);
    this.root.expand = 'passed';
    for (const path of text.split(',')) {
      let level = this.root;
      for (const [index, name] of path.trim() ? path.split('.').entries() : []) {
        scanner.count(index + 1);
        level = level.fields.get(name.trim()) ?? this.#step(level, name.trim(), path);
      }
    }
  }

  #step(level: Draft, name: string, path: string): Draft {
    const route = this.#route;
    const { layouts, scope } = this.#reaches.get(level) as Reach;
    const relationships = layouts
      .flatMap(({ slots }) => slots)
      .filter((slot) => offers(scope, slot) && layoutBelow(route, slot)?.identified);
    const named = relationships.filter((slot) => slot.name === name);
    if (named.length === 0) {
      const names = [...new Set(relationships.map((slot) => slot.name))];
      const hint = didYouMean(name, names) || (names.length > 0 ? ` Use one of ${names.join(', ')}.` : '');
      throw new PopcornError(
        'unknown_field',
        `Cannot include ${quote(path)}: ${quote(name)} is no relationship.${hint}`,
      );
    }
    if (this.#reaches.size > route.limits.relations) throw limitExceeded(route.limits, 'relations');
    const child = addField(level, name);
    child.expand = 'listed';
    const below = new Set(named.flatMap((slot) => rowLayouts(layoutBelow(route, slot) as Layout)));
    this.#reaches.set(child, { layouts: [...below], scope: narrow(scope, name) });
    return child;
  }

  /** The tree, with the fieldsets of the types that it reaches. The others cannot change the response. */
  finish(given: Fieldsets, ignored: readonly string[]): RequestTree {
    const fieldsets = new Map<string, ReadonlySet<string>>();
    for (const [level, { layouts }] of this.#reaches) {
      Object.assign(level, { bare: true, selected: true, fieldsets });
      for (const layout of layouts) {
        const type = typeOf(this.#route, layout);
        const listed = given.get(type);
        if (!listed) continue;
        fieldsets.set(type, listed);
        // A property that an open model does not declare has no slot to be chosen by.
        for (const name of layout.open ? listed : []) {
          if (layouts.some(({ byName }) => byName.has(name))) continue;
          Object.assign(addField(level, name), { bare: true, selected: true });
        }
      }
    }
    return { ...this.root, fieldsets, ignored };
  }
}
