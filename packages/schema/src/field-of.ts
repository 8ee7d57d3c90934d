import { type Field, type FieldOptions, field, type Model } from '@popcorn/core';
import { type AnyField, isField, type Override } from './options.js';
import { scalarDataGuard, whyNotScalarData } from './scalar-data.js';
import { type Form, type ObjectForm, onlyForm, type ReadShape, type Shape } from './shape.js';

/** A property of an object's schema. */
export interface Property {
  readonly name: string;
  /** `Order.items.sku`, for errors. */
  readonly where: string;
  readonly shape: Shape;
  readonly required: boolean;
}

/** Gives the model of a nested object. The override has only the options that describe a model. */
export type Nest = (form: ObjectForm, override: Override) => () => Model;

/** The field for a property, or none if the schema says that it never has a value. */
export function fieldOf(
  read: ReadShape,
  property: Property,
  given: Override | AnyField | undefined,
  nest: Nest,
): Field | undefined {
  const { where, shape, required } = property;
  const notes = {
    ...(shape.nullable && { nullable: true }),
    ...((shape.optional || !required) && { optional: true }),
    ...(shape.description && { description: shape.description }),
    ...(shape.deprecated && { deprecated: true }),
  };
  if (isField(given)) return withOptions(given as Field, { ...notes, ...(given as Field).options });

  const { name, id, fields, add, ...own } = given ?? {};
  const nested = Object.entries({ name, id, fields, add }).filter(([, value]) => value !== undefined);
  const options: FieldOptions = { ...notes, ...own };
  if ('list' in own) throw new TypeError(`${where}: the schema decides "list". To change it, give a field instead.`);
  if (shape.writeOnly && own.include !== 'never') {
    throw new TypeError(`${where}: the schema is write-only. Give it { include: 'never' }, or a field to send it.`);
  }

  const outer = onlyForm(shape);
  const held = heldBy(read, outer);
  const form = held ?? outer;
  // A hidden property is not read at all, so its schema may be anything.
  if (own.include === 'never') {
    const { defaults, foreignKey, ...common } = own;
    return field.json({ ...notes, ...common });
  }
  if (form?.kind === 'object') {
    const kind = !held ? 'one' : outer?.kind === 'list' ? 'many' : 'map';
    return field[kind](nest(form, Object.fromEntries(nested)), options);
  }
  if (nested[0]) throw new TypeError(`${where}: "${nested[0][0]}" is for a property that holds objects.`);
  if (shape.forms.length === 0 && !shape.nullable) return undefined;

  if (form && form.kind !== 'unknown' && !('parts' in form) && outer?.kind !== 'record') {
    const scalar = { ...options, ...(held && { list: true }) };
    return form.kind === 'enum' ? field.enum(form.values, scalar) : field[form.kind](scalar);
  }
  return scalarDataField(read, property, options);
}

/** The objects that a property holds: one, or a list or record of them. */
export function objectIn(read: ReadShape, shape: Shape): ObjectForm | undefined {
  const form = heldBy(read, onlyForm(shape)) ?? onlyForm(shape);
  return form?.kind === 'object' ? form : undefined;
}

/** The one form of a list's elements or of a record's values. */
function heldBy(read: ReadShape, outer: Form | undefined): Form | undefined {
  if ((outer?.kind !== 'list' && outer?.kind !== 'record') || outer.parts.length !== 1) return undefined;
  const shape = read(outer.parts[0] ?? true);
  return shape.nullable || shape.optional ? undefined : onlyForm(shape);
}

function scalarDataField(read: ReadShape, { name, where, shape }: Property, options: FieldOptions): Field {
  const why = whyNotScalarData(read, shape.forms);
  if (why) {
    throw new TypeError(
      `${where}: cannot map a schema that is ${why}. In "fields", give it a field such as field.json() or field.one(), or { include: 'never' }.`,
    );
  }
  if (options.load) {
    throw new TypeError(
      `${where}: a loaded value cannot be held to this schema. Give it field.json({ load }) instead.`,
    );
  }
  const guard = scalarDataGuard(read, shape.forms, where);
  const { from = name, compute, needs = [], ...others } = options;
  if (compute) return field.json({ ...options, compute: (row, context) => guard(compute(row, context)) });
  return field.json({ ...others, needs: needs.concat(from), compute: (row) => guard(row[from]) });
}

function withOptions(given: Field, options: FieldOptions): Field {
  return Object.freeze({ ...given, options: Object.freeze(options) });
}
