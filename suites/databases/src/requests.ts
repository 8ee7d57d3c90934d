import * as fc from 'fast-check';
import { comparable, visible } from './description.ts';
import { ROWS } from './rows.ts';
import { TABLE_NAMES, TABLES, type TableName, typeOf } from './schema.ts';

export interface Filter {
  readonly property: string;
  readonly operator: 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte' | 'in' | 'null';
  readonly values: readonly unknown[];
}

/** What a request asks of one place. */
export interface Wanted {
  readonly table: TableName;
  readonly columns: readonly string[];
  readonly relations?: readonly WantedRelation[];
}

export interface WantedRelation {
  readonly name: string;
  readonly rows?: Wanted | undefined;
  readonly count?: boolean;
  readonly filter?: readonly Filter[];
  readonly sort?: readonly string[];
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });

function filterOn(table: TableName, property: string): fc.Arbitrary<Filter> {
  const values = ROWS[table].map((row) => row[property]).filter((value) => value !== null && value !== '');
  const isOrdered = !['boolean', 'status'].includes(typeOf(table, property));
  const operators = ['eq', 'ne', 'in', ...(isOrdered ? (['lt', 'lte', 'gt', 'gte'] as const) : [])] as const;
  const comparison = fc.constantFrom(...operators).chain((operator) =>
    fc.record({
      property: fc.constant(property),
      operator: fc.constant(operator),
      values: fc.array(fc.constantFrom(...values), { minLength: 1, maxLength: operator === 'in' ? 3 : 1 }),
    }),
  );
  const isNull = fc.boolean().map((value): Filter => ({ property, operator: 'null', values: [value] }));
  return TABLES[table].columns[property]?.endsWith('?') ? fc.oneof(comparison, comparison, isNull) : comparison;
}

function wantedRelation(table: TableName, name: string, depth: number): fc.Arbitrary<WantedRelation> {
  const { kind, target } = TABLES[table].relations[name] ?? fail(name);
  const rows = wantedOf(target, depth - 1);
  if (kind === 'one') return fc.record({ name: fc.constant(name), rows });
  const property = fc.constantFrom(...comparable(target));
  const filter = fc.uniqueArray(
    property.chain((each) => filterOn(target, each)),
    { maxLength: 2, selector: (each) => each.property },
  );
  const sort = fc
    .uniqueArray(fc.tuple(fc.constantFrom('', '-'), property), { maxLength: 2, selector: ([, each]) => each })
    .map((terms) => terms.map((term) => term.join('')));
  const shared = { name: fc.constant(name), filter: fc.oneof(fc.constant([]), filter) };
  const page = { limit: maybe(fc.integer({ min: 1, max: 4 })), offset: fc.constantFrom(undefined, undefined, 1, 2) };
  const listed = fc.record({ ...shared, ...page, rows, sort, count: fc.boolean() });
  return fc.oneof(listed, listed, listed, fc.record({ ...shared, count: fc.constant(true) }));
}

function wantedOf(table: TableName, depth: number): fc.Arbitrary<Wanted> {
  const names = depth > 0 ? Object.keys(TABLES[table].relations) : [];
  return fc.record({
    table: fc.constant(table),
    columns: fc.subarray(visible(table), { minLength: 1 }),
    relations: fc
      .subarray(names, { minLength: depth > 1 ? 1 : 0, maxLength: Math.min(names.length, 2) })
      .chain((chosen) => fc.tuple(...chosen.map((name) => wantedRelation(table, name, depth)))),
  });
}

export function fail(name: string): never {
  throw new Error(`The schema has no "${name}".`);
}

export const anyRequest = fc
  .constantFrom(...TABLE_NAMES, 'authors', 'authors', 'posts')
  .chain((table) => wantedOf(table, 3));

export function queryOf(wanted: Wanted): string {
  return [`include=${includeOf(wanted)}`, ...argumentsOf(wanted, '')].join('&');
}

function includeOf({ columns, relations = [] }: Wanted): string {
  const related = relations.flatMap(({ name, rows, count }) => [
    ...(rows ? [name + includeOf(rows)] : []),
    ...(count ? [`${name}Count`] : []),
  ]);
  return `[${[...columns, ...related]}]`;
}

function argumentsOf({ relations = [] }: Wanted, prefix: string): string[] {
  return relations.flatMap(({ name, rows, filter = [], sort = [], limit, offset }) => [
    ...filter.map(
      ({ property, operator, values }) =>
        `filter:${prefix}${name}[${property}][${operator}]=${values.map((each) => encodeURIComponent(String(each)))}`,
    ),
    ...(sort.length > 0 ? [`sort:${prefix}${name}=${sort}`] : []),
    ...(limit === undefined ? [] : [`limit:${prefix}${name}=${limit}`]),
    ...(offset === undefined ? [] : [`offset:${prefix}${name}=${offset}`]),
    ...(rows ? argumentsOf(rows, `${prefix}${name}.`) : []),
  ]);
}

/** The properties that a request names anywhere. */
export function namedIn({ columns, relations = [] }: Wanted): string[] {
  return relations
    .flatMap(({ rows, filter = [], sort = [] }) => [
      ...(rows ? namedIn(rows) : []),
      ...filter.map(({ property }) => property),
      ...sort.map((term) => term.replace('-', '')),
    ])
    .concat(columns);
}
