import { inherit } from '../model/inherit.js';
import type { Field, Model } from '../model/types.js';
import { declaredProperties, layoutOf } from './layout.js';
import type { Place, Route } from './place.js';
import { emptyPlace, resolveAs, setPicks } from './resolve.js';

/** The place as it applies to one value, once the marks of that value's own class are added. */
export function variantFor(route: Route, place: Place, value: object): Place {
  const own = route.modelOf?.(value);
  if (!own || own === place.layout.model) return place;
  place.variants ??= new WeakMap();
  let variant = place.variants.get(own);
  if (!variant) {
    variant = place.layout.open && !place.layout.identified ? withMarks(route, place, own) : without(place, own);
    place.variants.set(own, variant);
  }
  return variant;
}

/** Whether `own` keeps a property from being written. */
function concealer(own: Model): (property: string) => boolean {
  const never = declaredProperties(own, ({ options }) => options.include === 'never');
  const declared = declaredProperties(own);
  return (property) => never.has(property) || !(own.open || declared.has(property));
}

/** A closed model stays the allow-list: the value's class can only take fields away. */
function without(place: Place, own: Model): Place {
  const conceals = concealer(own);
  const hidden = new Set([
    ...place.layout.hidden,
    ...declaredProperties(own, ({ options }) => options.include === 'never'),
  ]);
  const variant = emptyPlace({ ...place.layout, hidden }, place.tree, place.scope, place.spelled);
  if (own.open) variant.rest = place.rest;
  return setPicks(variant, (slot) => (!slot.compute && conceals(slot.source) ? undefined : place.bySlot[slot.index]));
}

const merges = new WeakMap<object, WeakMap<Model, Model>>();

function withMarks(route: Route, { layout, tree, scope, spelled }: Place, own: Model): Place {
  const byOwn = merges.get(layout) ?? new WeakMap();
  const merged = byOwn.get(own) ?? merge(layout.model, layout.hidden, own);
  merges.set(layout, byOwn.set(own, merged));
  // The place stays open to cycles of any class, as it was before the marks were added.
  const variant = resolveAs(route, layoutOf(merged, route.dialect === 'sideload'), tree, scope, spelled);
  return { ...variant, readAs: undefined, layout: { ...variant.layout, recursive: true } };
}

function merge(declared: Model | undefined, hidden: ReadonlySet<string>, own: Model): Model {
  const conceals = concealer(own);
  const never = (field: Field): Field => ({ ...field, options: { ...field.options, include: 'never' } });
  const added: Record<string, Field> = {};
  for (const [name, field] of Object.entries(own.fields)) {
    const known = declared && Object.hasOwn(declared.fields, name) ? declared.fields[name] : undefined;
    const { include, allow } = field.options;
    // The declared field keeps its shape and loader; only a relation improves on a field that has none.
    if (known && ('target' in known || !('target' in field)))
      added[name] = { ...known, options: { ...known.options, include, allow } };
    else added[name] = !known && hidden.has(field.options.from ?? name) ? never(field) : field;
  }
  const fields = inherit(declared?.fields ?? {}, added);
  for (const [name, field] of Object.entries(fields)) {
    if (!field.options.compute && conceals(field.options.from ?? name)) fields[name] = never(field);
  }
  for (const name of [...hidden, ...declaredProperties(own)]) {
    if (!Object.hasOwn(fields, name)) fields[name] = never({ tag: 'popcorn.field', kind: 'json', options: {} });
  }
  return { ...own, name: declared?.name ?? own.name, fields, id: undefined, options: {} };
}
