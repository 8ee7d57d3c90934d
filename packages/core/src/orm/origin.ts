import type { Model } from '../model/types.js';
import type { Entry } from './entries.js';

const origins = new WeakMap<Model, Entry>();

export function noteOrigin(derived: Model, entry: Entry): void {
  origins.set(derived, entry);
}

/**
 * What a derived model, or the one that a model extends, was described with. A hand-written field may lead to it too.
 *
 * @example
 * const condition = originOf(info.selection.model)?.where?.(info.context);
 */
export function originOf(model: Model | undefined): Pick<Entry, 'table' | 'exposed' | 'where'> | undefined {
  return model && (origins.get(model) ?? originOf(model.options.extends));
}
