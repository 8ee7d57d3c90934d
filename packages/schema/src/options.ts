import type { Field, FieldOptions, ManyOptions } from '@popcorn/core';

/** Only the tag is looked at, so that models that refer to each other can be inferred. */
export interface AnyField {
  readonly tag: 'popcorn.field';
}

/** What is laid over an object's schema. On a union, each option goes to the members that it fits. */
export interface ObjectOptions {
  /** The field that identifies an object. */
  readonly id?: string;
  /** By property of the schema: options for its field, or a field to use in its place. */
  readonly fields?: { readonly [property: string]: Override | AnyField };
  /** Fields that the schema lacks: computed ones, and relations with a loader. */
  readonly add?: { readonly [name: string]: AnyField };
  /** For a discriminated union: options for one member alone, by the value that picks it. */
  readonly members?: { readonly [value: string]: MemberOptions };
}

export interface MemberOptions extends Omit<ObjectOptions, 'members'> {
  /** The member's name. Default: the union's name and the value, such as `Payment.card`. */
  readonly name?: string;
}

/**
 * The options of `fromSchema`.
 *
 * @example
 * const options = { id: 'id', fields: { password: { include: 'never' } } } as const satisfies SchemaOptions;
 */
export interface SchemaOptions extends ObjectOptions {
  /** Where the schema's `$ref`s lead: its OpenAPI document, or any object or list that holds schemas with an `$id`. */
  readonly document?: object;
  /** For properties of which the schema says nothing, as with `any()`: send each whole, or hide it. Default: an error. */
  readonly untyped?: 'json' | 'never';
}

/** A field's options. For a property that holds objects, `name` and those of an object describe their model. */
export interface Override extends ManyOptions, ObjectOptions {
  /** For text that holds a number, which is then sorted and filtered as one. */
  readonly decimal?: boolean;
  /** The nested model's name. Default: its path, such as `Order.items`. */
  readonly name?: string;
}

export function isField(value: unknown): value is AnyField {
  return (value as AnyField | undefined)?.tag === 'popcorn.field';
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function withOptions(field: Field, options: FieldOptions): Field {
  return Object.freeze({ ...field, options: Object.freeze(options) });
}
