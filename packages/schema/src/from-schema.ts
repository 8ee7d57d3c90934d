import { buildModel } from './build-model.js';
import type { Checked } from './checked.js';
import { LIBRARY_OPTIONS } from './library-options.js';
import { isObject, type SchemaOptions } from './options.js';
import type { SchemaModel } from './schema-model.js';
import { onlyForm } from './shape.js';
import { shapeReader } from './shape-reader.js';
import type { Node, OutputOf, StandardJsonSchema } from './standard.js';

/**
 * Makes a model of an object's schema, from any library with the Standard JSON Schema interface.
 * Throws for a property that it cannot map, and for options that name no property.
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
  Schema extends StandardJsonSchema,
  const Options extends SchemaOptions = Record<never, never>,
>(
  name: Name,
  schema: Schema,
  options?: Options & SchemaOptions & NoInfer<Checked<Options, OutputOf<Schema>>>,
): SchemaModel<Name, OutputOf<Schema>, Options>;
export function fromSchema(name: string, schema: StandardJsonSchema, options: SchemaOptions = {}): unknown {
  if (typeof name !== 'string' || !name) {
    throw new TypeError("fromSchema() takes a name and a schema: fromSchema('Order', orderSchema).");
  }
  if (!isObject(options)) throw new TypeError(`${name}: the options must be an object.`);
  const { id, fields, add, ...unknown } = options;
  for (const key of Object.keys(unknown)) {
    throw new TypeError(`${name}: there is no option "${key}". Options for a property go in "fields".`);
  }

  const root = jsonSchemaOf(name, schema);
  const read = shapeReader(root);
  const shape = read(root);
  const form = onlyForm(shape);
  if (form?.kind !== 'object') throw new TypeError(`${name}: the schema must be of one object with named properties.`);
  return buildModel(read, name, form, { id, fields, add, description: shape.description });
}

function jsonSchemaOf(name: string, schema: StandardJsonSchema): Node {
  const standard = schema?.['~standard'];
  if (typeof standard?.jsonSchema?.output !== 'function') {
    throw new TypeError(
      `${name}: expected a schema with the Standard JSON Schema interface. Wrap a Valibot schema in toStandardJsonSchema(); Zod has it from 4.2, but not in zod/mini.`,
    );
  }
  try {
    return standard.jsonSchema.output({
      target: 'draft-2020-12',
      libraryOptions: LIBRARY_OPTIONS.get(standard.vendor),
    });
  } catch (cause) {
    throw new TypeError(`${name}: ${standard.vendor} cannot describe the schema. ${(cause as Error)?.message}`, {
      cause,
    });
  }
}
