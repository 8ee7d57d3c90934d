// Between a route's selection text and its ticks.
import type { SelectionView } from '@popcorn/core';
import { typedNames } from './names.js';
import type { Level } from './print.js';
import type { Route } from './route.js';
import { isResource, type Shape, shapeAt } from './shape.js';
import { queryOf } from './syntax.js';
import { FOLDED, NO_TICKS, type Ticks, ticksAt } from './ticks.js';

const MOST_UNNAMED_LEVELS = 2;

/** What `text` ticks, given the selection that was read from it. */
export function ticksOf({ root, syntax }: Route, selection: SelectionView, text: string): Ticks {
  const named = new Set(typedNames(syntax, text).map(({ path }) => path.join('.')));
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

/** The text for another route that selects the same, but for ids that only the first route's dialect asked for. */
export function carryOver(ticks: Ticks, from: Route, to: Route): string {
  const carried = withoutForcedIds(from.root, ticks);
  const bare = bareTicks(to, []);
  // The root's id stays where it only completes the default set.
  const isComplete = [...bare.keys()].every((name) => ticks.has(name));
  return textOf(to, isComplete ? new Map([...[...ticks].filter(([name]) => bare.has(name)), ...carried]) : carried);
}

function withoutForcedIds(shape: Shape, ticks: Ticks): Ticks {
  const isForced = (name: string) => isResource(shape) && shape.places.some(({ id }) => id === name);
  const chosen = [...ticks].filter(([name]) => !isForced(name));
  // A reference is its id alone.
  if (chosen.length === 0) return ticks;
  return new Map(
    chosen.map(([name, inner]) => {
      const below = shape.entries.get(name)?.below;
      return [name, below ? withoutForcedIds(below, inner) : inner];
    }),
  );
}
