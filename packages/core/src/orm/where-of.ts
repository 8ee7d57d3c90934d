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
  const where = await step?.where?.(context);
  if (where !== undefined && (typeof where !== 'object' || where === null)) {
    throw new TypeError(`${label}: "where" gave ${String(where)}. It must give a condition, or undefined for none.`);
  }
  const path = pathToUndefined(where);
  if (!path) return where;
  throw new TypeError(
    `${label}: "where" gave undefined for "${path.join('.')}", which could match every row. Leave the property out if that is meant.`,
  );
}

function pathToUndefined(value: unknown): string[] | undefined {
  if (!Array.isArray(value) && (!value || Object.getPrototypeOf(value) !== Object.prototype)) return undefined;
  for (const [name, each] of Object.entries(value as object)) {
    const below = each === undefined ? [] : pathToUndefined(each);
    if (below) return [name, ...below];
  }
  return undefined;
}
