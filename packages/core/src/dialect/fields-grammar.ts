import { printPaths } from '../select/key.js';
import { parseFields } from '../syntax/parse-fields.js';
import { familyOf, type ListAt, type Parameter, readKeys } from '../syntax/spelling.js';
import type { Grammar } from './dialect.js';

/** `fields=a&fields:a.b=c`. */
export function fieldsGrammar(parameter: string): Grammar {
  const read = (each: Parameter): ListAt => {
    const [base = ''] = each[0].split('[');
    if (base[parameter.length] !== ':') return readKeys(each, parameter.length);
    const [below, list] = readKeys(each, base.length);
    return [base.slice(parameter.length + 1) + (below ? `.${below}` : ''), list];
  };
  return {
    parameters: { pathFields: parameter },
    names: familyOf([parameter], '[.:'),
    parse: (parameters, { limits }) => parseFields(parameters.map(read), limits, parameter),
    print: (plan) => printPaths(plan).replace(/(?<=^|&)fields/g, () => parameter),
    hint: (name) => (name.includes('.') ? `Write a.b as ${parameter}:a=b.` : undefined),
  };
}
