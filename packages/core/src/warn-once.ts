import { entry } from './entry.js';

const warned = new WeakMap<object, Set<string>>();

/** Logs a warning once for the field, model or route that it is about. `prefix` may differ from one time to the next. */
export function warnOnce(subject: object, warning: string, prefix = ''): void {
  const given = entry(warned, subject, () => new Set());
  if (given.size < given.add(warning).size) console.warn(`Popcorn: ${prefix}${warning}`);
}
