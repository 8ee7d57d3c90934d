// Prisma writes `isNot` as SQL's `NOT`, which drops a row whose condition is null just as one whose condition is true.
import type { Where } from '../client.js';
import type { PrismaTable } from '../schema/table.js';

/** The same rows meet it, but it is never null. `isNegated` says that it stands inside a `NOT`. */
export function definite(table: PrismaTable, where: Where, isNegated = false): Where {
  const parts = Object.entries(where).map(([name, given]): Where => {
    if (/^(AND|OR|NOT)$/.test(name)) {
      const within = (each: Where) => definite(table, each, isNegated !== (name === 'NOT'));
      return { [name]: Array.isArray(given) ? given.map(within) : isPlain(given) ? within(given) : given };
    }
    const relation = table.relations.get(name);
    if (relation?.kind === 'one' && isPlain(given)) {
      const target = relation.target();
      if (!('is' in given || 'isNot' in given)) return { [name]: definite(target, given, isNegated) };
      const sides = Object.entries(given).map(([side, each]) => [
        side,
        isPlain(each) ? definite(target, each, isNegated !== (side === 'isNot')) : each,
      ]);
      return { [name]: Object.fromEntries(sides) };
    }
    const column = table.columns.get(name);
    if (!column?.nullable || column.kind === 'json' || !comparesValue(given)) return { [name]: given };
    return isNegated
      ? { OR: [{ [name]: given }, { [name]: null }] }
      : { AND: [{ [name]: given }, { [name]: { not: null } }] };
  });
  return parts.length > 1 ? { AND: parts } : (parts[0] ?? where);
}

function isPlain(value: unknown): value is Where {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Unlike `null`, an empty list or `Prisma.skip`. */
function comparesValue(given: unknown): boolean {
  if (isPlain(given)) return Object.entries(given).some(([name, each]) => name !== 'mode' && comparesValue(each));
  if (Array.isArray(given)) return given.length > 0;
  if (typeof given !== 'object') return given !== undefined;
  return given instanceof Date || given instanceof Uint8Array || (given !== null && 'toFixed' in given);
}
