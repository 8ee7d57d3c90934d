import { aBoolean, aFunction, anything, aString, checkOptions, oneOf, type Rule, strings } from '../check-options.js';
import { aggregateIn } from './aggregate.js';
import { isRelation } from './field.js';
import type { Field, ManyOptions } from './types.js';

const aSize: Rule = ['a whole number, 1 or more', (value) => Number.isInteger(value) && (value as number) > 0];

const COUNT = {
  include: oneOf('always', 'default', 'never'),
  needs: strings,
  allow: aFunction,
  description: aString,
  deprecated: ['true, false or a string', (value: unknown) => aBoolean[1](value) || aString[1](value)],
} as const;
const COMMON = {
  ...COUNT,
  from: aString,
  compute: aFunction,
  load: aFunction,
  key: [
    'a string, or a list of them',
    (value: unknown) => aString[1](value) || (strings[1](value) && `${value}` !== ''),
  ],
  batchSize: aSize,
  nullable: aBoolean,
  optional: aBoolean,
  loose: aBoolean,
} as const;
const SCALAR = { ...COMMON, list: aBoolean };
const RELATION = { ...COMMON, defaults: aString, foreignKey: aBoolean };
export const LIST_RULES = {
  limit: aSize,
  maxLimit: aSize,
  sort: aString,
  sortable: strings,
  filterable: strings,
  searchable: strings,
};
const BY_KIND: Partial<Record<Field['kind'], Record<string, Rule>>> = {
  string: { ...SCALAR, decimal: aBoolean },
  json: { ...SCALAR, type: anything },
  one: RELATION,
  map: RELATION,
  many: { ...RELATION, keys: aString, ...LIST_RULES },
};

const UNSELECTABLE = /^$|^[-\s]|\s$|[[\],!]|^\*$|^__proto__$/;

export function checkName(modelName: string, name: string): void {
  if (!UNSELECTABLE.test(name)) return;
  throw new TypeError(
    `${modelName}.${name}: no include could name this field. Rename it, and give the source in "from".`,
  );
}

/** Throws for a descriptor that is wrong on its own. What it says of other models is checked with the route. */
export function checkField(modelName: string, name: string, field: Field): void {
  const where = `${modelName}.${name}`;
  const fail = (problem: string) => {
    throw new TypeError(`${where}: ${problem}`);
  };
  checkName(modelName, name);
  if (field?.tag !== 'popcorn.field') fail('expected a field, such as field.string().');
  checkOptions(where, field.options, aggregateIn(field) ? COUNT : (BY_KIND[field.kind] ?? SCALAR));

  const { compute, load, from, key, keys, limit = 0, maxLimit = limit }: ManyOptions = field.options;
  if (isRelation(field) && typeof field.target !== 'function')
    fail('give the related model as a function: () => Model.');
  if (field.kind === 'enum' && !Array.isArray(field.values)) fail('give the members of the enum as a list.');
  if (compute && (load || from !== undefined)) fail('"compute" cannot be combined with "load" or "from".');
  if (keys !== undefined && (key !== undefined || !load)) fail('"keys" needs a "load", and takes the place of "key".');
  if (limit > maxLimit) fail('"limit" is above "maxLimit".');
  checkOptions(`${where}.load`, { batchSize: load?.batchSize }, COMMON);
}
