// Holds what a request says of one list against what the list offers.
import type { FilterValue } from '../model/arguments.js';
import { quote } from '../popcorn-error.js';
import {
  type AskedArguments,
  type AskedGroup,
  type AskedTest,
  invalidArgument,
  nameAt,
  testsIn,
} from '../syntax/parse-arguments.js';
import { type ArgumentValues, type Group, type Term, type Test, withTies } from './arguments.js';
import type { Criterion } from './criterion.js';
import { readCursor } from './cursor.js';
import type { Offer } from './offer.js';
import { isPlainText, OPERATORS, type OperatorName, operatorsOf } from './operators.js';
import { BOOLEAN, parserOf } from './values.js';

/** With any limit added, this still fits the 32 bits that some databases take. */
export const MOST_OFFSET = 1_000_000_000;
/** Each of these may cost the database a search of another table. */
const MOST_GROUPED_CONDITIONS = 50;
const MOST_WORDS = 10;

/** The request's values, with the list's own where it gives none. */
export function checkArguments(offer: Offer, asked: AskedArguments): ArgumentValues {
  const { filter } = asked;
  const given = (kind: 'limit' | 'offset' | 'search' | 'after', isOffered: boolean) => {
    if (asked[kind] === undefined || isOffered) return asked[kind];
    throw invalidArgument(nameAt(kind, asked), `This list takes ${summary(offer)}.`);
  };
  const whole = (kind: 'limit' | 'offset', most: number | undefined) => {
    const text = given(kind, offer.maxLimit !== undefined);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) <= (most as number)) return Number(text);
    throw invalidArgument(nameAt(kind, asked), `Give a whole number from 0 to ${most}.`);
  };
  const offset = whole('offset', MOST_OFFSET) ?? 0;
  const limit = whole('limit', offer.maxLimit) ?? offer.limit;
  const terms = termsOf(offer, asked);

  const tests = testsIn(filter);
  const isCostly = filter.groups.size > 0 || tests.some(({ field }) => offer.filterable.get(field)?.steps.length);
  if (
    isCostly &&
    tests.reduce((sum, test) => sum + (isList(test) ? 1 : test.values.length), 0) > MOST_GROUPED_CONDITIONS
  ) {
    const problem = `With groups or related rows, give at most ${MOST_GROUPED_CONDITIONS} conditions.`;
    throw invalidArgument(nameAt('filter', asked), problem);
  }
  const words = [...new Set(given('search', offer.searchable.length > 0)?.match(/\S+/g))].sort();
  if (words.length > MOST_WORDS) throw invalidArgument(nameAt('search', asked), `Give at most ${MOST_WORDS} words.`);

  const cursor = given('after', offer.hasCursors);
  if (cursor && offset > 0) throw invalidArgument(nameAt('after', asked), 'Give a cursor or an offset, not both.');
  const after = cursor ? readCursor(offer, withTies(offer, terms, true), nameAt('after', asked), cursor) : undefined;
  const total = BOOLEAN[1](asked.total ?? 'false');
  if (total === undefined) throw invalidArgument('total', 'Give true or false.');
  return {
    group: groupOf(offer, filter),
    total: total === true,
    words,
    terms,
    offset,
    limit,
    after,
    givesCursor: offer.hasCursors,
  };
}

/** What the request's filter and search read of the rows, whatever their values. */
export function filteredBy(offer: Offer, { filter, search }: AskedArguments): Criterion[] {
  const tested = testsIn(filter).map(({ parameter, field }) => criterionIn(offer, 'filterable', parameter, field));
  return search === undefined ? tested : [...tested, ...offer.searchable];
}

function summary({ maxLimit, sortable, filterable, searchable, hasCursors }: Offer): string {
  const kinds = [
    maxLimit !== undefined && `limit (at most ${maxLimit}) and offset`,
    hasCursors && 'after',
    sortable.size > 0 && `sort by ${[...sortable.keys()].join(', ')}`,
    filterable.size > 0 && `filter by ${[...filterable.keys()].join(', ')}`,
    searchable.length > 0 && 'search',
  ];
  return `only: ${kinds.filter(Boolean).join('; ')}`;
}

