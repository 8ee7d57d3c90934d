import { entry } from '../entry.js';
import type { Model } from '../model/types.js';
import { type Layout, rowLayouts } from '../select/layout.js';
import { layoutBelow, narrow, offers, type Route, type Scope } from '../select/place.js';
import { describeField, type IndexOf } from './fields.js';
import { offeredSlots } from './offered.js';
import type { PlaceDescription } from './types.js';

/** Every place of a route, nearest to the root first. */
export function placesOf(route: Route): PlaceDescription[] {
  if (!route.layout.model) return [];
  const waiting: [Layout, Scope][] = [];
  const indexes = new Map<Layout, Map<string, number>>();
  const indexOf: IndexOf = (layout, scope) =>
    entry(
      entry(indexes, layout, () => new Map()),
      heldBack(route, layout, scope),
      () => waiting.push([layout, scope]) - 1,
    );

  indexOf(route.layout, route.scope);
  const places: PlaceDescription[] = [];
  for (const [layout, scope] of waiting) places.push(describePlace(route, layout, scope, indexOf));
  return places;
}

function describePlace(route: Route, layout: Layout, scope: Scope, indexOf: IndexOf): PlaceDescription {
  const model = layout.model as Model;
  const { name, options } = model;
  const id = layout.identified && !layout.byName.has(model.id as string) ? 'id' : model.id;
  const fields = offeredSlots(layout, undefined).flatMap((slot, position) =>
    offers(scope, slot) ? describeField(route, layout, scope, slot, position, indexOf) : [],
  );
  const type = typeOf(route, layout);
  return {
    name,
    modelKey: keyOf(model),
    ...(options.description && { description: options.description }),
    ...(fields.some((field) => field.name === id) && { id }),
    ...(type !== undefined && { type }),
    open: layout.open,
    marked: layout.marked,
    recursive: layout.recursive,
    narrowed: heldBack(route, layout, scope) !== '',
    fields,
    ...(model.members && { union: describeUnion(route, layout, scope, indexOf) }),
  };
}

function describeUnion(route: Route, layout: Layout, scope: Scope, indexOf: IndexOf): PlaceDescription['union'] {
  const by = layout.model?.by as string;
  const members = [...(layout.members ?? [])].map(([value, member]) => ({
    // The dialect's own `type` stands in for a property of that name.
    value: (by === 'type' && typeOf(route, member)) || value,
    place: indexOf(member, scope),
  }));
  return { by, members: [...new Map(members.map((member) => [member.value, member])).values()] };
}

function typeOf({ dialect }: Route, { identified, members, model }: Layout): string | undefined {
  return identified && !members ? dialect.identity?.typeOf(model as Model) : undefined;
}

/** The same text for scopes that offer the same of a model: empty when nothing is held back. */
function heldBack(route: Route, layout: Layout, scope: Scope): string {
  if (!scope) return '';
  const slots = rowLayouts(layout).flatMap((member) => offeredSlots(member, undefined));
  const offered = new Set(rowLayouts(layout).flatMap((member) => offeredSlots(member, scope)));
  const parts = slots.map((slot) => {
    const below = layoutBelow(route, slot);
    if (!offered.has(slot)) return '-';
    return below ? heldBack(route, below, narrow(scope, slot.name)) : '';
  });
  return parts.some(Boolean) ? `(${parts})` : '';
}

const keys = new WeakMap<Model, string>();
const namesakes = new Map<string, number>();

function keyOf(model: Model): string {
  return entry(keys, model, () => {
    const count = (namesakes.get(model.name) ?? 0) + 1;
    namesakes.set(model.name, count);
    return `${model.name}#${count}`;
  });
}
