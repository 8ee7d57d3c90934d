import { entry } from '../entry.js';
import { placeBelow } from '../select/choice.js';
import type { Place } from '../select/place.js';
import { emptyPlace, setChoices } from '../select/resolve.js';
import type { Plan } from '../select/selection.js';
import type { Encoder, FormatRules } from './types.js';

/** What is written of each exported row, and how. */
interface Outline {
  readonly root: Place;
  readonly encoder: Encoder;
}

/** A root belongs to one cached selection, and so to one format. */
const outlines = new WeakMap<Place, Outline>();

export function outlineOf({ route, root: selected }: Plan): Outline {
  return entry(outlines, selected, () => {
    const root = route.dialect.identity ? nested(selected, new Map()) : selected;
    return { root, encoder: (route.format as FormatRules).encoderFor(root) };
  });
}

/** A line stands alone, so an object that the dialect would send further down takes the place of the reference to it. */
function nested(place: Place, copies: Map<Place, Place>): Place {
  const known = copies.get(place);
  if (known) return known;
  const copy = emptyPlace(place.layout, place.tree, place.scope, place.spelled);
  // Registered before it is filled, since places may form cycles.
  copies.set(place, copy);
  copy.asked = place.asked;
  copy.rest = place.rest;
  copy.members = place.members && new Map([...place.members].map(([value, own]) => [value, nested(own, copies)]));
  return setChoices(copy, ({ index }) => {
    const choice = place.bySlot[index];
    const below = choice && placeBelow(choice);
    return below ? { ...choice, place: nested(below, copies), expanded: undefined } : choice;
  });
}
