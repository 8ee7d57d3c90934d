import { entry } from '../../entry.js';
import { aggregateIn } from '../../model/aggregate.js';
import type { Field, ManyOptions, Model, Reads, SelectionView } from '../../model/types.js';
import { planOf } from '../../select/selection.js';
import { membersOf } from '../../select/slot.js';

/** What one table of a query has to give. */
export interface Wanted {
  readonly selection: SelectionView;
  /** The models that read these rows, each with the dotted prefix of its place, if the selection has one for it. */
  readonly readers: readonly (readonly [model: Model, prefix: string | undefined])[];
  readonly reads: Reads;
  /** What the `needs` of rows further up ask of these rows. */
  readonly needs: readonly string[];
}

/** A field of a model that reads the rows, with its part in the selection. */
export interface PlannedField {
  readonly model: Model;
  readonly label: string;
  readonly path: string | undefined;
  readonly source: string;
  /** The properties that its loader looks up by. */
  readonly key: readonly string[];
  readonly field: Field;
  readonly options: ManyOptions;
  readonly selected: boolean;
  /** A selected aggregate goes over it. */
  readonly summed: boolean;
  readonly isId: boolean;
}

/** Stands in `needs` for a relation that was named without a column. */
export const EVERY_COLUMN = '*';

const roots = new WeakMap<SelectionView, Wanted>();
const loaded = new WeakMap<Wanted, Wanted>();

export function wantedBy(given: SelectionView): Wanted {
  if (!given?.reads) throw new TypeError("Expected a selection: the route's, or a loader's info.selection.");
  // Requests that differ only in their values share this.
  const selection = planOf(given)?.view ?? given;
  return entry(roots, selection, () => {
    const readers = selection.model ? membersOf(selection.model).map((model) => [model, ''] as const) : [];
    return { selection, readers, reads: selection.reads, needs: [] };
  });
}

/** The other way, for a part of a selection that an ORM's package plans a further query from. */
export function viewOf(wanted: Wanted): SelectionView {
  const { selection, readers, reads } = wanted;
  const has = (path: string) => readers.some(([, prefix]) => prefix !== undefined && selection.has(prefix + path));
  const view = { model: readers[0]?.[0], reads, has };
  roots.set(view, wanted);
  return view;
}

/** A loader that serves a need finds the rest of its path among the properties. */
export function wantedByLoader(selection: SelectionView): Wanted {
  const wanted = wantedBy(selection);
  return entry(loaded, wanted, () => withNeeds(wanted));
}

function withNeeds(wanted: Wanted): Wanted {
  const { properties } = wanted.reads;
  if (properties === 'all') return { ...wanted, needs: [EVERY_COLUMN] };
  const fields = fieldsOf(wanted);
  const isNeed = (property: string) => {
    const own = fields.filter(({ source }) => source === firstStep(property));
    // On an open model the list also holds the client's own names, which must not fetch a table.
    if (isOpen(wanted) && own.length === 0) return false;
    return !own.some(({ selected, source }) => selected && source === property);
  };
  return { ...wanted, needs: properties.filter(isNeed) };
}

export function isOpen({ readers }: Wanted): boolean {
  return readers.some(([model]) => model.open);
}

export function firstStep(need: string): string {
  const dot = need.indexOf('.');
  return dot < 0 ? need : need.slice(0, dot);
}

function sourceOfField({ fields }: Model, name: string): string {
  return fields[name]?.options.from ?? name;
}

export function fieldsOf({ selection, readers }: Wanted): PlannedField[] {
  return readers.flatMap(([model, prefix]) => {
    const entries = Object.entries(model.fields);
    const chosen = entries.filter(
      ([name, { options }]) => prefix !== undefined && options.include !== 'never' && selection.has(prefix + name),
    );
    const selected = new Set(chosen.map(([name]) => name));
    const summed = new Set(chosen.map(([, field]) => aggregateIn(field)?.relation));
    const id = model.id === undefined ? [] : [sourceOfField(model, model.id)];
    return entries.map(([name, field]) => {
      const options: ManyOptions = field.options;
      const key = options.keys ?? options.key ?? id;
      return {
        model,
        label: `${model.name}.${name}`,
        path: prefix === undefined ? undefined : prefix + name,
        source: options.from ?? name,
        key: typeof key === 'string' ? [key] : key,
        field,
        options,
        selected: selected.has(name),
        summed: summed.has(name),
        isId: name === model.id,
      };
    });
  });
}

/**
 * The `needs` that apply to these rows. They come from the models, not from `reads.properties`: on an open model
 * that list also holds the client's own names, and a client must not be able to join a table by naming it.
 */
export function needsOf(wanted: Wanted, fields: readonly PlannedField[]): string[] {
  const { properties } = wanted.reads;
  // A field that a list is sorted or filtered by is not selected, and shows only in the properties.
  const isListed = (need: string) => properties !== 'all' && !isOpen(wanted) && properties.includes(need);
  const own = fields.flatMap(({ options: { needs = [], compute }, selected, summed, isId }) =>
    selected || summed || (isId && compute) ? needs : needs.filter(isListed),
  );
  return [...wanted.needs, ...own];
}

/** What the relation under `source` has to give. `fields` are those that read it, and `needs` those that name it. */
export function wantedBelow(
  { selection, reads: above }: Wanted,
  source: string,
  fields: readonly PlannedField[],
  needs: readonly string[],
): Wanted {
  const readers = fields.flatMap(({ field, path, selected }) => {
    const prefix = selected ? `${path}.` : undefined;
    return 'target' in field ? membersOf(field.target()).map((model) => [model, prefix] as const) : [];
  });
  // Rows fetched for `needs` alone are also what the response is written from, should it select them.
  const reads = Object.hasOwn(above.relations, source)
    ? (above.relations[source] as Reads)
    : { properties: fields.some(({ selected }) => selected) ? ('all' as const) : [], relations: {} };
  const below = needs.map((need) => need.slice(source.length + 1) || EVERY_COLUMN);
  // `'all'` does not say which of an open model's declared fields a list is sorted or filtered by.
  const mayArrange = ({ options }: PlannedField) =>
    options.sort ?? options.sortable ?? options.filterable ?? options.searchable;
  if (reads.properties === 'all' && fields.some(mayArrange)) below.push(EVERY_COLUMN);
  // A need sees a list in its field's own order.
  const sorted = needs.length > 0 ? fields.flatMap(sortedBy) : [];
  return { selection, readers, reads, needs: [...below, ...sorted] };
}

function sortedBy({ field, options: { sort = '' } }: PlannedField): string[] {
  const models = sort && 'target' in field ? membersOf(field.target()) : [];
  return models.flatMap(({ fields }) =>
    sort.split(',').flatMap((term) => {
      const name = term.trim().replace(/^-/, '');
      const { compute, needs = [], from = name } = fields[name]?.options ?? {};
      return Object.hasOwn(fields, name) ? (compute ? needs : from) : [];
    }),
  );
}
