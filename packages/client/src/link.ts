import { byKey, type Included, isObject, keyOf, referredBy } from './included.js';
import type { Json } from './options.js';

/**
 * Replaces each reference to an object of `included` with that object, so that there is one per type and id.
 * It walks the parsed trees once and follows no reference, so cycles and long chains cost nothing extra.
 */
export function link(rows: unknown, included?: Included, adoptsRows = true): unknown {
  const objects = byKey(included);
  if (!objects.size) return rows;

  // A row that is also in `included` becomes that object. A second row with the same id stays its own.
  const adopted = new Set<string>();
  const trees: Json[] = [];
  const adopt = (row: Json): Json => {
    if (Array.isArray(row)) return row.map(adopt);
    if (!isObject(row)) return row;
    const key = keyOf(row);
    if (!adoptsRows || !objects.has(key) || adopted.has(key)) {
      trees.push(row);
      return row;
    }
    adopted.add(key);
    return objects.set(key, merge(row, objects.get(key))).get(key);
  };
  const linked = adopt(rows);

  const replace = (tree: Json) => {
    for (const name of Object.keys(tree)) {
      const value = tree[name];
      if (!isObject(value)) continue;
      const related = referredBy(value, objects);
      if (related) tree[name] = related;
      else replace(value);
    }
  };
  trees.forEach(replace);
  objects.forEach(replace);
  return linked;
}

/** Two views of one object hold different fields, also of the objects inline in it. */
function merge(first: Json, second: Json): Json {
  if (!isObject(first) || !isObject(second) || second.$ref === 'circular') return first;
  if (first.$ref === 'circular') return second;
  if (Array.isArray(first)) return first.map((item, index) => merge(item, second[index]));
  // Spreading, unlike assigning, takes `__proto__` for a key like any other.
  const merged = { ...first, ...second };
  for (const name of Object.keys(first))
    merged[name] = Object.hasOwn(second, name) ? merge(first[name], second[name]) : first[name];
  return merged;
}
