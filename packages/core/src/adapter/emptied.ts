import { entry } from '../entry.js';
import type { Endpoint, Model, Selection } from '../index.js';
import { isRow, type Row } from '../load/rows.js';
import { planOf } from '../select/selection.js';
import { membersOf } from '../select/slot.js';

const properties = new WeakMap<Model, readonly string[] | undefined>();

/**
 * Why the rows of this body will come out empty, if they will. Only the first row is looked at, and only by name, so no
 * getter runs.
 */
export function whyEmptied(
  { model, options: { at } }: Endpoint,
  selection: Selection,
  body: unknown,
): string | undefined {
  if (!model && at === undefined) return undefined;
  let rows = body;
  if (at !== undefined) for (const key of at.split('.')) rows = ownValue(rows, key);
  const row: unknown = Array.isArray(rows) ? rows[0] : rows;
  if (!isRow(row)) return undefined;

  if (model && !model.open) {
    const read = entry(properties, model, () => propertiesRead(model));
    if (!read || hasAny(row, read) || Object.keys(row).length === 0) return undefined;
    const cure = at === undefined ? 'If the handler wraps its rows, set "at".' : 'Check "at" and the model.';
    return `the body has no property of ${model.name}, so its data is left out. ${cure}`;
  }
  const tree = planOf(selection)?.tree;
  if (!tree || tree.bare || tree.all || tree.default || tree.fields.size === 0 || 'toJSON' in row) return undefined;
  for (const name of tree.fields.keys()) if (name in row || (model && name in model.fields)) return undefined;
  const cure = at === undefined ? 'If the handler wraps them, set "at".' : 'With "at", a selection starts at the rows.';
  return `a client selected only names that the rows lack, so they come out empty. ${cure}`;
}

const ownValue = (holder: unknown, key: string) => Object.getOwnPropertyDescriptor(Object(holder), key)?.value;

function hasAny(row: Row, names: readonly string[]): boolean {
  for (const name of names) if (name in row) return true;
  return false;
}

/** `undefined` if every field is computed, from properties that nobody has named. */
function propertiesRead(model: Model): string[] | undefined {
  const names = membersOf(model).flatMap(({ fields }) =>
    Object.entries(fields).flatMap(([name, { options }]) => [
      ...(options.compute ? [] : [options.from ?? name]),
      ...(options.needs ?? []).map((path) => path.split('.')[0] as string),
      ...[options.key ?? [], ('keys' in options && options.keys) || []].flat(),
    ]),
  );
  return names.length > 0 ? names.concat(model.by ?? []) : undefined;
}
