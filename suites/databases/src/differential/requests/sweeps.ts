// Requests that leave no type, operator or relation to chance.
import { type Dice, RUNS } from '../dice.ts';
import { TYPES, type TypeName } from '../schema/column-types.ts';
import {
  columnOf,
  exposedColumns,
  filterable,
  isCounted,
  type Relation,
  type Schema,
  sortable,
  type Table,
} from '../schema/schema.ts';
import { generateFilter, operatorsFor } from './generate.ts';
import type { Filter, ListArguments, Request, WantedRelation } from './request.ts';
import { NONSENSE } from './values.ts';

const ROUNDS = Math.ceil(RUNS / 150);

export function requestFor(table: Table, related: WantedRelation, rootRows = 50): Request {
  const wanted = { table, fields: ['seq'], relations: [related] };
  return { wanted, dialect: 'popcorn', rootRows, caller: { tenant: 1, keeper: 1 } };
}

const relationOf = (table: Table, name: string) => table.relations.find((each) => each.name === name) as Relation;

/** For the schema of every type: selects, sorts and filters by the column of one type. */
export function columnRequests(dice: Dice, { tables }: Schema, type: TypeName): Request[] {
  const [owners, things] = tables as [Table, Table];
  const column = columnOf(things, `${type}Value`);
  const rows = { table: things, fields: ['seq', column.name] };
  const ask = (given: ListArguments) =>
    requestFor(owners, { relation: relationOf(owners, 'things'), rows, count: 'filter' in given, ...given }, 3);
  const sorts = sortable(things).includes(column) ? [[column.name], [`-${column.name}`]] : [];
  const operators = filterable(things).includes(column) ? operatorsFor(column) : [];
  const nonsense = NONSENSE[TYPES[type].family] ?? [];
  const stored = dice.pick(TYPES[type].values.filter((value) => value !== ''));
  const exactly = TYPES[type].family.startsWith('date') ? stored.replace(' ', 'T') : stored;
  const filters: Filter[] = [
    ...operators
      .filter((each) => each === 'eq' || each === 'ne')
      .map((operator) => ({ column, operator, texts: [exactly] })),
    ...Array.from({ length: ROUNDS }, () => operators.map((each) => generateFilter(dice, things, column, each))).flat(),
    ...nonsense.map((text) => ({ column, operator: dice.pick(['eq', 'lt', 'in']), texts: [text] })),
  ];
  return [
    ask({}),
    ...sorts.map((sort) => ask({ sort, ...(dice.chance(0.5) && { limit: 9, offset: 1 }) })),
    ...filters.map((filter) => ({
      ...ask({ filter: [filter], ...(dice.chance(0.3) && { limit: 4 }) }),
      plainOnly: true,
    })),
  ];
}

/** Follows a relation: whole, counted, and for a list that can be, cut to a page. */
export function relationRequests(table: Table, relation: Relation, fields: readonly string[]): Request[] {
  const rows = { table: relation.target, fields };
  if (relation.kind === 'one') return [requestFor(table, { relation, rows })];
  const pages = relation.list?.maxLimit ? [{ limit: 2, offset: 1 }] : [];
  return [{ count: isCounted(relation) }, ...pages].map((given) => requestFor(table, { relation, rows, ...given }));
}

/** For the schema of every type: follows the key of one type both ways. */
export function keyRequests({ tables }: Schema, type: TypeName): Request[] {
  const [owners, things] = tables as [Table, Table];
  return [
    ...relationRequests(things, relationOf(things, `${type}Owner`), ['seq', `${type}Key`]),
    ...relationRequests(owners, relationOf(owners, `${type}Things`), ['seq']),
  ];
}

/** Follows every relation of a schema, to every exposed column. */
export function everyRelation({ tables }: Schema): Request[] {
  return tables.flatMap((table) =>
    table.relations.flatMap((relation) => {
      const fields = exposedColumns(relation.target).map(({ name }) => name);
      return relationRequests(table, relation, fields);
    }),
  );
}
