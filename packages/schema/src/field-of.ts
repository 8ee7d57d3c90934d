import { type Field, type FieldOptions, field, type Model } from '@popcorn/core';
import { isScalar } from './combine.js';
import { type AnyField, isField, type Override, type SchemaOptions, withOptions } from './options.js';
import { entriesReader, keysOfAll } from './record-keys.js';
import { isObjectForm, type ModelForm, onlyForm, type Reader, type Shape } from './shape.js';
import { wholeValue } from './whole-value.js';
import { withInside } from './written-model.js';

/** What holds for every property of one schema. */
export interface Mapping {
  readonly read: Reader;
  readonly untyped: SchemaOptions['untyped'];
  /** A library's types would still show a property that was hidden unasked. */
  readonly hidesWriteOnly: boolean;
}

/** A property of an object's schema. */
export interface Property {
  readonly name: string;
  /** `Order.items.sku`, for errors. */
  readonly where: string;
  readonly shape: Shape;
  readonly required: boolean;
}

/** Gives the model of a nested object. The override has only the options that describe a model. */
export type Nest = (form: ModelForm, override: Override) => () => Model;

const HIDE = "{ include: 'never' }";

/** The field for a property, or none if it never has a value to write. */
export function fieldOf(
  mapping: Mapping,
  property: Property,
  given: Override | AnyField | undefined,
  nest: Nest,
): Field | undefined {
  const { read } = mapping;
  const { where, shape } = property;
  const notes = notesOf(property);
  const { name, id, fields, add, members, ...own } = isField(given) ? ({} as Override) : (given ?? {});
  if (property.name === '__proto__') {
    if (own.include === 'never') return undefined;
    throw new TypeError(`${where}: no response can have this name. Give it ${HIDE}, and "add" a field with "from".`);
  }
  if (isField(given)) return withOptions(given as Field, { ...notes, ...(given as Field).options });

  if ('list' in own) throw new TypeError(`${where}: the schema decides "list". To change it, give a field instead.`);
  // A hidden property is not read at all, so its schema may be anything.
  if (own.include === 'never' || (shape.writeOnly && mapping.hidesWriteOnly && !given)) return hidden(notes, own);
  if (shape.writeOnly)
    throw new TypeError(`${where}: the schema is write-only. Give it ${HIDE}, or a field to send it.`);

  const options: FieldOptions = { ...notes, ...own };
  const nested = Object.entries({ name, id, fields, add, members }).filter(([, value]) => value !== undefined);
  const modelOf = (form: ModelForm) => nest(form, Object.fromEntries(nested));
  const relation = relationIn(read, shape);
  if (relation?.kind === 'map' && keysOfAll(shape.forms)) {
    return field.map(
      modelOf(relation.form),
      passedThrough(property, options, declaredEntries(shape), 'field.map(() => Model, { load })'),
    );
  }
  if (relation) return (field[relation.kind] as typeof field.one)(modelOf(relation.form), options);

  const whole = wholeValue(read, shape.forms);
  if (nested[0] && whole.objects.length === 0) {
    throw new TypeError(`${where}: "${nested[0][0]}" is for a property that holds objects.`);
  }
  if (shape.forms.length === 0 && !shape.nullable) return undefined;
  const scalar = scalarField(read, shape, options);
  if (scalar) return scalar;

  const why = whole.refused ?? (mapping.untyped ? undefined : whole.untyped);
  if (why) {
    const forAll = whole.refused ? '' : ` The option untyped: 'json' or 'never' does that for all such properties.`;
    throw new TypeError(
      `${where}: cannot map a schema that is ${why}. In "fields", give it a field such as field.json() or field.one(), or ${HIDE}.${forAll}`,
    );
  }
  if (whole.untyped && mapping.untyped === 'never') return hidden(notes, own);
  const targets: (() => Model)[] = [];
  const copy = whole.copier(where, (form) => {
    const target = modelOf(form);
    targets.push(target);
    return target;
  });
  const json = field.json(passedThrough(property, options, copy, 'field.json({ load })'));
  return whole.hasOnlyModels ? withInside(json, targets) : json;
}

function notesOf({ shape, required }: Property): FieldOptions {
  return {
    ...(shape.nullable && { nullable: true }),
    ...((shape.optional || !required) && { optional: true }),
    ...(shape.description && { description: shape.description }),
    ...(shape.deprecated && { deprecated: true }),
  };
}

function hidden(notes: FieldOptions, own: Override): Field {
  const { defaults, foreignKey, keys, limit, maxLimit, sort, sortable, filterable, decimal, ...common } = own;
  return withOptions(field.json(), { ...notes, ...common, include: 'never' });
}

/** The relation that a property is, if it holds only objects: one, or a list or record of them. */
function relationIn(read: Reader, shape: Shape): { kind: 'one' | 'many' | 'map'; form: ModelForm } | undefined {
  const objectsIn = ({ forms }: Shape) => (forms.every(isObjectForm) ? read.objects(forms) : undefined);
  const one = objectsIn(shape);
  if (one) return { kind: 'one', form: one };
  for (const [kind, collection] of [
    ['many', 'list'],
    ['map', 'record'],
  ] as const) {
    const held = heldBy(read, shape, collection);
    const form = held && objectsIn(held);
    if (form) return { kind, form };
  }
  return undefined;
}

/** What the elements are, if the shape is nothing but this kind of collection. */
function heldBy(read: Reader, { forms }: Shape, kind: 'list' | 'record'): Shape | undefined {
  const parts = forms.flatMap((form) => (form.kind === kind ? form.parts : []));
  return forms.length > 0 && parts.length === forms.length ? read.shape(read.join('anyOf', parts)) : undefined;
}

function scalarField(read: Reader, shape: Shape, options: FieldOptions): Field | undefined {
  const held = heldBy(read, shape, 'list');
  const form = onlyForm(held ?? shape);
  if (!form || held?.nullable || held?.optional) return undefined;
  const all = { ...options, ...(held && { list: true }) };
  if (form.kind === 'enum') return field.enum(form.values, all);
  return isScalar(form) ? (field[form.kind] as (options: FieldOptions) => Field)(all) : undefined;
}

/** What is no record is left as it is, for core to refuse. */
function declaredEntries({ forms }: Shape): (value: unknown) => unknown {
  const entriesOf = entriesReader(forms);
  const isRecord = (value: unknown): value is object => / (Object|Map)]/.test(Object.prototype.toString.call(value));
  return (value) => (isRecord(value) ? new Map(entriesOf(value)) : value);
}

/** The options of a field whose value goes through `copy`. */
function passedThrough(
  { name, where }: Property,
  options: FieldOptions,
  copy: (value: unknown, context: unknown) => unknown,
  instead: string,
): FieldOptions {
  if (options.load) {
    throw new TypeError(`${where}: a loaded value cannot be held to this schema. Give it ${instead} instead.`);
  }
  const { from = name, compute, needs = [], ...others } = options;
  if (compute) return { ...options, compute: (row, context) => copy(compute(row, context), context) };
  return { ...others, needs: needs.concat(from), compute: (row, context) => copy(row[from], context) };
}
