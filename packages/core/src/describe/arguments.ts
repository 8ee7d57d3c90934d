import { OPERATORS } from '../select/check-arguments.js';
import type { Criterion, Offer } from '../select/offer.js';
import type { Slot } from '../select/slot.js';
import type { ArgumentsDescription, FilterDescription } from './types.js';

/** What a list does by itself and takes from a client. A count obeys only its relation's filters. */
export function describeArguments({ offer, field }: Slot, counted: Slot | undefined): ArgumentsDescription | undefined {
  if (counted?.offer?.filterable.size) return { sortable: [], filterable: filtersOf(counted.offer) };
  if (!offer) return undefined;
  const { maxLimit, usual } = offer;
  const { sort } = field.options as { sort?: string };
  return {
    ...(maxLimit !== undefined && { limit: usual?.limit, maxLimit }),
    ...(sort && { sort }),
    sortable: [...offer.sortable.keys()],
    filterable: filtersOf(offer),
  };
}

function filtersOf({ filterable }: Offer): FilterDescription[] {
  return [...filterable].map(([name, criterion]) => filterOf(name, criterion));
}

function filterOf(name: string, { field: { kind, values, options } }: Criterion): FilterDescription {
  return {
    name,
    kind,
    ...(values && { values: [...values] as (string | number)[] }),
    ...(options.decimal && { decimal: true }),
    operators: [...OPERATORS],
  };
}
