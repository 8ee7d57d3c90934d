import type { Condition, RelationArguments, SortTerm } from '../model/arguments.js';
import { NotInDatabase, type Planned } from './read/conditions.js';
import { fitTest } from './read/fit-test.js';
import type { Column, Link, Table } from './table.js';

/**
 * For a package that makes its own loaders: arguments in a form that a database can run without an error, and with the
 * answer that Popcorn would give in memory. `undefined` if there is none. No value is left that its column cannot hold,
 * an enum or a boolean is only ever tested with `in` or `null`, and the order ends with the primary key. An empty `in`
 * matches nothing.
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
    const fitted = column && fit(condition, table, column);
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

function fit(condition: Condition, table: Table, column: Column): Condition[] | undefined {
  const { field, property, operator, value } = condition;
  const members = column.values;
  const operand = {
    via: [],
    onJoinRow: false,
    aggregate: undefined,
    table,
    property,
    column,
    byCodePoint: true,
    members,
  };
  // Only what must all hold can be said as a list of conditions.
  const listed = (planned: Planned): (Condition | undefined)[] => {
    if (planned === false) return [{ field, property, operator: 'in', value: [] }];
    if (planned !== true && planned.kind === 'and') return planned.conditions.flatMap(listed);
    if (planned === true || planned.kind !== 'test') return [undefined];
    if (planned.operator !== 'notIn')
      return [{ field, property, operator: planned.operator, value: planned.value } as Condition];
    return [
      members && { field, property, operator: 'in', value: members.filter((each) => !planned.value.includes(each)) },
    ];
  };
  try {
    const conditions = listed(fitTest(operand, operator, value));
    return conditions.every((each) => each !== undefined) ? conditions : undefined;
  } catch (error) {
    if (error instanceof NotInDatabase) return undefined;
    throw error;
  }
}
