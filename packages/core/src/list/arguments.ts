import { entry } from '../entry.js';
import type { Condition, FilterValue, RelationArguments } from '../model/arguments.js';
import type { Slot } from '../select/slot.js';
import type { Criterion } from './criterion.js';
import type { Cursor } from './cursor.js';
import type { Offer } from './offer.js';
import { OPERATORS, type OperatorName } from './operators.js';

export interface Term {
  readonly criterion: Criterion;
  readonly descending: boolean;
}

export interface Test {
  readonly kind: 'test';
  readonly criterion: Criterion;
  readonly operator: OperatorName;
  readonly value: FilterValue | readonly FilterValue[];
}

/** Conditions that must all hold, as a request gives them. */
export interface Group {
  readonly tests: readonly Test[];
  readonly groups: readonly { readonly kind: 'and' | 'or' | 'not'; readonly members: readonly Group[] }[];
}

/** The same as a tree to evaluate. A test inside `some` is on the related row, and its criterion's steps are behind it. */
export type Filter =
  | Test
  | { readonly kind: 'and' | 'or' | 'not'; readonly filters: readonly Filter[] }
  | { readonly kind: 'some'; readonly step: Slot; readonly filter: Filter };

export interface ArgumentValues {
  readonly group: Group;
  /** Each must be in one of the searchable fields. */
  readonly words: readonly string[];
  readonly terms: readonly Term[];
  readonly offset: number;
  readonly limit: number | undefined;
  readonly after: Cursor | undefined;
  /** Whether each page ends with a cursor. */
  readonly givesCursor: boolean;
  /** Whether the rows of all pages are counted. Only the root has this. */
  readonly total: boolean;
}

export const NO_VALUES: ArgumentValues = {
  group: { tests: [], groups: [] },
  words: [],
  terms: [],
  offset: 0,
  limit: undefined,
  after: undefined,
  givesCursor: false,
  total: false,
};

/** What is done to each list of one relation, or to the root. */
export class Arguments {
  readonly offer: Offer;
  readonly values: ArgumentValues;
  readonly filter: Filter | undefined;
  /** Ends with what breaks ties. */
  readonly sort: readonly Term[];
  #parameters: string[] | undefined;
  #given: RelationArguments | null | undefined;

  constructor(offer: Offer, values: ArgumentValues) {
    this.offer = offer;
    this.values = values;
    this.sort = withTies(offer, values.terms, values.givesCursor);
    const searches = values.words.map((value): Filter => {
      const tests = offer.searchable.map(
        (criterion): Test => ({ kind: 'test', criterion, operator: 'contains', value }),
      );
      return { kind: 'or', filters: nest(tests, 'or', 0) };
    });
    const filters = [...filtersOf(values.group), ...searches];
    this.filter = filters.length > 0 ? { kind: 'and', filters } : undefined;
  }

  /** Canonically, each as `limit:=5`: a parameter without its path. */
  get parameters(): readonly string[] {
    this.#parameters ??= print(this.values);
    return this.#parameters;
  }

  /** As an application's loader gets them, unless they hold what `RelationArguments` cannot say. */
  get given(): RelationArguments | undefined {
    if (this.#given === undefined) this.#given = forLoaders(this) ?? null;
    return this.#given ?? undefined;
  }
}

export function withTies({ ties }: Offer, terms: readonly Term[], givesCursor: boolean): readonly Term[] {
  if (terms.length === 0 && !givesCursor) return terms;
  const further = ties.filter(({ name }) => !terms.some(({ criterion }) => criterion.name === name));
  return [...terms, ...further.map((criterion) => ({ criterion, descending: false }))];
}

function filtersOf({ tests, groups }: Group): Filter[] {
  const inner = groups.map(({ kind, members }): Filter => ({ kind, filters: members.map(allOf) }));
  return [...nest(tests, 'and', 0), ...inner];
}

const allOf = (group: Group): Filter => ({ kind: 'and', filters: filtersOf(group) });

/** Puts the tests that go through one relation together, so that they hold for the same related row. */
function nest(tests: readonly Test[], kind: 'and' | 'or', depth: number): Filter[] {
  const own: Filter[] = [];
  const byStep = new Map<string, [Slot, Test[]]>();
  for (const test of tests) {
    const step = test.criterion.steps[depth];
    if (step) entry(byStep, step.name, (): [Slot, Test[]] => [step, []])[1].push(test);
    else own.push(test);
  }
  for (const [step, below] of byStep.values()) {
    own.push({ kind: 'some', step, filter: { kind, filters: nest(below, kind, depth + 1) } });
  }
  return own;
}

/** A plain property of the list's own rows. */
export function isOwnProperty({ computed, steps, aggregate, onJoinRow }: Criterion): boolean {
  return !computed && steps.length === 0 && !aggregate && !onJoinRow;
}

function forLoaders({ values, sort }: Arguments): RelationArguments | undefined {
  const { group, words, offset, limit, givesCursor } = values;
  if (group.groups.length > 0 || words.length > 0 || givesCursor) return undefined;
  if (![...group.tests, ...sort].every(({ criterion }) => isOwnProperty(criterion))) return undefined;
  if (!group.tests.every(({ operator }) => OPERATORS[operator].reachesLoaders)) return undefined;
  const by = ({ name, property }: Criterion) => ({ field: name, property });
  // It may be shared by many requests.
  return deepFreeze({
    filter: group.tests.map(({ criterion, operator, value }) => ({ ...by(criterion), operator, value }) as Condition),
    sort: sort.map(({ criterion, descending }) => ({ ...by(criterion), descending })),
    offset,
    limit,
  });
}

function print({ group, words, terms, offset, limit, after, total }: ArgumentValues): string[] {
  const parameters = [...new Set(printGroup(group, 'filter:'))].sort();
  if (limit !== undefined) parameters.push(`limit:=${limit}`);
  if (offset > 0) parameters.push(`offset:=${offset}`);
  if (terms.length > 0) parameters.push(`sort:=${printSort(terms)}`);
  if (words.length > 0) parameters.push(`search:=${words.map(encodeText).join('+')}`);
  if (after) parameters.push(`after:=${after.text}`);
  if (total) parameters.push('total:=true');
  return parameters;
}

export function printSort(terms: readonly Term[]): string {
  return terms.map(({ criterion, descending }) => (descending ? '-' : '') + encodeText(criterion.name)).join();
}

function printGroup({ tests, groups }: Group, prefix: string): string[] {
  const own = tests.flatMap(({ criterion, operator, value }) => {
    const all = [value].flat().map((each) => encodeText(each instanceof Date ? each.toISOString() : String(each)));
    const texts = [...new Set(all)].sort();
    const name = `${prefix}[${encodeText(criterion.name)}][${operator}]`;
    const needsBrackets = Array.isArray(value) && texts.some((text) => /,|^\s/.test(text));
    return needsBrackets ? texts.map((text) => `${name}[]=${text}`) : `${name}=${texts.join()}`;
  });
  const inner = groups.flatMap(({ kind, members }) =>
    members.flatMap((member, at) => printGroup(member, `${prefix}[$${kind}]${kind === 'not' ? '' : `[${at}]`}`)),
  );
  return [...own, ...inner];
}

/** Escapes what would end a parameter. Unlike `encodeURIComponent`, it takes any text. */
export function encodeText(text: string): string {
  return text.replace(/[%&+=#]/g, encodeURIComponent);
}

function deepFreeze<Value extends object>(value: Value): Value {
  for (const held of Object.values(value)) if (typeof held === 'object') deepFreeze(held);
  return Object.freeze(value);
}
