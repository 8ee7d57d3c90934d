import type { Condition, FilterValue, RelationArguments } from '../model/arguments.js';
import type { Criterion } from './offer.js';

export interface Term {
  readonly criterion: Criterion;
  readonly descending: boolean;
}

export interface Test {
  readonly criterion: Criterion;
  readonly operator: Condition['operator'];
  readonly value: FilterValue | readonly FilterValue[];
}

/** What is done to each list of one relation. */
export interface Arguments {
  readonly filter: readonly Test[];
  /** Ends with the id. */
  readonly sort: readonly Term[];
  readonly offset: number;
  readonly limit: number | undefined;
  /** The same, as a loader gets it. */
  readonly given: RelationArguments;
  /** The same, canonically, each as `limit:=5`: a parameter without its path. */
  readonly parameters: readonly string[];
}

export function argumentsOf(
  filter: readonly Test[],
  terms: readonly Term[],
  offset: number,
  limit: number | undefined,
  id: Criterion | undefined,
): Arguments {
  const hasTies = id && terms.length > 0 && !terms.some(({ criterion }) => criterion.name === id.name);
  const sort = hasTies ? [...terms, { criterion: id, descending: false }] : terms;
  const by = ({ name, property }: Criterion) => ({ field: name, property });
  // It is shared by all requests with this selection.
  const given = deepFreeze({
    filter: filter.map(({ criterion, operator, value }) => ({ ...by(criterion), operator, value }) as Condition),
    sort: sort.map(({ criterion, descending }) => ({ ...by(criterion), descending })),
    offset,
    limit,
  });
  const parameters = [...new Set(filter.map(printTest))].sort();
  if (limit !== undefined) parameters.push(`limit:=${limit}`);
  if (offset > 0) parameters.push(`offset:=${offset}`);
  if (terms.length > 0) {
    const list = terms.map(({ criterion, descending }) => (descending ? '-' : '') + encodeText(criterion.name));
    parameters.push(`sort:=${list.join()}`);
  }
  return { filter, sort, offset, limit, given, parameters };
}

/** What a count obeys. */
export function filterOnly(given: Arguments | undefined): Arguments | undefined {
  return given?.filter.length ? argumentsOf(given.filter, [], 0, undefined, undefined) : undefined;
}

/** The source properties of the related rows that are sorted or filtered by. */
export function propertiesRead(given: Arguments | undefined): string[] {
  return given ? [...given.filter, ...given.sort].flatMap(({ criterion }) => criterion.properties) : [];
}

function printTest({ criterion, operator, value }: Test): string {
  const texts = [value].flat().map((each) => encodeText(each instanceof Date ? each.toISOString() : String(each)));
  return `filter:[${encodeText(criterion.name)}][${operator}]=${[...new Set(texts)].sort().join()}`;
}

/** Escapes what would end a parameter. Unlike `encodeURIComponent`, it takes any text. */
export function encodeText(text: string): string {
  return text.replace(/[%&+=#]/g, encodeURIComponent);
}

function deepFreeze<Value extends object>(value: Value): Value {
  for (const held of Object.values(value)) if (typeof held === 'object') deepFreeze(held);
  return Object.freeze(value);
}
