import type { Aggregate } from '../list/criterion.js';
import type { RelationKind, ScalarField } from '../model/types.js';
import type { Layout, Slot } from '../select/layout.js';
import { isDefault, layoutBelow, narrow, offers, type Route, type Scope } from '../select/place.js';
import { describeArguments } from './arguments.js';
import { bareSetOf } from './bare-set.js';
import type { FieldDescription, ScalarDescription } from './types.js';

/** Gives the index of a place, which is then described in its turn. */
export type IndexOf = (layout: Layout, scope: Scope) => number;

export function describeField(
  route: Route,
  owner: Layout,
  scope: Scope,
  slot: Slot,
  position: number,
  indexOf: IndexOf,
): FieldDescription {
  const { name, kind, field } = slot;
  const { allow, load, nullable, optional, description, deprecated, loose } = field.options;
  // A count is on offer even where its relation is not, and is then just a number.
  const counted = slot.over && slot.over.mark !== 'never' && offers(scope, slot.over) ? slot.over : undefined;
  const given = describeArguments(slot, counted);
  const common = {
    name,
    position,
    default: isDefault(route, owner, slot),
    always: slot.mark === 'always',
    guarded: (allow ?? slot.over?.allow) !== undefined,
    loaded: (slot.over ?? slot).load !== undefined,
    // A key that a loader does not find gives null, or an empty list.
    nullable: nullable ?? (load !== undefined && kind !== 'many'),
    optional: (optional ?? slot.over?.field.options.optional) === true,
    ...(description && { description }),
    ...(deprecated && { deprecated }),
    ...((loose || 'inside' in field) && { loose: true as const }),
    ...(given && { arguments: given }),
  };
  const target = layoutBelow(route, slot);
  if (!target) return { ...common, ...describeValue(field as ScalarField), ...(counted && describeAggregate(slot)) };
  const below = narrow(scope, name);
  return {
    ...common,
    kind: kind as RelationKind,
    place: indexOf(target, below),
    ...bareSetOf(route, target, below, slot.defaults),
  };
}

function describeValue({ kind, values, options }: ScalarField) {
  return {
    kind,
    list: options.list === true,
    ...(values && { values: [...values] as (string | number)[] }),
    ...(options.decimal && { decimal: true as const }),
  };
}

function describeAggregate({ aggregate }: Slot): Pick<ScalarDescription, 'counts' | 'aggregates'> {
  const { kind, over, of } = aggregate as Aggregate;
  return kind === 'count'
    ? { counts: over.name }
    : { aggregates: { kind, relation: over.name, ...(of && { field: of.name }) } };
}
