import type { Condition, FilterValue } from '../model/arguments.js';
import type { ScalarField } from '../model/types.js';
import { quote } from '../popcorn-error.js';
import { type AskedArguments, invalidArgument } from '../syntax/parse-arguments.js';
import { type Arguments, argumentsOf, type Term, type Test } from './arguments.js';
import type { Criterion, Offer } from './offer.js';

export const OPERATORS: readonly Condition['operator'][] = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in', 'null'];

/** With any limit added, this still fits the 32 bits that some databases take. */
export const MOST_OFFSET = 1_000_000_000;

/** Holds what a request says of one list against what the list offers, and fills in the rest. */
export function checkArguments(offer: Offer, asked: AskedArguments): Arguments {
  const { path } = asked;
  const whole = (kind: 'limit' | 'offset', most: number | undefined) => {
    const text = asked[kind];
    if (text === undefined) return undefined;
    if (offer.maxLimit === undefined) throw invalidArgument(`${kind}:${path}`, `This list takes ${summary(offer)}.`);
    if (/^\d+$/.test(text) && Number(text) <= (most as number)) return Number(text);
    throw invalidArgument(`${kind}:${path}`, `Give a whole number from 0 to ${most}.`);
  };
  const offset = whole('offset', MOST_OFFSET) ?? 0;
  const limit = whole('limit', offer.maxLimit) ?? offer.usual?.limit;
  const filter = asked.filter.map((condition) => testOf(offer, path, condition));
  const sort = asked.sort === undefined ? (offer.usual?.sort ?? []) : termsOf(offer, `sort:${path}`, asked.sort);
  // The list's own order ends with the id already, which a client may not be able to name.
  const own = asked.sort === undefined ? sort.filter(({ criterion }) => criterion !== offer.id) : sort;
  return argumentsOf(filter, own, offset, limit, offer.id);
}

function summary({ maxLimit, sortable, filterable }: Offer): string {
  const kinds = [
    maxLimit !== undefined && `limit (at most ${maxLimit}) and offset`,
    sortable.size > 0 && `sort by ${[...sortable.keys()].join(', ')}`,
    filterable.size > 0 && `filter by ${[...filterable.keys()].join(', ')}`,
  ];
  return `only: ${kinds.filter(Boolean).join('; ')}`;
}

function criterionIn(offer: Offer, kind: 'sortable' | 'filterable', parameter: string, name: string): Criterion {
  const criterion = offer[kind].get(name);
  if (criterion) return criterion;
  throw invalidArgument(parameter, `${quote(name)} is not ${kind}. This list takes ${summary(offer)}.`);
}

function termsOf(offer: Offer, parameter: string, text: string): Term[] {
  const terms = text.split(',').map((part): Term => {
    const term = part.trim();
    return {
      criterion: criterionIn(offer, 'sortable', parameter, term.replace(/^-/, '')),
      descending: term[0] === '-',
    };
  });
  if (new Set(terms.map(({ criterion }) => criterion)).size === terms.length) return terms;
  throw invalidArgument(parameter, 'A field is named twice. Name each once.');
}

function testOf(offer: Offer, path: string, asked: AskedArguments['filter'][number]): Test {
  const parameter = `filter:${path}[${asked.field}]`;
  const criterion = criterionIn(offer, 'filterable', parameter, asked.field);
  const operator = OPERATORS.find((each) => each === asked.operator);
  if (!operator) {
    throw invalidArgument(parameter, `${quote(asked.operator)} is no operator. Use one of ${OPERATORS.join(', ')}.`);
  }
  const [expected, parse] = operator === 'null' ? BOOLEAN : parserOf(criterion.field);
  const valueIn = (text: string) => {
    const value = parse(text);
    if (value === undefined) throw invalidArgument(parameter, `${quote(text)} is not ${expected}.`);
    return value;
  };
  return { criterion, operator, value: operator === 'in' ? asked.value.split(',').map(valueIn) : valueIn(asked.value) };
}

type Parser = readonly [expected: string, parse: (text: string) => FilterValue | undefined];

const BOOLEAN: Parser = ['true or false', (text) => [true, false].find((value) => `${value}` === text)];

function parserOf({ kind, options, values = [] }: ScalarField): Parser {
  const matching = (pattern: RegExp, convert: (text: string) => FilterValue | undefined) => (text: string) =>
    pattern.test(text) ? convert(text) : undefined;
  const finite = (text: string) => (Number.isFinite(Number(text)) ? Number(text) + 0 : undefined);
  if (kind === 'boolean') return BOOLEAN;
  if (kind === 'number') return ['a number', matching(/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i, finite)];
  if (kind === 'bigint') return ['a whole number', matching(/^-?\d+$/, BigInt)];
  if (kind === 'date') return ['a date such as 2030-01-31 or 2030-01-31T12:00:00Z', parseDate];
  if (kind === 'enum') {
    return [`one of ${values.join(', ')}`, (text) => values.find((value) => `${value}` === text) as FilterValue];
  }
  return options.decimal ? ['a decimal number', matching(/^-?\d+(\.\d+)?$/, String)] : ['text', String];
}

/** A time without a zone is in UTC, whatever the server's zone. A `+` that was not encoded arrives as a space. */
function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[-+ ]\d\d:\d\d)?)?$/.exec(text) ?? [];
  const date = new Date(`${day}T${time}${zone.replace(' ', '+')}`);
  // The 30th of February would roll over into March.
  return day && date.toJSON() && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}
