import { aString, checkOptions } from '../check-options.js';
import { checkName } from './check-field.js';
import { isModel } from './model.js';
import type { Model, Union } from './types.js';

/**
 * Declares objects of several kinds, told apart by one property. It stands wherever a model can.
 *
 * @example
 * const Attachment = union('Attachment', { photo: Photo, video: Video }, { by: 'kind' });
 */
export function union<
  const Name extends string,
  Members extends Record<string, { readonly tag: 'popcorn.model' }>,
  const By extends string,
>(name: Name, members: Members, options: { readonly by: By; readonly description?: string }): Union<Name, Members, By>;
export function union(name: string, members: Record<string, Model>, options: { by: string }): Union {
  if (typeof name !== 'string' || !name || Object.keys(members ?? {}).length === 0 || !options?.by) {
    throw new TypeError("union() takes a name, members and a property: union('Pet', { cat: Cat }, { by: 'kind' }).");
  }
  checkOptions(name, options, { by: aString, description: aString });
  const { by, ...others } = options;
  checkName(name, by);
  for (const [value, member] of Object.entries(members)) {
    if (!isModel(member) || member.members) {
      throw new TypeError(`${name}: the member "${value}" must be a model, made by model().`);
    }
    const own = Object.hasOwn(member.fields, by) ? member.fields[by] : undefined;
    if (!own) continue;
    const { include, allow, load, compute, from = by } = own.options;
    if (include === 'never' || allow || load || compute || from !== by || 'target' in own) {
      throw new TypeError(
        `${member.name}.${by}: ${name} always writes "${by}" as the row has it, so it must be a scalar that is not "never" and has no "allow", "load", "compute" or "from".`,
      );
    }
  }
  return Object.freeze({
    tag: 'popcorn.model',
    name,
    fields: Object.freeze({}),
    id: undefined,
    open: false,
    options: Object.freeze(others),
    members: Object.freeze({ ...members }),
    by,
  });
}
