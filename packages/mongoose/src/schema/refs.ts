// The `refs` of a description are only for the compiler, which cannot tell a wrong one. So start-up does.
import type { Table } from '@popcorn/core/orm';
import type { Refs } from './types.js';

/** What `refs` would say of a table and its subdocuments. `nameOf` gives the name of a table that is described. */
function refsOf(
  table: Table,
  nameOf: (table: Table) => string | undefined,
  around: Table[] = [],
): [string, Refs[string]][] {
  if (around.includes(table)) return [];
  const own = [...table.relations].flatMap(([path, { kind, target }]): [string, Refs[string]][] => {
    const name = nameOf(target());
    return name ? [[path, kind === 'many' ? [name] : name]] : [];
  });
  const inside = [...table.columns].flatMap(([path, { nested, choices }]): [string, Refs[string]][] => {
    if (!nested) return choices ? [[path, true]] : [];
    return refsOf(nested.target(), nameOf, [...around, table]).map(([below, ref]) => [`${path}.${below}`, ref]);
  });
  return [...own, ...inside];
}

export function checkRefs(
  label: string,
  given: Refs,
  table: Table,
  nameOf: (table: Table) => string | undefined,
): void {
  const actual = refsOf(table, nameOf);
  const listed = (refs: [string, unknown][]) =>
    refs
      .map(([path, ref]) => `${JSON.stringify(path)}: ${JSON.stringify(ref)}`)
      .sort()
      .join(', ');
  if (listed(Object.entries(given)) !== listed(actual))
    throw new TypeError(`${label}: by its schema, "refs" must be { ${listed(actual)} }.`);
}
