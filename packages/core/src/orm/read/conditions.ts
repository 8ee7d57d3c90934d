// Builds a query's conditions. `true` and `false` stand for those that hold for every row or for none, and never reach a driver.
import type { Operand, QueryCondition, QueryTest } from '../query.js';

export type Planned = QueryCondition | boolean;

/** Stops the planning of a query that would not give what Popcorn gives in memory. The message says why. */
export class NotInDatabase extends Error {}

function combine(kind: 'and' | 'or', all: readonly Planned[]): Planned {
  const decisive = kind === 'or';
  if (all.includes(decisive)) return decisive;
  const conditions = all.flatMap((each) =>
    typeof each === 'boolean' ? [] : each.kind === kind ? each.conditions : each,
  );
  return conditions.length > 1 ? { kind, conditions } : (conditions[0] ?? !decisive);
}

export const and = (...all: Planned[]) => combine('and', all);
export const or = (...all: Planned[]) => combine('or', all);

export function test(operand: Operand, operator: QueryTest['operator'], value: unknown, more?: object): QueryTest {
  return { kind: 'test', operand, operator, value, ...more } as QueryTest;
}

export const isNull = (operand: Operand): Planned => test(operand, 'null', true);
export const isNotNull = (operand: Operand): Planned => test(operand, 'null', false);

export function isIn(operand: Operand, values: readonly unknown[]): Planned {
  return values.length > 0 && test(operand, 'in', values);
}

export function isNotIn(operand: Operand, values: readonly unknown[]): Planned {
  if (values.length === 0) return isNotNull(operand);
  if (operand.column.kind !== 'boolean') return test(operand, 'notIn', values);
  return isIn(
    operand,
    [false, true].filter((each) => !values.includes(each)),
  );
}

const OPPOSITE = { eq: 'ne', ne: 'eq', lt: 'gte', lte: 'gt', gt: 'lte', gte: 'lt' } as const;

/** Holds for exactly the rows that the condition drops. SQL's own `not` would drop those with nulls too. */
export function not(condition: Planned): Planned {
  if (typeof condition === 'boolean') return !condition;
  if ('conditions' in condition) return combine(condition.kind === 'and' ? 'or' : 'and', condition.conditions.map(not));
  if (condition.kind !== 'test') return { ...condition, kind: condition.kind === 'some' ? 'none' : 'some' };
  const { operand } = condition;
  const orNull = (opposite: Planned) => or(opposite, operand.column.nullable && isNull(operand));
  switch (condition.operator) {
    case 'null':
      return { ...condition, value: !condition.value };
    case 'in':
      return orNull(isNotIn(operand, condition.value));
    case 'notIn':
      return orNull(isIn(operand, condition.value));
    case 'contains':
    case 'startsWith':
      return orNull({ ...condition, negated: !condition.negated });
    default:
      return orNull({ ...condition, operator: OPPOSITE[condition.operator] });
  }
}
