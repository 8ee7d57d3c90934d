import { didYouMean } from '../did-you-mean.js';
import { entry } from '../entry.js';
import { PopcornError, quote } from '../popcorn-error.js';
import { offers, type Route } from '../select/place.js';
import type { Scanner } from '../syntax/scanner.js';
import { type Parameter, unreadable } from '../syntax/spelling.js';
import { forParameter } from './errors.js';
import { isIdentifying, typeOf } from './identity.js';
import { offeredLayouts } from './offered-layouts.js';

/** The names of the fields to write, by resource type. */
export type Fieldsets = ReadonlyMap<string, ReadonlySet<string>>;

/** Name : `fields` `[` Type `]` (`[` Index? `]`)? */
const NAME = /^fields\[([^[\]]+)\](?:\[\d*\])?$/;

/** A request's sparse fieldsets, and as `type` or `type.name` what they list that the route does not offer. */
export function readFieldsets(
  parameters: readonly Parameter[],
  route: Route,
  scanner: Scanner,
): [fieldsets: Fieldsets, ignored: string[]] {
  const fieldsets = new Map<string, Set<string>>();
  const ignored = new Set<string>();
  const skip = (what: string, path: string, name: string, offered: Iterable<string>) => {
    if (!route.rejectUnknown) return void ignored.add(path);
    throw new PopcornError('unknown_field', `Unknown ${what} ${quote(path)}.${didYouMean(name, offered)}`);
  };

  for (const [parameter, list] of parameters) {
    forParameter(parameter, () => {
      const type = NAME.exec(parameter)?.[1];
      if (!type) throw unreadable(parameter, 'Write fields[type]=a,b');
      scanner.open(type + list);
      scanner.count(1);
      const offer = offersOf(route).get(type);
      if (!offer) return skip('type', type, type, offersOf(route).keys());
      const listed = entry(fieldsets, type, () => new Set());
      for (const name of list.split(',').map((each) => each.trim())) {
        if (!name || isIdentifying(name)) continue;
        scanner.count(1);
        if (offer.open || offer.names.has(name)) listed.add(name);
        else skip('field', `${type}.${name}`, name, offer.names);
      }
    });
  }
  return [fieldsets, [...ignored].sort()];
}

type Offers = Map<string, { readonly names: Set<string>; readonly open: boolean }>;

const byRoot = new WeakMap<Route['barePlaces'], Offers>();

/** The fields that a route offers of each type, on any path. */
function offersOf(route: Route): Offers {
  // A request with arguments gets a copy of the route, which shares this part.
  return entry(byRoot, route.barePlaces, () => {
    const found: Offers = new Map();
    for (const [layout, scope] of offeredLayouts(route)) {
      if (!layout.identified) continue;
      const { names } = entry(found, typeOf(route, layout), () => ({ names: new Set<string>(), open: layout.open }));
      for (const slot of layout.slots) if (offers(scope, slot)) names.add(slot.name);
    }
    return found;
  });
}
