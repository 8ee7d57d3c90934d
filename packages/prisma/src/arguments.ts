// The pieces of Prisma's query arguments.
import type { RelationArguments } from '@popcorn/core';
import { gatherTuples } from '@popcorn/core/orm';
import type { Where } from './client.js';
import type { PrismaTable } from './table.js';

type Condition = RelationArguments['filter'][number];

export function selectOf(columns: readonly string[]): Record<string, true> {
  const select: Record<string, true> = {};
  for (const column of columns) select[column] = true;
  return select;
}

/** The application's own condition stays at the top, the only place where Prisma takes `OR: []` to match nothing. */
export function allOf(own: Where | undefined, ...others: Where[]): Where {
  if (!own && others.length === 1) return others[0] as Where;
  return { ...own, AND: [...[own?.AND ?? []].flat(), ...others] };
}

export function among(columns: readonly string[], keys: readonly unknown[]): Where {
  const last = columns.at(-1) as string;
  if (columns.length === 1) return { [last]: { in: keys } };
  const OR = gatherTuples(keys as unknown[][]).map((group) => ({
    ...Object.fromEntries(group.leading.map((part, at) => [columns[at], { equals: part }])),
    [last]: { in: group.last },
  }));
  return { OR };
}

const OPERATORS = { eq: 'equals', ne: 'not', lt: 'lt', lte: 'lte', gt: 'gt', gte: 'gte', in: 'in' };

/** `undefined` if no row can meet them. */
export function conditionsOf({ columns }: PrismaTable, filter: readonly Condition[]): Where[] | undefined {
  const conditions: Where[] = [];
  for (const { property, operator, value } of filter) {
    const { nullable, kind } = columns.get(property) ?? {};
    if (operator === 'null') {
      // Prisma refuses to compare a required field with null.
      if (nullable) conditions.push({ [property]: value ? null : { not: null } });
      else if (value) return undefined;
    } else if (operator === 'in' && value.length === 0) return undefined;
    else if (operator === 'in' && kind === 'boolean')
      conditions.push({ OR: value.map((each) => ({ [property]: each })) });
    else conditions.push({ [property]: { [OPERATORS[operator]]: value } });
  }
  return conditions;
}

export function orderOf({ columns }: PrismaTable, sort: RelationArguments['sort']): object[] {
  return sort.map(({ property, descending }) => {
    const [direction, nulls] = descending ? ['desc', 'first'] : ['asc', 'last'];
    return { [property]: columns.get(property)?.nullable ? { sort: direction, nulls } : direction };
  });
}
