import type { Rule } from '../check-options.js';
import type { DialectRules } from './dialect.js';
import { withMask } from './mask.js';
import { type Dialect, rulesOf } from './names.js';

export interface ParameterOptions {
  /** The name of the query parameter for a selection. Default `'include'`, and in side-loading `'fields'`. */
  readonly parameter?: string;
  /** Also reads this query parameter, in the syntax of json-mask and Google's APIs: `a,b/c,d(e,f)`. */
  readonly mask?: string;
}

export const aParameterName: Rule = [
  "a plain name, such as 'expand'",
  (value) => typeof value === 'string' && /^\$?[\w-]+$/.test(value),
];

/** A dialect with the parameter names of one route. */
export function routeDialect(dialect: Dialect, { parameter, mask }: ParameterOptions): DialectRules {
  const rules = rulesOf(dialect);
  const named = parameter ? { ...rules, grammar: rules.grammarFor(parameter) } : rules;
  return mask ? withMask(named, mask) : named;
}
