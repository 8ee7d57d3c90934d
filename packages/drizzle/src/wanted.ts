import type { Field, Model, Reads, SelectionView } from '@popcorn/core';

/** What one table of a query has to give. */
export interface Wanted {
  readonly selection: SelectionView;
  /** The models that read these rows, each with the dotted prefix of its place in the selection. */
  readonly readers: readonly (readonly [model: Model, prefix: string])[];
  readonly reads: Reads;
  /** What the `needs` of rows further up ask of these rows. */
  readonly needs: readonly string[];
}

export interface PlacedField {
  readonly label: string;
  readonly path: string;
  readonly source: string;
  /** The property that its loader looks up by. */
  readonly key: string | undefined;
  readonly field: Field;
  readonly selected: boolean;
  readonly isId: boolean;
}

export function wantedBy(selection: SelectionView): Wanted {
  if (!selection?.reads) throw new TypeError("Expected a selection: the route's, or a loader's info.selection.");
  return { selection, readers: selection.model ? [[selection.model, '']] : [], reads: selection.reads, needs: [] };
}

export function fieldsOf({ selection, readers }: Wanted): PlacedField[] {
  return readers.flatMap(([model, prefix]) =>
    Object.entries(model.fields).map(([name, field]) => ({
      label: `${model.name}.${name}`,
      path: prefix + name,
      source: field.options.from ?? name,
      key:
        (field.options.key as string | undefined) ?? (model.id && (model.fields[model.id]?.options.from ?? model.id)),
      field,
      selected: selection.has(prefix + name),
      isId: name === model.id,
    })),
  );
}

/**
 * The `needs` that apply to these rows. They come from the models, not from `reads.properties`: on an open model
 * that list also holds the client's own names, and a client must not be able to join a table by naming it.
 */
export function needsOf(wanted: Wanted, fields: readonly PlacedField[]): string[] {
  return [...wanted.needs, ...fields.flatMap(({ field, selected }) => (selected && field.options.needs) || [])];
}

/** What the relation under `source` has to give. `fields` are those that read it, and `needs` those that name it. */
export function wantedBelow(
  { selection, reads: above }: Wanted,
  source: string,
  fields: readonly PlacedField[],
  needs: readonly string[],
): Wanted {
  const readers = fields.flatMap(({ field, path, selected }) =>
    selected && 'target' in field ? [[field.target(), `${path}.`] as const] : [],
  );
  // Rows fetched for `needs` alone are also what the response is written from, should it select them.
  const reads = Object.hasOwn(above.relations, source)
    ? (above.relations[source] as Reads)
    : { properties: readers.length > 0 ? ('all' as const) : [], relations: {} };
  return { selection, readers, reads, needs: needs.map((need) => need.slice(source.length + 1) || EVERY_COLUMN) };
}

/** Stands in `needs` for a relation that was named without a column. */
export const EVERY_COLUMN = '*';
