// The rows after a cursor, as conditions.
import { type Cursor, foreignCursor } from '../../list/cursor.js';
import type { Untyped } from '../../model/types.js';
import type { Driver, Operand, OrderTerm } from '../query.js';
import type { Table } from '../table.js';
import { and, isIn, isNotNull, isNull, or, type Planned, test } from './conditions.js';
import { heldMembers, membersMeeting, membersOf } from './fit-test.js';

interface Bound {
  readonly operand: Operand;
  readonly descending: boolean;
  readonly value: unknown;
}

/**
 * Conditions for runs of rows that follow one another in the order. An index can seek the start of each, where one
 * condition with `or` would have it read from the first row, or from the first of a long tie.
 */
export function runsAfter(
  cursor: Cursor,
  order: readonly OrderTerm[],
  driver: Driver<Table, Untyped>,
  connection: unknown,
) {
  const bounds = order.map((term, at): Bound => {
    const { operand, descending } = term as Extract<OrderTerm, { operand: unknown }>;
    const value = cursor.position[at] ?? null;
    const members = membersOf(operand);
    const isValue = (held: string | number | boolean) =>
      members ? heldMembers(operand.column, members).includes(held) : driver.isPosition(operand, held, connection);
    const isValid = cursor.source === 'database' && (value === null ? operand.column.nullable : isValue(value));
    if (!isValid) throw foreignCursor(cursor.parameter);
    return { operand, descending, value };
  });
  return runsFrom(bounds, cursor.tiedTerms).filter((run) => run !== false);
}

function runsFrom([bound, ...further]: readonly Bound[], tiedTerms: number): Planned[] {
  if (!bound) return [];
  const { operand, descending, value } = bound;
  const inTie = (equal: Planned) => runsFrom(further, tiedTerms - 1).map((run) => and(equal, run));
  if (value === null) return [...inTie(isNull(operand)), descending && isNotNull(operand)];

  const nulls = !descending && operand.column.nullable && isNull(operand);
  const [beyond, atOrBeyond] = descending ? (['lt', 'lte'] as const) : (['gt', 'gte'] as const);
  const compared = (operator: 'eq' | typeof beyond | typeof atOrBeyond) =>
    test(operand, operator, value, { isPosition: true });
  const members = membersOf(operand);
  if (members) {
    const later = isIn(operand, heldMembers(operand.column, membersMeeting(beyond, value, members)));
    const runs = [...inTie(isIn(operand, [value])), later];
    return [...(tiedTerms > 0 ? runs : [or(...runs)]), nulls];
  }
  if (tiedTerms > 0 || further.length === 0) return [...inTie(compared('eq')), compared(beyond), nulls];
  return [and(compared(atOrBeyond), or(compared(beyond), ...runsFrom(further, 0))), nulls];
}
