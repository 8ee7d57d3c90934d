// MikroORM 6 and 7, known by shape. What is not loaded is still an object there: a stub that holds only its primary
// key, an empty Collection, or a Ref to either a stub or a lazy property.
import type { Untyped } from '../model/types.js';

interface Property {
  readonly primary?: boolean;
  readonly serializedPrimaryKey?: boolean;
  readonly hidden?: boolean;
  readonly persist?: boolean;
  readonly lazy?: boolean;
  readonly serializer?: unknown;
}

/** What `wrap(entity, true)` gives. */
interface Helper {
  readonly __initialized: boolean;
  readonly __managed?: boolean;
  readonly __populated?: boolean;
  readonly __loadedProperties: ReadonlySet<string>;
  readonly __meta: { readonly properties: Readonly<Record<string, Property | undefined>> };
  getPrimaryKeys(): unknown[] | null;
}

/** Of an entity, or of a Ref to one. */
export function helperOf(value: Untyped): Helper | undefined {
  const helper = value?.__helper;
  return typeof helper?.getPrimaryKeys === 'function' ? helper : undefined;
}

const wraps = (value: Untyped, method: string) =>
  typeof value?.isInitialized === 'function' && typeof value[method] === 'function';

export const isRef = (value: unknown): boolean => wraps(value, 'unwrap');
const isCollection = (value: unknown): boolean => wraps(value, 'getItems');
export const isStub = (value: unknown): boolean => helperOf(value)?.__initialized === false;

/** A Collection or a lazy Ref of which nothing is known. Of a stub, the key is. */
export function isUnknown(value: Untyped): boolean {
  const isLazy = isRef(value) && !helperOf(value) && !isNew(helperOf(value.entity));
  return (isLazy || isCollection(value)) && !value.isInitialized();
}

/** The entity or value in a Ref, or the entities in a Collection. Anything else is given back. */
export function unwrap(value: Untyped): unknown {
  return isRef(value) ? value.unwrap() : isCollection(value) ? value.getItems(false) : value;
}

/** Whether a value, or anything in its Collection, has yet to be fetched. */
export function isPending(value: Untyped): boolean {
  return isRef(value) || isCollection(value) ? !value.isInitialized(true) : isStub(value);
}

/** Whether a property is `undefined` only because no query has asked for it. */
export function isUnfetched(helper: Helper, name: string): boolean {
  const property = helper.__meta.properties[name];
  if (!property || helper.__loadedProperties.has(name)) return false;
  return !helper.__initialized || (property.lazy === true && !isNew(helper));
}

/** Whether a query's `fields` or `exclude` passed over a property. */
export function isLeftOut(helper: Helper, name: string): boolean {
  const property = helper.__meta.properties[name];
  return property !== undefined && property.persist !== false && !helper.__loadedProperties.has(name) && !isNew(helper);
}

/** What an entity lacks that was made, and perhaps flushed, is simply not set. */
const isNew = (helper: Helper | undefined) => helper !== undefined && (!helper.__managed || helper.__populated);

/** An entity's primary key, as a tuple if it has several parts. Anything else is given back. */
export function primaryKeyOf(value: unknown): unknown {
  const parts = helperOf(value)?.getPrimaryKeys();
  return parts ? (parts.length > 1 ? parts : parts[0]) : value;
}
