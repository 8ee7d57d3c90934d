import { didYouMean } from './did-you-mean.js';

/** What an option must be: in words, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const aString: Rule = ['a string', (value) => typeof value === 'string'];
export const aBoolean: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const aFunction: Rule = ['a function', (value) => typeof value === 'function'];
export const anObject: Rule = ['an object', (value) => typeof value === 'object' && value !== null];
export const anything: Rule = ['anything', () => true];
export const strings: Rule = ['a list of strings', (value) => Array.isArray(value) && value.every(aString[1])];

export function oneOf(...values: unknown[]): Rule {
  return [`one of ${values.map((value) => `'${value}'`).join(', ')}`, (value) => values.includes(value)];
}

/** Throws for a misspelt or mistyped option: `includ: 'never'` must not pass for a field with no mark. */
export function checkOptions(where: string, options: object, rules: Readonly<Record<string, Rule>>): void {
  if (!anObject[1](options)) throw new TypeError(`${where}: the options must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) throw new TypeError(`${where}: there is no option "${name}".${didYouMean(name, Object.keys(rules))}`);
    if (value !== undefined && !rule[1](value)) throw new TypeError(`${where}: "${name}" must be ${rule[0]}.`);
  }
}
