import { isPlain } from '../load/kinds.js';
import type { Untyped } from '../model/types.js';
import type { Link } from './table.js';

/**
 * A model's `where` for one request, for an ORM whose conditions are objects. Such an ORM may drop a condition whose
 * value is undefined, and a context without its tenant would then see every tenant's rows. That is an error here.
 *
 * @example
 * const where = await whereOf(link, info.context, link.label);
 */
export async function whereOf(
  step: Pick<Link, 'where'> | undefined,
  context: unknown,
  label: string,
): Promise<Untyped> {
  return checkedWhere(await step?.where?.(context), label);
}

/**
 * The same for what a `where` has given. An instance comes back as a plain object, with what it inherits.
 *
 * @example
 * const checkWhere = (given, table, label) => withoutEmptyLists(checkedWhere(given, label));
 */
export function checkedWhere(given: unknown, label: string): Untyped {
  if (given === undefined) return undefined;
  const isCollection = typeof given === 'object' && given !== null && !Array.isArray(given) && Symbol.iterator in given;
  if (typeof given !== 'object' || given === null || isCollection) {
    throw new TypeError(`${label}: "where" gave ${String(given)}. It must give a condition, or undefined for none.`);
  }
  const where = Array.isArray(given) ? given.map(withInherited) : withInherited(given);
  const path = pathToUndefined(where, new Set());
  if (!path) return where;
  throw new TypeError(
    `${label}: "where" gave undefined for "${path.join('.')}", which could match every row. Leave the property out if that is meant.`,
  );
}

/** ORMs read a condition's own properties, and would take one that has only getters for no condition at all. */
function withInherited(given: unknown): unknown {
  if (typeof given !== 'object' || given === null || Object.getPrototypeOf(given) === Object.prototype) return given;
  const copy: Record<string, unknown> = {};
  for (const name of namesOf(given)) copy[name] = (given as Untyped)[name];
  return copy;
}

function namesOf(value: object): string[] {
  const names = new Set<string>();
  for (const name in value) names.add(name);
  for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (get && name !== '__proto__') names.add(name);
    }
  }
  return [...names];
}

function pathToUndefined(value: unknown, seen: Set<object>): string[] | undefined {
  if (typeof value !== 'object' || value === null || seen.size === seen.add(value).size) return undefined;
  // A date, a decimal or one of the ORM's own operators is a value, whose insides are not conditions.
  const isValue = 'toJSON' in value || '@instanceof' in value || ArrayBuffer.isView(value);
  if (isValue && !isPlain(value)) return undefined;
  for (const name in value) {
    const each = (value as Untyped)[name];
    const below = each === undefined ? [] : pathToUndefined(each, seen);
    if (below) return [name, ...below];
  }
  // What a getter gives is not entered, since it may be a new instance without end.
  const getter = isPlain(value) ? undefined : namesOf(value).find((name) => (value as Untyped)[name] === undefined);
  return getter === undefined ? undefined : [getter];
}
