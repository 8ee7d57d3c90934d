import type { Criterion } from '../list/criterion.js';
import type { Offer } from '../list/offer.js';
import { operatorsOf } from '../list/operators.js';
import { extentOf } from '../select/choice.js';
import type { Route } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import type { ArgumentsDescription, FilterDescription, ListDescription } from './types.js';

/** What a list does by itself and takes from a client. An aggregate obeys only its relation's filters and search. */
export function describeArguments(slot: Slot, over: Slot | undefined): ArgumentsDescription | undefined {
  const { offer, kind } = over ?? slot;
  if (!offer || kind !== 'many') return undefined;
  const all = describeOffer(offer);
  if (extentOf(slot) === 'all') return all;
  const { filterable, searchable } = all;
  return filterable.length > 0 || searchable
    ? { sortable: [], filterable, ...(searchable && { searchable }) }
    : undefined;
}

export function describeList({ list, dialect }: Route): ListDescription | undefined {
  if (!list) return undefined;
  const pageParameters = { limit: 'limit', offset: 'offset', after: 'after', ...dialect.paging?.names };
  const formats = list.formats?.map(({ name, mediaType }) => ({ name, mediaType }));
  return {
    ...describeOffer(list.offer),
    paging: list.paging ?? 'body',
    ...(!list.read && { pageParameters }),
    ...(formats?.[0] && { formats }),
  };
}

function describeOffer({
  limit,
  maxLimit,
  sort,
  sortable,
  filterable,
  searchable,
  hasCursors,
}: Offer): ArgumentsDescription {
  const order = sort.map(({ criterion, descending }) => (descending ? '-' : '') + criterion.name).join();
  return {
    ...(maxLimit !== undefined && { limit, maxLimit }),
    ...(order && { sort: order }),
    sortable: [...sortable.keys()],
    filterable: [...filterable].map(([name, criterion]) => filterOf(name, criterion)),
    ...(searchable.length > 0 && { searchable: searchable.map(({ name }) => name) }),
    ...(hasCursors && { cursors: true }),
  };
}

function filterOf(name: string, criterion: Criterion): FilterDescription {
  const { field, format } = criterion;
  const { kind, values, options } = field;
  return {
    name,
    kind,
    ...(values && { values: [...values] as (string | number)[] }),
    ...(options.decimal && { decimal: true }),
    ...(format && { format }),
    operators: operatorsOf(criterion),
  };
}
