import { printBrackets } from '../select/key.js';
import { parseIncludes } from '../syntax/parse-include.js';
import { familyOf, type ListAt, readKeys } from '../syntax/spelling.js';
import type { Grammar } from './dialect.js';

export const INCLUDE_HEADER = 'Popcorn-Include';

/** `include=[id,items[sku]]` and `include=items.sku`. */
export function includeGrammar(parameter = 'include'): Grammar {
  return {
    parameters: { include: parameter, header: INCLUDE_HEADER },
    names: familyOf([parameter]),
    parse(parameters, { limits }, header) {
      const texts = parameters.flatMap((each) => asInclude(readKeys(each, parameter.length)));
      return parseIncludes(texts.length > 0 ? texts : header, limits);
    },
    print: printBrackets,
    hint(name) {
      if (/[()/]/.test(name)) return 'Nest with brackets, as in [a[b,c]].';
      return name.includes('.') ? 'Inside brackets, write a.b as a[b].' : undefined;
    },
  };
}

/** A text for each item, so that a long path before a long list meets the `length` limit before it is copied. */
export function asInclude([path, list]: ListAt): string | string[] {
  return path ? list.split(',').map((item) => (item ? `${path}.${item}` : path)) : list;
}
