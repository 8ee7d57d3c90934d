import { entry } from '../entry.js';
import { SERVER_LIMITS } from '../limits.js';
import { isRelation } from '../model/field.js';
import { isModel } from '../model/model.js';
import type { Field, FieldOptions, Loader, Mark, Model, Untyped } from '../model/types.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import { parseIncludes } from '../syntax/parse-include.js';

/** A field that can be written, with its options worked out and in one shape for the hot loops. */
export interface Slot {
  readonly name: string;
  /** `Order.total`, for errors. */
  readonly label: string;
  readonly index: number;
  readonly field: Field;
  readonly kind: Field['kind'];
  readonly mark: Mark | undefined;
  readonly source: string;
  /** The source property that a loader or a reference goes by. */
  readonly key: string | undefined;
  /** Whether `key` holds the related object's id. */
  readonly foreignKey: boolean;
  readonly compute: FieldOptions['compute'];
  readonly allow: FieldOptions['allow'];
  readonly load: Loader | undefined;
  readonly target: Model | undefined;
  readonly defaults: IncludeTree | undefined;
}

/** A model as the later stages see it. Its `never` fields have no slot, so nothing downstream can select one. */
export interface Layout {
  readonly model: Model | undefined;
  readonly slots: readonly Slot[];
  readonly byName: ReadonlyMap<string, Slot>;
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
  /** Side-loading only: objects are written with `type` and `id`, and relations to them as references. */
  readonly identified: boolean;
  /** Whether an object of this layout can turn up inside itself. */
  readonly recursive: boolean;
  /** How undeclared values are written: as `JSON.stringify` does, by the protocol's table, or that without instances. */
  readonly values: 'native' | 'table' | 'opaque';
  /** Kept here by the compiled writer. */
  writeRow: Untyped;
  writeList: Untyped;
}

/** The layout of data that has no model. */
export function unmodelledLayout(values: Layout['values'], hidden: ReadonlySet<string> = new Set()): Layout {
  return {
    model: undefined,
    slots: [],
    byName: new Map(),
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

/** How a dialect that refers to objects by type and id lays them out. */
export interface Identity {
  /** The fields to write for a model with an id, `type` and `id` among them. Throws if it cannot be written so. */
  fieldsOf(model: Model): Record<string, Field>;
  /** What is written as its `type`. */
  typeOf(model: Model): string;
  /** Whether an object of the root and the same object further down are written as one. */
  readonly mergesRoot: boolean;
}

const nested = new WeakMap<Model, Layout>();
const byIdentity = new WeakMap<Identity, WeakMap<Model, Layout>>();

export function layoutOf(model: Model, identity?: Identity): Layout {
  const identified = identity !== undefined && model.id !== undefined;
  const cache = identity ? entry(byIdentity, identity, () => new WeakMap()) : nested;
  let layout = cache.get(model);
  if (!layout) {
    const slots = Object.entries(identified ? identity.fieldsOf(model) : model.fields)
      .filter(([, { options }]) => options.include !== 'never')
      .map(([name, described], index) => slotOf(model, name, described, index));
    layout = {
      ...unmodelledLayout('table', declaredProperties(model)),
      model,
      slots,
      byName: new Map(slots.map((slot) => [slot.name, slot])),
      open: model.open,
      undeclared: model.open ? unmodelledLayout('table', neverProperties(model)) : undefined,
      marked: Object.values(model.fields).some(({ options }) => options.include && options.include !== 'never'),
      identified,
      recursive: model.open || reachableModels(model).has(model),
    };
    cache.set(model, layout);
  }
  return layout;
}

function slotOf(model: Model, name: string, described: Field, index: number): Slot {
  const { include, from, key, compute, allow, load } = described.options;
  const label = `${model.name}.${name}`;
  const id = model.id === undefined ? undefined : model.fields[model.id];
  const idSource = id?.options.from ?? model.id;
  if (load && key === undefined && id?.options.compute) {
    throw new TypeError(`${label}: the id is computed, so this loader needs a "key".`);
  }
  const relation = isRelation(described) ? described.options : undefined;
  return {
    name,
    label,
    index,
    field: described,
    kind: described.kind,
    mark: include,
    source: from ?? name,
    key: (key as string | undefined) ?? (load && idSource),
    foreignKey: described.kind === 'one' && key !== undefined && (relation?.foreignKey ?? key !== idSource),
    compute,
    allow,
    load,
    target: targetOf(model, name, described),
    defaults: parseDefaults(label, relation?.defaults),
  };
}

export function parseDefaults(where: string, text: string | undefined): IncludeTree | undefined {
  if (text === undefined) return undefined;
  if (text.trim()[0] !== '[') throw new TypeError(`${where}: "defaults" must be a bracket list, such as '[id,name]'.`);
  try {
    return parseIncludes([text], SERVER_LIMITS);
  } catch (cause) {
    throw new TypeError(`${where}: "defaults" does not parse. ${(cause as Error).message}`, { cause });
  }
}

// A relation's function may build its model on the spot, and a second call would then give another.
const targets = new WeakMap<Field, Model>();

function targetOf(model: Model, name: string, described: Field): Model | undefined {
  if (!isRelation(described) || described.options.include === 'never') return undefined;
  const target = targets.get(described) ?? described.target();
  if (!isModel(target)) throw new TypeError(`${model.name}.${name}: its function must return a model.`);
  targets.set(described, target);
  return target;
}

/** The models at the end of one or more relations from here. */
export function reachableModels(from: Model, found = new Set<Model>()): Set<Model> {
  for (const [name, described] of Object.entries(from.fields)) {
    const target = targetOf(from, name, described);
    if (target && !found.has(target)) reachableModels(target, found.add(target));
  }
  return found;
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
