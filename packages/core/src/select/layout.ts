import { entry } from '../entry.js';
import { offerOfField } from '../list/offer.js';
import { field } from '../model/field.js';
import type { Field, Model, Untyped } from '../model/types.js';
import { needsOf, slotWithAggregate } from './needs.js';
import type { Place } from './place.js';
import { isRecursive } from './recursive.js';
import type { Slot } from './slot.js';

export type { Slot };

/** A model as the later stages see it. Its `never` fields have no slot, so nothing downstream can select one. */
export interface Layout {
  readonly model: Model | undefined;
  readonly slots: readonly Slot[];
  readonly byName: ReadonlyMap<string, Slot>;
  /** For a union, which has no slots of its own: the members, by the value that picks each. */
  readonly members: ReadonlyMap<string, Layout> | undefined;
  /** For a union's member: the property that picked it. */
  readonly by: string | undefined;
  readonly open: boolean;
  /** Properties that do not pass as undeclared ones. */
  readonly hidden: ReadonlySet<string>;
  /**
   * For an open model: the layout of what it does not declare. That hides the model's `never` names too, since a row
   * may sit there, as when a wrapper is taken for a row.
   */
  readonly undeclared: Layout | undefined;
  /** Whether marks have shrunk the default set. */
  readonly marked: boolean;
  /** Objects are written with `type` and `id`, and relations to them as references. */
  readonly identified: boolean;
  /** Whether an object of this layout can turn up inside itself. */
  readonly recursive: boolean;
  /** How undeclared values are written: as `JSON.stringify` does, by the protocol's table, or that without instances. */
  readonly values: 'native' | 'table' | 'opaque';
  /** Kept here by the compiled writer. */
  writeRow: Untyped;
  writeList: Untyped;
}

/** How a dialect that refers to objects by type and id lays them out. */
export interface Identity {
  /** The fields to write for a model with an id, `type` and `id` among them. Throws if it cannot be written so. */
  fieldsOf(model: Model): Record<string, Field>;
  /** What is written as its `type`. */
  typeOf(model: Model): string;
  /** Whether an object of the root and the same object further down are written as one. */
  readonly mergesRoot: boolean;
  /** Whether a field is selected, where the request settles that by type, whatever the path and the marks. */
  overrules?(place: Place, slot: Slot): boolean | undefined;
}

/** The layout of data that has no model. */
export function unmodelledLayout(values: Layout['values'], hidden: ReadonlySet<string> = new Set()): Layout {
  return {
    model: undefined,
    slots: [],
    byName: new Map(),
    members: undefined,
    by: undefined,
    open: true,
    hidden,
    undeclared: undefined,
    marked: false,
    identified: false,
    recursive: true,
    values,
    writeRow: undefined,
    writeList: undefined,
  };
}

type Cache = WeakMap<Model, Map<string | undefined, Layout>>;
const nested: Cache = new WeakMap();
const byIdentity = new WeakMap<Identity, Cache>();

/** With `by`, the layout of the model as a member of a union. */
export function layoutOf(model: Model, identity?: Identity, by?: string): Layout {
  const cache = identity ? entry(byIdentity, identity, () => new WeakMap()) : nested;
  return entry(
    entry(cache, model, () => new Map()),
    by,
    () => (model.members ? unionLayout(model, identity) : modelLayout(model, identity, by)),
  );
}

function modelLayout(model: Model, identity: Identity | undefined, by: string | undefined): Layout {
  const identified = identity !== undefined && model.id !== undefined;
  const fields = by === undefined ? model.fields : withDiscriminator(model, by, identified);
  const slots = Object.entries(identified ? identity.fieldsOf({ ...model, fields }) : fields)
    .filter(([, { options }]) => options.include !== 'never')
    .map(([name, described], index) => slotWithAggregate(model, name, described, index));
  const byName = new Map(slots.map((slot) => [slot.name, slot]));
  for (const slot of slots) {
    const { over, aggregate } = slot;
    // A derived model keeps a relation that it does not expose as a `never` field, for just such uses.
    if (over?.mark === 'never' && !('isUnexposed' in over.field)) {
      const verb = aggregate?.kind === 'count' ? 'counts' : 'names';
      throw new TypeError(`${slot.label}: it ${verb} "${over.name}", which is "never". Use "compute" with "needs".`);
    }
    slot.over = over && (byName.get(over.name) ?? over);
    slot.needs = needsOf(model, slot.field.options.needs);
    slot.offer = offerOfField(slot);
    slot.isDirect = !slot.compute && slot.key === undefined && !slot.over && !slot.offer;
  }
  return {
    ...unmodelledLayout('table', declaredProperties(model)),
    model,
    slots,
    byName,
    by,
    open: model.open,
    undeclared: model.open ? unmodelledLayout('table', neverProperties(model)) : undefined,
    marked: Object.values(model.fields).some(({ options }) => options.include && options.include !== 'never'),
    identified,
    recursive: model.open || isRecursive(model),
  };
}

/** A member always writes the property that picked it, unless the dialect's own `type` or `id` has that name. */
function withDiscriminator({ fields, id }: Model, by: string, identified: boolean): Record<string, Field> {
  if (identified && by === 'type' && by !== id) {
    return Object.fromEntries(Object.entries(fields).filter(([name]) => name !== by));
  }
  const own = Object.hasOwn(fields, by) ? fields[by] : undefined;
  if (!own) return { [by]: field.string({ include: 'always' }), ...fields };
  return { ...fields, [by]: { ...own, options: { ...own.options, include: 'always' } } };
}

function unionLayout(model: Model, identity: Identity | undefined): Layout {
  const members = new Map(
    Object.entries(model.members ?? {}).map(([value, member]) => [value, layoutOf(member, identity, model.by)]),
  );
  const identified = [...members.values()].some((member) => member.identified);
  const odd = [...members.values()].find((member) => member.identified !== identified);
  if (odd) {
    throw new TypeError(`${model.name}: its members are referred to by id, so ${odd.model?.name} needs an "id" too.`);
  }
  return { ...unmodelledLayout('table'), model, members, open: false, identified, recursive: false };
}

/** The layouts that rows are written by: a union's members, or the layout itself. */
export function rowLayouts(layout: Layout): Layout[] {
  return layout.members ? [...new Set(layout.members.values())] : [layout];
}

/** Every name and source that the model or an ancestor declares, or just those of the fields that pass `test`. */
export function declaredProperties(model: Model, test = (_: Field) => true): Set<string> {
  const parent = model.options.extends;
  const properties = parent ? declaredProperties(parent, test) : new Set<string>();
  for (const [name, described] of Object.entries(model.fields)) {
    if (test(described)) properties.add(name).add(described.options.from ?? name);
  }
  return properties;
}

export function neverProperties(model: Model): Set<string> {
  return declaredProperties(model, ({ options }) => options.include === 'never');
}
