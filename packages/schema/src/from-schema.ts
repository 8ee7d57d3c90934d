import type { Model } from '@popcorn/core';
import { buildModel } from './build-model.js';
import type { Checked } from './checked.js';
import type { JsonRow } from './json-row.js';
import { outputSchemaOf } from './library-options.js';
import { isObject, type SchemaOptions } from './options.js';
import type { Given, ModelOf } from './schema-model.js';
import { isObjectForm, type ModelForm, type Reader, type Shape } from './shape.js';
import { ShapeReader } from './shape-reader.js';
import type { JsonSchema, Keywords, OutputOf, StandardJsonSchema } from './standard.js';

type RowOf<Schema, Options> = Exclude<
  ItemOf<Schema extends StandardJsonSchema ? OutputOf<Schema> : JsonRow<Schema, Given<Options, 'document'>>>,
  null | undefined
>;
type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/**
 * Makes a model of an object's schema: JSON Schema, an OpenAPI component, TypeBox, or any library with the Standard
 * JSON Schema interface. Throws for a property that it cannot map, and for options that name no property.
 *
 * @example
 * const Order = fromSchema('Order', orderSchema, {
 *   id: 'id',
 *   fields: { cardToken: { include: 'never' }, items: { fields: { cost: { include: 'never' } } } },
 *   add: { customer: field.one(() => Customer, { key: 'customerId', load: loadCustomers }) },
 * });
 */
export function fromSchema<
  const Name extends string,
  const Schema extends StandardJsonSchema | JsonSchema,
  const Options extends SchemaOptions = Record<never, never>,
>(
  name: Name,
  schema: Schema,
  options?: Options & SchemaOptions & NoInfer<Checked<Options, RowOf<Schema, Options>>>,
): unknown extends RowOf<Schema, Options> ? Model<Name> : ModelOf<Name, RowOf<Schema, Options>, Options>;
export function fromSchema(name: string, schema: object, options: SchemaOptions = {}): unknown {
  if (typeof name !== 'string' || !name) {
    throw new TypeError("fromSchema() takes a name and a schema: fromSchema('Order', orderSchema).");
  }
  if (!isObject(options)) throw new TypeError(`${name}: the options must be an object.`);
  const { id, fields, add, members, document, untyped, ...unknown } = options;
  for (const key of Object.keys(unknown)) {
    throw new TypeError(`${name}: there is no option "${key}". Options for a property go in "fields".`);
  }
  if (document !== undefined && (typeof document !== 'object' || !document)) {
    throw new TypeError(`${name}: "document" must be the parsed document, not its text or its path.`);
  }
  if (![undefined, 'json', 'never'].includes(untyped))
    throw new TypeError(`${name}: "untyped" must be 'json' or 'never'.`);

  const root = jsonSchemaOf(name, schema);
  const read = new ShapeReader(root, document);
  const shape = read.shape(root);
  const mapping = { read, untyped, hidesWriteOnly: root === schema };
  return buildModel(mapping, name, rootForm(name, read, shape), {
    id,
    fields,
    add,
    members,
    description: shape.description,
  });
}

function jsonSchemaOf(name: string, schema: object): Keywords {
  const standard = (schema as Partial<StandardJsonSchema> | undefined)?.['~standard'];
  if (!standard && isObject(schema)) return schema as Keywords;
  if (typeof standard?.jsonSchema?.output !== 'function') {
    throw new TypeError(
      `${name}: expected JSON Schema, or a schema with the Standard JSON Schema interface. Wrap a Valibot schema in toStandardJsonSchema(). Zod has it from 4.2; convert zod/mini with z.toJSONSchema(), and Zod 3 with zod-to-json-schema.`,
    );
  }
  try {
    return outputSchemaOf(standard);
  } catch (cause) {
    throw new TypeError(`${name}: ${standard.vendor} cannot describe the schema. ${(cause as Error)?.message}`, {
      cause,
    });
  }
}

function rootForm(name: string, read: Reader, shape: Shape): ModelForm {
  // A model serves a list as it does one row.
  const forms = shape.forms.flatMap((form) =>
    form.kind === 'list' ? read.shape(read.join('anyOf', form.parts)).forms : form,
  );
  const other = forms.find((form) => !isObjectForm(form));
  const form = other ? undefined : read.objects(forms);
  if (form) return form;
  const problem = `${name}: the schema must be of objects with named properties`;
  if (other?.kind === 'unknown')
    throw new TypeError(
      `${problem}, and it is ${other.what}. Pass the schema of its output, or write it with model().`,
    );
  throw new TypeError(`${problem}. Pass that of an object that holds this value, or serve it with no model.`);
}
