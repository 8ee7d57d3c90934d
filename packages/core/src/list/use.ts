import { entry } from '../entry.js';
import type { AskedArguments, AskedByPath } from '../syntax/parse-arguments.js';
import { Arguments, type ArgumentValues, NO_VALUES, withTies } from './arguments.js';
import { checkArguments, filteredBy, termsOf } from './check-arguments.js';
import type { Criterion } from './criterion.js';
import type { Offer } from './offer.js';

/** How much of a list's arguments applies: a need sees the whole list in its order, and an aggregate obeys the filter. */
export type Extent = 'all' | 'order' | 'filter';

/**
 * The shape of a list's arguments at one place: what they read, without a request's values. It is cached with the
 * selection, so a new cursor or filter value plans nothing again.
 */
export interface ListUse {
  readonly offer: Offer;
  readonly extent: Extent;
  readonly criteria: readonly Criterion[];
  /** The path under which a request gives the values, or the values themselves where it gives none. */
  readonly source: string | Arguments;
}

/** A request's values. */
export interface ListValues {
  readonly asked: AskedByPath;
  readonly byUse: Map<ListUse, Arguments>;
  /** On a route with `list`: what a link to the next page is made from. */
  readonly request?: { readonly url: string; readonly header: readonly string[] } | undefined;
}

const usualUses = new WeakMap<Offer, Map<Extent, ListUse | null>>();

/** What a list does when the client says nothing of it, if it does anything. */
export function usualUse(offer: Offer, extent: Extent): ListUse | undefined {
  const make = () => {
    const values = limitedTo(extent, {
      ...NO_VALUES,
      terms: offer.sort,
      limit: offer.limit,
      givesCursor: offer.hasCursors,
    });
    if (values.terms.length === 0 && values.limit === undefined && !values.givesCursor) return null;
    const source = new Arguments(offer, values);
    return { offer, extent, criteria: source.sort.map(({ criterion }) => criterion), source };
  };
  return (
    entry(
      entry(usualUses, offer, () => new Map()),
      extent,
      make,
    ) ?? undefined
  );
}

/** Goes by the names in `asked` alone. */
export function askedUse(offer: Offer, extent: Extent, asked: AskedArguments): ListUse {
  const sort = withTies(offer, termsOf(offer, asked), offer.hasCursors);
  const sorted = extent === 'filter' ? [] : sort.map(({ criterion }) => criterion);
  return { offer, extent, criteria: [...new Set([...filteredBy(offer, asked), ...sorted])], source: asked.path };
}

/** Throws for a wrong value. A selection asks for all of its own at once, so that happens before the handler runs. */
export function argumentsOf(use: ListUse, { asked, byUse }: ListValues): Arguments {
  const { offer, extent, source } = use;
  if (typeof source !== 'string') return source;
  const make = () =>
    new Arguments(offer, limitedTo(extent, checkArguments(offer, asked.get(source) as AskedArguments)));
  return byUse.get(use) ?? entry(byUse, use, make);
}

function limitedTo(extent: Extent, values: ArgumentValues): ArgumentValues {
  if (extent === 'order') return { ...NO_VALUES, terms: values.terms };
  return extent === 'filter' ? { ...NO_VALUES, group: values.group, words: values.words } : values;
}

/** The source properties of the rows that are sorted or filtered by. */
export function propertiesRead(use: ListUse | undefined): string[] {
  return use ? use.criteria.flatMap(({ properties }) => properties) : [];
}
