import { entry } from '../entry.js';
import type { Model } from '../model/types.js';
import type { Layout, Slot } from '../select/layout.js';
import { layoutBelow, offers, type Route } from '../select/place.js';
import { isMemberName, NAME_RULE, typeOf } from './identity.js';
import { offeredLayouts } from './offered-layouts.js';

/** Throws unless all that the route can reach has a place in a JSON:API document. */
export function checkRoute(route: Route): void {
  const { model, identified } = route.layout;
  if (!model) throw new TypeError('JSON:API needs a model on each route, for the type and id of its resources.');
  if (!identified) {
    throw new TypeError(`${model.name} cannot be a JSON:API resource without an id. Declare one, as in { id: 'id' }.`);
  }

  const models = new Map<string, Model>();
  for (const [layout, scope] of offeredLayouts(route)) {
    for (const slot of layout.slots) if (offers(scope, slot)) checkField(layout, slot, layoutBelow(route, slot));
    if (!layout.identified) continue;
    const [own, type] = [layout.model as Model, typeOf(route, layout)];
    const other = entry(models, type, () => own);
    if (other === own) continue;
    throw new TypeError(
      `${other.name} and ${own.name} are both of the JSON:API type "${type}". Give each its own, in jsonApi({ types }).`,
    );
  }
}

function checkField({ identified, model }: Layout, { label, name, kind }: Slot, below: Layout | undefined): void {
  if (identified && !isMemberName(name)) {
    throw new TypeError(`${label}: a name in JSON:API is ${NAME_RULE}. Rename the field, with from: '${name}'.`);
  }
  if (!below?.identified) return;
  if (!identified) {
    throw new TypeError(
      `${label}: ${model?.name} has no id, so in JSON:API it is an attribute, which cannot hold a relationship. Give ${model?.name} an id, or leave this out of "relations".`,
    );
  }
  if (kind === 'map') {
    throw new TypeError(
      `${label}: a JSON:API relationship is one resource or a list, not a map. Use field.many(), or leave this out of "relations".`,
    );
  }
}
