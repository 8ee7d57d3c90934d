import type { Rule } from '../check-options.js';
import type { DialectRules } from './dialect.js';
import { type Dialect, rulesOf } from './names.js';

export interface ParameterOptions {
  /** The name of the query parameter for a selection. Default `'include'`, and in side-loading `'fields'`. */
  readonly parameter?: string;
}

export const aParameterName: Rule = [
  "a plain name, such as 'expand'",
  (value) => typeof value === 'string' && /^\$?[\w-]+$/.test(value),
];

/** A dialect with the parameter names of one route. */
export function routeDialect(dialect: Dialect, { parameter }: ParameterOptions): DialectRules {
  const rules = rulesOf(dialect);
  return parameter ? { ...rules, grammar: rules.grammarFor(parameter) } : rules;
}
