import type { RelationOptions } from '@popcorn/core';

/** Only the tag is looked at, so that models that refer to each other can be inferred. */
export interface AnyField {
  readonly tag: 'popcorn.field';
}

/** What is laid over an object's schema. */
export interface SchemaOptions {
  /** The field that identifies an object. */
  readonly id?: string;
  /** By property of the schema: options for its field, or a field to use in its place. */
  readonly fields?: { readonly [property: string]: Override | AnyField };
  /** Fields that the schema lacks: computed ones, and relations with a loader. */
  readonly add?: { readonly [name: string]: AnyField };
}

/** A field's options. For a property that holds objects, `name`, `id`, `fields` and `add` describe their model. */
export interface Override extends RelationOptions, SchemaOptions {
  /** The nested model's name. Default: its path, such as `Order.items`. */
  readonly name?: string;
}

export function isField(value: unknown): value is AnyField {
  return (value as AnyField | undefined)?.tag === 'popcorn.field';
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
