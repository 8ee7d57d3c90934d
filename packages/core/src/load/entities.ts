// The one place that knows how other libraries' entities hold their values.
import type { Field, Untyped } from '../model/types.js';
import { PopcornError } from '../popcorn-error.js';
import type { Place } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { helperOf, isLeftOut, isPending, isUnfetched, isUnknown, unwrap } from './mikro-orm.js';
import type { Row } from './rows.js';

/** A property of a row, for a field, or else as a key or a criterion. `undefined` lets a loader run. */
export function propertyOf(row: Row, name: string, slot?: Slot): unknown {
  return settle(row[name], row, name, slot);
}

/** What a property really holds, given what plain access gave. Generated code calls this for any unusual value. */
export function settle(value: unknown, row: Row, name: string, slot?: Slot): unknown {
  if (typeof value !== 'object') {
    const isAbsent = value === undefined || typeof value === 'function';
    return isAbsent && row.constructor !== Object ? withoutGetter(value, row, name, slot) : value;
  }
  const made = value?.constructor;
  if (value === null || made === Object || made === Array || made === Date) return value;
  if (isUnknown(value) || (slot?.load && isPending(value))) return notLoaded(row, name, slot);
  return unwrap(value);
}

/** An alias, an aggregate or the like. It is read through `toJSON`, so that whatever hides it there still does. */
function withoutGetter(value: unknown, row: Untyped, name: string, slot: Slot | undefined): unknown {
  const helper = helperOf(row);
  if (helper && isUnfetched(helper, name)) return notLoaded(row, name, slot);
  const isSequelize = typeof row.getDataValue === 'function';
  const stored = isSequelize ? row.dataValues : row.$__ && row._doc;
  if ((!stored && !helper) || typeof row.toJSON !== 'function') return value;

  const isStored = stored && Object.hasOwn(stored, name);
  if (slot && !slot.load && !isStored && (helper ? isLeftOut(helper, name) : wasNotSelected(row, name)))
    return warn(slot);
  if (isSequelize && isStored) return overridesToJson(row) ? row.toJSON()?.[name] : row.get(name);
  // `toJSON` is slow, so it is not asked for what a loader will give.
  return name in row || !(isStored || (slot && !slot.load)) ? value : row.toJSON()?.[name];
}

/** Whether a Mongoose or Sequelize query passed over a column or an association. */
function wasNotSelected(row: Untyped, name: string): boolean {
  if (row.$__) return Boolean(row.schema?.path(name)) && row.isSelected?.(name) === false;
  return Boolean(row._options?.raw && (row.constructor.rawAttributes[name] ?? row.constructor.associations[name]));
}

const warned = new WeakSet<Field>();

/** No error, since an application may well serve a narrow query with a wide model. */
function warn({ field, label }: Slot): undefined {
  if (field.options.optional || warned.has(field)) return;
  warned.add(field);
  console.warn(`Popcorn: ${label} is left out, since the query did not fetch it. Fetch it, or mark it "optional".`);
}

/** For a Sequelize instance, whose own `toJSON` hides nothing and copies everything. */
function overridesToJson(row: Row): boolean {
  let base = row;
  while (base && !Object.hasOwn(base, 'getDataValue')) base = Object.getPrototypeOf(base);
  return row.toJSON !== base?.toJSON;
}

/** A declared field of an open model. MikroORM's `toJSON` gives a key or nothing for what is not populated. */
export function shownProperty(row: Row, shown: Row, slot: Slot): unknown {
  const { source, target } = slot;
  const value = shown[source];
  const helper = helperOf(row);
  const property = helper?.__meta.properties[source];
  if (!helper || !property || property.hidden || property.serializer) return settle(value, shown, source, slot);
  const isKey = target && [value].flat().some((each) => each !== undefined && typeof each !== 'object');
  return isKey || isPending(row[source]) || isUnfetched(helper, source) ? propertyOf(row, source, slot) : value;
}

/** Refuses to write more of a stub than its key gives. Its getters, `compute` and `allow` would answer wrongly. */
export function checkStub(row: Row, { choices }: Place): void {
  const helper = helperOf(row);
  if (!helper || helper.__initialized) return;
  const isKey = (name: string) => {
    const property = helper.__meta.properties[name];
    return property?.primary || property?.serializedPrimaryKey;
  };
  const isKnown = ({ compute, allow, load, over, source, field }: Slot): boolean => {
    if ((compute || allow) && !field.options.needs?.every(isKey)) return false;
    return over ? isKnown(over) : Boolean(compute || load || isKey(source));
  };
  const lacking = choices.find(({ slot }) => !isKnown(slot));
  if (lacking) throw refusal(lacking.slot.label);
}

function notLoaded(row: Row, name: string, slot: Slot | undefined): undefined {
  if (!slot?.load && !slot?.field.options.optional) throw refusal(slot?.label ?? `${row.constructor.name}.${name}`);
}

const refusal = (label: string) =>
  new PopcornError('invalid_data', `${label} is not loaded. Populate it in the query, or give the field a loader.`);
