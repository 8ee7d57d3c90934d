// Between a route's selection text and its ticks.
import type { SelectionView } from '@popcorn/core';
import type { Level } from './print.js';
import type { Route } from './route.js';
import { type Shape, shapeAt } from './shape.js';
import { queryOf } from './syntax.js';
import { FOLDED, NO_TICKS, type Ticks, ticksAt } from './ticks.js';

const MOST_UNNAMED_LEVELS = 2;

/** What `text` ticks, given the selection that was read from it. */
export function ticksOf({ root }: Route, selection: SelectionView, text: string): Ticks {
  const named = pathsIn(text);
  const level = (shape: Shape, prefix: string, unnamed: number): Ticks => {
    const ticks = new Map<string, Ticks>();
    for (const [name, { field, below }] of shape.entries) {
      const path = prefix + name;
      if (!selection.has(path)) continue;
      const depth = named.has(path) ? 0 : unnamed + 1;
      if (!below) ticks.set(name, 'place' in field ? FOLDED : NO_TICKS);
      else ticks.set(name, depth > MOST_UNNAMED_LEVELS ? FOLDED : level(below, `${path}.`, depth));
    }
    return ticks;
  };
  return level(root, '', 0);
}

/** Every dotted path that a text spells out, with brackets or with dots. */
function pathsIn(text: string): Set<string> {
  const found = new Set<string>();
  const open: string[] = [];
  let last = '';
  for (const [token] of text.matchAll(/[[\]]|[^[\],&=:\s]+/g)) {
    if (token === '[') open.push(last);
    else if (token === ']') open.pop();
    else {
      last = open.at(-1) ?? '';
      for (const name of token.split('.')) {
        found.add(last + name);
        last += `${name}.`;
      }
    }
  }
  return found;
}

/** What the relation at `path` brings when it is asked for with no list of its own. */
export function bareTicks(route: Route, path: readonly string[]): Ticks {
  if (!shapeAt(route.root, path)) return NO_TICKS;
  const text = route.syntax.bare(path);
  return ticksAt(ticksOf(route, route.unlimited.select({ query: queryOf(route, text) }), text), path);
}

export function levelOf(route: Route, ticks: Ticks): Level {
  const bareAt = (path: readonly string[]) => bareTicks(route, path);
  return { shape: route.root, path: [], ticks, bare: bareAt([]), bareAt };
}

export function textOf(route: Route, ticks: Ticks, changed?: string): string {
  return route.syntax.print(levelOf(route, ticks), changed);
}
