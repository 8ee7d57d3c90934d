import type { Model, SelectionView } from '../model/types.js';
import { planned } from './planned.js';
import type { Table } from './table.js';

/**
 * The columns to fetch for a selection, with the keys of its relations and `also`, in the table's order.
 *
 * @example
 * const select = Object.fromEntries(columnsRead(table, selection, table.primaryKey).map((name) => [name, true]));
 */
export function columnsRead(table: Table, selection: SelectionView, also: readonly string[] = []): string[] {
  const read = readBy(table, selection);
  return also.length > 0
    ? [...table.columns.keys()].filter((name) => read.has(name) || also.includes(name))
    : [...read];
}

const readBy = planned((table, selection) => {
  const { model, reads } = selection;
  const named = new Set<string>();
  const properties = reads.properties === 'all' ? [] : reads.properties.map(firstStep);
  for (const name of [...properties, ...Object.keys(reads.relations)]) {
    // On an open model the list holds the client's own names too.
    if (!model?.open || !table.columns.get(name)?.hiddenBy) named.add(name);
    for (const key of table.relations.get(name)?.key ?? []) named.add(key);
  }
  if (model?.open) for (const name of declaredReads(model)) named.add(name);

  const everything = reads.properties === 'all' || (model !== undefined && readsUnknown(table, selection, model));
  const columns = new Set<string>();
  for (const [name, { hiddenBy }] of table.columns) if (named.has(name) || (everything && !hiddenBy)) columns.add(name);
  return columns;
});

export function firstStep(path: string): string {
  const dot = path.indexOf('.');
  return dot < 0 ? path : path.slice(0, dot);
}

function declaredReads({ fields }: Model): string[] {
  return Object.entries(fields).flatMap(([name, { options }]) => [
    ...(options.include === 'never' ? [] : [options.from ?? name]),
    ...[options.key ?? []].flat(),
    ...(options.needs ?? []).map(firstStep),
  ]);
}

/** A `compute` or an entity's getter that declares no `needs` may read any column. */
function readsUnknown({ columns, relations }: Table, selection: SelectionView, { fields }: Model): boolean {
  for (const [name, described] of Object.entries(fields)) {
    const { needs, load, compute, from = name } = described.options;
    if (needs || load || 'counts' in described) continue;
    if ((compute || !(columns.has(from) || relations.has(from))) && selection.has(name)) return true;
  }
  return false;
}
