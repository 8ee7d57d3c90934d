import { SERVER_LIMITS } from '../limits.js';
import type { Aggregate } from '../list/criterion.js';
import type { Offer } from '../list/offer.js';
import { aggregateIn } from '../model/aggregate.js';
import { isRelation } from '../model/field.js';
import { isModel } from '../model/model.js';
import { originOf } from '../model/origin.js';
import type { Field, FieldOptions, Loader, ManyOptions, Mark, Model, StringOptions } from '../model/types.js';
import type { Table } from '../orm/table.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import { parseIncludes } from '../syntax/parse-include.js';
import type { Need } from './needs.js';

/** A field with its options worked out, and in one shape for the hot loops. */
export interface Slot {
  readonly name: string;
  /** `Order.total`, for errors. */
  readonly label: string;
  readonly index: number;
  /** The model that has the field, and its table if it is derived from one. */
  readonly model: Model;
  readonly table: Table | undefined;
  readonly field: Field;
  readonly kind: Field['kind'];
  readonly mark: Mark | undefined;
  readonly source: string;
  /** The source property that a loader or a reference goes by, or those of a tuple. */
  readonly key: string | readonly string[] | undefined;
  /** Whether `key` holds a list of ids. */
  readonly listsKeys: boolean;
  /** Whether `key` holds the related object's id. */
  readonly foreignKey: boolean;
  readonly decimal: boolean;
  readonly compute: FieldOptions['compute'];
  readonly allow: FieldOptions['allow'];
  readonly load: Loader | undefined;
  readonly target: Model | undefined;
  readonly defaults: IncludeTree | undefined;
  /** Whether its value is the source property as it stands. */
  isDirect: boolean;
  /** For `field.count` and its kin: what it works out, and the relation that it goes over. */
  aggregate: Aggregate | undefined;
  over: Slot | undefined;
  /** For a list with a limit, an order or arguments. */
  offer: Offer | undefined;
  /** The `needs` that lead to a loader, if any do. */
  needs: readonly Need[] | undefined;
}

export function slotOf(model: Model, name: string, described: Field, index: number): Slot {
  const { include, from, key, keys, compute, allow, load, foreignKey, defaults, decimal }: ManyOptions & StringOptions =
    described.options;
  const label = `${model.name}.${name}`;
  const id = model.id === undefined ? undefined : model.fields[model.id];
  const idSource = id?.options.from ?? model.id;
  if (load && (key ?? keys) === undefined && id?.options.compute) {
    throw new TypeError(`${label}: the id is computed, so this loader needs a "key".`);
  }
  return {
    name,
    label,
    index,
    model,
    table: originOf(model)?.table,
    field: described,
    kind: described.kind,
    mark: include,
    source: from ?? name,
    key: key ?? keys ?? (load && idSource),
    listsKeys: keys !== undefined,
    foreignKey: described.kind === 'one' && typeof key === 'string' && (foreignKey ?? key !== idSource),
    decimal: decimal === true,
    compute,
    allow,
    load,
    target: targetOf(label, described),
    defaults: parseDefaults(label, defaults),
    isDirect: false,
    aggregate: undefined,
    over: undefined,
    offer: undefined,
    needs: undefined,
  };
}

export const CONSTANT: unique symbol = Symbol.for('popcorn.constant');

/** A `compute` that generated code need not call. */
export function constant(text: string): () => string {
  return Object.assign(() => text, { [CONSTANT]: text });
}

/** The field that fills a property, by its source or else by its name, if a need could get more than the row holds. */
export function fieldFilling(model: Model, property: string, leadsOn: boolean): [name: string, Field] | undefined {
  const fields = Object.entries(model.fields).filter(
    ([, described]) =>
      !described.options.compute &&
      (leadsOn || described.options.load || 'sort' in described.options || aggregateIn(described)),
  );
  return (
    fields.find(([name, { options }]) => (options.from ?? name) === property) ??
    fields.find(([name]) => name === property)
  );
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

export function targetOf(label: string, described: Field): Model | undefined {
  if (!isRelation(described)) return undefined;
  const target = targets.get(described) ?? described.target();
  if (!isModel(target)) throw new TypeError(`${label}: its function must return a model.`);
  targets.set(described, target);
  return target;
}

/** The models that a model stands for: a union's members, or itself. */
export function membersOf(model: Model): Model[] {
  return model.members ? Object.values(model.members) : [model];
}

/** The source properties that tell a row of this model from others. */
export function idProperties(model: Model): string[] {
  const own = membersOf(model).flatMap(({ fields, id }) => {
    if (id === undefined) return [];
    const { compute, needs = [], from = id } = (fields[id] as Field).options;
    return compute ? needs : [from];
  });
  return model.by === undefined ? own : [model.by, ...own];
}
