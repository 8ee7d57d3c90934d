// The fetch plan, as plain lists.
import type { Loader, SelectionView } from '../model/types.js';
import { planFetch } from './fetch-plan/fetch-plan.js';
import type { RelationOf, Table } from './table.js';

/**
 * The columns to fetch for a selection, with the keys of its relations and `also`, in the table's order.
 *
 * @example
 * const select = Object.fromEntries(columnsRead(table, selection, table.primaryKey).map((name) => [name, true]));
 */
export function columnsRead(table: Table, selection: SelectionView, also: readonly string[] = []): string[] {
  const read = planFetch(table, selection).columnsWithKeys;
  return also.length > 0
    ? [...table.columns.keys()].filter((name) => read.includes(name) || also.includes(name))
    : [...read];
}

interface RelationRead<T extends Table> {
  readonly name: string;
  readonly relation: RelationOf<T>;
  readonly selection: SelectionView;
  readonly loaders: readonly (Loader | undefined)[];
}

/**
 * The relations that a handler's query may fetch along with its rows, each with its part of the selection and the loader
 * of each field that reads it. Where one of those has none, the query has to.
 *
 * @example
 * const required = relationsRead(table, selection).filter(({ loaders }) => loaders.includes(undefined));
 */
export function relationsRead<T extends Table>(table: T, selection: SelectionView): readonly RelationRead<T>[] {
  const { relations, isOpen } = planFetch(table, selection);
  return relations.flatMap(({ name, relation, fields, isLoaded, isNeeded, selection: part }) => {
    // A loader fetches what a need asks. What is on the row would take its place, and an open model would write it.
    if (isLoaded ? isNeeded : fields.length === 0 && isOpen) return [];
    const loaders = fields.length > 0 ? fields.map(({ options }) => options.load) : [undefined];
    return { name, relation, selection: part, loaders };
  });
}

/**
 * For a loader that joins nothing: refuses a selection whose relation would then be missing from the response.
 *
 * @example
 * requireLoaders(link.table, info.selection, link.label);
 */
export function requireLoaders(table: Table, selection: SelectionView, label: string): void {
  const joined = relationsRead(table, selection).find(({ loaders }) => loaders.includes(undefined));
  if (joined) throw cannotJoin(label, joined.name);
}

export function cannotJoin(label: string, relation: string): TypeError {
  return new TypeError(
    `${label} is loaded, so "${relation}" cannot be joined to its rows. Give the field that reads it a loader.`,
  );
}
