import type { Parameter } from './options.js';

// A field that is itself called `basic` can only be reached through `all`.
const MEANS_ALL = ['!all', '*', 'basic'];

/** A bracket list in the side-loading dialect: `[notes,product[sku]]` is `fields=notes,product&fields:product=sku`. */
export function fieldsParameters(list: string, parameter: string): Parameter[] {
  const levels = new Map<string, string[]>();
  const open: { readonly path: string; readonly names: string[] }[] = [];
  const refuse = () => new TypeError(`Side-loading takes a well-formed bracket list, not ${JSON.stringify(list)}.`);
  let previous = '';

  // Every other part is a sign, and the last one is what follows them all.
  const parts = list.split(/([[\],])/);
  for (let index = 1; index < parts.length; index += 2) {
    const word = (parts[index - 1] as string).trim();
    const sign = parts[index] as string;
    const level = open.at(-1);
    const isStray = level
      ? (previous === ']' && word) || (sign === '[' && /^$|^[-!]|^\*$/.test(word))
      : previous || word || sign !== '[';
    if (isStray) throw refuse();

    if (word) level?.names.push(MEANS_ALL.includes(word) ? 'all' : word);
    if (sign === '[') open.push({ path: level ? level.path + (level.path ? '.' : ':') + word : '', names: [] });
    if (sign === ']' && level) {
      open.pop();
      const { path, names } = level;
      levels.set(path, (levels.get(path) ?? []).concat(path && !names.length ? 'basic' : names));
    }
    previous = sign;
  }
  if (open.length || parts.at(-1)?.trim()) throw refuse();
  return [...levels].reverse().flatMap(([path, names]) => (names.length ? [[parameter + path, `${names}`]] : []));
}
