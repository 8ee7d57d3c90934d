import { Arguments, NO_VALUES, type Test } from '../../list/arguments.js';
import type { Criterion } from '../../list/criterion.js';
import type { Offer } from '../../list/offer.js';
import { isPlainText, type OperatorName } from '../../list/operators.js';
import type { FilterValue } from '../../model/arguments.js';
import type { Untyped } from '../../model/types.js';
import type { Driver } from '../query.js';
import type { Table } from '../table.js';
import { type PlannedQuery, supported, withFilter, withPage } from './plan-query.js';
import { Planner } from './planner.js';

/** For a list that cannot be arranged in memory: throws unless the database can run all that is on offer. */
export function checkOffer(
  offer: Offer,
  driver: Driver<Table, Untyped>,
  usesCollation: boolean | undefined,
  rowsFor: (planner: Planner) => PlannedQuery,
): void {
  const { label, target, hasCursors } = offer;
  const check = (what: string, values: Partial<Arguments['values']>) => {
    const planner = new Planner(driver, undefined, usesCollation);
    const given = new Arguments(offer, { ...NO_VALUES, limit: offer.limit, givesCursor: hasCursors, ...values });
    const plan = () => ({
      query: withPage(planner, withFilter(planner, rowsFor(planner), target, given), target, given),
    });
    const reason = supported(driver, undefined, plan);
    if (typeof reason === 'string')
      throw new TypeError(`${label}: ${what} cannot run in the database, since ${reason}.`);
  };
  const checkTest = (option: string, criterion: Criterion, operator: OperatorName, value: FilterValue) => {
    const test: Test = { kind: 'test', criterion, operator, value };
    check(`"${criterion.name}" in "${option}"`, { group: { tests: [test], groups: [] } });
  };

  check(`the order by ${offer.ties.map(({ name }) => `"${name}"`).join(', ')}, which breaks ties,`, {});
  for (const term of offer.sort) check(`"${term.criterion.name}" in "sort"`, { terms: [term] });
  for (const criterion of offer.sortable.values()) {
    check(`"${criterion.name}" in "sortable"`, { terms: [{ criterion, descending: false }] });
  }
  for (const criterion of offer.searchable) checkTest('searchable', criterion, 'contains', 'a');
  for (const criterion of offer.filterable.values()) {
    checkTest('filterable', criterion, 'null', false);
    checkTest('filterable', criterion, 'gte', sampleOf(criterion));
    if (isPlainText(criterion)) checkTest('filterable', criterion, 'contains', 'a');
  }
}

function sampleOf({ field: { kind, values }, format }: Criterion): FilterValue {
  if (format) return format === 'uuid' ? '00000000-0000-4000-8000-000000000000' : '2000-01-01';
  const samples = { number: 1, bigint: 1n, boolean: true, date: new Date(0), enum: values?.at(-1) as string };
  return samples[kind as 'number'] ?? '1';
}
