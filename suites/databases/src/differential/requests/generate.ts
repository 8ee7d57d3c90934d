import type { Dice } from '../dice.ts';
import { TYPES } from '../schema/column-types.ts';
import {
  type Column,
  exposedColumns,
  filterable,
  isCounted,
  type Relation,
  type Schema,
  settled,
  sortable,
  type Table,
} from '../schema/schema.ts';
import { OPERATORS } from './operators.ts';
import type { Filter, ListArguments, Request, Wanted, WantedRelation } from './request.ts';
import { NONSENSE, valueFor } from './values.ts';

const DEEPEST = 3;

export function generateRequest(dice: Dice, schema: Schema): Request {
  const dialect = dice.pick(['popcorn', 'popcorn', 'rest', 'rest', 'sideload']);
  return {
    wanted: generateWanted(dice, dice.pick(schema.tables), 0, dialect),
    dialect,
    rootRows: dice.pick([1, 5, 12, 50, 50]),
    caller: { tenant: dice.pick([1, 1, 1, 2]), keeper: dice.pick([1, 1, 1, 2]) },
  };
}

function generateWanted(dice: Dice, table: Table, depth: number, dialect: Request['dialect']): Wanted {
  if (dialect === 'rest' && depth > 0 && dice.chance(0.15)) return { table };
  const fields = new Set([
    ...(dice.chance(0.6) ? ['seq'] : []),
    ...dice.some(exposedColumns(table), 3).map(({ name }) => name),
    ...(table.hook && dice.chance(0.6) ? ['note'] : []),
    ...(dice.chance(0.25) ? [dice.pick(['score', ...table.computed.map(({ name }) => name)])] : []),
    ...(dialect === 'popcorn' && dice.chance(0.1) ? [dice.pick(['secret', 'tenant'])] : []),
  ]);
  const relations = dice.chance(1 - depth / DEEPEST) ? dice.some(table.relations, depth === 0 ? 3 : 2) : [];
  const wantedOf = (relation: Relation): WantedRelation => {
    const rows = generateWanted(dice, relation.target, depth + 1, dialect);
    if (relation.kind === 'one') return { relation, rows };
    const given = dice.chance(0.75) ? generateArguments(dice, relation) : {};
    if (!isCounted(relation)) return { relation, rows, ...given };
    if (dice.chance(0.15)) return { relation, count: true, filter: given.filter ?? [] };
    return { relation, rows, count: dice.chance(0.35), ...given };
  };
  return { table, fields: [...fields], relations: relations.map(wantedOf) };
}

function generateArguments(dice: Dice, { target, list }: Relation): ListArguments {
  const filterOn = (column: Column): Filter => {
    const nonsense = NONSENSE[TYPES[column.type].family];
    if (nonsense && dice.chance(0.02)) return { column, operator: 'eq', texts: [dice.pick(nonsense)] };
    return generateFilter(dice, target, column, dice.pick(operatorsFor(column)));
  };
  const isPaged = list?.maxLimit !== undefined;
  return {
    ...(dice.chance(0.5) && { filter: dice.some(filterable(target), 2).map(filterOn) }),
    ...(dice.chance(0.6) && {
      sort: settled(
        target,
        dice.some(sortable(target), 2).map(({ name }) => dice.pick(['', '-']) + name),
      ),
    }),
    ...(isPaged && dice.chance(0.6) && { limit: dice.pick([0, 1, 1, 2, 2, 3, 5]) }),
    ...(isPaged && dice.chance(0.3) && { offset: dice.pick([0, 1, 1, 1, 2, 3, 1e9]) }),
  };
}

export function operatorsFor({ type }: Column): string[] {
  const { family } = TYPES[type];
  return [...Object.keys(OPERATORS).filter((name) => (OPERATORS[name]?.only ?? family) === family), 'null'];
}

export function generateFilter(dice: Dice, table: Table, column: Column, operator: string): Filter {
  if (operator === 'null') return { column, operator, texts: [dice.pick(['true', 'false'])] };
  const stored = table.rows.flatMap((row) => row[column.name] ?? []);
  const next = () => valueFor(dice, column, stored);
  if (!OPERATORS[operator]?.takesList) return { column, operator, texts: [next()] };
  return { column, operator, texts: Array.from({ length: 1 + dice.below(3) }, next) };
}
