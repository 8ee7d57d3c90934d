import type { Field, Mark } from './types.js';

const STRONGEST_FIRST: readonly Mark[] = ['never', 'always', 'default'];

/** Lays a child's fields over its parent's. A redeclared field keeps the stronger mark and both `allow` rules. */
export function inherit(
  parent: Readonly<Record<string, Field>>,
  child: Readonly<Record<string, Field>>,
): Record<string, Field> {
  const fields = { ...parent };
  for (const [name, own] of Object.entries(child)) {
    fields[name] = Object.hasOwn(parent, name) ? redeclare(parent[name] as Field, own) : own;
  }
  return fields;
}

function redeclare({ options: old }: Field, own: Field): Field {
  const options = { ...own.options };
  const include = STRONGEST_FIRST.find((mark) => mark === old.include || mark === options.include);
  if (include) options.include = include;
  const [first, second] = [old.allow, options.allow];
  if (first) {
    options.allow = (row, context) => {
      const verdict = first(row, context);
      return verdict === true && second ? second(row, context) : verdict;
    };
    options.needs = [...(old.needs ?? []), ...(options.needs ?? [])];
  }
  return Object.freeze({ ...own, options: Object.freeze(options) });
}
