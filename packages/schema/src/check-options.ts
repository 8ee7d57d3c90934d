import { isField, isObject, type SchemaOptions } from './options.js';
import type { ObjectForm } from './shape.js';

/** Throws unless every override has a property to go on: a misspelt `never` would otherwise hide nothing. */
export function checkOptions(
  where: string,
  { properties }: ObjectForm,
  { fields = {}, add = {} }: SchemaOptions,
): void {
  for (const [option, value] of Object.entries({ fields, add })) {
    if (!isObject(value)) throw new TypeError(`${where}: "${option}" must be an object.`);
  }
  for (const [name, override] of Object.entries(fields)) {
    if (!properties.has(name)) {
      const known = [...properties.keys()].map((each) => `"${each}"`).join(', ');
      const hint = isField(override) ? 'A new field goes in "add".' : `It has ${known}.`;
      throw new TypeError(`${where}: "fields" names "${name}", which the schema does not have. ${hint}`);
    }
    if (!isObject(override)) {
      throw new TypeError(`${where}.${name}: expected options, such as { include: 'never' }, or a field.`);
    }
  }
  for (const name of Object.keys(add)) {
    if (properties.has(name)) {
      throw new TypeError(`${where}: "add" names "${name}", which the schema has already. Move it to "fields".`);
    }
  }
}
