// What a response says of the pages after it, wherever its dialect and envelope put that.
import { parameterOf, rootOfferOf } from './arguments.js';
import type { Route } from './route.js';
import type { Shape } from './shape.js';
import type { Ticks } from './ticks.js';

export interface Pages {
  /** By the path of each list that pages by cursor, where the root's is empty. `undefined` on its last page. */
  readonly cursors: ReadonlyMap<string, string | undefined>;
  readonly total?: number;
}

export function pagesOf(route: Route, ticks: Ticks, text: string, headers: Headers): Pages {
  const body = parsed(text);
  const cursors = new Map<string, string | undefined>();
  if (rootOfferOf(route.description)) cursors.set('', rootCursor(route, body, headers));
  for (const [relation, path] of cursorFields(route.root, ticks, [])) cursors.set(relation, cursorAt(body, path));
  const { paging } = route.description.list ?? {};
  const total = paging === 'headers' ? headers.get('X-Total-Count') : paging && besideRows(body, 'total');
  return { cursors, total: /^\d+$/.test(String(total)) ? Number(total) : undefined };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function rootCursor({ description }: Route, body: unknown, headers: Headers): string | undefined {
  const next =
    description.list?.paging === 'headers'
      ? /<([^>]*)>\s*;\s*rel="next"/.exec(headers.get('Link') ?? '')?.[1]
      : besideRows(body, 'next');
  if (typeof next !== 'string') return undefined;
  const [, query] = /\?(.*)/s.exec(next) ?? [];
  return query === undefined ? next : (new URLSearchParams(query).get(parameterOf(description, 'after')) ?? undefined);
}

/** The value of a key in the objects around the rows. The rows are in arrays, which are not entered. */
function besideRows(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const own = (value as Record<string, unknown>)[key];
  if (own !== undefined && !Array.isArray(own)) return own;
  return Object.values(value).reduce((found, inner) => found ?? besideRows(inner, key), undefined);
}

/** The ticked cursor fields, each with the dotted path of its relation. */
function cursorFields(shape: Shape, ticks: Ticks, above: readonly string[]): [string, string[]][] {
  return [...ticks].flatMap(([name, inner]): [string, string[]][] => {
    const { isCursor, over, below } = shape.entries.get(name) ?? {};
    if (isCursor) return [[[...above, over].join('.'), [...above, name]]];
    return below ? cursorFields(below, inner, [...above, name]) : [];
  });
}

/** The cursor of the first parent that has more. Where related objects are listed apart, only the field's name leads there. */
function cursorAt(body: unknown, path: readonly string[]): string | undefined {
  const found: [keys: string[], value: unknown][] = [];
  const visit = (value: unknown, keys: string[]): void => {
    if (keys.at(-1) === path.at(-1)) found.push([keys, value]);
    else if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of Object.entries(value)) visit(inner, Array.isArray(value) ? keys : [...keys, key]);
    }
  };
  visit(body, []);
  const onPath = found.filter(([keys]) => String(keys.slice(-path.length)) === String(path));
  const depth = onPath.reduce((least, [keys]) => Math.min(least, keys.length), Infinity);
  const parents = onPath.length > 0 ? onPath.filter(([keys]) => keys.length === depth) : found;
  return parents.map(([, value]) => value).find((value) => typeof value === 'string');
}
