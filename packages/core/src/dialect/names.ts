import { checkOptions, oneOf, type Rule } from '../check-options.js';
import type { DialectRules } from './dialect.js';
import { popcorn } from './popcorn.js';
import { rest } from './rest.js';
import { sideload } from './sideload.js';

/**
 * How requests are read and answers are shaped. The opaque result of `jsonApi()` has this type too, and is no string.
 *
 * @example
 * const dialect: Dialect = 'rest';
 */
export type Dialect = 'popcorn' | 'rest' | 'sideload';

const DIALECTS: Readonly<Record<Dialect, DialectRules>> = { popcorn, rest, sideload };
const TAG = 'popcorn.dialect';

export const DEFAULT_DIALECT: Dialect = 'popcorn';

const [NAMES, isName] = /* @__PURE__ */ oneOf('popcorn', 'rest', 'sideload');

export const aDialect: Rule = [NAMES, (value) => isName(value) || Object(value).tag === TAG];

/** Rules as the value of a `dialect` option. A wider type for that would break programs that read the option back. */
export function asDialect(rules: DialectRules): Dialect {
  return Object.freeze({ ...rules, tag: TAG }) as unknown as Dialect;
}

export function rulesOf(dialect: Dialect = DEFAULT_DIALECT): DialectRules {
  checkOptions('Popcorn', { dialect }, { dialect: aDialect });
  return typeof dialect === 'string' ? DIALECTS[dialect] : dialect;
}
