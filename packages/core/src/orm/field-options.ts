import { anObject } from '../check-options.js';
import type { Field } from '../model/types.js';
import type { Entry } from './entries.js';

/** What says where a value comes from, which is the table's to say. */
const DERIVED_OPTIONS = ['from', 'compute', 'load', 'key', 'keys', 'foreignKey'];

/** What `fields` says of one derived field. */
export function optionsFor({ name: modelName, fields, views }: Entry, name: string): object {
  const given = Object.hasOwn(fields, name) ? (fields[name] ?? {}) : {};
  if (!anObject[1](given) || 'tag' in given) {
    throw new TypeError(
      `${modelName}.${name}: "fields" takes options, such as { include: 'default' }. Fields go in "add".`,
    );
  }
  const fixed = DERIVED_OPTIONS.find((option) => option in given && !(option === 'from' && views.has(name)));
  if (fixed) throw new TypeError(`${modelName}.${name}: "${fixed}" cannot be set here. Declare the field in "add".`);
  return given;
}

/** The field that is named as the id. Otherwise the one that holds the primary key, if that is one column and clients may see it. */
export function idOf({ table, exposed, add, id }: Entry): string | undefined {
  if (id !== undefined) return id;
  const [key, second] = table.primaryKey;
  if (key === undefined || second !== undefined) return undefined;
  if (exposed.has(key)) return table.columns.get(key)?.hiddenBy ? undefined : key;
  const holdsKey = (name: string, options?: Field['options']) =>
    (options?.from ?? name) === key && !options?.compute && !options?.load;
  return Object.keys(add).find((name) => holdsKey(name, add[name]?.options));
}
