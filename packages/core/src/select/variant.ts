// A variant is a place as it applies to one value, once the marks of that value's own class are added. Where undeclared
// properties pass, the class's fields join the place's; everywhere, the class takes away what it conceals.
import { field, isRelation } from '../model/field.js';
import { inherit } from '../model/inherit.js';
import type { Field, Model, RelationField } from '../model/types.js';
import { BARE } from '../syntax/include-tree.js';
import type { Choice } from './choice.js';
import { declaredProperties, type Layout, layoutOf, neverProperties, type Slot, unmodelledLayout } from './layout.js';
import type { Place, Route } from './place.js';
import { emptyPlace, placeOf, resolveAs, setChoices } from './resolve.js';
import { withArguments } from './with-arguments.js';

/** What each variant was made from. Marks can be added in several steps, and each step starts from the origin again. */
const sources = new WeakMap<Place, readonly [origin: Place, classes: readonly Model[]]>();
const merges = new WeakMap<object, WeakMap<Model, Model>>();
const secrets = new WeakMap<Layout, Model>();
const UNDECLARED = unmodelledLayout('table');
/** The stand-in classes for the properties that a wrapper hides. Unlike a real class, one holds at every depth. */
const standIns = new WeakSet<Model>();

export function variantFor(route: Route, place: Place, value: object): Place {
  const own = route.modelOf?.(value);
  return own ? withMarks(route, place, own) : place;
}

function withMarks(route: Route, given: Place, own: Model): Place {
  if (own === given.layout.model) return given;
  if (given.members) return unionWithMarks(route, given, own);
  // The inside of a JSON field has one place for all routes, and a variant belongs to one.
  const place = given.layout.values === 'opaque' ? barePlace(route, given.layout) : given;
  const known = place.variants?.get(own);
  if (known) return known;

  const [origin, earlier] = sources.get(place) ?? [place, secretsOf(place.layout)];
  place.variants ??= new WeakMap();
  if (own === origin.layout.model || earlier.includes(own)) {
    place.variants.set(own, place);
    return place;
  }
  const classes = [...earlier, own];
  const widened = origin.rest ? widen(route, origin, classes) : origin;
  const variant = emptyPlace(widened.layout, origin.tree, origin.scope, origin.spelled);
  // Registered before it is filled, so that classes that are related to each other close into a cycle.
  place.variants.set(own, variant);
  sources.set(variant, [origin, classes]);
  return restrict(route, variant, widened, origin, classes);
}

function unionWithMarks(route: Route, union: Place, own: Model): Place {
  union.variants ??= new WeakMap();
  const known = union.variants.get(own);
  if (known) return known;
  const members = new Map<string, Place>();
  const variant = { ...union, members, loads: undefined, variants: undefined };
  union.variants.set(own, variant);
  for (const [value, member] of union.members ?? []) members.set(value, withMarks(route, member, own));
  return variant;
}

/** Resolves the request again, with the classes' fields beside the declared ones. */
function widen(route: Route, { layout, tree, scope, spelled, asked }: Place, classes: readonly Model[]): Place {
  let merged = layout.model;
  for (const own of classes) {
    const byOwn = merges.get(merged ?? layout) ?? new WeakMap<Model, Model>();
    merges.set(merged ?? layout, byOwn);
    merged = byOwn.get(own) ?? merge(merged, own);
    byOwn.set(own, merged);
  }
  const { model, slots, byName, marked } = layoutOf(
    merged as Model,
    layout.identified ? route.dialect.identity : undefined,
    layout.by,
  );
  const hidden = new Set([...layout.hidden, ...classes.flatMap((own) => [...declaredProperties(own)])]);
  const widened = resolveAs(
    route,
    { ...layout, model, slots, byName, marked, hidden, values: 'table' },
    tree,
    scope,
    spelled,
  );
  return asked ? withArguments(widened, asked) : widened;
}

/** `never` fields are left to `restrict`: here one could undo the only mark of a model, and so widen its default set. */
function merge(declared: Model | undefined, own: Model): Model {
  const fields = declared?.fields ?? {};
  const added: Record<string, Field> = {};
  for (const [name, described] of Object.entries(own.fields)) {
    const known = Object.hasOwn(fields, name) ? fields[name] : undefined;
    const { include, allow } = described.options;
    if (include === 'never') continue;
    if (!known) added[name] = described;
    else if (known.options.loose) {
      added[name] = { ...(isRelation(known) ? known : described), options: { ...known.options, ...described.options } };
    } else if (include || allow) added[name] = { ...known, options: { ...known.options, include, allow } };
  }
  const { name } = declared && !standIns.has(declared) ? declared : own;
  const merged = { ...own, name, fields: inherit(fields, added), id: declared?.id, open: true, options: {} };
  if (!declared && standIns.has(own)) standIns.add(merged);
  return merged;
}

