// Fits a client's value to a column, so that the database raises no error and gives the answer that Popcorn would in memory.
import type { OperatorName } from '../../list/operators.js';
import { exactTime } from '../../list/values.js';
import type { FilterValue } from '../../model/arguments.js';
import type { Operand } from '../query.js';
import type { Column } from '../table.js';
import { and, isIn, isNotIn, isNotNull, NotInDatabase, or, type Planned, test } from './conditions.js';

type Inequality = 'lt' | 'lte' | 'gt' | 'gte';

export function fitTest(
  operand: Operand,
  operator: OperatorName,
  value: FilterValue | readonly FilterValue[],
): Planned {
  const { column } = operand;
  switch (operator) {
    case 'null':
      return test(operand, operator, value);
    case 'contains':
    case 'startsWith':
      return isText(value) && test(operand, operator, value, { negated: false });
    case 'eq':
    case 'in':
    case 'ne':
    case 'notIn':
      return fitEquality(operand, operator, [value].flat());
    default: {
      const members = membersOf(operand);
      if (members) return isIn(operand, heldMembers(column, membersMeeting(operator, value as FilterValue, members)));
      if (column.unordered) throw new NotInDatabase('the database orders its values in a way of its own');
      return fitInequality(operand, operator, value as FilterValue);
    }
  }
}

export function membersOf({ members, column }: Operand): readonly FilterValue[] | undefined {
  return members ?? (column.kind === 'boolean' ? [false, true] : undefined);
}

export function membersMeeting(operator: Inequality, value: unknown, members: readonly FilterValue[]): FilterValue[] {
  const at = members.indexOf(value as FilterValue);
  if (at < 0) return [];
  const end = at + (operator === 'lte' || operator === 'gt' ? 1 : 0);
  return operator.startsWith('lt') ? members.slice(0, end) : members.slice(end);
}

/** A field may list members that its column does not have. */
export function heldMembers({ storage, values, kind }: Column, members: readonly FilterValue[]): FilterValue[] {
  if (storage === 'enum' && values) return members.filter((member) => values.includes(member as string));
  return kind === 'enum' ? [...members] : members.filter((member) => typeof member === kind);
}

function fitEquality(
  operand: Operand,
  operator: 'eq' | 'in' | 'ne' | 'notIn',
  values: readonly FilterValue[],
): Planned {
  const { column } = operand;
  const isWanted = operator === 'eq' || operator === 'in';
  const hasMembers = membersOf(operand) !== undefined;
  const held = hasMembers ? heldMembers(column, values) : values.filter((each) => holds(column, each));
  if (column.kind === 'date' && !column.coarse && !column.step) {
    // The column may hold microseconds, which the rows and the client never see.
    const bounds = (value: FilterValue, from: Inequality, to: Inequality) =>
      [from, to].map((each) => fitInequality(operand, each, value));
    if (isWanted) return or(...held.map((value) => and(...bounds(value, 'gte', 'lte'))));
    return held.length > 0 ? and(...held.map((value) => or(...bounds(value, 'lt', 'gt')))) : isNotNull(operand);
  }
  const fitted = held.map((each) => asHeld(column, each));
  if (!hasMembers && fitted.length === 1 && (operator === 'eq' || operator === 'ne')) {
    return test(operand, operator, fitted[0]);
  }
  return isWanted ? isIn(operand, fitted) : isNotIn(operand, fitted);
}

function fitInequality(operand: Operand, operator: Inequality, value: FilterValue): Planned {
  const { column } = operand;
  const isUpperBound = operator.startsWith('lt');
  const beyond = (isAbove: boolean) => isAbove === isUpperBound && isNotNull(operand);

  if (column.kind === 'date' || column.format === 'day') {
    const time = timeOf(value);
    const step = column.format === 'day' ? DAY : (column.step ?? 1);
    const isExact = column.coarse && step === 1;
    const isPast = operator === 'lte' || operator === 'gt';
    // The first value that the column can hold on the far side of the bound.
    const next = isExact ? time : (isPast ? Math.floor(time / step) + 1 : Math.ceil(time / step)) * step;
    if (next < EARLIEST || next > LATEST) return beyond(next > LATEST);
    const bound = column.format ? new Date(next).toISOString().slice(0, 10) : new Date(next);
    if (column.holds?.(bound) !== false) return test(operand, isExact ? operator : isUpperBound ? 'lt' : 'gte', bound);
  } else if (column.format === 'timestamp' && timeOf(value) < EARLIEST) return beyond(false);
  else if (holds(column, value)) return test(operand, operator, asHeld(column, value));
  else if (column.range) {
    const [floor, ceiling] = wholeNumbersAround(value);
    const bound = isUpperBound ? floor : ceiling;
    if (bound < column.range[0] || bound > column.range[1]) return beyond(bound > column.range[1]);
    return test(operand, isUpperBound ? 'lte' : 'gte', typeof value === 'number' ? Number(bound) : bound);
  } else if (typeof value === 'string' && value.includes('\0')) {
    // No text holds a NUL, so a value with one falls just after what comes before it.
    return fitInequality(operand, isUpperBound ? 'lte' : 'gt', value.slice(0, value.indexOf('\0')));
  }
  throw new NotInDatabase('its column cannot hold the value');
}

const DAY = 86_400_000;
// What every database can parse.
const EARLIEST = Date.parse('0001-01-01T00:00:00Z');
const LATEST = Date.parse('9999-12-31T23:59:59.999Z');

/** In milliseconds, with a half for any microseconds beyond them. */
function timeOf(value: FilterValue): number {
  if (typeof value !== 'string') return Number(value);
  const exact = exactTime(value) ?? '';
  return Date.parse(exact) + (exact.endsWith('000Z') ? 0 : 0.5);
}

const isText = (value: unknown) => !/\0|\p{Surrogate}/u.test(value as string);

/** Whether a row could have this very value. */
export function holds(column: Column, value: FilterValue, range = column.range): boolean {
  if (typeof value === 'string' && !isText(value)) return false;
  if (column.kind === 'date' || column.format === 'day') {
    const time = timeOf(value);
    if (!(time >= EARLIEST && time <= LATEST) || time % (column.format ? DAY : (column.step ?? 1)) !== 0) return false;
  }
  if (column.format === 'timestamp' && timeOf(value) < EARLIEST) return false;
  if (range) {
    const [floor, ceiling] = wholeNumbersAround(value);
    if (floor !== ceiling || floor < range[0] || floor > range[1]) return false;
  }
  return column.holds?.(value) ?? true;
}

/** The same value, spelt as rows hold it. */
function asHeld({ format, range }: Column, value: FilterValue): FilterValue {
  if (format === 'day') return String(value).slice(0, 10);
  if (format === 'timestamp')
    return String(exactTime(String(value)))
      .replace('T', ' ')
      .replace('Z', '');
  return range && typeof value === 'string' ? wholeNumbersAround(value)[0] : value;
}

function wholeNumbersAround(value: FilterValue): [floor: bigint, ceiling: bigint] {
  if (typeof value === 'number') return [BigInt(Math.floor(value)), BigInt(Math.ceil(value))];
  const [whole = '', fraction = ''] = String(value).split('.');
  const cut = BigInt(whole);
  if (!/[1-9]/.test(fraction)) return [cut, cut];
  return whole.startsWith('-') ? [cut - 1n, cut] : [cut, cut + 1n];
}
