import type { Layout, Slot } from '../select/layout.js';
import { offers, type Scope } from '../select/place.js';

/** The model's own fields that a client can see. Every name in a description comes through here. */
export function offeredSlots({ model, byName }: Layout, scope: Scope): Slot[] {
  return Object.entries(model?.fields ?? {}).flatMap(([name, { options }]) => {
    // A dialect may have put a field of its own under a hidden one's name.
    if (options.include === 'never') return [];
    // It may also write the id only as `id`.
    const slot = byName.get(name) ?? (name === model?.id ? byName.get('id') : undefined);
    return slot && offers(scope, slot) ? slot : [];
  });
}