function criterionIn(offer: Offer, kind: 'sortable' | 'filterable', parameter: string, name: string): Criterion {
  const criterion = offer[kind].get(name);
  if (criterion) return criterion;
  throw invalidArgument(parameter, `${quote(name)} is not ${kind}. This list takes ${summary(offer)}.`);
}

export function termsOf(offer: Offer, asked: AskedArguments): readonly Term[] {
  const { sort = [] } = asked;
  const parameter = nameAt('sort', asked);
  const texts = sort.flatMap((text) => text.split(',')).flatMap((text) => text.trim() || []);
  const terms = texts.map((text) => ({
    criterion: criterionIn(offer, 'sortable', parameter, text.replace(/^-/, '')),
    descending: text[0] === '-',
  }));
  if (new Set(terms.map(({ criterion }) => criterion)).size < terms.length) {
    throw invalidArgument(parameter, 'A field is named twice. Name each once.');
  }
  return terms.length > 0 ? terms : offer.sort;
}

function groupOf(offer: Offer, { tests, groups }: AskedGroup): Group {
  return {
    tests: [...tests.values()].flatMap((test) => testsOf(offer, test)),
    groups: Array.from(groups, ([kind, members]) => ({
      kind: kind.slice(1) as 'and' | 'or' | 'not',
      members: Array.from(members.values(), (member) => groupOf(offer, member)),
    })),
  };
}

const isList = ({ isList: hasBrackets, operator }: AskedTest) => hasBrackets || /^(in|notIn)$/.test(operator);

const WITH_A_LIST: Partial<Record<OperatorName, OperatorName>> = { eq: 'in', ne: 'notIn', in: 'in', notIn: 'notIn' };

function testsOf(offer: Offer, asked: AskedTest): Test[] {
  const { parameter } = asked;
  const criterion = criterionIn(offer, 'filterable', parameter, asked.field);
  const offered = operatorsOf(criterion);
  const named = offered.find((each) => each === asked.operator);
  if (!named) {
    throw invalidArgument(parameter, `${quote(asked.operator)} is no operator. Use one of ${offered.join(', ')}.`);
  }
  const operator = asked.isList ? WITH_A_LIST[named] : named;
  if (!operator) throw invalidArgument(parameter, `"${named}" takes one value, not a list.`);
  const { takes } = OPERATORS[operator];
  const [expected, parse] = takes === 'flag' ? BOOLEAN : parserOf(criterion);
  const valueIn = (text: string): FilterValue => {
    const value = parse(text);
    if (value === undefined) throw invalidArgument(parameter, `${quote(text)} is not ${expected}.`);
    return value;
  };
  const texts = [...new Set(asked.values)];
  const unclear = (problem: string) => {
    const each = `${parameter}[${operator === 'notIn' ? operator : 'in'}][]=`;
    return invalidArgument(parameter, `${problem} Give each value of a list on its own: ${each}a&${each}b.`);
  };
  if (takes !== 'list') {
    if (operator === 'eq' && texts.length > 1) throw unclear('It is given twice, and no row could equal both.');
    return texts.map((text) => ({ kind: 'test', criterion, operator, value: valueIn(text) }));
  }
  let parts = texts;
  if (!asked.isList) {
    parts = texts.flatMap((text) => text.split(','));
    if (!isPlainText(criterion) && criterion.field.kind !== 'enum') parts = parts.map((part) => part.trim());
    // "Avon, North" may be one value or two.
    const hasUnclearComma =
      texts.length > 1 ? parts.length > texts.length : parts.slice(1).some((part) => /^\s/.test(part));
    if (hasUnclearComma) throw unclear('It is not clear which commas part its values.');
  }
  return [{ kind: 'test', criterion, operator, value: parts.map(valueIn) }];
}
