// Objects that a row holds inside itself. Each kind gets a model of its own, which dotted names in a description narrow.
import { field } from '../model/field.js';
import type { Field, Model } from '../model/types.js';
import type { Entry } from './entries.js';
import { optionsFor } from './field-options.js';
import type { Nested } from './table.js';

/** What dotted names say of the inside of one column: `address.city` gives `city`. */
export function namesInside(column: string, names: readonly string[]): string[] {
  return names.flatMap((name) => (name.startsWith(`${column}.`) ? name.slice(column.length + 1) : []));
}

/** The part of a description that concerns the objects in one column. */
export function describedInside(column: string, pick: string[] = [], omit: string[] = [], fields: Entry['fields']) {
  const picked = pick.includes(column) ? [] : namesInside(column, pick);
  return {
    ...(picked.length > 0 ? { pick: picked } : { omit: namesInside(column, omit) }),
    fields: Object.fromEntries(namesInside(column, Object.keys(fields)).map((at) => [at, fields[`${column}.${at}`]])),
  };
}

export function nestedField(entry: Entry, name: string, { kind }: Nested, model: (inside: Entry) => Model): Field {
  const options = { ...(kind === 'one' && { nullable: true, optional: true }), ...optionsFor(entry, name) };
  return field[kind as 'one'](() => model(entry.nested.get(name) as Entry), options) as Field;
}
