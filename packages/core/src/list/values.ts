// How a client's text is read as a value of a field.
import type { FilterValue } from '../model/arguments.js';
import type { Criterion } from './criterion.js';

export type Parser = readonly [expected: string, parse: (text: string) => FilterValue | undefined];

export const BOOLEAN: Parser = ['true or false', (text) => [true, false].find((value) => `${value}` === text)];
const A_DATE = 'a date such as 2030-01-31 or 2030-01-31T12:00:00Z';

export function parserOf({ field, format }: Pick<Criterion, 'field' | 'format'>): Parser {
  const { kind, options, values = [] } = field;
  const matching = (pattern: RegExp, convert: (text: string) => FilterValue | undefined) => (text: string) =>
    pattern.test(text) ? convert(text) : undefined;
  const finite = (text: string) => (Number.isFinite(Number(text)) ? Number(text) + 0 : undefined);
  if (kind === 'boolean') return BOOLEAN;
  if (kind === 'number') return ['a number', matching(/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i, finite)];
  if (kind === 'bigint') return ['a whole number', matching(/^-?\d+$/, BigInt)];
  if (kind === 'date') return [A_DATE, parseDate];
  if (kind === 'enum') {
    return [`one of ${values.join(', ')}`, (text) => values.find((value) => `${value}` === text) as FilterValue];
  }
  if (format === 'uuid') return ['a UUID', matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, lowerCase)];
  if (format) return [A_DATE, (text) => exactTime(text)?.replace(format === 'day' ? 'T00:00:00.000000Z' : '', '')];
  return options.decimal ? ['a decimal number', matching(/^-?\d+(\.\d+)?$/, String)] : ['text', String];
}

const lowerCase = (text: string) => text.toLowerCase();

// It takes the spellings of databases too. A `+` that was not encoded arrives as a space.
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:Z|([-+ ]\d\d)(:\d\d)?)?)?$/;

/** A time without a zone is in UTC, whatever the server's zone. */
function parseDate(text: string): Date | undefined {
  const [, day, time = '00:00', hours = '+00', minutes = ':00'] = TIME.exec(text) ?? [];
  const date = new Date(`${day}T${time}${hours.replace(' ', '+')}${minutes}`);
  // The 30th of February would roll over into March.
  return day && date.toJSON() && new Date(day).toJSON()?.startsWith(day) ? date : undefined;
}

/** A date or a time in UTC with six digits of fraction, as databases count, so that the texts sort as the times do. */
export function exactTime(text: string): string | undefined {
  const iso = parseDate(text)?.toISOString();
  const microseconds = /\.\d{3}(\d{1,3})/.exec(text)?.[1] ?? '';
  return iso && /^\d/.test(iso) ? `${iso.slice(0, -1)}${microseconds.padEnd(3, '0')}Z` : undefined;
}
