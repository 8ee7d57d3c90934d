import { type Layout, layoutOf, type Slot } from '../select/layout.js';
import { offers, type Route, type Scope } from '../select/place.js';

/** The layouts that an object may have: a union's members, or else the one given. */
export function membersOf(route: Route, layout: Layout): Layout[] {
  const members = layout.model?.members;
  return members ? Object.values(members).map((member) => layoutOf(member, route.dialect.identity)) : [layout];
}

/** The model's own fields that a client can see. Every name in a description comes through here. */
export function offeredSlots({ model, byName }: Layout, scope: Scope): Slot[] {
  return Object.entries(model?.fields ?? {}).flatMap(([name, { options }]) => {
    // A dialect may have put a field of its own under a hidden one's name.
    const slot = options.include === 'never' ? undefined : byName.get(name);
    return slot && offers(scope, slot) ? slot : [];
  });
}
