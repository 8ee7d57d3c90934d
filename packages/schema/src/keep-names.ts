import { type Field, type Model, type ModelOptions, model } from '@popcorn/core';

/** Whether an include can name this property. Core is the judge. */
export function isSelectable(name: string): boolean {
  try {
    return Boolean(model('Name', { [name]: { tag: 'popcorn.field', kind: 'json', options: {} } }));
  } catch {
    return false;
  }
}

/**
 * `model()` refuses a name such as `-1`, which whoever writes a model can change. A schema's names are what its clients
 * read already, so such a field is checked under another name and keeps its own. It comes with the default set or `!all`.
 */
export function modelKeepingNames(
  name: string,
  fromSchema: ReadonlyMap<string, Field>,
  added: Model['fields'],
  options: ModelOptions,
): Model {
  const standIn = (own: string) => (isSelectable(own) ? own : `"${encodeURIComponent(own).replaceAll('!', '%21')}"`);
  const renamed = Object.fromEntries([...fromSchema].map(([own, field]) => [standIn(own), field]));
  const checked: Model = model(name, { ...renamed, ...added }, options);
  return Object.freeze({ ...checked, fields: Object.freeze({ ...Object.fromEntries(fromSchema), ...added }) });
}
