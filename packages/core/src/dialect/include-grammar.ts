import { printBrackets } from '../select/key.js';
import { parseIncludes } from '../syntax/parse-include.js';
import type { Grammar } from './dialect.js';

/** `include=[id,items[sku]]` and `include=items.sku`. */
export const includeGrammar: Grammar = {
  parameter: 'include',
  names: /^include(?:\[\d*\])?$/,
  header: true,
  parse: (parameters, limits) =>
    parseIncludes(
      parameters.map(([, list]) => list),
      limits,
    ),
  print: printBrackets,
  hint(name) {
    if (/[()/]/.test(name)) return 'Nest with brackets, as in [a[b,c]].';
    return name.includes('.') ? 'Inside brackets, write a.b as a[b].' : undefined;
  },
};
