import type { Loader, Model, SelectionView } from '../model/types.js';
import type { RelationOf, Table } from './table.js';

/**
 * The relations that a handler's query may fetch along with its rows, each with its part of the selection and the loader
 * of each field that reads it. Where one of those has none, the query has to.
 *
 * @example
 * const required = relationsRead(table, selection).filter(({ loaders }) => loaders.includes(undefined));
 */
export function relationsRead<T extends Table>(
  table: T,
  selection: SelectionView,
): { name: string; relation: RelationOf<T>; selection: SelectionView; loaders: (Loader | undefined)[] }[] {
  return Object.entries(selection.reads.relations).flatMap(([name, reads]) => {
    const relation = table.relations.get(name) as RelationOf<T> | undefined;
    const readers = Object.entries(selection.model?.fields ?? {}).filter(
      ([each, { options }]) => (options.from ?? each) === name,
    );
    const [reader] = readers;
    if (!relation || !reader || !('target' in reader[1])) return [];
    const model: Model = reader[1].target();
    const has = (path: string) => readers.some(([each]) => selection.has(`${each}.${path}`));
    const loaders = readers.map(([, { options }]) => options.load);
    return [{ name, relation, selection: { model, reads, has }, loaders }];
  });
}
