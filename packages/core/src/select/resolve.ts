import { entry } from '../entry.js';
import { BARE, hasList, type IncludeTree } from '../syntax/include-tree.js';
import { type Choice, choiceOf } from './choice.js';
import { type Layout, type Slot, unmodelledLayout } from './layout.js';
import { overlay } from './overlay.js';
import {
  isDefault,
  layoutBelow,
  layoutInside,
  MASK_BITS,
  narrow,
  offers,
  type Place,
  type Route,
  type Scope,
} from './place.js';

const TABLE = unmodelledLayout('table');
const NOTHING: IncludeTree = { ...BARE, bare: false };

/** Turns an include tree into the place of the route's root. Unknown names are passed over; it never throws. */
export function resolve(route: Route, tree: IncludeTree): Place {
  return resolveAs(route, route.layout, overlay(route, route.layout, route.defaults, tree), route.scope, false);
}

export function resolveAs(route: Route, layout: Layout, tree: IncludeTree, scope: Scope, spelled: boolean): Place {
  return fill(route, emptyPlace(layout, tree, scope, spelled));
}

export function emptyPlace(layout: Layout, tree: IncludeTree, scope: Scope, spelled: boolean): Place {
  return {
    layout,
    choices: [],
    bySlot: [],
    mask: 0,
    members: undefined,
    asked: undefined,
    rest: undefined,
    spelled,
    tree,
    scope,
    readAs: layout.open ? undefined : layout.model,
    loads: undefined,
    variants: undefined,
    written: undefined,
  };
}

export function setChoices(place: Place, choose: (slot: Slot) => Choice | undefined): Place {
  for (const slot of place.layout.slots) {
    const choice = choose(slot);
    place.bySlot.push(choice);
    if (!choice) continue;
    place.choices.push(choice);
    if (slot.index < MASK_BITS) place.mask |= 1 << slot.index;
  }
  return place;
}

function fill(route: Route, place: Place): Place {
  const { layout, tree, scope, spelled } = place;
  place.members = membersAs(layout, (member) => resolveAs(route, member, tree, scope, spelled));
  setChoices(place, (slot) => {
    if (!isSelected(route, place, slot)) return undefined;
    const below = tree.fields.get(slot.name) ?? BARE;
    const target = layoutBelow(route, slot) ?? (hasList(below) ? layoutInside(route, slot) : undefined);
    if (!target && !slot.field.options.loose) return choiceOf(slot);
    return chooseRelation(route, slot, target ?? layout.undeclared ?? TABLE, below, scope);
  });
  if (layout.open) {
    const unmodelled = layout.model ? (layout.undeclared ?? TABLE) : layout;
    const passes = tree.all || ((tree.bare || tree.default) && !layout.marked);
    const named = new Map<string, Place>();
    for (const [name, below] of tree.fields) {
      if (layout.byName.has(name) || tree.omit.has(name) || !(below.selected || passes)) continue;
      named.set(name, placeOf(route, unmodelled, unmodelled, below, narrow(scope, name)));
    }
    const others = passes ? placeOf(route, unmodelled, unmodelled, BARE, narrow(scope, '')) : undefined;
    place.rest = { others, named, omit: tree.omit };
  }
  return place;
}

function isSelected(route: Route, place: Place, slot: Slot): boolean {
  const { layout, tree, scope } = place;
  if (!offers(scope, slot)) return false;
  const byType = route.dialect.identity?.overrules?.(place, slot);
  if (byType !== undefined) return byType;
  if (slot.mark === 'always') return true;
  if (tree.omit.has(slot.name)) return false;
  if (tree.all || tree.fields.get(slot.name)?.selected) return true;
  return (tree.bare || tree.default) && isDefault(route, layout, slot);
}

function chooseRelation(route: Route, slot: Slot, layout: Layout, tree: IncludeTree, outer: Scope): Choice {
  const scope = narrow(outer, slot.name);
  if (!layout.identified) return choiceOf(slot, { place: placeOf(route, slot, layout, tree, scope) });

  const place = referencePlace(layout, scope);
  if (!tree.expand) {
    // A union has no id of its own, and a key would not tell the member.
    const id = layout.byName.get('id');
    return choiceOf(slot, { place, keyAs: slot.foreignKey && !id?.compute ? id?.source : undefined });
  }
  const inside = tree.expand === 'passed' ? leadingOn(tree) : overlay(route, layout, slot.defaults, tree);
  return choiceOf(slot, { place, expanded: resolveAs(route, layout, inside, scope, true) });
}

function referencePlace(layout: Layout, scope: Scope): Place {
  const place = emptyPlace(layout, NOTHING, scope, true);
  place.members = membersAs(layout, (member) => referencePlace(member, scope));
  return setChoices(place, (slot) => (slot.name === 'type' || slot.name === 'id' ? choiceOf(slot) : undefined));
}

function membersAs({ members }: Layout, placeFor: (member: Layout) => Place): Place['members'] {
  const places = new Map<Layout, Place>();
  return members && new Map([...members].map(([value, own]) => [value, entry(places, own, () => placeFor(own))]));
}

/** An object that is only on the way to a side-loaded one carries just the references that lead on. */
function leadingOn(tree: IncludeTree): IncludeTree {
  return { ...NOTHING, fields: new Map([...tree.fields].filter(([, below]) => below.expand)) };
}

/** The place below a relation's slot, or below an undeclared property (whose owner is then its unmodelled layout). */
export function placeOf(route: Route, owner: Slot | Layout, layout: Layout, tree: IncludeTree, scope: Scope): Place {
  const defaults = 'defaults' in owner ? owner.defaults : undefined;
  if (hasList(tree)) return resolveAs(route, layout, overlay(route, layout, defaults, tree), scope, true);

  let byScope = route.barePlaces.get(owner);
  if (!byScope) {
    byScope = new Map();
    route.barePlaces.set(owner, byScope);
  }
  let place = byScope.get(scope);
  if (!place) {
    // Registered before it is filled, so that relations that are each other's defaults close into a cycle.
    place = emptyPlace(layout, defaults ?? BARE, scope, false);
    byScope.set(scope, place);
    fill(route, place);
  }
  return place;
}

/** A place that passes everything but the layout's hidden properties, at any depth. It belongs to no route. */
export function passAll(layout: Layout): Place {
  const place = emptyPlace(layout, BARE, undefined, false);
  place.rest = { others: place, named: new Map(), omit: BARE.omit };
  return place;
}
