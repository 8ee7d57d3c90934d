import type { Criterion } from '../list/criterion.js';
import type { Offer } from '../list/offer.js';
import { OPERATORS, operatorsOf } from '../list/operators.js';
import type { Slot } from '../select/slot.js';
import type { ArgumentsDescription, FilterDescription } from './types.js';

/** What a list does by itself and takes from a client. A count obeys only its relation's filters. */
export function describeArguments({ offer, field }: Slot, counted: Slot | undefined): ArgumentsDescription | undefined {
  if (counted?.offer?.filterable.size) return { sortable: [], filterable: filtersOf(counted.offer) };
  if (!offer || field.kind !== 'many') return undefined;
  const { limit, maxLimit } = offer;
  const { sort } = field.options as { sort?: string };
  return {
    ...(maxLimit !== undefined && { limit, maxLimit }),
    ...(sort && { sort }),
    sortable: [...offer.sortable.keys()],
    filterable: filtersOf(offer),
  };
}

function filtersOf({ filterable }: Offer): FilterDescription[] {
  return [...filterable].map(([name, criterion]) => filterOf(name, criterion));
}

function filterOf(name: string, criterion: Criterion): FilterDescription {
  const { kind, values, options } = criterion.field;
  return {
    name,
    kind,
    ...(values && { values: [...values] as (string | number)[] }),
    ...(options.decimal && { decimal: true }),
    operators: operatorsOf(criterion).filter(
      (each) => OPERATORS[each].reachesLoaders,
    ) as FilterDescription['operators'],
  };
}
