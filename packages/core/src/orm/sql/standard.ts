import { type Database, isNumber, likePattern, type Numeric } from './database.js';

/** What holds for a database that core does not know, and for the others unless they say otherwise. */
export const standard: Database = {
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  mostBound: 1000,
  mostKeys: 400,
  seek: undefined,
  hasLimit: false,
  hasExactDecimals: true,
  canPack: () => false,

  isIn(operand, values, { storage }, bind) {
    const bound = values.map((value) =>
      isNumber(storage) ? this.bindNumber(value as Numeric, storage, bind) : bind(value),
    );
    return `${operand} in (${bound.join(', ')})`;
  },
  holdsNumber: () => true,
  bindNumber: (value, _, bind) => bind(typeof value === 'bigint' ? String(value) : value),
  asShownReal: (reference) => reference,
  utcText: (text) => text,
  asText: (expression) => expression,
  byCodePoint: (expression) => expression,
  fromCodePoints: (expression) => expression,
  hasPart: (expression, part, isAtStart, bind) =>
    `lower(${expression}) like ${bind(likePattern(part, isAtStart).replaceAll('[', '!['))} escape '!'`,
  rankOf: (expression, members, bind) =>
    `case ${expression} ${members.map((member, at) => `when ${bind(member)} then ${at}`).join(' ')} end`,
  sortTerm(expression, descending, nullable) {
    const direction = descending ? ' desc' : '';
    const nulls = nullable ? `case when ${expression} is null then 1 else 0 end${direction}, ` : '';
    return `${nulls}${expression}${direction}`;
  },
  asFloat: (expression) => expression,
  position: (expression) => expression,
  bindPosition: (value, _, bind) => bind(value),
};