/** Fills the variant with what no class conceals, and passes the marks of the classes' relations on to the next level. */
function restrict(route: Route, variant: Place, widened: Place, origin: Place, classes: readonly Model[]): Place {
  const concealers = classes.map(concealer);
  const { byName, hidden } = origin.layout;
  const everywhere = classes.filter((own) => standIns.has(own));
  const below = (place: Place, targets = everywhere) => targets.reduce((at, own) => withMarks(route, at, own), place);

  const { rest } = widened;
  if (rest && classes.every(({ open }) => open)) {
    const named = new Map([...rest.named].map(([name, place]) => [name, below(place)]));
    variant.rest = { ...rest, named, others: rest.others && below(rest.others) };
  }
  return setChoices(variant, (slot): Choice | undefined => {
    const fresh = widened.bySlot[slot.index];
    if (!fresh || concealers.some((conceals) => conceals(slot.over ?? slot))) return undefined;
    // A class may give another name to a property that the declared model hides, guards or reshapes.
    if (!byName.has(slot.name) && propertiesOf(slot).some((property) => hidden.has(property))) return undefined;
    // What was loaded is kept by choice, so a choice is replaced only if it has to be.
    const first = origin.bySlot[slot.index];
    const choice = first?.slot.field === slot.field ? first : fresh;
    const relations = classes.flatMap((own) => relationsAt(own, slot));
    const targets = [
      ...everywhere,
      ...relations.map(({ target }): Model => target()).filter(({ members }) => !members),
    ];
    if (!choice.place) {
      const [relation] = relations;
      if (!relation || slot.kind !== 'json') return choice;
      const asRelation = { ...slot, field: relation, kind: relation.kind };
      return { ...choice, slot: asRelation, place: below(barePlace(route, UNDECLARED), targets) };
    }
    const place = below(choice.place, targets);
    const expanded = choice.expanded && below(choice.expanded, targets);
    return place === choice.place && expanded === choice.expanded ? choice : { ...choice, place, expanded };
  });
}

function concealer(own: Model): (slot: Slot) => boolean {
  const never = neverProperties(own);
  const declared = declaredProperties(own);
  const conceals = (property: string) => never.has(property) || !(own.open || declared.has(property));
  return (slot) => {
    const { name, compute } = slot;
    // A model's own `compute` is the application's choice. A class's only reshapes the properties that it needs.
    if (!slot.field.options.loose) return !compute && conceals(slot.source);
    if (never.has(name) || propertiesOf(slot).some(conceals)) return true;
    // What the class reshapes must not show raw, as it would in a closed place or under a name that the class has dropped.
    return Object.entries(own.fields).some(([ownName, { options }]) => {
      const isReshaped =
        options.loose && options.compute && propertiesOf(slot).some((each) => options.needs?.includes(each));
      return isReshaped && !(compute && ownName === name);
    });
  };
}

function propertiesOf({ source, compute, field: { options } }: Slot): readonly string[] {
  return compute ? (options.needs ?? []) : [source];
}

function relationsAt({ fields }: Model, { name, source, compute, field: { options } }: Slot): RelationField[] {
  if (compute && !options.loose) return [];
  return Object.entries(fields).flatMap(([ownName, described]) => {
    const isSame = (described.options.from ?? ownName) === source || (options.loose && ownName === name);
    return isSame && isRelation(described) ? [described] : [];
  });
}

function secretsOf(layout: Layout): Model[] {
  if (layout.model || layout.hidden.size === 0) return [];
  const never = field.json({ include: 'never' });
  const fields = Object.fromEntries([...layout.hidden].map((name) => [name, never]));
  const model = secrets.get(layout) ?? {
    tag: 'popcorn.model',
    name: 'Wrapper',
    fields,
    id: undefined,
    open: true,
    options: {},
  };
  secrets.set(layout, model);
  standIns.add(model);
  return [model];
}

function barePlace(route: Route, layout: Layout): Place {
  return placeOf(route, layout, layout, BARE, undefined);
}
