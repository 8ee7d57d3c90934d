import { checkedWhere } from '@popcorn/core/orm';
import type { Where } from './client.js';
import type { PrismaTable } from './schema/table.js';

const GROUPS = ['AND', 'OR', 'NOT'];
const NEGATIONS = ['NOT', 'isNot', 'none'];

/** A model's `where`, in a form that means the same wherever Popcorn or an extension puts it. */
export function checkWhere(given: unknown, root: PrismaTable, label: string): Where | undefined {
  // Under a negation an `OR` is left as it is, since a further "no rows" there would give more rows than Prisma does.
  function rewrite(where: unknown, table: PrismaTable, isNegated: boolean): unknown {
    if (typeof where !== 'object' || where === null) return where;
    if (Array.isArray(where)) throw new TypeError(`${label}: "where" gave a list. Put its conditions in AND or OR.`);
    const entries = Object.entries<unknown>(checkedWhere(where, label)).filter(([, value]) => !isSkip(value));
    const rewritten = entries.map(([name, value]) => {
      if (typeof Object(value).then === 'function') {
        throw new TypeError(`${label}: "where" gave a promise for "${name}", which would match every row. Await it.`);
      }
      if (table.columns.has(name)) return [name, value];
      const target = table.relations.get(name)?.target() ?? table;
      const below = (each: unknown) => rewrite(each, target, isNegated !== NEGATIONS.includes(name));
      if (!GROUPS.includes(name)) return [name, below(value)];
      return [name, [...[value].flat().map(below), ...(name === 'OR' && !isNegated ? [noRows(table)] : [])]];
    });
    return Object.fromEntries(rewritten);
  }
  return rewrite(checkedWhere(given, label), root, false) as Where | undefined;
}

/** `Prisma.skip` is Prisma's way to say that a condition is left out on purpose. */
const isSkip = (value: unknown) => typeof Object(value).ifUndefined === 'function';

/** A condition that no row meets, at any depth. Prisma drops an empty `OR` that is inside another group. */
export function noRows({ facts, primaryKey }: PrismaTable): Where {
  const takesList = Object.entries(facts.columns).find(([, { type, list }]) => !list && !/Boolean|Json/.test(type));
  return { [takesList?.[0] ?? `${primaryKey[0]}`]: { in: [] } };
}
