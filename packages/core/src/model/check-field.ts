import { aBoolean, aFunction, aString, checkOptions, oneOf, type Rule, strings } from '../check-options.js';
import { isRelation } from './field.js';
import type { Field } from './types.js';

const aBatchSize: Rule = ['a whole number, 1 or more', (value) => Number.isInteger(value) && (value as number) > 0];

const COMMON = {
  include: oneOf('always', 'default', 'never'),
  from: aString,
  compute: aFunction,
  needs: strings,
  allow: aFunction,
  load: aFunction,
  key: aString,
  batchSize: aBatchSize,
  nullable: aBoolean,
  optional: aBoolean,
  loose: aBoolean,
  description: aString,
  deprecated: ['true, false or a string', (value: unknown) => aBoolean[1](value) || aString[1](value)],
} as const;
const SCALAR = { ...COMMON, list: aBoolean };
const JSON_FIELD = { ...SCALAR, type: ['anything', () => true] } as const;
const RELATION = { ...COMMON, defaults: aString, foreignKey: aBoolean };

const UNSELECTABLE = /^$|^[-\s]|\s$|[[\],!]|^\*$|^__proto__$/;

/** Throws for a descriptor that is wrong on its own. What it says of other models is checked with the route. */
export function checkField(modelName: string, name: string, field: Field): void {
  const where = `${modelName}.${name}`;
  const fail = (problem: string) => {
    throw new TypeError(`${where}: ${problem}`);
  };
  if (UNSELECTABLE.test(name)) fail('no include could name this field. Rename it, and give the source in "from".');
  if (field?.tag !== 'popcorn.field') fail('expected a field, such as field.string().');
  checkOptions(where, field.options, isRelation(field) ? RELATION : field.kind === 'json' ? JSON_FIELD : SCALAR);

  const { compute, load, from } = field.options;
  if (isRelation(field) && typeof field.target !== 'function')
    fail('give the related model as a function: () => Model.');
  if (field.kind === 'enum' && !Array.isArray(field.values)) fail('give the members of the enum as a list.');
  if (compute && (load || from !== undefined)) fail('"compute" cannot be combined with "load" or "from".');
  checkOptions(`${where}.load`, { batchSize: load?.batchSize }, COMMON);
}
