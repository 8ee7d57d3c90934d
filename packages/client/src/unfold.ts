import { byKey, type Included, isObject, referredBy } from './included.js';
import type { Json } from './options.js';

/**
 * Copies included objects into the places that asked for them, and leaves other references as they are. It follows
 * the dotted `paths`, not the data, so the result is a finite tree.
 */
export function unfold(rows: unknown, included: Included | undefined, paths: readonly string[]): unknown {
  const objects = byKey(included);

  // `ahead` holds what is left of each path that leads here, with a dot after each name.
  const copy = (value: Json, ahead: readonly string[]): unknown => {
    if (!isObject(value)) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item, ahead));
    const entries = Object.entries((ahead.length && referredBy(value, objects)) || value);
    // The keys of a map of rows are no steps of a path, and only its values tell it from a row.
    const throughMap = entries.every(([, held]) => typeof held === 'object') ? ahead : [];
    const after = (step: string) => ahead.flatMap((path) => (path.startsWith(step) ? path.slice(step.length) : []));
    return Object.fromEntries(entries.map(([name, held]) => [name, copy(held, [...after(`${name}.`), ...throughMap])]));
  };
  return copy(
    rows,
    paths.map((path) => `${path}.`),
  );
}
