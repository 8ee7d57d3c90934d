import type { Condition, FilterValue, RelationArguments, SortTerm } from '../model/arguments.js';
import type { Column, Link, Table } from './table.js';

/**
 * Arguments in a form that a database can run without an error, and with the answer that Popcorn would give in memory.
 * `undefined` if there is none. No value is left that its column cannot hold, an enum or a boolean is only ever
 * tested with `in` or `null`, and the order ends with the primary key. An empty `in` matches nothing.
 *
 * @example
 * const appliesArguments = (given) => fitArguments(link, given) !== undefined;
 */
export function fitArguments(
  { table, isColumn }: Pick<Link, 'table' | 'isColumn'>,
  given: RelationArguments = { filter: [], sort: [], offset: 0, limit: undefined },
): RelationArguments | undefined {
  const columnOf = ({ field, property }: Condition | SortTerm) => {
    const column = isColumn(field) ? table.columns.get(property) : undefined;
    return column?.opaque ? undefined : column;
  };
  const filter: Condition[] = [];
  for (const condition of given.filter) {
    const column = columnOf(condition);
    const fitted = column && fit(condition, column);
    if (!fitted) return undefined;
    filter.push(...fitted);
  }
  // The tie-break by id is the primary key's, whatever the field is called.
  const last = given.sort.at(-1);
  const endsWithKey = table.primaryKey.length === 1 && last?.property === table.primaryKey[0] && !last?.descending;
  const sort = endsWithKey && given.sort.length > 1 ? given.sort.slice(0, -1) : given.sort;
  const isOrdered = (term: SortTerm) => columnOf(term) !== undefined && !columnOf(term)?.unordered;
  return sort.every(isOrdered) ? { ...given, filter, sort: [...sort, ...tieBreak(table, sort)] } : undefined;
}

function tieBreak({ primaryKey }: Table, sort: readonly SortTerm[]): SortTerm[] {
  return primaryKey
    .filter((key) => !sort.some(({ property }) => property === key))
    .map((key) => ({ field: key, property: key, descending: false }));
}

type Comparison = Extract<Condition, { readonly value: FilterValue; readonly operator: 'eq' | 'ne' | Order }>;
type Order = 'lt' | 'lte' | 'gt' | 'gte';

function fit(condition: Condition, column: Column): Condition[] | undefined {
  if (condition.operator === 'null') return [condition];
  const members = column.kind === 'boolean' ? [false, true] : column.values;
  if (members) return [{ ...condition, operator: 'in', value: membersMeeting(condition, members) }];
  const isFine = column.kind === 'date' && !column.coarse;
  if (condition.operator === 'in') {
    const value = condition.value.filter((each) => holds(column, each));
    return isFine && value.length > 0 ? undefined : [{ ...condition, value }];
  }
  if (column.unordered && condition.operator !== 'eq' && condition.operator !== 'ne') return undefined;
  if (holds(column, condition.value)) return isFine ? byMillisecond(condition) : [condition];
  if (condition.operator === 'eq') return [none(condition)];
  if (condition.operator === 'ne') return [any(condition)];
  return column.range && [toWholeNumber(condition, column.range)];
}

const none = (by: Condition): Condition => ({ ...by, operator: 'in', value: [] });
const any = (by: Condition): Condition => ({ ...by, operator: 'null', value: false });

const LAST_YEAR = 9999;

function holds(column: Column, value: FilterValue): boolean {
  if (typeof value === 'string' && /\0|\p{Surrogate}/u.test(value)) return false;
  if (column.kind === 'date') {
    const year = (value as Date).getUTCFullYear();
    // A day's room at each end, since drivers write dates in local time.
    if (!(year > 1 && year < LAST_YEAR)) return false;
  }
  if (column.range) {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) return false;
    if ((value as number) < column.range[0] || (value as number) > column.range[1]) return false;
  }
  return column.holds?.(value) ?? true;
}

function membersMeeting(condition: Condition, members: readonly FilterValue[]): FilterValue[] {
  if (condition.operator === 'in') return members.filter((member) => condition.value.includes(member));
  const at = members.indexOf(condition.value as FilterValue);
  switch (condition.operator) {
    case 'eq':
      return members.filter((_, index) => index === at);
    case 'ne':
      return members.filter((_, index) => index !== at);
    default:
      if (at < 0) return [];
      if (condition.operator === 'lt' || condition.operator === 'lte') {
        return members.slice(0, condition.operator === 'lt' ? at : at + 1);
      }
      return members.slice(condition.operator === 'gt' ? at + 1 : at);
  }
}

/** A column may hold microseconds, which the rows and the client never see. */
function byMillisecond(condition: Comparison): Condition[] | undefined {
  const next = new Date((condition.value as Date).getTime() + 1);
  switch (condition.operator) {
    case 'eq':
      return [
        { ...condition, operator: 'gte' },
        { ...condition, operator: 'lt', value: next },
      ];
    case 'lte':
      return [{ ...condition, operator: 'lt', value: next }];
    case 'gt':
      return [{ ...condition, operator: 'gte', value: next }];
    case 'ne':
      return undefined;
    default:
      return [condition];
  }
}

function toWholeNumber(condition: Comparison, [least, greatest]: readonly [bigint, bigint]): Condition {
  const value = condition.value as number;
  const isUpperBound = condition.operator === 'lt' || condition.operator === 'lte';
  if (value > greatest) return isUpperBound ? any(condition) : none(condition);
  if (value < least) return isUpperBound ? none(condition) : any(condition);
  return isUpperBound
    ? { ...condition, operator: 'lte', value: Math.floor(value) }
    : { ...condition, operator: 'gte', value: Math.ceil(value) };
}
