// What a client asks of one list, whether that is the root, an array or a relation.
import type { Dice } from '../dice.ts';
import { generateFilter, operatorsFor } from '../requests/generate.ts';
import { type Filter, parametersOf } from '../requests/request.ts';
import { TYPES } from '../schema/column-types.ts';
import { type Column, columnOf, filterable, type Relation, SCORE, type Table } from '../schema/schema.ts';

export interface Aggregate {
  readonly name: string;
  readonly kind: 'count' | 'sum' | 'min' | 'max' | 'avg';
  readonly over: Relation;
  readonly of: Column;
}

/** A column or an aggregate of `table`, which `path` leads to. */
export interface Criterion {
  readonly path: readonly Relation[];
  readonly table: Table;
  readonly column: Column;
  readonly aggregate?: Aggregate;
}

export type Test = Criterion & Filter;

export interface Group {
  readonly tests: readonly Test[];
  readonly kind?: 'and' | 'or' | 'not';
  readonly members?: readonly Group[];
}

export interface Question {
  readonly table: Table;
  readonly group: Group;
  readonly sort: readonly (Criterion & { readonly descending: boolean })[];
  readonly searched: readonly Criterion[];
  readonly words: readonly string[];
  readonly limit: number;
  /** The model's `id` is `seq`, in place of the primary key. */
  readonly hasOwnId: boolean;
}

export const nameOf = ({ path, column }: Criterion) => [...path, column].map(({ name }) => name).join('.');
export const testsIn = ({ tests, members = [] }: Group): Test[] => [...tests, ...members.flatMap(testsIn)];
export const criteriaOf = ({ group, sort, searched }: Question) => [...testsIn(group), ...sort, ...searched];

export const columnsOf = (table: Table) => filterable(table).filter((each) => each !== SCORE && each.name !== 'note');
export const relationsOf = ({ relations }: Table) => relations.filter((each) => !each.guarded && !each.handWritten);
export const listsOf = (table: Table) => relationsOf(table).filter(({ kind }) => kind === 'many');

export function aggregateOf(kind: Aggregate['kind'], over: Relation, of: Column): Aggregate {
  return { name: `${kind}_${over.name}_${of.name}`, kind, over, of };
}

export function plainQuestion(table: Table, more: Partial<Question>): Question {
  return { table, group: { tests: [] }, sort: [], searched: [], words: [], limit: 7, hasOwnId: false, ...more };
}

function criterionOf(dice: Dice, start: Table, isForSort: boolean, only = (_: Column) => true): Criterion | undefined {
  const path: Relation[] = [];
  let table = start;
  for (let steps = dice.pick([0, 0, 0, 1, 1, 2]); steps > 0; steps--) {
    const step = dice.pick(relationsOf(table).filter(({ kind }) => !isForSort || kind === 'one'));
    if (!step) break;
    path.push(step);
    table = step.target;
  }
  const over = dice.chance(isForSort ? 0.3 : 0.1) && dice.pick(listsOf(table));
  if (over) {
    const kind = dice.pick(['count', 'count', 'sum', 'min', 'max', 'avg']);
    const aggregate = aggregateOf(kind, over, columnOf(over.target, 'rank'));
    const column: Column = { name: aggregate.name, type: 'double', nullable: true };
    if (only(column)) return { path, table, column, aggregate };
  }
  // In memory, times within one millisecond are ties.
  const column = dice.pick(columnsOf(table).filter((each) => only(each) && !TYPES[each.type].unsortable));
  return column && { path, table, column };
}

function groupOf(dice: Dice, table: Table, depth: number): Group {
  const testOf = (each: Criterion): Test => {
    const operator = dice.pick(operatorsFor(each.column));
    const filter = generateFilter(dice, each.table, each.column, operator);
    return { ...each, ...filter, ...(each.aggregate && operator !== 'null' && { texts: [`${dice.below(3)}`] }) };
  };
  const criteria = Array.from({ length: dice.pick(depth > 0 ? [1, 1, 2] : [0, 0, 1, 1, 2]) }, () =>
    criterionOf(dice, table, false),
  );
  const tests = distinct(criteria).map(testOf);
  if (!dice.chance(0.5 - depth / 4)) return { tests };
  const kind = dice.pick(['and', 'or', 'or', 'not', 'not']);
  return {
    tests,
    kind,
    members: Array.from({ length: kind === 'not' ? 1 : 2 }, () => groupOf(dice, table, depth + 1)),
  };
}

const distinct = (all: readonly (Criterion | undefined)[]) => [
  ...new Map(all.flatMap((each) => (each ? [[nameOf(each), each] as const] : []))).values(),
];

export function generateQuestion(dice: Dice, table: Table): Question {
  const isText = ({ type }: Column) => TYPES[type].family === 'text';
  const searched = distinct(dice.chance(0.2) ? [0, 1].map(() => criterionOf(dice, table, false, isText)) : []);
  const sort = distinct(Array.from({ length: dice.pick([0, 1, 1, 1, 2, 3]) }, () => criterionOf(dice, table, true)));
  const hasHiddenKey = table.isKeyless || table.key.some((name) => columnOf(table, name).hiddenBy);
  return {
    table,
    group: groupOf(dice, table, 0),
    sort: sort.map((each) => ({ ...each, descending: dice.chance(0.5) })),
    searched,
    words: searched.length > 0 ? dice.some(['a', 'X', 'x1', 'b', '%', '_', '0'], 2) : [],
    limit: dice.pick([2, 3, 5, 8]),
    hasOwnId: hasHiddenKey || dice.chance(0.25),
  };
}

/** What the list must offer for it. */
export function offerFor({ group, sort, searched }: Question) {
  const names = (criteria: readonly Criterion[]) => [...new Set(criteria.map(nameOf))];
  return { maxLimit: 99, sortable: names(sort), filterable: names(testsIn(group)), searchable: names(searched) };
}

/** `suffix` is empty for the root, and `:name` for a relation. */
export function parametersFor({ group, sort, words }: Question, suffix = ''): string {
  const spell = ({ tests, kind, members = [] }: Group, prefix: string): string[] => [
    ...tests.flatMap((test) => parametersOf(test, prefix, nameOf(test))),
    ...members.flatMap((member, at) => spell(member, `${prefix}[$${kind}]${kind === 'not' ? '' : `[${at}]`}`)),
  ];
  return [
    ...spell(group, `filter${suffix}`),
    ...(sort.length > 0 ? [`sort${suffix}=${sort.map((term) => (term.descending ? '-' : '') + nameOf(term))}`] : []),
    ...(words.length > 0 ? [`search${suffix}=${words.map(encodeURIComponent).join('+')}`] : []),
  ].join('&');
}
