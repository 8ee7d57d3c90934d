import { entry } from '../entry.js';
import type { Choice } from '../select/choice.js';
import type { Place, Route } from '../select/place.js';
import { emptyPlace, setChoices } from '../select/resolve.js';
import { isIdentifying, typeOf } from './identity.js';
import type { RequestTree } from './request-tree.js';

/** A place's choices, sorted into the parts of a resource object. */
export interface Shape {
  readonly place: Place;
  readonly type: string;
  readonly id: Choice | undefined;
  /** The place with only its attributes. */
  readonly attributes: Place;
  readonly relationships: readonly Choice[];
  /** The type's sparse fieldset. A relationship that is not in it is followed, and not written. */
  readonly listed: ReadonlySet<string> | undefined;
}

const shapes = new WeakMap<Place, Shape>();

export function shapeFor(route: Route, place: Place): Shape {
  return shapes.get(place) ?? entry(shapes, place, () => createShape(route, place));
}

function createShape(route: Route, place: Place): Shape {
  const { layout, tree, scope, bySlot, choices } = place;
  const type = typeOf(route, layout);
  const relationships = choices.filter(isRelationship);
  const attributes = setChoices(emptyPlace(layout, tree, scope, true), ({ name, index }) => {
    const choice = bySlot[index];
    return choice && !isIdentifying(name) && !isRelationship(choice) ? choice : undefined;
  });
  const id = choices.find(({ slot }) => slot.name === 'id');
  return { place, type, id, attributes, relationships, listed: (tree as RequestTree).fieldsets?.get(type) };
}

function isRelationship({ place }: Choice): boolean {
  return place?.layout.identified === true;
}
