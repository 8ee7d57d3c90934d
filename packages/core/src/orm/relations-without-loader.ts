import type { Model, SelectionView } from '../model/types.js';
import type { RelationOf, Table } from './table.js';

/**
 * The relations that a selection reads and no loader would supply, each with its part of the selection. A handler's
 * query has to fetch them.
 *
 * @example
 * for (const { name, selection: below } of relationsWithoutLoader(table, selection)) query.with[name] = plan(below);
 */
export function relationsWithoutLoader<T extends Table>(
  table: T,
  selection: SelectionView,
): { name: string; relation: RelationOf<T>; selection: SelectionView }[] {
  const declared = Object.entries(selection.model?.fields ?? {});
  return Object.entries(selection.reads.relations).flatMap(([name, reads]) => {
    const relation = table.relations.get(name) as RelationOf<T> | undefined;
    const readers = declared.filter(([each, { options }]) => (options.from ?? each) === name && !options.load);
    const [reader] = readers;
    if (!relation || !reader || !('target' in reader[1])) return [];
    const model: Model = reader[1].target();
    const has = (path: string) => readers.some(([each]) => selection.has(`${each}.${path}`));
    return [{ name, relation, selection: { model, reads, has } }];
  });
}
